"""The first sheet of a workbook: whether it agrees with the engine, and how to read it."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import Any

from xlsxwriter.utility import xl_range

from ruletrace.graph.syntax.definitions import BASE_SCENARIO
from ruletrace.reports.workbook.book import Result
from ruletrace.reports.workbook.capacity import Extent
from ruletrace.reports.workbook.layout import FIRST_ROW, INPUTS, Row
from ruletrace.reports.workbook.sheets import UNCHECKED, Pen
from ruletrace.reports.workbook.terms import is_early


def write_about(pen: Pen, sheet: Any, extent: Extent, results: list[Result], inputs: list[Row]) -> None:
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


def _facts(pen: Pen, extent: Extent, results: list[Result]) -> Iterator[tuple[str, str, str]]:
    program, slots = pen.program, pen.book.slots
    counts = Counter(slot.block.role for slot in slots)
    yield "Pack", f"{program.pack.name}. An independent calculation, written by ruletrace.", "wrapped"
    for bill in program.bills:
        yield "Bill", bill.title, "wrapped"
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
        named = ", ".join(list(pasted)[:12]) + (f" and {len(pasted) - 12} more" if len(pasted) > 12 else "")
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
    days = (slot.value() for slot in slots if slot.kind == "date")
    if pen.book.works_with_early_dates or any(map(is_early, days)):
        words = "Some are before March 1900. Excel compares them rightly, but cannot make them or read their parts."
        yield "Early dates", words, "pasted"
    words = "SIGN and INT do the rounding. The tiny amounts beside them keep a float's error from moving a tie."
    yield "Rounding", words, "wrapped"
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
