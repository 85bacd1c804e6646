"""Tells rows of data from the blank rows, repeated headings and notes that lie among them."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from ruletrace.graph.data.spreadsheets.names import fold
from ruletrace.graph.data.spreadsheets.sheet import Sheet

_ROWS_OF_NOTES = 50


def without_padding(sheet: Sheet) -> Sheet:
    """Drops blank rows, repeats of the headings, a row of £ signs beneath them, and empty columns at the right."""
    blank, repeated = np.ones(len(sheet), bool), np.ones(len(sheet), bool)
    last_used = 0
    for position, column in enumerate(sheet.columns):
        empty = (column.texts == "") | np.strings.isspace(column.texts)
        blank &= empty
        if repeated.any():
            repeated &= column.texts == column.heading
        if column.heading.strip() or not empty.all():
            last_used = position
    if sheet.separator == "" and sheet.widths is not None:
        # In a file of one column, `""` is how a program writes a blank cell, as opposed to a blank line.
        blank &= (sheet.widths == 0) | (sheet.columns[0].texts != "")
    if len(sheet) and (marks := {fold(text).strip("()") for text in sheet.row(0)} - {"", "-"}):
        blank[0] |= marks <= {"£", "gbp"}
    sheet = replace(sheet, columns=sheet.columns[: last_used + 1])
    return sheet.take(~(blank | repeated)) if blank.any() or repeated.any() else sheet


def rows_before_notes(sheet: Sheet, could_be_data: Callable[[int, int], bool]) -> int:
    """Notes lie at the foot, after a blank row, with one cell to a row. `could_be_data` takes a row and a column."""
    end = len(sheet)
    for row in range(len(sheet) - 1, max(len(sheet) - _ROWS_OF_NOTES, 0), -1):
        filled = [column for column, text in enumerate(sheet.row(row)) if text]
        if len(filled) != 1 or could_be_data(row, filled[0]):
            break
        if sheet.lines[row] > sheet.lines[row - 1] + 1:
            end = row
    return end
