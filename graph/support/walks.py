"""Walks over any graph, given as a function from a node to those that it leads to. None uses the call stack."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

T = TypeVar("T", bound=Hashable)

# A walk from each of so many nodes is far quicker than importing networkx, which is a sixth of a short command.
_FEW = 16


def walk(
    starts: Iterable[T], edges: Callable[[T], Iterable[T]], prune: Callable[[T], object] | None = None
) -> Iterator[T]:
    """Each node that can be reached, once, nearest first. One that `prune` accepts is given but not followed."""
    waiting = list(dict.fromkeys(starts))
    seen = set(waiting)
    for node in waiting:
        yield node
        for other in () if prune and prune(node) else edges(node):
            if other not in seen:
                seen.add(other)
                waiting.append(other)


def distances(starts: Iterable[T], edges: Callable[[T], Iterable[T]]) -> dict[T, int]:
    """Each node that can be reached, nearest first, with the fewest steps that lead to it."""
    found = dict.fromkeys(starts, 0)

    def measured(node: T) -> list[T]:
        fresh = [other for other in edges(node) if other not in found]
        found.update(dict.fromkeys(fresh, found[node] + 1))
        return fresh

    return {node: found[node] for node in walk(list(found), measured)}


def pre_order(starts: Sequence[T], children: Callable[[T], Sequence[T]]) -> Iterator[T]:
    """Parents first, from left to right. It is for trees, so a node comes once for each route to it."""
    waiting = list(reversed(starts))
    while waiting:
        node = waiting.pop()
        yield node
        waiting += reversed(children(node))


def post_order(starts: Iterable[T], edges: Callable[[T], Sequence[T]]) -> list[T]:
    """Depth first, from left to right. Each node comes after those that it leads to, except round a cycle."""
    found: list[T] = []
    seen: set[T] = set()
    # The route to the node in hand, and at each step of it the edges that have yet to be tried.
    route: list[T] = []
    untried = [iter(starts)]
    while untried:
        for node in untried[-1]:
            if node in seen:
                continue
            seen.add(node)
            if others := edges(node):
                route.append(node)
                untried.append(iter(others))
                break
            found.append(node)
        else:
            untried.pop()
            if route:
                found.append(route.pop())
    return found


def reversed_edges(nodes: Iterable[T], edges: Callable[[T], Iterable[T]]) -> defaultdict[T, list[T]]:
    users: defaultdict[T, list[T]] = defaultdict(list)
    for node in nodes:
        for used in edges(node):
            users[used].append(node)
    return users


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
    tangled = [node for node in nodes if unmet[node]]
    return found + (_few_components if len(tangled) <= _FEW else _many_components)(tangled, users)


def _few_components(nodes: list[T], users: Mapping[T, list[T]]) -> list[list[T]]:
    """The members of a component reach the same users, and more than any component that reads it does."""
    members: defaultdict[frozenset[T], list[T]] = defaultdict(list)
    for node in nodes:
        members[frozenset(walk([node], users.__getitem__))].append(node)
    return [members[reached] for reached in sorted(members, key=len, reverse=True)]


def _many_components(nodes: list[T], users: Mapping[T, list[T]]) -> list[list[T]]:
    import networkx as nx

    number = {node: position for position, node in enumerate(nodes)}
    graph: nx.DiGraph[int] = nx.DiGraph()
    graph.add_nodes_from(number.values())
    graph.add_edges_from((number[user], number[used]) for used in nodes for user in users[used])
    # networkx finishes a component only after all those that it can reach.
    return [[nodes[each] for each in sorted(component)] for component in nx.strongly_connected_components(graph)]
