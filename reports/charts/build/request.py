"""What a template asks of a chart, and what a builder gives back."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ruletrace.reports.charts.build.gathering import (
    Scale,
    label_text,
)
from ruletrace.reports.charts.chart import Piece, colour_named
from ruletrace.reports.charts.draw.plot import Plot, Trace
from ruletrace.reports.document.tables import Table
from ruletrace.reports.text.markup import Stash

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
        plot = Plot(traces, scale.format, zero=bool(self.zero))
        plot.stacked, plot.horizontal = bool(self.stacked), bool(self.horizontal)
        plot.x_title = x_title if self.x_title is None else self.stash.plain(self.x_title)
        plot.y_title = scale.title if self.y_title is None else self.stash.plain(self.y_title)
        for trace, colour in zip(plot.of("series"), self.colours, strict=False):
            trace.colour = trace.colour or colour_named(colour)
        return plot

    def constant(self, piece: Piece, scale: Scale) -> Trace:
        point = scale.point(piece.figures[0], "", 0)
        return Trace("reference", self.label(piece), [point], style="level", colour=piece.colour)
