"""Puts nodes in order, and groups them into loops, batches and solves."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import filterfalse
from math import prod

from ruletrace.evaluator.planning.regions import Item, Region, at_the_peak
from ruletrace.graph.ir.cycles import can_run_in, is_cycle, loop_for, needed_first, open_trials
from ruletrace.graph.ir.nodes import Chain, Node, Shift, SolveNode, works_along
from ruletrace.graph.ir.traversal import arguments
from ruletrace.graph.limits import limit
from ruletrace.graph.support.walks import components, post_order, walk
from ruletrace.graph.values.dimensions import Dimension

# An array of more cells than this is made one period at a time where it can be.
LARGE = 1_000_000
# If more cells than this would be held at once, paths are run in batches.
MOST_HELD = 40_000_000
# A batch holds far less than that, since the system hands very large arrays out afresh each time.
_BATCHES_IN_THE_MOST = 4
RECORDS_IN_A_BATCH = 100_000

_LEAVES = ("coordinate", "data", "draw", "feed")


@dataclass(frozen=True)
class _Level:
    lengths: Mapping[str, int]
    looping: frozenset[Shift] = frozenset()
    trials: frozenset[Node] = frozenset()


class Scheduler:
    def __init__(self, nodes: Sequence[Node], kept: Collection[Node], dimensions: Mapping[str, Dimension]) -> None:
        self.nodes, self.kept, self.dimensions = nodes, kept, dimensions
        self.time = next((name for name, each in dimensions.items() if each.is_time and not each.hides), None)
        self.trials = open_trials(nodes)
        self.position = {node: position for position, node in enumerate(nodes)}
        self._equations: dict[Node, tuple[list[Node], list[Node]]] = {}

    def schedule(self) -> list[Item]:
        level = _Level({name: len(dimension) for name, dimension in self.dimensions.items()})
        outermost = [node for node in self.nodes if node not in self.trials]
        named = {each.kind: name for name, each in self.dimensions.items() if not each.hides}
        if (records := named.get("records")) and level.lengths[records] > 2 * RECORDS_IN_A_BATCH:
            items = self.batched(outermost, level, records, RECORDS_IN_A_BATCH)
            if sum(at_the_peak(items, level.lengths, set(self.kept)).values()) <= limit("cells"):
                return items
        items = self.by_period(outermost, level)
        # Batches cannot save what is kept, nor what is made whole beforehand.
        peak = at_the_peak(items, level.lengths, set(self.kept))
        held = sum(cells for node, cells in peak.items() if node.op not in _LEAVES and node not in self.kept)
        for along in (named.get("paths"), records):
            count = level.lengths[along] if along else 0
            if along and count > 1 and held > MOST_HELD:
                # Every batch has the same fixed costs, so they are made even and none is a mere remainder.
                batches = -(-_BATCHES_IN_THE_MOST * held // MOST_HELD)
                return self.batched(outermost, level, along, max(2, -(-count // batches)))
        return items

    def equation(self, solve: SolveNode, level: _Level) -> tuple[list[Node], list[Node]]:
        """The nodes that depend on a solve's trial value, and those outside that it reads."""
        if solve not in self._equations:

            def is_outside(node: Node) -> bool:
                return self.trials.get(node, frozenset()) <= level.trials

            reached = list(walk(solve.args[:2], arguments, prune=is_outside))
            inside = {solve.detail, *filterfalse(is_outside, reached)}
            outside = dict.fromkeys([*solve.args[2:], *filter(is_outside, reached)])
            self._equations[solve] = sorted(inside, key=lambda node: self.position.get(node, -1)), list(outside)
        return self._equations[solve]

    def edges(self, level: _Level) -> Callable[[Node], Sequence[Node]]:
        def edges(node: Node) -> Sequence[Node]:
            if node.op == "solve":
                return self.equation(node, level)[1]
            return needed_first(node, level.looping)

        return edges

    def in_order(self, nodes: Sequence[Node], level: _Level) -> list[Item]:
        edges = self.edges(level)
        items: list[Item] = []
        for unit in _depth_first(components(nodes, edges), edges):
            if is_cycle(unit, edges):
                step = loop_for(unit, self.time)
                assert step is not None, "cycles were checked when the graph was built"
                items.append(self.loop(unit, level, step))
            elif unit[0].op == "solve":
                inner = replace(level, trials=level.trials | {unit[0].detail})
                body = [
                    node
                    for node in self.equation(unit[0], level)[0]
                    if self.trials.get(node, inner.trials) <= inner.trials
                ]
                items.append(Region("solve", self.in_order(body, inner), solve=unit[0]))
            else:
                items.append(unit[0])
        return items

    def loop(self, nodes: Sequence[Node], level: _Level, step: Shift) -> Region:
        inner = replace(level, looping=level.looping | {step})
        if isinstance(step, Chain):
            # How many rounds it takes depends on the data, so it is costed as one.
            return Region("chain", self.in_order(nodes, inner), step.along, step.offset, level.lengths[step.along])
        return Region("loop", self.in_order(nodes, inner), step.along, step.offset)

    def by_period(self, nodes: Sequence[Node], level: _Level) -> list[Item]:
        """Large arrays, with whatever makes and uses them, share one loop over time so that none is held whole."""

        def is_large(node: Node) -> bool:
            inside = self.equation(node, level)[0] if node.op == "solve" else ()
            return any(prod(level.lengths[name] for name in each.dims) > LARGE for each in (node, *inside))

        large = {node for node in nodes if self.time in node.dims and node.op not in _LEAVES and is_large(node)}
        if not large or self.time is None:
            return self.in_order(nodes, level)
        step, edges = Shift(self.time, -1), self.edges(level)
        items: list[Item] = []
        for inside, members in _stages(components(nodes, edges), edges, large, lambda node: can_run_in(step, node)):
            items += [self.loop(members, level, step)] if inside else self.in_order(members, level)
        return items

    def batched(self, nodes: Sequence[Node], level: _Level, along: str, size: int) -> list[Item]:
        """A reduction or a selection along the dimension ends a stage, and each stage is run batch by batch."""
        edges, inner = self.edges(level), replace(level, lengths={**level.lengths, along: size})

        def fits(node: Node) -> bool:
            return along in node.dims and along not in works_along(node)

        items: list[Item] = []
        for inside, members in _stages(components(nodes, edges), edges, set(filter(fits, nodes)), fits):
            if inside:
                items.append(Region("batch", self.by_period(members, inner), along, size=size))
            else:
                items += self.by_period(members, level)
        return items


