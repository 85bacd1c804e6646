"""Each cell-by-cell function of the core as a term, with the condition under which it is a fault."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from datetime import date
from fractions import Fraction
from functools import cache, partial, reduce

from ruletrace.evaluator.exact.functions import apply
from ruletrace.evaluator.verification.proofs.terms import Bound, Opaque, Term, Terms, Undecided, around
from ruletrace.graph.values.calendars import TAX_YEARS

Outcome = tuple[Term, Term]
Function = Callable[..., Outcome]

_HALF = Fraction(1, 2)
_HIGHEST_POWER = 64
_MOST_YEARS = 400
_LARGEST_EXPONENT = Fraction("709.78")
_ANYTHING = (-math.inf, math.inf)


def _total(make: Callable[..., Term]) -> Function:
    """For a function that is never a fault."""
    return lambda terms, *operands: (make(terms, *operands), terms.false)


def _is_fractional(terms: Terms, x: Term) -> Term:
    return terms.less(terms.floor(x), x)


def _divide(terms: Terms, a: Term, b: Term) -> Outcome:
    return terms.divide(a, b), terms.equal(b, terms.false)


def _remainder(terms: Terms, a: Term, b: Term) -> Outcome:
    ratio, by_zero = _divide(terms, a, b)
    return terms.subtract(a, terms.multiply(terms.floor(ratio), b)), by_zero


def _power(terms: Terms, base: Term, exponent: Term) -> Outcome:
    by_zero = terms.both(terms.equal(base, terms.false), terms.less(exponent, terms.false))
    if exponent.op == "number" and exponent.is_whole and abs(exponent.detail) <= _HIGHEST_POWER:
        value = reduce(terms.multiply, [base] * abs(int(exponent.detail)), terms.true)
        return terms.inverse(value) if exponent.detail < 0 else value, by_zero
    imaginary = terms.both(terms.less(base, terms.false), _is_fractional(terms, exponent))
    return terms.opaque(_opaque("^", _power_bounds), base, exponent), terms.either(by_zero, imaginary)


def _power_bounds(operands: Sequence[Term]) -> tuple[Bound, Bound]:
    base, exponent = operands
    if base.low < 0:
        return _ANYTHING
    floor = Fraction(base.low >= 1 and exponent.low >= 0)
    corners = [_near("^", x, y) for x in (base.low, base.high) for y in (exponent.low, exponent.high)]
    known = [corner for corner in corners if corner]
    if len(known) < len(corners):
        return floor, math.inf
    return max(floor, min(low for low, _ in known)), max(high for _, high in known)


def _near(name: str, *operands: Bound) -> tuple[Fraction, Fraction] | None:
    """Bounds on a function's value at one point, if it has a value there."""
    try:
        return around(apply(name, operands)) if all(isinstance(each, Fraction) for each in operands) else None
    except (ValueError, ArithmeticError):
        return None


def _rounding(to_whole: Callable[[Terms, Term], Term], terms: Terms, x: Term, step: Term) -> Outcome:
    """Each way of rounding treats a negative amount as it does its size."""
    count = terms.divide(x, step)
    whole = terms.when(
        terms.less(x, terms.false), terms.negate(to_whole(terms, terms.negate(count))), to_whole(terms, count)
    )
    return terms.multiply(whole, step), terms.at_most(step, terms.false)


def _ceiling(terms: Terms, x: Term) -> Term:
    return terms.negate(terms.floor(terms.negate(x)))


def _half_up(terms: Terms, x: Term) -> Term:
    return terms.floor(terms.add(x, terms.number(_HALF)))


def _half_down(terms: Terms, x: Term) -> Term:
    return _ceiling(terms, terms.add(x, terms.number(-_HALF)))


def _half_even(terms: Terms, x: Term) -> Term:
    up = _half_up(terms, x)
    return terms.when(_is_fractional(terms, terms.multiply(up, terms.number(_HALF))), _half_down(terms, x), up)


def _on_numbers(name: str, operands: Sequence[Fraction]) -> Fraction | float | None:
    try:
        return apply(name, operands)
    except ValueError:
        return None
    except ArithmeticError:
        raise Undecided(f"a result of `{name}` is too large to hold") from None


@cache
def _opaque(name: str, bounds: Callable[[Sequence[Term]], tuple[Bound, Bound]]) -> Opaque:
    return Opaque(name, lambda operands: _or_zero(_on_numbers(name, operands)), bounds)


def _or_zero(value: Fraction | float | None) -> Fraction | float:
    return Fraction(0) if value is None else value


