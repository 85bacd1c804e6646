"""Picks the sheet of a workbook that has the columns wanted."""

from __future__ import annotations

from collections.abc import Collection
from datetime import date

import numpy as np

from ruletrace.graph.data.spreadsheets.grids import DamagedWorkbook, Grid, Workbook
from ruletrace.graph.data.spreadsheets.headings import ROWS_SEARCHED, HeadingRow, find_headings
from ruletrace.graph.data.spreadsheets.names import positions_of
from ruletrace.graph.data.spreadsheets.sheet import Sheet, column_letters
from ruletrace.graph.data.spreadsheets.typed import as_text, typed_column
from ruletrace.graph.limits import enforce
from ruletrace.graph.support.diagnostics import Source, Span, error, nearest

WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_sheet_of_workbook(data: bytes, name: str, names: Collection[str], wanted: str) -> Sheet | None:
    """The sheet called `wanted`, or else the one that has most of the names. None if there is nothing in it."""
    span = Span(Source(name))
    try:
        book = Workbook(data, name)
        titles = book.sheet_names
        grids = [book.grid(titles[at]) for at in (positions_of(wanted, titles) if wanted else range(len(titles)))]
    except DamagedWorkbook as cause:
        hint = "open it in a spreadsheet program and save a copy as xlsx or CSV"
        raise error("E102", f"{name} {cause}", span, hint) from None
    if wanted and not grids:
        raise error("E106", f"{name} has no sheet called `{wanted}`", span, nearest(wanted, titles))
    for grid in grids:
        _fill_merged(grid, span)
    found = [(grid, headings) for grid in grids if (headings := _headings_of(grid, names))]
    if not found:
        return None
    best = max((headings.matches > 0, not grid.hidden, headings.matches) for grid, headings in found)
    found = [(grid, at) for grid, at in found if (at.matches > 0, not grid.hidden, at.matches) == best]
    if len(found) > 1 and best[0]:
        rivals = ", ".join(f"`{grid.name}`" for grid, _ in found)
        first = found[0][0].name
        hint = f'name one: --records "{name}#{first}", or on a table `options: {{sheet: {first}}}`'
        raise error("E106", f"more than one sheet of {name} has these columns: {rivals}", span, hint)
    grid, headings = found[0]
    return _sheet(grid, headings.row, f"{name}, sheet {grid.name}" if len(titles) > 1 else name, book.day_zero)


def _fill_merged(grid: Grid, span: Span) -> None:
    """A cell merged downward, such as a year beside its ages, belongs to each of its rows."""
    fills = [
        (min(bottom + 1, len(grid.rows)) - top, len(str(grid.rows[top][left])))
        for (top, left), (bottom, _) in grid.merged
        if top < min(bottom, len(grid.rows)) and left < len(grid.rows[top])
    ]
    enforce("sheet_cells", sum(height for height, _ in fills), span)
    enforce("sheet_bytes", sum(height * length for height, length in fills), span)
    for (top, left), (bottom, _) in grid.merged:
        for cells in grid.rows[top + 1 : bottom + 1]:
            if left < len(cells):
                cells[left] = grid.rows[top][left]


def _headings_of(grid: Grid, names: Collection[str]) -> HeadingRow | None:
    return find_headings([[as_text(cell)[0] for cell in row] for row in grid.rows[:ROWS_SEARCHED]], names)


def _sheet(grid: Grid, heading_row: int, name: str, day_zero: date) -> Sheet:
    columns = [
        typed_column(as_text(cells[0])[0], [_as_shown(cell) for cell in cells[1:]])
        for cells in zip(*grid.rows[heading_row:], strict=True)
    ]
    lines = np.arange(heading_row + 2, len(grid.rows) + 1, dtype=np.int64)

    def locate(line: int, column: int) -> Span:
        return Span(Source(f"{name}, cell {column_letters(column)}{line}"))

    return Sheet(name, columns, lines, heading_row + 1, locate, day_zero=day_zero)


def _as_shown(value: object) -> object:
    """A spreadsheet shows and compares 15 digits: a formula's 1047.9999999999998 is 1048 to its author.

    A whole number keeps every digit, or two reference numbers of 16 digits could become one.
    """
    return float(f"{value:.15g}") if isinstance(value, float) and not value.is_integer() else value
