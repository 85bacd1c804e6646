"""The Human Mortality Database's 1x1 text files: rates, deaths or exposures by single year and age."""

from __future__ import annotations

import re
from collections.abc import Mapping
from pathlib import Path

from ruletrace.graph.data.publishers.layout import Fields, Figure, Layout, LayoutError, Publication
from ruletrace.graph.data.spreadsheets.encodings import decode

_COLUMNS = ("Year", "Age", "Female", "Male", "Total")
_SEXES = {column: name.lower() for column, name in enumerate(_COLUMNS) if column >= 2}
_YEAR_AND_AGE = re.compile(r"[0-9]{4} [0-9]{1,3}\+?")
_MISSING = "."


def _read(path: Path, fields: Fields, settings: Mapping[str, str]) -> Publication:
    lines = [tuple(line.split()) for line in decode(path.read_bytes()).splitlines()]
    if _COLUMNS not in lines:
        raise LayoutError(f"no line reads `{' '.join(_COLUMNS)}`")
    header = lines.index(_COLUMNS)
    figures = []
    for number, cells in enumerate(lines[header + 1 :], header + 1):
        if not cells:
            continue
        if len(cells) != len(_COLUMNS) or not _YEAR_AND_AGE.fullmatch(f"{cells[0]} {cells[1]}"):
            raise LayoutError(f"line {number + 1} is not a single year, a single age and three figures")
        figures += [
            Figure((cells[0], cells[1], sex), cells[column], number, column)
            for column, sex in _SEXES.items()
            if cells[column] != _MISSING
        ]
    return Publication(" ".join(word for line in lines[:header] for word in line), figures, columns=_COLUMNS)


PERIOD_1X1 = Layout(
    "a Human Mortality Database 1x1 file", (("year", "age", "sex"),), _read, {"grouped_ages": "leave_out"}
)
