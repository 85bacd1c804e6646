"""A chart's figures gathered onto one scale, with the table and the words that stand in for the picture."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from math import prod

from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.wording.titles import dimension_title
from ruletrace.reports.charts.chart import Piece
from ruletrace.reports.charts.draw.plot import Point, Trace
from ruletrace.reports.document.tables import Row, Table, capitalised
from ruletrace.reports.figures import Figure, Shown
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.markup import Stash, words
from ruletrace.reports.text.number_formats import DASH, Format, automatic_format, is_money, parse_format, unit_heading

MOST_POINTS, _LONGEST_LABEL = 5000, 500
# Matplotlib's margins and ticks overflow well before a float does.
_LARGEST = 1e100


class Scale:
    """One axis. Everything on it is converted to the same unit, or refused."""

    def __init__(self, figures: Sequence[Figure], picture: str | None) -> None:
        first = figures[0].sheet
        for figure in figures:
            if figure.cells.kind == "label":
                raise error("E308", f"a chart needs numbers, but `{figure.sheet.name}` holds labels")
            if not figure.sheet.unit.suits(first.unit):
                units = [str(sheet.unit) or "a pure number" for sheet in (first, figure.sheet)]
                raise error(
                    "E308", f"one axis cannot show `{first.name}` ({units[0]}) and `{figure.sheet.name}` ({units[1]})"
                )
        if picture is None:
            chosen = replace(automatic_format([], first.unit, first.percent, with_unit=False), places=0)
        else:
            chosen = parse_format(picture)
        self.title = unit_heading(first.unit) if chosen.scale is None else ""
        if chosen.scale is None and (is_money(first.unit) or first.unit.scale != 1):
            chosen = replace(chosen, scale=first.unit.scale)
        self.format = chosen
        sizes = [chosen.convert(number, figure.sheet.unit) for figure in figures for number in figure.numbers()]
        if max(map(abs, sizes), default=0) > _LARGEST:
            raise error("E308", f"this chart has a figure too large to draw: over {_LARGEST:.0e}")
        self.fine = chosen if chosen.places or not chosen.separated else chosen.finer(sizes)

    def number(self, cell: Figure) -> float:
        return self.format.convert(cell.number, cell.sheet.unit)

    def point(self, cell: Figure, name: str, x: float, format: Format | None = None) -> Point:
        shown = cell.shown(format or self.fine)
        return Point(name, x, self.number(cell), shown.text, shown)


def label_text(label: object, figure: Figure, stash: Stash) -> str:
    text = stash.plain(capitalised(figure.title if label is None else label))
    return text if len(text) <= _LONGEST_LABEL else f"{text[:_LONGEST_LABEL]}…"


def axis_of(figure: Figure, along: str | None) -> Dimension:
    if len(figure.free) > 2:
        message = f"a chart has two dimensions, but `{figure.sheet.name}` varies by {', '.join(figure.dims)}"
        raise error("E308", message, hint=f"choose with `.at({figure.dims[-1]}=...)`")
    return figure.axis(along) if along else next((d for d in figure.free if d.calendar), figure.free[0])


def expanded(piece: Piece, along: str | None) -> list[Piece]:
    """A rule with two dimensions left gives a piece for each label of the one that is not the axis."""
    wide = piece.figures[0]
    if len(wide.free) < 2:
        return [piece]
    other = next(dimension for dimension in wide.free if dimension is not axis_of(wide, along))

    def narrowed(figure: Figure, coordinate: Coordinate) -> Figure:
        return figure.at(**{other.name: coordinate}) if other.name in figure.dims else figure

    pieces = []
    for coordinate in wide.coordinates(other):
        name = capitalised(coordinate) if other.names else f"{dimension_title(other)} {coordinate}"
        label = name if piece.label is None else f"{piece.label}: {coordinate}"
        figures = [narrowed(figure, coordinate) for figure in piece.figures]
        x = None if piece.x is None else narrowed(piece.x, coordinate)
        pieces.append(replace(piece, label=label, figures=figures, x=x))
    return pieces


def check_size(pieces: Sequence[Piece]) -> None:
    count = sum(prod(map(figure.count, figure.free)) for piece in pieces for figure in piece.figures)
    if count > MOST_POINTS:
        raise error("E308", f"this chart has over {MOST_POINTS:,} points", hint="narrow it with `at` or `every`")


def cell_of(point: Point | None) -> object:
    return DASH if point is None else point.cell if isinstance(point.cell, Shown) else point.text


def listing(headings: Sequence[str], rows: Sequence[Sequence[object]]) -> Table:
    return Table(words(), headings=[words(h) for h in headings], rows=[Row([words(c) for c in row]) for row in rows])


def by_label(corner: str, names: Sequence[tuple[float, str]], traces: Sequence[Trace]) -> Table:
    """A row for each place on the axis, and a column for each line."""
    columns: list[tuple[str, dict[float, Point]]] = []
    for trace in traces:
        if trace.style == "level":
            columns.append((trace.label, {x: trace.points[0] for x, _ in names}))
        else:
            sides = zip(trace.ends, (trace.points, trace.upper), strict=True) if trace.upper else [("", trace.points)]
            columns += [(end or trace.label, {point.x: point for point in points}) for end, points in sides]
    rows = [[name, *(cell_of(points.get(x)) for _, points in columns)] for x, name in names]
    return listing([corner, *(label for label, _ in columns)], rows)


def described(trace: Trace, ordered: bool) -> str:
    points = trace.points
    if not points:
        return f"{trace.label}: no values."
    if trace.upper:
        return f"{trace.label}: {points[-1].text} to {trace.upper[-1].text} at {points[-1].name}."
    if trace.style == "level" or len(points) == 1:
        return f"{trace.label}: {points[0].text}."
    if not ordered and len(points) <= 16:
        return f"{trace.label}: {'; '.join(f'{point.name}, {point.text}' for point in points)}.".removeprefix(": ")
    text = f"{trace.label}: from {points[0].text} at {points[0].name} to {points[-1].text} at {points[-1].name}"
    ends = (points[0].y, points[-1].y)
    highest, lowest = max(points, key=lambda point: point.y), min(points, key=lambda point: point.y)
    text += f", with a high of {highest.text} at {highest.name}" if highest.y > max(ends) else ""
    text += f", with a low of {lowest.text} at {lowest.name}" if lowest.y < min(ends) else ""
    return f"{text}."
