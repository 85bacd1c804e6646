"""The primitives on many fractions at once. Error is followed only where some fraction was cut short."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from functools import partial, reduce
from math import log2

import numpy as np

from ruletrace.evaluator.arrays import calendar
from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.arrays.functions import TESTS, power_error
from ruletrace.evaluator.arrays.settling.rationals import MOST_BITS, UNKNOWN, Rationals
from ruletrace.graph.ir.nodes import Limits
from ruletrace.graph.values.cells import FAULT, GAP

# A power that is no fraction is found to 70 digits, of which 60 are trusted.
_WIDE, _WIDE_ERROR = Context(prec=70), 1e-60
# Bounds are themselves floats, so each is widened by far more than its own rounding.
_MARGIN = 1 + 2.0**-40
_LARGEST_EXPONENT, _SMALLEST_EXPONENT = 1025, -1100


def add(a: Rationals, b: Rationals) -> Rationals:
    error, state = a.error + b.error, np.maximum(a.state, b.state)
    if (a.below == b.below).all():
        return Rationals(a.above + b.above, a.below.copy(), error, state).tamed()
    return Rationals(a.above * b.below + b.above * a.below, a.below * b.below, error, state).tamed()


def _negate(a: Rationals) -> Rationals:
    return a._replace(above=-a.above)


def subtract(a: Rationals, b: Rationals) -> Rationals:
    return add(a, _negate(b))


def multiply(a: Rationals, b: Rationals) -> Rationals:
    error = a.error + b.error
    if error.any():
        error = (np.abs(a.floats()) * b.error + np.abs(b.floats()) * a.error + a.error * b.error) * _MARGIN
        error[np.isnan(error)] = np.inf
    return Rationals(a.above * b.above, a.below * b.below, error, np.maximum(a.state, b.state)).tamed()


def divide(a: Rationals, b: Rationals) -> Rationals:
    signs, error = sign(b), b.error
    if error.any():
        size = np.abs(b.floats())
        error = np.where(size > error, error / (size * (size - error)) * _MARGIN, np.inf)
    turned = Rationals(b.below * signs, np.where(signs, np.abs(b.above), 1), np.where(signs, error, 0.0), b.state)
    return multiply(a, turned).faulty(signs == 0)


def sign(a: Rationals) -> Array:
    above = a.snapped().above
    return (above > 0).astype(np.int8) - (above < 0)


def _compare(test: Callable[[Array, Array], Array], a: Rationals, b: Rationals) -> Rationals:
    return Rationals.whole(test(sign(subtract(a, b)), 0))


def extreme(side: int, a: Rationals, b: Rationals) -> Rationals:
    gap = subtract(b, a)
    found = a.unless(gap.above * side > 0, b)._replace(state=gap.state)
    if gap.error.any():
        is_close = np.abs(gap.floats()) <= gap.error
        return found._replace(error=np.where(is_close, np.maximum(a.error, b.error), found.error))
    return found


def _rounding(rounds_up: Callable[[Array, Array, Array], Array], x: Rationals, step: Rationals) -> Rationals:
    count = divide(x, step)
    halves = count._replace(above=2 * np.abs(count.above), error=2 * count.error).snapped()
    steps = halves.above // (2 * halves.below)
    steps = steps + rounds_up(steps, halves.above - steps * 2 * halves.below, halves.below)
    multiple = Rationals.of(np.where(count.above < 0, -steps, steps))._replace(state=count.state)
    return multiply(multiple, step).faulty(sign(step) <= 0)


# Whether to go on to the next step, given the whole steps, what is left over, and the size of half a step.
_ROUNDINGS: dict[str, Callable[[Array, Array, Array], Array]] = {
    "round_down": lambda steps, rest, half: False,
    "round_up": lambda steps, rest, half: rest > 0,
    "round_half_up": lambda steps, rest, half: rest >= half,
    "round_half_down": lambda steps, rest, half: rest > half,
    "round_half_even": lambda steps, rest, half: (rest > half) | ((rest == half) & (steps % 2 == 1)),
}


def _remainder(a: Rationals, b: Rationals) -> Rationals:
    count = divide(a, b).snapped()
    return multiply(count._replace(above=count.above % count.below), b)


def _one_power(base: Fraction, exponent: Fraction) -> tuple[int, int, float, int]:
    if (not base and exponent < 0) or (base < 0 and exponent.denominator > 1):
        return 1, 1, 0.0, FAULT
    digits = base.numerator.bit_length() + base.denominator.bit_length()
    if not base or (exponent.denominator == 1 and digits * abs(exponent) <= 2 * MOST_BITS):
        return *(base ** int(exponent) if base or not exponent else base).as_integer_ratio(), 0.0, 0
    size = float(exponent) * (log2(abs(base.numerator)) - log2(base.denominator))
    if size > _LARGEST_EXPONENT:
        return 1, 1, 0.0, FAULT
    if size < _SMALLEST_EXPONENT:
        return 0, 1, 0.0, 0
    wide = _WIDE.power(*(_WIDE.divide(Decimal(each.numerator), each.denominator) for each in (base, exponent)))
    return *wide.as_integer_ratio(), abs(float(wide)) * (1 + abs(float(exponent))) * _WIDE_ERROR, 0


def _power(a: Rationals, b: Rationals) -> Rationals:
    a, b = a.snapped(), b.snapped()
    cells = list(zip(a.above.tolist(), a.below.tolist(), b.above.tolist(), b.below.tolist(), strict=True))
    powers = {cell: _one_power(Fraction(*cell[:2]), Fraction(*cell[2:])) for cell in set(cells)}
    columns = zip(*map(powers.__getitem__, cells), strict=True)
    found = Rationals(*(np.array(column, part.dtype) for column, part in zip(columns, a, strict=True))).tamed()
    if a.error.any() or b.error.any():
        carried = power_error(a.floats(), a.error, b.floats(), b.error, found.floats())
        return found._replace(error=found.error + carried * _MARGIN)
    return found


def _on_days(function: Callable[..., Array], *operands: Rationals) -> Rationals:
    operands = tuple(each.snapped() for each in operands)
    found = function(*(np.where(each.above % each.below == 0, each.floats(), 0.5) for each in operands))
    return Rationals.whole(np.nan_to_num(found)).faulty(np.isnan(found))


FUNCTIONS: dict[str, Callable[..., Rationals]] = {
    "+": add,
    "-": subtract,
    "*": multiply,
    "/": divide,
    "^": _power,
    "negate": _negate,
    "abs": lambda a: a._replace(above=np.abs(a.above)),
    "min": partial(extreme, -1),
    "max": partial(extreme, 1),
    "sqrt": lambda a: _power(a, Rationals.repeated(Fraction(1, 2), a.size)),
    "mod": _remainder,
    "not": lambda a: Rationals.whole(a.above == 0),
    "either": partial(extreme, 1),
    "count": lambda *conditions: reduce(add, conditions),
    **{name: partial(_compare, test) for name, test in TESTS.items()},
    **{name: partial(_rounding, how) for name, how in _ROUNDINGS.items()},
    **{name: partial(_on_days, function) for name, function in calendar.FUNCTIONS.items()},
}

# Each gives its answer from a cell's state, and the least state that it passes on.
INSPECTIONS: dict[str, tuple[Callable[[Array], Array], int]] = {
    "exists": (lambda state: state == 0, FAULT),
    "is_present": (lambda state: (state == 0) | (state == FAULT), UNKNOWN),
    "is_gap": (lambda state: state == GAP, UNKNOWN),
}


def apply(name: str, operands: Sequence[Rationals]) -> Rationals:
    state = reduce(np.maximum, (each.state for each in operands))
    if name in INSPECTIONS:
        answer, passed = INSPECTIONS[name]
        return Rationals.whole(answer(state))._replace(state=np.where(state >= passed, state, np.uint8(0)))
    if name not in FUNCTIONS:
        return Rationals.lacking(UNKNOWN, len(state))
    found = FUNCTIONS[name](*operands)
    return found._replace(state=np.where(state, state, found.state))


def limited(limits: Limits, x: Rationals) -> Rationals:
    def side_of(value: Fraction) -> Array:
        return sign(subtract(x, Rationals.repeated(value, x.size)))

    outside = np.zeros(x.size, bool)
    if limits.minimum is not None:
        outside |= side_of(limits.minimum) < 0
    if limits.maximum is not None:
        outside |= side_of(limits.maximum) > 0
    if limits.one_of:
        outside |= np.all([side_of(choice) != 0 for choice in limits.one_of], axis=0)
    return x.faulty(outside)
