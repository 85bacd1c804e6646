"""Reads legislation.gov.uk's XML. A file may declare no document type, so it can name no other file."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from pathlib import Path
from typing import NamedTuple, NoReturn
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ruletrace.graph.limits import limit

NAMESPACE = "http://www.legislation.gov.uk/namespaces/legislation"
_ADDRESS = r"legislation\.gov\.uk/(?:id/)?([a-z]+/[0-9]{4}/[0-9]+)((?:/[\w.-]+)*)"
_VERSION = r"/(enacted|made|prospective|[0-9]{4}-[0-9]{2}-[0-9]{2})$"
_LEVELS = {"P1", "P2", "P3", "P4", "P5", "P6", "P7", "ListItem"}
_LINES = {"Text", "Title", "Number", "tr"}
_SILENT = {"CommentaryRef", "FootnoteRef", "Reference", "Versions"}
_KINDS = {
    "UnitedKingdomPublicGeneralAct": "ukpga",
    "UnitedKingdomStatutoryInstrument": "uksi",
    "ScottishAct": "asp",
    "ScottishStatutoryInstrument": "ssi",
}
_DEEPEST = 200


class Line(NamedTuple):
    depth: int
    text: str


@dataclass(eq=False)
class Document:
    """One version of an instrument, or of the `part` of it. `valid` is None for the text as enacted."""

    file: Path
    root: Element
    instrument: str
    part: str
    valid: date | None
    versions: tuple[date, ...]

    @cached_property
    def parents(self) -> dict[Element, Element]:
        return {child: parent for parent in self.root.iter() for child in parent}

    @cached_property
    def _by_id(self) -> dict[str, Element]:
        bodies = (child for child in self.root if child.tag in ("Primary", "Secondary"))
        return {each.get("id", ""): each for body in bodies for each in reversed(list(body.iter()))}

    def find(self, path: str) -> Element | None:
        """A file holds the outline of what surrounds its part, which must not be taken for the whole."""
        if not path or (self.part and not f"{path}/".startswith(f"{self.part}/")):
            return None
        found = self._by_id.get(path.replace("/", "-"))
        return self._by_number(path) if found is None else found

    def _by_number(self, path: str) -> Element | None:
        """A section or regulation, in a file whose ids are arbitrary, as they are when it is first published."""
        division, *numbers = path.split("/")
        found = self.root.find("*/Body") if division in ("section", "regulation", "article", "rule") else None
        for number in numbers:
            within = () if found is None else _levels_in(found)
            found = next((each for each in within if any(_words(n) == number for n in each.iterfind("Pnumber"))), None)
        return found

    def ancestry(self, element: Element) -> list[Element]:
        found = [element]
        while found[-1] in self.parents:
            found.append(self.parents[found[-1]])
        return found

    def heading(self, element: Element) -> str:
        group = next((each for each in self.ancestry(element) if each.tag == "P1group"), None)
        title = None if group is None else group.find("Title")
        return "" if title is None else _words(title)

    def changes(self, element: Element) -> list[date]:
        """The days on which versions of the provision began. A whole Act's list would count every other change."""
        if self.part and self.versions:
            return list(self.versions)
        starts = (_day(each.get("RestrictStartDate")) for each in self.ancestry(element)[:-1])
        return [day] if (day := next(filter(None, starts), self.valid)) else []

    def pending(self, path: str) -> list[str]:
        """Amendments that the editors have not yet worked into the text."""
        own, found = path.replace("/", "-") + "-", []
        for effect in self.root.iter("UnappliedEffect"):
            touched = [f"{each.get('Ref')}-" for each in effect.iterfind("AffectedProvisions//Section")]
            if effect.get("RequiresApplied") == "true" and any(own.startswith(t) or t.startswith(own) for t in touched):
                by = f"{effect.findtext('AffectingTitle', '')}, {effect.get('AffectingProvisions', '')}".strip(", ")
                found.append(f"{effect.get('AffectedProvisions', '')}: {effect.get('Type', 'changed')} by {by}")
        return found


def read_document(file: Path) -> Document:
    """Raises ValueError, with a reason that a user can act on."""
    root = _parse(file)
    identifiers = [each.text or "" for each in root.iterfind("Metadata/identifier")]
    addresses = (re.search(_ADDRESS, text) for text in (*identifiers, root.get("DocumentURI", ""), _address(root)))
    if root.tag != "Legislation" or not (address := next(filter(None, addresses), None)):
        raise ValueError("it does not say which instrument it holds")
    version = re.search(_VERSION, address[2])
    status = root.find("Metadata//DocumentStatus")
    is_original = (version and version[1] in ("enacted", "made")) or (
        status is not None and status.get("Value") == "final"
    )
    valid = _day(root.findtext("Metadata/valid")) or _day(version and version[1]) or _day(root.get("RestrictStartDate"))
    if not (valid or is_original):
        raise ValueError("it does not say which version it holds")
    links = (each for each in root.iterfind("Metadata/link") if each.get("rel", "").endswith("/hasVersion"))
    versions = sorted({day for each in links if (day := _day(each.get("title")))})
    part = re.sub(_VERSION, "", address[2]).strip("/")
    return Document(file, root, address[1], part, None if is_original else valid, tuple(versions))


