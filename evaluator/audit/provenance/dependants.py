"""What a rule feeds. It is found from the expanded graph, so a what-if that replaces the rule cuts the route."""

from __future__ import annotations

from collections import defaultdict, deque
from dataclasses import dataclass
from typing import TYPE_CHECKING

from ruletrace.graph.ir.nodes import Instance, Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.definitions import LAW_DATE
from ruletrace.graph.syntax.parameters import is_parameter

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True, eq=False, repr=False)
class Route:
    """A chain of names, held from its end so that routes share their beginnings."""

    name: str
    steps: int = 0
    before: Route | None = None

    def names(self) -> list[str]:
        chain = [self]
        while chain[-1].before:
            chain.append(chain[-1].before)
        return [link.name for link in reversed(chain)]


@dataclass(frozen=True)
class Dependants:
    """`routes` gives a shortest route to each rule that is fed, nearest first.

    `replaced_in` names the rules that give it a value of their own, by a what-if or a solve.
    """

    routes: dict[str, Route]
    replaced_in: list[str]


def dependants_of(program: Program, name: str) -> Dependants:
    program.rule(name)
    users: defaultdict[Instance, list[Instance]] = defaultdict(list)
    for instance in program.check().instances:
        for used in _read_by(instance):
            users[used].append(instance)
    own = [each for each in program.instances if each.rule.name == name]
    start = Route(name)
    waiting = deque((each, start) for each in own if not each.given_at)
    if name == LAW_DATE:
        # Unset, it is read by every dated rule without a node of its own.
        dated = {user for user in program.reach.uses if LAW_DATE in program.reach.read_by(user)}
        unbound = (each for each in program.instances if LAW_DATE not in each.context.bindings and not each.given_at)
        waiting += ((each, Route(each.rule.name, 1, start)) for each in unbound if each.rule.name in dated)
    reached: dict[Instance, Route] = {}
    while waiting:
        used, route = waiting.popleft()
        if used in reached:
            continue
        reached[used] = route
        for user in users[used]:
            if user.holder.name == route.name:
                waiting.appendleft((user, route))
            elif route.before and user.holder.name == route.before.name and user.rule.name == route.before.name:
                # A value that a rule hands to a call comes back to that rule.
                waiting.appendleft((user, route.before))
            else:
                waiting.append((user, Route(user.holder.name, route.steps + 1, route)))
    routes: dict[str, Route] = {}
    for route in sorted(reached.values(), key=lambda route: (route.steps, route.name)):
        routes.setdefault(route.name, route)
    routes.pop(name, None)
    return Dependants(routes, sorted({each.holder.name for each in own if each.given_at}))


def rules_read(program: Program, name: str) -> set[str]:
    """The rules beneath one whose own text counts. A `--set` that builds on `baseline` leaves that text in force."""
    amended = {each for each, _ in program.options.settings if isinstance(each, str) and program.world.layers(each)[1:]}
    beneath = {node.detail.rule.name for node in cone([program.node(name)]) if node.op == "rule"} if amended else ()
    return program.inputs_reached([name]) | amended.intersection(beneath)


def reading_graph(program: Program) -> nx.DiGraph[str]:
    """An edge from each rule to each that reads it in this run. Every node has its `rule`."""
    import networkx as nx

    graph: nx.DiGraph[str] = nx.DiGraph()
    graph.add_nodes_from((name, {"rule": rule}) for name, rule in program.rules.items())
    for instance in program.check().instances:
        if not is_parameter(instance.rule.name):
            graph.add_node(instance.rule.name, rule=instance.rule)
        # Where a what-if stands in for a rule, the formula still names that rule.
        read = (used.rule.name for used in _read_by(instance) if not is_parameter(used.rule.name))
        graph.add_edges_from((name, instance.holder.name) for name in read if name != LAW_DATE)
    return graph


def _read_by(instance: Instance) -> list[Instance]:
    def reads(node: Node) -> list[Node]:
        return [*node.args, *node.detail.unread] if node.op == "passage" else node.args

    reached = walk(instance.node.args, reads, prune=lambda node: node.op == "rule")
    return [node.detail for node in reached if node.op == "rule"]
