"""Charts as SVG, drawn by the reports' own painters."""

from __future__ import annotations

import threading
from datetime import date, timedelta
from fractions import Fraction

from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import Dated, Entry
from ruletrace.graph.syntax.tree import Constant
from ruletrace.graph.values.units import PURE
from ruletrace.reports.charts.draw.plot import COLOURS, Plot, Point, Trace
from ruletrace.reports.text.number_formats import automatic_format, unit_heading

# Matplotlib's settings are global.
DRAWING = threading.Lock()


def as_svg(plot: Plot) -> str:
    from ruletrace.reports.charts.draw.canvas import draw
    from ruletrace.reports.charts.draw.lines import paint_lines

    with DRAWING:
        drawing = draw(paint_lines, plot, "workbench")
    return drawing.svg(f' width="{drawing.width:g}" height="{drawing.height:g}" font-family="Arial, sans-serif"')


def entries_in_force(program: Program, name: str) -> list[Entry]:
    """Of two that start together, the later enacted."""
    body = program.world.layers(name)[0].body
    return list({entry.start: entry for entry in body.entries}.values()) if isinstance(body, Dated) else []


def timeline(program: Program, name: str) -> Plot | None:
    """The rule's dated figures as steps, if they are all plain numbers."""
    entries, unit = entries_in_force(program, name), program.type_of(name).unit or PURE
    if len(entries) < 2 or program.type_of(name).kind != "number":
        return None
    format = automatic_format([], unit, program.is_percentage(name), with_unit=False)
    last = min(entries[-1].start, date.max - timedelta(days=365)) + timedelta(days=365)
    runs: list[list[Point]] = [[]]
    for entry, end in zip(entries, [*(each.start for each in entries[1:]), last], strict=True):
        if entry.formula is None:
            runs.append([])
        elif isinstance(entry.formula, Constant) and isinstance(value := entry.formula.scalar.value, Fraction):
            runs[-1] += [Point("", day.toordinal(), format.convert(float(value), unit)) for day in (entry.start, end)]
        else:
            return None
    traces = [Trace("series", "", points, colour=COLOURS["blue"]) for points in runs if points]
    return Plot(traces, format, y_title=unit_heading(unit)) if traces else None
