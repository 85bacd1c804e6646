"""Warnings that a sheet may not mean what it is read as."""

from __future__ import annotations

import re
from collections.abc import Collection

import numpy as np

from ruletrace.graph.data.spreadsheets.reading import Reading, first_row, shown
from ruletrace.graph.data.spreadsheets.sheet import Sheet
from ruletrace.graph.support.diagnostics import Mark, Problem

_SCALE_IN_HEADING = re.compile(
    r"%|per ?cent|\bpct\b|000|thousand|million|billion|pence|[$€]|£ ?(?:k|m|bn)\b|\((?:p|k|m|bn)\)", re.IGNORECASE
)


def doubts_of_shape(sheet: Sheet, used: Collection[int]) -> list[Problem]:
    if sheet.widths is None or not len(sheet):
        return []
    if sheet.separator == "" and (after_blank := np.diff(sheet.lines, prepend=sheet.heading_line) > 1).any():
        message = "the blank line above is skipped, not read as a record with a blank cell"
        return [sheet.problem("W102", message, first_row(after_blank), 0, 'write "" on it if it is a record')]
    named = max((position for position, heading in enumerate(sheet.headings) if heading.strip()), default=0) + 1
    if used and (short := sheet.widths < named).any():
        row, others = first_row(short), int(short.sum()) - 1
        message = f"row {sheet.lines[row]} has {sheet.widths[row]} cells under {named} headings"
        message += f", and {others:,} more rows are short" if others else ""
        hint = "the missing cells are taken to be the last, and blank; check that no separator was lost"
        return [Problem("W104", message, (Mark(sheet.locate(int(sheet.lines[row]), 0)),), hint)]
    return []


def doubts_of_scale(sheet: Sheet, position: int, reading: Reading) -> list[Problem]:
    """Bare numbers are read as they stand, whatever their heading or their neighbours suggest."""
    column = sheet.columns[position]
    percentages = np.strings.find(column.texts, "%") >= 0
    bare = reading.is_clean & ~percentages & (reading.values != 0)
    scale = _SCALE_IN_HEADING.search(column.heading)
    if (scale and "%" in scale[0]) or (not scale and percentages.any()):
        # A spreadsheet stores 12% as 0.12.
        bare &= (np.abs(reading.values) > 1) | bool(scale and column.stored is None)
    elif not scale:
        return []
    if not bare.any():
        return []
    cause = f"the heading says `{scale[0]}`" if scale else "other cells in the column are percentages"
    message = f"{shown(column, first_row(bare))} is read as it stands, although {cause}"
    return [sheet.problem("W103", message, first_row(bare), position, "write each number in full, or with its % sign")]
