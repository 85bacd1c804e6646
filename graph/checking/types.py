"""What kind of value a formula gives, and in what unit."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Literal

from ruletrace.graph.values.calendars import CALENDAR_YEARS, TAX_YEARS, Calendar
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.values.scalars import Kind
from ruletrace.graph.values.units import PURE, Unit


@dataclass(frozen=True, slots=True)
class Type:
    """The kind `any` and the unit None suit everything: they stand for `none`, a refusal, zero or an unknown.

    `labels` is the closed list of labels, if there is one. `dimension` is set for a dimension's own coordinate.
    """

    kind: Kind | Literal["any"]
    unit: Unit | None = PURE
    labels: tuple[str, ...] | None = None
    dimension: Dimension | None = None
    # For a year, or a year that has been moved: the calendar that it comes from, if that is known.
    calendar: Calendar | None = None

    @property
    def is_numeric(self) -> bool:
        return self.kind in ("number", "tax_year", "any")

    @property
    def is_settled(self) -> bool:
        return self.kind != "any" and self.unit is not None

    def same_kind(self, other: Type) -> bool:
        if len({self.calendar, other.calendar} - {None, CALENDAR_YEARS}) > 1:
            return False
        return self.kind == other.kind or "any" in (self.kind, other.kind) or (self.is_numeric and other.is_numeric)

    def same_unit(self, other: Type) -> bool:
        return self.unit is None or other.unit is None or self.unit.suits(other.unit)

    def __str__(self) -> str:
        if self.calendar and self.calendar != CALENDAR_YEARS:
            return f"a {self.calendar}"
        if self.kind == "number":
            return str(self.unit) if self.unit and self.unit.powers else "a pure number"
        return {"boolean": "true or false", "tax_year": "a tax year", "any": "nothing"}.get(self.kind, f"a {self.kind}")


ANY = Type("any", None)
NUMBER = Type("number")
ANY_AMOUNT = Type("number", None)
BOOLEAN = Type("boolean")
DATE = Type("date")
LABEL = Type("label")
TAX_YEAR = Type("tax_year", calendar=TAX_YEARS)
CALENDAR_YEAR = Type("number", calendar=CALENDAR_YEARS)


@cache
def plain_type(kind: Kind) -> Type:
    return Type(kind)


def coordinate_type(dimension: Dimension) -> Type:
    if isinstance(dimension, Groups) and (dimension.is_boolean or dimension.kind == "labels"):
        # Its labels differ from one file of records to the next.
        return BOOLEAN if dimension.is_boolean else LABEL
    if isinstance(dimension, Groups) and dimension.periods:
        return plain_type(dimension.periods.kind)
    if dimension.kind == "labels":
        return Type("label", PURE, dimension.names, dimension)
    if calendar := dimension.calendar:
        return Type(calendar.kind, dimension.unit, None, dimension, calendar if calendar.is_yearly else None)
    return Type("date" if dimension.kind == "dates" else "number", dimension.unit, None, dimension)


def either(first: Type, second: Type) -> Type:
    """The type of a value that may be one or the other. The leftmost unit wins."""
    if "any" in (first.kind, second.kind):
        return second if first.kind == "any" else first
    closed = first.labels is not None and second.labels is not None
    labels = tuple(dict.fromkeys((*(first.labels or ()), *(second.labels or ())))) if closed else None
    calendars = {first.calendar, second.calendar} - {None}
    kind = first.kind if first.kind == second.kind else "number"
    return Type(kind, first.unit or second.unit, labels, calendar=calendars.pop() if len(calendars) == 1 else None)
