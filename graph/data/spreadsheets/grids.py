"""Opens an xlsx, xls or ods workbook a sheet at a time, since a table may need little of a large one."""

from __future__ import annotations

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

from ruletrace.graph.data.spreadsheets.date_system import day_zero_of
from ruletrace.graph.data.spreadsheets.lost_cells import LostCells, Position, is_ods, lost_cell_finder
from ruletrace.graph.data.spreadsheets.size_check import check_extent
from ruletrace.graph.support.diagnostics import RuleError


class DamagedWorkbook(ValueError):
    """Its text follows the file's name."""


@dataclass(eq=False)
class Grid:
    """One sheet's values from cell A1. A blank is `""`, and an error is its text, such as `#N/A`."""

    name: str
    rows: list[list[object]]
    merged: list[tuple[Position, Position]]
    hidden: bool


class Workbook:
    """`name` is how messages show the file. Raises DamagedWorkbook, or RuleError past a limit."""

    def __init__(self, data: bytes, name: str) -> None:
        from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

        self._data = data
        with self._reading():
            check_extent(data, name)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
            self._lost_in = lost_cell_finder(data)
            self.day_zero = day_zero_of(data)
            # calamine does not give the merged cells of an ods file, which are found among the lost cells.
            self._gives_merges = not is_ods(data)
            sheets = [about for about in self._book.sheets_metadata if about.typ == SheetTypeEnum.WorkSheet]
        self.sheet_names = [about.name for about in sheets]
        self._hidden = {about.name for about in sheets if about.visible != SheetVisibleEnum.Visible}

    def grid(self, name: str) -> Grid:
        with self._reading():
            sheet = self._book.get_sheet_by_name(name, load_merged_cells=self._gives_merges)
            rows: list[list[object]] = [list(row) for row in sheet.to_python(skip_empty_area=False)]
            grid = Grid(name, rows, sheet.merged_cell_ranges if self._gives_merges else [], name in self._hidden)
            _restore(grid, self._lost_in(name) or LostCells())
            return grid

    @contextmanager
    def _reading(self) -> Iterator[None]:
        from python_calamine import PasswordError

        try:
            yield
        except (KeyboardInterrupt, MemoryError, RuleError):
            raise
        except BaseException as failure:  # A panic in calamine is not an Exception.
            locked = isinstance(failure, PasswordError) or "EncryptedPackage".encode("utf-16-le") in self._data
            cause = "is protected by a password" if locked else "is damaged, or is not an xlsx, xls or ods workbook"
            raise DamagedWorkbook(cause) from None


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
