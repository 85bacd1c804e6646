"""Leads from a cell to its own group, without ever making a cell for each record and each group."""

from __future__ import annotations

from collections.abc import Container, Sequence

from ruletrace.graph.ir.nodes import Node, Passage, PassageNode, PositionNode, SelectNode
from ruletrace.graph.lowering.scope import Scope
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.definitions import Input
from ruletrace.graph.syntax.tree import Expr, Name
from ruletrace.graph.values.dimensions import RECORD
from ruletrace.graph.values.groups import Groups, LoneRecord


def position_in(scope: Scope, dimension: str, coordinate: Node, written: Expr | None) -> Node:
    """A coordinate's place on a dimension. `written` is None where it is the groups' own input, unsaid."""
    groups = scope.expansion.dimensions[dimension]
    is_alone = isinstance(scope.expansion.dimensions.get(RECORD), LoneRecord)
    if not (isinstance(groups, Groups) and is_alone and _is_own_input(groups, written)):
        return scope.node(PositionNode, coordinate, detail=scope.expansion.axis(dimension))
    # With no records there is one, in the one group, whose name need not be given.
    declared = scope.context.world.rules[groups.of].body
    if isinstance(declared, Input) and declared.default is None:
        return standing_alone(scope, scope.constant(0), [coordinate])
    return scope.when(scope.apply("exists", coordinate), scope.constant(0), scope.constant(None))


def standing_alone(scope: Scope, value: Node, unread: Sequence[Node]) -> Node:
    """The value of a run's only record, which notes what it would have read if there were others."""
    assert scope.origin is not None
    remark = "there is no file of records, so this record stands alone"
    passage = Passage("alone", scope.origin.span, remark=remark, unread=tuple(unread))
    return scope.node(PassageNode, value, detail=passage)


def _is_own_input(groups: Groups, written: Expr | None) -> bool:
    return written is None or (isinstance(written, Name) and written.name == groups.of)


def read_at(scope: Scope, node: Node, dimension: str, position: Node, own: Container[Node]) -> Node:
    """The node at a position on a dimension. The selection goes beneath any arithmetic that is this formula's `own`."""
    picked: dict[Node, Node] = {}

    def pick(operand: Node) -> Node:
        if operand.op == "constant":
            return operand
        if operand not in picked:
            renamed, hidden = scope.hide(operand, dimension)
            picked[operand] = scope.node(SelectNode, renamed, position, detail=hidden)
        return picked[operand]

    def is_arithmetic(each: Node) -> bool:
        return each in own and each.op in ("apply", "choose")

    if not is_arithmetic(node):
        return pick(node)
    for each in walk([node], lambda user: filter(is_arithmetic, user.args)):
        each.args = [arg if is_arithmetic(arg) else pick(arg) for arg in each.args]
    return node
