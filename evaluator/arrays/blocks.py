"""The value of one node: an array, the state of each cell, and a bound on each cell's rounding error."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE

# A NumPy array or scalar. The stubs cannot follow values that are sometimes one and sometimes the other.
Array = Any

# The most by which one float operation can be out, relative to its result, with room for second-order terms.
ROUNDOFF = 2.0**-53 * 1.001
# A result is shortened to so many decimal places if that moves it by no more than its bound. As a bound can be far too
# wide, the move must also be within this share of the result, or a hundredth of the last place.
TIDY_PLACES, TIDYING = {2: 1e-4, 6: 1e-8, 10: 1e-12}, 1e-11


class Block:
    """`state` is None when every cell is clean, and `error` when no bound is kept or the values are exact.

    Each part has either no axes or one for each dimension of its layout, of length 1 where it does not vary.
    A cell that is not clean holds some finite number that means nothing. Parts are never written to.
    """

    __slots__ = ("data", "error", "state")

    def __init__(self, data: Array, state: Array = None, error: Array = None) -> None:
        self.data, self.state, self.error = data, state, error

    def reshaped(self, change: Callable[[Array], Array]) -> Block:
        data, state, error = self.data, self.state, self.error
        return Block(
            change(data) if data.ndim else data,
            change(state) if state is not None and state.ndim else state,
            change(error) if error is not None and error.ndim else error,
        )

    def along(self, axis: int, where: int | slice | Array) -> Block:
        """The cells at one position of an axis, which is then dropped, or at several."""
        lead = (slice(None),) * axis
        index = (*lead, where)
        repeated = (*lead, 0 if isinstance(where, int) else slice(None))
        return self.reshaped(lambda part: part[index if part.shape[axis] > 1 else repeated])

    def length(self, axis: int) -> int:
        parts = (self.data, self.state, self.error)
        return max((int(part.shape[axis]) for part in parts if part is not None and part.ndim), default=1)


class Nearest(Block):
    """Each float is the nearest to its exact value, as when read from a decimal. The bounds are found on demand."""

    __slots__ = ("as_counted",)

    def __init__(self, data: Array, state: Array = None) -> None:
        self.data, self.state = data, state
        # The same values as whole numbers of some unit; False until that has been tried.
        self.as_counted: Block | bool | None = False

    def __getattr__(self, name: str) -> Array:
        if name != "error":
            raise AttributeError(name)
        size = np.abs(self.data)
        inexact = (size != np.rint(size)) | (size > 2.0**53)
        self.error = size * ROUNDOFF * inexact if inexact.any() else None
        return self.error

    def reshaped(self, change: Callable[[Array], Array]) -> Block:
        parts = Block(self.data, self.state).reshaped(change)
        return Nearest(parts.data, parts.state)


def constant(value: Fraction | None) -> Block:
    if value is None:
        return abnormal(NOT_APPLICABLE)
    try:
        nearest = float(value)
    except OverflowError:
        return abnormal(FAULT)
    return Block(np.float64(nearest), None, None if nearest == value else np.float64(abs(nearest) * ROUNDOFF))


def abnormal(state: int) -> Block:
    return Block(np.float64(1), np.uint8(state))


def worst(*states: Array) -> Array:
    found = None
    for state in states:
        if state is not None:
            found = state if found is None else np.maximum(found, state)
    return found


def flagged(state: Array, where: Array, flag: int = FAULT) -> Array:
    """Marks cells that were clean. The rest keep their state, since their numbers meant nothing."""
    if not where.any():
        return state
    marks = where * np.uint8(flag)
    return marks if state is None else np.where(state, state, marks)


def unless_clean(state: Array) -> Array:
    return state if state is not None and state.any() else None


def finite(data: Array, state: Array, error: Array = None) -> Block:
    """A block in which any result that is not finite is a fault."""
    bad = ~np.isfinite(data)
    if error is not None:
        error = np.where(np.isfinite(error), error, 0.0)
    return Block(np.where(bad, 1.0, data), flagged(state, bad), error) if bad.any() else Block(data, state, error)


def aligner(have: Sequence[str], want: Sequence[str]) -> Callable[[Block], Block] | None:
    """What turns a block laid out by `have` into one laid out by `want`, or None if nothing need be done."""
    if not have or tuple(have) == tuple(want):
        return None
    order = [have.index(name) for name in want if name in have]
    index = tuple(slice(None) if name in have else None for name in want)
    if order == sorted(order):
        return lambda block: block.reshaped(lambda part: part[index])
    return lambda block: block.reshaped(lambda part: part.transpose(order)[index])


def tidied(block: Block) -> Array:
    """The values, each as the shortest decimal that its error bound allows, so that 0.1 + 0.2 is 0.3."""
    if isinstance(block, Nearest):
        return block.data
    if block.error is None:
        return block.data + 0.0
    found, slight = block.data, np.abs(block.data) * TIDYING
    with np.errstate(all="ignore"):
        for places, hundredth in reversed(TIDY_PLACES.items()):
            rounded, allowed = np.round(block.data, places), np.minimum(block.error, np.maximum(slight, hundredth))
            found = np.where(np.abs(rounded - block.data) <= allowed, rounded, found)
    return found + 0.0
