"""A report as one self-contained HTML file."""

from __future__ import annotations

import base64
import hashlib
import re
from collections.abc import Iterator
from html import escape
from itertools import starmap
from pathlib import Path

from ruletrace.graph.syntax.tree import Expr
from ruletrace.graph.wording.rule_text import one_line
from ruletrace.reports.charts.chart import Chart
from ruletrace.reports.charts.draw.plot import PHONE_WIDTH, Drawing
from ruletrace.reports.document.parts import Captioned, Display, Document, Reference, RuleLink
from ruletrace.reports.document.tables import Table
from ruletrace.reports.figures import Shown
from ruletrace.reports.text.characters import printable
from ruletrace.reports.text.markup import Element, plain_text
from ruletrace.reports.text.mathml import Tree, pieces, typeset
from ruletrace.reports.trails.embedding import Trails
from ruletrace.reports.trails.statuses import MARKS

ASSETS = Path(__file__).parent / "assets"
_SCRIPTS = ("trail.js", "grounds.js", "addresses.js")
# The report's title is the page's one `h1`.
_TAGS = {"h1": "h2", "h2": "h3", "h3": "h4"}
_YEAR = re.compile(r"\b[0-9]{4}(?:-[0-9]{2}){1,2}\b")
_KEPT_ON_ONE_PAGE, _UNBROKEN = 30, 22


def html_of(document: Document, trails: Trails) -> str:
    writer = _Writer(document, trails)
    script = "\n".join(['"use strict";', *((ASSETS / name).read_text("utf-8") for name in _SCRIPTS)])
    style = (ASSETS / "report.css").read_text("utf-8")
    digest = base64.b64encode(hashlib.sha256(script.encode()).digest()).decode()
    page = f"""<!DOCTYPE html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; \
script-src 'sha256-{digest}'">
<title>{escape(document.cover.title)}</title>
<style>{style}</style>
</head>
<body>
<a class="skip" href="#report">Skip to the report</a>
<div class="page">
{writer.cover()}
{writer.contents()}
<main id="report">
{"".join(writer.chapters())}</main>
</div>
<aside id="trail" aria-label="How this figure was worked out" hidden>
<div class="bar"><button id="trail-back" disabled>Back</button><button id="trail-close">Close</button></div>
<div id="trail-view"></div>
</aside>
<script id="trail-data" type="text/plain">{trails.packed()}</script>
<script>{script}</script>
</body>
</html>
"""
    return printable(page)


