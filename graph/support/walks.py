"""Strongly connected components, in an order fit for evaluation."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable
from typing import TypeVar

T = TypeVar("T", bound=Hashable)


def components(nodes: Collection[T], edges: Callable[[T], Iterable[T]]) -> list[list[T]]:
    """Each component comes after those that it reads. Edges that leave `nodes` are ignored."""
    # Most nodes are in no cycle. Peeling them off first spares networkx most of the work, and often its import.
    inside = set(nodes)
    users: dict[T, list[T]] = defaultdict(list)
    unmet = {}
    for node in nodes:
        needs = [used for used in edges(node) if used in inside and used != node]
        unmet[node] = len(needs)
        for used in needs:
            users[used].append(node)
    ready = [node for node in nodes if not unmet[node]]
    for node in ready:
        for user in users[node]:
            unmet[user] -= 1
            if not unmet[user]:
                ready.append(user)
    found = [[node] for node in ready]
    if tangled := [node for node in nodes if unmet[node]]:
        import networkx as nx

        number = {node: position for position, node in enumerate(tangled)}
        graph: nx.DiGraph[int] = nx.DiGraph()
        graph.add_nodes_from(number.values())
        graph.add_edges_from((number[user], number[used]) for used in tangled for user in users[used])
        # networkx finishes a component only after all those that it can reach.
        found += [
            [tangled[each] for each in sorted(component)] for component in nx.strongly_connected_components(graph)
        ]
    return found
