"""What stands inside a paragraph: text, figures, links, footnotes and tracked changes."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from itertools import count
from urllib.parse import quote

from docx.document import Document as WordDocument
from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part, XmlPart
from docx.oxml.ns import nsdecls, qn
from docx.oxml.parser import parse_xml

from ruletrace.reports.document.parts import Reference, RuleLink
from ruletrace.reports.figures import Figure, Shown
from ruletrace.reports.text.markup import Element, descend, is_web_address, words
from ruletrace.reports.writers.word.wordml import PLAIN, Look, Xml, add, add_field, add_paragraph, add_run, add_text

_LOOKS: dict[str, dict[str, object]] = {
    "em": {"italic": True},
    "strong": {"bold": True},
    "code": {"style": "Code"},
    "flag": {"style": "Flag"},
    "small": {"style": "Quiet", "bold": False},
    "sub": {"position": "subscript"},
    "sup": {"position": "superscript"},
    "ins": {"change": "ins"},
    "del": {"change": "del"},
}
# Word will not open a file with a much longer one.
_LONGEST_ADDRESS = 2_000
_UNBROKEN = 22


def bookmark_name(anchor: str) -> str:
    """The underscore hides it from Word's own list."""
    return "_" + re.sub(r"\W", "_", anchor)


class Inline:
    def __init__(self, word: WordDocument, rule_numbers: Mapping[str, str], marks: Callable[[Figure], str]) -> None:
        self.rule_numbers, self.marks = rule_numbers, marks
        self._word = word
        self._part: Part = word.part
        self._identities = count(1)
        self._bookmarks: set[str] = set()
        self._addresses: dict[tuple[Part, str], str] = {}
        self._noted: set[str] = set()
        self._footnotes = parse_xml(f"<w:footnotes {nsdecls('w', 'r')}/>")
        for number, kind in ((-1, "separator"), (0, "continuationSeparator")):
            add(add(add(add(self._footnotes, "footnote", type=kind, id=number), "p"), "r"), kind)
        name = PackURI("/word/footnotes.xml")
        self._footnotes_part = XmlPart(name, CONTENT_TYPE.WML_FOOTNOTES, self._footnotes, word.part.package)
        word.part.relate_to(self._footnotes_part, RELATIONSHIP_TYPE.FOOTNOTES)

    @contextmanager
    def bookmarked(self, paragraph: Xml, anchor: str) -> Iterator[None]:
        """A block may be printed twice, and only the first is the target of references."""
        if not anchor or anchor in self._bookmarks:
            yield
            return
        self._bookmarks.add(anchor)
        identity = next(self._identities)
        add(paragraph, "bookmarkStart", id=identity, name=bookmark_name(anchor))
        yield
        add(paragraph, "bookmarkEnd", id=identity)

    def write(self, parent: Xml, node: object, look: Look = PLAIN) -> None:
        match node:
            case Shown():
                text = node.text.replace(" ", "\xa0") if len(node.text) <= _UNBROKEN else node.text
                self._rule_link(parent, node.figure.sheet.name, text, look)
                if mark := self.marks(node.figure):
                    self.text(parent, "\u202f" + mark, replace(look, style="Status"))
            case RuleLink():
                self._rule_link(parent, node.name, node.text, look)
            case Reference():
                self._reference(parent, node, look)
            case Element():
                self._element(parent, node, look)
            case _:
                self.text(parent, str(node), look)

    def text(self, parent: Xml, text: str, look: Look = PLAIN) -> None:
        add_text(self._run(parent, look), text, "delText" if look.change == "del" else "t")

    def _run(self, parent: Xml, look: Look) -> Xml:
        if look.change:
            parent = add(parent, look.change, id=next(self._identities), author="ruletrace")
        return add_run(parent, look)

    def _rule_link(self, parent: Xml, rule: str, text: str, look: Look) -> None:
        if rule in self.rule_numbers and parent.tag != qn("w:hyperlink"):
            parent = add(parent, "hyperlink", anchor=bookmark_name(self.rule_numbers[rule]))
            look = replace(look, style=look.style or "Figure")
        self.text(parent, text, look)

    def links_to_rules(self, block: object) -> Element | None:
        """For a chart, whose figures cannot be links themselves."""
        shown = {node.figure.sheet.name: node.figure.sheet for node in descend(block) if isinstance(node, Shown)}
        links = [RuleLink(name, sheet.title) for name, sheet in shown.items() if name in self.rule_numbers]
        listed = [piece for link in links for piece in ("; ", link)][1:]
        return words("Rule: " if len(links) == 1 else "Rules: ", *listed, ".") if links else None

    def _reference(self, parent: Xml, reference: Reference, look: Look) -> None:
        """A field, so that Word keeps the number right as the report is edited."""
        kind, name = reference.anchor.partition("-")[0], bookmark_name(reference.anchor)
        if look.change or parent.tag == qn("w:hyperlink"):
            self.text(parent, reference.text, look)
        elif kind in ("table", "chart"):
            add_field(parent, rf"REF {name} \h \* MERGEFORMAT", reference.text, look)
        elif kind == "appendix":
            add_field(parent, rf"REF {name} \r \h", reference.text, look)
        elif kind in ("chapter", "paragraph"):
            noun, _, number = reference.text.partition(" ")
            self.text(parent, f"{noun}\xa0", look)
            add_field(parent, rf"REF {name} \w \h", number, look)
        else:
            self.text(add(parent, "hyperlink", anchor=name), reference.text, look)

    def _element(self, parent: Xml, element: Element, look: Look) -> None:
        if element.tag == "br":
            add(self._run(parent, look), "br")
            return
        if element.tag == "footnote":
            self._footnote(parent, element, look)
            return
        if is_web_address(element.href) and len(element.href) <= _LONGEST_ADDRESS and parent.tag != qn("w:hyperlink"):
            parent, look = add(parent, "hyperlink"), replace(look, style="Hyperlink")
            parent.set(qn("r:id"), self._address(element.href))
        look = replace(look, **_LOOKS.get(element.tag, {}))  # type: ignore[arg-type]
        for child in element.children:
            self.write(parent, child, look)

    def _address(self, url: str) -> str:
        if (self._part, url) not in self._addresses:
            key = self._addresses[self._part, url] = f"link{len(self._addresses)}"
            target = quote(url, safe="%/:?#[]@!$&'()*+,;=", errors="replace")
            self._part.rels.add_relationship(RELATIONSHIP_TYPE.HYPERLINK, target, key, is_external=True)
        return self._addresses[self._part, url]

    def _footnote(self, parent: Xml, note: Element, look: Look) -> None:
        mark, anchor = Look("FootnoteReference", change=look.change), f"footnote-{note.number}"
        if note.number in self._noted or self._part is self._footnotes_part:
            add_field(parent, rf"NOTEREF {bookmark_name(anchor)} \h", note.number, replace(mark, change=""))
            return
        self._noted.add(note.number)
        with self.bookmarked(parent, anchor):
            add(self._run(parent, mark), "footnoteReference", id=len(self._noted))
        paragraph = add_paragraph(add(self._footnotes, "footnote", id=len(self._noted)), "FootnoteText")
        add(add_run(paragraph, Look("FootnoteReference")), "footnoteRef")
        self._part = self._footnotes_part
        for child in (" ", *note.children):
            self.write(paragraph, child, Look(change=look.change))
        self._part = self._word.part
