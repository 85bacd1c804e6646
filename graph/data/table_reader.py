"""Reads a rule's `table:` file: a column for each dimension, and one of values."""

from __future__ import annotations

import os
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ruletrace.graph.data.percent_cells import first_written, with_percent_sign
from ruletrace.graph.data.spreadsheets.columns import kind_of, read_column
from ruletrace.graph.data.spreadsheets.files import read_sheet
from ruletrace.graph.data.spreadsheets.headings import find_column
from ruletrace.graph.data.spreadsheets.labels import label_finder
from ruletrace.graph.data.spreadsheets.reading import NOT_AVAILABLE, Reading, first_row, read_distinct, shown
from ruletrace.graph.data.spreadsheets.rows import rows_before_notes
from ruletrace.graph.data.spreadsheets.sheet import Sheet
from ruletrace.graph.data.spreadsheets.warnings import doubts_of_scale
from ruletrace.graph.limits import lies_within, path_within
from ruletrace.graph.support.diagnostics import Mark, Problem, RuleError, error, nearest
from ruletrace.graph.syntax.definitions import TableFile
from ruletrace.graph.values.cells import FAULT, GAP, Cells
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.groups import Groups
from ruletrace.graph.values.scalars import Kind

_BEYOND = -1
_PROBLEMS_SHOWN = 10


def read_table_file(table: TableFile, dimensions: Sequence[Dimension]) -> Cells:
    """`dimensions` are those of `table.by`, in its order."""
    path = table_path(table)
    if table.layout:
        from ruletrace.graph.data.publishers import read_published

        return read_published(table, dimensions)
    if unknown := set(table.options) - {"sheet"}:
        message = f"a table with no `layout` has no option `{min(unknown)}`"
        raise error("E110", message, table.span, "its only option is `sheet`")
    if not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on a name that is too long)
        raise error("E101", f"there is no file {table.path} in this pack", table.span, _hint_for_missing(table))
    if not path.is_file():
        raise error("E101", f"cannot read {table.path}: it is not an ordinary file", table.span)
    names = [*(dimension.bare_name for dimension in dimensions), table.column]
    sheet = read_sheet(path, _shown_path(table.folder / table.path), names, table.options.get("sheet", ""), table.span)
    *keys, position = (_column_for(sheet, name, table, dimensions) for name in names)
    sheet = _rows_of_data(sheet, [*keys, position], dict(zip(keys, dimensions, strict=True)))
    if not len(sheet):
        raise error("E103", f"{sheet.name} has headings but no rows", table.span)
    coordinates = _coordinates(sheet, keys, dimensions)
    inside = (coordinates != _BEYOND).all(axis=0)
    shape = tuple(len(dimension) for dimension in dimensions)
    slots = np.ravel_multi_index(tuple(coordinates[:, inside]), shape) if shape else np.zeros(len(sheet), np.intp)
    _refuse_repeats(sheet.take(inside), slots, keys, position)
    kind, reading = _read_values(sheet, position, inside)
    rows = np.full(shape, _BEYOND, np.intp)
    rows.flat[slots] = np.flatnonzero(inside)
    cells = _cells(sheet, reading, kind, rows, tuple(dimension.name for dimension in dimensions))
    texts = sheet.columns[position].texts
    if kind == "number" and (np.strings.find(texts, "%") >= 0).any():
        cells.warnings = tuple(doubts_of_scale(sheet, position, reading))
    if kind == "number":
        marked, used = with_percent_sign(sheet, position), inside & reading.is_clean
        cells.percent_sign = first_written(sheet, position, reading.values, used & marked & (reading.values != 0))
        cells.bare_above_one = first_written(
            sheet, position, reading.values, used & ~marked & (abs(reading.values) > 1)
        )
    if kind == "number" and (signed := np.strings.find(texts, "£") >= 0).any():
        cells.pound_sign = sheet.locate(int(sheet.lines[first_row(signed)]), position)
    return cells


def table_path(table: TableFile) -> Path:
    """Where a table lies. Packs come from other people, so it may not lie outside its own, even by a link."""
    if path := path_within(table.path, table.folder):
        return path.resolve()
    hint = "put the file under the pack's data folder, and write its path from the pack: data/rates.csv"
    raise error("E107", f"`{table.path}` is not a path inside this pack", table.span, hint)