def _depth_first(units: list[list[Node]], edges: Callable[[Node], Sequence[Node]]) -> Iterator[list[Node]]:
    """Each unit just before its first use, so that few arrays are alive at once."""
    unit_of = {node: number for number, unit in enumerate(units) for node in unit}
    needs = [[unit_of[arg] for node in unit for arg in edges(node) if arg in unit_of] for unit in units]
    used = {other for number, others in enumerate(needs) for other in others if other != number}
    ends = (number for number in range(len(units)) if number not in used)
    return (units[number] for number in post_order(ends, needs.__getitem__))


def _stages(
    units: list[list[Node]], edges: Callable[[Node], Sequence[Node]], large: set[Node], fits: Callable[[Node], bool]
) -> Iterator[tuple[bool, list[Node]]]:
    """Alternate runs of nodes outside and inside a region. Inside go the large, their users and all between them."""
    unit_of = {node: number for number, unit in enumerate(units) for node in unit}
    reads = [
        {unit_of[arg] for node in unit for arg in edges(node) if arg in unit_of} - {n} for n, unit in enumerate(units)
    ]
    users: list[set[int]] = [set() for _ in units]
    for number, others in enumerate(reads):
        for other in others:
            users[other].add(number)
    able = [all(fits(node) and node.op not in _LEAVES for node in unit) for unit in units]
    heavy = [not large.isdisjoint(unit) for unit in units]
    wanted = [able[n] and (heavy[n] or any(heavy[other] for other in reads[n])) for n in range(len(units))]
    after, before = list(wanted), list(wanted)
    for number in range(len(units)):
        after[number] |= able[number] and any(after[other] for other in reads[number])
    for number in reversed(range(len(units))):
        before[number] |= able[number] and any(before[other] for other in users[number])

    # Odd stages are inside. Everything goes as early as it can, then what is large goes as late as it can.
    stage = [0] * len(units)
    for number in range(len(units)):
        earliest = max((stage[other] for other in reads[number]), default=0)
        stage[number] = earliest + (earliest % 2 != (after[number] and before[number]))
    for number in reversed(range(len(units))):
        if stage[number] % 2 and heavy[number] and users[number]:
            latest = min(stage[other] for other in users[number])
            stage[number] = latest - (latest % 2 == 0)
    for each in sorted(set(stage)):
        yield each % 2 == 1, [node for number, unit in enumerate(units) if stage[number] == each for node in unit]
