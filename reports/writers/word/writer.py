"""Any document as a Word file. `<ins>` and `<del>` become tracked changes."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Callable, Iterable, Sequence

from docx.oxml.ns import qn
from docx.oxml.shape import CT_Inline
from docx.shared import Twips

from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.appendices.rule_entries import RULES_TITLE, entry_lines, linked, rule_numbers
from ruletrace.reports.charts.chart import Chart
from ruletrace.reports.document.parts import Captioned, Display, Document
from ruletrace.reports.document.tables import Table
from ruletrace.reports.figures import Figure
from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.markup import Element, plain_text
from ruletrace.reports.trails.reliance import RuleCard
from ruletrace.reports.writers.table_fitting import split
from ruletrace.reports.writers.word import styles
from ruletrace.reports.writers.word.inline import Inline, bookmark_name
from ruletrace.reports.writers.word.pictures import bitmaps
from ruletrace.reports.writers.word.tables import TableWriter
from ruletrace.reports.writers.word.wordml import (
    Look,
    Xml,
    add,
    add_field,
    add_paragraph,
    add_run,
    close_field,
    open_field,
)

_RULES_OPENING = (
    "Each figure in this report is a link to its rule. This appendix gives those rules and all that they use in turn, "
    "down to law or assumption. The HTML form of this report also shows the working of each figure."
)
_TALLEST_CHART = 12_000
_LONGEST_PROPERTY = 255


def docx_of(document: Document, cards: Sequence[RuleCard] = (), marks: Callable[[Figure], str] | None = None) -> bytes:
    """With `cards`, a last appendix gives each rule, and figures link to it. `marks` gives a figure's status."""
    if cards:
        opening = [Element("h1", [RULES_TITLE], kind="appendix"), Element("p", [_RULES_OPENING])]
        document = Document(document.cover, [*document.body, *opening])
    writer = _Writer(document, cards, marks or (lambda figure: ""))
    writer.cover()
    writer.contents()
    writer.blocks(document.body)
    writer.rules(cards)
    return writer.finish()


