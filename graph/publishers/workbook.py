"""Opens a workbook a sheet at a time: publishers' workbooks are large, and a table needs little of one."""

from __future__ import annotations

import io
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from ruletrace.graph.problems import RuleError
from ruletrace.graph.publishers.layout import LayoutError, text_of
from ruletrace.graph.sheets.extent import check_extent

Rows = Sequence[Sequence[object]]


class Workbook:
    def __init__(self, path: Path) -> None:
        from python_calamine import CalamineWorkbook

        with _reading():
            data = path.read_bytes()
            check_extent(data, path.name)
            self._book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        self.sheet_names: list[str] = self._book.sheet_names

    def find(self, wanted: str) -> str:
        """A sheet's name as the workbook spells it."""
        for name in self.sheet_names:
            if text_of(name).casefold() == text_of(wanted).casefold():
                return name
        raise LayoutError(f"it has no sheet '{wanted}', only {', '.join(map(repr, self.sheet_names))}")

    def rows(self, name: str) -> Rows:
        """Every row from A1, so that positions are the spreadsheet's own."""
        with _reading():
            return self._book.get_sheet_by_name(name).to_python(skip_empty_area=False)


@contextmanager
def _reading() -> Iterator[None]:
    try:
        yield
    except (KeyboardInterrupt, MemoryError, OSError, RuleError):
        raise
    except BaseException as reason:  # A panic in calamine is not an Exception.
        raise LayoutError(f"it is not a workbook, or it is damaged ({reason})") from None


def find_row(rows: Rows, *first_cells: str) -> int | None:
    """The first row that begins with these cells, whatever their case."""
    for number, row in enumerate(rows):
        if tuple(text_of(cell).casefold() for cell in row[: len(first_cells)]) == first_cells:
            return number
    return None


def words_in(rows: Rows) -> str:
    return " ".join(text_of(cell) for row in rows for cell in row if cell != "")
