"""A running total or a recurrence is worked out again cell by cell, and every cell on the way is held meanwhile."""

from __future__ import annotations

from ruletrace.evaluator.planning.simplify import cone
from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.limits import enforce, limit
from ruletrace.graph.program import Program


def check_chains(program: Program, root: Node) -> None:
    long = {name for name, dimension in program.all_dimensions.items() if len(dimension) > limit("chain_cells")}
    for node in cone([root]) if long else ():
        is_along = node.op in ("cumulate", "shift") and node.detail.along in long
        if is_along and (node.op == "cumulate" or node in cone(node.args)):
            enforce("chain_cells", len(program.all_dimensions[node.detail.along]), span_of(node))
