"""Each node's dimensions. They follow from the text, never from values, and only ever grow to a fixed point."""

from __future__ import annotations

from collections import deque
from collections.abc import Mapping, Sequence
from operator import attrgetter
from typing import assert_never

from ruletrace.graph.ir.nodes import NO_DIMENSIONS, Node, RenameNode, Renaming
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Span
from ruletrace.graph.support.walks import reversed_edges
from ruletrace.graph.values.dimensions import Dimension

# These need not be looked at until an argument has a dimension.
_ONLY_INHERIT = {"apply", "choose", "rule", "passage", "constant", "fault"}
_dims = attrgetter("dims")


def infer_dimensions(nodes: Sequence[Node], dimensions: Mapping[str, Dimension], problems: Problems) -> None:
    """Any argument outside `nodes` must have been inferred already."""
    users = reversed_edges(nodes, lambda node: [node.detail] if node.op == "trial" else node.args)
    correlations = [node for node in nodes if node.op == "rename" and not node.detail.dimension]
    _spread([node for node in nodes if node.op not in _ONLY_INHERIT or any(map(_dims, node.args))], users)
    for correlation in correlations:
        _find_columns(correlation, dimensions, problems)
    _spread(correlations, users)
    for node in nodes:
        if node.op == "reduce" and len(node.args) == 3 and node.args[2].dims & set(node.detail.over):
            problems.add(located(node, "E031", "a percentile's share cannot vary along the dimension that it ranks"))


def _spread(start: Sequence[Node], users: Mapping[Node, list[Node]]) -> None:
    waiting, queued = deque(start), set(start)
    while waiting:
        node = waiting.popleft()
        queued.discard(node)
        dims = dimensions_of(node)
        if not dims <= node.dims:
            node.dims = node.dims | dims if node.dims else dims
            fresh = [user for user in users.get(node, ()) if user not in queued]
            queued.update(fresh)
            waiting += fresh


def dimensions_of(node: Node) -> frozenset[str]:
    inherited = NO_DIMENSIONS
    for arg in node.args:
        if not arg.dims <= inherited:
            inherited = inherited | arg.dims if inherited else arg.dims
    match node.op:
        case "apply" | "choose" | "rule" | "passage" | "constant" | "fault" | "lookup" | "position" | "limit" | "solve":
            return inherited
        case "block" | "feed":
            return node.dims
        case "coordinate":
            return frozenset([node.detail.dimension.name])
        case "data" | "trial":
            return frozenset(node.detail.dims) if node.detail else NO_DIMENSIONS
        case "draw":
            return frozenset(dimension.name for dimension in node.detail.by)
        case "reduce":
            return inherited - set(node.detail.over)
        case "group":
            return inherited - set(node.detail.over) | {node.detail.into}
        case "rank":
            return inherited | set(node.detail.over)
        case "shift" | "cumulate" | "link" | "follow" | "accumulate":
            return inherited | {node.detail.along}
        case "rename":
            dimension, hidden = node.detail
            if not dimension:
                return NO_DIMENSIONS
            return inherited - {dimension} | {hidden} if dimension in inherited else inherited
        case "select":
            return inherited - {node.detail} if node.detail in node.args[0].dims else node.args[0].dims
        case "gather":
            return inherited - set(node.detail)
        case "matrix":
            both = inherited | {node.detail.rows, node.detail.columns}
            return both if node.detail.function == "cholesky" else both - {node.detail.columns}
        case _:
            assert_never(node)


def _find_columns(node: RenameNode, dimensions: Mapping[str, Dimension], problems: Problems) -> None:
    """A correlation table's second dimension is the one with the same labels as the first."""
    hidden = node.detail.hidden
    rows, table = dimensions[hidden].declared_name, node.args[0].dims
    twins = [name for name in table - {rows} if dimensions[name].labels == dimensions[rows].labels]
    if rows in table and len(twins) == 1:
        node.detail = Renaming(twins[0], hidden)
    else:
        message = f"a correlation table must be by `{rows}` and by one other dimension with the same labels, in order"
        problems.add(located(node, "E031", message))


def span_of(node: Node) -> Span | None:
    if node.origin:
        return node.origin.span
    if node.owner is None:
        return None
    return node.owner.given_at.span if node.owner.given_at else node.owner.rule.span


def located(node: Node, code: str, message: str, hint: str = "") -> Problem:
    span = span_of(node)
    return Problem(code, message, (Mark(span),) if span else (), hint, node.owner.rule.context if node.owner else "")
