"""Reads xlsx, xls and ods workbooks, and picks the sheet that has the columns wanted."""

from __future__ import annotations

import io
from collections.abc import Collection
from dataclasses import dataclass

import numpy as np

from ruletrace.graph.limits import enforce
from ruletrace.graph.problems import RuleError, Source, Span, error, nearest
from ruletrace.graph.sheets.extent import check_extent
from ruletrace.graph.sheets.headings import ROWS_SEARCHED, HeadingRow, find_headings
from ruletrace.graph.sheets.lost_cells import LostCells, Position, find_lost_cells
from ruletrace.graph.sheets.names import positions_of
from ruletrace.graph.sheets.sheet import Sheet, column_letters
from ruletrace.graph.sheets.typed import as_text, typed_column

WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(eq=False)
class Grid:
    """One sheet's values from cell A1. A blank is `""`, and an error is its text, such as `#N/A`."""

    name: str
    rows: list[list[object]]
    merged: list[tuple[Position, Position]]
    hidden: bool = False


def read_workbook(data: bytes, name: object) -> list[Grid]:
    """`name` is how messages show the file."""
    from python_calamine import CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    try:
        check_extent(data, str(name))
        book, lost = CalamineWorkbook.from_filelike(io.BytesIO(data)), find_lost_cells(data)
        grids = []
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet:
                sheet = book.get_sheet_by_name(about.name)
                rows: list[list[object]] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
                grid = Grid(about.name, rows, sheet.merged_cell_ranges or [], about.visible != SheetVisibleEnum.Visible)
                _restore(grid, lost.get(about.name, LostCells()))
                grids.append(grid)
        return grids
    except (KeyboardInterrupt, MemoryError, RuleError):
        raise
    except BaseException as failure:  # A panic in calamine is not an Exception.
        locked = isinstance(failure, PasswordError) or "EncryptedPackage".encode("utf-16-le") in data
        cause = "is protected by a password" if locked else "is damaged, or is not an xlsx, xls or ods workbook"
        hint = "open it in a spreadsheet program and save a copy as xlsx or CSV"
        raise error("E102", f"{name} {cause}", Span(Source(str(name))), hint) from None


def _restore(grid: Grid, lost: LostCells) -> None:
    grid.merged += lost.merged
    if not lost.errors:
        return
    height = max(row for row, _ in lost.errors) + 1
    width = max(max(column for _, column in lost.errors) + 1, len(grid.rows[0]) if grid.rows else 0)
    grid.rows += [[] for _ in range(height - len(grid.rows))]
    for cells in grid.rows:
        cells += [""] * (width - len(cells))
    for (row, column), text in lost.errors.items():
        grid.rows[row][column] = text


def read_sheet_of_workbook(data: bytes, name: str, names: Collection[str], wanted: str) -> Sheet | None:
    """The sheet called `wanted`, or else the one that has most of the names. None if there is nothing in it."""
    grids = read_workbook(data, name)
    span, titles = Span(Source(name)), [grid.name for grid in grids]
    if wanted:
        grids = [grids[position] for position in positions_of(wanted, titles)]
        if not grids:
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
    return _sheet(grid, headings.row, f"{name}, sheet {grid.name}" if len(titles) > 1 else name)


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


def _sheet(grid: Grid, heading_row: int, name: str) -> Sheet:
    columns = [
        typed_column(as_text(cells[0])[0], [_as_shown(cell) for cell in cells[1:]])
        for cells in zip(*grid.rows[heading_row:], strict=True)
    ]
    lines = np.arange(heading_row + 2, len(grid.rows) + 1, dtype=np.int64)

    def locate(line: int, column: int) -> Span:
        return Span(Source(f"{name}, cell {column_letters(column)}{line}"))

    return Sheet(name, columns, lines, heading_row + 1, locate)


def _as_shown(value: object) -> object:
    """A spreadsheet shows and compares 15 digits: a formula's 1047.9999999999998 is 1048 to its author."""
    return float(f"{value:.15g}") if isinstance(value, float) else value
