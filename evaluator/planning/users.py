"""The graph read upward: which nodes use a node."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence

from ruletrace.graph.ir.nodes import Node


def users_among(nodes: Iterable[Node]) -> defaultdict[Node, list[Node]]:
    users: defaultdict[Node, list[Node]] = defaultdict(list)
    for node in nodes:
        for arg in node.args:
            users[arg].append(node)
    return users


def above(starts: Iterable[Node], users: Mapping[Node, Sequence[Node]]) -> list[Node]:
    """The starts and all that rests on them, nearest first."""
    found = list(dict.fromkeys(starts))
    seen = set(found)
    for node in found:
        fresh = [user for user in dict.fromkeys(users.get(node, ())) if user not in seen]
        seen.update(fresh)
        found += fresh
    return found
