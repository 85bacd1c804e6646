"""Columns of text under their headings, and the way back from a cell to its place in the file."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from enum import IntEnum
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.support.diagnostics import Mark, Problem, Span

TEXT = np.dtypes.StringDType()
_SAMPLE, _FEW_LABELS = 1_000, 4
Texts = np.ndarray[Any, Any]
DAY_ZERO = date(1899, 12, 30)
_LONGEST_QUOTE = 60


class Stored(IntEnum):
    """How a workbook held a cell. The text of a typed cell is plain: `1250.5`, `2024-05-31`, `TRUE`."""

    TEXT = 0
    NUMBER = 1
    DATE = 2
    BOOLEAN = 3


@dataclass(eq=False)
class Column:
    """`stored` is None where every cell is text."""

    heading: str
    texts: Texts
    stored: NDArray[np.uint8] | None = None

    def take(self, rows: NDArray[Any] | slice) -> Column:
        return Column(self.heading, self.texts[rows], None if self.stored is None else self.stored[rows])

    def longest(self) -> int:
        return int(np.strings.str_len(self.texts).max(initial=0))

    def distinct(self) -> tuple[list[str], NDArray[np.intp]]:
        """Each different text once, and every cell's place among them."""
        # A long column of a few labels is quicker to compare with each than to take apart.
        common = list(dict.fromkeys(self.texts[:_SAMPLE].tolist()))
        if len(self.texts) > _SAMPLE and len(common) <= _FEW_LABELS:
            places = np.zeros(len(self.texts), np.intp)
            for place, text in enumerate(common, start=1):
                places[self.texts == np.array(text, TEXT)] = place
            if places.all():
                return common, places - 1
        return distinct(self.texts.tolist())


@dataclass(eq=False)
class Sheet:
    """`lines` numbers each row as the user's editor does, and `locate` takes such a number and a column's position.

    `separator` is None for a workbook, and empty for a text file of one column. `widths` counts each row's fields.
    `heading_line` is 0 for columns that came from memory.
    """

    name: str
    columns: list[Column]
    lines: NDArray[np.int64] | range
    heading_line: int
    locate: Callable[[int, int], Span]
    separator: str | None = None
    widths: NDArray[np.int64] | None = None
    # Rows whose cells cannot be told apart, by line, each with the reason.
    broken: dict[int, str] = field(default_factory=dict)
    # True only where the whole file is known to be ASCII.
    is_ascii: bool = False
    # The day from which a date written as a bare number is counted.
    day_zero: date = DAY_ZERO

    def __len__(self) -> int:
        return len(self.lines)

    @property
    def headings(self) -> list[str]:
        return [column.heading for column in self.columns]

    def take(self, rows: NDArray[Any] | slice) -> Sheet:
        columns = [column.take(rows) for column in self.columns]
        widths = None if self.widths is None else self.widths[rows]
        return replace(self, columns=columns, lines=np.asarray(self.lines)[rows], widths=widths)

    def row(self, row: int) -> list[str]:
        return [column.texts[row].strip() for column in self.columns]

    def cell(self, row: int, column: int) -> str:
        """A cell's name, as a spreadsheet would give it."""
        return f"{column_letters(column)}{self.lines[row]}" if self.heading_line else str(self.lines[row])

    def problem(self, code: str, message: str, row: int, column: int, hint: str = "") -> Problem:
        where = f"cell {self.cell(row, column)}, under {quoted(self.columns[column].heading)}"
        return Problem(code, f"{where}: {message}", (Mark(self.locate(int(self.lines[row]), column)),), hint)

    def heading_mark(self, column: int, label: str = "") -> Mark:
        return Mark(self.locate(self.heading_line, column), label)


def distinct(items: Sequence[Any]) -> tuple[list[Any], NDArray[np.intp]]:
    places = {item: place for place, item in enumerate(dict.fromkeys(items))}
    return list(places), np.fromiter(map(places.__getitem__, items), np.intp, len(items))


def column_letters(position: int) -> str:
    before, last = divmod(position, 26)
    return (column_letters(before - 1) if before else "") + chr(ord("A") + last)


def column_of(reference: str) -> int:
    number = 0
    for letter in reference.rstrip("0123456789").upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number - 1


def quoted(text: str) -> str:
    text = " ".join(text.split())
    return f"`{text[:_LONGEST_QUOTE]}{'...' if len(text) > _LONGEST_QUOTE else ''}`"
