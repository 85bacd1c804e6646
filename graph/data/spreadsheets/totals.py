"""Finds the rows of a sheet that add up other rows, and so are not records."""

from __future__ import annotations

import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.spreadsheets.names import fold
from ruletrace.graph.data.spreadsheets.numbers import read_numbers
from ruletrace.graph.data.spreadsheets.sheet import Sheet

_TOTAL = re.compile(r"(?:grand|sub)?totals?:?")
_WORD_FOR_A_TOTAL = re.compile(r"total|\b(?:sum|all|overall|tot|carried forward|c/f)\b", re.IGNORECASE)
_ROUNDING_ALLOWED = 0.005
_MOST_TRIED = 50


def rows_called_total(sheet: Sheet) -> list[tuple[int, int]]:
    """The row and column of each cell that opens its row with a word such as `Total`."""
    found: list[tuple[int, int]] = []
    unopened = np.arange(len(sheet))
    for position, column in enumerate(sheet.columns):
        texts = column.texts[unopened] if position else column.texts
        likely = (np.strings.find(texts, "otal") >= 0) | (np.strings.find(texts, "OTAL") >= 0)
        found += [(int(row), position) for row in unopened[likely] if _TOTAL.fullmatch(fold(column.texts[row]))]
        unopened = unopened[texts == ""]
    return sorted(found)


def last_row_adds_up(sheet: Sheet) -> bool:
    """Whether some number in the last row is the sum of those above it."""
    for position, text in enumerate(sheet.row(len(sheet) - 1)):
        if any(map(str.isdigit, text)):
            reading = read_numbers(sheet, position)
            if reading.is_clean[-1] and _equal(reading.values[-1], reading.values[:-1][reading.is_clean[:-1]].sum()):
                return True
    return False


def rows_that_add_up(sheet: Sheet, amounts: Iterable[tuple[int, NDArray[np.float64]]]) -> dict[int, int]:
    """Rows that look like totals, each with the column that shows it. `amounts` are columns, with 0 for a blank.

    A sum may be chance, so the row must also be named like a total, lack a name that its neighbours have, or close
    a long list.
    """
    found: dict[int, int] = {}
    for position, values in amounts:
        if len(values) < 3:
            continue
        if _equal(values[0], values[1:].sum()) and _is_set_apart(sheet, 0, beside=1):
            found.setdefault(0, position)
        above, start = np.cumsum(values) - values, 0
        for _ in range(_MOST_TRIED):
            sums = start + np.flatnonzero(_equal(values[start:], above[start:] - above[start]))
            row = next((row for row in sums[:_MOST_TRIED].tolist() if _is_total(sheet, values, start, row)), None)
            if row is not None:
                found.setdefault(row, position)
            if row is None or row == len(values) - 1:
                break
            start = row + 1
    return found


def _equal(total: NDArray[np.float64], added: NDArray[np.float64]) -> NDArray[np.bool_]:
    return np.asarray((total != 0) & (np.abs(total - added) <= _ROUNDING_ALLOWED + np.abs(total) * 1e-12))


def _is_total(sheet: Sheet, values: NDArray[np.float64], start: int, row: int) -> bool:
    terms = int(np.count_nonzero(values[start:row]))
    if terms < 2:
        return any("total" in text.lower() for text in sheet.row(row))
    return _is_set_apart(sheet, row, beside=row - 1) or (row == len(sheet) - 1 and terms > 3)


def _is_set_apart(sheet: Sheet, row: int, beside: int) -> bool:
    texts, usual = sheet.row(row), sheet.row(beside)
    if any(_WORD_FOR_A_TOTAL.search(text) for text in texts if text not in usual):
        return True
    return any(other and not text for text, other in zip(texts, usual, strict=True))
