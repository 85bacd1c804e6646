"""An empty document with the report's page, styles and numbering."""

from __future__ import annotations

from dataclasses import dataclass

import docx
from docx.document import Document as WordDocument
from docx.oxml.ns import qn
from docx.shared import Mm

from ruletrace.reports.writers.word.wordml import Xml, add

ACCENT, QUIET, FAINT, SHADE, WARN = "12436D", "505A5F", "DFE2E4", "F1F4F7", "942514"
# In twentieths of a point, as Word measures: the width of the text, and of the margin for paragraph numbers.
WIDTH, GUTTER = 9525, 737
# Lists of numbers. Each `<ol>` takes a further one, so that it starts again at 1.
CHAPTERS, APPENDICES, OPENING, BULLETS, NUMBERS = 1, 2, 3, 4, 5
DEEPEST_LIST = 8


@dataclass(frozen=True)
class _Style:
    """`size` is in points, and the spaces in twentieths of one."""

    name: str
    size: float = 0
    colour: str = ""
    bold: bool = False
    before: int = 0
    after: int = 140
    based_on: str = "Normal"
    numbering: tuple[int, int] | None = None
    outline: int | None = None
    keep: bool = False
    new_page: bool = False
    indent: int = 0
    boxed: bool = False


_PARAGRAPHS = {
    "Normal": _Style("Normal", based_on=""),
    "Title": _Style("Title", 26, ACCENT, True, before=3000, after=240),
    "Subtitle": _Style("Subtitle", 14, QUIET, after=1800),
    "Heading1": _Style("heading 1", 17, ACCENT, True, 0, 280, "Normal", (CHAPTERS, 0), 0, True, True),
    "AppendixHeading": _Style("Appendix Heading", after=280, based_on="Heading1", numbering=(APPENDICES, 0), outline=0),
    "Heading2": _Style("heading 2", 13, ACCENT, True, 320, outline=1, keep=True),
    "Heading3": _Style("heading 3", 11, bold=True, before=220, outline=2, keep=True),
    "TOCHeading": _Style("TOC Heading", 17, ACCENT, True, after=280, keep=True, new_page=True),
    "TOC1": _Style("toc 1", bold=True, before=140, after=40),
    "TOC2": _Style("toc 2", 10, after=20, indent=GUTTER),
    "NumberedParagraph": _Style("Numbered Paragraph", numbering=(CHAPTERS, 1)),
    "AppendixParagraph": _Style("Appendix Paragraph", numbering=(APPENDICES, 1)),
    "OpeningParagraph": _Style("Opening Paragraph", numbering=(OPENING, 0)),
    "ListBullet": _Style("List Bullet", after=80, numbering=(BULLETS, 0)),
    "ListNumber": _Style("List Number", after=80, numbering=(NUMBERS, 0)),
    "Box": _Style("Box", boxed=True),
    "BoxHeading": _Style("Box Heading", bold=True, based_on="Box", keep=True, before=200),
    "Caption": _Style("caption", 10, ACCENT, True, 280, 100, keep=True),
    "Chart": _Style("Chart", after=60),
    "Note": _Style("Note", 8.5, QUIET, before=60, after=110),
    "TableText": _Style("Table Text", 9, after=0),
    "TableTextSmall": _Style("Table Text Small", 7.5, after=0, based_on="TableText"),
    "RuleHeading": _Style("Rule Heading", 9.5, ACCENT, True, 160, 30, keep=True),
    "RuleText": _Style("Rule Text", 9, after=30),
    "FootnoteText": _Style("footnote text", 8.5, after=40),
    "Header": _Style("header", 8.5, QUIET, after=0),
    "Footer": _Style("footer", 8.5, QUIET, after=0),
}
# Each character style's name, and its properties in the order that the schema demands.
_CHARACTERS: dict[str, tuple[str, dict[str, dict[str, object]]]] = {
    "Hyperlink": ("Hyperlink", {"color": {"val": "1D5FA0"}, "u": {"val": "single"}}),
    "Figure": ("Figure", {"u": {"val": "dotted", "color": "1D5FA0"}}),
    "Number": ("Number", {}),
    "Code": ("Code", {"rFonts": {"ascii": "Courier New", "hAnsi": "Courier New"}, "color": {"val": QUIET}}),
    "Flag": ("Flag", {"b": {}, "color": {"val": WARN}}),
    "Quiet": ("Quiet", {"color": {"val": QUIET}}),
    "Status": ("Status", {"color": {"val": QUIET}, "vertAlign": {"val": "superscript"}}),
    "FootnoteReference": ("footnote reference", {"vertAlign": {"val": "superscript"}}),
}


def new_document() -> WordDocument:
    document = docx.Document()
    section = document.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin = section.right_margin = Mm(21)
    section.top_margin = section.bottom_margin = Mm(23)
    section.different_first_page_header_footer = True
    _styles(document.styles.element)
    _numbering(document.part.numbering_part.element)
    # The library's template is of Word 2010, with a thumbnail of itself and its own copy of the styles.
    for holder in (document.part.package, document.part):
        for key, relation in list(holder.rels.items()):
            if relation.reltype.endswith(("thumbnail", "stylesWithEffects", "customXml")):
                del holder.rels[key]
    for setting in document.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return document