def _shown_path(path: Path) -> str:
    with suppress(ValueError):
        path = path.relative_to(Path.cwd())
    return path.as_posix()


def _hint_for_missing(table: TableFile) -> str:
    found = table.folder.glob("data/**/*.*")
    files = [file.relative_to(table.folder).as_posix() for file in found if lies_within(file, table.folder)]
    return table.obtain or nearest(table.path, sorted(files))


def _column_for(sheet: Sheet, name: str, table: TableFile, dimensions: Sequence[Dimension]) -> int:
    position = find_column(sheet, name)
    if position is not None:
        return position
    hint = nearest(name, filter(None, sheet.headings))
    dimension = next((dimension for dimension in dimensions if dimension.bare_name == name), None)
    if dimension is None:
        hint = f"name the column of values with `column:`; {hint}".removesuffix("; ")
    elif sum(dimension.position(heading) is not None for heading in sheet.headings) > 1:
        hint = f"{name} runs across this file; give it a column of its own, with one row for each value"
    marks = (sheet.heading_mark(0, "the headings start here"), Mark(table.span))
    raise RuleError(Problem("E108", f"{sheet.name} has no column `{name}`", marks, hint))


def _rows_of_data(sheet: Sheet, used: list[int], keys: dict[int, Dimension]) -> Sheet:
    def could_be_data(row: int, position: int) -> bool:
        if position not in keys:
            return position in used and kind_of(sheet.row(row)[position]) != "label"
        return bool(_read_key(sheet.take(slice(row, row + 1)), position, keys[position]).is_clean[0])

    sheet = sheet.take(slice(rows_before_notes(sheet, could_be_data)))
    return sheet.take(np.any([np.strings.strip(sheet.columns[position].texts) != "" for position in used], axis=0))


def _read_key(sheet: Sheet, position: int, dimension: Dimension) -> Reading:
    if isinstance(dimension, Groups) and dimension.kind == "labels":
        places = {name: place for place, name in enumerate(dimension.names)}
        return read_distinct(
            sheet.columns[position].distinct(), lambda text: places.get(text, _BEYOND), frozenset({"none"})
        )
    if isinstance(dimension, Groups) and dimension.is_boolean:
        return read_column(sheet, position, "boolean")
    if isinstance(dimension, Groups) and dimension.periods:
        return read_column(sheet, position, dimension.periods.kind)
    if dimension.kind != "labels":
        kind: Kind = "date" if dimension.kind == "dates" else "number"
        return read_column(sheet, position, dimension.calendar.kind if dimension.calendar else kind)
    find = label_finder(dimension.names, dimension.titles)
    return read_distinct(sheet.columns[position].distinct(), find, frozenset({"none"}))


def _coordinates(sheet: Sheet, keys: list[int], dimensions: Sequence[Dimension]) -> NDArray[np.intp]:
    """Each row's position along each dimension."""
    coordinates = np.zeros((len(keys), len(sheet)), np.intp)
    faults: list[tuple[int, int, Reading]] = []
    for axis, (position, dimension) in enumerate(zip(keys, dimensions, strict=True)):
        reading = _read_key(sheet, position, dimension)
        coordinates[axis] = _positions(sheet, position, dimension, reading)
        faults += [(row, position, reading) for row in np.flatnonzero(~reading.is_clean).tolist()]
    _raise_faults(sheet, faults)
    return coordinates


def _positions(sheet: Sheet, position: int, dimension: Dimension, reading: Reading) -> NDArray[np.intp]:
    unnamed = ~reading.is_clean & (reading.states != FAULT)
    reading.refuse(unnamed, lambda row: f"every row must say which {dimension.name} it is for")
    if dimension.kind == "labels":
        return reading.values.astype(np.intp)
    points = dimension.points
    if isinstance(dimension, Groups):
        # They are in the records' order, and a table may list others.
        own = {} if dimension.is_unnamed else {float(point): place for place, point in enumerate(points)}
        return np.array([own.get(value, _BEYOND) for value in reading.values.tolist()], np.intp)
    if isinstance(points, range):
        known = np.arange(len(points), dtype=float) * float(points.step) + float(points.start)
    else:
        known = np.array([float(point) for point in points])
    places = np.minimum(np.searchsorted(known, reading.values), len(known) - 1)
    missing = known[places] != reading.values
    if dimension.kind != "dates":
        between = missing & reading.is_clean & (reading.values > known[0]) & (reading.values < known[-1])
        if isinstance(points, range):
            # A dimension in steps of five takes every fifth age of a full table.
            between &= reading.values % 1 != 0
        column, extent = sheet.columns[position], f"{dimension.name} ({dimension.describe()})"
        reading.refuse(between, lambda row: f"{shown(column, row)} falls between the points of {extent}")
    return np.where(missing, _BEYOND, places)


