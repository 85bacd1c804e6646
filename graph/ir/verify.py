"""What must hold of any core graph. Tests check it after lowering and after each pass of the planner."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from typing import assert_never

from ruletrace.graph.ir.cycles import check_cycles
from ruletrace.graph.ir.infer_dimensions import dimensions_of
from ruletrace.graph.ir.nodes import Node, works_along
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.dimensions import Dimension

_ONLY_BEFORE_PLANNING = ("constant", "fault", "rule", "passage")
_ONLY_IN_A_PLAN = ("block", "feed", "gather")


def flaws(nodes: Collection[Node], dimensions: Mapping[str, Dimension], is_planned: bool) -> Iterator[str]:
    inside = set(nodes)
    for node in nodes:
        for flaw in _flaws_of(node, inside, dimensions, is_planned):
            yield f"a `{node.op}` node of `{node.owner.rule.name if node.owner else 'no rule'}` {flaw}"
    yield from (problem.message for problem in check_cycles(nodes, None))


def _flaws_of(node: Node, inside: set[Node], dimensions: Mapping[str, Dimension], is_planned: bool) -> Iterator[str]:
    if node.op in (_ONLY_BEFORE_PLANNING if is_planned else _ONLY_IN_A_PLAN):
        yield "does not belong at this stage"
    if not inside.issuperset(node.args):
        yield "reads a node that is not in the graph"
    if unknown := {*node.dims, *works_along(node)} - dimensions.keys():
        yield f"has the unknown dimension `{min(unknown)}`"
    if node.op == "apply" and node.detail not in PRIMITIVES:
        yield f"names `{node.detail}`, which is not a primitive"
    elif not _has_its_arguments(node):
        yield f"has {len(node.args)} arguments"
    # A plan cuts dead branches, so a node there may keep a dimension along which it no longer varies.
    elif not (found := dimensions_of(node)) <= node.dims or (found != node.dims and not is_planned):
        yield f"is by {sorted(node.dims)}, but its arguments make it by {sorted(found)}"
    if node.op == "solve" and node.detail.op != "trial":
        yield "has no trial"


def _has_its_arguments(node: Node) -> bool:
    count = len(node.args)
    match node.op:
        case "constant" | "coordinate" | "data" | "draw" | "trial" | "block" | "feed":
            return count == 0
        case "lookup" | "position" | "limit" | "cumulate" | "shift" | "rename" | "matrix" | "rule" | "passage":
            return count == 1
        case "fault":
            return count >= len(node.detail.holes)
        case "apply":
            return count == (len(PRIMITIVES[node.detail].operands) or count)
        case "choose":
            return count >= 2
        case "reduce":
            return count == (3 if node.detail.function == "percentile" else 2)
        case "group":
            return count == (4 if node.detail.function == "percentile" else 3)
        case "rank":
            return count == 5
        case "link":
            return count >= 1
        case "select" | "follow" | "accumulate":
            return count == 2
        case "gather":
            return count == 1 + len(node.detail)
        case "solve":
            return count == 4
        case _:
            assert_never(node)
