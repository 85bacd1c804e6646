"""What comes of reading one column as values of one kind."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.spreadsheets.lost_cells import NOT_CALCULATED
from ruletrace.graph.data.spreadsheets.names import tidy
from ruletrace.graph.data.spreadsheets.sheet import Column, quoted
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP, NOT_APPLICABLE

NOT_AVAILABLE = frozenset({"n/a", "na", "n.a.", "nan", "null", "..", "...", ":", "[x]", "[z]"})
_STATES = {"": GAP, "none": NOT_APPLICABLE}


@dataclass(eq=False)
class Reading:
    """Values and states as in `Cells`. `doubts` holds a row and a message for each guess that the user should know."""

    values: NDArray[np.float64]
    states: NDArray[np.uint8]
    reason: Callable[[int], str]
    labels: tuple[str, ...] = ()
    fractions: dict[int, Fraction] = field(default_factory=dict)
    doubts: list[tuple[int, str]] = field(default_factory=list)

    @property
    def is_clean(self) -> NDArray[np.bool_]:
        return np.equal(self.states, CLEAN)

    @property
    def is_all_clean(self) -> bool:
        # One state that is repeated need be looked at only once.
        return not np.count_nonzero(self.states if any(self.states.strides) else self.states[:1])

    def refuse(self, rows: NDArray[np.bool_], reason: Callable[[int], str]) -> None:
        earlier = self.reason
        self.states[rows], self.values[rows] = FAULT, 1.0
        self.reason = lambda row: reason(row) if rows[row] else earlier(row)


def state_of_blank(text: str) -> int | None:
    """The state of a tidy text that stands for no value."""
    return _STATES.get(text)


def read_distinct(
    distinct: tuple[list[str], NDArray[np.intp]], parse: Callable[[str], float], known: frozenset[str] = frozenset()
) -> Reading:
    """Parses each different text once. `parse` raises ValueError with its reason, and gets `none` only if `known`."""
    texts, places = distinct
    values, states = np.ones(len(texts)), np.zeros(len(texts), np.uint8)
    reasons = {}
    for place, text in enumerate(map(tidy, texts)):
        if text not in known and (state := state_of_blank(text)):
            states[place] = state
            continue
        try:
            values[place] = parse(text)
        except ValueError as refusal:
            states[place], reasons[place] = FAULT, spreadsheet_fault(text) or str(refusal)
    return Reading(values[places], states[places], lambda row: reasons[int(places[row])])


def spreadsheet_fault(text: str) -> str | None:
    if text == NOT_CALCULATED:
        return "this formula has never been calculated; open the workbook in a spreadsheet program and save it"
    if text.startswith("##") and not text.strip("#"):
        return f"{quoted(text)} is what a spreadsheet shows when a column is too narrow; widen it and save again"
    if text.startswith("Err:") or (text.startswith("#") and text.isupper()):
        return f"{quoted(text)} is a spreadsheet's error; mend the formula behind it"
    if text.startswith("="):
        return f"{quoted(text)} is a spreadsheet formula; save its value in its place"
    return None


def first_row(rows: NDArray[np.bool_]) -> int:
    return int(np.argmax(rows))


def shown(column: Column, row: int) -> str:
    return quoted(column.texts[row])
