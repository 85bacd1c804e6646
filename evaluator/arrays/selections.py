"""Functions that move or pick cells without altering them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from ruletrace.evaluator.arrays import odd_cells
from ruletrace.evaluator.arrays.blocks import NEAR, ROUNDOFF, Array, Block, Nearest, doubting, flagged, unless_clean
from ruletrace.graph.ir.nodes import Axis, Limits
from ruletrace.graph.values.groups import Groups


def _overridden(block: Block, state: Array) -> Block:
    """Where whatever did the picking is not clean, its state wins, since nothing was truly picked."""
    if state is None:
        return block
    return block.with_state(state if block.state is None else np.where(state, state, block.state))


def choose(bounded: bool, selector: Block, *branches: Block) -> Block:
    index = selector.data
    if index.size == 1:
        return _overridden(branches[min(max(int(index.item()), 0), len(branches) - 1)], selector.state)
    if len(branches) == 2:
        index = index.astype(bool, copy=False)
        taken = np.count_nonzero(index)
        if taken in (0, index.size):
            return _overridden(branches[1 if taken else 0], selector.state)
        found = _combined(branches, lambda parts: np.where(index, parts[1], parts[0]), bounded)
        return _overridden(found, selector.state)
    index = np.clip(index.astype(np.intp), 0, len(branches) - 1)
    used = np.flatnonzero(np.bincount(index.ravel()))
    if len(used) == 1:
        return _overridden(branches[used[0]], selector.state)

    def mix(parts: Sequence[Array]) -> Array:
        if not any(part.ndim for part in parts):
            table = np.zeros(len(branches), np.result_type(*parts))
            table[used] = parts
            return table[index]
        found = parts[0]
        for number, part in zip(used[1:], parts[1:], strict=True):
            found = np.where(index == number, part, found)
        return found

    return _overridden(_combined([branches[number] for number in used], mix, bounded), selector.state)


def _combined(branches: Sequence[Block], mix: Callable[[Sequence[Array]], Array], bounded: bool) -> Block:
    def optional(parts: list[Array], zero: Array) -> Array:
        return None if all(part is None for part in parts) else mix([zero if part is None else part for part in parts])

    state = unless_clean(optional([branch.state for branch in branches], np.uint8(0)))

    def in_floats() -> Block:
        error = optional([branch.error for branch in branches], np.float64(0)) if bounded else None
        return Block(mix([branch.data for branch in branches]), state, error)

    return odd_cells.mixed(branches, mix, state, in_floats) if bounded else in_floats()


def shift(axis: int, offset: int, x: Block) -> Block:
    """The edge keeps its own cell, which is never read."""
    lead = (slice(None),) * axis

    def moved(part: Array) -> Array:
        pieces = (slice(1), slice(-1)) if offset < 0 else (slice(1, None), slice(-1, None))
        return np.concatenate([part[(*lead, piece)] for piece in pieces], axis)

    return x.reshaped(moved)


def select(axis: int, x: Block, position: Block) -> Block:
    """Both are laid out with the axis to be picked from still in place."""
    position = position.along(axis, 0)
    if position.data.size == 1:
        return _overridden(x.along(axis, int(position.data.item())), position.state)
    index = position.data.astype(np.intp)
    # Trailing axes along which the position does not vary are copied as whole rows.
    kept = max(axis, *(place + 1 for place, length in enumerate(index.shape) if length > 1))
    index = index.reshape(index.shape[:kept])

    def picked(part: Array) -> Array:
        if part.shape[axis] == 1:
            return part.squeeze(axis)
        grid = list(
            np.ix_(*(np.arange(length) for place, length in enumerate(part.shape[: kept + 1]) if place != axis))
        )
        grid.insert(axis, index)
        return part[tuple(grid)]

    block = x.reshaped(picked)
    if block.state is not None:
        block = block.with_state(unless_clean(block.state))
    return _overridden(block, position.state)


def coordinates(axis: Axis) -> Array:
    points = axis.dimension.points
    if axis.codes:
        return np.array(axis.codes, dtype=float)
    if isinstance(axis.dimension, Groups) and axis.dimension.unit.scale == 1:
        return np.array(points, dtype=float)
    if isinstance(points, range):
        return np.arange(points.start, points.stop, points.step, dtype=float) * float(axis.dimension.unit.scale)
    return np.array([float(axis.value(position)) for position in range(len(axis.dimension))])


def position_finder(axis: Axis) -> Callable[[Block], Block]:
    points = coordinates(axis)
    order = np.argsort(points)
    ranked = points[order]
    halfway = (ranked[1:] + ranked[:-1]) / 2

    @np.errstate(over="ignore")
    def find(coordinate: Block) -> Block:
        nearest = np.searchsorted(halfway, coordinate.data)
        gap, slack = np.abs(ranked[nearest] - coordinate.data), np.abs(ranked[nearest]) * (2 * ROUNDOFF)
        if isinstance(coordinate, Nearest) or coordinate.error is None:
            return Block(order[nearest], flagged(coordinate.state, gap > slack))
        guess = Block(order[nearest], flagged(coordinate.state, gap > slack + np.minimum(coordinate.error, NEAR)))
        return doubting(guess, (gap <= slack + coordinate.error) & (coordinate.error > 0), coordinate.state)

    return find


def look_up(days: Array, day: Block) -> Block:
    return Block(np.searchsorted(days, day.data, side="right"), day.state)


@np.errstate(over="ignore")
def limit(limits: Limits, x: Block) -> Block:
    error = None if isinstance(x, Nearest) else x.error
    slack = 0.0 if error is None else np.minimum(error * 2, NEAR)
    breaches = []
    if limits.minimum is not None:
        breaches.append(x.data < float(limits.minimum) - slack)
    if limits.maximum is not None:
        breaches.append(x.data > float(limits.maximum) + slack)
    if limits.one_of:
        matches = [np.abs(x.data - float(choice)) <= slack for choice in limits.one_of]
        breaches.append(~np.any(matches, axis=0))
    outside = reduce(np.logical_or, breaches)
    guess = x.with_state(flagged(x.state, outside)) if outside.any() else x
    if error is None:
        return guess
    ends = [float(end) for end in (limits.minimum, limits.maximum, *limits.one_of) if end is not None]
    doubts = reduce(np.logical_or, [np.abs(x.data - end) <= error + abs(end) * ROUNDOFF for end in ends])
    return doubting(guess, doubts & (error > 0), x.state)
