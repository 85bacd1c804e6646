"""The data of a table or of a column of records."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.support.diagnostics import Problem, Span
from ruletrace.graph.values.percent import Written
from ruletrace.graph.values.scalars import Kind, Scalar

# The state of a cell. Where two meet, the higher wins.
CLEAN, NOT_APPLICABLE, GAP, FAULT = 0, 1, 2, 3

Index = tuple[int, ...]


@dataclass(eq=False)
class Cells:
    """An array with one axis for each of `dims`, in the unit that it was written in.

    A date is its ordinal, a tax year its first calendar year, a boolean 0 or 1, and a label its place in `labels`.
    """

    dims: tuple[str, ...]
    kind: Kind
    values: NDArray[np.float64]
    states: NDArray[np.uint8] | None = None
    labels: tuple[str, ...] = ()
    # Values whose shortest decimal form is not what was written, such as 1/60.
    fractions: dict[Index, Fraction] = field(default_factory=dict)
    # Where a cell was read, for the trail and for errors: "data/life.csv, row 4".
    place: Callable[[Index], str] = lambda index: ""
    # Why a cell whose state is FAULT could not be read.
    reason: Callable[[Index], str] = lambda index: "this cell cannot be read"
    # A table file's warnings, and where it first has a £ sign, which may not suit the rule's unit.
    warnings: tuple[Problem, ...] = ()
    pound_sign: Span | None = None
    # Whether the values are already known to be finite, which spares a pass over them.
    is_finite: bool = False
    # A table's first number with a % sign, and its first above 1 without one.
    percent_sign: Written | None = None
    bare_above_one: Written | None = None

    @classmethod
    def of(cls, dims: tuple[str, ...], shape: Index, kind: Kind, scalars: dict[Index, Scalar]) -> Cells:
        """Cells from parsed values, all of one kind. Any cell left out is a gap."""
        states = np.full(shape, GAP, np.uint8)
        cells = cls(dims, kind, np.ones(shape))
        labels: dict[str, int] = {}
        for index, scalar in scalars.items():
            states[index] = NOT_APPLICABLE if scalar.value is None else CLEAN
            if isinstance(scalar.value, str):
                cells.values[index] = labels.setdefault(scalar.value, len(labels))
            elif scalar.value is not None:
                cells.values[index] = float(scalar.value)
                cells.fractions[index] = scalar.value
        cells.states = states if states.any() else None
        cells.labels = tuple(labels)
        return cells

    def state(self, index: Index) -> int:
        return CLEAN if self.states is None else int(self.states[index])

    def exact(self, index: Index) -> Fraction:
        written = self.fractions.get(index)
        return Fraction(repr(float(self.values[index]))) if written is None else written
