"""Reads the caller's records, pairing their columns with a pack's inputs."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ruletrace.graph.data.record_parts import RecordPart
from ruletrace.graph.data.spreadsheets.columns import kind_of, read_column
from ruletrace.graph.data.spreadsheets.dates import Years
from ruletrace.graph.data.spreadsheets.files import read_sheet
from ruletrace.graph.data.spreadsheets.frames import Frame, arrays_of, read_array, sheet_of
from ruletrace.graph.data.spreadsheets.headings import find_column
from ruletrace.graph.data.spreadsheets.names import fold_heading, resembles, words
from ruletrace.graph.data.spreadsheets.parquet import ParquetColumn, is_parquet, open_parquet
from ruletrace.graph.data.spreadsheets.reading import Reading, first_row, shown
from ruletrace.graph.data.spreadsheets.rows import rows_before_notes
from ruletrace.graph.data.spreadsheets.sheet import Sheet, quoted
from ruletrace.graph.data.spreadsheets.totals import last_row_adds_up, rows_called_total, rows_that_add_up
from ruletrace.graph.data.spreadsheets.warnings import doubts_of_scale, doubts_of_shape
from ruletrace.graph.limits import enforce
from ruletrace.graph.support import progress
from ruletrace.graph.support.diagnostics import CallError, Mark, Problem, RuleError, Source, Span, error, nearest
from ruletrace.graph.syntax.definitions import LAW_DATE, Input
from ruletrace.graph.values.cells import FAULT, Cells
from ruletrace.graph.values.dimensions import RECORD

# A law date written 31/05/24 is never in 1924.
_YEARS_OF_LAW = Years(1970, 2069)
_LONG_RUN = 100_000
_TOTALS_NAMED = 5


class _Pairing(NamedTuple):
    mapping: Mapping[str, str]
    input_named: Callable[[str], str]


@dataclass(eq=False)
class Records:
    """`columns` and `positions` go by input name. `sheet` holds the user's own columns, and `path` is their file."""

    count: int
    columns: dict[str, Cells]
    sheet: Sheet
    positions: dict[str, int]
    path: Path | None = None
    # Warnings by the input that they concern, or by "" for the records as a whole.
    cautions: list[tuple[str, Problem]] = field(default_factory=list)

    @property
    def warnings(self) -> list[Problem]:
        return [problem for _, problem in self.cautions]

    def warnings_about(self, inputs: Collection[str]) -> list[Problem]:
        """Leaves out those about inputs that a run does not read from the records."""
        return [problem for name, problem in self.cautions if not name or name in inputs]

    def rename(self, keys: Mapping[str, str]) -> None:
        self.columns = {keys.get(name, name): cells for name, cells in self.columns.items()}
        self.positions = {keys.get(name, name): position for name, position in self.positions.items()}
        self.cautions = [(keys.get(name, name), problem) for name, problem in self.cautions]

    def doubt_pound_signs(self, name: str, unit: str) -> None:
        """For an input in, say, GBP million, where £5 could be five pounds or five million."""
        if name not in self.positions:
            return
        column = self.sheet.columns[self.positions[name]]
        if isinstance(column, ParquetColumn) and column.holds_numbers:
            return
        if (signed := np.strings.find(column.texts, "£") >= 0).any():
            message = f"{shown(column, first_row(signed))} is read in {unit}, the unit of `{name}`"
            hint = "if that is right, leave out the £; if not, rescale the column"
            self.cautions.append(
                (name, self.sheet.problem("W103", message, first_row(signed), self.positions[name], hint))
            )

    def doubt_columns_named(self, stated: Collection[str], rule_named: Callable[[str], str]) -> None:
        """For rules whose value the pack states. A column of the same name looks as if it would replace that."""
        names = {fold_heading(name): name for name in stated}
        for position, heading in enumerate(self.sheet.headings):
            meant = rule_named(heading.strip()) if "." in heading else heading
            if position not in self.positions.values() and (name := names.get(fold_heading(meant))):
                message = f"the column {quoted(heading)} goes unused, because `{name}` is not an input"
                hint = f"to use it, add an input of another name, and give that with --set {name}=INPUT"
                self.cautions.append((name, Problem("W101", message, (self.sheet.heading_mark(position),), hint)))

    def problem_at(self, name: str, record: int) -> Problem | None:
        """The error for an input's cell, counting records from zero, if it cannot be read."""
        cells = self.columns[name]
        if cells.state((record,)) != FAULT:
            return None
        return self.sheet.problem("E111", cells.reason((record,)), record, self.positions[name])


