"""The functions that a template may call. docs/report-templates.md describes each."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import prod
from typing import Any, TypeVar

from ruletrace.graph.limits import enforce
from ruletrace.graph.problems import Span, error, nearest
from ruletrace.reports.charts.builders import SHAPES, Request
from ruletrace.reports.charts.chart import PIECES, Chart, Piece
from ruletrace.reports.comparisons import Comparisons
from ruletrace.reports.coordinates import Coordinate, long_date
from ruletrace.reports.document import Cover, Display, Reference, RuleLink
from ruletrace.reports.figures import Figure, Shown, Variant
from ruletrace.reports.markup import Block, Element, Part, plain_text
from ruletrace.reports.rule_text import formula_lines
from ruletrace.reports.runs import Runs
from ruletrace.reports.tables import Line, Table, TableBuilder, line, note_lines
from ruletrace.reports.wording import as_figure

P = TypeVar("P", bound=Part)
_CHART_OPTIONS = ("format", "x_title", "y_title")


@dataclass(eq=False)
class Generated(Block):
    """Where a generated appendix is to go, once the rest of the report is known."""

    kind: str
    names: tuple[str, ...] = ()
    place: Span | None = None


@dataclass(frozen=True)
class RunFacts:
    scenario: str | None
    scenario_title: str
    law_as_of: str | None
    paths: int | None
    seed: int | None
    changed: bool

    template_attributes = frozenset({"scenario", "scenario_title", "law_as_of", "paths", "seed", "changed"})


class Vocabulary:
    """One pass through a template. `place` says where in it the call now running was written."""

    def __init__(self, runs: Runs, comparisons: Comparisons, place: Callable[[], Span | None]) -> None:
        self.runs = runs
        self.stash = runs.stash
        self.comparisons = comparisons
        self.place = place
        self.front = Cover(runs.pack.title or runs.pack.name)
        self._blocks = self._cells = 0

    def words(self) -> dict[str, object]:
        own: list[Callable[..., object]] = [self.cover, self.ref, self.formula, self.cite, self.rule, self.labels]
        own += [self.has, self.scenario_title, self.table, self.row, self.column, self.heading]
        own += [self.reconciliation, self.reproduced, self.registers]
        return {
            **{function.__name__: function for function in own},
            **{name: partial(self._piece, make) for name, make in PIECES.items()},
            **{name if name == "histogram" else f"{name}_chart": partial(self.chart, name) for name in SHAPES},
            "run": self._facts(),
        }

    def _facts(self) -> RunFacts:
        program, paths = self.runs.program, self.runs.paths
        return RunFacts(
            scenario=self.runs.scenario,
            scenario_title=self.runs.scenario_title(None),
            law_as_of=long_date(program.law_as_of) if program.law_as_of else None,
            paths=len(paths) if paths else None,
            seed=program.seed if paths else None,
            changed=self.runs.changed,
        )

    def cover(self, title: object, subtitle: object = "", reproduces: object = "") -> str:
        texts = [plain_text(self.stash.inline(text)) for text in (title, subtitle, reproduces)]
        self.front = Cover(texts[0], texts[1], texts[2])
        return ""

    def ref(self, id: object) -> str:
        return self.stash.token(Reference(str(id), self.place()))

    def formula(self, rule: object) -> str:
        sheet = as_figure(rule, "formula").sheet
        lines = formula_lines(self.runs.body_of(sheet.name, sheet.variant))
        if not lines:
            raise error("E308", f"`{sheet.name}` has no formula to show")
        return self.stash.token(Display(RuleLink(sheet.name, sheet.title), lines, self.cite(rule), self.place()))

    def cite(self, rule: object) -> str:
        source = self.runs.rules[as_figure(rule, "cite").sheet.name].source
        return source.cite if source else ""

    def rule(self, name: object) -> Figure:
        return self.runs.figure(str(name.label if isinstance(name, Coordinate) else name), Variant())

    def labels(self, dimension: object) -> list[Coordinate]:
        found = self.runs.dimensions.get(str(dimension))
        if found is None:
            hint = nearest(str(dimension), self.runs.dimensions)
            raise error("E302", f"there is no dimension `{dimension}`", hint=hint)
        enforce("report_cells", len(found), None)
        return [Coordinate(found, position) for position in range(len(found))]

    def has(self, name: object) -> bool:
        return str(name) in self.runs.rules or str(name) in self.runs.dimensions

    def scenario_title(self, name: object) -> str:
        return self.runs.scenario_title(str(name.label if isinstance(name, Coordinate) else name))

    def reconciliation(self, *names: str) -> str:
        self.comparisons.select(names)
        return self.stash.token(Generated("reconciliation", names, self.place()))

    def reproduced(self, name: str) -> bool:
        return self.comparisons.reproduced(name)

    def registers(self) -> str:
        return self.stash.token(Generated("registers", (), self.place()))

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
        plot, data, described = shape.build(Request(self.stash, pieces, **options))
        text = " ".join(filter(None, (f"{shape.noun}.", plain_text(self.stash.inline(alt)).strip(), described)))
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
