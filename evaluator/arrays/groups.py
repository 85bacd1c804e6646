"""Functions of groups of cells. Each takes time and memory in step with the cells, however many groups there are."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from math import prod

import numpy as np

from ruletrace.evaluator.arrays import segments
from ruletrace.evaluator.arrays.blocks import (
    NEAR,
    ROUNDOFF,
    Array,
    Block,
    Nearest,
    finite,
    flagged,
    unless_clean,
    worst,
)
from ruletrace.evaluator.arrays.functions import apply_kernel
from ruletrace.graph.ir.nodes import NO_LINK, Running
from ruletrace.graph.values.cells import GAP, NOT_APPLICABLE
from ruletrace.graph.values.groups import LARGEST_KEY

Shape = tuple[int, ...]


def _shape(rank: int, lengths: Mapping[int, int], *blocks: Block) -> Shape:
    """Of the blocks together, at full length along the given axes."""
    return tuple(lengths.get(axis) or max(block.length(axis) for block in blocks) for axis in range(rank))


def _flat(block: Block, shape: Shape, cells: Array = slice(None)) -> Block:
    return segments.spread(block, shape).reshaped(lambda part: part.reshape(-1)[cells])


def _states(block: Block, shape: Shape) -> Array:
    return np.broadcast_to(np.uint8(0) if block.state is None else block.state, shape)


def _members(shape: Shape, axes: Shape, where: Block, key: Block) -> tuple[Array, Array]:
    """The flat places of the cells that count or may count, and the state that a key of no value gives to all groups.

    A key of `none` is in no group. A faulty one could be in any.
    """
    may_count = np.broadcast_to(where.data != 0, shape) | (_states(where, shape) != 0)
    if key.state is None:
        return np.flatnonzero(may_count), None
    keys = _states(key, shape)
    unknown = (keys * (may_count & (keys >= GAP))).max(axes, keepdims=True)
    return np.flatnonzero(may_count & (keys == 0)), unless_clean(unknown)


def _worst_of_each(groups: Array, count: int, where: Block, *terms: Block) -> Array:
    """Where the condition has no value, the terms are not read."""
    state = worst(*(term.state for term in terms))
    if where.state is not None:
        state = where.state if state is None else np.where(where.state, where.state, state)
    return None if unless_clean(state) is None else _combined(np.maximum, groups, state, np.zeros(count, np.uint8))


def _combined(operation: np.ufunc, groups: Array, terms: Array, start: Array) -> Array:
    operation.at(start, groups, terms)
    return start


def _adder(groups: Array, count: int) -> segments.AddUp:
    return lambda terms: np.bincount(groups, terms, count).astype(float, copy=False)


def group(
    function: str,
    rank: int,
    lengths: Mapping[int, int],
    bounded: bool,
    x: Block,
    where: Block,
    at: Block,
    *share: Block,
) -> Block:
    """`lengths` gives the axes that are reduced, and last the axis of the groups."""
    *reduced, into = lengths
    axes = tuple(reduced)
    shape = _shape(rank, {**lengths, into: 1}, x, where, at)
    made = tuple(1 if axis in axes else lengths.get(axis, shape[axis]) for axis in range(rank))
    count, (cells, unknown) = prod(made), _members(shape, axes, where, at)
    first = np.arange(count).reshape(made).take([0], into)
    groups = np.broadcast_to(first + at.data.astype(np.intp) * prod(made[into + 1 :]), shape).reshape(-1)[cells]
    x, sizes = _flat(x, shape, cells), np.bincount(groups, minlength=count)
    state = _worst_of_each(groups, count, _flat(where, shape, cells), x)
    if unknown is not None:
        state = worst(state, np.broadcast_to(unknown, made).reshape(-1))
    if function not in ("sum", "product", "any", "all"):
        state = flagged(state, sizes == 0, NOT_APPLICABLE)
    with np.errstate(all="ignore"):
        if function == "percentile":
            found = _percentile(groups, sizes.reshape(made), x, state, share[0])
        else:
            found = _reduced(function, groups, sizes, x, state, bounded).reshaped(lambda part: part.reshape(made))
    return found.reshaped(lambda part: part.squeeze(axes))


def _reduced(function: str, groups: Array, sizes: Array, x: Block, state: Array, bounded: bool) -> Block:
    count = len(sizes)
    add_up = _adder(groups, count)
    if function in ("any", "all"):
        true = add_up(x.data != 0)
        return Block(true > 0 if function == "any" else true == sizes, state)
    if function in ("sum", "mean"):
        total = segments.add(add_up, x, bounded, state)
        return total if function == "sum" else apply_kernel("/", bounded)(total, Block(np.maximum(sizes, 1.0)))
    data, error = x.data.astype(float, copy=False), x.error if bounded else None
    if function == "product":

        def multiply(factors: Array) -> Array:
            order = np.argsort(factors)
            return _combined(np.multiply, groups[order], factors[order], np.ones(count))

        return finite(multiply(data), state, _error_of_product(multiply, add_up, data, error) if bounded else None)
    operation, start = (np.minimum, np.inf) if function == "minimum" else (np.maximum, -np.inf)
    result = _combined(operation, groups, data, np.full(count, start))
    if isinstance(x, Nearest):
        return Nearest(np.where(sizes, result, 0.0), state, x.grid)
    return finite(result, state, None if error is None else _combined(np.maximum, groups, error, np.zeros(count)))


def _error_of_product(multiply: segments.AddUp, add_up: segments.AddUp, data: Array, error: Array) -> Array:
    """No factor can be larger than its size plus its bound."""
    largest = np.abs(data) if error is None else np.abs(data) + error
    share = np.zeros(len(data)) if error is None else error / np.where(largest == 0, 1.0, largest)
    return multiply(largest) * segments.add_bounds(add_up, share + ROUNDOFF)


def _percentile(groups: Array, sizes: Array, x: Block, state: Array, share: Block) -> Block:
    """As `PERCENTILE.INC`. `sizes` has the shape of the result, along which the share may vary."""
    ranked = np.append(x.data[np.lexsort((x.data, groups))], 1.0)
    starts, last = np.cumsum(sizes).reshape(sizes.shape) - sizes, np.maximum(sizes - 1, 0)
    place = np.clip(share.data, 0, 1) * last
    below = np.floor(place).astype(np.intp)
    low, high = ranked[starts + below], ranked[starts + np.minimum(below + 1, last)]
    result = np.where((share.data < 0) | (share.data > 1), np.nan, low + (high - low) * (place - below))
    # An error in the place may carry it to a neighbouring pair of terms, which lie no further apart than the extremes.
    drift = place * ROUNDOFF + (0.0 if share.error is None else share.error * last)
    is_inside = (place - drift >= below) & (place + drift <= below + 1)
    reach = np.where(is_inside, high - low, ranked[starts + last] - ranked[starts])
    error = (np.abs(low) + np.abs(high)) * (3 * ROUNDOFF) + drift * reach
    if x.error is not None:
        error = error + _combined(np.maximum, groups, x.error, np.zeros(sizes.size)).reshape(sizes.shape)
    return finite(result, worst(None if state is None else state.reshape(sizes.shape), share.state), error)


def rank(
    function: str, axes_in_all: int, lengths: Mapping[int, int], x: Block, where: Block, key: Block, *given: Block
) -> Block:
    """Where each counted cell stands by weight among those of its key. `given` is the weight, and n or the share."""
    axes, shape = tuple(lengths), _shape(axes_in_all, lengths, x, where, key, *given)
    cells, unknown = _members(shape, axes, where, key)
    lines = tuple(1 if axis in axes else length for axis, length in enumerate(shape))
    size = max(int(key.data.max()), 0) + 1
    groups = np.broadcast_to(np.arange(prod(lines)).reshape(lines) * size + key.data.astype(np.intp), shape)
    groups, count = groups.reshape(-1)[cells], prod(lines) * size
    x, weight, scale, counts = (_flat(block, shape, cells) for block in (x, *given, where))
    state = _worst_of_each(groups, count, counts, x, weight, scale)
    if unknown is not None:
        state = worst(state, np.repeat(unknown.reshape(-1), size))
    with np.errstate(all="ignore"):
        values, total = _standing(function, groups, count, x, weight, scale)
    found = finite(values, flagged(None if state is None else state[groups], total == 0, NOT_APPLICABLE))
    data, states = np.zeros(prod(shape)), np.where(where.data != 0, _states(key, shape), np.uint8(0)).reshape(-1)
    data[cells], states[cells] = found.data, 0 if found.state is None else found.state
    return Block(data.reshape(shape), unless_clean(states.reshape(shape)))


def _standing(function: str, groups: Array, count: int, x: Block, weight: Block, scale: Block) -> tuple[Array, Array]:
    """With the total weight of each cell's group. A share of weight within its bound of a boundary is on it."""
    order, is_new = segments.sort_within(groups, x)
    firsts, run = order[is_new], np.empty_like(order)
    run[order] = np.cumsum(is_new) - 1
    running = segments.running_total(segments.starts_of(segments.differs(groups[firsts])))

    def weight_so_far(weights: Array) -> Array:
        of_each_value = _adder(run, len(firsts))(weights)
        return (running(of_each_value) - (of_each_value if function == "quantile_group" else 0.0))[run]

    weights, add_up = weight.data.astype(float, copy=False), _adder(groups, count)
    total = segments.add_exactly(add_up, weights)[groups]
    divisor = np.where(total == 0, 1.0, total)
    share = segments.add_exactly(weight_so_far, weights) / divisor
    slack = share * (5 * ROUNDOFF)
    if weight.error is not None:
        errors = np.minimum(weight.error, NEAR)
        slack += (
            segments.add_exactly(weight_so_far, errors) + share * segments.add_exactly(add_up, errors)[groups]
        ) / divisor
    if function == "quantile_group":
        n = np.rint(scale.data)
        return np.minimum(np.floor(n * (share + slack)) + 1, n), total
    return share + slack >= scale.data - (0.0 if scale.error is None else scale.error), total


