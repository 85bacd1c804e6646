"""The planner: a list of passes, each of which takes a draft one step nearer to a schedule."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from math import prod

from ruletrace.evaluator.arrays.blocks import constant
from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.evaluator.planning.budget import STEPS_TO_PREPARE, Cost, spend
from ruletrace.evaluator.planning.cost import check_cost
from ruletrace.evaluator.planning.error_bounds import (
    bounded_nodes,
    compounding_nodes,
    inexact_nodes,
    long_nodes,
    near_zero_nodes,
)
from ruletrace.evaluator.planning.gathers import gathers_for
from ruletrace.evaluator.planning.lanes import LaneBackEnd, with_kernels
from ruletrace.evaluator.planning.regions import Item
from ruletrace.evaluator.planning.schedule import Scheduler
from ruletrace.evaluator.planning.simplify import Simplifier, with_sums_of_products
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import BlockNode, Node, ReduceNode, Reduction
from ruletrace.graph.ir.traversal import cone

# What a plan that keeps its workings may keep: of one node, and in all.
_LARGEST_KEPT = 1_000_000
_MOST_KEPT = 6_000_000
_LARGEST_BOUNDED_WORKING = 20_000
_DEAREST_FIRST = {"solve": 0, "reduce": 1, "group": 1, "rank": 1, "accumulate": 1, "rule": 2}


@dataclass
class Draft:
    """What is asked for, as `Plan` describes it, and then what the passes find, in the order that they find it."""

    axes: Axes
    roots: Sequence[Node]
    workings: Callable[[Node], bool] | None = None
    feeds: Collection[Node] = ()
    inexact_feeds: Collection[Node] = ()
    unbounded: Collection[Node] | None = None
    # Finds the back end for kernels. It is called only if there is enough work for one.
    back_end: Callable[[], LaneBackEnd] | None = None
    simplifier: Simplifier | None = None

    # The plan's own nodes, each after its arguments, and the one that stands for each node of the checked graph.
    nodes: list[Node] = field(default_factory=list)
    built: dict[Node, Node] = field(default_factory=dict)
    kept: dict[Node, None] = field(default_factory=dict)
    inexact: set[Node] = field(default_factory=set)
    bounded: set[Node] = field(default_factory=set)
    near_zero: set[Node] = field(default_factory=set)
    compounding: set[Node] = field(default_factory=set)
    # Those of the products that compound whose last bits no settling will mend.
    in_floats: set[Node] = field(default_factory=set)
    items: list[Item] = field(default_factory=list)
    not_compiled: dict[Node, str] = field(default_factory=dict)
    cost: Cost = field(default_factory=lambda: Cost(None))
    costs: dict[Node, int] = field(default_factory=dict)

    def size(self, node: Node) -> int:
        return prod(self.axes.lengths[name] for name in node.dims)

    def used_once(self) -> set[Node]:
        """The nodes that only one other reads, and that no caller keeps."""
        uses = Counter(arg for node in self.nodes for arg in node.args)
        return {node for node, count in uses.items() if count == 1 and node not in self.kept}


def simplify(draft: Draft) -> None:
    """Folds constants, cuts dead branches and merges twins."""
    simplifier = draft.simplifier or Simplifier(draft.feeds)
    draft.kept = dict.fromkeys(simplifier.simplify(draft.roots))
    draft.nodes, draft.built = cone(draft.kept), simplifier.built


def keep_workings(draft: Draft) -> None:
    """Keeps the rules, sums and solves that the caller may ask about, the dearest first, as far as memory allows."""
    if (accepts := draft.workings) is None:
        return
    wanted = {simple for node, simple in draft.built.items() if node.op in _DEAREST_FIRST and accepts(node)}
    wanted -= set(open_trials(draft.nodes))
    total = 0
    for node in sorted(
        filter(wanted.__contains__, draft.nodes), key=lambda node: (_DEAREST_FIRST.get(node.op, 2), draft.size(node))
    ):
        if draft.size(node) <= _LARGEST_KEPT and total + draft.size(node) <= _MOST_KEPT:
            total += draft.size(node)
            draft.kept[node] = None


def find_error_bounds(draft: Draft) -> None:
    """Finds the nodes that cannot be exact, and those of the rest that must carry a bound."""
    draft.inexact = inexact_nodes(draft.nodes, [draft.built[feed] for feed in draft.inexact_feeds])
    compounding = compounding_nodes([node for node in draft.nodes if node not in draft.inexact], draft.axes.dimensions)
    long = long_nodes(draft.nodes, compounding, draft.axes.dimensions)
    draft.in_floats = long.intersection(compounding)
    shown = [draft.built[root] for root in draft.roots]
    if draft.unbounded is not None:
        unbounded = {draft.built[node] for node in draft.unbounded}
        long = long.difference(shown) | unbounded
    shown += [node for node in draft.kept if draft.size(node) <= _LARGEST_BOUNDED_WORKING]
    draft.bounded = bounded_nodes(draft.nodes, shown, draft.inexact, long)
    draft.near_zero = near_zero_nodes(draft.nodes, draft.bounded)
    draft.compounding = draft.bounded.intersection(compounding)


def merge_selections(draft: Draft) -> None:
    """Makes a lookup on several keys one gather."""
    if gathers := gathers_for(draft.nodes, draft.kept):
        for node in (*draft.nodes, *gathers.values()):
            node.args = [gathers.get(arg, arg) for arg in node.args]
        draft.built = {node: gathers.get(simple, simple) for node, simple in draft.built.items()}
        draft.kept = dict.fromkeys(gathers.get(node, node) for node in draft.kept)
        draft.nodes = cone(draft.kept)
        for found in (draft.inexact, draft.bounded, draft.near_zero):
            found.update([gather for node, gather in gathers.items() if node in found])


def split_sums(draft: Draft) -> None:
    """Makes a plain sum over records and more into a sum for each record, and then a sum of those."""
    dimensions, count = draft.axes.dimensions, len(draft.nodes)
    for node in draft.nodes[:count]:
        if node.op == "reduce" and node.detail.function == "sum" and node not in draft.bounded:
            records = tuple(name for name in node.detail.over if dimensions[name].kind == "records")
            if records and (others := tuple(name for name in node.detail.over if name not in records)):
                each = ReduceNode(
                    node.args, Reduction("sum", others), node.owner, node.origin, node.dims.union(records)
                )
                every = BlockNode([], constant(Fraction(1)))
                node.args, node.detail = [each, every], Reduction("sum", records)
                draft.nodes += [each, every]
    if len(draft.nodes) > count:
        draft.nodes = cone(draft.kept)


def merge_sums_of_products(draft: Draft) -> None:
    """Spares the array of a product that is only summed."""
    draft.nodes = with_sums_of_products(draft.nodes, draft.used_once() - draft.bounded, draft.axes.dimensions)


def schedule(draft: Draft) -> None:
    """Puts the nodes in order, in kernels, loops, batches and solves."""
    scheduler = Scheduler(draft.nodes, draft.kept, draft.bounded, draft.axes.dimensions)
    draft.items, draft.not_compiled = with_kernels(scheduler, draft.back_end, draft.axes.whole_lengths)


def count_cost(draft: Draft) -> None:
    """Refuses a schedule that would pass a limit."""
    draft.cost, draft.costs = check_cost(draft.items, draft.kept, draft.axes.lengths)
    spend(Cost(draft.cost.span, steps=len(draft.built) * STEPS_TO_PREPARE))


PASSES = [
    simplify,
    keep_workings,
    find_error_bounds,
    merge_selections,
    split_sums,
    merge_sums_of_products,
    schedule,
    count_cost,
]
