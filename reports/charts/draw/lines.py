"""Drawing lines, bands and stacked areas."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence

from ruletrace.reports.charts.draw.canvas import INK, RULE, Canvas
from ruletrace.reports.charts.draw.plot import SEQUENCE, Plot, Point, Trace

# Lines differ in marker or dash as well as colour, so that they survive a black-and-white print.
_MARKERS = "osD^vPX*"
_DASHES = ((), (6, 1.2), (1.2, 1.2), (5, 1.2, 1.2, 1.2), (3, 1.2), (8, 1.2, 1.2, 1.2, 1.2, 1.2))
_REFERENCE_DASHES = ((4, 2.5), (1, 2), (7, 2, 1, 2))
_MOST_MARKERS = 26


def colour_of(trace: Trace, number: int) -> str:
    return trace.colour or SEQUENCE[number % len(SEQUENCE)]


def paint_lines(canvas: Canvas, plot: Plot) -> None:
    series = plot.of("series")
    for number, trace in enumerate(series):
        paint_line(canvas, plot, trace, number)
    bands = plot.of("band")
    for number, band in enumerate(bands):
        strength = 0.16 + 0.3 * number / len(bands)
        colour = band.colour or (colour_of(series[number], number) if 1 < len(series) == len(bands) else "")
        xs, lows = _with_gaps(plot, band.points)
        highs = _with_gaps(plot, band.upper)[1]
        shade = (colour, 0.18) if colour else _tint("#2073bc", strength)
        canvas.key(canvas.axes.fill_between(xs, lows, highs, color=shade, linewidth=0), band.label)
        for point in (*band.points, *band.upper):
            canvas.target(point, band.label)
    paint_references(canvas, plot)
    _frame(canvas, plot)


def paint_line(canvas: Canvas, plot: Plot, trace: Trace, number: int, colour: str = "") -> None:
    xs, ys = _with_gaps(plot, trace.points)
    alone = trace.style == "points" or len(trace.points) == 1
    marked = alone or len(xs) <= _MOST_MARKERS or any(map(math.isnan, ys[1:-1]))
    dashes = (3, 2) if trace.style == "dashed" else () if marked else _DASHES[number % len(_DASHES)]
    (line,) = canvas.axes.plot(
        xs,
        ys,
        color=colour or colour_of(trace, number),
        linewidth=1.8,
        linestyle="none" if alone else (0, dashes) if dashes else "-",
        marker=_MARKERS[number % len(_MARKERS)] if marked else "",
        markersize=6.5 if alone else 4 if len(xs) <= _MOST_MARKERS else 2,
        fillstyle="none" if alone else "full",
        markeredgewidth=1.4 if alone else 1,
        zorder=3,
        clip_on=False,
        in_layout=False,
    )
    if len(plot.traces) > 1:
        canvas.key(line, trace.label)
    named = _to_name(plot) if trace.point_labels and trace.points else set()
    for place, point in enumerate(trace.points):
        canvas.target(point, trace.label)
        if id(point) in named:
            shift, side = ((-3, 8), "right") if _rises_at(trace.points, place) else ((3, 8), "left")
            canvas.write([point.name or trace.label], (point.x, point.y), shift, ha=side, fontsize=7.5)


def _to_name(plot: Plot) -> set[int]:
    """The ids of the points to label. Where lines run close, the highest of a name stands for the rest."""
    points = [point for trace in plot.of("series") if trace.point_labels for point in trace.points]
    xs, ys = [point.x for point in points], [point.y for point in points]
    across, down = (max(xs) - min(xs)) / 40, (max(ys) - min(ys)) / 10
    kept: set[int] = set()
    above: defaultdict[str, list[Point]] = defaultdict(list)
    for point in sorted(points, key=lambda point: -point.y):
        twins = above[point.name] if point.name else []
        if not any(abs(twin.x - point.x) <= across and twin.y - point.y <= down for twin in twins):
            kept.add(id(point))
        twins.append(point)
    return kept


def _rises_at(points: Sequence[Point], place: int) -> bool:
    before, after = points[max(0, place - 1)], points[min(place + 1, len(points) - 1)]
    return (after.y - before.y) * (after.x - before.x) >= 0


def paint_references(canvas: Canvas, plot: Plot, upright: bool = False) -> None:
    for number, trace in enumerate(plot.of("reference")):
        xs, ys = _with_gaps(plot, trace.points)
        if trace.style == "level":
            line = (canvas.axes.axvline if upright else canvas.axes.axhline)(trace.points[0].y)
        else:
            (line,) = canvas.axes.plot(*((ys, xs) if upright else (xs, ys)))
            for point in trace.points:
                canvas.target(point, trace.label, (point.y, point.x) * 2 if upright else None)
        dashes = _REFERENCE_DASHES[number % len(_REFERENCE_DASHES)]
        line.set(color=trace.colour or INK, linewidth=1.3, linestyle=(0, dashes), zorder=4)
        canvas.key(line, trace.label)


def paint_areas(canvas: Canvas, plot: Plot) -> None:
    floor: dict[float, float] = {}
    for number, trace in enumerate(plot.of("series")):
        xs, ys = _with_gaps(plot, trace.points)
        lows = [floor.get(x, 0.0) for x in xs]
        highs = [low + y for low, y in zip(lows, ys, strict=True)]
        colour = colour_of(trace, number)
        area = canvas.axes.fill_between(xs, lows, highs, facecolor=colour, edgecolor="white", linewidth=0.6)
        area.sticky_edges.y.append(0)
        canvas.key(area, trace.label)
        for point in trace.points:
            low = floor.get(point.x, 0.0)
            floor[point.x] = low + point.y
            canvas.target(point, trace.label, (point.x, low, point.x, low + point.y))
    paint_references(canvas, plot)
    canvas.axes.margins(0, 0.01)
    _frame(canvas, plot)


def _frame(canvas: Canvas, plot: Plot) -> None:
    low, high = canvas.axes.dataLim.intervaly
    if plot.zero and low >= 0 and high > 0:
        canvas.axes.set_ylim(0, high * 1.05)
    elif plot.zero or low < 0 < high:
        canvas.axes.axhline(0, color=RULE, linewidth=0.8)
    canvas.scale(canvas.axes.yaxis, plot.format, plot.y_title)
    canvas.x_axis(plot)


def _with_gaps(plot: Plot, points: Sequence[Point]) -> tuple[list[float], list[float]]:
    """A line breaks where a label has no value, rather than suggest one."""
    if not plot.ticks:
        return [point.x for point in points], [point.y for point in points]
    values = {point.x: point.y for point in points}
    return [x for x, _ in plot.ticks], [values.get(x, math.nan) for x, _ in plot.ticks]


def _tint(colour: str, strength: float) -> str:
    channels = (int(colour[start : start + 2], 16) for start in (1, 3, 5))
    return "#" + "".join(f"{round(255 - (255 - channel) * strength):02x}" for channel in channels)
