"""One rule's cells before and after a draft, side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import date
from functools import cached_property
from math import floor, log10
from typing import Any
from urllib.parse import quote

import numpy as np
from numpy.typing import NDArray

from ruletrace.evaluator.results.result import Result
from ruletrace.graph.linking.dependencies import expiry
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import counted
from ruletrace.graph.syntax.definitions import Dated
from ruletrace.graph.values.cells import GAP, Index
from ruletrace.graph.values.units import PURE
from ruletrace.graph.wording.titles import dimension_title, title_of
from ruletrace.reports.charts.draw.plot import COLOURS, Plot, Point, Trace
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.number_formats import DASH, MINUS, Format, automatic_format, unit_heading
from ruletrace.workbench.editing.amounts import notation_of
from ruletrace.workbench.views.prose import fault_in_words

MOST_ROWS, _PERIODS_OF_CONTEXT = 70, 4
_NOISE, _STARTLING = 1e-12, 50


@dataclass(frozen=True)
class Row:
    label: str
    before: str
    after: str
    change: str
    # The cell's id in a trail.
    cell: str
    moved: bool
    index: Index = ()
    is_projected: bool = False
    format: Format | None = None


class Comparison:
    """A change may give a rule more dimensions or fewer, so both sides are spread over all of them."""

    def __init__(self, program: Program, before: Result | None, after: Result, clause: int | None = None) -> None:
        """With `clause`, the sides are the bill up to the clause before, and up to that one."""
        self.program, self.clause, self.before = program, clause, before or after
        rule = program.rule(after.name)
        self.name, self.title, self.is_new, self.after = after.name, title_of(rule), before is None, after
        self._notation, self._unit = notation_of(program, after.name), program.type_of(after.name).unit or PURE
        self._percent = program.is_percentage(rule.name)
        dims = {*after.dims, *(before.dims if before else ())}
        self.dimensions = [each for name, each in program.dimensions.items() if name in dims]
        self._sides = [self._spread(side) for side in (before or after, after)]
        (old, old_states), (new, new_states) = self._sides
        if after.kind == "number":
            differs = np.abs(new - old) > _NOISE * np.maximum(np.abs(old), np.abs(new))
        else:
            differs = np.asarray(old != new)
        self.moved = np.where((old_states > 0) | (new_states > 0), old_states != new_states, differs)
        self.newly_faulty = (new_states >= GAP) & ((old_states < GAP) & (not self.is_new))
        self.has_values = bool((old_states < GAP).any() or (new_states < GAP).any())
        self.has_figures = bool((old_states == 0).any() or (new_states == 0).any())
        self.has_moved = bool(self.moved.any())
        self.paths = next((each for each in self.dimensions if each.kind == "paths"), None)

    def _spread(self, result: Result) -> tuple[NDArray[Any], NDArray[Any]]:
        shape = [len(each) for each in self.dimensions]
        own = [len(each) if each.name in result.dims else 1 for each in self.dimensions]
        values = result.numbers if result.kind == "number" else np.asarray(result.values).astype(str)
        states = np.zeros(values.shape, np.uint8) if result.states is None else result.states
        return np.broadcast_to(values.reshape(own), shape), np.broadcast_to(states.reshape(own), shape)

    @property
    def unit(self) -> str:
        return unit_heading(self._unit) if self.after.kind == "number" else ""

    @property
    def corner(self) -> str:
        return ", ".join(dimension_title(each) for each in self.dimensions if each is not self.paths)

    @property
    def size(self) -> int:
        return int(self.moved.size // (len(self.paths) if self.paths else 1))

    def _on_path(self, path: int) -> NDArray[np.intp]:
        """The flat place of each cell on that path."""
        places = np.arange(self.moved.size).reshape(self.moved.shape)
        if self.paths:
            places = places.take(min(path, len(self.paths)) - 1, self.dimensions.index(self.paths))
        return np.ravel(places)

    def _index(self, place: int) -> Index:
        return tuple(map(int, np.unravel_index(place, self.moved.shape))) if self.dimensions else ()

    @cached_property
    def _time(self) -> int | None:
        return next((axis for axis, each in enumerate(self.dimensions) if each.is_time), None)

    @cached_property
    def _projected_from(self) -> date:
        """The first day on which any law beneath it is projected."""
        names = self.program.reach.beneath([self.name]) & self.program.rules.keys()
        bodies = (self.program.world.layers(name)[0].body for name in names)
        lapsing = (body for body in bodies if isinstance(body, Dated) and body.thereafter and body.entries)
        return min((expiry(body) for body in lapsing if body.lasts and not body.keyed_on), default=date.max)

    @property
    def periods_left_out(self) -> int:
        """A table opens one period before the first that moves."""
        if self._time is None or not self.has_moved:
            return 0
        return max(int(np.nonzero(self.moved)[self._time].min()) - 1, 0)

    @property
    def hides_what_is_still(self) -> bool:
        """Along two dimensions, the cells that move would be lost among the rest."""
        return self.has_moved and sum(each is not self.paths for each in self.dimensions) > 1

    def rows(self, path: int = 1, with_unit: bool = False, most: int = MOST_ROWS) -> list[Row]:
        """If there are too many, those that moved come before the rest."""
        places = self._on_path(path)
        if self._time is not None:
            places = places[np.unravel_index(places, self.moved.shape)[self._time] >= self.periods_left_out]
        if self.hides_what_is_still and (moving := places[np.ravel(self.moved)[places]]).size:
            places = moving
        if len(places) > most:
            places = np.sort(places[np.argsort(~np.ravel(self.moved)[places], kind="stable")[:most]])
        return self.rows_at([self._index(place) for place in places], with_unit)

    def rows_at(self, indexes: Sequence[Index], with_unit: bool = True, figures: int = 0) -> list[Row]:
        """With `figures`, the largest is shown to about so many."""
        is_number = self.after.kind == "number"
        clean = [float(values[i]) for values, states in self._sides for i in indexes if is_number and not states[i]]
        format = automatic_format(clean, self._unit, self._percent, with_unit)
        if figures and (largest := max((abs(format.convert(each, self._unit)) for each in clean), default=0)):
            format = replace(format, places=min(format.places, max(0, figures - 1 - floor(log10(largest)))))
        rows = []
        for index in indexes:
            before, after = (self._text(side, index, format) for side in (0, 1))
            places = list(zip(self.dimensions, index, strict=True))
            label = ", ".join(Coordinate(each, place).title for each, place in places if each is not self.paths)
            cell = self.name + "".join(f"/{each.name}={quote(str(each.label(at)), '')}" for each, at in places)
            is_projected = any(each.is_time and each.period(at)[0] >= self._projected_from for each, at in places)
            change, moved = self._change(index, format), bool(self.moved[index])
            rows.append(Row(label, before, after, change, cell, moved, index, is_projected, format))
        return rows

    @property
    def changes(self) -> NDArray[np.float64]:
        """After less before. It is NaN where either has no value, and 1 where a value that is no number moved."""
        (old, old_states), (new, new_states) = self._sides
        gaps = np.where(self.moved, new - old if self.after.kind == "number" else 1.0, 0.0)
        return np.where((old_states >= GAP) | (new_states >= GAP), np.nan, gaps)

    def is_like(self, other: Comparison) -> bool:
        """Whether it only passes the other's figures on."""
        sides = zip(self._sides, other._sides, strict=True)
        return all(np.array_equal(mine[0], theirs[0]) for mine, theirs in sides)

    def follows(self, other: Comparison) -> bool:
        """Whether it becomes the other's figure wherever it moves."""
        mine, theirs = self._sides[1][0], other._sides[1][0]
        return self.dimensions == other.dimensions and np.array_equal(mine[self.moved], theirs[self.moved])

    def is_faulty(self, side: int, index: Index) -> bool:
        return bool(self._sides[side][1][index] >= GAP)

    def headline(self) -> str:
        """From when it moves, and by how much."""
        if self.paths:
            count = np.count_nonzero(
                np.moveaxis(self.moved, self.dimensions.index(self.paths), 0).reshape(len(self.paths), -1).any(1)
            )
            return f"moves on {count:,} of {len(self.paths):,} paths"
        moved = [tuple(map(int, index)) for index in np.argwhere(self.moved)]
        first = min(moved, key=lambda index: 0 if self._time is None else index[self._time])
        most = max(moved, key=lambda index: np.nan_to_num(abs(self.changes[index])))
        opening, peak = (self.rows_at([index])[0] for index in (first, most))
        if self.after.kind != "number" or not np.isfinite(self.changes[first]) or not self.dimensions:
            return f"goes from {opening.before} to {opening.after}" + (f" for {opening.label}" if opening.label else "")
        if self._time is None:
            return f"moves most for {peak.label}, {_up_or_down(peak)}"
        said = f"first moves in {opening.label}, {_up_or_down(opening)}"
        return said if peak.change == opening.change else f"{said}, and most in {peak.label}, {_up_or_down(peak)}"

    def doubts(self, is_amended: bool) -> Iterator[str]:
        """What looks like a slip of the pen."""
        (old, old_states), (new, new_states) = self._sides
        if self.after.kind != "number" or self.is_new or not self.has_moved:
            return
        clean = (old_states == 0) & (new_states == 0)
        largest = np.abs(old[clean]).max(initial=0)
        tests = {"falls below nil": (new < 0) & (old[clean] >= 0).all()}
        if is_amended:
            tests["is over 100%"] = (new > 1) & (self._percent and largest <= 1)
            tests["is at least 50 times what it was"] = (np.abs(new) >= _STARTLING * largest) & (largest > 0)
        for words, found in tests.items():
            for index in np.argwhere(np.atleast_1d(found & clean))[:1]:
                row = self.rows_at([tuple(map(int, index))[: len(self.dimensions)]])[0]
                yield f"`{self.name}` {words}: it is {row.after}" + (f" for {row.label}" if row.label else "")

    def _text(self, side: int, index: Index, format: Format) -> str:
        values, states = self._sides[side]
        if states[index]:
            return "No value" if states[index] >= GAP else DASH
        if self.after.kind != "number":
            text = str(values[index])
            return self._notation.words(text.lower() if self.after.kind == "boolean" else text)
        return format.text(format.convert(float(values[index]), self._unit))

    def _change(self, index: Index, format: Format) -> str:
        (old, old_states), (new, new_states) = self._sides
        if not self.moved[index]:
            return DASH if self.is_faulty(1, index) else "No change"
        if self.after.kind not in ("number", "date") or old_states[index] or new_states[index]:
            return "Changed"
        if self.after.kind == "date":
            return _delay(date.fromisoformat(old[index]), date.fromisoformat(new[index]))
        gap = format.convert(float(new[index] - old[index]), self._unit)
        format = format.finer([gap]) if abs(gap) < format.smallest else format
        return replace(format, sign="+", scale_word=format.scale_word.replace("%", " points")).text(gap)

    @property
    def axis(self) -> int | None:
        """The dimension along which a chart would run."""
        ordered = [each for each in self.dimensions if each.kind not in ("paths", "labels") and len(each) > 1]
        if self.after.kind != "number" or not ordered or not self.has_values:
            return None
        return self.dimensions.index(max(ordered, key=lambda each: each.is_time))

    def plot(self, path: int = 1) -> Plot:
        """Of several series, the one that moved most."""
        axis = self.axis or 0
        (old, old_states), (new, new_states) = self._sides
        places, gaps = self._on_path(path), np.where(old_states | new_states, 0, np.abs(new - old))
        chosen = list(self._index(places[np.argmax(np.ravel(gaps)[places])]))
        along, traces = self.dimensions[axis], []
        start = max(self.periods_left_out - _PERIODS_OF_CONTEXT, 0) if axis == self._time else 0
        others = [
            Coordinate(each, at).phrase for each, at in zip(self.dimensions, chosen, strict=True) if each is not along
        ]
        format = automatic_format([], self._unit, self._percent, with_unit=False)
        for label, style, (values, states) in zip(("Before", "After"), ("dashed", ""), self._sides, strict=True):
            line = [(*chosen[:axis], place, *chosen[axis + 1 :]) for place in range(start, len(along))]
            points = [Point("", i[axis], format.convert(float(values[i]), self._unit)) for i in line if not states[i]]
            colour = COLOURS["grey" if style else "blue"]
            traces += [Trace("series", label, points, style=style, colour=colour)] if points else []
        ticks = [(float(place), str(label)) for place, label in enumerate(along.labels) if place >= start]
        shown = traces[-1:] if self.is_new else traces
        return Plot(shown, format, ticks, x_title=", ".join(others), y_title=self.unit, zero=False)

    def first_new_fault(self) -> str:
        index = self._index(int(np.argmax(self.newly_faulty)))
        own = tuple(place for each, place in zip(self.dimensions, index, strict=True) if each.name in self.after.dims)
        return fault_in_words(self.program, self.after, own)


def _up_or_down(row: Row) -> str:
    """In a sentence, a sign can be left behind at the end of a line."""
    way = {"+": "up", MINUS: "down"}.get(row.change[0])
    return f"{way} {row.change[1:]}" if way else f"from {row.before} to {row.after}"


def _delay(old: date, new: date) -> str:
    months = 12 * (new.year - old.year) + new.month - old.month
    count, step = (abs(months), "month") if old.day == new.day else (abs((new - old).days), "day")
    return f"{counted(count, step)} {'later' if new > old else 'earlier'}"


def new_faults(comparisons: Iterable[Comparison]) -> list[str]:
    """Why cells that had a value have none under the draft."""
    reasons = (each.first_new_fault() for each in comparisons if each.newly_faulty.any())
    return list({reason.partition("`")[2] or reason: reason for reason in reasons}.values())
