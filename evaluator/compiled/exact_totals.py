"""A sum or a mean over records that keeps its error bound, taken from each batch as it leaves a kernel.

Each batch is cut down to a few terms with the same total, and the array back end adds those up as it would any others.
"""

from __future__ import annotations

import ctypes
from collections.abc import Sequence
from fractions import Fraction
from functools import cache
from math import lcm, prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, ROUNDOFF, Array, Block, Nearest, unless_clean
from ruletrace.evaluator.arrays.fixed_point import Counted, scaled
from ruletrace.evaluator.arrays.reductions import reduce
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.kernels import Unavailable, needing_llvmlite
from ruletrace.graph.cache.store import Shelf

_LANES = 16
_EVERY = Block(np.True_)
_LARGEST_SPLIT = 1e300


class ExactTotal:
    """Batches may come in any order. The records are the last of `rank` axes, and `lengths` has all that are summed."""

    def __init__(self, rank: int, lengths: dict[int, int], is_mean: bool, shelf: Shelf | None) -> None:
        self.rank, self.lengths, self.is_mean, self.shelf = rank, lengths, is_mean, shelf
        self._terms: dict[int, list[Block]] = {}

    def put(self, batch: int | slice, terms: Block, where: Block) -> None:
        assert isinstance(batch, slice)
        count = min(batch.stop, self.lengths[self.rank - 1]) - batch.start
        try:
            self._terms[batch.start] = _cut_down(_counted_in(terms, where), count, self.shelf)
        except Unavailable:
            total = reduce("sum", self.rank, {self.rank - 1: count}, True, terms, where)
            self._terms[batch.start] = [total.reshaped(lambda part: part[..., None])]

    def whole(self) -> Block:
        terms = _side_by_side([each for start in sorted(self._terms) for each in self._terms[start]], self.rank)
        lengths, count = {**self.lengths, self.rank - 1: terms.data.shape[-1]}, prod(self.lengths.values())
        total = reduce("sum", self.rank, lengths, True, terms, _EVERY)
        if not self.is_mean:
            return total
        if isinstance(total, Counted) and (exact := scaled(total, Fraction(1, count))):
            return exact
        mean = total.data / count
        return Block(mean, total.state, _error_of(total) / count + np.abs(mean) * ROUNDOFF)


def _error_of(block: Block) -> Array:
    return np.float64(0) if block.error is None else block.error


def _counted_in(terms: Block, where: Block) -> Block:
    """With zero for each that is left out."""
    if terms.state is not None or where.state is not None:
        raise Unavailable("a cell has no value")

    def kept(part: Array) -> Array:
        return part if not where.data.ndim and where.data else np.where(where.data, part, 0.0)

    if isinstance(terms, Nearest) and terms.grid:
        return Nearest(kept(terms.data), None, terms.grid)
    if terms.data.dtype == bool:
        return Nearest(kept(terms.data).astype(float), None, 1)
    if isinstance(terms, Nearest) or terms.error is None:
        raise Unavailable("the arrays may find whole numbers in it")
    return Block(kept(terms.data), None, kept(terms.error))


def _cut_down(terms: Block, count: int, shelf: Shelf | None) -> list[Block]:
    """As the arrays do, it splits each term into a coarse part, whose sums are exact, and a tiny rest."""
    grid, done = terms.grid if isinstance(terms, Nearest) else None, count - count % _LANES
    data, errors = terms.data, terms.data if grid else terms.error
    if not done or data.shape[-1:] != (count,) or errors.shape != data.shape:
        raise Unavailable("it is not a full array")
    found = np.empty((*data.shape[:-1], 4))
    arrays = [np.ascontiguousarray(data, float), np.ascontiguousarray(errors, float), found]
    with needing_llvmlite():
        from ruletrace.evaluator.compiled.linking import linked

        addresses = (ctypes.c_void_p * 3)(*(each.ctypes.data for each in arrays))
        code = linked(_text(), shelf)
        code.function(addresses, None, None, 0, prod(data.shape[:-1]), count)
    coarse, rest, size, carried = np.split(found, 4, axis=-1)
    if not size.max() < (LARGEST_WHOLE / 2 / grid if grid else _LARGEST_SPLIT):
        raise Unavailable("its terms are too large")
    left_over = terms.reshaped(lambda part: part[..., done:].copy())
    if grid:
        # The floats' sum is within a few roundoffs of the sizes' sum, which is under a tenth of a step.
        return [Nearest(np.rint((coarse + rest) * grid) / grid + 0.0, None, grid), left_over]
    # No rest is more than eight roundoffs of the sizes' sum.
    with np.errstate(over="ignore"):
        error = carried * (1 + count * ROUNDOFF) + size * (8 * (count * ROUNDOFF) ** 2)
    return [Block(coarse), Block(rest, None, error), left_over]


def _side_by_side(blocks: Sequence[Block], rank: int) -> Block:
    parts = [part for block in blocks for part in (block.data, block.state) if part is not None]
    rows = np.broadcast_shapes((1,) * (rank - 1), *(part.shape[:-1] for part in parts))

    def joined(parts: Sequence[Array]) -> Array:
        shapes = [(*rows, block.data.shape[-1] if block.data.ndim else 1) for block in blocks]
        return np.concatenate([np.broadcast_to(*pair) for pair in zip(parts, shapes, strict=True)], axis=-1)

    data = joined([block.data for block in blocks])
    state = unless_clean(joined([np.uint8(0) if block.state is None else block.state for block in blocks]))
    grid = lcm(*(block.grid or 0 if isinstance(block, Nearest) else 0 for block in blocks))
    return (
        Nearest(data, state, grid)
        if 0 < grid < LARGEST_WHOLE
        else Block(data, state, joined([*map(_error_of, blocks)]))
    )


@cache
def _text() -> str:
    """Adds up, over the whole batches of lanes in each row, the coarse parts, the rests, the sizes and the bounds."""
    code = Code(_LANES)
    totals = coarse, rest, size, carried = [code.variable() for _ in range(4)]

    def add(total: str, term: str) -> None:
        code.store(code.add(code.load(total), term), total)

    with code.loop("%start", "%stop", 1) as row:
        terms, errors = (code.address(code.array(place), code.whole("mul", row, "%count")) for place in (0, 1))
        for total in totals:
            code.store(code.literal(0), total)
        with code.loop(0, done := code.whole("and", "%count", -_LANES), _LANES) as place:
            add(size, code.size(code.load(code.address(terms, place))))
            add(carried, code.load(code.address(errors, place)))
        large = code.multiply(code.spread(code.across_lanes(code.load(size))), 4.0)
        with code.loop(0, done, _LANES) as place:
            term = code.load(code.address(terms, place))
            add(coarse, part := code.subtract(code.add(term, large), large))
            add(rest, code.subtract(term, part))
        for column, total in enumerate(totals):
            cell = code.address(code.address(code.array(2), code.whole("mul", row, len(totals))), column)
            code.do(f"store double {code.across_lanes(code.load(total))}, ptr {cell}")
    return code.text()
