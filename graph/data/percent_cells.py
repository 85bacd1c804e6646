"""Finds, in a column of numbers, the cells that bear on whether it holds percentages."""

from __future__ import annotations

from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.records import Records
from ruletrace.graph.data.spreadsheets.reading import first_row
from ruletrace.graph.data.spreadsheets.sheet import Sheet
from ruletrace.graph.values.cells import CLEAN, FAULT
from ruletrace.graph.values.number_text import number_text
from ruletrace.graph.values.percent import Written, bare_number_warning, not_an_amount
from ruletrace.graph.values.units import Unit

Rows = NDArray[np.bool_]


def with_percent_sign(sheet: Sheet, position: int) -> Rows:
    texts = sheet.columns[position].texts
    if not any(texts.strides):
        # A data frame's column of numbers has one blank text, repeated.
        texts = texts[:1]
    return np.broadcast_to(np.strings.find(texts, "%") >= 0, len(sheet))


def first_written(sheet: Sheet, position: int, values: NDArray[np.float64], rows: Rows) -> Written | None:
    if not rows.any():
        return None
    row = first_row(rows)
    # A column of a data frame that is already numbers has no text.
    text, value = str(sheet.columns[position].texts[row]), float(values[row])
    return Written(text or number_text(value), Fraction(value), sheet.locate(int(sheet.lines[row]), position))


def doubt_bare_numbers(records: Records, name: str) -> None:
    """For an input that is a percentage."""
    cells, sheet, position = records.columns[name], records.sheet, records.positions[name]
    rows = np.greater(abs(cells.values), 1)
    if rows.any():
        rows &= ~with_percent_sign(sheet, position)
    if first := first_written(sheet, position, cells.values, rows):
        warning, count = bare_number_warning(name, first), int(rows.sum())
        message = warning.message + (f", in the first of {count:,} such cells" if count > 1 else "")
        records.cautions.append((name, sheet.problem("W040", message, first_row(rows), position, warning.hint)))


def refuse_percentages(records: Records, name: str, unit: Unit | None) -> None:
    """For an input that is an amount. Only the records that give it as a percentage are faults."""
    cells, texts = records.columns[name], records.sheet.columns[records.positions[name]].texts
    rows = with_percent_sign(records.sheet, records.positions[name])
    if (rows if any(rows.strides) else rows[:1]).any() and (rows := rows & (cells.values != 0)).any():
        earlier = cells.reason
        cells.states = np.where(rows, FAULT, CLEAN if cells.states is None else cells.states).astype(np.uint8)
        cells.reason = lambda index: not_an_amount(texts[index[0]], unit) if rows[index[0]] else earlier(index)
