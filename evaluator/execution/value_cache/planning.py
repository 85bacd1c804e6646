"""Which values a run takes from the cache, and which it leaves there."""

from __future__ import annotations

from collections.abc import Collection, Container, Mapping, Sequence
from dataclasses import dataclass, field, replace
from math import prod

from ruletrace.evaluator.arrays.blocks import Block
from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.evaluator.arrays.pieces import is_faithful
from ruletrace.evaluator.execution.value_cache.choosing import worth_keeping
from ruletrace.evaluator.execution.value_cache.keys import Keys
from ruletrace.evaluator.execution.value_cache.serialising import packed, unpacked
from ruletrace.evaluator.planning.regions import Item, Region, kernels_in
from ruletrace.graph.cache.store import Shelf, shelf_for
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Chain, Node
from ruletrace.graph.program import Program
from ruletrace.graph.support.walks import walk

# A run that costs fewer cells of simple arithmetic takes under a fifth of a second, and leaves the cache alone.
CHEAPEST_RUN = 500_000_000


@dataclass(frozen=True)
class Reuse:
    """`found` holds what was read back, `needed` what must still be worked out, and `to_keep` each new value's key."""

    shelf: Shelf | None = None
    found: Mapping[Node, Block] = field(default_factory=dict)
    needed: Container[Node] = ()
    to_keep: Mapping[Node, str] = field(default_factory=dict)
    share_left: float = 1.0

    def remaining(self, items: list[Item]) -> list[Item]:
        """The schedule less whatever is not needed. The rest keeps its loops and batches, and so its last bits."""
        if not self.found:
            return items
        left: list[Item] = []
        for item in items:
            if not isinstance(item, Region):
                left += [item] if item in self.needed else []
            elif item.solve:
                left += [item] if item.solve in self.needed else []
            elif item.kind == "compiled":
                if any(node in self.needed for node in item.members):
                    left.append(item)
            elif inner := self.remaining(item.items):
                rest = replace(item, items=inner)
                # A chain takes its order from its steps, and needs none if those are gone.
                steps = (node.detail for node in rest.members if node.op == "follow")
                left += inner if item.kind == "chain" and Chain(item.along, item.offset) not in steps else [rest]
        return left

    def keep(self, memory: Mapping[Node, Block]) -> None:
        if self.shelf and self.to_keep:
            blocks = ((key, memory[node]) for node, key in self.to_keep.items())
            self.shelf.put((key, packed(block)) for key, block in blocks if is_faithful(block))


def plan_reuse(
    program: Program,
    nodes: Sequence[Node],
    wanted: Collection[Node],
    costs: Mapping[Node, int],
    bounded: Container[Node],
    axes: Axes,
    items: Sequence[Item],
) -> Reuse:
    if sum(costs.values()) < CHEAPEST_RUN or not (shelf := shelf_for("values", program.pack.folders.values())):
        return Reuse()
    # A kernel is run whole or not at all, so that its code does not depend on what the cache holds.
    kernel_of = {node: region for region in kernels_in(items) for node in region.members}
    keys, stored = Keys(nodes, bounded, kernel_of, axes), shelf.keys()
    found: dict[Node, Block] = {}

    def is_read_back(node: Node) -> bool:
        if (key := keys.of.get(node, "")) in stored and (entry := shelf.get(key)):
            found[node] = unpacked(entry)
        return node in found

    needed = set(walk(wanted, lambda node: kernel_of[node].reads if node in kernel_of else node.args, is_read_back))
    kernels = {kernel_of[node] for node in needed - found.keys() if node in kernel_of}
    needed = needed.union(*(region.members for region in kernels)) - found.keys()

    # A step's value belongs to its loop, and an equation's to its solve.
    able = {
        node for node in needed - open_trials(nodes).keys() if node in keys.of and node.op not in ("shift", "follow")
    }
    able -= {node for node, region in kernel_of.items() if node not in region.made}
    sizes: dict[Node, int] = {node: prod(axes.lengths[name] for name in node.dims) for node in able}
    units = [members for unit in keys.units if (members := [node for node in unit if node in needed])]
    # To lack any one of a kernel's values is to run all of it.
    dearer = {node: sum(costs.get(each, 0) for each in region.members) for region in kernels for node in region.made}
    chosen = worth_keeping(units, wanted, {**costs, **dearer}, sizes)
    share_left = sum(costs.get(node, 0) for node in needed) / (sum(costs.values()) or 1)
    return Reuse(shelf, found, needed, {node: keys.of[node] for node in chosen}, share_left)
