"""Gathers the slices that a loop or a run of batches makes into whole arrays."""

from __future__ import annotations

from math import lcm
from threading import Lock

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, ROUNDOFF, Array, Block, Constant, Nearest
from ruletrace.evaluator.arrays.fixed_point import Counted, counted
from ruletrace.evaluator.arrays.odd_cells import Mostly, on_grid, parts_of

_DATA, _STATE, _ERROR, _ODD = range(4)


def is_faithful(block: Block) -> bool:
    """Whether its floats and bounds alone, as the cache keeps them, give the last bits that the block itself does."""
    if isinstance(block, Nearest):
        return block.grid is None or counted(block) is not None
    return not isinstance(block, Mostly)


class Pieces:
    """The arrays widen if a later slice varies along an axis where earlier ones did not."""

    def __init__(self, rank: int, axis: int, length: int) -> None:
        self.rank, self.axis, self.length = rank, axis, length
        self._parts: list[Array] = [None, None, None, None]
        self._nearest: set[bool] = set()
        # The grid of each slice that is at least partly whole numbers, and the slices that are not so at all.
        self._grids: set[int] = set()
        self._uncounted: list[int | slice] = []
        self._as_written = True
        self._lock = Lock()

    def put(self, where: int | slice, block: Block) -> None:
        index = (*(slice(None),) * self.axis, where, ...)
        if isinstance(block, Constant):
            block = counted(block) or block
        parts = parts_of(block) if isinstance(block, Nearest | Mostly) else None
        with self._lock:
            self._as_written &= isinstance(block, Nearest) and block.grid is None
            if parts is None:
                self._uncounted.append(where)
            else:
                self._grids.add(parts[0].scale.below)
                if parts[1] is not None:
                    self._room(_ODD, where, parts[1])[index] = parts[1]
            self._nearest.add(isinstance(block, Nearest))
            if isinstance(block, Counted):
                block.floats(out=self._room(_DATA, where, block.whole)[index])
            else:
                self._room(_DATA, where, block.data)[index] = block.data
            for number, piece in ((_STATE, block.state), (_ERROR, None if isinstance(block, Nearest) else block.error)):
                if piece is not None:
                    self._room(number, where, piece)[index] = piece

    def _room(self, number: int, where: int | slice, piece: Array) -> Array:
        axis, part = self.axis, self._parts[number]
        others = piece.shape if isinstance(where, int) else piece.shape[:axis] + piece.shape[axis + 1 :]
        others = others or (1,) * (self.rank - 1)
        shape = (*others[:axis], self.length, *others[axis:])
        if part is None:
            part = np.zeros(shape, np.uint8 if number in (_STATE, _ODD) else float)
        elif part.shape != shape and (wider := np.broadcast_shapes(part.shape, shape)) != part.shape:
            part = np.broadcast_to(part, wider).copy()
        self._parts[number] = part
        return part

    def whole(self) -> Block:
        data, state, error, odd = self._parts
        grid = lcm(*self._grids)
        if self._as_written:
            return Nearest(data, state)
        if self._nearest == {True} and odd is None and not self._uncounted and grid < LARGEST_WHOLE:
            return Nearest(data, state, grid)
        if True in self._nearest:
            error = np.maximum(0.0 if error is None else error, np.abs(data) * (2 * ROUNDOFF))
        floats = Block(data, state, error)
        if not self._grids:
            return floats
        for where in self._uncounted:
            self._room(_ODD, where, np.True_)[(*(slice(None),) * self.axis, where, ...)] = 1
        odd = np.False_ if self._parts[_ODD] is None else self._parts[_ODD] != 0
        return Mostly(floats, part, odd) if (part := on_grid(floats, grid, odd)) else floats
