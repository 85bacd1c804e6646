"""Turns a schedule into Python closures, and runs them. A block is dropped as soon as nothing else needs it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace
from threading import Lock

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, aligner, unless_clean, worst
from ruletrace.evaluator.arrays.kernels import Axes, Layout, kernel_for
from ruletrace.evaluator.arrays.selections import carried
from ruletrace.evaluator.roots import find_roots
from ruletrace.evaluator.schedule import Item, Region
from ruletrace.graph.nodes import Node

Memory = dict[Node, Block]
Step = Callable[[Memory], None]

_UNREAD_EDGE = Block(np.float64(1))


@dataclass(frozen=True)
class Machine:
    """`fixed` names the dimensions that enclosing loops have fixed, whose axes are absent from every block."""

    axes: Axes
    bounded: Collection[Node]
    workers: int = 1
    fixed: frozenset[str] = frozenset()

    def layout(self, node: Node) -> Layout:
        return self.axes.layout(node.dims - self.fixed)

    def axis(self, node: Node, name: str) -> int | None:
        return self.layout(node).index(name) if name in node.dims else None

    def reader(self, node: Node, wanted: Layout) -> Callable[[Memory], Block]:
        align = aligner(self.layout(node), wanted)
        return (lambda memory: align(memory[node])) if align else (lambda memory: memory[node])

    def is_given(self, item: Item) -> bool:
        """Whether something outside puts the item's value in memory: a caller, a solve or a loop."""
        if isinstance(item, Region):
            return False
        return item.op in ("feed", "trial") or (item.op == "shift" and item.detail.along in self.fixed)

    def compile(self, items: Sequence[Item], wanted: Iterable[Node]) -> Step:
        """What runs the items in order, leaving the `wanted` nodes in memory."""
        needed = set(wanted)
        steps: list[tuple[Step, list[Node]]] = []
        for item in reversed(items):
            if self.is_given(item):
                continue
            if isinstance(item, Region):
                made = [node for node in item.members if node in needed]
                reads = item.reads
                step = self.solve(item) if item.solve else self.sweep(item, made)
            else:
                reads, step = item.args, self.step(item)
            steps.append((step, [node for node in set(reads) if node not in needed]))
            needed.update(reads)
        steps.reverse()

        def run(memory: Memory) -> None:
            for step, finished in steps:
                step(memory)
                for node in finished:
                    del memory[node]

        return run

    def step(self, node: Node) -> Step:
        kernel, wanted = kernel_for(node, self.layout(node), self.axes, node in self.bounded)
        if len(node.args) == 2 and not any(aligner(self.layout(arg), wanted) for arg in node.args):
            left, right = node.args

            def direct(memory: Memory) -> None:
                memory[node] = kernel(memory[left], memory[right])

            return direct
        readers = [self.reader(arg, wanted) for arg in node.args]

        def aligned(memory: Memory) -> None:
            memory[node] = kernel(*[read(memory) for read in readers])

        return aligned

    def sweep(self, region: Region, made: list[Node]) -> Step:
        """A loop or a batch: runs the body on each slice of a dimension, and pieces together what it makes."""
        along, is_loop = region.along, region.kind == "loop"
        inner = replace(self, fixed=self.fixed | {along}) if is_loop else replace(self, workers=1)
        lags = [node for node in region.members if is_loop and node.op == "shift" and node.detail.along == along]
        body = inner.compile(region.items, [*made, *(lag.args[0] for lag in lags)])
        carries = [(lag, inner.reader(lag.args[0], inner.layout(lag))) for lag in lags]
        whole = [node for node in region.reads if along not in node.dims]
        sliced = [(node, self.layout(node).index(along)) for node in region.reads if along in node.dims]
        places = [(node, self.layout(node).index(along)) for node in made]
        length = self.axes.lengths[along]

        def run(memory: Memory) -> None:
            shared = {node: memory[node] for node in whole}
            shared.update(dict.fromkeys(lags, _UNREAD_EDGE))
            pieces = {node: _Pieces(len(self.layout(node)), axis, length) for node, axis in places}

            def once(where: int | slice) -> None:
                local = shared.copy()
                for node, axis in sliced:
                    local[node] = memory[node].along(axis, where)
                body(local)
                for node, gathered in pieces.items():
                    gathered.put(where, local[node])
                for lag, read in carries:
                    shared[lag] = carried(read(local))

            if is_loop:
                for position in range(length)[:: -region.offset]:
                    once(position)
            else:
                self.each(once, [slice(start, start + region.size) for start in range(0, length, region.size)])
            memory.update({node: Block(*gathered.parts) for node, gathered in pieces.items()})

        return run

    def each(self, run: Callable[[slice], None], batches: list[slice]) -> None:
        def guarded(batch: slice) -> None:
            with np.errstate(all="raise", under="ignore"):
                run(batch)

        if self.workers == 1:
            for batch in batches:
                run(batch)
            return
        with ThreadPoolExecutor(self.workers) as pool:
            list(pool.map(guarded, batches))

    def solve(self, region: Region) -> Step:
        node = region.solve
        assert node is not None
        layout = self.layout(node)
        body = self.compile(region.items, node.args[:2])
        sides, bounds = ([self.reader(arg, layout) for arg in args] for args in (node.args[:2], node.args[2:]))
        places = [
            [(read, self.layout(read).index(name)) for read in region.reads if name in read.dims] for name in layout
        ]

        def run(memory: Memory) -> None:
            shape = tuple(max((memory[read].length(axis) for read, axis in found), default=1) for found in places)
            low, high = (read(memory) for read in bounds)

            def flat(part: Array, shape: tuple[int, ...] = shape) -> Array:
                return np.broadcast_to(np.uint8(0) if part is None else part, shape).flatten()

            equation = _Equation({read: memory[read] for read in region.reads}, shape, places[-1] if places else [])

            def evaluate(cells: Array, values: Array) -> tuple[Array, Array, Array]:
                local, trial, positions = equation.prepare(cells, values)
                local[node.detail] = Block(values[0] if (values == values[0]).all() else trial)
                body(local)
                left, right = (read(local) for read in sides)
                parts = (left.data, right.data, worst(left.state, right.state))
                found = [flat(part, trial.shape)[positions] for part in parts]
                return found[0], found[1], found[2]

            roots, state = find_roots(evaluate, flat(low.data), flat(high.data), flat(worst(low.state, high.state)))
            memory[node] = Block(roots.reshape(shape), unless_clean(state.reshape(shape)))

        return run


