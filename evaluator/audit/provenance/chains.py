"""A running total or a recurrence is worked out again cell by cell, and every cell on the way is held meanwhile."""

from __future__ import annotations

from ruletrace.graph.ir.infer_dimensions import span_of
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.limits import enforce, limit
from ruletrace.graph.program import Program


def check_chains(program: Program, root: Node) -> None:
    long = {name for name, dimension in program.all_dimensions.items() if len(dimension) > limit("chain_cells")}
    for node in cone([root]) if long else ():
        if node.op not in ("cumulate", "shift") or node.detail.along not in long:
            continue
        if node.op == "cumulate" or node in cone(node.args):
            enforce("chain_cells", len(program.all_dimensions[node.detail.along]), span_of(node))
