"""The rows of the sheet of inputs."""

from __future__ import annotations

from ruletrace.evaluator.audit.provenance.stated_values import provenance_of
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.syntax.definitions import LAW_DATE, Input
from ruletrace.graph.values.units import PURE
from ruletrace.reports.workbook.book import Block, time_across


def is_missing_input(node: Node) -> bool:
    """It gets a cell like any other, so that it can be filled in."""
    if node.op != "fault" or node.detail.code != "E064" or node.owner is None:
        return False
    return isinstance(node.owner.rule.body, Input) and node.owner.rule.name != LAW_DATE


def input_block(program: Program, node: Node) -> Block:
    """For a written value, a table or a missing input."""
    origin = provenance_of(program, node)
    dimensions = tuple(program.all_dimensions[name] for name in node.detail.dims) if node.op == "data" else ()
    across = time.name if (time := time_across(program)) and time in dimensions else None
    scale = (program.findings.rules[origin.rule].unit or PURE).scale
    remark = "no value was given" if node.op == "fault" else origin.when
    return Block(
        "input", origin.rule, None, dimensions, across, scale, remark, origin.basis, origin.source, origin.span
    )
