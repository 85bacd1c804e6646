"""Drawing bars: grouped, stacked, waterfalls, tornadoes and histograms."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import replace

from matplotlib.patches import Patch, Rectangle

from ruletrace.reports.charts.draw.canvas import INK, RULE, Canvas
from ruletrace.reports.charts.draw.lines import paint_line, paint_references
from ruletrace.reports.charts.draw.plot import COLOURS, SEQUENCE, WIDTH, Plot, Point
from ruletrace.reports.text.number_formats import Format

# How many characters of values fit across upright bars.
_ROOM_FOR_VALUES = 70
_BEHIND_LINES = ("#8ec0e4", *(COLOURS[name] for name in ("orange", "green", "purple", "yellow", "grey")))


def paint_bars(canvas: Canvas, plot: Plot) -> None:
    bars = [trace for trace in plot.of("series") if not trace.style]
    side_by_side = 1 if plot.stacked else max(1, len(bars))
    width = 0.72 / side_by_side
    longest = max((len(point.text) for trace in bars for point in trace.points), default=0)
    fits = longest * len(plot.ticks) * side_by_side <= _ROOM_FOR_VALUES * (canvas.width - 50) / (WIDTH - 50)
    lines = [trace for trace in plot.of("series") if trace.style]
    labelled = not plot.stacked and not lines and (plot.horizontal or fits)
    # Dark lines must show against the bars that they cross.
    palette = _BEHIND_LINES if lines or plot.of("reference") else SEQUENCE
    ends: defaultdict[tuple[float, bool], float] = defaultdict(float)
    for number, trace in enumerate(bars):
        colour = trace.colour or palette[number % len(palette)]
        for point in trace.points:
            start = ends[point.x, point.y < 0]
            if plot.stacked:
                ends[point.x, point.y < 0] += point.y
            place = point.x + (0 if plot.stacked else (number - (side_by_side - 1) / 2) * width)
            _bar(canvas, plot, point, trace.label, (place, width), (start, start + point.y), colour)
            if labelled:
                _value(canvas, plot, point.text, place, point.y, point.y < 0)
        if len(plot.traces) > 1:
            canvas.key(Patch(color=colour), trace.label)
    for number, trace in enumerate(lines):
        paint_line(canvas, plot, trace, number, trace.colour or (COLOURS["blue"], COLOURS["red"], INK)[number % 3])
    paint_references(canvas, plot, upright=plot.horizontal)
    _frame(canvas, plot, side_by_side, room_for_labels=labelled)


def paint_waterfall(canvas: Canvas, plot: Plot) -> None:
    """On a phone it lies on its side, which leaves room for the names."""
    plot = replace(plot, horizontal=canvas.is_narrow)
    colours = {"Total": COLOURS["blue"], "Increase": COLOURS["sky"], "Decrease": COLOURS["orange"]}
    reached, heights, kinds = 0.0, [], set()
    for place, trace in enumerate(plot.traces):
        point = trace.points[0]
        start = 0.0 if trace.role == "level" else reached
        reached = start + point.y
        kind = "Total" if trace.role == "level" else "Decrease" if point.y < 0 else "Increase"
        _bar(canvas, plot, point, trace.label, (place, 0.66), (start, reached), colours[kind])
        _value(canvas, plot, point.text, place, reached, point.y < 0)
        if place + 1 < len(plot.traces):
            across, level = [place + 0.33, place + 0.67], [reached, reached]
            canvas.axes.plot(*((level, across) if plot.horizontal else (across, level)), color=RULE, linewidth=0.8)
        heights.append(reached)
        kinds.add(kind)
    for kind in filter(kinds.__contains__, colours):
        canvas.key(Patch(color=colours[kind]), kind)
    _frame(canvas, plot, room_for_labels=True)
    if not plot.zero and 0 < min(heights) < max(heights):
        spread = max(heights) - min(heights)
        set_limits, room = (canvas.axes.set_xlim, 0.6) if plot.horizontal else (canvas.axes.set_ylim, 0.15)
        set_limits(max(0.0, min(heights) - (0.25 + room) * spread), max(heights) + room * spread)


def paint_tornado(canvas: Canvas, plot: Plot) -> None:
    base = next((trace.points[0].y for trace in plot.of("reference")), 0.0)
    colours = (COLOURS["orange"], COLOURS["blue"])
    for place, swing in enumerate(plot.of("swing")):
        low, high = swing.points
        # Two bars on one side would hide each other.
        share_a_side = (low.y - base) * (high.y - base) >= 0
        for side, point in enumerate(swing.points):
            row = (place + (side - 0.5) * 0.42, 0.4) if share_a_side else (place, 0.62)
            _bar(canvas, plot, point, swing.label, row, (base, point.y), colours[side], from_axis=False)
            _value(canvas, plot, point.text, row[0], point.y, point.y < base)
    for colour, name in zip(colours, plot.sides, strict=True):
        canvas.key(Patch(color=colour), name)
    paint_references(canvas, plot, upright=True)
    if not plot.of("reference"):
        canvas.axes.axvline(0, color=RULE, linewidth=0.8)
    canvas.axes.margins(x=0.5 if canvas.is_narrow else 0.24)
    canvas.names_beside([swing.label for swing in plot.of("swing")])
    canvas.scale(canvas.axes.xaxis, plot.format, plot.x_title or plot.y_title)


def paint_histogram(canvas: Canvas, plot: Plot) -> None:
    (bins,) = plot.of("bins")
    for lower, upper in zip(bins.points, bins.upper, strict=True):
        across = ((lower.x + upper.x) / 2, upper.x - lower.x)
        _bar(canvas, plot, lower, "", across, (0, lower.y), _BEHIND_LINES[0])
    paint_references(canvas, plot, upright=True)
    canvas.axes.autoscale_view()
    canvas.scale(canvas.axes.xaxis, plot.format, plot.x_title, grid=False)
    canvas.scale(canvas.axes.yaxis, Format(), plot.y_title, whole=True)


def _bar(
    canvas: Canvas,
    plot: Plot,
    point: Point,
    label: str,
    across: tuple[float, float],
    along: tuple[float, float],
    colour: str,
    from_axis: bool = True,
) -> None:
    near, far = across[0] - across[1] / 2, across[0] + across[1] / 2
    x0, y0, x1, y1 = (along[0], near, along[1], far) if plot.horizontal else (near, along[0], far, along[1])
    bar = Rectangle((x0, y0), x1 - x0, y1 - y0, facecolor=colour, edgecolor="white", linewidth=0.4, in_layout=False)
    edges = bar.sticky_edges.x if plot.horizontal else bar.sticky_edges.y
    if from_axis and edges is not None:
        edges.append(0)
    # `add_patch` would trace the bar's outline to find its corners.
    canvas.axes.add_artist(bar)
    canvas.axes.update_datalim([(x0, y0), (x1, y1)])
    canvas.target(point, label, (x0, y0, x1, y1))


def _value(canvas: Canvas, plot: Plot, text: str, place: float, end: float, backward: bool) -> None:
    way = -1 if backward else 1
    if plot.horizontal:
        canvas.write([text], (end, place), (4 * way, 0), ha="right" if backward else "left", fontsize=8)
    else:
        canvas.write([text], (place, end), (0, 7 * way), ha="center", fontsize=8)


def _frame(canvas: Canvas, plot: Plot, side_by_side: int = 1, room_for_labels: bool = False) -> None:
    axes = canvas.axes
    axes.use_sticky_edges = all(point.y >= 0 for trace in plot.of("series") for point in trace.points)
    if plot.horizontal:
        axes.axvline(0, color=RULE, linewidth=0.8)
        axes.margins(x=(0.4 if canvas.is_narrow else 0.2) if room_for_labels else 0.05)
        canvas.names_beside([name for _, name in plot.ticks], side_by_side)
        canvas.scale(axes.xaxis, plot.format, plot.x_title or plot.y_title)
    else:
        axes.axhline(0, color=RULE, linewidth=0.8)
        axes.margins(y=0.1 if room_for_labels else 0.05)
        axes.set_xlim(-0.6, len(plot.ticks) - 0.4)
        canvas.scale(axes.yaxis, plot.format, plot.y_title)
        canvas.x_axis(plot)
