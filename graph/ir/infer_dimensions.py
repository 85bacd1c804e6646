"""Each node's dimensions. They follow from the text, never from values, and only ever grow to a fixed point."""

from __future__ import annotations

from collections import defaultdict, deque
from collections.abc import Mapping, Sequence

from ruletrace.graph.ir.nodes import NO_DIMENSIONS, Node
from ruletrace.graph.support.diagnostics import Mark, Problem, Problems, Span
from ruletrace.graph.values.dimensions import Dimension


def infer_dimensions(nodes: Sequence[Node], dimensions: Mapping[str, Dimension], problems: Problems) -> None:
    """Any argument outside `nodes` must have been inferred already."""
    users: dict[Node, list[Node]] = defaultdict(list)
    for node in nodes:
        for used in [node.detail] if node.op == "trial" else node.args:
            users[used].append(node)
    correlations = [node for node in nodes if node.op == "rename" and not node.detail[0]]
    _spread(nodes, users)
    for node in correlations:
        _find_columns(node, dimensions, problems)
    _spread(correlations, users)
    for node in nodes:
        if node.op == "reduce" and len(node.args) == 3 and node.args[2].dims & set(node.detail.over):
            problems.add(located(node, "E031", "a percentile's share cannot vary along the dimension that it ranks"))


def _spread(start: Sequence[Node], users: Mapping[Node, list[Node]]) -> None:
    waiting, queued = deque(start), set(start)
    while waiting:
        node = waiting.popleft()
        queued.discard(node)
        dims = _dimensions_of(node)
        if not dims <= node.dims:
            node.dims |= dims
            fresh = [user for user in users.get(node, ()) if user not in queued]
            queued.update(fresh)
            waiting += fresh


def _dimensions_of(node: Node) -> frozenset[str]:
    detail, inherited = node.detail, NO_DIMENSIONS
    for arg in node.args:
        inherited = inherited if arg.dims <= inherited else inherited | arg.dims
    match node.op:
        case "coordinate":
            return frozenset([detail.dimension.name])
        case "data":
            return frozenset(detail.dims)
        case "draw":
            return frozenset(dimension.name for dimension in detail.by)
        case "trial":
            return frozenset(detail.dims) if detail else NO_DIMENSIONS
        case "reduce":
            return inherited - set(detail.over)
        case "shift" | "cumulate":
            return inherited | {detail.along}
        case "rename" if not detail[0]:
            return NO_DIMENSIONS
        case "rename" if detail[0] in inherited:
            return inherited - {detail[0]} | {detail[1]}
        case "select":
            return inherited - {detail} if detail in node.args[0].dims else node.args[0].dims
        case "matrix":
            both = inherited | {detail.rows, detail.columns}
            return both if detail.function == "cholesky" else both - {detail.columns}
    return inherited


def _find_columns(node: Node, dimensions: Mapping[str, Dimension], problems: Problems) -> None:
    """A correlation table's second dimension is the one with the same labels as the first."""
    hidden = node.detail[1]
    rows, table = hidden.removesuffix("'"), node.args[0].dims
    twins = [name for name in table - {rows} if dimensions[name].labels == dimensions[rows].labels]
    if rows in table and len(twins) == 1:
        node.detail = (twins[0], hidden)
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
