"""A rule's cells as a template sees them: they can be chosen, compared and shown, but not calculated with."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from datetime import date
from typing import NoReturn

import numpy as np
from jinja2 import Undefined

from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import RuleError, error
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.values.cells import CLEAN, FAULT, NOT_APPLICABLE, Cells
from ruletrace.graph.values.scalars import PERIODS, parse_date, period_label
from ruletrace.graph.wording.titles import long_date
from ruletrace.reports.figures.selection import Selection
from ruletrace.reports.figures.sheet import Variant
from ruletrace.reports.text.coordinates import Coordinate, position_on
from ruletrace.reports.text.number_formats import DASH, Format, automatic_format, parse_format


def refuse_calculation(*_: object, **__: object) -> NoReturn:
    raise error(
        "E303",
        "a template cannot calculate with a figure, because the result would have no trail",
        hint="write a rule for the result, and show that",
    )


@dataclass(frozen=True, eq=False, repr=False)
class Figure(Selection):
    """A selection with its values."""

    template_attributes = frozenset(
        {"at", "between", "every", "under", "on", "with_clauses", "sweep", "first", "last", "highest", "lowest"}
        | {"label", "title", "dims", "exists", "projected", "source", "where_true", "where_false"}
    )

    def at(self, /, **labels: object) -> Figure:
        figure = self
        for name, label in labels.items():
            dimension = self.axis(name)
            label = label.value if isinstance(label, Figure) else label
            if isinstance(label, list | tuple | range):
                figure = figure._choose(dimension.name, tuple(position_on(dimension, one) for one in label))
            else:
                figure = figure._choose(dimension.name, position_on(dimension, label))
        return figure

    def __getitem__(self, label: object) -> Figure:
        return self.at(**{self.axis().name: label})

    def under(self, scenario: object) -> Figure:
        name = str(scenario.label if isinstance(scenario, Coordinate) else scenario)
        return self._varied(self.sheet.variant._replace(scenario=self.sheet.runs.scope.scenario(name)))

    def with_clauses(self, count: object) -> Figure:
        """Under the first clauses of the bills alone. With none, it is the law as it stands."""
        count = count.label if isinstance(count, Coordinate) else count
        if not isinstance(count, int) or count < 0:
            raise error("E304", "`with_clauses` needs a number of clauses, from 0")
        return self._varied(self.sheet.variant._replace(clauses=count))

    def on(self, day: object) -> Figure:
        if isinstance(day, Figure) and day.exists and not self.sheet.runs.is_known(day.sheet):
            return self  # A rehearsal: the day itself is still to be worked out.
        try:
            chosen = parse_date(str(day.value if isinstance(day, Figure) else getattr(day, "label", day)))
        except ValueError as wrong:
            raise error("E304", str(wrong)) from None
        return self._varied(self.sheet.variant._replace(day=chosen.isoformat()))

    def sweep(self, /, **values: object) -> Figure:
        """A list is varied, and becomes a dimension. A single value is set at every point."""
        variant, scope = self.sheet.variant, self.sheet.runs.scope
        values = {scope.key(name): each for name, each in values.items()}
        if again := values.keys() & {*dict(variant.point), *dict(variant.swept)}:
            raise error("E304", f"`{min(again)}` is already swept")
        lists = {name: each for name, each in values.items() if isinstance(each, list | tuple | range)}
        enforce("report_runs", math.prod(map(len, lists.values())), None)
        if empty := [name for name, each in lists.items() if not each]:
            raise error("E304", f"`sweep` needs at least one value for `{empty[0]}`")
        swept = [(name, tuple(dict.fromkeys(map(_setting, each)))) for name, each in lists.items()]
        point = [(name, _setting(each)) for name, each in values.items() if name not in lists]
        return self._varied(variant._replace(point=(*variant.point, *point), swept=(*variant.swept, *swept)))

    @property
    def _in_its_run(self) -> Figure:
        """A cell of a sweep as a cell of the one run that gave it."""
        if not self.sheet.points:
            return self
        swept = dict(self.sheet.variant.swept)
        place = np.ravel_multi_index(self.index[: len(swept)], [len(values) for values in swept.values()])
        return Figure(self.sheet.points[place], {name: at for name, at in self.chosen.items() if name not in swept})

    def _fault(self) -> RuleError:
        return self.sheet.runs.fault(self._in_its_run.sheet, self._in_its_run.address)

    def _varied(self, variant: Variant) -> Figure:
        swept = {*dict(variant.point), *dict(variant.swept)}
        for name, word, given in (("scenario", "under", variant.scenario), (LAW_DATE, "on", variant.day)):
            if given and name in swept:
                raise error("E304", f"`{name}` is swept, so it cannot also be chosen with `{word}`")
        figure = self.sheet.runs.figure(self.sheet.name, variant)
        dimensions = {dimension.name: dimension for dimension in self.sheet.dimensions}
        for key, chosen in self.chosen.items():
            label = dimensions[key].label
            if key in figure.dims:
                figure = figure.at(**{key: label(chosen) if isinstance(chosen, int) else [label(p) for p in chosen]})
        return figure

    @property
    def projected(self) -> bool:
        return self.exists and self.sheet.runs.is_projected(self._in_its_run)

    @property
    def source(self) -> str:
        return self.sheet.runs.source_of(self._in_its_run) if self.exists else ""

    def __iter__(self) -> Iterator[Figure]:
        enforce("report_cells", self.count(self.axis()), None)
        return iter([self.pick(coordinate) for coordinate in self.coordinates(self.axis())])

    def __reversed__(self) -> Iterator[Figure]:
        return reversed(list(self))

    def __len__(self) -> int:
        return self.count(self.axis())

    def _one(self, choose: Callable[[list[Figure]], Figure], cells: list[Figure]) -> Figure:
        if not cells:
            raise error("E304", f"`{self.sheet.name}` has no cell to choose from here")
        return choose(cells)

    @property
    def first(self) -> Figure:
        return self._one(lambda cells: cells[0], list(self))

    @property
    def last(self) -> Figure:
        return self._one(lambda cells: cells[-1], list(self))

    @property
    def highest(self) -> Figure:
        return self._one(lambda cells: max(cells, key=lambda cell: cell.number), [c for c in self if c.exists])

    @property
    def lowest(self) -> Figure:
        return self._one(lambda cells: min(cells, key=lambda cell: cell.number), [c for c in self if c.exists])

    @property
    def where_true(self) -> list[Coordinate]:
        return [cell.label for cell in self if cell.exists and cell]

    @property
    def where_false(self) -> list[Coordinate]:
        return [cell.label for cell in self if cell.exists and not cell]

    @property
    def cells(self) -> Cells:
        return self.sheet.runs.cells(self.sheet)

    @property
    def exists(self) -> bool:
        state = self.cells.state(self.index)
        if state == FAULT:
            raise self._fault()
        return state == CLEAN

    @property
    def value(self) -> float | bool | str | None:
        """The cell's value: dates and tax years as their text, and `none` as None. A gap or a fault is raised."""
        cells, index = self.cells, self.index
        if cells.state(index) == NOT_APPLICABLE:
            return None
        if cells.state(index) != CLEAN:
            raise self._fault()
        number = float(cells.values[index])
        match cells.kind:
            case "boolean":
                return bool(number)
            case "label":
                return cells.labels[int(number)]
            case "date":
                return date.fromordinal(int(number)).isoformat()
            case period if period in PERIODS:
                return period_label(period, int(number))
        return number

    @property
    def number(self) -> float:
        if self.value is None or self.cells.kind == "label":
            what = "none" if self.value is None else "a label"
            raise error("E304", f"this needs a number, but `{self.sheet.name}` is {what} here", hint="test `.exists`")
        return float(self.cells.values[self.index])

    def numbers(self) -> list[float]:
        """Every value that exists among the chosen cells."""
        cells = self.cells
        picks = [np.atleast_1d(self.chosen.get(d.name, range(len(d)))).astype(int) for d in self.sheet.dimensions]
        values = np.atleast_1d(cells.values[np.ix_(*picks)])
        clean = values if cells.states is None else values[np.atleast_1d(cells.states[np.ix_(*picks)]) == CLEAN]
        return [float(value) for value in clean.flat]

    def automatic(self, with_unit: bool = True) -> Format:
        numbers = self.numbers()
        return automatic_format(numbers, self.sheet.unit, self.sheet.percent, with_unit).sparing_the_least(numbers)

    def shown(self, picture: str | Format | None = None) -> Shown:
        chosen = picture if picture is None or isinstance(picture, Format) else parse_format(picture)
        value, cell = self.value, self._in_its_run
        if isinstance(value, float):
            chosen = chosen or self.automatic()
            return Shown(cell, chosen.text(chosen.convert(value, self.sheet.unit)))
        if isinstance(value, bool):
            return Shown(cell, "Yes" if value else "No")
        if value is not None and self.cells.kind == "date":
            return Shown(cell, long_date(date.fromisoformat(value)))
        return Shown(cell, DASH if value is None else self.sheet.runs.label_title(value))

    def __str__(self) -> str:
        return str(self.shown())

    __repr__ = __str__

    def __bool__(self) -> bool:
        return bool(self.number)

    def order(self, other: object) -> int:
        """-1, 0 or 1 as this cell is below, equal to or above another, or a bare number in this rule's unit."""
        if isinstance(other, str):
            if self.cells.kind == "number":
                raise error("E304", f"`{self.sheet.name}` is a number, and cannot be compared with the text `{other}`")
            return (str(self.value) > other) - (str(self.value) < other)
        if isinstance(other, Figure):
            if not other.sheet.unit.suits(self.sheet.unit) or other.cells.kind != self.cells.kind:
                raise error("E304", f"`{self.sheet.name}` and `{other.sheet.name}` are not in comparable units")
            other = other.number * float(other.sheet.unit.scale / self.sheet.unit.scale)
        if not isinstance(other, int | float):
            raise error("E304", f"`{self.sheet.name}` can be compared only with a figure, a number or text")
        return 0 if math.isclose(self.number, other, rel_tol=1e-12) else 1 if self.number > other else -1

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Coordinate):
            return other == self.value
        if self.value is None or other is None:
            return self.value is None and other is None
        if self.cells.kind == "label" or isinstance(other, str):
            return self.value == (other.value if isinstance(other, Figure) else other)
        return self.order(other) == 0

    def __lt__(self, other: object) -> bool:
        return self.order(other) < 0

    def __le__(self, other: object) -> bool:
        return self.order(other) <= 0

    def __gt__(self, other: object) -> bool:
        return self.order(other) > 0

    def __ge__(self, other: object) -> bool:
        return self.order(other) >= 0

    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __pow__ = __rpow__ = refuse_calculation
    __truediv__ = __rtruediv__ = __floordiv__ = __rfloordiv__ = __mod__ = __rmod__ = refuse_calculation
    __neg__ = __pos__ = __abs__ = __round__ = __float__ = __int__ = refuse_calculation


def _setting(value: object) -> str:
    value = value.label if isinstance(value, Coordinate) else value
    if not isinstance(value, str | int | float):
        raise error("E304", "`sweep` takes numbers, and values or formulas in quotes", hint='write "20%", as for --set')
    return str(value).lower() if isinstance(value, bool) else str(value)


@dataclass(frozen=True, eq=False, repr=False)
class Shown:
    """A cell, with the text that stands for it on the page."""

    figure: Figure
    text: str

    template_attributes = frozenset[str]()

    def __str__(self) -> str:
        return self.figure.sheet.runs.stash.token(self)

    __repr__ = __str__


def as_figure(value: object, needed_by: str) -> Figure:
    if isinstance(value, Shown):
        return value.figure
    if not isinstance(value, Figure):
        found = "a function" if callable(value) and not isinstance(value, Undefined) else f"`{value}`"
        raise error("E304", f"`{needed_by}` needs a rule or one of its cells, not {found}")
    return value
