"""Arrays of short decimals, held as whole numbers of some unit, such as pence.

While the whole numbers fit a float, arithmetic on them is exact and needs no error bound for each cell, which is
several times quicker, and quicker still while they fit 32 bits. Every function here gives None where it cannot be
exact, and the caller then keeps bounds.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import lru_cache, partial
from math import ceil, floor, gcd, lcm
from typing import NamedTuple

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, Array, Block, Constant, Nearest, worst

_LARGEST = LARGEST_WHOLE
_LARGEST_NARROW = 2**31 - 1
UNITS_TRIED = (100, 10_000, 1_000_000)
# This many cells are tried before a whole array is.
_SAMPLE = 16


class Scale(NamedTuple):
    """A cell's value is its whole number times `above / below`, and the whole numbers lie from `low` to `high`."""

    above: int
    below: int
    low: int
    high: int

    @property
    def unit(self) -> Fraction:
        return Fraction(self.above, self.below)


def scale_of(unit: Fraction, low: int, high: int) -> Scale | None:
    fits = max(-low, high, 1) * unit.numerator < _LARGEST and unit.denominator < _LARGEST
    return Scale(unit.numerator, unit.denominator, low, high) if fits else None


def _kind(*ends: int) -> type:
    """Integers wrap round unannounced, so they hold only what is known beforehand to fit."""
    return np.int32 if max(map(abs, ends)) <= _LARGEST_NARROW else np.float64


class Counted(Nearest):
    """Its floats are worked out only if something asks for them."""

    __slots__ = ("scale", "whole")

    def __init__(self, whole: Array, scale: Scale, state: Array = None) -> None:
        self.whole, self.scale, self.state, self.grid = whole, scale, state, scale.below

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return Counted, (self.whole, self.scale, self.state)

    def with_state(self, state: Array) -> Block:
        return Counted(self.whole, self.scale, state)

    def __getattr__(self, name: str) -> Array:
        if name != "data":
            return super().__getattr__(name)
        self.data = self.floats()
        return self.data

    def floats(self, out: Array = None) -> Array:
        above, below, low, _ = self.scale
        whole = self.whole if above == 1 else self.whole * float(above)
        # Adding zero turns -0.0 into 0.0.
        return np.divide(whole + 0.0 if low < 0 and whole.dtype == float else whole, float(below), out=out)

    def reshaped(self, change: Callable[[Array], Array]) -> Block:
        parts = Block(self.whole, self.state).reshaped(change)
        return Counted(parts.data, self.scale, parts.state)


def counted(block: Block) -> Counted | None:
    if isinstance(block, Counted):
        return block
    if not isinstance(block, Nearest | Constant):
        return _from_floats(block, (1,)) if block.error is None else None
    if block.as_counted is False:
        if isinstance(block, Constant):
            block.as_counted = None if block.slack else _one_number(block.exact, np.int32(1))
        elif block.grid is None:
            block.as_counted = _from_floats(block, UNITS_TRIED)
        else:
            block.as_counted = _from_floats(block, (block.grid,)) if 0 < block.grid < _LARGEST else None
    return block.as_counted if isinstance(block.as_counted, Counted) else None


def _one_number(value: Fraction, one: Array) -> Counted | None:
    """The number is its own unit, so that multiplying or dividing by it touches no cell."""
    sign = (value > 0) - (value < 0)
    scale = scale_of(abs(value) or Fraction(1), sign, sign)
    return Counted(one * np.int32(sign), scale) if scale else None


def _single(block: Counted) -> Counted:
    """The same block, as its own unit if it has one cell."""
    if block.whole.size > 1 or block.state is not None or block.scale.low == block.scale.high:
        return block
    return _one_number(int(block.whole.item()) * block.scale.unit, np.ones_like(block.whole, np.int32)) or block


def _from_floats(block: Block, units: Sequence[int]) -> Counted | None:
    data = block.data
    if data.dtype == bool:
        return Counted(data.astype(np.int32), Scale(1, 1, 0, 1), block.state)
    if not data.ndim:
        return _from_float(float(data), units, block.state)
    sample = data.flat[:_SAMPLE]
    if np.abs(sample).max() >= _LARGEST or not (units := [n for n in units if _is_on_grid(sample, n)[1]]):
        return None
    low, high = float(data.min()), float(data.max())
    for per_unit in units:
        if max(-low, high) * per_unit >= _LARGEST // 2:
            break
        whole, fits = _is_on_grid(data, per_unit)
        if fits:
            ends = _roomy(low * per_unit, high * per_unit)
            return Counted(whole.astype(_kind(*ends), copy=False), Scale(1, per_unit, *ends), block.state)
    return None