class _Lines:
    """Lays cells flat, one line along an axis after another, and puts them back. `backward` turns each line round."""

    def __init__(self, shape: Shape, axis: int, backward: bool) -> None:
        self.shape, self.axis, self.length, self.step = shape, axis, shape[axis], -1 if backward else 1
        self.line, self.place = np.divmod(np.arange(prod(shape)), self.length)

    def flat(self, block: Block) -> Block:
        return segments.spread(block, self.shape).reshaped(self._flat)

    def _flat(self, part: Array) -> Array:
        return np.moveaxis(part, self.axis, -1)[..., :: self.step].reshape(-1)

    def restored(self, block: Block) -> Block:
        moved = (*self.shape[: self.axis], *self.shape[self.axis + 1 :], self.length)
        return block.reshaped(lambda part: np.moveaxis(part.reshape(moved)[..., :: self.step], -1, self.axis))

    def turned(self, places: Array) -> Array:
        """A place in a flat line as a position on the axis, or the other way about."""
        return places if self.step == 1 else np.where(places == NO_LINK, NO_LINK, self.length - 1 - places)


def link(to: str, rank: int, axis: int, length: int, *keys: Block) -> Block:
    """The position of the previous, next, first or last cell with the same keys. A key of `none` stands alone."""
    lines = _Lines(_shape(rank, {axis: length}, *keys), axis, to in ("next", "last"))
    groups, state = lines.line, None
    for key in map(lines.flat, keys):
        state = worst(state, flagged(key.state, np.abs(key.data) >= LARGEST_KEY))
        order, is_new = segments.sort_within(groups, key)
        groups = np.empty_like(order)
        groups[order] = np.cumsum(is_new)
    if state is not None:
        groups = np.where(state, -1 - np.arange(len(groups)), groups)
        # A cell whose key is faulty could belong with any that follows.
        state = np.maximum.accumulate((state * (state >= GAP)).reshape(-1, length), axis=1).reshape(-1)
    order = np.argsort(groups, kind="stable")
    is_first, places = segments.differs(groups[order]), lines.place[order]
    found = np.empty(len(order))
    if to in ("first", "last"):
        found[order] = places[segments.starts_of(is_first)]
    else:
        found[order] = np.where(is_first, NO_LINK, np.roll(places, 1))
    return lines.restored(Block(lines.turned(found), unless_clean(state)))


