"""Finds sheets and rows in a publisher's workbook."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from ruletrace.graph.data.publishers.layout import LayoutError, text_of
from ruletrace.graph.data.spreadsheets.grids import Workbook

Rows = Sequence[Sequence[object]]


def open_workbook(path: Path) -> Workbook:
    return Workbook(path.read_bytes(), path.name)


def find_sheet(book: Workbook, wanted: str) -> str:
    """A sheet's name as the workbook spells it."""
    for name in book.sheet_names:
        if text_of(name).casefold() == text_of(wanted).casefold():
            return name
    raise LayoutError(f"it has no sheet '{wanted}', only {', '.join(map(repr, book.sheet_names))}")


def find_row(rows: Rows, *first_cells: str) -> int | None:
    """The first row that begins with these cells, whatever their case."""
    for number, row in enumerate(rows):
        if tuple(text_of(cell).casefold() for cell in row[: len(first_cells)]) == first_cells:
            return number
    return None


def words_in(rows: Rows) -> str:
    return " ".join(text_of(cell) for row in rows for cell in row if cell != "")
