"""What a rule feeds. It is found from the expanded graph, so a what-if that replaces the rule cuts the route."""

from __future__ import annotations

from collections import defaultdict, deque
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ruletrace.graph.definitions import LAW_DATE
from ruletrace.graph.nodes import Instance, Node
from ruletrace.graph.program import Program

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True)
class Dependants:
    """`routes` gives a shortest chain of names to each rule that is fed, nearest first.

    `replaced_in` names the rules that give it a value of their own, by a what-if or a solve.
    """

    routes: dict[str, tuple[str, ...]]
    replaced_in: list[str]


def dependants_of(program: Program, name: str) -> Dependants:
    program.rule(name)
    users: defaultdict[Instance, list[Instance]] = defaultdict(list)
    for instance in program.check().instances:
        for used in _read_by(instance):
            users[used].append(instance)
    own = [each for each in program.instances if each.rule.name == name]
    chains: dict[Instance, tuple[str, ...]] = {each: (name,) for each in own if not each.given_at}
    if name == LAW_DATE:
        # Unset, it is read by every dated rule without a node of its own.
        dated = {user for user, uses in program.reach.uses.items() if any(use.name == LAW_DATE for use in uses)}
        unbound = (each for each in program.instances if LAW_DATE not in each.context.bindings and not each.given_at)
        chains |= {each: (name, each.rule.name) for each in unbound if each.rule.name in dated}
    waiting = deque(chains)
    while waiting:
        used = waiting.popleft()
        for user in users[used]:
            if user not in chains:
                chains[user] = (*chains[used], _holder(user)) if _holder(user) != chains[used][-1] else chains[used]
                waiting.append(user)
    routes: dict[str, tuple[str, ...]] = {}
    for chain in sorted(chains.values(), key=lambda chain: (len(chain), chain[-1], chain)):
        routes.setdefault(chain[-1], chain)
    routes.pop(name, None)
    return Dependants(routes, sorted({_holder(each) for each in own if each.given_at}))


def reading_graph(program: Program) -> nx.DiGraph[str]:
    """An edge from each rule to each that reads it in this run. Every node has its `rule`."""
    import networkx as nx

    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from((name, {"rule": rule}) for name, rule in program.rules.items())
    for instance in program.check().instances:
        graph.add_node(instance.rule.name, rule=instance.rule)
        # Where a what-if stands in for a rule, the formula still names that rule.
        read = (used.rule.name for used in _read_by(instance))
        graph.add_edges_from((name, _holder(instance)) for name in read if name != LAW_DATE)
    return graph


def _holder(instance: Instance) -> str:
    """The rule in whose text an instance is written: for a what-if's argument, that is the caller."""
    while instance.given_by:
        instance = instance.given_by
    return instance.rule.name


def _read_by(instance: Instance) -> list[Instance]:
    waiting: list[Node] = list(instance.node.args)
    seen, found = set(waiting), []
    for node in waiting:
        if node.op == "rule":
            found.append(node.detail)
            continue
        fresh = [arg for arg in node.args if arg not in seen]
        seen.update(fresh)
        waiting += fresh
    return found
