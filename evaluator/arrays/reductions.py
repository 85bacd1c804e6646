"""Functions that run along whole axes: reductions, running totals and matrices."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from math import prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import ROUNDOFF, Array, Block, finite, flagged, unless_clean, worst
from ruletrace.evaluator.arrays.fixed_point import scaled, totalled
from ruletrace.evaluator.arrays.odd_cells import combined
from ruletrace.graph.values.cells import NOT_APPLICABLE


def _spread(part: Array, rank: int, lengths: dict[int, int]) -> Array:
    """The part at full length along the given axes: what does not vary along one is repeated along it."""
    shape = part.shape or (1,) * rank
    full = tuple(lengths.get(axis, length) for axis, length in enumerate(shape))
    return part if part.shape == full else np.broadcast_to(part, full)


def _careful_sum(
    add_up: Callable[[Array], Array], data: Array, error: Array, axes: tuple[int, ...]
) -> tuple[Array, Array]:
    """Splits each term into a coarse part, whose sums are exact, and a tiny rest, so about one rounding is lost."""
    grid = np.minimum(np.abs(data).sum(axes, keepdims=True), 1e300) * 4
    coarse = (data + grid) - grid
    rest = data - coarse
    result = add_up(coarse) + add_up(rest)
    lost = np.abs(rest) * (prod(data.shape[axis] for axis in axes) * ROUNDOFF)
    return result, add_up(lost if error is None else lost + error) + np.abs(result) * ROUNDOFF


def _careful_product(
    multiply: Callable[..., Array], add_up: Callable[..., Array], data: Array, error: Array
) -> tuple[Array, Array]:
    """No factor can be larger than its size plus its bound. One that is exactly zero makes the product so."""
    result, largest = multiply(data), np.abs(data) if error is None else np.abs(data) + error
    share = np.zeros(data.shape) if error is None else error / np.where(largest == 0, 1.0, largest)
    return result, multiply(largest) * add_up(share + ROUNDOFF)


def in_order(add_up: Callable[..., Array], axes: tuple[int, ...], *parts: Array) -> Array:
    """NumPy adds the terms of a lone column in another order than those of many, so a lone one is doubled."""
    if parts[0].ndim - 1 in axes or any(part.shape[-1] > 1 for part in parts):
        return add_up(*parts)
    return add_up(*(np.repeat(part, 2, -1) for part in parts))[..., :1]


# What an excluded cell counts as.
_NEUTRAL = {
    "sum": 0,
    "mean": 0,
    "any": 0,
    "product": 1,
    "all": 1,
    "minimum": np.inf,
    "maximum": -np.inf,
    "percentile": np.inf,
}
_PLAIN: dict[str, Callable[..., Array]] = {
    "product": np.prod,
    "any": np.any,
    "all": np.all,
    "minimum": np.min,
    "maximum": np.max,
}
REDUCTIONS = frozenset(_NEUTRAL)


def reduce(
    function: str, rank: int, lengths: dict[int, int], bounded: bool, x: Block, where: Block, *share: Block
) -> Block:
    """All blocks are laid out with the reduced axes, whose `lengths` are given, still in place."""

    def roughly(terms: Block) -> Block:
        return _in_floats(function, rank, lengths, bounded, terms, where, *share)

    if not bounded or function not in ("sum", "mean", "minimum", "maximum"):
        return roughly(x)
    exactly = partial(_in_whole_numbers, function, rank, lengths, where=where)
    return combined(x, exactly, roughly, lambda odd: _in_floats("any", rank, lengths, False, Block(odd), where).data)


def _in_floats(
    function: str, rank: int, lengths: dict[int, int], bounded: bool, x: Block, where: Block, *share: Block
) -> Block:
    axes = tuple(lengths)
    data, state, error = x.data, x.state, x.error if bounded else None
    count: Array = np.float64(prod(lengths.values()))
    if where.data.ndim or not where.data:
        data = np.where(where.data, data, _NEUTRAL[function])
        state, error = (_within(where, part) for part in (state, error))
        count = _spread(where.data != 0, rank, lengths).sum(axes, dtype=float)
    data, state = _spread(data, rank, lengths), worst(state, where.state)
    state = unless_clean(state.max(axes) if state is not None and state.ndim else state)
    error = None if error is None else np.broadcast_to(error, np.broadcast_shapes(error.shape, data.shape))
    if function in ("any", "all"):
        return Block(_PLAIN[function](data, axes), state)
    data = data.astype(float, copy=False)
    if function not in ("sum", "product"):
        state = flagged(state, count == 0, NOT_APPLICABLE)
    with np.errstate(all="ignore"):
        add_up = partial(in_order, partial(np.sum, axis=axes), axes)
        if function == "percentile":
            return _percentile(
                Block(data, state, error), axes, count, share[0].reshaped(partial(np.squeeze, axis=axes))
            )
        if bounded and function == "mean" and error is None and ((data == 0) | (data == 1)).all():
            # A share of all the cells is exactly 1, which a limit or `1 - share` would otherwise have to settle.
            result = add_up(data) / count
            return finite(result, state, np.where(result == 1, 0.0, result * ROUNDOFF))
        if bounded and function in ("sum", "mean"):
            result, error = _careful_sum(add_up, data, error, axes)
        elif bounded and function == "product":
            result, error = _careful_product(partial(np.prod, axis=axes), add_up, data, error)
        elif function in ("sum", "mean"):
            result = add_up(data)
        else:
            result, error = _PLAIN[function](data, axes), None if error is None else error.max(axes)
        if function == "mean":
            result = result / count
            error = None if error is None else error / count + np.abs(result) * ROUNDOFF
    return finite(result, state, error)


def _within(where: Block, part: Array) -> Array:
    return None if part is None else np.where(where.data, part, part.dtype.type(0))


def _in_whole_numbers(function: str, rank: int, lengths: dict[int, int], x: Block, where: Block) -> Block | None:
    def plainly(how: str) -> Callable[[Block], Block]:
        return lambda whole: reduce(how, rank, lengths, False, whole, where)

    count = prod(lengths.values())
    if function in ("sum", "minimum", "maximum"):
        return totalled(x, count if function == "sum" else 1, plainly(function))
    if function == "mean" and not where.data.ndim and where.data and (total := totalled(x, count, plainly("sum"))):
        return scaled(total, Fraction(1, count))
    return None


def _percentile(x: Block, axes: tuple[int, ...], count: Array, share: Block) -> Block:
    moved = np.moveaxis(x.data, axes, range(-len(axes), 0))
    ranked = np.sort(moved.reshape(*moved.shape[: -len(axes)], -1))
    last = np.maximum(count - 1, 0)
    place = np.clip(share.data, 0, 1) * last
    place = np.broadcast_to(place, np.broadcast_shapes(place.shape, ranked.shape[:-1]))
    below = np.floor(place)
    low, high = (
        np.take_along_axis(ranked, rank.astype(np.intp)[..., None], -1)[..., 0]
        for rank in (below, np.minimum(below + 1, last))
    )
    result = np.where((share.data < 0) | (share.data > 1), np.nan, low + (high - low) * (place - below))
    error = (np.abs(low) + np.abs(high)) * (3 * ROUNDOFF)
    # An error in the place may carry it to a neighbouring pair of terms, which lie no further apart than the extremes.
    widest = np.take_along_axis(ranked, np.broadcast_to(last, place.shape).astype(np.intp)[..., None], -1)[..., 0]
    drift = place * ROUNDOFF + (0.0 if share.error is None else share.error * last)
    is_inside = (place - drift >= below) & (place + drift <= below + 1)
    error = error + drift * np.where(is_inside, high - low, widest - ranked[..., 0])
    return finite(result, worst(x.state, share.state), error if x.error is None else error + x.error.max(axes))


def cumulate(function: str, reverse: bool, rank: int, axis: int, length: int, bounded: bool, x: Block) -> Block:
    def over(terms: Block, is_bounded: bool = False) -> Block:
        return _running(function, reverse, rank, axis, length, is_bounded, terms)

    if not bounded or function != "sum":
        return over(x, bounded)
    exactly = partial(totalled, terms=length, add_up=over)
    return combined(x, exactly, partial(over, is_bounded=True), lambda odd: over(Block(odd)).data > 0)


def _running(function: str, reverse: bool, rank: int, axis: int, length: int, bounded: bool, x: Block) -> Block:
    def running(operation: np.ufunc, part: Array) -> Array:
        part = _spread(part, rank, {axis: length})
        part = np.flip(part, axis) if reverse else part
        if part.size >= length * 512 and axis < rank - 1:
            # Whole rows at a time are several times quicker than NumPy's own accumulation down a leading axis.
            found = np.array(part, order="C")
            rows = np.moveaxis(found, axis, 0)
            for position in range(1, length):
                operation(rows[position - 1], rows[position], out=rows[position])
        else:
            found = operation.accumulate(part, axis)
        # A copy, since NumPy's `exp` and `pow` have other last bits on an array that runs backwards in memory.
        return np.flip(found, axis).copy() if reverse else found

    data = _spread(x.data.astype(float, copy=False), rank, {axis: length})
    add_up, multiply = partial(running, np.add), partial(running, np.multiply)
    with np.errstate(all="ignore"):
        if not bounded:
            result, error = (add_up if function == "sum" else multiply)(data), None
        elif function == "sum":
            result, error = _careful_sum(add_up, data, x.error, (axis,))
        else:
            result, error = _careful_product(multiply, add_up, data, x.error)
    return finite(result, None if x.state is None else running(np.maximum, x.state), error)


def _cholesky(table: Array) -> Array:
    """The lower factor of a correlation table. A correlation of exactly one is allowed."""
    size = len(table)
    if not (np.allclose(table, table.T, rtol=0, atol=1e-12) and np.allclose(np.diag(table), 1, rtol=0, atol=1e-12)):
        return np.full(table.shape, np.nan)
    factor = np.zeros((size, size))
    for column in range(size):
        rest = table[column:, column] - factor[column:] @ factor[column]
        if rest[0] > 1e-12:
            factor[column:, column] = rest / np.sqrt(rest[0])
    return factor if np.allclose(factor @ factor.T, table, rtol=0, atol=1e-9) else np.full(table.shape, np.nan)


def _first_component(table: Array) -> Array:
    vectors, sizes, _ = np.linalg.svd(table, full_matrices=False)
    total = vectors[:, 0].sum()
    return vectors[:, 0] / total if sizes[0] > 0 and abs(total) > 1e-12 else np.full(len(table), np.nan)


MATRIX_FUNCTIONS = {"cholesky": _cholesky, "first_component": _first_component}


def matrix(function: str, rank: int, lengths: dict[int, int], x: Block) -> Block:
    """`lengths` gives the axis of the rows and then of the columns. One bad cell spoils its whole matrix."""
    axes = tuple(lengths)
    tables = np.moveaxis(_spread(x.data, rank, lengths), axes, (-2, -1))
    found = np.empty(tables.shape)
    with np.errstate(all="ignore"):
        for index in np.ndindex(tables.shape[:-2]):
            found[index] = MATRIX_FUNCTIONS[function](tables[index]).reshape(tables.shape[-2], -1)
    state = x.state.max(axes, keepdims=True) if x.state is not None and x.state.ndim else x.state
    result = finite(np.moveaxis(found, (-2, -1), axes), state)
    return result if function == "cholesky" else result.along(axes[1], 0)