def _styles(styles: Xml) -> None:
    styles[:] = []
    defaults = add(add(add(styles, "docDefaults"), "rPrDefault"), "rPr")
    add(defaults, "rFonts", ascii="Arial", hAnsi="Arial", cs="Arial")
    add(defaults, "sz", val=21)
    add(defaults, "lang", val="en-GB")
    for identity, style in _PARAGRAPHS.items():
        _paragraph_style(styles, identity, style)
    for identity, (name, properties) in _CHARACTERS.items():
        element = add(styles, "style", type="character", styleId=identity)
        add(element, "name", val=name)
        run = add(element, "rPr")
        for tag, attributes in properties.items():
            add(run, tag, **attributes)
    _table_style(styles)


def _paragraph_style(styles: Xml, identity: str, style: _Style) -> None:
    element = add(styles, "style", type="paragraph", styleId=identity, default=int(identity == "Normal"))
    add(element, "name", val=style.name)
    if style.based_on:
        add(element, "basedOn", val=style.based_on)
    if style.outline is not None:
        add(element, "next", val="AppendixParagraph" if identity == "AppendixHeading" else "NumberedParagraph")
    add(element, "qFormat")
    properties = add(element, "pPr")
    if style.keep:
        add(properties, "keepNext")
    if style.new_page:
        add(properties, "pageBreakBefore")
    add(properties, "widowControl")
    if style.numbering:
        number_with(properties, *style.numbering)
    if style.boxed:
        add(add(properties, "pBdr"), "left", val="single", sz=24, space=8, color=ACCENT)
        add(properties, "shd", val="clear", color="auto", fill=SHADE)
    if identity in ("TOC1", "TOC2", "Footer"):
        tabs = add(properties, "tabs")
        if identity == "TOC1":
            add(tabs, "tab", val="left", pos=GUTTER)
            add(tabs, "tab", val="left", pos=2 * GUTTER)
        add(tabs, "tab", val="right", leader="none" if identity == "Footer" else "dot", pos=WIDTH)
    line = 240 if identity.startswith(("Table", "Footnote", "Chart")) else 264
    add(properties, "spacing", before=style.before, after=style.after, line=line, lineRule="auto")
    if style.indent or style.boxed:
        add(properties, "ind", left=style.indent or 200)
    if style.outline is not None:
        add(properties, "outlineLvl", val=style.outline)
    run = add(element, "rPr")
    if style.bold:
        add(run, "b")
    if style.colour:
        add(run, "color", val=style.colour)
    if style.size:
        add(run, "sz", val=round(2 * style.size))


def _table_style(styles: Xml) -> None:
    element = add(styles, "style", type="table", styleId="ReportTable")
    add(element, "name", val="Report Table")
    properties = add(element, "tblPr")
    borders = add(properties, "tblBorders")
    for side in ("bottom", "insideH"):
        add(borders, side, val="single", sz=4, color=FAINT)
    margins = add(properties, "tblCellMar")
    for side, width in {"top": 50, "left": 70, "bottom": 50, "right": 70}.items():
        add(margins, side, w=width, type="dxa")


def number_with(properties: Xml, numbers: int, level: int) -> None:
    numbering = add(properties, "numPr")
    add(numbering, "ilvl", val=level)
    add(numbering, "numId", val=numbers)


def _numbering(numbering: Xml) -> None:
    numbering[:] = []
    # Each level's kind of number, its pattern, its style, and where its text and its number start.
    lists = {
        CHAPTERS: [
            ("decimal", "%1", "Heading1", GUTTER, GUTTER),
            ("decimal", "%1.%2", "NumberedParagraph", GUTTER, GUTTER),
        ],
        APPENDICES: [
            ("upperLetter", "Appendix %1", "AppendixHeading", 3 * GUTTER, 3 * GUTTER),
            ("decimal", "%1.%2", "AppendixParagraph", GUTTER, GUTTER),
        ],
        OPENING: [("decimal", "%1", "OpeningParagraph", GUTTER, GUTTER)],
        BULLETS: [("bullet", "–" if n else "•", "", GUTTER + 360 * (n + 1), 360) for n in range(DEEPEST_LIST + 1)],
        NUMBERS: [("decimal", f"%{n + 1}.", "", GUTTER + 360 * (n + 1), 360) for n in range(DEEPEST_LIST + 1)],
    }
    for number, levels in lists.items():
        definition = add(numbering, "abstractNum", abstractNumId=number)
        add(definition, "multiLevelType", val="multilevel")
        for depth, (kind, pattern, style, left, hanging) in enumerate(levels):
            level = add(definition, "lvl", ilvl=depth)
            add(level, "start", val=1)
            add(level, "numFmt", val=kind)
            if style:
                add(level, "pStyle", val=style)
            add(level, "lvlText", val=pattern)
            add(level, "lvlJc", val="left")
            add(add(level, "pPr"), "ind", left=left, hanging=hanging)
    for number in lists:
        add(add(numbering, "num", numId=number), "abstractNumId", val=number)


def restarted_numbers(document: WordDocument, level: int) -> int:
    numbering = document.part.numbering_part.element
    number = len(numbering.findall(qn("w:num"))) + 1
    element = add(numbering, "num", numId=number)
    add(element, "abstractNumId", val=NUMBERS)
    add(add(element, "lvlOverride", ilvl=level), "startOverride", val=1)
    return number
