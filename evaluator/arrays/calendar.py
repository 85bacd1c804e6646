"""Date functions on arrays of ordinals. An impossible date, or a count that is not whole, gives NaN."""

from __future__ import annotations

from collections.abc import Callable
from datetime import date
from functools import partial

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.graph.values.calendars import TAX_YEARS

EPOCH = date(1970, 1, 1).toordinal()
_LAST = date.max.toordinal()


def as_days(ordinals: Array) -> Array:
    return (np.clip(ordinals, 1, _LAST) - EPOCH).astype("int64").astype("datetime64[D]")


def _parts(ordinals: Array) -> tuple[Array, Array]:
    """Months since January of year 0, and the day of the month."""
    days = as_days(ordinals)
    months = days.astype("datetime64[M]")
    return months.astype("int64") + 1970.0 * 12, (days - months).astype("int64") + 1.0


def _first_of(months: Array) -> Array:
    since_epoch = (np.clip(months, 0, 10_001 * 12) - 1970 * 12).astype("int64")
    return since_epoch.astype("datetime64[M]").astype("datetime64[D]").astype("int64") + float(EPOCH)


def _valid(ordinals: Array, *counts: Array, possible: Array = True) -> Array:
    for count in counts:
        possible = possible & (count == np.rint(count))
    return np.where(possible & (ordinals >= 1) & (ordinals <= _LAST), ordinals, np.nan)


def _date(year: Array, month: Array, day: Array) -> Array:
    months = year * 12 + month - 1
    ordinals = _first_of(months) + day - 1
    possible = (month >= 1) & (month <= 12) & (day >= 1) & (ordinals < _first_of(months + 1)) & (year >= 1)
    return _valid(ordinals, year, month, day, possible=possible)


def _add_months(back: int, ordinals: Array, count: Array) -> Array:
    months, day = _parts(ordinals)
    following = _first_of(months + count + 1)
    moved = np.minimum(_first_of(months + count) + day - 1, following - back)
    return _valid(moved, count, possible=months + count >= 12)


def _months_between(start: Array, end: Array) -> Array:
    (first, first_day), (last, last_day) = _parts(np.minimum(start, end)), _parts(np.maximum(start, end))
    return np.sign(end - start) * (last - first - (last_day < first_day))


def _tax_year_of(ordinals: Array) -> Array:
    months, day = _parts(ordinals)
    return (months - (TAX_YEARS.month - 1) - (day < TAX_YEARS.day)) // 12


FUNCTIONS: dict[str, Callable[..., Array]] = {
    "date": _date,
    "year_of": lambda ordinals: _parts(ordinals)[0] // 12,
    "tax_year_of": _tax_year_of,
    "month_of": lambda ordinals: _parts(ordinals)[0] % 12 + 1,
    "day_of": lambda ordinals: _parts(ordinals)[1],
    "weekday": lambda ordinals: (ordinals - 1) % 7 + 1,
    "add_days": lambda ordinals, count: _valid(ordinals + count, count),
    "add_months_or_next": partial(_add_months, 0),
    "add_months_or_last": partial(_add_months, 1),
    "months_between": _months_between,
}
