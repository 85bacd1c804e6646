"""A dimension whose coordinates are the distinct values of an input, such as the households in a file of people."""

from __future__ import annotations

from dataclasses import dataclass, field
from fractions import Fraction

from ruletrace.graph.support.diagnostics import Span
from ruletrace.graph.values.calendars import Calendar
from ruletrace.graph.values.dimensions import Dimension, Label

# Beyond this, a float cannot tell neighbouring whole numbers apart, so two references could be taken for one.
LARGEST_KEY = 2.0**53
# The one coordinate of groups for which nothing gives a value.
UNNAMED = "(unnamed)"


@dataclass(frozen=True)
class LoneRecord(Dimension):
    """The dimension `record` of a run that has no records. Its one record is in a group by itself."""


@dataclass(frozen=True)
class Groups(Dimension):
    """`of` names the input. `kind` follows that input's type, and the coordinates need not be in order."""

    of: str = ""
    of_span: Span | None = field(default=None, compare=False)
    is_boolean: bool = False
    is_unnamed: bool = False
    # For an input that is a period. It is not `calendar`, because groups are never time.
    periods: Calendar | None = None

    def label(self, position: int) -> Label:
        if self.is_unnamed:
            return UNNAMED
        if self.is_boolean:
            return "true" if self.points[position] else "false"
        if self.periods:
            return self.periods.label(int(self.points[position]))
        return super().label(position)

    def point(self, text: str) -> Fraction:
        return Fraction(self.periods.parse(text)) if self.periods else super().point(text)

    def position(self, label: Label) -> int | None:
        if self.is_unnamed or self.is_boolean:
            return self.labels.index(text) if (text := str(label).lower()) in self.labels else None
        return super().position(label)

    def describe(self) -> str:
        if len(self) <= 24:
            return ", ".join(map(str, self.labels))
        return f"the {len(self):,} values of `{self.of}` in the records"