class _Equation:
    """A solve's inputs, narrowed along the last axis to the columns that still hold unsolved cells."""

    def __init__(self, inputs: Memory, shape: tuple[int, ...], last_axes: list[tuple[Node, int]]) -> None:
        self.inputs = self.narrowed = inputs
        self.shape, self.last_axes = shape, last_axes
        self.width = shape[-1] if shape else 1
        self.columns = np.arange(self.width)

    def prepare(self, cells: Array, values: Array) -> tuple[Memory, Array, Array]:
        """Memory for one evaluation, the trial values laid out in it, and where each cell lies among them."""
        rows, columns = np.divmod(cells, self.width)
        wanted = np.zeros(self.width, bool)
        wanted[columns] = True
        count = np.count_nonzero(wanted)
        if count * 2 <= len(self.columns) or np.count_nonzero(wanted[self.columns]) < count:
            self.columns = np.flatnonzero(wanted)
            self.narrowed = self.inputs | {
                node: self.inputs[node].along(axis, self.columns) for node, axis in self.last_axes
            }
        positions = rows * len(self.columns) + np.searchsorted(self.columns, columns)
        trial = np.full((*self.shape[:-1], len(self.columns)) if self.shape else (), values[0])
        trial.reshape(-1)[positions] = values
        return self.narrowed.copy(), trial, positions


class _Pieces:
    """Gathers a node's slices into whole arrays, which widen if a later slice varies where earlier ones did not."""

    def __init__(self, rank: int, axis: int, length: int) -> None:
        self.parts: list[Array] = [None, None, None]
        self.rank, self.axis, self.length = rank, axis, length
        self.lock = Lock()

    def put(self, where: int | slice, block: Block) -> None:
        axis = self.axis
        with self.lock:
            for number, piece in enumerate((block.data, block.state, block.error)):
                if piece is None:
                    continue
                others = piece.shape if isinstance(where, int) else piece.shape[:axis] + piece.shape[axis + 1 :]
                others = others or (1,) * (self.rank - 1)
                shape, part = (*others[:axis], self.length, *others[axis:]), self.parts[number]
                if part is None:
                    part = np.zeros(shape, np.uint8 if number == 1 else float)
                elif part.shape != shape and (wider := np.broadcast_shapes(part.shape, shape)) != part.shape:
                    part = np.broadcast_to(part, wider).copy()
                part[(*(slice(None),) * axis, where)] = piece
                self.parts[number] = part
