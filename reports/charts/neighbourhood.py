"""A rule and its neighbours as SVG: a column for each step away, with values flowing from left to right."""

from __future__ import annotations

import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from html import escape
from itertools import pairwise
from statistics import mean

import networkx as nx

from ruletrace.evaluator.audit.provenance.dependants import reading_graph
from ruletrace.graph.program import Program
from ruletrace.graph.wording.rule_text import body_text
from ruletrace.reports.text.characters import printable

_MOST_IN_A_COLUMN = 24
_GAP, _GUTTER, _MARGIN, _PADDING, _LINE, _TOP = 10, 90, 20, 9, 15, 84
# The width of a character of a name, and at most the mean width of one of a title.
_NAME_WIDTH, _TITLE_WIDTH = 7.3, 6.5
_FILLS = {
    "law": "#d6e6f7",
    "policy": "#e5dcf3",
    "published": "#d9efdc",
    "assumed": "#fde3c4",
    "calibrated": "#fbf3bd",
    "method": "#f1f2f4",
    "": "#ffffff",
}
_INK, _FAINT = "#1b2430", "#4d5866"


@dataclass(eq=False)
class _Box:
    name: str
    lines: list[str]
    basis: str
    remark: str
    tip: str
    x: float = 0
    y: float = 0
    width: float = 0

    @property
    def height(self) -> float:
        return _LINE * (len(self.lines) + 1 + bool(self.remark)) + _PADDING

    @property
    def middle(self) -> float:
        return self.y + self.height / 2


def neighbourhood_svg(program: Program, name: str, inputs: int = 2, users: int = 1) -> str:
    """Only links between neighbouring columns are drawn, so that none passes behind a box. The rest are counted."""
    program.rule(name)
    graph = reading_graph(program)
    rings = [*reversed(_rings(graph.reverse(copy=False), name, inputs)), [name], *_rings(graph, name, users)]
    centre = rings.index([name])
    columns = [_boxes(program, graph, ring) for ring in rings]
    links = [
        (source, target)
        for left, right in pairwise(columns)
        for source in left
        for target in right
        if graph.has_edge(source.name, target.name)
    ]
    _arrange(columns, centre, links)
    boxes = [box for column in columns for box in column]
    shown = graph.subgraph(box.name for box in boxes)
    drawn = {(source.name, target.name) for source, target in links}
    hidden = sum(edge not in drawn and edge[0] != edge[1] for edge in shown.edges)
    width = max(760.0, *(box.x + box.width + _MARGIN for box in boxes), _MARGIN * 2 + 11 * (len(name) + 22))
    height = max(box.y + box.height for box in boxes) + _MARGIN
    caption = "An arrow runs from a rule to one that reads it."
    caption += (
        f" {hidden} more, within a column or past one, {'is' if hidden == 1 else 'are'} not drawn." if hidden else ""
    )
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width:g}" height="{height:g}" '
        f'viewBox="0 0 {width:g} {height:g}" font-family="Arial, Helvetica, sans-serif" font-size="12" fill="{_INK}">',
        f"<title>{_safe(name)} and its neighbours</title>",
        f"<desc>{_safe('; '.join(f'{source} feeds {target}' for source, target in sorted(drawn)))}</desc>",
        '<marker id="tip" viewBox="0 0 8 8" refX="8" refY="4" markerWidth="6" markerHeight="6" orient="auto">'
        f'<path d="M0 0L8 4L0 8z" fill="{_FAINT}"/></marker><rect width="100%" height="100%" fill="#fff"/>',
        f'<text x="{_MARGIN}" y="32" font-size="18" font-weight="bold">{_safe(name)} and its neighbours</text>',
        f'<text x="{_MARGIN}" y="54" fill="{_FAINT}">{caption}</text>',
        *(_arrow(source, target) for source, target in links),
        *(part for box in boxes for part in _drawn(box, box.name == name)),
    ]
    return "\n".join(parts) + "\n</svg>\n"


def _rings(graph: nx.DiGraph[str], name: str, count: int) -> list[list[str]]:
    """The rules at each distance. Those that are left off a crowded column are not followed further."""
    rings, seen = [[name]], {name}
    for _ in range(count):
        reached = (each for near in rings[-1][:_MOST_IN_A_COLUMN] for each in graph[near])
        if ring := list(dict.fromkeys(each for each in reached if each not in seen)):
            rings.append(ring)
            seen.update(ring)
    return rings[1:]