class _Writer:
    def __init__(self, document: Document, trails: Trails) -> None:
        self.document = document
        self.trails = trails
        self.footnotes: dict[str, Element] = {}
        self.placed: set[str] = set()

    def cover(self) -> str:
        cover = self.document.cover
        subtitle = f'<p class="subtitle">{escape(cover.subtitle)}</p>' if cover.subtitle else ""
        facts = "".join(f"<dt>{escape(name)}</dt><dd>{escape(value)}</dd>" for name, value in cover.facts)
        return (
            f'<header class="cover"><h1>{escape(cover.title)}</h1>{subtitle}\n'
            f'<p class="statement">{escape(cover.statement)}</p>\n'
            '<p class="help">Select any <span>underlined figure</span> to see how it was worked out, down to the law '
            "or assumption beneath it.<noscript> That needs JavaScript, which is switched off.</noscript></p>\n"
            f"<dl>{facts}</dl></header>"
        )

    def contents(self) -> str:
        chapters: list[tuple[str, list[str]]] = []
        for heading in self.document.headings:
            text = f"{_number(heading)}<span>{escape(plain_text(heading))}</span>"
            link = f'<a href="#{self.document.anchor(heading)}">{text}</a>'
            if heading.tag == "h1" or not chapters:
                chapters.append((link, []))
            else:
                chapters[-1][1].append(f"<li>{link}</li>")
        items = "\n".join(
            f"<li>{link}{f'<ol>{chr(10).join(rest)}</ol>' if rest else ''}</li>" for link, rest in chapters
        )
        return f'<nav aria-labelledby="contents"><h2 id="contents">Contents</h2><ol>{items}</ol></nav>' if items else ""

    def chapters(self) -> Iterator[str]:
        for position, block in enumerate(self.document.body):
            if not position or (isinstance(block, Element) and block.tag == "h1"):
                yield f"{self._footnotes()}</section>\n" if position else ""
                yield '<section class="chapter">\n'
            yield self.node(block) + "\n"
        yield f"{self._footnotes()}</section>\n" if self.document.body else ""

    def _footnotes(self) -> str:
        notes, self.footnotes = self.footnotes, {}
        lines = "".join(
            f'<p id="footnote-{number}"><sup><a href="#footnote-mark-{number}" '
            f'aria-label="Back from footnote {number}">{number}</a></sup> {self.inside(note)}</p>\n'
            for number, note in notes.items()
        )
        return f'<div class="footnotes">{lines}</div>' if lines else ""

    def inside(self, element: Element) -> str:
        return "".join(map(self.node, element.children))

    def node(self, node: object) -> str:
        match node:
            case Shown():
                return _opener(self.trails.key(node.figure), node.text) + _marks(self.trails.marks(node.figure))
            case RuleLink():
                return _opener(self.trails.rule_key(node.name), node.text)
            case Reference():
                return f'<a href="#{node.anchor}">{escape(node.text)}</a>'
            case Table():
                whole = ' class="whole"' if len(node.rows) <= _KEPT_ON_ONE_PAGE else ""
                return self._figure(node, whole, self._grid(node, node) + self._notes(node.notes))
            case Chart():
                return self._chart(node)
            case Display():
                return self._display(node)
            case Element():
                return self._element(node)
        return _YEAR.sub(r'<span class="year">\g<0></span>', escape(str(node), quote=False))

    def _element(self, element: Element) -> str:
        anchor, number = self.document.anchor(element), element.number
        identity = f' id="{anchor}"' if anchor else ""
        match element.tag:
            case "text":
                return self.inside(element)
            case "br":
                return "<br>"
            case "flag":
                return f'<span class="flag">{self.inside(element)}</span>'
            case "footnote":
                if number not in self.placed:
                    self.placed.add(number)
                    self.footnotes[number], identity = element, f' id="footnote-mark-{number}"'
                return f'<sup><a{identity} href="#footnote-{number}" aria-label="Footnote {number}">{number}</a></sup>'
            case "a" if element.href:
                return f'<a href="{escape(element.href)}" rel="noreferrer">{self.inside(element)}</a>'
            case "aside":
                return f'<div class="box"{identity}>{self.inside(element)}</div>'
            case "p" if number:
                return f'<p class="numbered"{identity}>{_number(element)} {self.inside(element)}</p>'
            case "h1":
                return f"<h2{identity}>{_number(element)} <span>{self.inside(element)}</span></h2>"
        tag = _TAGS.get(element.tag, element.tag)
        return f"<{tag}{identity}>{self.inside(element)}</{tag}>"

    def _figure(self, block: Captioned, attributes: str, body: str) -> str:
        anchor = self.document.anchor(block)
        caption = f'<figcaption id="{anchor}-title">{block.name} – {self.inside(block.title)}</figcaption>'
        return f'<figure id="{anchor}"{attributes}>{caption}\n{body}</figure>'

    def _notes(self, notes: list[Element]) -> str:
        return "".join(f'<p class="note">{self.inside(note)}</p>' for note in notes)

    def _grid(self, table: Table, owner: Captioned) -> str:
        def side(column: int) -> str:
            return ' class="text"' if column in table.text_columns else ""

        groups = "".join(
            f'<th class="group" scope="colgroup" colspan="{span}"><span>{self.inside(text)}</span></th>'
            if text.children
            else f'<th colspan="{span}"></th>'
            for text, span in table.groups
        )
        headings = "".join(
            f'<th scope="col"{side(c)}>{self.inside(text)}</th>' for c, text in enumerate(table.headings)
        )
        rows = []
        for row in table.rows:
            classes = " ".join(filter(None, (row.style, f"indent-{row.indent}" if row.indent else "")))
            span = f' colspan="{len(table.headings)}"' if row.style == "heading" else ""
            cells = "".join(f"<td{side(c)}>{self.inside(cell)}</td>" for c, cell in enumerate(row.cells) if c)
            opening = f'<tr class="{classes}">' if classes else "<tr>"
            rows.append(f'{opening}<th scope="row"{span}>{self.inside(row.cells[0])}</th>{cells}</tr>\n')
        compact = ' class="compact"' if table.compact or len(table.headings) > 8 else ""
        return (
            f'<div class="scroll"><table{compact} aria-labelledby="{self.document.anchor(owner)}-title">'
            f"<thead>{f'<tr>{groups}</tr>' if groups else ''}<tr>{headings}</tr></thead>\n"
            f"<tbody>{''.join(rows)}</tbody></table></div>"
        )

    def _chart(self, chart: Chart) -> str:
        """It is drawn twice, since one made small enough for a phone could not be read."""
        wide = self._picture(chart, chart.drawing, "wide")
        narrow = self._picture(chart, chart.drawn(PHONE_WIDTH), "narrow")
        figures = f"<details><summary>The figures in {chart.name}</summary>{self._grid(chart.data, chart)}</details>"
        return self._figure(chart, ' class="chart"', f"{wide}{narrow}{self._notes(chart.notes)}{figures}")

    def _picture(self, chart: Chart, drawing: Drawing, kind: str) -> str:
        targets = "".join(
            '<rect class="cell" x="{:.1f}" y="{:.1f}" width="{:.1f}" height="{:.1f}"'.format(*target.box)
            + f' data-trail="{self.trails.key(target.cell.figure)}"><title>{escape(target.tip)}</title></rect>'
            for target in drawing.targets
            if isinstance(target.cell, Shown)
        )
        return drawing.svg(f' class="{kind}" role="img" aria-label="{escape(chart.alt)}"', after=targets)

    def _display(self, display: Display) -> str:
        lines = [f'<div class="maths">{"".join(starmap(_clause, row))}</div>' for row in display.rows]
        source = f'<p class="note">{self.inside(display.source)}</p>' if display.source.children else ""
        return f'<div class="display"><p><strong>{self.node(display.link)}</strong></p>{"".join(lines)}{source}</div>'


