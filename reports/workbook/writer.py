"""Puts a workbook together: its results, inputs, rules and checks, and a page that says how to read it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from io import BytesIO
from itertools import islice
from math import inf, prod
from pathlib import Path
from typing import Any

from xlsxwriter import Workbook
from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from ruletrace.evaluator.display import cell_text
from ruletrace.evaluator.exact.cells import Trouble
from ruletrace.graph.collection import without_collection
from ruletrace.graph.definitions import BASE_SCENARIO
from ruletrace.graph.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.reports.workbook.book import Block, Slot
from ruletrace.reports.workbook.extent import MOST_CELLS, Extent, extent_of
from ruletrace.reports.workbook.layout import FIRST_ROW, INPUTS, MODEL, VARIANTS, Row, lay_out, rows_of
from ruletrace.reports.workbook.sheets import Pen
from ruletrace.reports.workbook.translation import Translator

TOLERANCE = 1e-9
_MOST_OF_ONE_RESULT = 2_000
# What a check shows until the spreadsheet program has itself worked it out.
UNCHECKED = "not yet recalculated"
_REMARKS = {
    INPUTS: "Change any blue value, and the formulas follow. Each is in the unit beside it.",
    MODEL: "A row to a rule, or one for each of its coordinates. A blank cell is one that no result needs.",
    VARIANTS: "The rules that are worked out again under another scenario, or with some law left out.",
}


@dataclass
class _Result:
    """`block` holds references to the cells of a rule that is shown, which has `size` cells in all."""

    block: Block
    size: int


@without_collection()
def write_workbook(program: Program, names: Sequence[str], path: Path, most_cells: int = MOST_CELLS) -> None:
    """The named rules and all beneath them as formulas. Past about `most_cells`, the largest rules are pasted."""
    roots = program.nodes(dict.fromkeys(names))
    extent = extent_of(program, roots, most_cells)
    translator = Translator(program, roots, extent)
    results = [_result(translator, root) for root in roots]
    if extent.largest < inf:
        translator.translate_small_rules(roots)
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
    _results(pen, shown, results)
    _checks(pen, workbook.add_worksheet("Checks"), results)
    _about(pen, about, extent, results, rows[INPUTS])
    workbook.close()
    Path(path).write_bytes(made.getvalue())


def _result(translator: Translator, root: Node) -> _Result:
    program, extent, rule = translator.program, translator.extent, root.detail.rule
    dims = program.dims_of(root)
    dimensions = tuple(program.all_dimensions[name] for name in dims)
    across = translator.time if translator.time in dims else None
    block = Block("rule", rule, root.detail, dimensions, across, translator.kind_of(rule)[1])
    is_pasted = extent.size(root.dims) > extent.largest
    for at in islice(extent.positions(dims), _MOST_OF_ONE_RESULT if is_pasted else None):
        term = translator.translate(root, at)
        index = tuple(at.values())
        kind = translator.kind_of(rule)[0]
        block.slots[index] = Slot(block, index, -1, kind, term, partial(translator.exact.value, root, at))
    return _Result(block, prod(map(len, dimensions)))


def _results(pen: Pen, sheet: Any, results: list[_Result]) -> None:
    pen.start(sheet, "Results", "Each cell refers to the rule's own row. The sheet About says whether they all agree.")
    if any(block.role == "pasted" for block in pen.book.blocks.values()):
        pen.text(sheet, 0, 1, "Some values are pasted, and ignore the inputs: see About.", "pasted")
    rows = [row for result in results for row in rows_of(result.block, pen.columns)]
    for number, row in enumerate(rows, FIRST_ROW):
        for column, slot in row.slots.items():
            slot.sheet, slot.address = sheet.name, xl_rowcol_to_cell(number, column)
    pen.rows(sheet, rows)


def _checks(pen: Pen, sheet: Any, results: list[_Result]) -> None:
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
        sheet.write_formula(row, 2, f"={slot.sheet}!{slot.address}", pen.format("text", number), shown)
        pen.value(sheet, row, 3, slot, pen.format("pasted", number))
        if isinstance(slot.value(), Trouble):
            agrees = f"ISNA({here})=ISNA({engine})" if shown == "#N/A" else f"ISERR({here})"
        elif isinstance(shown, float):
            agrees = f"ABS({here}-{engine})<={TOLERANCE:G}*MAX(1,ABS({engine}))"
        else:
            agrees = f"EXACT({here},{engine})" if slot.kind == "label" else f"{here}={engine}"
        sheet.write_formula(row, 4, f"=IF(IFERROR({agrees},FALSE),0,1)", None, UNCHECKED)


def _about(pen: Pen, sheet: Any, extent: Extent, results: list[_Result], inputs: list[Row]) -> None:
    sheet.set_column(0, 0, 38)
    sheet.set_column(1, 1, 110)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    pen.text(sheet, 0, 0, pen.program.pack.title, "title")
    checked = sum(len(result.block.slots) for result in results)
    differing = f"SUM(Checks!{xl_range(FIRST_ROW, 4, FIRST_ROW + checked, 4)})"
    # Arithmetic reads an empty cell as 0, and a sum skips text, so both must be looked for.
    kinds = [slot.kind for row in inputs for slot in row.slots.values()]
    area = xl_range(FIRST_ROW, pen.columns.value, FIRST_ROW + len(inputs), pen.columns.value + pen.columns.periods)
    blank, texts = f"{len(kinds)}-COUNTA({INPUTS}!{area})", f"SUMPRODUCT(--ISTEXT({INPUTS}!{area}))"
    lost = f"MAX(0,{blank})+MAX(0,{texts}-{kinds.count('label')})"
    left = pen.workbook.add_format({"align": "left", "bold": True})
    for row, (words, formula) in enumerate(
        (("Results that differ from the engine's", differing), ("Inputs now blank, or wrongly text", lost)), 2
    ):
        pen.text(sheet, row, 0, words, "heading")
        sheet.write_formula(row, 1, f"={formula}", left, UNCHECKED)
    alarm = {"type": "cell", "criteria": "!=", "value": 0, "format": pen.workbook.add_format({"font_color": "#C00000"})}
    sheet.conditional_format(2, 1, 3, 1, alarm)
    for row, (heading, words, style) in enumerate(_facts(pen, extent, results), 5):
        pen.text(sheet, row, 0, heading, style)
        pen.text(sheet, row, 1, words, "wrapped")
        sheet.set_row(row, 15 * (1 + len(words) // 100) + 3)


def _facts(pen: Pen, extent: Extent, results: list[_Result]) -> Iterator[tuple[str, str, str]]:
    program, slots = pen.program, pen.book.slots
    counts = Counter(slot.block.role for slot in slots)
    yield "Pack", f"{program.pack.name}. An independent calculation, written by ruletrace.", "wrapped"
    if program.scenario.name != BASE_SCENARIO:
        yield "Scenario", program.scenario.title or program.scenario.name, "wrapped"
    if program.law_as_of:
        yield "Law as of", str(program.law_as_of), "wrapped"
    for name, value in program.options.settings:
        yield "Set", f"{getattr(name, 'text', name)} = {getattr(value, 'text', value)}", "wrapped"
    yield "Inputs", f"{counts['input']:,} cells on the sheet Inputs. Change these and nothing else.", "input"
    yield "Rules", f"{counts['rule']:,} cells, each worked out from the inputs by a formula.", "wrapped"
    yield "Workings", f"{counts['working']:,} cells: the terms of sums, and the parts of long formulas.", "working"
    if pasted := dict.fromkeys(block.rule.name for block in pen.book.blocks.values() if block.role == "pasted"):
        named = ", ".join(list(pasted)[:12]) + f" and {len(pasted) - 12} more" * (len(pasted) > 12)
        words = f"{counts['pasted']:,} cells hold the engine's value and no formula, in {named}."
        yield (
            "Pasted values",
            f"{words} These do not move when an input changes, so what rests on them is stale.",
            "pasted",
        )
    else:
        yield "Pasted values", "None: every result is live.", "wrapped"
    for name, count in extent.sampled.items():
        if name in program.dimensions:
            words = f"Only the first {count:,} of {extent.lengths[name]:,} values of {name} are laid out."
            yield "Sample", f"{words} With few enough, all are laid out and their statistics are live.", "wrapped"
    if cut := [each.block.rule.name for each in results if len(each.block.slots) < each.size]:
        yield "Results shown in part", ", ".join(cut), "wrapped"
    fixed = "The dimensions, the dates on which the law changes, law_date, and the gaps in tables."
    yield (
        "Fixed when written",
        f"{fixed} Wherever only these decide which branch applies, only that is written.",
        "wrapped",
    )
    yield (
        "Cells with no value",
        "#N/A is `none`, a gap in a table or law not in force. Any other error is a fault.",
        "wrapped",
    )
    words = "Each formula holds the engine's value until it is recalculated. Excel does that on opening."
    yield "Recalculating", f"{words} In LibreOffice choose Data, Calculate, Recalculate Hard.", "wrapped"
