"""Choosing among a rule's cells by their labels, which needs none of their values."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Self

from ruletrace.graph.support.diagnostics import error, nearest
from ruletrace.graph.values.cells import Index
from ruletrace.graph.values.dimensions import Dimension, Label
from ruletrace.reports.figures.sheet import Sheet
from ruletrace.reports.text.coordinates import Coordinate, position_on


@dataclass(frozen=True, eq=False, repr=False)
class Selection:
    """Some of a rule's cells. `chosen` holds a position for each fixed dimension and several for a narrowed one."""

    sheet: Sheet
    chosen: Mapping[str, int | tuple[int, ...]] = field(default_factory=dict)

    @property
    def title(self) -> str:
        return self.sheet.title

    @property
    def free(self) -> list[Dimension]:
        return [d for d in self.sheet.dimensions if not isinstance(self.chosen.get(d.name), int)]

    @property
    def dims(self) -> list[str]:
        return [dimension.name for dimension in self.free]

    def coordinates(self, dimension: Dimension) -> list[Coordinate]:
        narrowed = self.chosen.get(dimension.name)
        return [Coordinate(dimension, p) for p in (narrowed if isinstance(narrowed, tuple) else range(len(dimension)))]

    def count(self, dimension: Dimension) -> int:
        narrowed = self.chosen.get(dimension.name)
        return len(narrowed if isinstance(narrowed, tuple) else dimension)

    def pick(self, coordinate: Coordinate) -> Self:
        return self._choose(coordinate.dimension.name, coordinate.position)

    def _choose(self, name: str, positions: int | tuple[int, ...]) -> Self:
        others = {key: value for key, value in self.chosen.items() if key != name}
        return replace(self, chosen={**others, name: positions})

    def axis(self, name: str | None = None, prefer_time: bool = False) -> Dimension:
        """The dimension named, or else the only one left."""
        free = {dimension.name: dimension for dimension in self.free}
        if name is not None:
            # No figure has two dimensions of one bare name, so that is always enough.
            found = next((each for each in self.free if each.bare_name == str(name).rpartition(".")[2]), None)
            if found is None or ("." in found.name and "." in name and name != found.name):
                hint = nearest(str(name), free) or "it is already one cell"
                raise error("E304", f"`{self.sheet.name}` has no dimension `{name}` left to choose on", hint=hint)
            return found
        candidates = [d for d in self.free if d.calendar and prefer_time] or self.free
        if len(candidates) != 1:
            left = f"varies by {' and '.join(free)}" if free else "is one cell"
            hint = f"choose with `.at({self.dims[-1]}=...)`" if free else ""
            raise error("E304", f"this needs one dimension, but `{self.sheet.name}` {left}", hint=hint)
        return candidates[0]

    def between(self, start: object, end: object, along: str | None = None) -> Self:
        dimension = self.axis(along, prefer_time=True)
        low, high = position_on(dimension, start), position_on(dimension, end)
        if low > high:
            raise error("E304", f"`{start}` comes after `{end}` on `{dimension.name}`")
        kept = tuple(c.position for c in self.coordinates(dimension) if low <= c.position <= high)
        return self._choose(dimension.name, kept)

    def every(self, step: int, along: str | None = None) -> Self:
        dimension = self.axis(along, prefer_time=True)
        if not isinstance(step, int) or step < 1:
            raise error("E304", "`every` needs a whole number of 1 or more")
        positions = [coordinate.position for coordinate in self.coordinates(dimension)]
        return self._choose(dimension.name, tuple(dict.fromkeys([*positions[::step], *positions[-1:]])))

    @property
    def label(self) -> Coordinate:
        fixed = [(name, position) for name, position in self.chosen.items() if isinstance(position, int)]
        if not fixed:
            raise error("E304", f"no label of `{self.sheet.name}` has been chosen")
        name, position = fixed[-1]
        return Coordinate(next(d for d in self.sheet.dimensions if d.name == name), position)

    @property
    def index(self) -> Index:
        if free := self.dims:
            hint = f"choose one with `.at({', '.join(f'{name}=...' for name in free)})`"
            raise error(
                "E304", f"this needs one cell, but `{self.sheet.name}` varies by {' and '.join(free)}", hint=hint
            )
        return tuple(p for d in self.sheet.dimensions if isinstance(p := self.chosen[d.name], int))

    @property
    def address(self) -> dict[str, Label]:
        return {d.name: d.label(position) for d, position in zip(self.sheet.dimensions, self.index, strict=True)}
