"""Dimensions: the named axes along which a rule's cells lie."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from fractions import Fraction
from functools import cached_property
from typing import Literal

from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.values.calendars import CALENDARS, Calendar
from ruletrace.graph.values.scalars import parse_date, parse_number
from ruletrace.graph.values.units import PURE, Unit

DimensionKind = Literal[
    "tax_year", "calendar_year", "fiscal_year", "quarter", "month", "numbers", "dates", "labels", "paths", "records"
]
Label = str | int | float
RECORD = "record"
# Of one array. NumPy allows 64, but some of its functions only 32.
MOST_DIMENSIONS = 30
# How the name starts of a hidden dimension whose coordinates are the stretches of an average over days.
LAW_FROM = "law from "


@dataclass(frozen=True)
class Dimension:
    """`points` holds the coordinates as numbers (dates as ordinals), and `names` those that are labels."""

    name: str
    kind: DimensionKind
    points: Sequence[int | Fraction] = ()
    names: tuple[str, ...] = ()
    unit: Unit = PURE
    seed: int = 0
    title: str = field(default="", compare=False)
    titles: Mapping[str, str] = field(default_factory=dict, compare=False)
    span: Span | None = field(default=None, compare=False)
    # For a hidden twin, which lowering makes so that other cells can be read: the dimension that it stands for.
    hides: str = ""
    # Whether its numbers are those of the clauses of the run's bills.
    of_clauses: bool = False
    # Of periods. Only a fiscal year's need be given.
    calendar: Calendar | None = None
    # For periods in a run whose time is another, longer one.
    is_beside_time: bool = field(default=False, compare=False)

    def __post_init__(self) -> None:
        if self.kind in CALENDARS:
            object.__setattr__(self, "calendar", CALENDARS[self.kind])

    def __len__(self) -> int:
        return len(self.names or self.points)

    @property
    def declared_name(self) -> str:
        return self.hides or self.name

    @property
    def bare_name(self) -> str:
        """Without its pack's name, which it has if another pack's dimension is named alike."""
        return self.name.rpartition(".")[2]

    @property
    def is_time(self) -> bool:
        return self.calendar is not None and not self.is_beside_time

    def label(self, position: int) -> Label:
        """A coordinate as users see it: `"2023-24"`, `65` or `"male"`."""
        if self.kind == "labels":
            return self.names[position]
        point = self.points[position]
        if self.calendar:
            return self.calendar.label(int(point))
        if self.kind == "dates":
            return date.fromordinal(int(point)).isoformat()
        return int(point) if point == int(point) else float(point)

    @property
    def labels(self) -> list[Label]:
        return [self.label(position) for position in range(len(self))]

    def point(self, text: str) -> Fraction:
        """The number that a coordinate's text stands for, on this dimension or beyond it. Raises ValueError."""
        if self.kind == "dates":
            return Fraction(parse_date(text).toordinal())
        if self.calendar and self.calendar.kind != "number":
            return Fraction(self.calendar.parse(text))
        return parse_number(text)

    def position(self, label: Label) -> int | None:
        """Where a label lies, or None if it is not on this dimension."""
        if self.kind == "labels":
            return self._positions.get(str(label))
        try:
            return self.position_of_point(self.point(str(label)))
        except ValueError:
            return None

    def position_of_point(self, point: int | Fraction) -> int | None:
        if isinstance(self.points, range):
            return self.points.index(int(point)) if point == int(point) and int(point) in self.points else None
        return self._positions.get(point)

    @cached_property
    def _positions(self) -> dict[object, int]:
        return {coordinate: position for position, coordinate in enumerate(self.names or self.points)}

    def period(self, position: int) -> tuple[date, date]:
        """The first and last day of one period."""
        assert self.calendar is not None
        return self.calendar.start(int(self.points[position])), self.calendar.end(int(self.points[position]))

    def describe(self) -> str:
        if self.kind == "labels" and len(self) <= 24:
            return ", ".join(self.names)
        return f"{self.label(0)} to {self.label(len(self) - 1)}" if len(self) else "empty"


def time_of(dimensions: Mapping[str, Dimension]) -> Dimension | None:
    return next((dimension for dimension in dimensions.values() if dimension.is_time), None)


def with_time_chosen(dimensions: Mapping[str, Dimension]) -> dict[str, Dimension]:
    """The longest periods are time, by which dated law is read. Any others lie beside it."""
    longest = max((each.calendar.months for each in dimensions.values() if each.calendar), default=0)
    return {
        name: replace(each, is_beside_time=each.calendar.months < longest) if each.calendar else each
        for name, each in dimensions.items()
    }
