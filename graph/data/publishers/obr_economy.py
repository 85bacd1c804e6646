"""The OBR's detailed economy tables: a sheet for each topic, with quarters, years and financial years stacked."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import NamedTuple

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication, cell_name, text_of
from ruletrace.graph.data.publishers.workbook import Rows, open_workbook, words_in
from ruletrace.graph.data.spreadsheets.grids import Workbook


class _Series(NamedTuple):
    """Sheets are renumbered and columns move from one forecast to the next, so both are found by their words."""

    topic: str
    heading: str
    in_per_cent: bool


_SERIES = {
    "employment": _Series("labour market", r"employment \(16\+, millions\)", False),
    "employees": _Series("labour market", r"employees \(16\+, millions\)", False),
    "unemployment_rate": _Series("labour market", r"ilo unemployment rate \(16\+, per cent\)", True),
    "earnings_growth": _Series("labour market", r"average (weekly )?earnings growth \(per cent\)", True),
    "cpi_inflation": _Series("inflation", r"year-on-year growth.*\| cpi", True),
    "rpi_inflation": _Series("inflation", r"year-on-year growth.*\| rpi", True),
    "bank_rate": _Series("market-derived assumptions", r"bank rate", True),
    "nominal_gdp": _Series(r"gdp expenditure components \(£ billion current prices.*", r"gdp at market prices", False),
}
_PERIOD = re.compile(r"([0-9]{4})(?: ?q([1-4])|([-/][0-9]{2}))?", re.IGNORECASE)
_PERIOD_COLUMN = 1
_TITLE_ROW = 1


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    book = open_workbook(path)
    sheets = _sheets_by_title(book)
    figures: list[Figure] = []
    for measure, series in _SERIES.items():
        for title, (sheet, rows) in sheets.items():
            if re.fullmatch(series.topic, title):
                figures += _figures(measure, series, sheet, rows)
    if not figures:
        raise LayoutError("it has no sheet headed `Labour market`, `Inflation` or `Market-derived assumptions`")
    return Publication(words_in(book.grid(book.sheet_names[0]).rows[: _TITLE_ROW + 1]), figures)


def _sheets_by_title(book: Workbook) -> dict[str, tuple[str, Rows]]:
    sheets: dict[str, tuple[str, Rows]] = {}
    for name in book.sheet_names:
        rows = book.grid(name).rows
        if titled := re.fullmatch(r"(?:table )?[0-9]+\.[0-9]+:? (.*)", words_in(rows[_TITLE_ROW:][:1]).casefold()):
            sheets.setdefault(titled[1], (name, rows))
    return sheets


def _figures(measure: str, series: _Series, sheet: str, rows: Rows) -> Iterator[Figure]:
    periods = {
        number: period
        for number, row in enumerate(rows)
        if len(row) > _PERIOD_COLUMN and (period := _PERIOD.fullmatch(text_of(row[_PERIOD_COLUMN])))
    }
    if not periods:
        raise LayoutError(f"sheet '{sheet}' has no periods, such as 2025Q2 or 2025-26, in column B")
    headings = _headings(rows[_TITLE_ROW + 1 : min(periods)])
    columns = [column for column, heading in enumerate(headings) if re.fullmatch(series.heading, heading)]
    if len(columns) > 1:
        cells = " and ".join(cell_name(_TITLE_ROW + 1, column) for column in columns)
        raise LayoutError(f"sheet '{sheet}' has more than one column for {measure}, at {cells}")
    for column in columns:
        for number, period in periods.items():
            if rows[number][column] != "":
                key = (period[1], measure + _suffix(period))
                yield Figure(key, rows[number][column], number, column, sheet, series.in_per_cent)


def _headings(rows: Rows) -> list[str]:
    """Each column's heading. Where there are two rows, one in the upper row runs on over the blanks to its right."""
    headings, upper = [], ""
    for cells in zip(*rows, strict=True):
        first, lower = text_of(cells[0]), words_in([cells[1:]])
        upper = first or upper
        headings.append((f"{upper} | {lower}" if lower else first).casefold())
    return headings


def _suffix(period: re.Match[str]) -> str:
    if period[2]:
        return f"_q{period[2]}"
    return "" if period[3] else "_calendar"


ECONOMY_TABLES = Layout("the OBR's detailed economy tables", (("year", "measure"),), _read)
