"""Puts a workbook together: its results, inputs, rules and checks, and a page that says how to read it."""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from functools import partial
from io import BytesIO
from itertools import islice
from math import inf, prod
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_rowcol_to_cell

from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.numerics.display import cell_text
from ruletrace.graph.ir.nodes import Node, instance_of
from ruletrace.graph.program import Program
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.reports.workbook.about import write_about
from ruletrace.reports.workbook.book import Block, Result, Slot
from ruletrace.reports.workbook.capacity import MOST_CELLS, extent_of
from ruletrace.reports.workbook.layout import FIRST_ROW, INPUTS, MODEL, VARIANTS, lay_out, rows_of
from ruletrace.reports.workbook.sheets import UNCHECKED, Pen
from ruletrace.reports.workbook.translation import Translator

TOLERANCE = 1e-9
_MOST_OF_ONE_RESULT = 2_000
_REMARKS = {
    INPUTS: "Change any blue value, and the formulas follow. Each is in the unit beside it.",
    MODEL: "A row to a rule, or one for each of its coordinates. A blank cell is one that no result needs.",
    VARIANTS: "The rules that are worked out again under another scenario, or with some law left out.",
}


@without_collection()
def write_workbook(program: Program, names: Sequence[str], path: Path, most_cells: int = MOST_CELLS) -> None:
    """The named rules and all beneath them as formulas. Past about `most_cells`, the largest rules are pasted."""
    roots = program.nodes(dict.fromkeys(names))
    extent = extent_of(program, roots, most_cells)
    translator = Translator(program, roots, extent)
    results = [_result(translator, root) for root in roots]
    if extent.largest < inf:
        translator.translate_small_rules(roots)
    translator.mark_ignored_inputs()
    rows = lay_out(program, translator.book)

    made = BytesIO()
    workbook = Workbook(made, {"in_memory": True})
    # A fixed date, so that the same model always gives the same bytes.
    workbook.set_properties({"title": program.pack.title, "created": datetime(2000, 1, 1)})
    pen = Pen(workbook, program, translator.book)
    about, shown = workbook.add_worksheet("About"), workbook.add_worksheet("Results")
    for name, lines in rows.items():
        if lines or name == INPUTS:
            sheet = workbook.add_worksheet(name)
            pen.start(sheet, name, _REMARKS[name])
            pen.rows(sheet, lines)
            if any(line.block and line.block.ignored_by for line in lines):
                pen.text(sheet, 0, 1, "Pasted values ignore the inputs on orange, so results will be stale.", "pasted")
    _results(pen, shown, results)
    _checks(pen, workbook.add_worksheet("Checks"), results)
    write_about(pen, about, extent, results, rows[INPUTS])
    workbook.close()
    Path(path).write_bytes(made.getvalue())


def _result(translator: Translator, root: Node) -> Result:
    program, extent, rule = translator.program, translator.extent, instance_of(root).rule
    dims = program.dims_of(root)
    dimensions = tuple(program.all_dimensions[name] for name in dims)
    across = translator.placer.time if translator.placer.time in dims else None
    block = Block("rule", rule, instance_of(root), dimensions, across, translator.placer.kind_of(rule)[1])
    is_pasted = extent.size(root.dims) > extent.largest
    for at in islice(extent.positions(dims), _MOST_OF_ONE_RESULT if is_pasted else None):
        term = translator.translate(root, at)
        index = tuple(at.values())
        kind = translator.placer.kind_of(rule)[0]
        block.slots[index] = Slot(block, index, -1, kind, term, partial(translator.exact.value, root, at))
    return Result(block, prod(map(len, dimensions)))


def _results(pen: Pen, sheet: Any, results: list[Result]) -> None:
    pen.start(sheet, "Results", "Each cell refers to the rule's own row. The sheet About says whether they all agree.")
    if any(block.role == "pasted" for block in pen.book.blocks.values()):
        pen.text(sheet, 0, 1, "Some values are pasted, and ignore the inputs: see About.", "pasted")
    rows = [row for result in results for row in rows_of(result.block, pen.columns)]
    for number, row in enumerate(rows, FIRST_ROW):
        for column, slot in row.slots.items():
            slot.sheet, slot.address = sheet.name, xl_rowcol_to_cell(number, column)
    pen.rows(sheet, rows)


def _checks(pen: Pen, sheet: Any, results: list[Result]) -> None:
    pen.text(sheet, 0, 0, "Checks", "title")
    pen.text(
        sheet, 1, 0, "Each result beside the engine's, which is pasted. They part once an input is changed.", "faint"
    )
    for column, (heading, width) in enumerate(
        (("Rule", 36), ("For", 60), ("Here", 20), ("Engine", 20), ("Differs", 9))
    ):
        pen.text(sheet, FIRST_ROW - 1, column, heading, "period" if column > 1 else "column")
        sheet.set_column(column, column, width)
    sheet.freeze_panes(FIRST_ROW, 0)
    slots = (slot for result in results for slot in result.block.slots.values())
    for row, slot in enumerate(slots, FIRST_ROW):
        block, here, engine = slot.block, f"C{row + 1}", f"D{row + 1}"
        at = {each.name: each.label(place) for each, place in zip(block.dimensions, slot.index, strict=True)}
        pen.text(sheet, row, 0, block.rule.name)
        pen.text(sheet, row, 1, cell_text(at))
        number, shown = "yyyy-mm-dd" if slot.kind == "date" else "General", pen.shown(slot)
        pen.formula(sheet, row, 2, f"{slot.sheet}!{slot.address}", pen.format("text", number), shown)
        pen.value(sheet, row, 3, slot, pen.format("pasted", number))
        if isinstance(slot.value(), Trouble):
            agrees = f"ISNA({here})=ISNA({engine})" if shown == "#N/A" else f"ISERR({here})"
        elif isinstance(shown, float):
            agrees = f"ABS({here}-{engine})<={TOLERANCE:G}*MAX(1,ABS({engine}))"
        else:
            agrees = f"EXACT({here},{engine})" if slot.kind == "label" else f"{here}={engine}"
        sheet.write_formula(row, 4, f"=IF(IFERROR({agrees},FALSE),0,1)", None, UNCHECKED)
