"""Powers in floats. A whole exponent takes repeated squaring, which is many times quicker than `pow` in a kernel."""

from __future__ import annotations

from typing import Any

import numpy as np

Array = Any

# Squaring can be out by one roundoff for each unit of the exponent, which is as much as the base's own rounding does.
LARGEST_SQUARED = 2047
_BITS_OF_ONE = np.float64(1).view(np.int64)


def power(base: Array, exponent: Array) -> Array:
    """Each cell rests on its own operands alone. Any that has no value raises NumPy's flags, as `np.power` does."""
    base = np.asarray(base, float)
    if not np.ndim(exponent) and 0 < exponent <= LARGEST_SQUARED and exponent == int(exponent):
        return _by_one_count(base, int(exponent))
    size = np.abs(exponent)
    is_squared = (size <= LARGEST_SQUARED) & (np.rint(size) == size)
    if is_squared.all():
        return _whole_power(base, exponent)
    # NumPy takes a square root, which has other last bits, only if the exponent is one value along its inner loop.
    is_root = np.equal(exponent, 0.5)
    if is_root.all():
        return np.sqrt(np.broadcast_to(base, np.broadcast_shapes(base.shape, is_root.shape)))
    found: Array = np.power(base, exponent)
    if is_root.any():
        np.sqrt(base, out=found, where=is_root)
    if is_squared.any():
        cells = np.broadcast_to(is_squared, found.shape)
        found[cells] = _whole_power(*(np.broadcast_to(each, found.shape)[cells] for each in (base, exponent)))
    return found


def _whole_power(base: Array, exponent: Array) -> Array:
    with np.errstate(all="ignore"):
        found = _by_squaring(base, np.abs(exponent).astype(np.int64))
        is_finite = np.isfinite(found)
        if (is_negative := np.less(exponent, 0)).any():
            np.divide(1.0, found, out=found, where=is_negative)
            is_finite &= np.isfinite(found)
    if not is_finite.all():
        found = np.where(is_finite, found, np.power(base, exponent))
    return found[()]


def _by_one_count(base: Array, count: int) -> Array:
    """The squares are multiplied in from the lowest bit up, as `compiled/powers.py` does it."""
    found = None
    for bit in range(count.bit_length()):
        base = base * base if bit else base
        if count >> bit & 1:
            found = base if found is None else found * base
    # The caller may write over the result, so it must not be the base itself.
    return base * 1.0 if count == 1 else found


def _by_squaring(base: Array, counts: Array) -> Array:
    """The same, with a count for each cell."""
    highest, shape = int(counts.max(initial=0)), np.broadcast_shapes(base.shape, counts.shape)
    if base.size == 1 and counts.size > highest + 1:
        return _by_squaring(base.reshape(()), np.arange(highest + 1))[counts].reshape(shape)
    found = np.ones(shape)
    for bit in range(highest.bit_length()):
        base, is_set = base * base if bit else base, counts >> bit & 1
        if counts.ndim and counts.shape[-1] > 1:
            # Either the base or 1, chosen by their bits, since NumPy is slow at a choice that it cannot foresee.
            found *= ((base.view(np.int64) ^ _BITS_OF_ONE) & -is_set ^ _BITS_OF_ONE).view(float)
        else:
            np.multiply(found, base, out=found, where=is_set.astype(bool))
    return found
