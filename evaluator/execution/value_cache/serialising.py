"""A block as plain values that the cache can hold, and back again, to the last bit."""

from __future__ import annotations

from typing import Any

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, Nearest
from ruletrace.evaluator.arrays.fixed_point import Counted, Scale

_Packed = tuple[str, tuple[int, ...], bytes] | None


def packed(block: Block) -> tuple[object, ...]:
    if isinstance(block, Counted):
        return "counted", _packed(block.whole), _packed(block.state), tuple(block.scale)
    if isinstance(block, Nearest):
        return "nearest", _packed(block.data), _packed(block.state), block.grid
    return "bounded", _packed(block.data), _packed(block.state), _packed(block.error)


def unpacked(entry: tuple[Any, ...]) -> Block:
    kind, data, state, rest = entry
    if kind == "counted":
        return Counted(_array(data), Scale(*rest), _array(state))
    return Nearest(_array(data), _array(state), rest) if kind == "nearest" else Block(*map(_array, (data, state, rest)))


def _packed(part: Array) -> _Packed:
    return None if part is None else (part.dtype.str, part.shape, part.tobytes())


def _array(part: _Packed) -> Array:
    return None if part is None else np.frombuffer(part[2], part[0]).reshape(part[1])[()]
