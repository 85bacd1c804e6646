"""The form that edits a table's cells, or takes new ones from a spreadsheet."""

from __future__ import annotations

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from itertools import product
from typing import Any

import numpy as np

from ruletrace.evaluator.numerics.display import value_text
from ruletrace.graph.data.spreadsheets.files import read_sheet
from ruletrace.graph.data.spreadsheets.headings import find_column
from ruletrace.graph.data.spreadsheets.sheet import Stored
from ruletrace.graph.data.tables import dimensions_named, table_cells
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError, Source, Span, error
from ruletrace.graph.syntax.definitions import InlineTable, TableFile
from ruletrace.graph.values.cells import FAULT, NOT_APPLICABLE, Cells, Index
from ruletrace.graph.values.currencies import sign_in
from ruletrace.graph.values.dimensions import Dimension
from ruletrace.graph.values.number_text import as_percentage, float_text, number_text
from ruletrace.graph.values.scalars import parse_as, parse_number, period_label
from ruletrace.graph.wording.titles import title_of
from ruletrace.output.csv_format import csv_for_spreadsheets
from ruletrace.reports.text.coordinates import Coordinate
from ruletrace.reports.text.number_formats import unit_heading
from ruletrace.workbench.bill.drafts import Amendment
from ruletrace.workbench.editing.amendments import Drafting
from ruletrace.workbench.editing.amounts import Notation, notation_of
from ruletrace.workbench.editing.history import HIDDEN, inside
from ruletrace.workbench.editing.uploads import on_disk, without_folder

MOST_CELLS, MOST_BOXES, _MOST_COLUMNS, _MOST_TOLD = 20_000, 1_500, 8, 6
_HAS_A_ROW = re.compile(r", row (\d+)$")
_PLAUSIBLE_MULTIPLE = 3
_KEEP_THE_HEADINGS = "download this table, and keep its headings"
Labels = tuple[str, ...]


@dataclass(frozen=True)
class Grid:
    """A table's cells as text. `written` also holds any beyond its dimensions, which an edit must keep."""

    body: InlineTable | TableFile
    by: tuple[Dimension, ...]
    written: dict[Labels, str]
    keys: dict[Index, Labels]

    @property
    def columns(self) -> Dimension | None:
        return self.by[-1] if len(self.by) > 1 and len(self.by[-1]) <= _MOST_COLUMNS else None

    def text(self, index: Index) -> str:
        return self.written.get(self.keys[index], "")

    def title(self, index: Index) -> str:
        return ", ".join(Coordinate(*place).title for place in zip(self.by, index, strict=False))

    def rows(self) -> list[tuple[str, list[Index]]]:
        rows: dict[Index, list[Index]] = {}
        for index in self.keys:
            rows.setdefault(index[:-1] if self.columns else index, []).append(index)
        return [(self.title(start), cells) for start, cells in rows.items()]

    @staticmethod
    def field(index: Index) -> str:
        return "cell." + "-".join(map(str, index))


def table_of(program: Program, name: str) -> InlineTable | TableFile | None:
    """The table that now gives the rule its values, if one does."""
    body = program.world.layers(name)[-1].body
    return body if isinstance(body, InlineTable | TableFile) and body.by else None


def grid_of(program: Program, name: str) -> Grid:
    if (body := table_of(program, name)) is None:
        raise error("E704", f"`{name}` is not a table")
    by = dimensions_named(body.by, program.dimensions)
    if np.prod([float(len(each)) for each in by]) > MOST_CELLS:
        raise error(
            "E704", f"the workbench edits tables of up to {MOST_CELLS:,} cells", hint="replace its file instead"
        )
    keys = {
        index: tuple(str(each.label(place)) for each, place in zip(by, index, strict=True))
        for index in product(*(range(len(each)) for each in by))
    }
    shown = _with_percent_sign if program.is_percentage(name) else str
    if isinstance(body, TableFile):
        cells = table_cells(body, program.dimensions, program.options.data_folder)
        return Grid(body, by, {keys[index]: shown(text) for index, text in _texts(cells).items()}, keys)
    written = {tuple(label.text for label in labels): shown(value.text) for labels, value in body.rows}
    for labels in written:
        places = [each.position(label) for each, label in zip(by, labels, strict=True)]
        if len(index := tuple(place for place in places if place is not None)) == len(by):
            keys[index] = labels
    return Grid(body, by, written, keys)


def _texts(cells: Cells) -> dict[Index, str]:
    texts = {}
    for index in np.ndindex(cells.values.shape):
        state, number = 0 if cells.states is None else cells.states[index], float(cells.values[index])
        if state:
            texts[index] = "none" if state == NOT_APPLICABLE else ""
        elif cells.kind == "number":
            texts[index] = float_text(number)
        elif cells.kind == "date":
            texts[index] = date.fromordinal(int(number)).isoformat()
        elif cells.kind == "boolean":
            texts[index] = value_text(bool(number))
        else:
            texts[index] = cells.labels[int(number)] if cells.kind == "label" else period_label(cells.kind, int(number))
    return texts