class _Writer:
    def __init__(self, document: Document, cards: Sequence[RuleCard], marks: Callable[[Figure], str]) -> None:
        self.document, self.word = document, styles.new_document()
        self.body: Xml = self.word.element.body
        self.inline = Inline(self.word, rule_numbers(cards), marks)
        charts = list(dict.fromkeys(node for node in document.nodes if isinstance(node, Chart)))
        self.pictures = dict(zip(charts, bitmaps([chart.drawing for chart in charts]), strict=True))
        self.pictures_placed = 0
        self.numbered = "OpeningParagraph"

    def paragraph(self, style: str, *children: object, anchor: str = "", keep: bool = False) -> Xml:
        paragraph = add_paragraph(self.body, style, keep_with_next=keep)
        with self.inline.bookmarked(paragraph, anchor):
            for child in children:
                self.inline.write(paragraph, child)
        return paragraph

    def cover(self) -> None:
        cover = self.document.cover
        self.paragraph("Title", cover.title)
        self.paragraph("Subtitle", cover.subtitle)
        self.paragraph("Box", cover.statement)
        for name, value in cover.facts:
            self.paragraph("Note", Element("strong", [f"{name}: "]), value)

    def contents(self) -> None:
        """Only the program that lays the pages out knows their numbers, so Word is asked to add them on opening."""
        if not (headings := self.document.headings):
            return
        self.paragraph("TOCHeading", "Contents")
        for heading in headings:
            paragraph = add_paragraph(self.body, "TOC1" if heading.tag == "h1" else "TOC2")
            if heading is headings[0]:
                open_field(paragraph, r'TOC \o "1-2" \h \z \t "Appendix Heading,1"')
            name = bookmark_name(self.document.anchor(heading))
            link = add(paragraph, "hyperlink", anchor=name)
            if heading.number:
                self.inline.text(link, f"Appendix {heading.number}" if heading.kind else heading.number)
                add(add_run(link), "tab")
            self.inline.text(link, plain_text(heading))
        close_field(paragraph)
        settings = self.word.settings.element
        settings.find(qn("w:compat")).addprevious(add(settings, "updateFields", val="true"))

    def blocks(self, blocks: Iterable[object], boxed: bool = False) -> None:
        for block in blocks:
            match block:
                case Table():
                    self._table(block)
                case Chart():
                    self._chart(block)
                case Display():
                    self._display(block)
                case Element(tag="aside"):
                    with self.inline.bookmarked(self.body, self.document.anchor(block)):
                        self.blocks(block.children, boxed=True)
                case Element(tag="ul" | "ol"):
                    self._list(block, 0, boxed)
                case Element():
                    self.paragraph(self._style(block, boxed), *block.children, anchor=self.document.anchor(block))

    def _style(self, element: Element, boxed: bool) -> str:
        if element.tag == "h1":
            self.numbered = "AppendixParagraph" if element.kind else "NumberedParagraph"
            return "AppendixHeading" if element.kind else "Heading1"
        if boxed:
            return "BoxHeading" if element.tag == "h3" else "Box"
        return {"h2": "Heading2", "h3": "Heading3"}.get(element.tag) or (self.numbered if element.number else "Normal")

    def _list(self, items: Element, depth: int, boxed: bool) -> None:
        level, is_numbered = min(depth, styles.DEEPEST_LIST), items.tag == "ol"
        numbers = styles.restarted_numbers(self.word, level) if is_numbered else styles.BULLETS
        for item in items.children:
            paragraph = add_paragraph(self.body, "Box" if boxed else "ListNumber" if is_numbered else "ListBullet")
            styles.number_with(paragraph[0], numbers, level)
            if boxed:
                add(paragraph[0], "ind", left=560 + 360 * level, hanging=360 * (level + 1))
            for child in item.children if isinstance(item, Element) else [item]:
                if isinstance(child, Element) and child.tag in ("ul", "ol"):
                    self._list(child, depth + 1, boxed)
                    paragraph = None
                elif paragraph is not None:
                    self.inline.write(paragraph, child)
                elif plain_text(child).strip():
                    paragraph = self.paragraph("Normal", child)

    def _caption(self, block: Captioned) -> None:
        paragraph = add_paragraph(self.body, "Caption")
        chapter, point, number = block.number.rpartition(".")
        with self.inline.bookmarked(paragraph, self.document.anchor(block)):
            self.inline.text(paragraph, f"{block.noun} {chapter}{point}")
            restart = r" \r 1" if number == "1" else ""
            add_field(paragraph, rf"SEQ {block.noun} \* ARABIC{restart}", number)
        for child in (" – ", block.title):
            self.inline.write(paragraph, child)

    def _notes(self, notes: Sequence[Element]) -> None:
        """An empty one keeps a table apart from whatever follows it."""
        for note in notes or [Element("text")]:
            self.paragraph("Note", note)

    def _table(self, table: Table) -> None:
        self._caption(table)
        for position, part in enumerate(split(table)):
            if position:
                self.paragraph("Caption", f"{table.name}, continued")
            TableWriter(self.inline, part).write(self.body)
        self._notes(table.notes)

    def _chart(self, chart: Chart) -> None:
        self._caption(chart)
        identity, image = self.word.part.get_or_add_image(io.BytesIO(self.pictures[chart]))
        aspect = chart.drawing.width / chart.drawing.height
        width = min(styles.WIDTH, int(_TALLEST_CHART * aspect))
        self.pictures_placed += 1
        picture = CT_Inline.new_pic_inline(
            self.pictures_placed, identity, image.filename, Twips(width), Twips(int(width / aspect))
        )
        picture.docPr.set("name", chart.name)
        picture.docPr.set("descr", printable(chart.alt))
        add(add_run(add_paragraph(self.body, "Chart", keep_with_next=True)), "drawing").append(picture)
        rules = self.inline.links_to_rules(chart)
        self._notes([*chart.notes, *([rules] if rules else [])])

    def _display(self, display: Display) -> None:
        self.paragraph("BoxHeading", display.link)
        for sentence in display.sentences:
            self.paragraph("Box", *linked(sentence.words))
        for row in [] if display.sentences else display.rows:
            paragraph = self.paragraph("Box")
            for words, formula in row:
                self.inline.text(paragraph, f"{words} " if words else "", Look(italic=True))
                self.inline.text(paragraph, f"{one_line(formula)} ", Look("Code"))
        if display.source.children:
            self.paragraph("Box", Element("small", [display.source]))

    def rules(self, cards: Sequence[RuleCard]) -> None:
        for card in cards:
            number = self.inline.rule_numbers[card.name]
            self.paragraph("RuleHeading", f"{number}\u2003{card.title}", anchor=number)
            for line in entry_lines(card):
                self.paragraph("RuleText", line)

    def finish(self) -> bytes:
        cover, section = self.document.cover, self.word.sections[0]
        self.body.append(self.body.sectPr)
        self.inline.text(section.header.paragraphs[0]._p, cover.title)
        footer = section.footer.paragraphs[0]._p
        self.inline.text(footer, cover.footer)
        add(add_run(footer), "tab")
        add_field(footer, "PAGE", "")
        properties = self.word.core_properties
        properties._element[:] = []
        properties.title, properties.language = printable(cover.title)[:_LONGEST_PROPERTY], "en-GB"
        saved = io.BytesIO()
        self.word.save(saved)
        return _undated(saved)


def _undated(saved: io.BytesIO) -> bytes:
    """A zip file holds the time at which each part was written, and the system that wrote it."""
    again = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(again, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return again.getvalue()
