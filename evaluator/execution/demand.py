"""Which cells of which nodes a result really used. An array run works out every branch, so its plan cannot say."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.graph.ir.nodes import CumulateNode, Node, ShiftNode, works_along

_FEW_CELLS = 200


@dataclass(frozen=True, slots=True)
class Laid:
    """An array with named axes. It is the same all along any dimension that it lacks."""

    dims: tuple[str, ...]
    values: Array

    def laid_out(self, dims: Sequence[str]) -> Array:
        if not self.dims or self.dims == dims:
            return self.values
        order = [self.dims.index(name) for name in dims if name in self.dims]
        return self.values.transpose(order)[tuple(slice(None) if name in self.dims else None for name in dims)]

    def joined(self, other: Laid, operation: Callable[[Array, Array], Array]) -> Laid:
        dims = (*self.dims, *(name for name in other.dims if name not in self.dims))
        return Laid(dims, operation(self.laid_out(dims), other.laid_out(dims)))

    def only(self, names: Collection[str]) -> Laid:
        axes = tuple(axis for axis, name in enumerate(self.dims) if name not in names)
        return Laid(tuple(name for name in self.dims if name in names), self.values.any(axis=axes)) if axes else self


def condition_of(node: Node) -> Node | None:
    """The argument that decides which cells of the others are read."""
    if node.op == "choose":
        return node.args[0]
    return node.args[1] if node.op in ("select", "reduce") else None


class Demand:
    """Where the plan kept no value for a condition, as inside a solve, both of its branches count as used."""

    def __init__(
        self, plan: Plan, nodes: Sequence[Node], wanted: Iterable[tuple[Node, Array]], leaves: Collection[Node]
    ) -> None:
        """`nodes` are in order, each after its arguments. Each array of `wanted` is laid out as its node is."""
        self.plan = plan
        self._used: dict[Node, Laid] = {}
        # Each `choose` with the number of each branch that it took.
        self.taken: set[tuple[Node, int]] = set()
        places = {node: place for place, node in enumerate(nodes)}
        waiting: list[int] = []
        queued: set[Node] = set()

        def want(node: Node, cells: Laid) -> None:
            if self._add(node, cells.only(node.dims)) and node not in queued and node not in leaves:
                queued.add(node)
                heapq.heappush(waiting, -places[node])

        for node, cells in wanted:
            want(node, Laid(plan.program.dims_of(node) if cells.ndim else (), cells))
        while waiting:
            node = nodes[-heapq.heappop(waiting)]
            queued.remove(node)
            for arg, read in self._reads(node, self._used[node]):
                want(arg, read)

    def __contains__(self, node: Node) -> bool:
        return node in self._used

    def __iter__(self) -> Iterator[Node]:
        return iter(self._used)

    def cells(self, node: Node) -> Laid:
        return self._used[node]

    def _add(self, node: Node, cells: Laid) -> bool:
        if (before := self._used.get(node)) is None:
            if is_new := bool(cells.values.any()):
                self._used[node] = cells
            return is_new
        if is_new := bool(cells.joined(before, np.greater).values.any()):
            self._used[node] = before.joined(cells, np.logical_or)
        return is_new

    def values(self, node: Node) -> Laid | None:
        """With -1 where there is no number."""
        if (kept := self.plan.kept(node)) is None:
            return None
        block, dims = kept
        values = block.data if block.state is None else np.where(block.state, -1, block.data)
        return Laid(dims if values.ndim else (), values)

    def _reads(self, node: Node, cells: Laid) -> Iterator[tuple[Node, Laid]]:
        args = node.args
        match node.op:
            case "choose":
                yield args[0], cells
                selector = self.values(args[0])
                numbers = range(len(args) - 1) if selector is None else _distinct(selector.values)
                for number in (number for number in numbers if 0 <= number < len(args) - 1):
                    where = self._where(cells, selector and Laid(selector.dims, selector.values == number))
                    if where.values.any():
                        self.taken.add((node, number))
                        yield args[1 + number], where
            case "reduce":
                counted = self.values(args[1])
                yield args[0], self._where(cells, counted and Laid(counted.dims, counted.values > 0))
                yield from ((arg, cells) for arg in args[1:])
            case "rename":
                dimension, hidden = node.detail
                yield args[0], Laid(tuple(dimension if each == hidden else each for each in cells.dims), cells.values)
            case "select" if node.detail in args[0].dims and (position := self.values(args[1])):
                places = Laid((node.detail,), np.arange(self.plan.axes.lengths[node.detail]))
                yield args[0], self._where(cells, position.joined(places, np.equal))
                yield args[1], cells
            case "shift" | "cumulate" if node.detail.along in cells.dims:
                yield args[0], Laid(cells.dims, _moved(node, cells.values, cells.dims.index(node.detail.along)))
            case "fault":
                pass
            case _:
                spread = cells.only(set(cells.dims) - set(works_along(node)))
                yield from ((arg, spread) for arg in args)

    @staticmethod
    def _where(cells: Laid, condition: Laid | None) -> Laid:
        return cells if condition is None else cells.joined(condition, np.logical_and)


def _distinct(values: Array) -> Iterable[int]:
    """Most selectors are tiny, and `np.unique` is slow to start."""
    return map(int, sorted(set(values.ravel().tolist())) if values.size <= _FEW_CELLS else np.unique(values))


def _moved(node: ShiftNode | CumulateNode, cells: Array, axis: int) -> Array:
    if cells.shape[axis] == 1:
        return cells
    lines = np.moveaxis(cells, axis, 0)
    if node.op == "cumulate":
        step = 1 if node.detail.reverse else -1
        found = np.logical_or.accumulate(lines[::step])[::step]
    else:
        found = np.roll(lines, node.detail.offset, axis=0)
        found[0 if node.detail.offset > 0 else -1] = False
    return np.moveaxis(found, 0, axis)
