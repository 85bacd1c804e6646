"""Powers in floats. A whole exponent takes repeated squaring, which is many times quicker than `pow` in a kernel."""

from __future__ import annotations

from typing import Any

import numpy as np

Array = Any

# Squaring can be out by one roundoff for each unit of the exponent, which is as much as the base's own rounding does.
LARGEST_SQUARED = 2047


def power(base: Array, exponent: Array) -> Array:
    """Each cell rests on its own operands alone. Any that has no value raises NumPy's flags, as `np.power` does."""
    size = np.abs(exponent)
    is_squared = (size <= LARGEST_SQUARED) & (np.rint(size) == size)
    if not is_squared.any():
        return np.power(base, exponent, dtype=float)
    with np.errstate(all="ignore"):
        found: Array = _by_squaring(np.asarray(base, float), np.where(is_squared, size, 0).astype(np.int16))
        is_finite = np.isfinite(found)
        if (is_negative := np.less(exponent, 0)).any():
            np.divide(1.0, found, out=found, where=is_negative)
            is_finite &= np.isfinite(found)
    if is_squared.all() and is_finite.all():
        return found[()]
    found = np.where(is_squared & is_finite, found, np.power(base, exponent, dtype=float))
    return found[()]


def _by_squaring(base: Array, counts: Array) -> Array:
    """The squares are multiplied in from the lowest bit up, as `compiled/powers.py` does it."""
    highest, shape = int(counts.max()), np.broadcast_shapes(base.shape, counts.shape)
    if base.size == 1 and counts.size > highest + 1:
        return _by_squaring(base.reshape(()), np.arange(highest + 1))[counts].reshape(shape)
    found = np.ones(shape)
    for bit in range(highest.bit_length()):
        base, is_set = base * base if bit else base, (counts & (1 << bit)).astype(bool)
        if counts.ndim and counts.shape[-1] > 1:
            found *= np.where(is_set, base, 1.0)
        else:
            # A mask is quick only where it holds for whole rows.
            np.multiply(found, base, out=found, where=is_set)
    return found
