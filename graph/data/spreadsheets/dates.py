"""Reads a column of dates: ISO, day first, or with the month spelled out."""

from __future__ import annotations

import re
from dataclasses import dataclass
from datetime import date

import numpy as np

from ruletrace.graph.data.spreadsheets.names import tidy
from ruletrace.graph.data.spreadsheets.reading import Reading, first_row, read_distinct, shown
from ruletrace.graph.data.spreadsheets.sheet import DAY_ZERO, Column, Sheet, Stored, quoted
from ruletrace.graph.values.calendars import MONTH_NAMES

MONTH_NUMBERS = {name[:length].lower(): number for number, name in enumerate(MONTH_NAMES, 1) for length in (3, 4, 9)}
_WEEKDAY = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? ")
_TIME = re.compile(r"(?:,? |t)(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?)( ?[ap]m)? ?(z|utc|gmt|[-+]\d\d(?::?\d\d)?)?$")
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})([-/. ])(?P<month>\d\d?|[a-z]+)\2(?P<day>\d\d?)")
_COMPACT = re.compile(r"(?P<year>(?:19|20)\d\d)(?P<month>\d\d)(?P<day>\d\d)")
_YEAR = r"'?(?P<year>\d{4}|\d\d)"
_IN_FIGURES = re.compile(rf"(?P<day>\d\d?) ?([-/. ]) ?(?P<month>\d\d?) ?\2 ?{_YEAR}")
_DAY = r"(?P<day>\d\d?)(?:st|nd|rd|th)?"
_DAY_THEN_NAME = re.compile(rf"(?:the )?{_DAY}(?: of)?[-/. ]*(?P<month>[a-z]+)[-/., ]*{_YEAR}")
_NAME_THEN_DAY = re.compile(rf"(?P<month>[a-z]+)[-/. ]*{_DAY}[-/., ]+{_YEAR}")
_SERIAL = re.compile(r"([1-7]\d{4})(?:\.0+)?")
_MONTHS_IN_YEAR = 12


@dataclass(frozen=True)
class Years:
    """The years that a column's dates can lie in, which may settle the century of `31/05/24`."""

    first: int = 1900
    last: int = 2099


def read_dates(sheet: Sheet, position: int, years: Years) -> Reading:
    column = sheet.columns[position]
    texts, places = column.distinct()
    orders = np.array([_order(text) for text in texts], "U6")[places]
    day_first, month_first, either = orders == "day", orders == "month", orders == "either"
    # One slip such as 05/13/2024 must not swap the day and month of every other date.
    is_american = month_first.any() and not day_first.any() and month_first.sum() > either.sum()
    reading = read_distinct(
        (texts, places), lambda text: parse_written_date(text, years, bool(is_american), sheet.day_zero).toordinal()
    )
    if month_first.any() and not is_american:
        witness = first_row(month_first)
        cause = f"{shown(column, witness)} in cell {sheet.cell(witness, position)} has its month first"
        advice = "write the dates as 2024-05-31"
        reading.refuse(
            month_first, lambda row: f"{shown(column, row)} has its month first, but dates are read day first; {advice}"
        )
        reading.refuse(
            either, lambda row: f"{shown(column, row)} could be day first or month first, as {cause}; {advice}"
        )
    if (serial := orders == "serial").any():
        row = first_row(serial)
        day = date.fromordinal(int(reading.values[row]))
        reading.doubts.append((row, f"{shown(column, row)} is taken as a spreadsheet's number for {day}"))
    if column.stored is not None and not either.any() and (day_first | month_first).any():
        reading.doubts += _doubts_of_conversion(column, reading)
    return reading


def _doubts_of_conversion(column: Column, reading: Reading) -> list[tuple[int, str]]:
    """A spreadsheet set to another country turns 06/04/2024 into 4 June, and leaves 31/05/2024 as text."""
    rows = np.flatnonzero((column.stored == Stored.DATE) & reading.is_clean)
    values, firsts = np.unique(reading.values[rows], return_index=True)
    days = {int(rows[first]): date.fromordinal(int(value)) for value, first in zip(values, firsts, strict=True)}
    swappable = [row for row, day in days.items() if day.day != day.month]
    if not swappable or any(day.day > _MONTHS_IN_YEAR for day in days.values()):
        return []
    cause = "every date after the 12th of a month is held as text, as when a spreadsheet is set to another country"
    return [(min(swappable), f"{shown(column, min(swappable))} may have had its day and month swapped: {cause}")]


def _order(text: str) -> str:
    """What a date in figures shows of the order of its day and month."""
    text = _TIME.sub("", _WEEKDAY.sub("", tidy(text).lower()))
    if match := _IN_FIGURES.fullmatch(text):
        first, second = int(match["day"]), int(match["month"])
        if first != second and 1 <= min(first, second) <= _MONTHS_IN_YEAR and max(first, second) <= 31:
            return "day" if first > _MONTHS_IN_YEAR else "month" if second > _MONTHS_IN_YEAR else "either"
    return "serial" if _SERIAL.fullmatch(text) else ""


def parse_written_date(text: str, years: Years, month_first: bool = False, day_zero: date = DAY_ZERO) -> date:
    """A tidy text as a date. Raises ValueError with the reason."""
    bare = _WEEKDAY.sub("", text.lower())
    if clock := _TIME.search(bare):
        if _depends_on_zone(*clock.groups("")):
            raise ValueError(f"the day of {quoted(text)} depends on the time zone; give the date alone")
        bare = bare[: clock.start()]
    if serial := _SERIAL.fullmatch(bare):
        return date.fromordinal(day_zero.toordinal() + int(serial[1]))
    patterns = (_YEAR_FIRST, _IN_FIGURES, _DAY_THEN_NAME, _NAME_THEN_DAY, _COMPACT)
    match = next((match for pattern in patterns if (match := pattern.fullmatch(bare))), None)
    if not match or not (match["month"].isdecimal() or match["month"] in MONTH_NUMBERS):
        raise ValueError(f"{quoted(text)} is not a date such as 2024-05-31, 31/05/2024 or 31 May 2024")
    day, month = int(match["day"]), MONTH_NUMBERS.get(match["month"]) or int(match["month"])
    if month_first and match.re is _IN_FIGURES:
        day, month = month, day
    year = int(match["year"]) if len(match["year"]) == 4 else _full_year(text, int(match["year"]), years)
    try:
        return date(year, month, day)
    except ValueError:
        raise ValueError(f"there is no such day as {quoted(text)}") from None


def _depends_on_zone(time: str, half: str, zone: str) -> bool:
    """British clocks are on UTC or an hour ahead, so only the last hour of a UTC day is in doubt."""
    if not zone or not time.strip("0:."):
        return False
    is_utc = not zone.strip("+0:zutcgm")
    return time.startswith("11" if "p" in half and time[:2] != "23" else "23") if is_utc else not zone.startswith("+01")


def _full_year(text: str, short: int, years: Years) -> int:
    possible = [year for year in (1900 + short, 2000 + short) if years.first <= year <= years.last]
    if len(possible) != 1:
        raise ValueError(f"{quoted(text)} could be in {1900 + short} or {2000 + short}; write the year in full")
    return possible[0]
