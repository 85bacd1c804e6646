"""Which cells differ between two versions of a table."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ruletrace.evaluator.audit.diff.pairing import PairedCells
from ruletrace.evaluator.numerics.display import cell_text, plain_value, value_text
from ruletrace.graph.checking.types import Type
from ruletrace.graph.data.tables import table_cells
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import InlineTable, TableFile
from ruletrace.graph.values.cells import FAULT, GAP, NOT_APPLICABLE, Cells, Index

_MOST_LISTED = 8
_LACKS = {NOT_APPLICABLE: "none", GAP: "a gap", FAULT: "unread"}


def cells_of(program: Program, table: InlineTable | TableFile) -> Cells:
    return table_cells(table, program.dimensions, program.options.data_folder)


def is_read(cells: Cells) -> bool:
    return cells.states is None or not (cells.states == FAULT).any()


def changed_cells(programs: tuple[Program, Program], old: Cells, new: Cells) -> Iterator[str]:
    """In words. A coordinate that only one side has is the dimension's change, and not the table's."""
    sides = list(enumerate((old, new)))
    paired = PairedCells(*([programs[side].dimensions[name] for name in each.dims] for side, each in sides))
    clean = np.zeros((), np.uint8)
    lacks = [
        paired.aligned(side, np.broadcast_to(clean if each.states is None else each.states, each.values.shape))
        for side, each in sides
    ]
    before, after = (paired.aligned(side, each.values) for side, each in sides)
    if old.kind == new.kind == "label":
        codes = {label: code for code, label in enumerate(new.labels)}
        before = np.array([*(codes.get(label, -1) for label in old.labels), -1])[
            np.where(lacks[0], -1, before).astype(int)
        ]
    differs = (before != after) | (old.kind != new.kind)
    changed = np.flatnonzero((lacks[0] != lacks[1]) | (differs & (lacks[0] == 0)))
    for flat in changed[:_MOST_LISTED]:
        one, other = (_cell_text(programs[side], each, paired.index(side, flat)) for side, each in sides)
        yield f"at {cell_text(dict(sorted(paired.labels(flat).items())))} it was {one}, and is now {other}"
    if len(changed) > _MOST_LISTED:
        yield f"and {len(changed) - _MOST_LISTED:,} more of its {new.values.size:,} cells differ"


def _cell_text(program: Program, cells: Cells, index: Index) -> str:
    if state := cells.state(index):
        return _LACKS[state]
    number = float(cells.values[index])
    return (
        cells.labels[int(number)]
        if cells.kind == "label"
        else value_text(plain_value(program, Type(cells.kind), number))
    )
