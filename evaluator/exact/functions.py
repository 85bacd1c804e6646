"""Cell-by-cell functions on exact fractions. A float among the operands makes the result a float.

Each raises ValueError or ArithmeticError, with a sentence for the user, where the result is a fault.
"""

from __future__ import annotations

import math
import operator
from calendar import monthrange
from collections.abc import Callable, Sequence
from datetime import date
from fractions import Fraction
from functools import partial
from statistics import NormalDist
from typing import Any

from ruletrace.evaluator.numerics.comparisons import COMPARISONS
from ruletrace.graph.values.calendars import TAX_YEARS

Number = Fraction | float

# Past this many binary digits a fraction becomes a float: one path of a fund can reach 70,000 digits in 14 years.
MOST_BITS = 2_000


def settled(value: Any) -> Number:
    if isinstance(value, float):
        if not math.isfinite(value):
            raise OverflowError
        return value
    exact = value if isinstance(value, Fraction) else Fraction(value)
    above, below = exact.numerator.bit_length(), exact.denominator.bit_length()
    return float(exact) if above + below > MOST_BITS or above - below > 1000 else exact


def _divide(a: Number, b: Number) -> Number:
    if not b:
        raise ValueError("this divides by zero")
    return a / b


def _power(base: Number, exponent: Number) -> Number:
    if not base and exponent < 0:
        raise ValueError("this divides by zero")
    if base < 0 and exponent != int(exponent):
        raise ValueError("a negative number has no fractional power")
    if isinstance(base, Fraction) and isinstance(exponent, Fraction):
        digits = base.numerator.bit_length() + base.denominator.bit_length()
        if exponent.denominator == 1 and digits * abs(exponent) <= 2 * MOST_BITS:
            return base ** int(exponent)
        if exponent == Fraction(1, 2):
            return _root(base)
    return math.pow(base, exponent)


def _root(x: Number) -> Number:
    if x < 0:
        raise ValueError("a negative number has no square root")
    if isinstance(x, Fraction) and (root := Fraction(math.isqrt(x.numerator), math.isqrt(x.denominator))) ** 2 == x:
        return root
    return math.sqrt(x)


def _logarithm(x: Number) -> Number:
    if x <= 0:
        raise ValueError("only a number above zero has a logarithm")
    return math.log(x)


def _normal_inverse(chance: Number) -> Number:
    if not 0 < chance < 1:
        raise ValueError("`normal_inverse` needs a chance strictly between 0 and 1")
    return NormalDist().inv_cdf(float(chance))


def _decimal(x: Number) -> Fraction:
    return Fraction(repr(x)) if isinstance(x, float) else x


def _rounding(to_whole: Callable[[Fraction], int], x: Number, step: Number) -> Number:
    if step <= 0:
        raise ValueError("a rounding step must be above zero")
    return to_whole(abs(_decimal(x) / _decimal(step))) * _decimal(step) * (-1 if x < 0 else 1)


def _remainder(a: Number, b: Number) -> Number:
    return a - math.floor(_divide(_decimal(a), _decimal(b))) * b


def _whole(x: Number) -> int:
    if x != int(x):
        raise ValueError(f"dates are counted in whole numbers, and {float(x):g} is not one")
    return int(x)


def _day(ordinal: Number) -> date:
    return date.fromordinal(int(ordinal))


def _date(*parts: Number) -> int:
    year, month, day = map(_whole, parts)
    try:
        return date(year, month, day).toordinal()
    except (ValueError, OverflowError):
        raise ValueError(f"there is no such day as {year}-{month:02d}-{day:02d}") from None


def _add_days(start: Number, count: Number) -> int:
    if not 1 <= (ordinal := int(start) + _whole(count)) <= date.max.toordinal():
        raise ValueError("this date is beyond the calendar")
    return ordinal


def _add_months(onward: int, start: Number, count: Number) -> int:
    day = _day(start)
    year, month = divmod(day.year * 12 + day.month - 1 + _whole(count), 12)
    first = _date(year, month + 1, 1)
    return first - 1 + min(day.day, monthrange(year, month + 1)[1] + onward)


def _months_between(start: Number, end: Number) -> int:
    first, last = sorted((_day(start), _day(end)))
    months = (last.year - first.year) * 12 + last.month - first.month - (last.day < first.day)
    return months if start <= end else -months


_HALF = Fraction(1, 2)

FUNCTIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": _divide,
    "^": _power,
    "negate": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": _root,
    "exp": math.exp,
    "ln": _logarithm,
    "normal_cdf": lambda x: math.erfc(-x / math.sqrt(2)) / 2,
    "normal_inverse": _normal_inverse,
    "mod": _remainder,
    "not": operator.not_,
    "either": max,
    "count": lambda *conditions: sum(conditions),
    **COMPARISONS,
    "round_down": partial(_rounding, math.floor),
    "round_up": partial(_rounding, math.ceil),
    "round_half_up": partial(_rounding, lambda size: math.floor(size + _HALF)),
    "round_half_down": partial(_rounding, lambda size: math.ceil(size - _HALF)),
    "round_half_even": partial(_rounding, round),
    "date": _date,
    "year_of": lambda day: _day(day).year,
    "tax_year_of": lambda day: TAX_YEARS.holding(_day(day)),
    "month_of": lambda day: _day(day).month,
    "day_of": lambda day: _day(day).day,
    "weekday": lambda day: _day(day).isoweekday(),
    "add_days": _add_days,
    "add_months_or_next": partial(_add_months, 1),
    "add_months_or_last": partial(_add_months, 0),
    "months_between": _months_between,
}


def apply(name: str, operands: Sequence[Number]) -> Number:
    if len(operands) == 2 and type(operands[0]) is not type(operands[1]):
        # Python would compare the float 0.1 with one tenth exactly, and find them unequal.
        operands = [float(operand) for operand in operands]
    return settled(FUNCTIONS[name](*operands))


def _fold(name: str, start: int, terms: Sequence[Number]) -> Number:
    total: Number = Fraction(start)
    for term in terms:
        total = settled(FUNCTIONS[name](total, term))
    return total


def _percentile(terms: Sequence[Number], share: Number) -> Number:
    if not 0 <= share <= 1:
        raise ValueError("a percentile's share must be from 0% to 100%")
    ranked, place = sorted(terms), share * (len(terms) - 1)
    low, high = ranked[math.floor(place)], ranked[math.ceil(place)]
    return low + (high - low) * (place - math.floor(place))


# Those that give `none` when there is nothing to reduce.
NEED_A_TERM = ("mean", "minimum", "maximum", "percentile")
REDUCTIONS: dict[str, Callable[..., Any]] = {
    "sum": partial(_fold, "+", 0),
    "product": partial(_fold, "*", 1),
    "mean": lambda terms: _fold("+", 0, terms) / len(terms),
    "minimum": min,
    "maximum": max,
    "any": any,
    "all": all,
    "percentile": _percentile,
}
