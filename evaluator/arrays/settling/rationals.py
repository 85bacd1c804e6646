"""Many fractions at once, as arrays of Python's integers, which is ten times as quick as a `Fraction` for each."""

from __future__ import annotations

import sys
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction
from math import gcd, ldexp
from typing import NamedTuple

import numpy as np

from ruletrace.evaluator.arrays.blocks import NEAR, Array
from ruletrace.graph.values.cells import FAULT

# The state of a cell that has no value as a fraction, such as a draw. It outranks every state that a run has.
UNKNOWN = FAULT + 1

# A fraction of more binary digits than this is cut to `KEPT_BITS`, and carries a bound on what was lost.
MOST_BITS = 2_000
KEPT_BITS = 256
# Below this, cancelling common factors costs more than it saves.
_UNCANCELLED = 2**KEPT_BITS
_LARGEST = int(sys.float_info.max)
_FINEST_PLACE = 1000


class Rationals(NamedTuple):
    """Each cell lies within `error` of `above / below`, and `below` is positive. All four arrays are flat."""

    above: Array
    below: Array
    error: Array
    state: Array

    @classmethod
    def of(cls, above: Array, below: Array | None = None) -> Rationals:
        count = len(above)
        below = np.ones(count, object) if below is None else below
        return cls(above, below, np.zeros(count), np.zeros(count, np.uint8))

    @classmethod
    def whole(cls, numbers: Array) -> Rationals:
        return cls.of(numbers.astype(np.int64).astype(object))

    @classmethod
    def repeated(cls, value: Fraction, count: int, error: float = 0.0) -> Rationals:
        above, below = (np.full(count, part, object) for part in value.as_integer_ratio())
        return cls(above, below, np.full(count, error), np.zeros(count, np.uint8))

    @classmethod
    def lacking(cls, state: int, count: int) -> Rationals:
        return cls.of(np.ones(count, object))._replace(state=np.full(count, state, np.uint8))

    @classmethod
    def decimals(cls, floats: Array) -> Rationals:
        """Each float as the shortest decimal that gives it, which is how it was written."""
        found, left = cls.lacking(0, len(floats)), np.arange(len(floats))
        for per_unit in (1, 100, 1_000_000):
            whole = np.rint(floats[left] * per_unit)
            fits = (whole / per_unit == floats[left]) & (np.abs(whole) < 1e15)
            found.above[left[fits]], found.below[left[fits]] = whole[fits].astype(np.int64), per_unit
            left = left[~fits]
        for place, number in zip(left.tolist(), floats[left].tolist(), strict=True):
            found.above[place], found.below[place] = Decimal(repr(number)).as_integer_ratio()
        return found

    @classmethod
    def joined(cls, pieces: Sequence[Rationals]) -> Rationals:
        return cls(*(np.concatenate(parts) for parts in zip(*pieces, strict=True)))

    @property
    def size(self) -> int:
        return len(self.state)

    def take(self, cells: Array) -> Rationals:
        return Rationals(*(part[cells] for part in self))

    def put(self, cells: Array, other: Rationals) -> None:
        for part, given in zip(self, other, strict=True):
            part[cells] = given

    def unless(self, cells: Array, other: Rationals) -> Rationals:
        return Rationals(*(np.where(cells, theirs, ours) for ours, theirs in zip(self, other, strict=True)))

    def faulty(self, cells: Array) -> Rationals:
        """Cells that were clean become faults."""
        return self._replace(state=np.where(cells & (self.state == 0), np.uint8(FAULT), self.state))

    def floats(self) -> Array:
        """The nearest to each, as Python divides integers with one rounding."""
        return (self.above / self.below).astype(float)

    def snapped(self) -> Rationals:
        """A cell that was cut short, and lies within its bound of a whole number, is that number."""
        if not self.error.any():
            return self
        nearest = (2 * self.above + self.below) // (2 * self.below)
        gap = np.abs((self.above - nearest * self.below) / self.below).astype(float)
        is_on = (gap <= np.minimum(self.error, NEAR)) & (self.error > 0)
        return self.unless(is_on, Rationals.of(nearest)._replace(state=self.state))

    def tamed(self) -> Rationals:
        """The same values in few enough digits. The arrays must be new, as they are altered."""
        if not self.size or max(self.below.max(), self.above.max(), -self.above.min()) <= _UNCANCELLED:
            return self
        large = np.flatnonzero((self.below > _UNCANCELLED) | (np.abs(self.above) > _UNCANCELLED))
        cells = zip(*(part[large].tolist() for part in self), strict=True)
        for part, column in zip(self, zip(*(_shortened(*cell) for cell in cells), strict=True), strict=True):
            part[large] = np.array(column, part.dtype)
        return self


def _shortened(above: int, below: int, error: float, state: int) -> tuple[int, int, float, int]:
    exponent = above.bit_length() - below.bit_length()
    if state or abs(above) > below * _LARGEST:
        return 1, 1, 0.0, state or FAULT
    if not error:
        common = gcd(above, below)
        above, below = above // common, below // common
        if above.bit_length() + below.bit_length() <= MOST_BITS:
            return above, below, 0.0, 0
    places = min(max(KEPT_BITS - exponent, 0), _FINEST_PLACE)
    return (above << places) // below, 1 << places, error + ldexp(1.0, -places), 0
