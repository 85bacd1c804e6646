"""Finds the row of headings beneath any titles, and the column that a name means."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from statistics import median_low

from ruletrace.graph.data.spreadsheets.names import fold_heading, positions_of
from ruletrace.graph.data.spreadsheets.sheet import Sheet, column_letters
from ruletrace.graph.support.diagnostics import Problem, RuleError

ROWS_SEARCHED = 100
_FIGURES = re.compile(r"[-+(£ ]*\d[-\d.,/:%) ]*")


@dataclass(frozen=True)
class HeadingRow:
    row: int
    matches: int


def find_headings(rows: Sequence[Sequence[str]], names: Collection[str]) -> HeadingRow | None:
    """The row that holds most of the names, or else the first that is as wide as the data. None if all are blank."""
    filled = {at: cells for at, row in enumerate(rows) if (cells := [cell.strip() for cell in row if cell.strip()])}
    if not filled:
        return None
    wanted = {fold_heading(name) for name in names}
    matches = {at: len(wanted.intersection(map(fold_heading, cells))) for at, cells in filled.items()}
    wordy = [at for at, cells in filled.items() if not any(map(_FIGURES.fullmatch, cells))]
    usual_width = median_low([len(cells) for cells in filled.values()][len(filled) // 2 :])
    by_look = next((at for at in wordy if len(filled[at]) > usual_width / 2), next(iter(filled)))
    by_name = max(filled, key=lambda at: (matches[at], at in wordy, len(filled[at]), -at))
    if matches[by_name] == 1 and by_look in wordy:
        # One match may be chance: a word in the data, or a title or an export detail above it.
        is_data = by_name > by_look and by_name not in wordy
        is_title = by_name < by_look and len(filled[by_name]) < len(filled[by_look]) and _has_figures(filled, by_look)
        if is_data or is_title:
            by_name = by_look
    row = by_name if matches[by_name] else by_look
    return HeadingRow(row, matches[row])


def _has_figures(filled: dict[int, list[str]], below: int) -> bool:
    return any(_FIGURES.fullmatch(cell) for at, cells in filled.items() if at > below for cell in cells)


def find_column(sheet: Sheet, name: str) -> int | None:
    found = positions_of(name, sheet.headings)
    if len(found) > 1:
        letters = " and ".join(map(column_letters, found))
        marks = tuple(sheet.heading_mark(position) for position in found)
        message = f"columns {letters} of {sheet.name} are each headed `{name}`"
        raise RuleError(Problem("E105", message, marks, "rename or delete all but one"))
    return found[0] if found else None
