"""What every publisher's layout has in common."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from ruletrace.graph.data.spreadsheets.sheet import column_letters

Fields = tuple[str, ...]


class Figure(NamedTuple):
    """One value as the file holds it. `key` has one text for each field; rows and columns count from zero."""

    key: tuple[str, ...]
    written: object
    row: int
    column: int
    sheet: str = ""
    in_per_cent: bool = False


@dataclass
class Publication:
    """The figures of one file. Blanks are left out. A text file may name its `columns`."""

    heading: str
    figures: list[Figure]
    columns: tuple[str, ...] = ()
    in_per_cent: bool = False

    def place(self, figure: Figure) -> str:
        if figure.sheet:
            return f"sheet '{figure.sheet}', cell {cell_name(figure.row, figure.column)}"
        return f"line {figure.row + 1}" + (f", column {self.columns[figure.column]}" if self.columns else "")


@dataclass(frozen=True)
class Layout:
    """`keyed_by` lists the sets of fields that can identify a figure. `settings` holds defaults of its own options."""

    title: str
    keyed_by: tuple[Fields, ...]
    read: Callable[[Path, Fields, Mapping[str, str]], Publication]
    settings: Mapping[str, str] = field(default_factory=dict)


class LayoutError(ValueError):
    """The file is not laid out as its publisher lays it out."""


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row + 1}"


def text_of(cell: object) -> str:
    """A cell as tidy text: 65.0 is `65`."""
    return f"{cell:.15g}" if isinstance(cell, float) else " ".join(str(cell).split())
