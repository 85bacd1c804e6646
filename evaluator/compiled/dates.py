"""Date functions as vector code, on ordinals held as floats. Years are counted from March, so a leap day comes last."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial
from math import nan

from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.values import Site, Value, signed_gap, tainted
from ruletrace.graph.values.calendars import TAX_YEARS

_LAST = date.max.toordinal()
# From 1 March of the year 0 to the day before ordinal 1.
_DAYS_BEFORE = 305


def _quotient(code: Code, whole: str, by: int) -> str:
    return code.call("floor", code.multiply(code.add(whole, 0.5), 1 / by))


def _remainder(code: Code, whole: str, by: int) -> str:
    return code.call("fmuladd", _quotient(code, whole, by), -by, whole)


def _within(code: Code, number: str, low: float, high: float) -> str:
    return code.pick(code.both(code.test("oge", number, low), code.test("ole", number, high)), number, nan)


def _day(code: Code, ordinal: str) -> str:
    return _within(code, ordinal, 1, _LAST)


def _march(code: Code, year: str) -> str:
    """Days from the first March to that year's."""
    leap_days = code.add(
        code.subtract(_quotient(code, year, 4), _quotient(code, year, 100)), _quotient(code, year, 400)
    )
    return code.call("fmuladd", year, 365, leap_days)


def _first_of(code: Code, months: str) -> str:
    """`months` are counted from January of the year 0."""
    months = code.subtract(months, 2)
    within = _quotient(code, code.call("fmuladd", _remainder(code, months, 12), 153, 2), 5)
    return code.subtract(code.add(_march(code, _quotient(code, months, 12)), within), _DAYS_BEFORE)


def _parts(code: Code, ordinal: str) -> tuple[str, str]:
    """Months since January of the year 0, and the day of the month."""
    days = code.add(_day(code, ordinal), _DAYS_BEFORE)
    # No March starts two days from where years of the mean length put it, so this is the year or the one after.
    year = code.call("floor", code.multiply(code.add(days, 2), 400 / 146_097))
    year = code.pick(code.test("ogt", _march(code, year), days), code.subtract(year, 1), year)
    month = _quotient(code, code.call("fmuladd", code.subtract(days, _march(code, year)), 5, 2), 153)
    months = code.add(code.call("fmuladd", year, 12, month), 2)
    return months, code.add(code.subtract(ordinal, _first_of(code, months)), 1)


def _date(code: Code, year: str, month: str, day: str) -> str:
    months = code.call(
        "fmuladd", _within(code, year, 1, date.max.year), 12, code.subtract(_within(code, month, 1, 12), 1)
    )
    ordinal = code.add(_first_of(code, months), code.subtract(_within(code, day, 1, 31), 1))
    return code.pick(code.test("olt", ordinal, _first_of(code, code.add(months, 1))), ordinal, nan)


def _add_months(back: int, code: Code, ordinal: str, count: str) -> str:
    months, day = _parts(code, ordinal)
    months = _within(code, code.add(months, count), 12, date.max.year * 12 + 11)
    latest = code.subtract(_first_of(code, code.add(months, 1)), back)
    return _day(code, code.least(code.add(_first_of(code, months), code.subtract(day, 1)), latest))


def _less_one_where(code: Code, mask: str, number: str) -> str:
    return code.subtract(number, code.pick(mask, 1.0, 0.0))


def _months_between(code: Code, start: str, end: str) -> str:
    (first, first_day), (last, last_day) = _parts(code, code.least(start, end)), _parts(code, code.greatest(start, end))
    months = _less_one_where(code, code.test("olt", last_day, first_day), code.subtract(last, first))
    return code.pick(code.test("olt", end, start), code.subtract(0.0, months), months)


def _tax_year_of(code: Code, ordinal: str) -> str:
    months, day = _parts(code, ordinal)
    is_early = code.test("olt", day, TAX_YEARS.day)
    return _quotient(code, _less_one_where(code, is_early, code.subtract(months, TAX_YEARS.month - 1)), 12)


def _on_whole_numbers(function: Callable[..., str], site: Site, *operands: Value) -> Value:
    code, numbers = site.code, []
    for place, operand in enumerate(operands):
        whole = code.call("rint", operand.number)
        gap = signed_gap(code, operand, Value(whole), site.grid(place))
        numbers.append(code.pick(code.test("oeq", gap.number, 0.0), whole, nan))
    return Value(tainted(code, function(code, *numbers), *map(Value, numbers)))


_ON_ORDINALS: dict[str, Callable[..., str]] = {
    "date": _date,
    "year_of": lambda code, day: _quotient(code, _parts(code, day)[0], 12),
    "tax_year_of": _tax_year_of,
    "month_of": lambda code, day: code.add(_remainder(code, _parts(code, day)[0], 12), 1),
    "day_of": lambda code, day: _parts(code, day)[1],
    "weekday": lambda code, day: code.add(_remainder(code, code.subtract(_day(code, day), 1), 7), 1),
    "add_days": lambda code, day, count: _day(code, code.add(day, count)),
    "add_months_or_next": partial(_add_months, 0),
    "add_months_or_last": partial(_add_months, 1),
    "months_between": _months_between,
}
FUNCTIONS = {name: partial(_on_whole_numbers, function) for name, function in _ON_ORDINALS.items()}
