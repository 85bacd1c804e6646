"""Gathers the slices that a loop or a run of batches makes into whole arrays."""

from __future__ import annotations

from math import lcm
from threading import Lock

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, ROUNDOFF, Array, Block, Constant, Nearest
from ruletrace.evaluator.arrays.fixed_point import Counted, counted

_DATA, _STATE, _ERROR = range(3)


class Patchwork(Block):
    """Made of slices of which only some were whole numbers, which it no longer knows."""

    __slots__ = ()


def is_faithful(block: Block) -> bool:
    """Whether working from a gathered block gives the last bits that working from its slices did."""
    if isinstance(block, Nearest):
        return block.grid is None or counted(block) is not None
    return not isinstance(block, Patchwork)


class Pieces:
    """The arrays widen if a later slice varies along an axis where earlier ones did not."""

    def __init__(self, rank: int, axis: int, length: int) -> None:
        self.rank, self.axis, self.length = rank, axis, length
        self._parts: list[Array] = [None, None, None]
        self._nearest: set[bool] = set()
        self._grids: set[int | None] = set()
        self._lock = Lock()

    def put(self, where: int | slice, block: Block) -> None:
        index = (*(slice(None),) * self.axis, where, ...)
        if isinstance(block, Constant):
            block = counted(block) or block
        with self._lock:
            if isinstance(block, Nearest):
                self._grids.add(block.grid)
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
            part = np.zeros(shape, np.uint8 if number == _STATE else float)
        elif part.shape != shape and (wider := np.broadcast_shapes(part.shape, shape)) != part.shape:
            part = np.broadcast_to(part, wider).copy()
        self._parts[number] = part
        return part

    def whole(self) -> Block:
        data, state, error = self._parts
        grids = [grid or 0 for grid in self._grids]
        if self._nearest == {True} and lcm(*grids) < LARGEST_WHOLE:
            return Nearest(data, state, None if self._grids == {None} else lcm(*grids))
        if True in self._nearest:
            error = np.maximum(0.0 if error is None else error, np.abs(data) * (2 * ROUNDOFF))
            return Patchwork(data, state, error)
        return Block(data, state, error)
