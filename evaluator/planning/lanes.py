"""The seam for a second back end: one that takes a region through all its loops, a few paths or records at a time.

What it is given follows from the plan's cost alone, never from timing or from a cache, so that a run can be repeated.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from math import prod
from typing import Protocol

from ruletrace.evaluator.arrays.totals import RUN
from ruletrace.evaluator.planning import schedule
from ruletrace.evaluator.planning.partition import stages
from ruletrace.evaluator.planning.regions import Item, Region, at_the_peak, cells_worked_on, is_total, kernels_in
from ruletrace.evaluator.planning.schedule import Level, Scheduler
from ruletrace.graph.ir.nodes import Node, works_along
from ruletrace.graph.ir.traversal import users_among
from ruletrace.graph.limits import limit
from ruletrace.graph.support.walks import components
from ruletrace.graph.values.dimensions import Dimension

FEWEST_LANES = 256
# Compiling repays its cost only if there are this many cells in all, and this many for each operation beyond the few
# that take no time worth counting.
LEAST_WORK = 5_000_000
LEAST_WORK_FOR_A_NODE, _FEW_NODES = 700_000, 100
WORK_FOR_A_CELL_KEPT = 2
# More than this would take over a second to compile.
MOST_NODES = 1_500
# A kernel cannot be stopped in the middle of a lane.
_MOST_WORK_IN_A_LANE = 5_000_000
_TRIALS_IN_A_SOLVE = 20


# A batch whose terms are summed over records holds about this many of them at once. Each batch that has any lane in
# doubt takes the arrays through all their steps, so batches are few.
_TERMS_IN_A_BATCH = 4_000_000
_MOST_LANES_IN_DOUBT_AT_ONCE = 16_384

SHARED = "it is the same for every path or record"
_TOO_LITTLE = "there is too little work to repay compiling"


class LaneBackEnd(Protocol):
    def absence(self) -> str | None:
        """Why it cannot be used at all, if it cannot."""

    def refusal(self, node: Node) -> str | None:
        """Why it cannot work out a node, if it cannot."""


def with_kernels(
    scheduler: Scheduler, find: Callable[[], LaneBackEnd] | None, whole: Mapping[str, int]
) -> tuple[list[Item], dict[Node, str]]:
    """A schedule with as much in kernels as is worth it, and why each other node is not in one.

    `whole` has the lengths in the whole run, so that a worker's share of the paths is compiled if the run would be.
    """
    nodes, lengths = scheduler.nodes, scheduler.top.lengths
    lane = _lane_of(nodes, scheduler.dimensions)
    if find is None or lane is None:
        reason = f"there are fewer than {FEWEST_LANES} paths or records"
    elif _most_work(scheduler, whole, lane) < LEAST_WORK:
        reason = _TOO_LITTLE
    elif not (reason := (back_end := find()).absence() or ""):
        stager = _Stager(scheduler, back_end, lane, whole)
        items = stager.items()
        if not any(kernels_in(items)):
            return scheduler.schedule(), stager.reasons
        held = sum(at_the_peak(items, lengths, set(scheduler.kept)).values())
        if held <= schedule.MOST_HELD:
            return items, stager.reasons
        others = scheduler.schedule()
        if held <= min(limit("cells"), 1.5 * sum(at_the_peak(others, lengths, set(scheduler.kept)).values())):
            return items, stager.reasons
        return others, dict.fromkeys(nodes, "too much would be held between kernels")
    return scheduler.schedule(), dict.fromkeys(nodes, reason)


class _Stager:
    def __init__(self, scheduler: Scheduler, back_end: LaneBackEnd, lane: str, whole: Mapping[str, int]) -> None:
        self.scheduler, self.back_end, self.lane, self.whole = scheduler, back_end, lane, whole
        self.users = users_among(scheduler.nodes)
        self.refusals = {node: reason for node in scheduler.outermost if (reason := self._refusal(node))}
        self.reasons: dict[Node, str] = {}

    def _refusal(self, node: Node) -> str | None:
        if self.lane in works_along(node):
            return f"it reads across `{self.lane}`"
        if self.lane not in node.dims:
            return SHARED
        inside = self.scheduler.equation(node, self.scheduler.top)[0] if node.op == "solve" else ()
        return self.back_end.refusal(node) or next(filter(None, map(self._refusal_inside, inside)), None)

    def _refusal_inside(self, node: Node) -> str | None:
        return self.back_end.refusal(node) if self.lane not in works_along(node) else f"it reads across `{self.lane}`"

    def items(self) -> list[Item]:
        scheduler, top = self.scheduler, self.scheduler.top
        edges, able = scheduler.edges(top), set(scheduler.outermost) - self.refusals.keys()

        def can_total(node: Node) -> bool:
            is_wide = len(node.dims.union(works_along(node))) > 1
            return is_wide and (scheduler.can_total_records(self.lane, node) or self._is_exact_total(node))

        items: list[Item] = []
        for inside, members in stages(
            components(scheduler.outermost, edges), edges, able, able.__contains__, can_total
        ):
            reason = "it is in a recurrence with something that cannot be compiled"
            if inside:
                kernel = self._kernel([node for node in members if node in able])
                totals = [node for node in members if node not in able]
                if not (reason := _drawback(kernel, self.whole) or ""):
                    items.append(self._batched(kernel, totals) if totals else kernel)
                    continue
                items += scheduler.by_period([node for node in members if node in able], top) + totals
            else:
                items += scheduler.by_period(members, top)
            self.reasons |= {node: self.refusals.get(node, reason) for node in members}
        return items

    def _is_exact_total(self, node: Node) -> bool:
        """Whether it is a sum over records that keeps its bound, or such a mean of every record."""
        scheduler = self.scheduler
        if node.op != "reduce" or node not in scheduler.bounded or not is_total(node, self.lane):
            return False
        kinds = [
            scheduler.dimensions[name].kind for name in (self.lane, *node.dims.union(node.detail.over) - {self.lane})
        ]
        is_of_all = (where := node.args[1]).op == "block" and where.detail.state is None and bool(where.detail.data)
        is_wanted = node.detail.function == "sum" or (node.detail.function == "mean" and is_of_all)
        return is_wanted and kinds[0] == "records" and "records" not in kinds[1:]

    def _kernel(self, nodes: list[Node]) -> Region:
        scheduler, lane = self.scheduler, self.lane
        size = min(scheduler.top.lengths[lane], _MOST_LANES_IN_DOUBT_AT_ONCE)
        level = Level({**scheduler.top.lengths, lane: size})
        region = Region("compiled", scheduler.by_period(nodes, level), lane)
        inside = set(region.members)
        region.made = [node for node in nodes if node in scheduler.kept or not inside.issuperset(self.users[node])]
        region.work = max(1, _work_of(region.items, {**level.lengths, lane: 1}))
        held = sum(at_the_peak(region.items, level.lengths, set(region.made)).values())
        region.size = max(2, min(size, size * schedule.MOST_HELD // (4 * held + 1)))
        return region

    def _batched(self, kernel: Region, totals: list[Node]) -> Region:
        """So that the terms of sums over records are never held whole."""
        lengths = self.scheduler.top.lengths
        terms = sum(cells_worked_on(total, {**lengths, self.lane: 1}) for total in totals)
        # The batches are even, so that none is a mere remainder.
        batches = max(1, round(terms * lengths[self.lane] / _TERMS_IN_A_BATCH))
        size = RUN * max(2, -(-lengths[self.lane] // (batches * RUN)))
        kernel.size = min(kernel.size, size)
        return Region("batch", [kernel, *totals], self.lane, size=min(size, lengths[self.lane]))


def _most_work(scheduler: Scheduler, lengths: Mapping[str, int], lane: str) -> int:
    cells = {node: cells_worked_on(node, lengths) for node in scheduler.nodes if lane in node.dims}
    return sum(count * _TRIALS_IN_A_SOLVE ** len(scheduler.trials.get(node, ())) for node, count in cells.items())


def _lane_of(nodes: Sequence[Node], dimensions: Mapping[str, Dimension]) -> str | None:
    """The longer of the paths and the records, if the nodes have enough of either."""
    names = [name for name, each in dimensions.items() if each.kind in ("paths", "records") and not each.hides]
    long = [name for name in names if len(dimensions[name]) >= FEWEST_LANES and any(name in n.dims for n in nodes)]
    return max(long, key=lambda name: len(dimensions[name]), default=None)


def _work_of(items: Sequence[Item], lengths: Mapping[str, int]) -> int:
    total = 0
    for item in items:
        if isinstance(item, Region):
            total += _work_of(item.items, lengths) * (_TRIALS_IN_A_SOLVE if item.solve else 1)
        elif item.op != "rename":
            total += cells_worked_on(item, lengths)
    return total


def _drawback(region: Region, lengths: Mapping[str, int]) -> str | None:
    """Why a region is better left to the array back end, if it is."""
    work, count = region.work * lengths[region.along], len(region.members)
    if work < LEAST_WORK or work < LEAST_WORK_FOR_A_NODE * (count - _FEW_NODES):
        return _TOO_LITTLE
    if count > MOST_NODES:
        return "it is among too many operations to compile quickly"
    if region.work > _MOST_WORK_IN_A_LANE:
        return "there is too much work on each path or record"
    if work < WORK_FOR_A_CELL_KEPT * sum(prod(lengths[name] for name in node.dims) for node in region.made):
        return "nearly all that it works out must be kept"
    return None
