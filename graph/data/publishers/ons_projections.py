"""The ONS national population projections: a row for each sex and age, and a column for each year."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication, cell_name, text_of
from ruletrace.graph.data.publishers.workbook import find_row, find_sheet, open_workbook, words_in

# Flows and rates run from one mid-year to the next, and are filed under the first.
_YEAR = re.compile(r"([0-9]{4})(?: ?- ?[0-9]{4})?")
_COVER_ROWS = 4


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    book = open_workbook(path)
    sheet = find_sheet(book, settings["sheet"])
    rows = book.grid(sheet).rows
    header = find_row(rows, "sex", "age")
    if header is None:
        raise LayoutError(f"sheet '{sheet}' has no row of headings that starts `Sex`, `Age`")
    titles = [text_of(cell) for cell in rows[header]]
    has_flows = titles[2:3] == ["Flow"]
    if has_flows != ("flow" in fields):
        need = "is split by flow: add one, such as `flow: net`, to" if has_flows else "has no flows: take `flow` out of"
        raise LayoutError(f"sheet '{sheet}' {need} the options")
    keys = len(fields) - 1
    years = {column: _year(title, header, column) for column, title in enumerate(titles) if column >= keys and title}
    figures = []
    for number, row in enumerate(rows[header + 1 :], header + 1):
        key = tuple(map(text_of, row[:keys]))
        figures += [Figure((year, *key), row[at], number, at, sheet) for at, year in years.items() if row[at] != ""]
    return Publication(words_in(book.grid(book.sheet_names[0]).rows[:_COVER_ROWS]), figures)


def _year(title: str, row: int, column: int) -> str:
    if match := _YEAR.fullmatch(title):
        return match[1]
    raise LayoutError(f"cell {cell_name(row, column)} holds `{title}` where a year should be")


POPULATION_PROJECTION = Layout(
    "an ONS population projection workbook",
    (("year", "sex", "age"), ("year", "sex", "age", "flow")),
    _read,
    {"sheet": "Population", "grouped_ages": "leave_out"},
)
