"""Picks cells by several positions at once."""

from __future__ import annotations

from collections.abc import Sequence
from functools import reduce

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, unless_clean


def gather(axes: Sequence[int], x: Block, *positions: Block) -> Block:
    """All are laid out with the axes to be picked from still in place. There is one of those for each position."""
    picks = [position.reshaped(lambda part: part.squeeze(tuple(axes))) for position in positions]
    indexes = dict(zip(axes, (pick.data for pick in picks), strict=True))

    def picked(part: Array) -> Array:
        others = [axis for axis in range(part.ndim) if axis not in indexes]
        kind: type = np.int32 if part.size < 2**31 else np.intp
        terms, stride = [], 1
        for axis in reversed(range(part.ndim)):
            if (length := part.shape[axis]) > 1:
                own = [length if other == axis else 1 for other in others]
                index: Array = indexes[axis] if axis in indexes else np.arange(length).reshape(own)
                index = index.astype(kind, copy=False)
                terms.append(index if stride == 1 else index * kind(stride))
                stride *= length
        flat = np.array(reduce(np.add, terms or [0]), np.intp, ndmin=len(others))
        # A position with no value may hold any number.
        return part.reshape(-1).take(flat, mode="clip")

    block = x.reshaped(picked)
    state = unless_clean(block.state)
    # Where a position is not clean its state wins, since nothing was truly picked.
    for pick in picks:
        if pick.state is not None:
            state = pick.state if state is None else np.where(pick.state, pick.state, state)
    return block if state is block.state else block.with_state(state)
