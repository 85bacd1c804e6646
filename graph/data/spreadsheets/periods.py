"""Months and quarters as people write them: `2030-01`, `Jan 2030`, `Jan-30`, `Q1 2030`, or any date inside one."""

from __future__ import annotations

import re
from datetime import date

import numpy as np

from ruletrace.graph.data.spreadsheets.dates import MONTH_NUMBERS, Years, read_dates
from ruletrace.graph.data.spreadsheets.reading import Reading, first_row, read_distinct
from ruletrace.graph.data.spreadsheets.sheet import Sheet, quoted
from ruletrace.graph.data.spreadsheets.tax_years import full_year
from ruletrace.graph.values.calendars import MONTHS, Calendar
from ruletrace.graph.values.cells import CLEAN, FAULT

_YEAR, _ANY_YEAR, _GAP = r"(?P<year>[12]\d{3})", r"'?(?P<year>[12]\d{3}|\d\d)", "[-/._, ]*"
_MONTH_NAME = f"(?P<part>{'|'.join(MONTH_NUMBERS)})"
_MONTHS = (
    rf"{_YEAR}(?: ?[-/._] ?| ?m| )(?P<part>\d\d?)",
    rf"{_YEAR}(?P<part>\d\d)",
    rf"(?P<part>\d\d?) ?[-/. ] ?{_YEAR}",
    rf"{_YEAR}{_GAP}{_MONTH_NAME}",
    rf"{_MONTH_NAME}{_GAP}{_ANY_YEAR}",
)
_QUARTERS = (
    rf"{_ANY_YEAR}{_GAP}(?:q|quarter) ?(?P<part>\d)",
    rf"(?:q|quarter) ?(?P<part>\d){_GAP}{_ANY_YEAR}",
    rf"(?P<part>\d) ?q{_GAP}{_ANY_YEAR}",
)


def parse_written_period(text: str, calendar: Calendar) -> int:
    """A tidy text as a month or a quarter. Raises ValueError with the reason."""
    for pattern in _MONTHS if calendar == MONTHS else _QUARTERS:
        if match := re.fullmatch(pattern, text.lower()):
            part = MONTH_NUMBERS.get(match["part"]) or int(match["part"])
            if 1 <= part <= calendar.per_year:
                return full_year(match["year"]) * calendar.per_year + part - 1
    examples = "2030-01 or Jan 2030" if calendar == MONTHS else "2030-Q1 or Q1 2030"
    raise ValueError(f"{quoted(text)} is not a {calendar} such as {examples}")


def read_periods(sheet: Sheet, position: int, calendar: Calendar) -> Reading:
    """A spreadsheet turns `Jan 2030` into a date as it is typed, so a date stands for the period that holds it."""
    reading = read_distinct(sheet.columns[position].distinct(), lambda text: parse_written_period(text, calendar))
    if not (reading.states == FAULT).any():
        return reading
    days = read_dates(sheet, position, Years(1970, 2069))
    dated = (reading.states == FAULT) & days.is_clean
    ordinals, places = np.unique(days.values[dated], return_inverse=True)
    reading.values[dated] = np.array([calendar.holding(date.fromordinal(int(day))) for day in ordinals])[places]
    reading.states[dated] = CLEAN
    reading.doubts += [(row, doubt) for row, doubt in days.doubts if dated[row]]
    written = {(day.month, day.day) for day in map(date.fromordinal, map(int, ordinals))}
    if len(written) > 2 and max(written) <= (1, MONTHS.per_year):
        doubt = "every date is in the first 12 days of January, as when day and month are swapped; write 2030-01"
        reading.doubts.append((first_row(dated), doubt))
    return reading
