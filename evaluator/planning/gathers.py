"""A lookup on several keys as one gather. One key at a time would build every cell by each of the others."""

from __future__ import annotations

from collections.abc import Container, Sequence

from ruletrace.graph.ir.nodes import GatherNode, Node, works_along


def gathers_for(nodes: Sequence[Node], kept: Container[Node]) -> dict[Node, Node]:
    """Each selection from a selection, with the gather that can stand for both."""
    found: dict[Node, Node] = {}
    for node in nodes:
        if node.op == "select" and (inner := found.get(node.args[0], node.args[0])).op in ("select", "gather"):
            hidden, positions = (*works_along(inner), node.detail), [*inner.args[1:], node.args[1]]
            if node.args[0] not in kept and all(position.dims.isdisjoint(hidden) for position in positions):
                found[node] = GatherNode([inner.args[0], *positions], hidden, node.owner, node.origin, node.dims)
    return found
