"""The core graph read downward, through each node's arguments, and upward, through its users."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from operator import attrgetter

from ruletrace.graph.ir.nodes import Instance, Node
from ruletrace.graph.support.walks import post_order, reversed_edges, walk

arguments = attrgetter("args")


def cone(roots: Iterable[Node]) -> list[Node]:
    """The roots and all beneath them, each after its arguments except round a cycle."""
    return post_order(roots, arguments)


def instances_read(instance: Instance) -> list[Instance]:
    """Those that its own formula reads."""
    reached = walk(instance.node.args, arguments, prune=lambda node: node.op == "rule")
    return [node.detail for node in reached if node.op == "rule"]


def users_among(nodes: Iterable[Node]) -> defaultdict[Node, list[Node]]:
    return reversed_edges(nodes, arguments)


def above(starts: Iterable[Node], users: Mapping[Node, Sequence[Node]]) -> list[Node]:
    """The starts and all that rests on them, nearest first."""
    return list(walk(starts, lambda node: users.get(node, ())))
