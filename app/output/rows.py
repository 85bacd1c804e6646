"""Lays results out as rows: one for each cell, with the coordinates, the user's own columns and the values."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import partial
from math import prod
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.support import progress
from ruletrace.graph.support.diagnostics import Problem
from ruletrace.graph.values.cells import CLEAN, Cells
from ruletrace.graph.values.dimensions import RECORD, Dimension
from ruletrace.graph.values.scalars import PERIODS, period_label

if TYPE_CHECKING:
    from ruletrace.graph.data.records import Records
    from ruletrace.graph.data.spreadsheets.sheet import Column

Value = float | bool | str | date | None
_CONVERTERS: dict[str, Callable[[int], Value]] = {"boolean": bool, "date": date.fromordinal}
_CONVERTERS |= {kind: partial(period_label, kind) for kind in PERIODS}
_BATCH_ROWS = 5_000
_LONG_RUN = 100_000


@dataclass(eq=False)
class Shown:
    """A rule's result, in the unit named. `cells` has one axis for each of `dimensions`."""

    name: str
    unit: str
    dimensions: tuple[Dimension, ...]
    cells: Cells


@dataclass(eq=False)
class Outcome:
    """What a run has to write. `left_out` marks faulty records, and `faults` gives their numbers and errors."""

    results: list[Shown]
    records: Records | None = None
    left_out: NDArray[np.bool_] | None = None
    faults: list[tuple[int | None, Problem]] = field(default_factory=list)
    warnings: list[Problem] = field(default_factory=list)

    def fault_rows(self) -> Iterator[tuple[int | None, str | None, str | None]]:
        """The record, code and message of every fault. Records beyond those explained have only their number."""
        for record, problem in self.faults:
            yield record, problem.code, problem.message.replace("\n  ", "; ")
        if self.left_out is not None:
            explained = sum(record is not None for record, _ in self.faults)
            yield from ((row + 1, None, None) for row in np.flatnonzero(self.left_out)[explained:].tolist())


@dataclass(eq=False)
class Batch:
    """Some of a block's rows, as their positions along each dimension."""

    positions: dict[str, NDArray[np.intp]]
    count: int

    def labels(self, dimension: Dimension) -> list[str]:
        positions = self.positions[dimension.name]
        if isinstance(dimension.points, range) and dimension.kind in ("records", "paths"):
            return list(map(str, (positions + dimension.points.start).tolist()))
        if len(dimension) > self.count:
            return [str(dimension.label(position)) for position in positions.tolist()]
        labels = [str(label) for label in dimension.labels]
        return list(map(labels.__getitem__, positions.tolist()))

    def own(self, column: Column) -> Column:
        rows = self.positions[RECORD]
        # NumPy slices text much faster than it gathers it.
        return column.take(slice(rows[0], rows[-1] + 1) if (np.diff(rows) == 1).all() else rows)

    def gather(self, cells: Cells) -> tuple[NDArray[np.float64], NDArray[np.uint8]]:
        index = tuple(self.positions[name] for name in cells.dims)
        states = np.uint8(CLEAN) if cells.states is None else cells.states[index]
        return np.broadcast_to(cells.values[index], self.count), np.broadcast_to(states, self.count)

    def values(self, cells: Cells) -> list[Value]:
        """None stands for any cell that has no value."""
        numbers, states = self.gather(cells)
        if not states.any():
            return _typed(cells, numbers)
        values = iter(_typed(cells, numbers[states == CLEAN]))
        return [None if state else next(values) for state in states.tolist()]


def _typed(cells: Cells, numbers: NDArray[np.float64]) -> list[Value]:
    if cells.kind == "number":
        # Adding zero turns -0.0 into 0.0.
        return list((numbers + 0.0).tolist())
    wholes = numbers.astype(np.int64).tolist()
    if cells.kind == "label":
        return list(map(cells.labels.__getitem__, wholes))
    return list(map(_CONVERTERS[cells.kind], wholes))


@dataclass(eq=False)
class Block:
    """Results that share their rows. `own` holds the user's columns, if the rows are records."""

    dimensions: tuple[Dimension, ...]
    results: list[Shown]
    own: Sequence[Column] = ()
    left_out: NDArray[np.bool_] | None = None

    def __len__(self) -> int:
        size = prod(map(len, self.dimensions))
        return size if self.left_out is None else size // len(self.left_out) * int((~self.left_out).sum())

    def batches(self, stage: str = "Writing results", most: int = _BATCH_ROWS) -> Iterator[Batch]:
        shape = tuple(map(len, self.dimensions))
        size = prod(shape)
        for start in range(0, size, most):
            rows = np.arange(start, min(start + most, size))
            axes = np.unravel_index(rows, shape) if shape else ()
            positions = {dimension.name: axis for dimension, axis in zip(self.dimensions, axes, strict=True)}
            kept = np.ones(len(rows), bool) if self.left_out is None else ~self.left_out[positions[RECORD]]
            if kept.any():
                yield Batch({name: axis[kept] for name, axis in positions.items()}, int(kept.sum()))
            if size >= _LONG_RUN:
                progress.report(stage, (start + len(rows)) / size)

    def own_headings(self, taken: Sequence[str]) -> list[str]:
        """A result keeps its name, so that no program takes the user's column of that name for it."""
        used = {*taken, *(column.heading for column in self.own)}
        headings = []
        for column in self.own:
            heading = column.heading
            if heading.strip() in taken:
                while heading in used or heading == column.heading:
                    heading += " (original)"
            headings.append(heading)
        return headings


def block_of(results: list[Shown], outcome: Outcome) -> Block:
    dimensions = max((result.dimensions for result in results), key=len)
    if outcome.records is None or all(dimension.name != RECORD for dimension in dimensions):
        return Block(dimensions, results)
    return Block(dimensions, results, outcome.records.sheet.columns, outcome.left_out)


def blocks_of(outcome: Outcome, repeat: bool = False) -> list[Block]:
    """Results with the same dimensions share a block. With `repeat`, so do those with only some of them."""
    shapes = [frozenset(result.cells.dims) for result in outcome.results]
    groups: dict[frozenset[str], list[Shown]] = {}
    for result, shape in zip(outcome.results, shapes, strict=True):
        home = max((other for other in shapes if shape <= other), key=len) if repeat else shape
        groups.setdefault(home, []).append(result)
    return [block_of(results, outcome) for results in groups.values()]
