"""Some of a run's records, already read, in a form that can be sent to another process."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.values.cells import Cells, Index
from ruletrace.graph.values.dimensions import RECORD
from ruletrace.graph.values.scalars import Kind

_Column = tuple[Kind, NDArray[np.float64], NDArray[np.uint8] | None, tuple[str, ...], dict[Index, Fraction]]


@dataclass(frozen=True, eq=False)
class RecordPart:
    """`rows` counts from 0 in the whole file. Only the inputs are kept, not the user's other columns."""

    rows: range
    _columns: Mapping[str, _Column]

    @classmethod
    def of(cls, columns: Mapping[str, Cells], rows: range) -> RecordPart:
        return cls(rows, {name: _cut(cells, rows) for name, cells in columns.items()})

    @property
    def columns(self) -> dict[str, Cells]:
        return {name: Cells((RECORD,), *column) for name, column in self._columns.items()}


def _cut(cells: Cells, rows: range) -> _Column:
    values, labels = cells.values[rows.start : rows.stop], cells.labels
    states = None if cells.states is None else cells.states[rows.start : rows.stop]
    if len(labels) > len(rows):
        used, places = np.unique(values.astype(np.intp), return_inverse=True)
        values, labels = places.astype(float), tuple(labels[place] for place in used.tolist())
    fractions: dict[Index, Fraction] = {
        (row - rows.start,): value for (row,), value in cells.fractions.items() if row in rows
    }
    return cells.kind, values, states if states is not None and states.any() else None, labels, fractions
