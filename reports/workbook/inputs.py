"""Which values of a model are its inputs: those that someone wrote down, as against those that it works out."""

from __future__ import annotations

from ruletrace.graph.definitions import LAW_DATE, Change, Citation, InlineTable, Input, Supplied, TableFile, formulas_of
from ruletrace.graph.nodes import Node, Passage
from ruletrace.graph.program import Program
from ruletrace.graph.syntax import Constant, Number, Operation, Quoted, walk
from ruletrace.graph.tables import table_cells
from ruletrace.graph.units import PURE
from ruletrace.reports.coordinates import long_date
from ruletrace.reports.rule_text import one_line
from ruletrace.reports.workbook.book import Block


def is_written_value(node: Node) -> bool:
    """A value, a dated entry or a default with no name in it. So is a case's, unless it is zero or mere method.

    `law_date` is never one: the entries of other days were left behind when the rules were expanded.
    """
    if node.op != "passage" or node.detail.expression is None or node.owner is None:
        return False
    role, value = node.detail.role, node.args[0]
    if node.owner.rule.name == LAW_DATE or (value.op == "constant" and value.detail is None):
        return False
    if role in ("branch", "otherwise"):
        if value.op != "constant" or not value.detail or node.owner.rule.basis == "method":
            return False
    elif role not in ("formula", "entry", "default", "projection"):
        return False
    return all(isinstance(part, Constant | Number | Quoted | Operation) for part in walk(node.detail.expression))


def is_missing_input(node: Node) -> bool:
    if node.op != "fault" or node.detail.code != "E064" or node.owner is None:
        return False
    return isinstance(node.owner.rule.body, Input) and node.owner.rule.name != LAW_DATE


def input_block(program: Program, node: Node) -> Block:
    """The rows for a written value, a table or a missing input."""
    assert node.owner is not None
    rule = node.owner.rule
    dimensions = tuple(program.all_dimensions[name] for name in node.detail.dims) if node.op == "data" else ()
    across = program.time.name if program.time and program.time in dimensions else None
    scale = (program.findings.rules[rule].unit or PURE).scale
    block = Block("input", rule, None, dimensions, across, scale, "", rule.basis, rule.source, rule.span)
    remarks = ["no value was given"] if node.op == "fault" else []
    if change := _change_that_gave(program, node):
        remarks.append(f"changed by {change.origin}")
        block.basis = change.basis or ("method" if change.by_pack else "assumed")
        block.source, block.span = change.source or Citation(f"Changed by {change.origin}"), change.span
    if node.op == "passage":
        passage: Passage = node.detail
        part = passage.entry or passage.branch
        block.span, block.source = passage.span, (part and part.source) or block.source
        remarks += _when(passage)
    block.remark = ", ".join(remarks)
    return block


def _change_that_gave(program: Program, node: Node) -> Change | None:
    assert node.owner is not None
    for layer in node.owner.context.world.layers(node.owner.rule.name):
        body = layer.body
        if node.op == "passage" and node.detail.expression in formulas_of(body):
            return layer.change
        if node.op == "data" and isinstance(body, InlineTable | TableFile | Supplied):
            folder = program.options.data_folder if isinstance(body, TableFile) and body.layout else None
            cells = body.cells if isinstance(body, Supplied) else table_cells(body, program.all_dimensions, folder)
            if cells is node.detail.load():
                return layer.change
    return None


def _when(passage: Passage) -> list[str]:
    if entry := passage.entry:
        return [f"from {long_date(entry.start)}", *[entry.act] * bool(entry.act)]
    if passage.branch:
        return [f"when {one_line(passage.branch.when)}"]
    words = {"otherwise": "otherwise", "default": "by default", "projection": "after the last entry"}
    return [words[passage.role]] if passage.role in words else []
