"""A dimension's labels as a template sees them."""

from __future__ import annotations

from dataclasses import dataclass
from datetime import date

from ruletrace.graph.support.diagnostics import error, nearest
from ruletrace.graph.values.dimensions import Dimension, Label
from ruletrace.graph.wording.titles import long_date


@dataclass(frozen=True, eq=False, repr=False)
class Coordinate:
    """A dimension's label. It prints as its title, and equals its label."""

    dimension: Dimension
    position: int

    template_attributes = frozenset({"label", "title"})

    @property
    def label(self) -> Label:
        return self.dimension.label(self.position)

    @property
    def title(self) -> str:
        label = str(self.label)
        if calendar := self.dimension.calendar:
            return calendar.title(int(self.dimension.points[self.position]))
        if self.dimension.kind == "dates":
            return long_date(date.fromisoformat(label))
        if self.dimension.kind == "labels":
            return self.dimension.titles.get(label) or label.replace("_", " ")
        return self.dimension.titles[label] if self.dimension.of_clauses else label

    @property
    def phrase(self) -> str:
        """The title, with its dimension's name if it would otherwise be a bare number."""
        is_bare = self.dimension.kind in ("numbers", "paths", "records") and not self.dimension.of_clauses
        return f"{self.dimension.name.replace('_', ' ')} {self.title}" if is_bare else self.title

    def __str__(self) -> str:
        return self.title

    __repr__ = __str__

    def __eq__(self, other: object) -> bool:
        return str(self.label) == str(other.label if isinstance(other, Coordinate) else other)

    def __hash__(self) -> int:
        return hash(self.label)

    def _beyond(self, other: object) -> int:
        return self.position - position_on(self.dimension, other)

    def __lt__(self, other: object) -> bool:
        return self._beyond(other) < 0

    def __le__(self, other: object) -> bool:
        return self._beyond(other) <= 0

    def __gt__(self, other: object) -> bool:
        return self._beyond(other) > 0

    def __ge__(self, other: object) -> bool:
        return self._beyond(other) >= 0


def position_on(dimension: Dimension, label: object) -> int:
    text = str(label.label if isinstance(label, Coordinate) else label)
    position = dimension.position(text)
    if position is None:
        hint = nearest(text, dimension.names) if dimension.names else f"it runs from {dimension.describe()}"
        raise error("E304", f"`{text}` is not a label of `{dimension.name}`", hint=hint)
    return position