def _refuse_repeats(sheet: Sheet, slots: NDArray[np.intp], keys: list[int], position: int) -> None:
    _, firsts, groups = np.unique(slots, return_index=True, return_inverse=True)
    problems = []
    for row in np.flatnonzero(firsts[groups] != np.arange(len(slots)))[:_PROBLEMS_SHOWN].tolist():
        line, first = int(sheet.lines[row]), int(sheet.lines[firsts[groups[row]]])
        at = ", ".join(f"{sheet.columns[key].heading.strip()} {sheet.row(row)[key]}" for key in keys) or "the value"
        column = keys[0] if keys else position
        marks = (Mark(sheet.locate(line, column)), Mark(sheet.locate(first, column), "first given here"))
        hint = "delete one, or add to `by` the dimension that tells them apart"
        problems.append(Problem("E109", f"row {line} repeats row {first}: {at} is given twice", marks, hint))
    if problems:
        raise RuleError(*problems)


def _read_values(sheet: Sheet, position: int, inside: NDArray[np.bool_]) -> tuple[Kind, Reading]:
    """Rows beyond the dimensions help to show how the column is written, but their faults do not count."""
    column = sheet.columns[position]
    texts, places = column.distinct()
    unavailable = np.array([text.strip().lower() in NOT_AVAILABLE for text in texts])[places]
    kind: Kind = "number"
    reading = read_column(sheet, position, kind)
    if not reading.is_clean.any() or np.count_nonzero(reading.is_clean) < np.count_nonzero(reading.states == FAULT):
        kinds = Counter(kind_of(texts[place]) for place in places[(reading.states == FAULT) & ~unavailable])
        if reading.is_clean.any():
            del kinds["label"]
        kind = max(kinds, key=kinds.__getitem__, default=kind)
        reading = read_column(sheet, position, kind)
    if kind != "label":
        reading.states[unavailable & ~np.isin(sheet.lines, list(sheet.broken))] = GAP
    _raise_faults(
        sheet, [(row, position, reading) for row in np.flatnonzero(inside & (reading.states == FAULT)).tolist()]
    )
    for row, doubt in reading.doubts:
        raise RuleError(sheet.problem("E111", doubt, row, position))
    return kind, reading


def _raise_faults(sheet: Sheet, faults: list[tuple[int, int, Reading]]) -> None:
    faults.sort(key=lambda fault: fault[:2])
    problems = [sheet.problem("E111", reading.reason(row), row, at) for row, at, reading in faults[:_PROBLEMS_SHOWN]]
    if len(faults) > _PROBLEMS_SHOWN:
        problems[-1] = replace(problems[-1], hint=f"{len(faults) - _PROBLEMS_SHOWN:,} more cells cannot be read")
    if problems:
        raise RuleError(*problems)


def _cells(sheet: Sheet, reading: Reading, kind: Kind, rows: NDArray[np.intp], dims: tuple[str, ...]) -> Cells:
    """`rows` holds each cell's row of the sheet."""
    absent = rows == _BEYOND
    states = np.where(absent, GAP, reading.states[rows]).astype(np.uint8)
    values = np.where(absent, 0.0 if kind == "label" else 1.0, reading.values[rows])
    fractions: dict[tuple[int, ...], Fraction] = {
        tuple(index): reading.fractions[int(rows[tuple(index)])]
        for index in np.argwhere(np.isin(rows, list(reading.fractions))).tolist()
    }
    name, lines = sheet.name, sheet.lines

    def place(index: tuple[int, ...]) -> str:
        return name if absent[index] else f"{name}, row {lines[rows[index]]}"

    cells = Cells(dims, kind, values, states if states.any() else None, reading.labels, fractions, place)
    cells.is_finite = bool(np.isfinite(values).all())
    return cells
