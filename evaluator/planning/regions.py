"""The shape of a schedule, and the memory that it needs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import prod

from ruletrace.graph.ir.nodes import GroupNode, Node, SolveNode, works_along


@dataclass(eq=False)
class Region:
    """A `loop` along a dimension, a `batch` of `size` positions of one at a time, or the equation of a `solve`.

    A `chain` is a loop whose steps stay within groups, so that each round takes one cell from every group.
    A `compiled` region is one kernel, and its items are how arrays work out any lanes that it leaves in doubt.
    """

    kind: str
    items: list[Item]
    along: str = ""
    offset: int = -1
    size: int = 1
    solve: SolveNode | None = None
    # Of a kernel: what it gives, and the cells that it works out in each lane.
    made: Sequence[Node] = ()
    work: int = 0

    @cached_property
    def members(self) -> list[Node]:
        inner = [node for item in self.items for node in (item.members if isinstance(item, Region) else [item])]
        return [*inner, self.solve] if self.solve else inner

    @cached_property
    def reads(self) -> list[Node]:
        inside = set(self.members)
        return list(dict.fromkeys(arg for node in self.members for arg in node.args if arg not in inside))


Item = Node | Region


def kernels_in(items: Sequence[Item]) -> Iterator[Region]:
    for item in items:
        if isinstance(item, Region):
            yield from [item] if item.kind == "compiled" else kernels_in(item.items)


def is_total(item: Item, along: str) -> bool:
    """Whether an item of a loop or a batch is a sum along it, to which each slice adds."""
    return not isinstance(item, Region) and item.op == "reduce" and along in item.detail.over


def cells_worked_on(node: Node, lengths: Mapping[str, int]) -> int:
    if node.op == "group":
        return max(prod(lengths[name] for name in dims) for dims in (node.dims, _members_of(node)))
    across = works_along(node) if node.op in ("reduce", "matrix") else ()
    return prod(lengths[name] for name in node.dims.union(across))


def _members_of(node: GroupNode) -> frozenset[str]:
    return node.dims - {node.detail.into} | set(node.detail.over)


def at_the_peak(items: Sequence[Item], lengths: Mapping[str, int], wanted: set[Node]) -> dict[Node, int]:
    """The cells of each array that is alive when most are."""

    def cells(node: Node) -> int:
        return prod(lengths[name] for name in node.dims)

    alive = {node: cells(node) for node in wanted}
    held, most, peak = sum(alive.values()), -1, {}
    for item in reversed(items):
        made = {node for node in (item.members if isinstance(item, Region) else [item]) if node in alive}
        for node in item.reads if isinstance(item, Region) else item.args:
            if node not in alive:
                alive[node] = cells(node)
                held += alive[node]
        within: dict[Node, int] = {}
        if isinstance(item, Region):
            inner = at_the_peak(item.items, {**lengths, item.along: item.size}, made)
            within = {node: count for node, count in inner.items() if node not in alive}
        elif item.op == "reduce" and not any(set(item.detail.over) <= arg.dims for arg in item.args):
            within = {item: cells_worked_on(item, lengths)}
        # Copying what is alive is dear, so it is done only when the peak has clearly grown.
        if (now := held + sum(within.values())) > most * 1.01:
            most, peak = now, alive | within
        held -= sum(alive.pop(node) for node in made)
    return peak
