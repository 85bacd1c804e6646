"""ONS and HMRC's statistics from PAYE Real Time Information: a row for each month, and a column for each group."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date
from pathlib import Path

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication, cell_name, text_of
from ruletrace.graph.data.publishers.workbook import find_row, open_workbook, words_in
from ruletrace.graph.data.spreadsheets.dates import MONTH_NUMBERS
from ruletrace.graph.data.spreadsheets.grids import Workbook

_MONTH = re.compile(rf"({'|'.join(MONTH_NUMBERS)}) ([0-9]{{4}})")
_PERCENTILE = re.compile(r"([0-9]+)(?:st|nd|rd|th) percentile", re.IGNORECASE)
_APRIL = 4


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    book = open_workbook(path)
    sheet = _find_sheet(book, settings["sheet"])
    rows = book.grid(sheet).rows
    header = find_row(rows, "date")
    if header is None:
        raise LayoutError(f"sheet '{sheet}' has no row of headings that starts `Date`")
    groups = {column: _group(cell) for column, cell in enumerate(rows[header]) if column and cell != ""}
    figures = []
    for number, row in enumerate(rows[header + 1 :], header + 1):
        if filled := [column for column in groups if row[column] != ""]:
            year, month = _month(row[0], number)
            if "tax_year" in fields and month < _APRIL:
                year -= 1
            figures += [Figure((str(year), str(month), groups[at]), row[at], number, at, sheet) for at in filled]
    return Publication(words_in(rows[:header]), figures)


def _find_sheet(book: Workbook, wanted: str) -> str:
    """Sheets are renumbered as tables are added, so the number is ignored."""
    for name in book.sheet_names:
        if _unnumbered(name) == _unnumbered(wanted):
            return name
    raise LayoutError(f"it has no sheet '{wanted}', only {', '.join(map(repr, book.sheet_names))}")


def _unnumbered(name: str) -> str:
    return re.sub(r"^[0-9]+\. ?", "", text_of(name)).casefold()


def _group(heading: object) -> str:
    percentile = _PERCENTILE.fullmatch(text_of(heading))
    return percentile[1] if percentile else text_of(heading)


def _month(cell: object, row: int) -> tuple[int, int]:
    if isinstance(cell, date):
        return cell.year, cell.month
    if written := _MONTH.fullmatch(text_of(cell).casefold()):
        return int(written[2]), MONTH_NUMBERS[written[1]]
    found = f"holds `{text_of(cell)}`" if text_of(cell) else "is blank"
    raise LayoutError(f"cell {cell_name(row, 0)} {found} where a month such as June 2025 should be")


PAYROLL_STATISTICS = Layout(
    "a workbook of PAYE Real Time Information",
    (("year", "month", "group"), ("tax_year", "month", "group")),
    _read,
    {"sheet": "Payrolled employees (UK)"},
)
