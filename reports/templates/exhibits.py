"""The words with which a template makes tables and charts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from functools import partial
from math import prod
from typing import Any, TypeVar

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Span, error, nearest
from ruletrace.reports.charts.build.gathering import check_size
from ruletrace.reports.charts.build.request import Request
from ruletrace.reports.charts.chart import PIECES, Chart, Piece
from ruletrace.reports.charts.shapes import SHAPES
from ruletrace.reports.document.tables import Line, Table, TableBuilder, line, note_lines
from ruletrace.reports.figures import Figure, Shown, as_figure
from ruletrace.reports.figures.runs import Runs
from ruletrace.reports.text.markup import Element, Part

P = TypeVar("P", bound=Part)
_CHART_OPTIONS = ("format", "x_title", "y_title")


class Exhibits:
    """The tables and charts of one pass through a template, counted against the limits."""

    def __init__(self, runs: Runs, place: Callable[[], Span | None]) -> None:
        self.runs = runs
        self.stash = runs.stash
        self.place = place
        self._blocks = self._cells = 0

    def words(self) -> dict[str, object]:
        return {
            **{function.__name__: function for function in (self.table, self.row, self.column, self.heading)},
            **{name: partial(self._piece, make) for name, make in PIECES.items()},
            **{name if name == "histogram" else f"{name}_chart": partial(self.chart, name) for name in SHAPES},
        }

    def row(
        self, *values: object, format: str | None = None, style: str = "", indent: int = 0, note: object = None
    ) -> str:
        return self.stash.token(line("row", values, format, style, indent, note))

    def column(self, *values: object, format: str | None = None, note: object = None) -> str:
        return self.stash.token(line("column", values, format, "", 0, note))

    def heading(self, text: object, note: object = None) -> str:
        return self.stash.token(Line("heading", text, note=note))

    def table(
        self,
        title: object,
        *rules: object,
        id: str = "",
        format: str | None = None,
        corner: object = None,
        note: object = None,
        headings: Sequence[object] | None = None,
        across: str | None = None,
        down: str | None = None,
        caller: Callable[[], str] | None = None,
    ) -> str:
        lines = [Line("column" if down else "row", None, [as_figure(rule, "table")]) for rule in rules]
        lines += self._parts(caller, Line, "a table holds `row`, `column` and `heading`")
        if self._waits_for(value for one in lines for value in one.values):
            return ""
        table = Table(self._title(title), str(id), place=self.place(), notes=note_lines(note, self.stash))
        builder = TableBuilder(self.stash, format, across or down)
        return self.stash.token(builder.build(table, lines, headings, corner))

    def _piece(self, make: Callable[..., Piece], *arguments: object, **options: object) -> str:
        return self.stash.token(make(*arguments, **options))

    def chart(
        self,
        kind: str,
        /,
        title: object,
        *rules: object,
        id: str = "",
        note: object = None,
        alt: object = "",
        caller: Callable[[], str] | None = None,
        **options: Any,
    ) -> str:
        shape = SHAPES[kind]
        for option in options.keys() - {*_CHART_OPTIONS, *shape.options}:
            hint = nearest(option, (*_CHART_OPTIONS, *shape.options, "id", "note", "alt"))
            raise error("E308", f"a {shape.noun.lower()} has no option `{option}`", hint=hint)
        holds = f"a {shape.noun.lower()} holds {' and '.join(f'`{role}`' for role in shape.roles)}"
        pieces = [Piece("series", None, [as_figure(rule, "a chart")]) for rule in rules]
        pieces += self._parts(caller, Piece, holds)
        if "item" in shape.roles:
            pieces = [replace(p, role="item") if p.role == "series" and not p.figures[0].free else p for p in pieces]
        if not pieces or any(piece.role not in shape.roles for piece in pieces):
            raise error("E308", holds + (", and this has none" if not pieces else ", and nothing else"))
        if self._waits_for([options.get("base"), *(f for p in pieces for f in (*p.figures, p.x, *p.ends))], kind):
            return ""
        if kind != "histogram":
            check_size(pieces)
        plot, data, described = shape.build(Request(self.stash, pieces, **options))
        text = " ".join(filter(None, (f"{shape.noun}.", self.stash.plain(alt), described)))
        chart = Chart(self._title(title), str(id), place=self.place(), shape=kind, plot=plot, data=data, alt=text)
        chart.notes = note_lines(note, self.stash)
        return self.stash.token(chart)

    def _title(self, title: object) -> Element:
        if isinstance(title, Figure):
            raise error("E308", "a table or chart takes its title first")
        return self.stash.inline(title)

    def _parts(self, caller: Callable[[], str] | None, kind: type[P], holds: str) -> list[P]:
        pieces = self.stash.split(caller()) if caller else []
        parts = [piece for piece in pieces if not (isinstance(piece, str) and piece.isspace())]
        if stray := [part for part in parts if not isinstance(part, kind)]:
            found = f"the text `{stray[0].strip()[:30]}`" if isinstance(stray[0], str) else "anything else"
            raise error("E308", f"{holds}, not {found}")
        return [part for part in parts if isinstance(part, kind)]

    def _waits_for(self, values: Iterable[object], kind: str = "table") -> bool:
        """Asks for the figures' values, and says whether this pass is only a rehearsal."""
        for value in values:
            if isinstance(value, Figure | Shown):
                figure = as_figure(value, "")
                self.runs.cells(figure.sheet)
                self._cells += 1 if kind == "histogram" else prod(map(figure.count, figure.free))
        self._blocks += 1
        enforce("report_blocks", self._blocks, None)
        enforce("report_cells", self._cells, None)
        return self.runs.rehearsing