def _boxes(program: Program, graph: nx.DiGraph[str], ring: list[str]) -> list[_Box]:
    names = ring[:_MOST_IN_A_COLUMN]
    width = max(190.0, _NAME_WIDTH * max(map(len, names)) + 2 * _PADDING)
    boxes = []
    for name in names:
        rule = graph.nodes[name]["rule"]
        lines = textwrap.wrap(rule.title, int((width - 2 * _PADDING) / _TITLE_WIDTH), max_lines=3, placeholder="…")
        facts = [rule.basis, ("unverified" if rule.source and rule.source.verified is False else "")]
        facts += [
            ("changed" if name in program.world.changes else ""),
            ("reads itself" if graph.has_edge(name, name) else ""),
        ]
        tip = "\n".join(filter(None, (rule.title, body_text(rule.body), rule.source.cite if rule.source else "")))
        boxes.append(_Box(name, lines, rule.basis, ", ".join(filter(None, facts)), tip, width=width))
    if rest := ring[_MOST_IN_A_COLUMN:]:
        boxes.append(_Box(f"and {len(rest):,} more", [], "", "", ", ".join(rest), width=width))
    return boxes


def _arrange(columns: list[list[_Box]], centre: int, links: list[tuple[_Box, _Box]]) -> None:
    """Working outward, each box goes as near as it can to the middle of those that it is linked to."""
    for left, right in pairwise(columns):
        for box in right:
            box.x = left[0].x + left[0].width + _GUTTER
    for place in (*range(centre - 1, -1, -1), *range(centre + 1, len(columns))):
        inward = [link if place < centre else link[::-1] for link in links]
        wanted = {box: [near.middle for far, near in inward if far is box] for box in columns[place]}
        column = sorted(columns[place], key=lambda box: mean(wanted[box] or [float("inf")]))
        _stack(column, [mean(wanted[box]) if wanted[box] else None for box in column])
    boxes = [box for column in columns for box in column]
    top = min(box.y for box in boxes)
    for box in boxes:
        box.x, box.y = round(box.x + _MARGIN), round(box.y - top + _TOP)


def _stack(column: list[_Box], middles: Iterable[float | None]) -> None:
    """Boxes that would overlap are joined in a run, which is centred on where its members want to be."""
    runs: list[tuple[list[_Box], list[float]]] = []

    def length(boxes: list[_Box]) -> float:
        return sum(box.height + _GAP for box in boxes)

    for box, middle in zip(column, middles, strict=True):
        after = mean(runs[-1][1]) + length(runs[-1][0]) if runs else 0
        runs.append(([box], [after if middle is None else middle - box.height / 2]))
        while len(runs) > 1 and mean(runs[-2][1]) + length(runs[-2][0]) > mean(runs[-1][1]):
            (boxes, tops), (earlier, starts) = runs.pop(), runs[-1]
            starts += [top - length(earlier) for top in tops]
            earlier += boxes
    for boxes, tops in runs:
        for count, box in enumerate(boxes):
            box.y = mean(tops) + length(boxes[:count])


def _arrow(source: _Box, target: _Box) -> str:
    start, end, bend = source.x + source.width, target.x, target.x - _GUTTER / 2
    out, into = source.middle, target.middle
    path = f"M{start:g} {out:g}C{bend:g} {out:g} {bend:g} {into:g} {end - 8:g} {into:g}H{end:g}"
    return f'<path d="{path}" fill="none" stroke="#7b8794" stroke-width="1.2" marker-end="url(#tip)"/>'


def _drawn(box: _Box, is_centre: bool) -> Iterator[str]:
    edge = f'stroke="{_INK}" stroke-width="2.5"' if is_centre else 'stroke="#8a94a0"'
    size = f'x="{box.x:g}" y="{box.y:g}" width="{box.width:g}" height="{box.height:g}"'
    yield f'<g><title>{_safe(box.tip)}</title><rect {size} rx="5" fill="{_FILLS[box.basis]}" {edge}/>'
    name = ' font-family="Menlo, Consolas, \'DejaVu Sans Mono\', monospace" font-weight="bold"'
    lines = [
        (box.name, name),
        *((line, "") for line in box.lines),
        (box.remark, f' font-size="11" font-style="italic" fill="{_FAINT}"'),
    ]
    for count, (text, style) in enumerate(lines, 1):
        if text:
            yield f'<text x="{box.x + _PADDING:g}" y="{box.y + _LINE * count + 1:g}"{style}>{_safe(text)}</text>'
    yield "</g>"


def _safe(text: str) -> str:
    return escape(printable(text))