def _clause(words: str, formula: Expr) -> str:
    tree = typeset(formula)
    maths = "".join(f"<math>{_mathml(piece)}</math>" for piece in pieces(tree)) if tree else ""
    opening = f"<span>{escape(words)}</span>" if words else ""
    return opening + (maths or f"<code>{escape(one_line(formula))}</code>")


def _opener(key: str, text: str) -> str:
    short = " short" if len(text) <= _UNBROKEN else ""
    return f'<a class="cell{short}" href="#trail-{key}" data-trail="{key}">{escape(text)}</a>'


def _marks(marks: str) -> str:
    """The style sheet draws the letters, so that copying a figure does not copy them."""
    names = ", ".join(MARKS[mark][0].lower() for mark in marks)
    return f'<sup class="mark" role="img" title="{names}" data-mark="{marks}"></sup>' if marks else ""


def _number(element: Element) -> str:
    text = f"Appendix {element.number}:" if element.kind else element.number
    return f'<span class="number">{text}</span>' if text else ""


def _mathml(tree: Tree | str) -> str:
    if isinstance(tree, str):
        return escape(tree)
    if tree[0] == "place":
        return _mathml(tree[2])
    word = ' class="word"' if tree[0] == "mo" and tree[1].isalpha() else ""
    return f"<{tree[0]}{word}>{''.join(map(_mathml, tree[1:]))}</{tree[0]}>"