def read_records(
    source: Path | str | Frame | RecordPart,
    inputs: Mapping[str, Input],
    mapping: Mapping[str, str],
    input_named: Callable[[str], str] = str,
) -> Records:
    """`inputs` includes `law_date`, and `mapping` gives the column for each input that is not headed by its name.

    `input_named` gives the name in `inputs` that a qualified heading means.
    """
    if isinstance(source, RecordPart):
        return Records(len(source.rows), source.columns, sheet_of([("", np.empty(len(source.rows)))], ()), {})
    for name in mapping:
        if name not in inputs:
            raise CallError(
                f"cannot map a column to `{name}`, which is not an input; {nearest(name, inputs)}".rstrip("; ")
            )
    pairing = _Pairing(mapping, input_named)
    ready: dict[str, Reading] = {}
    is_spreadsheet = False
    if isinstance(source, str | os.PathLike) and is_parquet(Path(source)):
        records, ready = _open_parquet(Path(source), inputs, pairing)
    elif isinstance(source, str | os.PathLike):
        records, is_spreadsheet = _open_file(Path(source), inputs, pairing), True
    else:
        records, ready = _open_frame(source, inputs, pairing)
    sheet = records.sheet
    if not records.count:
        raise error("E103", f"{sheet.name} has headings but no records", sheet.locate(sheet.heading_line, 0))
    for done, (name, position) in enumerate(records.positions.items(), 1):
        reading = ready.get(name) or _read_input(sheet, position, name, inputs[name])
        records.columns[name] = _cells(sheet, position, inputs[name], reading)
        records.columns[name].is_finite = name in ready
        records.cautions += [(name, sheet.problem("W103", doubt, row, position)) for row, doubt in reading.doubts]
        if inputs[name].kind == "number" and name not in ready:
            records.cautions += [(name, problem) for problem in doubts_of_scale(sheet, position, reading)]
        if records.count >= _LONG_RUN:
            progress.report("Checking columns", done / len(records.positions))
    if is_spreadsheet:
        records.cautions += [("", problem) for problem in _hidden_totals(records)]
    records.cautions += _unused_columns(sheet, inputs, records.positions)
    return records


def split_sheet(path: Path) -> tuple[Path, str]:
    """`book.xlsx#May` is the sheet May of book.xlsx, unless there is a file of that whole name."""
    match = re.fullmatch(r"(.+?\.\w+)#(.+)", path.name)
    return (path.with_name(match[1]), match[2]) if match and not os.path.exists(path) else (path, "")  # noqa: PTH110


def _open_file(written: Path, inputs: Mapping[str, Input], pairing: _Pairing) -> Records:
    path, sheet_name = split_sheet(written)
    sheet = read_sheet(path, path.as_posix(), [pairing.mapping.get(name, name) for name in inputs], sheet_name)
    positions = _pair_columns(sheet, inputs, pairing)
    cautions: list[Problem] = []
    sheet = _without_notes(sheet, {position: inputs[name] for name, position in positions.items()}, cautions)
    sheet = _without_total(sheet, {position: inputs[name] for name, position in positions.items()}, cautions)
    cautions += doubts_of_shape(sheet, positions.values())
    return Records(len(sheet), {}, sheet, positions, path, [("", problem) for problem in cautions])


def _open_parquet(path: Path, inputs: Mapping[str, Input], pairing: _Pairing) -> tuple[Records, dict[str, Reading]]:
    """With the columns that need no parsing."""
    sheet = open_parquet(path, path.as_posix())
    positions = _pair_columns(sheet, inputs, pairing)
    enforce("cells", len(sheet) * len(positions), sheet.locate(0, 0))
    ready = {
        name: reading
        for name, position in positions.items()
        if isinstance(column := sheet.columns[position], ParquetColumn)
        and (reading := column.reading(inputs[name].kind))
    }
    return Records(len(sheet), {}, sheet, positions, path), ready


def _open_frame(frame: Frame, inputs: Mapping[str, Input], pairing: _Pairing) -> tuple[Records, dict[str, Reading]]:
    """With the columns that need no parsing."""
    arrays = arrays_of(frame)
    positions = _pair_columns(sheet_of(arrays, ()), inputs, pairing)
    ready = {
        name: reading
        for name, position in positions.items()
        if (reading := read_array(arrays[position][1], inputs[name].kind))
    }
    sheet = sheet_of(arrays, {position for name, position in positions.items() if name not in ready})
    return Records(len(sheet), {}, sheet, positions), ready


def _pair_columns(sheet: Sheet, inputs: Mapping[str, Input], pairing: _Pairing) -> dict[str, int]:
    mapping, positions = pairing.mapping, {}
    for name in inputs:
        position = find_column(sheet, mapping.get(name, name))
        if position is not None:
            positions[name] = position
        elif name in mapping:
            hint = nearest(mapping[name], filter(None, sheet.headings))
            raise CallError(f"{sheet.name} has no column `{mapping[name]}` to map to `{name}`; {hint}".rstrip("; "))
    for position, heading in enumerate(sheet.headings):
        name = pairing.input_named(heading.strip()) if "." in heading and position not in positions.values() else ""
        if name not in inputs or name in mapping:
            continue
        if name in positions:
            marks = (sheet.heading_mark(positions[name]), sheet.heading_mark(position))
            message = f"two columns of {sheet.name} are each headed by a name for `{name}`"
            raise RuleError(Problem("E105", message, marks, "rename or delete one of them"))
        positions[name] = position
    return positions


