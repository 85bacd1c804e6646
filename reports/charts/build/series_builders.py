"""Building the charts of series along a dimension: lines, fans, areas, bars and rings."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ruletrace.graph.support.diagnostics import error
from ruletrace.graph.values.units import parse_unit
from ruletrace.graph.wording.titles import dimension_title
from ruletrace.reports.charts.build.gathering import (
    Scale,
    axis_of,
    by_label,
    cell_of,
    described,
    expanded,
    listing,
)
from ruletrace.reports.charts.build.request import Built, Request
from ruletrace.reports.charts.chart import Piece
from ruletrace.reports.charts.draw.plot import Plot, Point, Trace
from ruletrace.reports.document.tables import capitalised, rank
from ruletrace.reports.figures import Figure
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.number_formats import parse_format


def build_lines(request: Request, evenly: bool = False) -> Built:
    request.pieces = [one for piece in request.pieces for one in expanded(piece, request.along)]
    if any(piece.x is not None for piece in request.pieces):
        return _against_a_rule(request)
    scale = request.scale()
    running = [f for piece in request.pieces for f in piece.figures if f.free or piece.role != "reference"]
    if not running:
        raise error("E308", "this chart has no series")
    axis = running[0].axis()
    if other := [figure for figure in running if figure.axis().name != axis.name]:
        first = f"`{running[0].sheet.name}` runs along {axis.name}"
        raise error("E308", f"{first}, but `{other[0].sheet.name}` runs along {other[0].axis().name}")
    labels = list({c.label: c for figure in running for c in figure.coordinates(figure.axis())}.values())
    if not axis.names:
        labels.sort(key=rank)
    places = {c.label: float(n) if evenly or axis.names else rank(c) for n, c in enumerate(labels)}
    names = {c.label: str(capitalised(c)) for c in labels}
    across = parse_format(request.x_format) if request.x_format and axis.kind == "numbers" else None
    if across:
        # A dimension of amounts need not declare its unit, so its sign is taken on trust there.
        unit = axis.unit if axis.unit.powers or not across.symbol else parse_unit(across.symbol)
        places = {label: across.convert(place, unit) for label, place in places.items()}
        names = {label: replace(across, optional_places=4).text(place) for label, place in places.items()}

    def points(cells: Sequence[Figure]) -> list[Point]:
        return [scale.point(cell, names[cell.label.label], places[cell.label.label]) for cell in cells]

    traces = []
    for piece in request.pieces:
        if not piece.figures[0].free:
            traces.append(request.constant(piece, scale))
            continue
        label = request.label(piece)
        paired = [[figure[c.label] for figure in piece.figures] for c in piece.figures[0]]
        kept = [cells for cells in paired if all(cell.exists for cell in cells)]
        trace = Trace(piece.role, label, points([cells[0] for cells in kept]), style=piece.style, colour=piece.colour)
        trace.point_labels = piece.point_labels
        if piece.role == "band":
            trace.upper = points([cells[1] for cells in kept])
            trace.ends = (str(piece.ends[0] or f"{label}: low"), str(piece.ends[1] or f"{label}: high"))
        traces.append(trace)
    named = axis.kind in ("numbers", "paths", "records") and not request.horizontal
    plot = request.plot(traces, scale, dimension_title(axis) if named else "")
    plot.ticks, plot.ordered = [(places[c.label], names[c.label]) for c in labels], not axis.names
    if axis.kind == "numbers" and not evenly:
        plot.x_format = across
    data = by_label(dimension_title(axis), plot.ticks, traces)
    if axis.kind == "dates" and not evenly:
        plot.ticks = []
    return plot, data, " ".join(described(trace, plot.ordered) for trace in traces)


def _against_a_rule(request: Request) -> Built:
    scale = request.scale()
    across = [piece.x for piece in request.pieces if piece.x is not None]
    x_scale = None if across[0].cells.kind == "date" else Scale(across, request.x_format)
    traces, rows = [], []
    for piece in request.pieces:
        figure, label = piece.figures[0], request.label(piece)
        if piece.x is None:
            if figure.free or piece.role != "reference":
                raise error("E308", f"`{label}` needs `x=`, since another series of this chart has it")
            traces.append(request.constant(piece, scale))
            rows.append([label, "", cell_of(traces[-1].points[0])])
            continue
        points = []
        for cell in list(figure) if figure.free else [figure]:
            where = piece.x.at(**{figure.axis().name: cell.label}) if figure.free else piece.x
            if cell.exists and where.exists:
                x_shown = where.shown(x_scale.fine if x_scale else None)
                own = str(capitalised(cell.label)) if figure.free else ""
                x = x_scale.number(where) if x_scale else where.number
                points.append(scale.point(cell, own if piece.point_labels else x_shown.text, x))
                rows.append([f"{label}, {own}" if own else label, x_shown, points[-1].cell])
        traces.append(Trace("series", label, points, [], piece.style, piece.colour, piece.point_labels))
    plot = request.plot(traces, scale, across[0].title if x_scale else "")
    plot.x_format = x_scale.format if x_scale else None
    data = listing(["", plot.x_title or across[0].title, plot.y_title or "Value"], rows)
    return plot, data, " ".join(described(trace, ordered=True) for trace in traces)


def build_fan(request: Request) -> Built:
    request.pieces = [one for piece in request.pieces for one in _fanned(piece, request.along)]
    return build_lines(request)


def _fanned(piece: Piece, along: str | None) -> list[Piece]:
    wide = piece.figures[0]
    if piece.role != "series" or len(wide.free) < 2:
        return [piece]
    other = next(dimension for dimension in wide.free if dimension is not axis_of(wide, along))
    ranks, pieces = wide.coordinates(other), []
    while len(ranks) > 1:
        low, *ranks, high = ranks
        ends = (_percentile(low), _percentile(high))
        label = f"{ends[0].removesuffix(' percentile')} to {ends[1]}"
        pieces.append(Piece("band", label, [wide.pick(low), wide.pick(high)], colour=piece.colour, ends=ends))
    return pieces + [replace(piece, label=_percentile(middle), figures=[wide.pick(middle)]) for middle in ranks]


def _percentile(coordinate: Coordinate) -> str:
    points = coordinate.dimension.points
    if not points:
        return str(capitalised(coordinate))
    share = f"{float(points[coordinate.position]) * (100 if max(points) <= 1 else 1):g}"
    ending = "th" if share in ("11", "12", "13") else {"1": "st", "2": "nd", "3": "rd"}.get(share[-1], "th")
    return "Median" if share == "50" else f"{share}{ending} percentile"


def build_areas(request: Request) -> Built:
    plot, data, alt = build_lines(request)
    _refuse_negatives(plot, "an area chart", "a stacked `bar_chart`")
    return plot, data, alt


def build_bars(request: Request) -> Built:
    items = [piece for piece in request.pieces if piece.role == "item"]
    if any(piece.x is not None or (piece.style and request.horizontal) for piece in request.pieces):
        raise error("E308", "bars cannot take `x=`, and horizontal bars cannot take `style=`")
    if not items:
        return build_lines(request, evenly=True)
    if any(piece.role == "series" for piece in request.pieces):
        raise error("E308", "a chart takes `series` or `item`, not both")
    scale = request.scale()
    points = [scale.point(piece.figures[0], request.label(piece), n) for n, piece in enumerate(items)]
    references = [request.constant(piece, scale) for piece in request.pieces if piece.role == "reference"]
    plot = request.plot([Trace("series", "", points), *references], scale)
    plot.ticks, plot.ordered = [(point.x, point.name) for point in points], False
    rows = [[point.name, point.cell] for point in points] + [[t.label, t.points[0].cell] for t in references]
    return plot, listing(["", scale.title or "Value"], rows), " ".join(described(t, False) for t in plot.traces)


def build_breakdown(request: Request) -> Built:
    plot, data, alt = build_bars(request)
    if len(plot.traces) > 1:
        raise error("E308", "a breakdown shows one series", hint="use a stacked `bar_chart` for several")
    _refuse_negatives(plot, "a breakdown", "`bar_chart`")
    plot.traces[0].points.sort(key=lambda point: -point.y)
    return plot, data, alt


def _refuse_negatives(plot: Plot, chart: str, instead: str) -> None:
    for trace in plot.of("series"):
        if negative := next((point for point in trace.points if point.y < 0), None):
            where = ", ".join(filter(None, (trace.label, negative.name)))
            raise error("E308", f"{chart} cannot show {negative.text} ({where})", hint=f"use {instead}")
