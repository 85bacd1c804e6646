"""Puts nodes in order, and groups them into loops, batches and solves."""

from __future__ import annotations

from collections.abc import Callable, Collection, Container, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import filterfalse
from math import prod

from ruletrace.evaluator.arrays.kernels import SUM_OF_PRODUCTS
from ruletrace.evaluator.arrays.totals import RUN
from ruletrace.evaluator.planning.partition import LEAVES, stages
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
# Arrays of this many cells stay in the processor's cache, and a loop's slices need this many to repay its steps.
_CELLS_IN_CACHE, _FEWEST_IN_A_SLICE = 100_000, 1_000


@dataclass(frozen=True)
class Level:
    lengths: Mapping[str, int]
    looping: frozenset[Shift] = frozenset()
    trials: frozenset[Node] = frozenset()


class Scheduler:
    def __init__(
        self,
        nodes: Sequence[Node],
        kept: Collection[Node],
        bounded: Container[Node],
        dimensions: Mapping[str, Dimension],
    ) -> None:
        self.nodes, self.kept, self.bounded, self.dimensions = nodes, kept, bounded, dimensions
        self.time = next((name for name, each in dimensions.items() if each.is_time and not each.hides), None)
        self.trials = open_trials(nodes)
        self.position = {node: position for position, node in enumerate(nodes)}
        self._equations: dict[Node, tuple[list[Node], list[Node]]] = {}
        self.top = Level({name: len(dimension) for name, dimension in dimensions.items()})
        self.outermost = [node for node in nodes if node not in self.trials]

    def schedule(self) -> list[Item]:
        level, outermost = self.top, self.outermost
        named = {each.kind: name for name, each in self.dimensions.items() if not each.hides}
        if (records := named.get("records")) and level.lengths[records] > 2 * (size := self._batch_of(records)):
            items = self.batched(outermost, level, records, size)
            if sum(at_the_peak(items, level.lengths, set(self.kept)).values()) <= limit("cells"):
                return items
        items = self.by_period(outermost, level)
        # Batches cannot save what is kept, nor what is made whole beforehand.
        peak = at_the_peak(items, level.lengths, set(self.kept))
        held = sum(cells for node, cells in peak.items() if node.op not in LEAVES and node not in self.kept)
        for along in (named.get("paths"), records):
            count = level.lengths[along] if along else 0
            if along and count > 1 and held > MOST_HELD:
                # Every batch has the same fixed costs, so they are made even and none is a mere remainder.
                batches = -(-_BATCHES_IN_THE_MOST * held // MOST_HELD)
                return self.batched(outermost, level, along, max(2, -(-count // batches)))
        return items

    def _batch_of(self, records: str) -> int:
        """Few enough records for their arrays to stay in cache, unless a recurrence would then take more steps."""
        nodes = [node for node in self.nodes if records in node.dims] if self.top.lengths[records] > 2 * RUN else []
        widest = max((prod(self.top.lengths[name] for name in node.dims - {records}) for node in nodes), default=1)
        if widest == 1 or any(node.op in ("shift", "solve", "follow") for node in nodes):
            return RECORDS_IN_A_BATCH
        return min(RECORDS_IN_A_BATCH, max(RUN, _CELLS_IN_CACHE // widest))

    def can_total(self, along: str, node: Node) -> bool:
        """Whether a node is a sum that can be taken slice by slice, with the same result."""
        return (
            node.op == "reduce"
            and node.detail.over == (along,)
            and node.detail.function in ("sum", SUM_OF_PRODUCTS)
            and node not in self.bounded
        )

    def can_total_records(self, along: str, node: Node) -> bool:
        kinds = [self.dimensions[name].kind for name in (along, *node.dims)]
        return kinds[0] == "records" and "records" not in kinds[1:] and self.can_total(along, node)

    def equation(self, solve: SolveNode, level: Level) -> tuple[list[Node], list[Node]]:
        """The nodes that depend on a solve's trial value, and those outside that it reads."""
        if solve not in self._equations:

            def is_outside(node: Node) -> bool:
                return self.trials.get(node, frozenset()) <= level.trials

            reached = list(walk(solve.args[:2], arguments, prune=is_outside))
            inside = {solve.detail, *filterfalse(is_outside, reached)}
            outside = dict.fromkeys([*solve.args[2:], *filter(is_outside, reached)])
            self._equations[solve] = sorted(inside, key=lambda node: self.position.get(node, -1)), list(outside)
        return self._equations[solve]

    def edges(self, level: Level) -> Callable[[Node], Sequence[Node]]:
        def edges(node: Node) -> Sequence[Node]:
            if node.op == "solve":
                return self.equation(node, level)[1]
            return needed_first(node, level.looping)

        return edges

    def in_order(self, nodes: Sequence[Node], level: Level) -> list[Item]:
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

    def loop(self, nodes: Sequence[Node], level: Level, step: Shift) -> Region:
        inner = replace(level, looping=level.looping | {step})
        if isinstance(step, Chain):
            # How many rounds it takes depends on the data, so it is costed as one.
            return Region("chain", self.in_order(nodes, inner), step.along, step.offset, level.lengths[step.along])
        return Region("loop", self.in_order(nodes, inner), step.along, step.offset)

    def by_period(self, nodes: Sequence[Node], level: Level) -> list[Item]:
        """Large arrays, and whatever makes and uses them, share a loop, usually over time, so none is held whole."""

        def is_large(node: Node) -> bool:
            inside = self.equation(node, level)[0] if node.op == "solve" else ()
            return any(prod(level.lengths[name] for name in each.dims) > LARGE for each in (node, *inside))

        large = {node for node in nodes if node.op not in LEAVES and is_large(node)}
        step, edges = self._step_through(large, level), self.edges(level)
        if step is None:
            return self.in_order(nodes, level)

        def can_total(node: Node) -> bool:
            # NumPy adds terms one by one, as a loop does, only if it has longer rows to add.
            has_rows = any(self.dimensions[name].kind in ("paths", "records") for name in node.dims)
            return step.offset < 0 and has_rows and self.can_total(step.along, node)

        large = {node for node in large if step.along in node.dims}
        items: list[Item] = []
        for inside, members in stages(components(nodes, edges), edges, large, partial(can_run_in, step), can_total):
            items += [self.loop(members, level, step)] if inside else self.in_order(members, level)
        return items

    def _step_through(self, large: set[Node], level: Level) -> Shift | None:
        if self.time and any(self.time in node.dims for node in large):
            return Shift(self.time, -1)
        shifts = sorted((node for node in large if node.op == "shift"), key=self.position.__getitem__)
        for node in sorted(shifts, key=lambda node: -level.lengths[node.detail.along]):
            if prod(level.lengths[name] for name in node.dims - {node.detail.along}) >= _FEWEST_IN_A_SLICE:
                return node.detail
        return None

    def batched(self, nodes: Sequence[Node], level: Level, along: str, size: int) -> list[Item]:
        """A reduction or a selection along the dimension ends a stage, and each stage is run batch by batch."""
        size -= size % RUN if size > RUN else 0
        edges, inner = self.edges(level), replace(level, lengths={**level.lengths, along: size})

        def fits(node: Node) -> bool:
            return along in node.dims and along not in works_along(node)

        def can_total(node: Node) -> bool:
            return size % RUN == 0 and self.can_total_records(along, node)

        items: list[Item] = []
        for inside, members in stages(components(nodes, edges), edges, set(filter(fits, nodes)), fits, can_total):
            if inside:
                totals = [node for node in members if not fits(node)]
                body = self.by_period(list(filter(fits, members)), inner)
                items.append(Region("batch", [*body, *totals], along, size=size))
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