def _smooth(name: str, low: Bound, high: Bound, is_fault: Callable[[Terms, Term], Term]) -> Function:
    """For a function that only rises, and lies between `low` and `high`."""

    def bounds(operands: Sequence[Term]) -> tuple[Bound, Bound]:
        least, most = _near(name, operands[0].low), _near(name, operands[0].high)
        return max(low, least[0]) if least else low, min(high, most[1]) if most else high

    function = _opaque(name, bounds)
    return lambda terms, x: (terms.opaque(function, x), is_fault(terms, x))


def _calendar(name: str, low: Bound = -math.inf, high: Bound = math.inf, can_fail: bool = True) -> Function:
    """Known only once its operands are. Whether it is a fault is unknown until then too."""
    function = _opaque(name, lambda operands: (low, high))
    fails = Opaque(
        f"{name} fails",
        lambda operands: Fraction(_on_numbers(name, operands) is None),
        lambda _: (Fraction(0), Fraction(1)),
    )
    return lambda terms, *operands: (
        terms.opaque(function, *operands),
        terms.less(terms.false, terms.opaque(fails, *operands)) if can_fail else terms.false,
    )


def _year(name: str, month: int, day: int) -> Function:
    """As a staircase, so that a proof can take one year at a time."""
    unbounded = _calendar(name, can_fail=False)

    def year(terms: Terms, when: Term) -> Outcome:
        if when.low < 400 or when.high > date.max.toordinal() or when.high - when.low > _MOST_YEARS * 366:
            return unbounded(terms, when)
        first, last = (int(apply(name, [end])) for end in (when.low, when.high))
        starts = [date(each, month, day).toordinal() for each in range(first + 1, last + 1)]
        return terms.steps(when, starts, [terms.number(each) for each in range(first, last + 1)]), terms.false

    return year


def _add_days(terms: Terms, start: Term, count: Term) -> Outcome:
    day = terms.add(start, count)
    beyond = terms.either(terms.less(day, terms.true), terms.less(terms.number(date.max.toordinal()), day))
    return day, terms.either(_is_fractional(terms, count), beyond)


def _weekday(terms: Terms, day: Term) -> Term:
    return terms.add(_remainder(terms, terms.subtract(day, terms.true), terms.number(7))[0], terms.true)


FUNCTIONS: dict[str, Function] = {
    "+": _total(Terms.add),
    "-": _total(Terms.subtract),
    "*": _total(Terms.multiply),
    "/": _divide,
    "^": _power,
    "negate": _total(Terms.negate),
    "abs": _total(lambda terms, x: terms.greatest(x, terms.negate(x))),
    "min": _total(Terms.least),
    "max": _total(Terms.greatest),
    "sqrt": _smooth("sqrt", Fraction(0), math.inf, lambda terms, x: terms.less(x, terms.false)),
    "exp": _smooth("exp", Fraction(0), math.inf, lambda terms, x: terms.less(terms.number(_LARGEST_EXPONENT), x)),
    "ln": _smooth("ln", *_ANYTHING, lambda terms, x: terms.at_most(x, terms.false)),
    "normal_cdf": _smooth("normal_cdf", Fraction(0), Fraction(1), lambda terms, x: terms.false),
    "normal_inverse": _smooth(
        "normal_inverse",
        *_ANYTHING,
        lambda terms, x: terms.either(terms.at_most(x, terms.false), terms.at_most(terms.true, x)),
    ),
    "mod": _remainder,
    "not": _total(Terms.opposite),
    "either": _total(Terms.either),
    "count": _total(lambda terms, *conditions: terms.total(conditions)),
    "=": _total(Terms.equal),
    "!=": _total(lambda terms, a, b: terms.opposite(terms.equal(a, b))),
    "<": _total(Terms.less),
    "<=": _total(Terms.at_most),
    ">": _total(lambda terms, a, b: terms.less(b, a)),
    ">=": _total(lambda terms, a, b: terms.at_most(b, a)),
    "round_down": partial(_rounding, Terms.floor),
    "round_up": partial(_rounding, _ceiling),
    "round_half_up": partial(_rounding, _half_up),
    "round_half_down": partial(_rounding, _half_down),
    "round_half_even": partial(_rounding, _half_even),
    "date": _calendar("date"),
    "year_of": _year("year_of", 1, 1),
    "tax_year_of": _year("tax_year_of", TAX_YEARS.month, TAX_YEARS.day),
    "month_of": _calendar("month_of", Fraction(1), Fraction(12), can_fail=False),
    "day_of": _calendar("day_of", Fraction(1), Fraction(31), can_fail=False),
    "weekday": _total(_weekday),
    "add_days": _add_days,
    "add_months_or_next": _calendar("add_months_or_next"),
    "add_months_or_last": _calendar("add_months_or_last"),
    "months_between": _calendar("months_between", can_fail=False),
}