def follow(axis: int, x: Block, links: Block) -> Block:
    """Each cell from the position that its link gives. One that has no link is never read."""
    index = np.maximum(links.data, 0).astype(np.intp)
    if index.size == index.shape[axis]:
        found = x.along(axis, index.reshape(-1))
    else:
        found = x.reshaped(lambda part: np.take_along_axis(part, index, axis) if part.shape[axis] > 1 else part)
    if links.state is None:
        return found
    return found.with_state(np.where(links.state, links.state, np.uint8(0) if found.state is None else found.state))


def accumulate(how: Running, rank: int, axis: int, length: int, bounded: bool, x: Block, links: Block) -> Block:
    """A running sum or product down each chain of links."""
    lines = _Lines(_shape(rank, {axis: length}, x, links), axis, how.reverse)
    x, links = lines.flat(x), lines.flat(links)
    before = lines.turned(links.data).astype(np.intp)
    before = np.where(before == NO_LINK, NO_LINK, before + lines.line * length)
    heads = segments.scan(np.minimum, np.arange(len(before)), before)
    order = np.argsort(heads, kind="stable")
    starts = segments.starts_of(segments.differs(heads[order]))
    running = segments.running_total(starts)

    def add_up(terms: Array) -> Array:
        found = np.empty(len(order))
        found[order] = running(terms[order])
        return found

    state = None if x.state is None else segments.scan(np.maximum, x.state, before)
    if links.state is not None:
        state = links.state if state is None else np.where(links.state, links.state, state)
    with np.errstate(all="ignore"):
        if how.function == "sum":
            return lines.restored(segments.add(add_up, x, bounded, state))
        data = x.data.astype(float, copy=False)
        multiply = partial(segments.scan, np.multiply, links=before)
        error = _error_of_product(multiply, add_up, data, x.error) if bounded else None
        return lines.restored(finite(multiply(data), state, error))