def _address(root: Element) -> str:
    """A file as first published may have an ISBN in place of its address."""
    found = (root.find(f"Metadata//{name}") for name in ("DocumentMainType", "Year", "Number"))
    kind, year, number = ("" if each is None else each.get("Value", "") for each in found)
    return f"legislation.gov.uk/{_KINDS.get(kind, '')}/{year}/{number}"


def _parse(file: Path) -> Element:
    if file.stat().st_size > limit("sheet_bytes"):
        raise ValueError("it is too large; download just the provision")
    content = file.read_bytes()
    if not content.strip() or b"<html" in content[:500].lower():
        raise ValueError("it is a web page, and not the XML" if content.strip() else "it is empty")
    builder, parser, depth = TreeBuilder(), expat.ParserCreate(namespace_separator=" "), 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        if (depth := depth + 1) > _DEEPEST:
            raise ValueError("it is nested too deeply")
        builder.start(tag.rpartition(" ")[2], attributes)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1
        builder.end(tag.rpartition(" ")[2])

    def refuse(*declaration: object) -> NoReturn:
        raise ValueError("it declares a document type, which legislation.gov.uk's files never do")

    parser.StartElementHandler, parser.EndElementHandler, parser.CharacterDataHandler = start, end, builder.data
    parser.StartDoctypeDeclHandler = refuse
    try:
        parser.Parse(content, True)
    except (expat.ExpatError, LookupError) as reason:
        raise ValueError(f"it is not whole XML ({reason})") from None
    return builder.close()


def _day(text: str | None) -> date | None:
    with suppress(ValueError):
        return date.fromisoformat((text or "").strip())
    return None


def _levels_in(element: Element) -> Iterator[Element]:
    """The numbered parts next below it, without those that it quotes."""
    for child in element:
        if child.tag in _LEVELS:
            yield child
        elif child.tag != "BlockAmendment":
            yield from _levels_in(child)


def is_amended(element: Element) -> bool:
    return any(each.tag in ("Substitution", "Addition", "Repeal") for each in element.iter())


def _words(element: Element) -> str:
    def text(each: Element) -> str:
        if each.tag in _SILENT:
            return ""
        inner = (each.text or "") + "".join(text(child) + (child.tail or "") for child in each)
        if each.tag == "Repeal":
            return f"[repealed: {inner}]"
        return f"{inner} " if each.tag == "Text" else inner

    cells = [cell for cell in element if cell.tag in ("td", "th")]
    return " | ".join(" ".join(text(each).split()) for each in cells or [element])


def lines_of(element: Element, lead_in: bool = False) -> list[Line]:
    """Its words, a line to each numbered part. `lead_in` stops at the first part within it."""
    lines: list[Line] = []
    numbers: list[Line] = []

    def visit(each: Element, depth: int) -> bool:
        if each.tag in _LINES or each.tag == "Formula":
            text = "[a formula: see the original]" if each.tag == "Formula" else _words(each)
            lines.append(Line(numbers[0].depth if numbers else depth, " ".join([*(n.text for n in numbers), text])))
            numbers.clear()
            for where in each.iterfind("Where"):
                visit(where, depth + 1)
            return True
        if each.tag == "AppendText" and lines:
            lines[-1] = Line(lines[-1].depth, lines[-1].text + _words(each))
        for child in () if each.tag in _SILENT else each:
            if child.tag == "Pnumber":
                numbers.append(Line(depth, _words(child) if each.tag == "P1" else f"({_words(child)})"))
            elif (lead_in and child.tag in _LEVELS) or not visit(child, depth + int(child.tag in _LEVELS)):
                return False
        return True

    visit(element, 0)
    return lines


def lines_in_context(document: Document, element: Element) -> list[Line]:
    """A paragraph such as (a) is no sentence without the words that lead into it."""
    levels = [each for each in document.ancestry(element)[1:] if each.tag in _LEVELS]
    leads = [lines for each in reversed(levels) if (lines := lines_of(each, lead_in=True))]
    return [
        Line(depth + line.depth, line.text) for depth, each in enumerate([*leads, lines_of(element)]) for line in each
    ]
