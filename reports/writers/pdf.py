"""A report as a PDF, laid out by Typst. On paper a figure cannot open its trail, so it names its rule instead."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import Any

from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.appendices.rule_entries import RULES_TITLE, entry_lines, rule_numbers
from ruletrace.reports.charts.chart import Chart
from ruletrace.reports.document.parts import Captioned, Display, Document, Reference, RuleLink
from ruletrace.reports.document.tables import Table
from ruletrace.reports.figures import Shown
from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.markup import Element, descend, plain_text, words
from ruletrace.reports.text.mathml import pieces, typeset
from ruletrace.reports.trails.embedding import Trails
from ruletrace.reports.trails.reliance import RuleCard
from ruletrace.reports.writers.html import ASSETS
from ruletrace.reports.writers.table_fitting import fitted, is_long, split

# Typst refuses a link to a longer one, or to none.
_LONGEST_ADDRESS = 8_000
# A line should not break after the day of a date, nor after ±.
_KEPT_TOGETHER = re.compile(r"(?<=\d) (?=[JFMASOND][a-z]{2,8} \d{4})|(?<=±) ")
_RULES_OPENING = (
    "A figure in the text carries the number of its rule, as in R1, and each table and chart names its rules beneath "
    "it. This appendix gives those rules and all that they use in turn, down to law or assumption. The HTML form of "
    "this report also shows the working of each figure."
)


def pdf_of(document: Document, trails: Trails) -> bytes:
    import typst

    opening = [Element("h1", [RULES_TITLE], kind="appendix"), Element("p", [_RULES_OPENING])]
    whole = Document(document.cover, [*document.body, *opening])
    writer = _Writer(whole, trails)
    cover = whole.cover
    report = {
        "title": cover.title,
        "subtitle": cover.subtitle,
        "statement": cover.statement,
        "facts": cover.facts,
        "footer": cover.footer,
        "body": [*map(writer.node, whole.body), *map(writer.card, trails.cards)],
    }
    try:
        return bytes(
            typst.compile(
                str(ASSETS / "report.typ"),
                root=str(ASSETS),
                font_paths=[font_folder()],
                ignore_system_fonts=True,
                sys_inputs={"report": json.dumps(_printable(report))},
            )
        )
    except typst.TypstError as failure:
        raise error("E310", f"the PDF cannot be laid out: {failure}") from None


def font_folder() -> str:
    import matplotlib

    return str(Path(matplotlib.get_data_path()) / "fonts" / "ttf")


def _printable(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _printable(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [*map(_printable, data)]
    return printable(data) if isinstance(data, str) else data


class _Writer:
    def __init__(self, document: Document, trails: Trails) -> None:
        self.document = document
        self.numbers = rule_numbers(trails.cards)
        self.marks = trails.marks
        self.footnotes: set[str] = set()
        self.anchors: set[str] = set()
        self.in_prose = True

    def _anchor(self, node: object) -> str:
        """A block may be printed twice, but Typst refuses a link to a label that is."""
        anchor = self.document.anchor(node)
        is_new = anchor not in self.anchors
        self.anchors.add(anchor)
        return anchor if is_new else ""

    def inside(self, element: Element) -> list[Any]:
        return [self.node(child) for child in element.children]

    def node(self, node: object) -> Any:
        match node:
            case Shown():
                text, marks = node.text.replace(" ", "\xa0", len(node.text) < 23), self.marks(node.figure)
                return [self._figure(node.figure.sheet.name, text), {"tag": "mark", "body": marks} if marks else ""]
            case RuleLink():
                return self._figure(node.name, node.text, keyed=True)
            case Reference():
                return {"tag": "link", "to": node.anchor, "body": node.text}
            case Table():
                return [self._table(part, continued=bool(n), whole=node) for n, part in enumerate(split(node))]
            case Chart():
                picture = {
                    "svg": node.drawing.svg(),
                    "alt": node.alt,
                    "aspect": node.drawing.width / node.drawing.height,
                }
                return {"tag": "chart", **picture, **self._captioned(node, node.notes)}
            case Display():
                lines = [[(text, pieces(typeset(f) or ["mi", one_line(f)])) for text, f in row] for row in node.rows]
                return {
                    "tag": "display",
                    "body": self.node(node.link),
                    "lines": lines,
                    "breakable": len(lines) > 10 or sum(len(formula.text) for _, formula in node.lines) > 800,
                    "notes": [self.inside(node.source)] if node.source.children else [],
                }
            case Element():
                return self._element(node)
        return _KEPT_TOGETHER.sub("\xa0", str(node))

    def _figure(self, rule: str, text: str, keyed: bool = False) -> Any:
        if (number := self.numbers.get(rule)) is None:  # Named only in a branch that no figure takes.
            return text
        key = [{"tag": "key", "to": number, "body": number}] if self.in_prose or keyed else []
        return [{"tag": "link", "to": number, "body": text}, *key]

    def _element(self, element: Element) -> Any:
        if element.tag in ("ul", "ol"):
            return {"tag": element.tag, "items": self.inside(element)}
        if element.tag == "code":  # A long name may break after an underscore.
            return {"tag": "code", "body": plain_text(element).replace("_", "_\u200b").replace("/", "/\u200b")}
        if element.tag == "footnote":
            if element.number in self.footnotes:
                return {"tag": "sup", "body": element.number}
            self.footnotes.add(element.number)
        number = f"Appendix {element.number}:" if element.kind == "appendix" else element.number
        anchor = self._anchor(element)
        return {
            "tag": element.tag,
            "body": self.inside(element),
            "number": number,
            "anchor": anchor,
            "href": element.href if len(element.href.encode(errors="replace")) <= _LONGEST_ADDRESS else "",
        }

    def _captioned(self, block: Captioned, notes: Iterable[Element]) -> dict[str, Any]:
        shown = [node.figure.sheet.name for node in descend(block) if isinstance(node, Shown)]
        named = {node.name for node in descend(block) if isinstance(node, RuleLink)}
        rules = [name for name in dict.fromkeys(shown) if name not in named]
        keys = [["Rule: " if len(rules) == 1 else "Rules: ", self._keys(rules), "."]] if rules else []
        return {
            "anchor": self._anchor(block),
            "body": [f"{block.name} – ", *self.inside(block.title)],
            "notes": [*map(self.inside, notes), *keys],
        }

    def _keys(self, rules: Iterable[str]) -> list[Any]:
        """Links to the rules, with four or more in a row given as `R5 to R9`."""
        numbers = sorted(int(self.numbers[rule][1:]) for rule in rules)
        parts: list[Any] = []
        for _, places in groupby(enumerate(numbers), key=lambda place: place[1] - place[0]):
            links = [{"tag": "link", "to": f"R{number}", "body": f"R{number}"} for _, number in places]
            parts += [[links[0], " to ", links[-1]]] if len(links) > 3 else links
        return [piece for part in parts for piece in (", ", part)][1:]

    def _table(self, table: Table, continued: bool, whole: Table) -> Any:
        self.in_prose = False
        size, widths = fitted(table)
        laid_out = {
            "tag": "table",
            **self._captioned(whole, table.notes),
            "groups": [(self.inside(text), span) for text, span in table.groups],
            "headings": [self.inside(heading) for heading in table.headings],
            "rows": [{"style": r.style, "indent": r.indent, "cells": [*map(self.inside, r.cells)]} for r in table.rows],
            "left": [0, *sorted(table.text_columns)],
            "size": size,
            "widths": widths,
            "breakable": is_long(table, size, widths),
        }
        self.in_prose = True
        return {**laid_out, "anchor": "", "body": f"{whole.name}, continued"} if continued else laid_out

    def card(self, card: RuleCard) -> Any:
        lines = words(Element("strong", [card.title]))
        for line in entry_lines(card):
            lines.children += [Element("br"), line]
        number, body = self.numbers[card.name], self.inside(lines)
        return {"tag": "rule", "anchor": number, "number": number, "body": body, "breakable": len(str(body)) > 4000}
