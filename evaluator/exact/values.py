"""What one cell can hold, and the steps of working it out that need no other cell."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from ruletrace.evaluator.exact.functions import REDUCTIONS, Number, apply, settled
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.numerics.draws import one_draw
from ruletrace.graph.ir.nodes import CoordinateNode, DataNode, DrawNode, FaultNode, Limits, Node
from ruletrace.graph.values.cells import FAULT


@dataclass(frozen=True, eq=False)
class Trouble:
    """A cell with no number: `none`, a gap or a fault, with the node and the cell where that began."""

    state: int
    node: Node
    at: At
    message: str = ""
    value: Number | None = None


Value = Number | Trouble


def moved(node: Node, at: At) -> At:
    """The cell of its one argument that a node reads."""
    if node.op == "shift":
        return {**at, node.detail.along: at[node.detail.along] + node.detail.offset}
    if node.op == "rename" and node.detail.dimension in node.args[0].dims:
        return {**at, node.detail.dimension: at[node.detail.hidden]}
    return at


def worst(values: Sequence[Value]) -> Trouble | None:
    found = None
    for value in values:
        if isinstance(value, Trouble) and (found is None or value.state > found.state):
            found = value
    return found


def failure(node: Node, at: At, reason: Exception) -> Trouble:
    return Trouble(
        FAULT, node, at, str(reason) if isinstance(reason, ValueError) else "the result is too large to hold"
    )


def combined(node: Node, at: At, function: str, terms: list[Value], shares: list[Value]) -> Value:
    if trouble := worst([*terms, *shares]):
        return trouble
    try:
        return settled(REDUCTIONS[function](terms, *shares))
    except (ValueError, ArithmeticError) as reason:
        return failure(node, at, reason)


def is_within(limits: Limits, value: Number) -> bool:
    tests = [(">=", limits.minimum), ("<=", limits.maximum)]
    in_range = all(limit is None or apply(test, [value, limit]) for test, limit in tests)
    return in_range and (not limits.one_of or any(apply("=", [value, choice]) for choice in limits.one_of))


def leaf_value(node: CoordinateNode | DrawNode | FaultNode | DataNode, at: At) -> Value:
    if node.op == "coordinate":
        return Fraction(node.detail.value(at[node.detail.dimension.name]))
    if node.op == "draw":
        return one_draw(node.detail, at)
    if node.op == "fault":
        return Trouble(node.detail.state, node, at)
    detail = node.detail
    cells, index = detail.load(), tuple(at[name] for name in detail.dims)
    if state := cells.state(index):
        return Trouble(state, node, at)
    if cells.kind == "label":
        return Fraction(detail.code_of(cells.labels[int(cells.values[index])]))
    return Fraction(cells.exact(index) * detail.scale)
