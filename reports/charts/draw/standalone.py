"""Charts as SVG files of their own, outside a report."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from html import escape
from textwrap import wrap

from ruletrace.graph.values.units import PURE
from ruletrace.reports.charts.draw.bars import paint_tornado
from ruletrace.reports.charts.draw.canvas import Canvas, draw
from ruletrace.reports.charts.draw.plot import Plot, Point, Trace
from ruletrace.reports.text.number_formats import automatic_format

_TITLE_WIDTH = 70


def tornado_svg(
    title: str,
    swings: Sequence[tuple[str, float, float]],
    base: float,
    axis_title: str = "",
    sides: tuple[str, str] = ("Lower", "Higher"),
) -> str:
    """Each swing is a label and the results on its two sides. They are drawn widest first, about `base`."""
    format = automatic_format([base, *(value for swing in swings for value in swing[1:])], PURE)

    def point(value: float) -> Point:
        return Point("", 0, value, format.text(value))

    ordered = sorted(swings, key=lambda swing: min(*swing[1:], base) - max(*swing[1:], base))
    traces = [Trace("swing", label, [point(low), point(high)]) for label, low, high in ordered]
    traces.append(Trace("reference", f"Unchanged: {format.text(base)}", [point(base)], style="level"))

    def paint(canvas: Canvas, plot: Plot) -> None:
        paint_tornado(canvas, plot)
        # Matplotlib's own wrapping reads text between dollar signs as mathematics.
        lines = wrap(title, _TITLE_WIDTH)
        canvas.figure.suptitle("\n".join(lines), fontsize=10.5, weight="bold")
        canvas.resize(canvas.height + 11 + 13 * len(lines))

    plot = Plot(traces, replace(format, places=0), x_title=axis_title, horizontal=True, sides=sides)
    drawing = draw(paint, plot, title)
    words = "; ".join(f"{label}: {format.text(low)} to {format.text(high)}" for label, low, high in ordered)
    size = f' role="img" width="{drawing.width * 1.5:g}" height="{drawing.height * 1.5:g}"'
    opening = (
        f'<title>{escape(title)}</title><desc>{escape(words)}</desc><rect width="100%" height="100%" fill="#fff"/>'
    )
    return drawing.svg(size, opening) + "\n"