def edit_table(drafting: Drafting, must_differ: bool = True) -> Amendment:
    form, rule, program = drafting.form, drafting.rule, drafting.program
    grid, notation = grid_of(program, rule.name), notation_of(program, rule.name)
    cells = {index: form.get(grid.field(index), grid.text(index)) for index in grid.keys}
    if "file" in form.files:
        cells = _uploaded(drafting, grid, notation)
    changed = {}
    for index, text in cells.items():
        old = grid.text(index)
        try:
            if old != text and _meaning(old, notation.kind) != _meaning(text, notation.kind):
                changed[index] = _in_its_unit(text, notation)
        except ValueError as reason:
            form.refuse("file" if form.files else grid.field(index), f"{grid.title(index)}: {reason}")
    if must_differ and not changed and not form.mistakes:
        form.refuse("file", "change at least one cell, or choose a file that does")
    if not form.mistakes:
        # Kept as if typed, so that the form can be sent or opened again without the file.
        kept = [(name, text) for name, text in form.fields if not name.startswith("cell.")]
        kept += [("uploaded", name) for name, _ in form.files.values()]
        form.refill([*kept, *((grid.field(index), text) for index, text in changed.items())])
    source = drafting.source()
    form.raise_mistakes()
    table = _nested(grid.written | {grid.keys[index]: text for index, text in changed.items()})
    told = [f"{grid.title(i)} from {grid.text(i) or 'blank'} to {text or 'blank'}" for i, text in changed.items()]
    more = f"; and {len(told) - _MOST_TOLD:,} more" if len(told) > _MOST_TOLD else ""
    start = program.world.layers(rule.name)[-1].change
    dates = {key: str(day) for key, day in (("from", start and start.start), ("until", start and start.until)) if day}
    clause = drafting.change(rule.name, {"by": [each.name for each in grid.by], "table": table}, dates, source)
    summary = f"{title_of(rule)} changes: {'; '.join(told[:_MOST_TOLD]) or 'no cell now differs'}{more}."
    return Amendment("table", rule.name, [summary], [clause], source)


def _meaning(text: str, kind: Any) -> object:
    return parse_as(text, kind).value if text else ""


def _is_bare(text: str) -> bool:
    return re.fullmatch(r"-?\d+(\.\d*)?(e-?\d+)?", text) is not None


def _with_percent_sign(text: str) -> str:
    return as_percentage(text) if _is_bare(text) else text


def _in_its_unit(text: str, notation: Notation) -> str:
    """Refuses what could be out by a hundred, or by a million."""
    if notation.kind != "number" or text in ("", "none"):
        return text
    if notation.suffix == "%" and _is_bare(text) and float(text):
        raise ValueError(f"this is a percentage, so write {text}% or {_with_percent_sign(text)}, whichever you mean")
    if sign_in(text) and notation.unit.scale != 1:
        number = number_text(parse_number(text) / notation.unit.scale, grouped=True)
        raise ValueError(f"this table is in {unit_heading(notation.unit)}, so for {text} write just {number}")
    return text


def _uploaded(drafting: Drafting, grid: Grid, notation: Notation) -> dict[Index, str]:
    """Read as any table file is. A row that the file leaves out keeps its value, and a blank one becomes a gap."""
    program = drafting.program
    hidden = inside(program.pack.folder, program.pack.folder / HIDDEN)
    with on_disk(drafting.form.files["file"], "table.csv", hidden) as path:
        name = path.name
        file = TableFile(name, path.parent, grid.body.by, drafting.rule.name.rpartition(".")[2], Span(Source(name)))
        try:
            cells = table_cells(file, program.dimensions)
            written = _as_written(file, grid, notation)
        except RuleError as raised:
            for problem in raised.problems:
                places = "".join(f"{mark.span}: " for mark in problem.marks[:1] if str(mark.span) != name)
                advice = _KEEP_THE_HEADINGS if "`column:`" in problem.hint else problem.hint
                said = f"{places}{problem.message}; {advice}".rstrip("; ")
                drafting.form.refuse("file", without_folder(said, path))
            return {}
        for index in map(tuple, np.argwhere(cells.states == FAULT)[:5].tolist()) if cells.states is not None else ():
            drafting.form.refuse("file", f"{grid.title(index)}: {without_folder(cells.reason(index), path)}")
    given = {index: text for index, text in _texts(cells).items() if text or _HAS_A_ROW.search(cells.place(index))}
    return {index: _with_its_sign(text, written(cells.place(index)), notation) for index, text in given.items()}


def _as_written(file: TableFile, grid: Grid, notation: Notation) -> Callable[[str], str]:
    """From the place of a cell to its text in the file."""
    names = [*(each.bare_name for each in grid.by), file.column]
    sheet = read_sheet(file.folder / file.path, file.path, names, "", file.span)
    column = sheet.columns[find_column(sheet, file.column) or 0]
    texts = column.texts.tolist()
    if notation.suffix == "%" and column.stored is not None:
        # A workbook holds 9% as 0.09, and keeps the sign in its format. That is believed near the table's own figures.
        largest = max((abs(parse_number(text)) for text in grid.written.values() if text.endswith("%")), default=0)
        for place in np.flatnonzero(column.stored == Stored.NUMBER).tolist():
            if abs(float(texts[place])) <= _PLAUSIBLE_MULTIPLE * largest:
                texts[place] = _with_percent_sign(texts[place])
    by_row = dict(zip(map(str, sheet.lines), texts, strict=True))
    return lambda cell: by_row.get(row[1], "") if (row := _HAS_A_ROW.search(cell)) else ""


def _with_its_sign(number: str, written: str, notation: Notation) -> str:
    """Reading a file drops `%` and `£`, which are the only clue to the scale that was meant."""
    if "%" in written:
        return _with_percent_sign(number)
    return sign_in(written) + number if _is_bare(number) and notation.unit.scale != 1 else number


def _nested(cells: dict[Labels, str]) -> dict[str, Any]:
    table: dict[str, Any] = {}
    for labels, text in cells.items():
        level = table
        for label in labels[:-1]:
            level = level.setdefault(label, {})
        level[labels[-1]] = text
    return table


def as_csv(grid: Grid, name: str) -> str:
    """In the layout that an upload takes."""
    rows = ([*labels, grid.text(index)] for index, labels in grid.keys.items())
    return csv_for_spreadsheets([[*(each.bare_name for each in grid.by), name.rpartition(".")[2]], *rows])
