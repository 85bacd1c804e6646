"""The Bank of England's yield-curve workbooks: a row for each date and a column for each maturity."""

from __future__ import annotations

from calendar import monthrange
from collections.abc import Mapping
from datetime import date, datetime, timedelta
from pathlib import Path

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication, cell_name, text_of
from ruletrace.graph.data.publishers.workbook import Rows, find_row, find_sheet, open_workbook, words_in

# Easter can put a month's last working day four days before its end.
_LONGEST_CLOSURE = timedelta(days=4)
_SATURDAY = 5


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    book = open_workbook(path)
    sheet = find_sheet(book, settings["sheet"])
    rows = book.grid(sheet).rows
    header = find_row(rows, "years:")
    if header is None:
        raise LayoutError(f"sheet '{sheet}' has no row of maturities that starts `years:`")
    maturities = {column: text_of(cell) for column, cell in enumerate(rows[header]) if column and cell != ""}
    days = _dated_rows(rows, header)
    quoted = {day: row for day, row in days.items() if any(_is_written(rows[row][column]) for column in maturities)}
    month_ends = _month_ends(quoted, listed=set(days))
    keys: dict[tuple[str, ...], int]
    if "date" in fields:
        keys = {(day.isoformat(),): row for day, row in (quoted | month_ends).items()}
    else:
        keys = {(str(day.year), str(day.month)): row for day, row in month_ends.items()}
    figures = [
        Figure((*key, maturity), rows[row][column], row, column, sheet)
        for key, row in keys.items()
        for column, maturity in maturities.items()
        if rows[row][column] != ""
    ]
    return Publication(words_in(rows[:header]), figures, in_per_cent=True)


def _is_written(cell: object) -> bool:
    """A row of nothing but `#N/A` is a day with no quotes, as a blank one is."""
    return cell != "" and not (isinstance(cell, str) and cell.startswith("#"))


def _dated_rows(rows: Rows, header: int) -> dict[date, int]:
    days: dict[date, int] = {}
    for number in range(header + 1, len(rows)):
        day, *rates = rows[number]
        if isinstance(day, datetime):
            day = day.date()
        if isinstance(day, date):
            if days.setdefault(day, number) != number:
                raise LayoutError(f"rows {days[day] + 1} and {number + 1} are both dated {day}")
        elif (_is_written(day) or (days and day != "")) and any(isinstance(rate, float) for rate in rates):
            raise LayoutError(f"cell {cell_name(number, 0)} holds `{text_of(day)}` where a date should be")
    return days


def _month_ends(quoted: Mapping[date, int], listed: set[date]) -> dict[date, int]:
    """The row that closes each month, by the month's last day. A month that is still running has none."""
    latest = {day.replace(day=monthrange(day.year, day.month)[1]): day for day in sorted(quoted)}
    is_daily = len(latest) < len(quoted)
    closed = {}
    for end, day in latest.items():
        later = (day + timedelta(days=ahead + 1) for ahead in range((end - day).days))
        # A daily workbook lists each holiday as a blank row, so an unlisted weekday is one yet to come.
        still_to_come = is_daily and any(other.weekday() < _SATURDAY and other not in listed for other in later)
        if end - day <= _LONGEST_CLOSURE and not still_to_come:
            closed[end] = quoted[day]
    return closed


YIELD_CURVE = Layout(
    "a Bank of England yield-curve workbook",
    (("date", "maturity"), ("year", "month", "maturity")),
    _read,
    {"sheet": "4. spot curve"},
)
