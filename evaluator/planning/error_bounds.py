"""Which nodes can be exact, and which of those must carry an error bound."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from math import prod

from ruletrace.evaluator.arrays.blocks import Constant
from ruletrace.evaluator.arrays.functions import OPERATIONS
from ruletrace.graph.ir.nodes import Node, works_along
from ruletrace.graph.ir.traversal import above
from ruletrace.graph.support.walks import components, reversed_edges, walk
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.dimensions import Dimension

# A product of more factors than this has too many digits to be a short decimal, unless nearly all of them are 1.
MOST_FACTORS = 24


def _value_args(node: Node) -> Sequence[Node]:
    """The arguments whose digits reach the result, as against those that only pick or test."""
    if node.op == "choose":
        return node.args[1:]
    if node.op == "apply":
        operation = OPERATIONS.get(node.detail)
        return node.args if operation and operation.plain and node.detail not in ("not", "either", "count") else ()
    if node.op == "reduce":
        return [node.args[0], *node.args[2:]]
    if node.op == "group":
        return [node.args[0], *node.args[3:]]
    passing = ("cumulate", "shift", "rename", "select", "limit", "follow", "accumulate")
    return node.args[:1] if node.op in passing else ()


def _applies(node: Node, *names: str) -> bool:
    return node.op == "apply" and node.detail in names


def inexact_nodes(nodes: Sequence[Node], also: Iterable[Node]) -> set[Node]:
    """Those that follow from a draw, a solve or a transcendental function, for which exact decimals mean nothing."""
    users = reversed_edges(nodes, _value_args)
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


def compounding_nodes(nodes: Sequence[Node], dimensions: Mapping[str, Dimension]) -> dict[Node, int]:
    """Each product that feeds itself with no rounding on the way, so that its digits grow, with how often it does."""
    found: dict[Node, int] = {}
    if any(node.op in ("shift", "follow") for node in nodes):
        for unit in components(nodes, _value_args):
            if len(unit) > 1:
                # How long a chain within groups is depends on the data, and most are short.
                steps = max((len(dimensions[node.detail.along]) for node in unit if node.op == "shift"), default=0)
                found |= {node: steps for node in unit if _applies(node, "*", "/", "^")}
    return found


def long_nodes(
    nodes: Sequence[Node], compounding: Mapping[Node, int], dimensions: Mapping[str, Dimension]
) -> set[Node]:
    """Those that follow from a root or a long product on every record or path. No short decimal is looked for there."""
    lanes = {name for name, dimension in dimensions.items() if dimension.kind in ("records", "paths")}
    if not any(node.dims & lanes for node in nodes):
        return set()
    users = reversed_edges(nodes, _value_args)
    fractional = set(above(filter(_is_fractional, nodes), users))

    def is_long(node: Node) -> bool:
        if node.op in ("reduce", "cumulate") and node.detail.function == "product":
            return prod(len(dimensions[name]) for name in works_along(node) if name not in lanes) > MOST_FACTORS
        if node.op == "block":
            return isinstance(node.detail, Constant) and node.detail.slack > 0
        return (_applies(node, "^") and node.args[1] in fractional) or compounding.get(node, 0) > MOST_FACTORS

    return set(above((node for node in above(filter(is_long, nodes), users) if node.dims & lanes), users))


def _is_fractional(node: Node) -> bool:
    return _applies(node, "/") or (node.op == "block" and not float(node.detail.data).is_integer())


def _operands(nodes: Iterable[Node], accepts: Callable[[str], bool]) -> list[Node]:
    """The sharp operands of the primitives whose kind of break point is accepted."""
    records = ((node, PRIMITIVES[node.detail]) for node in nodes if node.op == "apply")
    return [node.args[place] for node, each in records if accepts(each.break_point or "") for place in each.sharp]


def _may_cancel(divisor: Node) -> bool:
    def factors(node: Node) -> Sequence[Node]:
        return () if node.op == "reduce" or _applies(node, "+") else _value_args(node)

    return any(_applies(node, "-") for node in walk([divisor], factors))


def bounded_nodes(nodes: Sequence[Node], shown: Iterable[Node], inexact: set[Node], long: set[Node]) -> set[Node]:
    """Those that must carry an error bound, because they lead to a boundary or to a result that may be a decimal."""
    starts = [node for node in shown if node not in long]
    starts += _operands(nodes, lambda point: point != "zero")
    starts += [
        node for node in _operands(nodes, lambda point: point == "zero") if node not in long or _may_cancel(node)
    ]
    starts += [node.args[0] for node in nodes if node.op in ("position", "limit")]
    starts += [arg for node in nodes if node.op in ("rank", "link") for arg in node.args]
    return set(walk(starts, _value_args, prune=inexact.__contains__)) - inexact


def near_zero_nodes(nodes: Sequence[Node], bounded: set[Node]) -> set[Node]:
    """The divisors, bases and the like, which give a fault at zero or below and so must not be left in doubt there."""
    bases = [node.args[0] for node in nodes if _applies(node, "^") and node in bounded]
    return bounded.intersection([*_operands(nodes, lambda point: point == "zero"), *bases])
