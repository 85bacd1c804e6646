"""A chart in a report, and the parts that a template gives it."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ruletrace.graph.support.diagnostics import error, nearest
from ruletrace.reports.charts.draw.plot import COLOURS, WIDTH, Drawing, Plot
from ruletrace.reports.document.parts import Captioned
from ruletrace.reports.document.tables import Table, split_label
from ruletrace.reports.figures import Figure, as_figure
from ruletrace.reports.text.markup import Element, Part

_STYLES = ("", "dashed", "points", "line")


@dataclass(eq=False, kw_only=True)
class Chart(Captioned):
    """`data` holds the chart's figures as a table, and `alt` says what it shows in words."""

    shape: str
    plot: Plot
    data: Table
    alt: str
    notes: list[Element] = field(default_factory=list)

    noun = "Chart"

    def contents(self) -> Iterator[object]:
        yield from (self.title, *self.notes, *self.data.contents())

    @cached_property
    def drawing(self) -> Drawing:
        return self.drawn(WIDTH)

    def drawn(self, width: float) -> Drawing:
        from ruletrace.reports.charts.draw import bars, canvas, diagrams, lines

        painters = {
            "line": lines.paint_lines,
            "fan": lines.paint_lines,
            "area": lines.paint_areas,
            "bar": bars.paint_bars,
            "waterfall": bars.paint_waterfall,
            "tornado": bars.paint_tornado,
            "histogram": bars.paint_histogram,
            "breakdown": diagrams.paint_breakdown,
            "flow": diagrams.paint_flows,
        }
        return canvas.draw(painters[self.shape], self.plot, f"{self.name} {width}", width)


@dataclass
class Piece(Part):
    """What `series`, `reference`, `step` and the rest give. `label` is None where the rule's title will do."""

    role: str
    label: object
    figures: list[Figure]
    style: str = ""
    colour: str = ""
    x: Figure | None = None
    point_labels: bool = False
    subtract: bool = False
    ends: tuple[object, object] = ("", "")


def colour_named(name: object) -> str:
    if name is not None and str(name) not in COLOURS:
        raise error("E308", f"`{name}` is not one of the report's colours", hint=nearest(str(name), COLOURS))
    return COLOURS.get(str(name), "")


def _piece(role: str, arguments: Sequence[object], count: int, colour: object = None) -> Piece:
    label, values = split_label(arguments, role)
    if len(values) != count:
        raise error("E308", f"`{role}` takes a label and {('one figure', 'two figures')[count - 1]}")
    return Piece(role, label, [as_figure(value, role) for value in values], colour=colour_named(colour))


def series(
    *arguments: object, style: str = "", colour: object = None, x: object = None, point_labels: bool = False
) -> Piece:
    if style not in _STYLES:
        raise error("E308", f"`{style}` is not a style of series", hint=nearest(str(style), _STYLES[1:]))
    piece = _piece("series", arguments, 1, colour)
    piece.style, piece.point_labels, piece.x = style, point_labels, None if x is None else as_figure(x, "x")
    return piece


def reference(*arguments: object, colour: object = None) -> Piece:
    return _piece("reference", arguments, 1, colour)


def band(*arguments: object, colour: object = None) -> Piece:
    return _piece("band", arguments, 2, colour)


def item(*arguments: object) -> Piece:
    return _piece("item", arguments, 1)


def level(*arguments: object) -> Piece:
    return _piece("level", arguments, 1)


def step(*arguments: object, subtract: bool = False) -> Piece:
    piece = _piece("step", arguments, 1)
    piece.subtract = subtract
    return piece


def swing(*arguments: object) -> Piece:
    return _piece("swing", arguments, 2)


def flow(payer: object, receiver: object, amount: object, label: object = None, colour: object = None) -> Piece:
    return Piece("flow", label, [as_figure(amount, "flow")], colour=colour_named(colour), ends=(payer, receiver))


PIECES: dict[str, Callable[..., Piece]] = {
    make.__name__: make for make in (series, reference, band, item, level, step, swing, flow)
}
