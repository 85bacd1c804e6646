"""Building the charts that have pieces of their own: waterfalls, tornadoes, histograms and flows."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ruletrace.graph.support.diagnostics import error
from ruletrace.reports.charts.build.gathering import (
    described,
    label_text,
    listing,
)
from ruletrace.reports.charts.build.request import Built, Request
from ruletrace.reports.charts.chart import Piece
from ruletrace.reports.charts.draw.plot import Point, Trace
from ruletrace.reports.figures import as_figure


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
    swings, sides = request.pieces, (request.stash.plain(request.sides[0]), request.stash.plain(request.sides[1]))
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
