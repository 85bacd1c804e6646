"""The value of one node: an array, the state of each cell, and a bound on each cell's rounding error."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from typing import Any

import numpy as np

from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE

# A NumPy array or scalar. The stubs cannot follow values that are sometimes one and sometimes the other.
Array = Any

# The most by which one float operation can be out, relative to its result, with room for the bounds' own rounding.
ROUNDOFF = 2.0**-53 * 1.001
# Whole numbers below this are far enough from a float's 53 bits to be scaled, rounded and told apart exactly.
LARGEST_WHOLE = 2**48
# A doubtful cell with no value as a fraction is taken to be on its boundary only if it is also this near: a hundredth
# of a penny, however wide its bound.
NEAR = 1e-4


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

    def with_state(self, state: Array) -> Block:
        return Block(self.data, state, self.error)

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
    """Each float is the nearest to its exact value. The bounds are found on demand.

    The exact values are multiples of `1 / grid`. If that is None they are decimals as written, and if 0, of both kinds.
    """

    __slots__ = ("as_counted", "grid")

    def __init__(self, data: Array, state: Array = None, grid: int | None = None) -> None:
        self.data, self.state, self.grid = data, state, grid
        # The same values as whole numbers of some unit; False until that has been tried.
        self.as_counted: Block | bool | None = False

    def __getattr__(self, name: str) -> Array:
        if name != "error":
            raise AttributeError(name)
        size = np.abs(self.data)
        # A large multiple may have been rounded twice, and to a whole number that it is not.
        roundings = np.where(size < LARGEST_WHOLE / (self.grid or 1), size != np.rint(size), 2)
        self.error = size * ROUNDOFF * roundings if roundings.any() else None
        return self.error

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Nearest, (self.data, self.state, self.grid)

    def with_state(self, state: Array) -> Block:
        return Nearest(self.data, state, self.grid)

    def reshaped(self, change: Callable[[Array], Array]) -> Block:
        parts = Block(self.data, self.state).reshaped(change)
        return Nearest(parts.data, parts.state, self.grid)


class Constant(Block):
    """One clean number, whose value is `exact`. That of a root, say, is only within `slack` of it."""

    __slots__ = ("as_counted", "exact", "slack")

    def __init__(self, exact: Fraction, slack: float) -> None:
        nearest = float(exact)
        is_held = not slack and nearest.as_integer_ratio() == exact.as_integer_ratio()
        super().__init__(np.float64(nearest), None, None if is_held else np.float64(abs(nearest) * ROUNDOFF + slack))
        self.exact, self.slack = exact, slack
        self.as_counted: Block | bool | None = False

    def reshaped(self, change: Callable[[Array], Array]) -> Block:
        return self


class Doubtful(Block):
    """What a kernel gives if its operands' bounds reach across a boundary in some `cells`, which must be settled.

    Until they are, each holds a guess: that it lies on the boundary.
    """

    __slots__ = ("cells", "guess")

    def __init__(self, guess: Block, cells: Array) -> None:
        super().__init__(guess.data, guess.state, guess.error)
        self.guess, self.cells = guess, cells


def doubting(guess: Block, cells: Array, operands_state: Array) -> Block:
    """No cell is in doubt whose operands have no numbers."""
    if cells is None or not (cells := cells if operands_state is None else cells & (operands_state == 0)).any():
        return guess
    parts = (guess.data, guess.state, None if isinstance(guess, Nearest) else guess.error, cells)
    shape = np.broadcast_shapes(*(np.shape(part) for part in parts if part is not None))
    return Doubtful(guess, np.broadcast_to(cells, shape))


def constant(value: Fraction | None, slack: float = 0.0) -> Block:
    if value is None:
        return abnormal(NOT_APPLICABLE)
    try:
        return Constant(value, slack)
    except OverflowError:
        return abnormal(FAULT)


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
        # A bound that has overflowed still holds, as infinity.
        error = np.where(bad, 0.0, np.where(np.isnan(error), np.inf, error))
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
