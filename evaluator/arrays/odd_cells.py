"""Blocks that are whole numbers of some unit but for a few odd cells, such as a third among pence.

The rest are still worked out exactly, so that no cell's last bits depend on which others share its batch.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import reduce

import numpy as np

from ruletrace.evaluator.arrays import fixed_point, quotients
from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, Array, Block, Doubtful, Nearest, doubting
from ruletrace.evaluator.arrays.fixed_point import UNITS_TRIED, Counted, Scale, counted, measured

# The whole numbers, and the cells in which they mean nothing. None if there are no such cells.
Parts = tuple[Counted, Array]

_NOTHING = Counted(np.int32(0), Scale(1, 1, 0, 0))


class Mostly(Block):
    """Every cell has its float and its bound, and each that is not `odd` is also in `part`."""

    __slots__ = ("odd", "part")

    def __init__(self, floats: Block, part: Counted, odd: Array) -> None:
        super().__init__(floats.data, floats.state, floats.error)
        self.part, self.odd = part, odd

    def with_state(self, state: Array) -> Block:
        return Mostly(super().with_state(state), self.part, self.odd)

    def reshaped(self, change: Callable[[Array], Array]) -> Block:
        whole, odd = (change(each) if each.ndim else each for each in (self.part.whole, self.odd))
        return Mostly(super().reshaped(change), Counted(whole, self.part.scale), odd)


def parts_of(block: Block) -> Parts | None:
    """None if no cell is a whole number of a known unit."""
    if isinstance(block, Mostly):
        odd = block.odd if block.odd.ndim or block.odd else None
        if odd is not None and odd.all():
            return None
        return Counted(block.part.whole, block.part.scale, block.state), odd
    if whole := counted(block):
        return whole, None
    if not isinstance(block, Nearest) or block.grid == 0:
        return None
    size, grids = np.abs(block.data), UNITS_TRIED if block.grid is None else (block.grid,)
    fits = [_lies_on(np.where(size < LARGEST_WHOLE // 2 / grid, size, np.nan), grid) for grid in grids]
    # Nearly every table of long numbers has a 0 or a 1, which are exact as floats too.
    if not (fits[-1] & (size != 0) & (size != 1)).any():
        return None
    grid, fit = next(pair for pair in zip(grids, fits, strict=True) if (pair[1] >= fits[-1]).all())
    part = on_grid(block, grid, ~fit)
    return (part, ~fit) if part else None


def _lies_on(size: Array, grid: int) -> Array:
    return np.rint(size * grid) / grid == size


def on_grid(block: Block, grid: int, odd: Array) -> Counted | None:
    """The cells that are not odd, which must be the floats nearest to multiples of `1 / grid`."""
    return counted(Nearest(np.where(odd, 0.0, block.data)[()], block.state, grid))


def merged(exact: Block, rough: Block, odd: Array) -> Block:
    """The odd cells from floating point, and the others from whole numbers."""
    if isinstance(rough, Doubtful):
        return doubting(merged(exact, rough.guess, odd), rough.cells & odd, None)
    data: Array = np.asarray(np.where(odd, rough.data, exact.data))[()]
    if not isinstance(exact, Counted):
        return Block(data, rough.state)
    if isinstance(rough, Nearest):
        return Nearest(data, rough.state, rough.grid)
    wide, narrow = (0.0 if each.error is None else each.error for each in (rough, exact))
    error = np.where(odd, wide, narrow)[()]
    return Mostly(Block(data, rough.state, error), exact, odd)


def preferring_decimals(name: str, general: Callable[..., Block]) -> Callable[..., Block]:
    if (operation := fixed_point.OPERATIONS.get(name)) is None:
        return general

    def kernel(*blocks: Block) -> Block:
        if name in fixed_point.NUDGES and (exact := quotients.rounded(name, *blocks)):
            return exact
        wholes, odds = [], []
        for block in blocks:
            if (parts := parts_of(block)) is None:
                return general(*blocks)
            wholes.append(parts[0])
            if parts[1] is not None:
                odds.append(parts[1])
        if (found := operation(*wholes) or operation(*map(measured, wholes))) is None:
            rough = general(*blocks)
            return quotients.Quotient(rough, *wholes) if name == "/" and not odds else rough
        return merged(found, general(*blocks), reduce(np.logical_or, odds)) if odds else found

    return kernel


def mixed(
    branches: Sequence[Block], mix: Callable[[Sequence[Array]], Array], state: Array, rough: Callable[[], Block]
) -> Block:
    """Each cell from one of the branches, as `mix` picks it."""
    found = [parts_of(branch) for branch in branches]
    wholes, odds = zip(*(parts or (_NOTHING, np.True_) for parts in found), strict=True)
    if not any(found) or (exact := fixed_point.mixed(wholes, mix, state)) is None:
        return rough()
    if all(odd is None for odd in odds):
        return exact
    return Mostly(rough(), exact, mix([np.False_ if odd is None else odd for odd in odds]))


def combined(
    x: Block,
    exactly: Callable[[Block], Block | None],
    roughly: Callable[[Block], Block],
    any_of: Callable[[Array], Array],
) -> Block:
    """A sum or the like. `any_of` says of each cell of the result whether some term of it is marked."""
    if (parts := parts_of(x)) is None or (exact := exactly(parts[0])) is None:
        return roughly(x)
    return exact if parts[1] is None else merged(exact, roughly(x), any_of(parts[1]))
