"""Which cycles can be run as loops, and which solves can be solved cell by cell."""

from __future__ import annotations

from collections.abc import Callable, Collection, Container, Iterable, Iterator, Sequence
from functools import partial
from itertools import filterfalse

from ruletrace.graph.ir.infer_dimensions import located, span_of
from ruletrace.graph.ir.nodes import Instance, Node, Shift, TrialNode, works_along
from ruletrace.graph.ir.traversal import users_among
from ruletrace.graph.support.diagnostics import Mark, Problem
from ruletrace.graph.support.walks import components, walk

Edges = Callable[[Node], Sequence[Node]]
_LONGEST_LISTED = 40


def is_cycle(component: Sequence[Node], edges: Edges) -> bool:
    return len(component) > 1 or component[0] in edges(component[0])


def step_of(node: Node) -> Shift | None:
    """The step that a node takes, if a loop could carry it."""
    return node.detail if (node.op == "shift" or node.op == "follow") and node.detail.offset else None


def needed_first(node: Node, looping: Container[Shift]) -> Sequence[Node]:
    """A node's arguments, less what an enclosing loop carries over from an earlier round."""
    return node.args[1:] if step_of(node) in looping else node.args


def loop_for(component: Sequence[Node], time: str | None) -> Shift | None:
    """A dimension, time first, whose steps all point one way and along which nothing else reaches across."""
    steps = list(dict.fromkeys(filter(None, map(step_of, component))))
    for step in sorted(steps, key=lambda step: step.along != time):
        if all(can_run_in(step, node) for node in component):
            return step
    return None


def can_run_in(step: Shift, node: Node) -> bool:
    return step.along in node.dims and (step.along not in works_along(node) or node.detail == step)


def check_cycles(nodes: Collection[Node], time: str | None) -> Iterator[Problem]:
    waiting: list[tuple[Collection[Node], frozenset[Shift]]] = [(_of_rules_in_cycles(nodes), frozenset())]
    while waiting:
        members, looping = waiting.pop()

        def edges(node: Node, looping: frozenset[Shift] = looping) -> Sequence[Node]:
            return needed_first(node, looping)

        for component in components(members, edges):
            if not is_cycle(component, edges):
                continue
            if step := loop_for(component, time):
                waiting.append((component, looping | {step}))
            else:
                yield _cycle_problem(component, edges)


def _of_rules_in_cycles(nodes: Collection[Node]) -> list[Node]:
    """Every cycle passes through a rule's node, and there are far fewer instances than nodes to search."""
    reads: dict[Instance | None, list[Instance | None]] = {node.owner: [] for node in nodes}
    for node in nodes:
        for arg in node.args:
            if arg.op == "rule" or arg.owner is not node.owner:
                reads[node.owner].append(arg.owner)
    found = components(reads, reads.__getitem__)
    in_cycles = {each for members in found if len(members) > 1 or members[0] in reads[members[0]] for each in members}
    return [node for node in nodes if node.owner in in_cycles]


def _cycle_problem(component: list[Node], edges: Edges) -> Problem:
    import networkx as nx

    inside = set(component)
    graph: nx.DiGraph[Node] = nx.DiGraph()
    graph.add_edges_from((node, used) for node in component for used in edges(node) if used in inside)
    steps = set(filter(None, map(step_of, component)))
    stepless = graph.subgraph(node for node in component if not step_of(node))
    along = {step.along for step in steps}
    across = [node for node in component if not step_of(node) and along & set(works_along(node))]
    if not nx.is_directed_acyclic_graph(stepless):
        cycle = [edge[0] for edge in nx.find_cycle(stepless)]
        hint = "a rule may read itself only through `previous` or `next`"
    elif across:
        cycle = nx.shortest_path(graph, across[0].args[0], across[0]) if across[0].args[0] in inside else component
        hint = f"a loop along `{works_along(across[0])[0]}` cannot also sum, select or accumulate along it"
        if any(map(_is_baseline, cycle)):
            hint = (
                "`baseline` in that period is worked out from the changed rule; "
                'write out the figure, or give the change an `act` and read `baseline(without = "that_act")`'
            )
    elif len({(step.along, step.offset) for step in steps}) < len(steps):
        cycle, hint = component, "if one step of a loop has `within`, each of its steps along that dimension needs one"
    else:
        cycle, hint = component, "a loop must step one way along a dimension, and this steps both back and on"
    rules = list({node.detail.rule.name: node for node in cycle if node.op == "rule"}.values())
    first = min(range(len(rules)), key=lambda position: rules[position].detail.rule.span.start)
    rules = rules[first:] + rules[:first]
    names = [node.detail.rule.name for node in rules]
    following = [*names[1:], names[0]]
    marks = [
        Mark(span, f"reads {name}") for node, name in zip(rules, following, strict=True) if (span := span_of(node))
    ]
    shown = (
        names if len(names) <= _LONGEST_LISTED else [*names[:_LONGEST_LISTED], f"{len(names) - _LONGEST_LISTED} more"]
    )
    return Problem(
        "E053",
        f"these rules go round in a circle: {' -> '.join([*shown, names[0]])}",
        tuple(marks[:_LONGEST_LISTED]),
        hint,
    )


def _is_baseline(node: Node) -> bool:
    return node.op == "rule" and node.detail.beneath is not None


def open_trials(nodes: Iterable[Node]) -> dict[Node, frozenset[TrialNode]]:
    """For each node inside a solve's equation, the trial values that it depends on."""
    nodes = list(nodes)
    trials = [node for node in nodes if node.op == "trial"]
    users = users_among(nodes) if trials else {}
    found: dict[Node, frozenset[TrialNode]] = {}
    for trial in trials:
        is_its_solve = partial(_solves_for, trial)
        starts: list[Node] = [trial]
        for node in filterfalse(is_its_solve, walk(starts, users.__getitem__, prune=is_its_solve)):
            found[node] = found.get(node, frozenset()) | {trial}
    return found


def _solves_for(trial: Node, node: Node) -> bool:
    return node.op == "solve" and node.detail is trial


def check_solves(nodes: Collection[Node]) -> Iterator[Problem]:
    for node, trials in open_trials(nodes).items():
        for trial in trials:
            crossed = trial.dims.intersection(works_along(node))
            if crossed and node.op != "select" and trial.detail.owner:
                name = trial.detail.owner.rule.name
                message = f"`{name}` is solved one `{min(crossed)}` at a time, but here its equation reads across them"
                hint = "read earlier results through the solved rule itself, not through the value that it varies"
                yield located(node, "E051", message, hint)