def _from_float(value: float, units: Sequence[int], state: Array) -> Counted | None:
    """The same for one number, such as a threshold in each round of a loop, without NumPy's cost for each call."""
    for per_unit in units:
        if not abs(value) * per_unit < _LARGEST // 2:
            break
        if (whole := round(value * per_unit)) / per_unit == value:
            ends = _roomy(value * per_unit, value * per_unit)
            return Counted(_kind(*ends)(whole), Scale(1, per_unit, *ends), state)
    return None


def _is_on_grid(data: Array, per_unit: int) -> tuple[Array, bool]:
    whole = np.asarray(data * float(per_unit))
    np.rint(whole, out=whole)
    return whole[()], (whole / per_unit == data).all()


def _roomy(low: float, high: float) -> tuple[int, int]:
    """Limits that are powers of two repeat from batch to batch, so the sums on them can be remembered."""
    below, above = (1 << ceil(end).bit_length() if end > 0 else 0 for end in (-low, high))
    return -below, above


def measured(block: Counted) -> Counted:
    """The same block with the range that it really has, which round a recurrence is far less than the one foreseen."""
    low, high = _roomy(float(block.whole.min()), float(block.whole.max()))
    scale = block.scale._replace(low=max(low, block.scale.low), high=min(high, block.scale.high))
    return Counted(block.whole, scale, block.state)


def scaled(block: Counted, factor: Fraction) -> Counted | None:
    """The factor must be above zero."""
    scale = scale_of(block.scale.unit * factor, block.scale.low, block.scale.high)
    return Counted(block.whole, scale, block.state) if scale else None


def totalled(block: Block, terms: int, add_up: Callable[[Block], Block]) -> Counted | None:
    """What `add_up` makes of the whole numbers, in which each cell is the sum of at most so many `terms`."""
    if (part := counted(block)) is None:
        return None

    def widened(scale: Scale) -> Scale | None:
        # A cell with no value may hold 0 or 1.
        return scale_of(scale.unit, min(scale.low * terms, 0), max(scale.high * terms, 1))

    if (scale := widened(part.scale) or widened(measured(part).scale)) is None:
        return None
    found = add_up(Block(part.whole, part.state))
    return Counted(found.data, scale, found.state)


@lru_cache(maxsize=4096)
def _common(*scales: Scale) -> tuple[Fraction, tuple[int, ...]] | None:
    """The largest unit of which each is a multiple, with those multiples."""
    units = [scale.unit for scale in scales if scale.low or scale.high] or [Fraction(1)]
    unit = Fraction(gcd(*(each.numerator for each in units)), lcm(*(each.denominator for each in units)))
    factors = tuple(int(scale.unit / unit) if scale.low or scale.high else 1 for scale in scales)
    fit = all(
        scale_of(unit, each.low * factor, each.high * factor) for each, factor in zip(scales, factors, strict=True)
    )
    return (unit, factors) if fit else None


def _times(whole: Array, factor: int, kind: type) -> Array:
    if not whole.ndim:
        return kind(int(whole) * factor)
    whole = whole.astype(kind, copy=False)
    return whole if factor == 1 else whole * kind(factor)


_RANGES: dict[np.ufunc, Callable[[int, int, int, int], tuple[int, int]]] = {
    np.add: lambda a, b, c, d: (a + c, b + d),
    np.subtract: lambda a, b, c, d: (a - d, b - c),
    np.minimum: lambda a, b, c, d: (min(a, c), min(b, d)),
    np.maximum: lambda a, b, c, d: (max(a, c), max(b, d)),
}


@lru_cache(maxsize=4096)
def _pairing(operation: np.ufunc, a: Scale, b: Scale) -> tuple[int, int, Scale, type] | None:
    if (common := _common(a, b)) is None:
        return None
    unit, (left, right) = common
    operands = a.low * left, a.high * left, b.low * right, b.high * right
    ends = _RANGES[operation](*operands) if operation in _RANGES else (0, 1)
    scale = scale_of(unit, *ends)
    return (left, right, scale, _kind(*operands, *ends, left, right)) if scale else None


def _in_common_units(operation: np.ufunc, a: Counted, b: Counted) -> Block | None:
    if (pairing := _pairing(operation, a.scale, b.scale)) is None:
        return None
    left, right, scale, kind = pairing
    x, y, state = _times(a.whole, left, kind), _times(b.whole, right, kind), worst(a.state, b.state)
    if operation not in _RANGES:
        return Block(operation(x, y), state)
    if operation in (np.minimum, np.maximum) and x.ndim and not y.ndim:
        # Against one number, NumPy clips three times as quickly as it takes a minimum.
        ends = (scale.low, y) if operation is np.minimum else (y, scale.high)
        return Counted(x.clip(*map(kind, ends)), scale, state)
    return Counted(operation(x, y), scale, state)


@lru_cache(maxsize=4096)
def _product_plan(a: Scale, b: Scale, invert: bool) -> tuple[Scale, type] | None:
    ends = [one * other for one in (a.low, a.high) for other in (b.low, b.high)]
    scale = scale_of(a.unit / b.unit if invert else a.unit * b.unit, min(ends), max(ends))
    return (scale, _kind(*ends, a.low, a.high, b.low, b.high)) if scale else None


