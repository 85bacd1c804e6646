"""Each kind of chart, built from a template's pieces."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ruletrace.graph.problems import error
from ruletrace.graph.units import GBP
from ruletrace.reports.charts.chart import Piece, colour_named
from ruletrace.reports.charts.gathering import (
    Scale,
    axis_of,
    by_label,
    cell_of,
    check_size,
    described,
    expanded,
    label_text,
    listing,
)
from ruletrace.reports.charts.plot import Plot, Point, Trace
from ruletrace.reports.coordinates import Coordinate, dimension_title
from ruletrace.reports.figures import Figure
from ruletrace.reports.formats import parse_format
from ruletrace.reports.markup import Stash
from ruletrace.reports.tables import Table, capitalised, rank
from ruletrace.reports.wording import as_figure

Built = tuple[Plot, Table, str]


@dataclass
class Request:
    """A chart's pieces and options, as the template gave them."""

    stash: Stash
    pieces: list[Piece]
    format: str | None = None
    x_format: str | None = None
    x_title: str | None = None
    y_title: str | None = None
    along: str | None = None
    colours: Sequence[str] = ()
    zero: bool = True
    stacked: bool = False
    horizontal: bool = False
    base: object = None
    sides: Sequence[str] = ("Lower", "Higher")
    bins: int = 30

    def scale(self) -> Scale:
        return Scale([figure for piece in self.pieces for figure in piece.figures], self.format)

    def label(self, piece: Piece) -> str:
        return label_text(piece.label, piece.figures[0], self.stash)

    def plot(self, traces: list[Trace], scale: Scale, x_title: str = "") -> Plot:
        plot = Plot(traces, scale.format, zero=self.zero, stacked=self.stacked, horizontal=self.horizontal)
        plot.x_title = x_title if self.x_title is None else str(self.x_title)
        plot.y_title = scale.title if self.y_title is None else str(self.y_title)
        for trace, colour in zip(plot.of("series"), self.colours, strict=False):
            trace.colour = trace.colour or colour_named(colour)
        return plot

    def constant(self, piece: Piece, scale: Scale) -> Trace:
        point = scale.point(piece.figures[0], "", 0)
        return Trace("reference", self.label(piece), [point], style="level", colour=piece.colour)


def build_lines(request: Request, evenly: bool = False) -> Built:
    request.pieces = [one for piece in request.pieces for one in expanded(piece, request.along)]
    check_size(request.pieces)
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
        # A dimension of amounts need not declare its unit, so `£` is taken on trust there.
        unit = axis.unit if axis.unit.powers or not across.pounds else GBP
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


def build_waterfall(request: Request) -> Built:
    scale = request.scale()
    signed = replace(scale.fine, sign="+")
    traces: list[Trace] = []
    reached = 0.0
    for piece in request.pieces:
        figure = piece.figures[0]
        for cell in list(figure) if figure.free else [figure]:
            label = label_text(cell.label, cell, request.stash) if figure.free else request.label(piece)
            point = scale.point(cell, "", len(traces), signed if piece.role == "step" else None)
            if piece.subtract:
                point = replace(point, y=-point.y, text=signed.text(-point.y), cell=cell.shown(scale.fine))
            if piece.role == "level" and traces and abs(point.y - reached) > scale.fine.smallest / 2:
                message = f"the steps reach {scale.fine.text(reached)}, but `{label}` is {point.text}"
                raise error("E308", message, hint="add a step for what is left over")
            reached = point.y + (reached if piece.role == "step" else 0)
            traces.append(Trace(piece.role, label, [point], style="less" if piece.subtract else ""))
    plot = request.plot(traces, scale)
    plot.ticks, plot.ordered = [(trace.points[0].x, trace.label) for trace in traces], False
    rows = [[f"Less: {t.label}" if t.style else t.label, t.points[0].cell] for t in traces]
    return plot, listing(["", scale.title or "Value"], rows), " ".join(described(t, False) for t in traces)


def build_tornado(request: Request) -> Built:
    if len(request.sides) != 2:
        raise error("E308", '`sides` needs two names, such as ("Lower", "Higher")')
    swings, sides = request.pieces, (str(request.sides[0]), str(request.sides[1]))
    bases = [] if request.base is None else [Piece("reference", None, [as_figure(request.base, "base")])]
    request.pieces = swings + bases
    scale = request.scale()
    references = [request.constant(piece, scale) for piece in bases]
    base = references[0].points[0].y if references else 0.0
    traces = [
        Trace("swing", request.label(p), [scale.point(f, side, 0) for f, side in zip(p.figures, sides, strict=True)])
        for p in swings
    ]
    traces.sort(key=lambda t: min(base, *(p.y for p in t.points)) - max(base, *(p.y for p in t.points)))
    plot = request.plot(traces + references, scale)
    plot.horizontal, plot.sides = True, sides
    rows = [[trace.label, trace.points[0].cell, trace.points[-1].cell] for trace in plot.traces]
    return plot, listing(["", *sides], rows), " ".join(described(trace, False) for trace in plot.traces)


