"""Kernels that spare a pass over memory, for arrays that carry no error bound."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, finite, worst
from ruletrace.evaluator.arrays.reductions import in_order
from ruletrace.evaluator.arrays.selections import choose

Kernel = Callable[..., Block]


def overwriting(operation: np.ufunc, spare: int, general: Kernel) -> Kernel:
    """Writes the result over the operand numbered `spare`, which nothing else may hold."""

    def kernel(a: Block, b: Block) -> Block:
        out, other = (b.data, a.data) if spare else (a.data, b.data)
        fits = out.ndim and out.dtype == float and all(map(int.__ge__, out.shape, other.shape))
        if not fits:
            return general(a, b)
        try:
            return Block(operation(a.data, b.data, out=out), worst(a.state, b.state))
        except FloatingPointError:
            # NumPy finishes the operation before it raises.
            return finite(out, worst(a.state, b.state))

    return kernel


def patching(axis: int) -> Kernel:
    """A choice that varies along one axis only, written over its first branch, which nothing else may hold."""

    def kernel(selector: Block, usual: Block, special: Block) -> Block:
        out, rows = usual.data, np.flatnonzero(selector.data)
        plain = selector.state is None and usual.state is None and special.state is None
        if not (plain and out.ndim and out.dtype == float and out.shape[axis] == selector.data.size > len(rows) == 1):
            return choose(False, selector, usual, special)
        if not all(map(int.__ge__, out.shape, special.data.shape)):
            return choose(False, selector, usual, special)
        out[(*(slice(None),) * axis, rows[0])] = special.along(axis, int(rows[0])).data
        return Block(out)

    return kernel


def sum_of_products(rank: int, lengths: dict[int, int], general: Kernel) -> Kernel:
    """`einsum`, because a matrix product's last bits change with the size of the batch."""
    every = list(range(rank))
    left = [axis for axis in every if axis not in lengths]

    def add_up(a: Array, b: Array) -> Array:
        return np.einsum(a, every, b, every, left, dtype=float)

    def kernel(a: Block, b: Block) -> Block:
        if a.state is None and b.state is None and a.data.ndim and b.data.ndim:
            spans = all(max(a.data.shape[axis], b.data.shape[axis]) == length for axis, length in lengths.items())
            if spans and np.isfinite(total := in_order(add_up, tuple(lengths), a.data, b.data)).all():
                return Block(total)
        return general(a, b)

    return kernel