def _multiply(a: Counted, b: Counted, invert: bool = False) -> Block | None:
    if (plan := _product_plan(a.scale, b.scale, invert)) is None:
        return None
    scale, kind = plan
    whole = a.whole if _is_one(b) else b.whole if _is_one(a) else _times(a.whole, 1, kind) * _times(b.whole, 1, kind)
    return Counted(whole, scale, worst(a.state, b.state))


def _is_one(block: Counted) -> bool:
    return block.scale.low == block.scale.high == 1


def _divide(a: Counted, b: Counted) -> Block | None:
    return _multiply(a, b, invert=True) if _is_one(b := _single(b)) else None


def _remainder(a: Counted, b: Counted) -> Block | None:
    if not _is_one(b := _single(b)) or (pairing := _pairing(np.maximum, a.scale, b.scale)) is None:
        return None
    left, right, scale, kind = pairing
    whole = np.mod(_times(a.whole, left, kind), kind(right))
    return Counted(whole, scale._replace(low=0, high=right), worst(a.state, b.state))


def _negate(a: Counted) -> Block:
    return Counted(-a.whole, a.scale._replace(low=-a.scale.high, high=-a.scale.low), a.state)


def _size(a: Counted) -> Block:
    return Counted(np.abs(a.whole), a.scale._replace(low=0, high=max(-a.scale.low, a.scale.high)), a.state)


# What is added to a count of steps, given as n/d, before it is rounded toward zero: so many d-ths.
NUDGES: dict[str, Callable[[Array], Array]] = {
    "round_down": lambda below: 0,
    "round_up": lambda below: below - 1,
    "round_half_up": lambda below: below // 2,
    "round_half_down": lambda below: (below - 1) // 2,
}


@lru_cache(maxsize=4096)
def _rounding_plan(name: str, x: Scale, step: Scale) -> tuple[int, int, int, Scale, type] | None:
    ratio = x.unit / step.unit
    most = max(-x.low, x.high, 1) * ratio.numerator + ratio.denominator
    scale = scale_of(step.unit, min(0, floor(x.low * ratio)), max(0, ceil(x.high * ratio)))
    if scale is None or most >= _LARGEST:
        return None
    return ratio.numerator, NUDGES[name](ratio.denominator), ratio.denominator, scale, _kind(most)


def _round(name: str, x: Counted, step: Counted) -> Block | None:
    if not _is_one(step := _single(step)) or (plan := _rounding_plan(name, x.scale, step.scale)) is None:
        return None
    above, nudge, below, scale, kind = plan
    whole = _times(x.whole, 1, kind)
    size = np.abs(whole) if x.scale.low < 0 else whole
    if kind is np.int32:
        count = _times(size, above, kind) + kind(nudge)
        count //= kind(below)
    else:
        count = np.asarray(size * (above / below))
        # Half a d-th more keeps every count clear of a whole number by far more than a float's error.
        count += (nudge + 0.5) / below
        np.floor(count, out=count)
    return Counted(count * np.sign(whole) if x.scale.low < 0 else count, scale, worst(x.state, step.state))


def _round_half_even(x: Counted, step: Counted) -> Block | None:
    up, down = _round("round_half_up", x, step), _round("round_half_down", x, step)
    if not isinstance(up, Counted) or not isinstance(down, Counted):
        return None
    return Counted(up.whole + (down.whole - up.whole) * (up.whole % 2), up.scale, up.state)


def mixed(parts: Sequence[Counted], mix: Callable[[Sequence[Array]], Array], state: Array) -> Counted | None:
    """Each cell from one of the parts, as `mix` picks it."""
    if (common := _common(*(part.scale for part in parts))) is None:
        parts = [measured(part) for part in parts]
        if (common := _common(*(part.scale for part in parts))) is None:
            return None
    pairs = list(zip(parts, common[1], strict=True))
    low, high = (
        min(part.scale.low * factor for part, factor in pairs),
        max(part.scale.high * factor for part, factor in pairs),
    )
    scale = scale_of(common[0], low, high)
    kind = _kind(low, high, *common[1])
    return Counted(mix([_times(part.whole, factor, kind) for part, factor in pairs]), scale, state) if scale else None


_ALIKE = {"+": np.add, "-": np.subtract, "min": np.minimum, "max": np.maximum, "=": np.equal, "!=": np.not_equal}
_ALIKE |= {"<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}
OPERATIONS: dict[str, Callable[..., Block | None]] = {
    **{name: partial(_in_common_units, operation) for name, operation in _ALIKE.items()},
    **{name: partial(_round, name) for name in NUDGES},
    "*": _multiply,
    "/": _divide,
    "mod": _remainder,
    "round_half_even": _round_half_even,
    "negate": _negate,
    "abs": _size,
}