def build_histogram(request: Request) -> Built:
    scale = request.scale()
    samples = [piece for piece in request.pieces if piece.role == "series"]
    if len(samples) != 1 or not isinstance(request.bins, int) or not 1 <= request.bins <= 200:
        raise error("E308", "a histogram takes one series, and from 1 to 200 bins")
    figure = samples[0].figures[0]
    axis = figure.axis()
    cells = [cell for cell in figure if cell.exists]
    if not cells:
        raise error("E308", f"`{figure.sheet.name}` has no values to count")
    values = np.array([scale.number(cell) for cell in cells])
    width = _round_width((values.max() - values.min()) / request.bins or abs(values[0]) / 10 or 1)
    places = np.floor(values / width + 1e-9).astype(int)
    edge = replace(scale.format, optional_places=6)
    bins, rows = Trace("bins", request.label(samples[0]), []), []
    for place in range(places.min(), places.max() + 1):
        inside = np.flatnonzero(places == place)
        name = f"{edge.text(place * width)} to under {edge.text((place + 1) * width)}"
        example = cells[inside[0]] if len(inside) else None
        shown = None if example is None else example.shown(scale.fine)
        bins.points.append(Point(name, place * width, len(inside), f"{len(inside):,} of {len(cells):,}", shown))
        bins.upper.append(Point(name, (place + 1) * width, len(inside)))
        rows.append([name, f"{len(inside):,}", "" if example is None else str(example.label), shown or ""])
    references = [request.constant(piece, scale) for piece in request.pieces if piece.role == "reference"]
    rows += [[trace.label, "", "", trace.points[0].cell] for trace in references]
    counted = f"Number of {axis.kind}" if axis.kind in ("paths", "records") else "Count"
    plot = request.plot([bins, *references], scale, bins.label + (f" ({scale.title})" if scale.title else ""))
    plot.y_title = counted if request.y_title is None else plot.y_title
    tallest = max(bins.points, key=lambda point: point.y)
    alt = f"{bins.label} runs from {scale.fine.text(values.min())} to {scale.fine.text(values.max())}."
    alt += f" The commonest range is {tallest.name}, with {tallest.text}."
    data = listing(["Range", counted, f"First {axis.name.replace('_', ' ')} in the range", "Its value"], rows)
    return plot, data, " ".join([alt, *(described(trace, False) for trace in references)])


def _round_width(rough: float) -> float:
    power = 10.0 ** math.floor(math.log10(rough))
    return min((multiple * power for multiple in (1, 2, 2.5, 5, 10)), key=lambda width: abs(math.log(width / rough)))


def build_flows(request: Request) -> Built:
    scale = request.scale()
    traces = []
    for piece in request.pieces:
        payer, receiver = (label_text(end, piece.figures[0], request.stash) for end in piece.ends)
        ends = (payer[:1].upper() + payer[1:], receiver[:1].upper() + receiver[1:])
        point = scale.point(piece.figures[0], f"{ends[0]} to {ends[1]}", 0)
        traces.append(Trace("flow", request.label(piece), [point], colour=piece.colour, ends=ends))
    data = listing(["", "From", "To", "Amount"], [[t.label, *t.ends, t.points[0].cell] for t in traces])
    alt = " ".join(f"{t.label}: {t.points[0].text} from {t.points[0].name}." for t in traces)
    return request.plot(traces, scale), data, alt


@dataclass(frozen=True)
class Shape:
    """A kind of chart: how it is built, the pieces it holds, and the options it takes beyond the common ones."""

    build: Callable[[Request], Built]
    noun: str
    roles: tuple[str, ...]
    options: tuple[str, ...] = ()


_ALONG = ("along", "colours")
SHAPES = {
    "line": Shape(build_lines, "Line chart", ("series", "reference", "band"), (*_ALONG, "zero", "x_format")),
    "fan": Shape(build_fan, "Fan chart", ("series", "reference", "band"), (*_ALONG, "zero")),
    "area": Shape(build_areas, "Stacked area chart", ("series", "reference"), _ALONG),
    "bar": Shape(build_bars, "Bar chart", ("series", "reference", "item"), (*_ALONG, "stacked", "horizontal")),
    "waterfall": Shape(build_waterfall, "Waterfall chart", ("level", "step"), ("zero",)),
    "breakdown": Shape(build_breakdown, "Ring chart", ("series", "item")),
    "tornado": Shape(build_tornado, "Tornado chart", ("swing",), ("base", "sides")),
    "histogram": Shape(build_histogram, "Histogram", ("series", "reference"), ("bins",)),
    "flow": Shape(build_flows, "Flow diagram", ("flow",)),
}
