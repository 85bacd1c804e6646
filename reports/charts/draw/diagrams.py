"""Drawing the parts of a whole, and flows between parties."""

from __future__ import annotations

import math
import textwrap
from itertools import groupby

from matplotlib.patches import FancyArrowPatch, Rectangle, Wedge

from ruletrace.reports.charts.draw.canvas import GRID, LINE, RULE, Canvas
from ruletrace.reports.charts.draw.plot import COLOURS, SEQUENCE, Plot

_HATCHES = ("", "////", "....", "xxxx")


def paint_breakdown(canvas: Canvas, plot: Plot) -> None:
    """A ring, and a key in the ring's order that gives each value. On a phone the key is beneath."""
    points = plot.traces[0].points
    names = [textwrap.wrap(point.name, 34 if canvas.is_narrow else 38) or [""] for point in points]
    depth = sum(LINE * len(lines) + 7 for lines in names)
    total, angle = sum(point.y for point in points) or 1, 90.0
    if canvas.is_narrow:
        height = 200 + depth
        centre, left, top = (canvas.width / 2, height - 96), 6.0, depth
    else:
        height = max(200.0, depth + 10)
        centre, left, top = (110.0, height / 2), 236.0, (height + depth) / 2
    _blank(canvas, height)
    for number, (point, lines) in enumerate(zip(points, names, strict=True)):
        colour, hatch = SEQUENCE[number % len(SEQUENCE)], _HATCHES[number // len(SEQUENCE) % len(_HATCHES)]
        sweep = 360 * point.y / total
        if sweep:
            wedge = Wedge(centre, 92, angle - sweep, angle, width=42, facecolor=colour, edgecolor="white", hatch=hatch)
            canvas.axes.add_artist(wedge)
            middle = math.radians(angle - sweep / 2)
            x, y, reach = centre[0] + 71 * math.cos(middle), centre[1] + 71 * math.sin(middle), min(16, sweep / 2)
            canvas.target(point, "", (x - reach, y - reach, x + reach, y + reach))
        angle -= sweep
        row = LINE * len(lines) + 7
        y, top = top - row / 2, top - row
        canvas.axes.add_artist(Rectangle((left, y - 5), 10, 10, facecolor=colour, edgecolor="white", hatch=hatch))
        canvas.write(lines, (left + 17, y), (0, 0), ha="left", in_layout=False)
        canvas.write([point.text], (canvas.width - 16, y), (0, 0), ha="right", in_layout=False)
        canvas.target(point, "", (left - 4, top, canvas.width - 12, top + row))


def paint_flows(canvas: Canvas, plot: Plot) -> None:
    """A column for each party, and an arrow on a row of its own for each flow, so that none can cross."""
    parties = list(dict.fromkeys(party for trace in plot.traces for party in trace.ends))
    flows = sorted(plot.traces, key=lambda trace: sorted(map(parties.index, trace.ends)))
    pitch = canvas.width / len(parties)
    places = {party: pitch * (number + 0.5) for number, party in enumerate(parties)}
    spans = [max(abs(places[trace.ends[0]] - places[trace.ends[1]]), pitch) for trace in flows]
    captions = [
        textwrap.wrap(f"{trace.label}: {trace.points[0].text}".removeprefix(": "), max(8, int((span - 14) / 4.5)))
        for trace, span in zip(flows, spans, strict=True)
    ]
    pairs = len(list(groupby(frozenset(trace.ends) for trace in flows)))
    height = 50 + sum(LINE * len(lines) + 14 for lines in captions) + 6 * pairs
    _blank(canvas, height)
    for party, x in places.items():
        canvas.axes.plot([x, x], [2, height - 32], color=GRID, linewidth=5, solid_capstyle="butt", zorder=1)
        box = min(pitch - 8, 130)
        canvas.axes.add_artist(Rectangle((x - box / 2, height - 32), box, 30, facecolor=COLOURS["blue"]))
        lines = textwrap.wrap(party, max(4, int(box / 6)))
        canvas.write(lines, (x, height - 17), (0, 0), ha="center", color="white", weight="bold", in_layout=False)
    largest = max(abs(trace.points[0].y) for trace in flows) or 1
    y, pair = height - 32.0, frozenset[str]()
    for trace, lines in zip(flows, captions, strict=True):
        point = trace.points[0]
        y -= LINE * len(lines) + 14 + (6 if frozenset(trace.ends) != pair else 0)
        pair = frozenset(trace.ends)
        start, end = (places[party] for party in trace.ends)
        weight = 0.7 + 4.3 * abs(point.y) / largest
        shape = f"simple,tail_width={weight:.2f},head_width={weight + 5:.2f},head_length=8"
        colour = trace.colour or (COLOURS["blue"] if point.y else RULE)
        canvas.axes.add_artist(FancyArrowPatch((start, y), (end, y), arrowstyle=shape, color=colour, linewidth=0))
        behind = {"facecolor": "white", "linewidth": 0, "pad": 0.5}
        lift = (0, 4 + LINE * len(lines) / 2)
        canvas.write(lines, ((start + end) / 2, y), lift, ha="center", fontsize=8, bbox=behind, in_layout=False)
        canvas.target(point, trace.label, (start, y - 4, end, y + 4 + LINE * len(lines)))


def _blank(canvas: Canvas, height: float) -> None:
    """One data unit to the point, over the whole drawing."""
    canvas.resize(height)
    canvas.axes.set_position((0, 0, 1, 1))
    canvas.axes.set(xlim=(0, canvas.width), ylim=(0, height))
    canvas.axes.set_axis_off()
