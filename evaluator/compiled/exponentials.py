"""`exp` and `pow` as vector code, with the roundings of the GNU C library, which NumPy calls unless it has AVX-512.

The methods and their coefficients are those of Arm's Optimized Routines, which that library uses.
"""

from __future__ import annotations

from decimal import Context, Decimal
from functools import cache

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.compiled.code import Code

# Each table cuts a doubling into this many steps.
_STEP_BITS = 7
_STEPS = 2**_STEP_BITS
_FRACTION_BITS = 52
_BELOW_A_STEP = _FRACTION_BITS - _STEP_BITS
# Adding this leaves a float's nearest whole number in its lowest bits.
_SHIFT = 1.5 * 2**_FRACTION_BITS
_LARGEST_EXPONENT = 512.0
_DIGITS = Context(prec=40)


def _floats(*written: str) -> list[float]:
    return [float.fromhex(each) for each in written]


_STEPS_IN_A_UNIT, *_STEP = _floats("1.71547652b82fep7", "1.62e42fefa0000p-8", "1.cf79abc9e3b39p-47")
_EXP_SERIES = _floats("1.ffffffffffdbdp-2", "1.555555555543cp-3", "1.55555cf172b91p-5", "1.1111167a4d017p-7")
_LOG_OF_TWO = _floats("1.62e42fefa3800p-1", "1.ef35793c76730p-45")
_LOG_SERIES = _floats(
    "-1.555555555556p-1",
    "1.0000000000006p-1",
    "1.999999959554ep-1",
    "-1.555555529a47ap-1",
    "-1.2495b9b4845e9p0",
    "1.0002b8b263fc3p0",
)
# The bits of the float near the root of a half at which the table of logarithms starts.
_LOWEST = 0x3FE6955500000000


@cache
def tables() -> Array:
    """Five rows: a step's power of two and its error; and a rough reciprocal, with its logarithm in two parts."""
    found, digits = np.empty((5, _STEPS)), _DIGITS
    root, power = digits.power(2, digits.divide(1, _STEPS)), Decimal(1)
    for step in range(_STEPS):
        nearest = Decimal(float(power))
        found[:2, step] = float(power), float(digits.divide(digits.subtract(power, nearest), nearest))
        power = digits.multiply(power, root)
    steps = np.arange(_STEPS, dtype=np.int64) << _BELOW_A_STEP
    found[0].view(np.int64)[:] -= steps
    middles = (_LOWEST + steps + (1 << _BELOW_A_STEP - 1)).view(float)
    grids = np.where(middles < 1, _STEPS, 2 * _STEPS)
    found[2] = np.where(np.abs(middles - 1) < 0.005, 1, np.rint(grids / middles) / grids)
    for step, reciprocal in enumerate(found[2].tolist()):
        logarithm = digits.minus(digits.ln(Decimal(reciprocal)))
        rough = round(float(logarithm) * 2**43) / 2**43
        found[3:, step] = rough, float(digits.subtract(logarithm, Decimal(rough)))
    return found.reshape(-1)


def exp(code: Code, table: str, x: str) -> tuple[str, str]:
    """The result, and the lanes in which it means nothing."""
    return _exp(code, table, x, None), _is_extreme(code, x)


def power(code: Code, table: str, x: str, y: str) -> tuple[str, str]:
    """The result, and the lanes in which it means nothing. NumPy may take a square root for a half."""
    high, low = _log(code, table, x)
    product = code.multiply(y, high)
    rest = _fused(code, y, low, _fused(code, y, high, code.negated(product)))
    is_odd = code.either(code.test("ult", x, 1e-300), code.test("ugt", x, 1e300))
    is_odd = code.either(is_odd, code.either(_is_extreme(code, product), code.test("oeq", y, 0.5)))
    return _exp(code, table, product, rest), is_odd


def _is_extreme(code: Code, x: str) -> str:
    return code.test("uge", code.size(x), _LARGEST_EXPONENT)


def _fused(code: Code, a: str | float, b: str | float, c: str | float) -> str:
    return code.call("fmuladd", a, b, c)


def _entry(code: Code, table: str, row: int, bits: str) -> str:
    """Whatever the bits, the entry is within its row."""
    return code.gather(code.address(table, row * _STEPS), code.on_bits("and", bits, _STEPS - 1), is_fixed=True)


def _exp(code: Code, table: str, x: str, rest: str | None) -> str:
    shifted = _fused(code, x, _STEPS_IN_A_UNIT, _SHIFT)
    bits, steps = code.bits_of(shifted), code.subtract(shifted, _SHIFT)
    r = _fused(code, steps, -_STEP[1], _fused(code, steps, -_STEP[0], x))
    r = code.add(r, rest) if rest else r
    square, (c2, c3, c4, c5) = code.multiply(r, r), _EXP_SERIES
    excess = _fused(code, square, _fused(code, r, c3, c2), code.add(_entry(code, table, 1, bits), r))
    excess = _fused(code, code.multiply(square, square), _fused(code, r, c5, c4), excess)
    scale = code.on_bits("add", code.bits_of(_entry(code, table, 0, bits)), code.on_bits("shl", bits, _BELOW_A_STEP))
    return _fused(code, code.with_bits(scale), excess, code.with_bits(scale))


def _log(code: Code, table: str, x: str) -> tuple[str, str]:
    """In two parts, the second of which is far the smaller."""
    add, less, times = code.add, code.subtract, code.multiply
    above = code.on_bits("sub", code.bits_of(x), _LOWEST)
    step = code.on_bits("lshr", above, _BELOW_A_STEP)
    reciprocal, rough, fine = (_entry(code, table, row, step) for row in (2, 3, 4))
    reduced = code.with_bits(code.on_bits("sub", code.bits_of(x), code.on_bits("and", above, -1 << _FRACTION_BITS)))
    # AVX2 has no signed shift, and cannot turn 64-bit whole numbers into floats.
    doublings = code.on_bits("lshr", code.on_bits("add", above, 1024 << _FRACTION_BITS), _FRACTION_BITS)
    doublings = less(code.with_bits(code.on_bits("or", doublings, code.bits_of(code.literal(_SHIFT)))), _SHIFT + 1024)
    r = _fused(code, reduced, reciprocal, -1.0)
    coarse, half = _fused(code, doublings, _LOG_OF_TWO[0], rough), times(r, -0.5)
    linear, square = add(coarse, r), times(r, half)
    high = add(linear, square)
    low = add(_fused(code, doublings, _LOG_OF_TWO[1], fine), add(less(coarse, linear), r))
    low = add(add(low, _fused(code, half, r, code.negated(square))), add(less(linear, high), square))
    first, second, third = (_fused(code, r, _LOG_SERIES[at + 1], _LOG_SERIES[at]) for at in (0, 2, 4))
    low = _fused(code, times(r, square), _fused(code, square, _fused(code, square, third, second), first), low)
    total = add(high, low)
    return total, add(less(high, total), low)