def _read_input(sheet: Sheet, position: int, name: str, declared: Input) -> Reading:
    labels = [scalar.value for scalar in declared.one_of if isinstance(scalar.value, str)]
    years = _YEARS_OF_LAW if name == LAW_DATE else Years()
    if declared.kind == "date":
        first, last = (limit and date.fromordinal(int(limit)).year for limit in (declared.minimum, declared.maximum))
        years = Years(int(first or years.first), int(last or years.last))
    return read_column(sheet, position, declared.kind, labels, years)


def _cells(sheet: Sheet, position: int, declared: Input, reading: Reading) -> Cells:
    heading = quoted(sheet.columns[position].heading)
    return Cells(
        (RECORD,),
        declared.kind,
        reading.values,
        None if reading.is_all_clean else reading.states,
        reading.labels,
        {(row,): value for row, value in reading.fractions.items()},
        lambda index: f"{sheet.name}, row {sheet.lines[index[0]]}, column {heading}",
        lambda index: reading.reason(index[0]),
    )


def _without_notes(sheet: Sheet, supplying: Mapping[int, Input], cautions: list[Problem]) -> Sheet:
    def could_be_data(row: int, position: int) -> bool:
        text = sheet.row(row)[position]
        is_free_text = position in supplying and supplying[position].kind == "label" and not supplying[position].one_of
        return is_free_text or len(text.split()) < 2 or (position in supplying and kind_of(text) != "label")

    end = rows_before_notes(sheet, could_be_data) if len(sheet.columns) > 1 else len(sheet)
    if end == len(sheet):
        return sheet
    position = next(position for position, text in enumerate(sheet.row(end)) if text)
    message = "this and any rows below it are left out as notes"
    cautions.append(sheet.problem("W102", message, end, position, "if it is a record, delete the blank row above it"))
    return sheet.take(slice(end))


def _without_total(sheet: Sheet, supplying: Mapping[int, Input], cautions: list[Problem]) -> Sheet:
    """A row called Total is left out only if it is the last and does add up the others: it could be a name."""
    totals = [
        (row, position)
        for row, position in rows_called_total(sheet)
        if position not in supplying
        or not supplying[position].one_of
        or not _read_input(sheet.take(slice(row, row + 1)), position, "", supplying[position]).is_clean[0]
    ]
    if totals and totals[-1][0] == len(sheet) - 1 and last_row_adds_up(sheet):
        cautions.append(sheet.problem("W102", "this row is left out as the total of those above", *totals.pop()))
        sheet = sheet.take(slice(-1))
    message = "this row looks like a total, but is counted as a record"
    cautions += [sheet.problem("W102", message, *at, "delete it if it is a total") for at in totals[:_TOTALS_NAMED]]
    return sheet


def _hidden_totals(records: Records) -> list[Problem]:
    """Totals that are not simply called Total."""
    amounts = [
        (records.positions[name], cells.values if cells.states is None else np.where(cells.states, 0, cells.values))
        for name, cells in records.columns.items()
        if cells.kind == "number"
    ]
    found = rows_that_add_up(records.sheet, amounts)
    for row, _ in rows_called_total(records.sheet) if found else ():
        found.pop(row, None)
    message = "this row adds up others, as a total does, but is counted as a record"
    named = sorted(found.items())[:_TOTALS_NAMED]
    return [records.sheet.problem("W102", message, *at, "delete it if it is a total") for at in named]


def _unused_columns(
    sheet: Sheet, inputs: Mapping[str, Input], positions: Mapping[str, int]
) -> list[tuple[str, Problem]]:
    unused = [(at, heading) for at, heading in enumerate(sheet.headings) if at not in positions.values()]
    found = []
    for name, declared in inputs.items():
        similar = [(at, heading) for at, heading in unused if name not in positions and _could_supply(heading, name)]
        if similar:
            heading = " ".join(similar[0][1].split())
            outcome = "has no column" if declared.default is None else "takes its default"
            pair = f"{name}={heading}" if heading.isidentifier() else f'"{name}={heading}"'
            marks = tuple(sheet.heading_mark(at) for at, _ in similar)
            message = f"`{name}` {outcome}, while the column {quoted(heading)} goes unused"
            found.append((name, Problem("W101", message, marks, f"if they are the same, add --map {pair}")))
    if not positions and not found:
        hint = "head each column with an input's name, or pair them with --map NAME=COLUMN"
        mark = sheet.heading_mark(0, "taken as the headings") if sheet.heading_line else Mark(Span(Source(sheet.name)))
        found.append(("", Problem("W101", f"no column of {sheet.name} is named like an input", (mark,), hint)))
    return found


def _could_supply(heading: str, name: str) -> bool:
    said = set(words(heading))
    if name == LAW_DATE and "birth" not in said and said & {"date", "payday", "paydate"}:
        return True
    return resembles(name.rpartition(".")[2], heading)
