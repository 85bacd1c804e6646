"""Which nodes can be exact, and which of those must carry an error bound."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

from ruletrace.evaluator.arrays.functions import OPERATIONS
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.syntax.primitives import PRIMITIVES


def _value_args(node: Node) -> Sequence[Node]:
    """The arguments whose digits reach the result, as against those that only pick or test."""
    if node.op == "choose":
        return node.args[1:]
    if node.op == "apply":
        operation = OPERATIONS.get(node.detail)
        return node.args if operation and operation.plain and node.detail not in ("not", "either", "count") else ()
    return node.args[:1] if node.op in ("reduce", "cumulate", "shift", "rename", "select", "limit") else ()


def inexact_nodes(nodes: Sequence[Node], also: Iterable[Node]) -> set[Node]:
    """Those that follow from a draw, a solve or a transcendental function, for which exact decimals mean nothing."""
    users: dict[Node, list[Node]] = defaultdict(list)
    for node in nodes:
        for arg in _value_args(node):
            users[arg].append(node)
    reached: list[Node] = [node for node in nodes if node.op in ("draw", "solve", "trial", "matrix")]
    reached += [node for node in nodes if node.op == "apply" and PRIMITIVES[node.detail].kind == "transcendental"]
    reached += also
    found = set(reached)
    for node in reached:
        for user in users[node]:
            if user not in found and not _may_choose_exact(user, found):
                found.add(user)
                reached.append(user)
    return found


def _may_choose_exact(node: Node, inexact: set[Node]) -> bool:
    """A branch keeps its ties whatever the others hold. Only the edge of a recurrence is not worth the cost."""
    if node.op != "choose" or (node.args[1].op == "shift" and node.args[1] in inexact):
        return False
    return any(arg not in inexact and (arg.op != "block" or arg.detail.error is not None) for arg in node.args[1:])


def bounded_nodes(nodes: Sequence[Node], shown: Iterable[Node], inexact: set[Node]) -> set[Node]:
    """Those that must carry an error bound, because they lead to a boundary or to a result."""
    waiting = list(shown)
    for node in nodes:
        if node.op in ("position", "limit"):
            waiting += node.args
        elif node.op == "apply":
            waiting += [arg for place, arg in enumerate(node.args) if place in PRIMITIVES[node.detail].sharp]
    found: set[Node] = set()
    for node in waiting:
        if node not in found and node not in inexact:
            found.add(node)
            if node.op != "apply" or (node.detail in OPERATIONS and OPERATIONS[node.detail].careful):
                waiting += _value_args(node)
    return found
