"""Turns a schedule into Python closures, and runs them. A block is dropped as soon as nothing else needs it."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from math import prod
from typing import TYPE_CHECKING

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, Nearest, aligner, unless_clean, worst
from ruletrace.evaluator.arrays.fixed_point import counted
from ruletrace.evaluator.arrays.functions import apply_kernel
from ruletrace.evaluator.arrays.kernels import (
    SUM_OF_PRODUCTS,
    Axes,
    Layout,
    drawn,
    fresh_operation,
    kernel_for,
    overwriting_kernel,
)
from ruletrace.evaluator.arrays.pieces import Pieces
from ruletrace.evaluator.arrays.recurrences import NotPlain, recurrence
from ruletrace.evaluator.arrays.totals import LoopTotal, RecordTotal, terms_of
from ruletrace.evaluator.execution.chains import chain
from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.execution.settling import PLACE, Memory, Settling, Slice, Step
from ruletrace.evaluator.execution.solve_inputs import Inputs
from ruletrace.evaluator.numerics.roots import find_roots
from ruletrace.evaluator.planning.regions import Item, Region, is_total
from ruletrace.graph.ir.nodes import Node, Shift
from ruletrace.graph.support import progress

if TYPE_CHECKING:
    from ruletrace.evaluator.compiled.compiler import Compiler

# Arrays of fewer cells stay in the processor's cache whether or not their memory is reused.
WORTH_REUSING = 20_000

WORTH_COMPILING_DRAWS = 50_000

# Progress is shown for a loop that works out more cells than this.
WORTH_WATCHING = 300_000_000

_UNREAD_EDGE = Block(np.float64(1))

# What adds the terms of a slice to a sum, and what puts the sum in memory.
Total = tuple[Callable[[int | slice, Memory], None], Step]


def _ready_to_slice(block: Block) -> Block:
    """A short list of decimals is put in whole numbers once, and not again in each round of a loop."""
    is_plain = type(block) is Nearest and block.data.size <= WORTH_REUSING
    return (counted(block) if is_plain else None) or block


@dataclass(frozen=True)
class Machine:
    """`fixed` names the dimensions that enclosing loops have fixed, whose axes are absent from every block."""

    axes: Axes
    bounded: Collection[Node]
    # Nodes that only one other reads, and that no caller keeps.
    used_once: Collection[Node]
    workers: int = 1
    profile: Profile | None = None
    settling: Settling | None = None
    # Only a plan that has kernels has one, since only that has paid for importing llvmlite.
    compiler: Compiler | None = None
    # How many paths or records an enclosing batch has.
    width: int | None = None
    outermost: bool = True
    fixed: frozenset[str] = frozenset()
    # The steps within groups that enclosing chains carry.
    chained: frozenset[Node] = frozenset()

    def layout(self, node: Node) -> Layout:
        return self.axes.layout(node.dims - self.fixed)

    def reader(self, node: Node, wanted: Layout) -> Callable[[Memory], Block]:
        align = aligner(self.layout(node), wanted)
        return (lambda memory: align(memory[node])) if align else (lambda memory: memory[node])

    def is_given(self, item: Item) -> bool:
        """Whether something outside puts the item's value in memory: a caller, a solve or a loop."""
        if isinstance(item, Region):
            return False
        if item.op == "follow":
            return item in self.chained
        return item.op in ("feed", "trial") or (item.op == "shift" and item.detail.along in self.fixed)

    def is_spare(self, node: Node) -> bool:
        """Whether the node's one reader may write over its array."""
        is_fresh = fresh_operation(node) or (node.op == "shift" and not self.is_given(node))
        return bool(is_fresh) and node in self.used_once and node not in self.bounded

    def compile(self, items: Sequence[Item], wanted: Iterable[Node]) -> Step:
        """What runs the items in order, leaving the `wanted` nodes in memory."""
        needed = set(wanted)
        spare = {item for item in items if not isinstance(item, Region) and self.is_spare(item)}
        steps: list[tuple[Step, list[Node]]] = []
        for item in reversed(items):
            if self.is_given(item):
                continue
            if isinstance(item, Region) and item.kind == "compiled":
                reads, step = item.reads, self.compiled(item)
            elif isinstance(item, Region):
                made = [node for node in item.members if node in needed]
                reads = item.reads
                if item.kind == "chain":
                    step = chain(self, item, made)
                else:
                    step = self.solve(item) if item.solve else self.preferring_plain(item, made, self.sweep(item, made))
            else:
                reads, step = item.args, self.step(item, spare)
                step = self.settling.after(item, self.layout(item), step) if self.settling else step
            steps.append((step, [node for node in set(reads) if node not in needed]))
            needed.update(reads)
        steps.reverse()

        def run(memory: Memory) -> None:
            for step, finished in steps:
                step(memory)
                for node in finished:
                    del memory[node]

        return run

    def step(self, node: Node, spare: set[Node]) -> Step:
        kernel, wanted = kernel_for(node, self.layout(node), self.axes, node in self.bounded)
        if node.op == "apply" and node in self.bounded and self.settling and node in self.settling.in_floats:
            # Whole numbers would serve for the first step, and so give other last bits than compiled code does.
            kernel = apply_kernel(node.detail, True)
        if node.op == "draw" and self.compiler and prod(map(len, node.detail.by)) >= WORTH_COMPILING_DRAWS:
            kernel = partial(drawn, node, wanted, self.axes, self.compiler.filler())
        if node not in self.bounded and prod(self.axes.lengths[name] for name in wanted) >= WORTH_REUSING:
            kernel = overwriting_kernel(node, wanted, spare, kernel)
        kernel = self.profile.timed(node, kernel) if self.profile else kernel
        if len(node.args) == 2 and not any(aligner(self.layout(arg), wanted) for arg in node.args):
            left, right = node.args

            def direct(memory: Memory) -> None:
                memory[node] = kernel(memory[left], memory[right])

            return direct
        readers = [self.reader(arg, wanted) for arg in node.args]

        def aligned(memory: Memory) -> None:
            memory[node] = kernel(*[read(memory) for read in readers])

        return aligned

    def compiled(self, region: Region) -> Step:
        from ruletrace.evaluator.execution.compiled_steps import CompiledStep

        assert self.compiler is not None
        arrays = partial(replace(self, workers=1, outermost=False).compile, region.items, region.made)
        return CompiledStep(self.compiler.kernel(region), arrays, self.width, self.profile, self.is_watched(region))

    def total(self, node: Node, region: Region) -> Callable[[], Total]:
        """What starts a sum to which each slice of a loop or a batch adds. This is the machine of that slice."""
        assert node.op == "reduce"
        function, length = node.detail.function, self.axes.lengths[region.along]
        layout = self.axes.layout(node.dims.union(node.detail.over) - self.fixed)
        combine = apply_kernel("*", False) if function == SUM_OF_PRODUCTS else terms_of
        first, second = (self.reader(arg, layout) for arg in node.args)

        def plain() -> Total:
            total = LoopTotal() if region.kind == "loop" else RecordTotal(len(layout), length)
            return (
                lambda where, local: total.put(where, combine(first(local), second(local))),
                lambda memory: memory.update({node: total.whole()}),
            )

        def exact() -> Total:
            assert self.compiler is not None
            lengths = {layout.index(name): self.axes.lengths[name] for name in node.detail.over}
            total = self.compiler.exact_total(len(layout), lengths, function == "mean")

            def finish(memory: Memory) -> None:
                memory[node] = total.whole()

            settled = self.settling.after(node, self.layout(node), finish) if self.settling else finish
            return lambda where, local: total.put(where, first(local), second(local)), settled

        return exact if node in self.bounded else plain

    def preferring_plain(self, region: Region, made: list[Node], general: Step) -> Step:
        """A quicker way through a loop, if it is one short recurrence, for as long as all its cells are clean."""
        is_flat = not any(isinstance(item, Region) for item in region.items)
        if region.kind != "loop" or len(made) != 1 or not is_flat or self.is_watched(region):
            return general
        node, step, length = made[0], Shift(region.along, region.offset), self.axes.lengths[region.along]
        plain = recurrence(region.members, region.reads, node, step, self.layout(node), length, self.bounded)
        if plain is None:
            return general
        kernel = self.profile.timed(node, plain) if self.profile else plain
        readers = [self.reader(read, self.layout(node)) for read in region.reads]

        def run(memory: Memory) -> None:
            try:
                memory[node] = kernel(*[read(memory) for read in readers])
            except NotPlain:
                general(memory)

        return run

    def is_watched(self, region: Region) -> bool:
        cells = (prod(self.axes.lengths[name] for name in node.dims) for node in region.members)
        return self.outermost and sum(cells) > WORTH_WATCHING

    def sweep(self, region: Region, made: list[Node]) -> Step:
        """A loop or a batch: runs the body on each slice of a dimension, and pieces together what it makes."""
        along, is_loop = region.along, region.kind == "loop"
        inner = replace(self, fixed=self.fixed | {along}) if is_loop else replace(self, workers=1, width=region.size)
        inner = replace(inner, outermost=False)
        is_watched = self.is_watched(region)
        lags = [node for node in region.members if is_loop and node.op == "shift" and node.detail.along == along]
        totals = [node for node in made if node in region.items and is_total(node, along)]
        made = [node for node in made if node not in totals]
        starters = [inner.total(node, region) for node in totals]
        wanted = [*made, *(lag.args[0] for lag in lags), *(arg for node in totals for arg in node.args)]
        body = inner.compile([item for item in region.items if not is_total(item, along)], wanted)
        carries = [(lag, inner.reader(lag.args[0], inner.layout(lag))) for lag in lags]
        whole = [node for node in region.reads if along not in node.dims]
        sliced = [(node, self.layout(node).index(along)) for node in region.reads if along in node.dims]
        places = [(node, self.layout(node).index(along)) for node in made]
        length = self.axes.lengths[along]

        def run(memory: Memory) -> None:
            shared = {node: memory[node] for node in whole}
            shared.update(dict.fromkeys(lags, _UNREAD_EDGE))
            pieces = {node: Pieces(len(self.layout(node)), axis, length) for node, axis in places}
            sums = [start() for start in starters]
            sources = [
                (node, _ready_to_slice(memory[node]) if is_loop else memory[node], axis) for node, axis in sliced
            ]

            def once(where: int | slice) -> None:
                local = {**shared, PLACE: Slice(memory, along, where)}
                for node, block, axis in sources:
                    local[node] = block.along(axis, where)
                body(local)
                for node, gathered in pieces.items():
                    gathered.put(where, local[node])
                for add, _ in sums:
                    add(where, local)
                for lag, read in carries:
                    shared[lag] = read(local)

            starts = range(0, length, region.size)[:: -region.offset]
            rounds = map(once, starts) if is_loop else self.each(once, [slice(at, at + region.size) for at in starts])
            for done, _ in enumerate(rounds, start=1):
                if is_watched:
                    progress.report(f"Working through each {along}", done / len(starts))
            memory.update({node: gathered.whole() for node, gathered in pieces.items()})
            for _, finish in sums:
                finish(memory)

        return run

    def each(self, run: Callable[[slice], None], batches: list[slice]) -> Iterator[None]:
        def guarded(batch: slice) -> None:
            with np.errstate(all="raise", under="ignore"):
                run(batch)

        if self.workers == 1:
            yield from map(run, batches)
            return
        from concurrent.futures import ThreadPoolExecutor

        with ThreadPoolExecutor(self.workers) as pool:
            yield from pool.map(guarded, batches)

    def solve(self, region: Region) -> Step:
        node = region.solve
        assert node is not None
        layout = self.layout(node)
        # All in an equation follows from a trial value, which is no fraction, so a doubtful cell keeps its guess.
        body = replace(self, outermost=False, settling=None).compile(region.items, node.args[:2])
        sides, bounds = ([self.reader(arg, layout) for arg in args] for args in (node.args[:2], node.args[2:]))
        places = [
            [(read, self.layout(read).index(name)) for read in region.reads if name in read.dims] for name in layout
        ]

        def run(memory: Memory) -> None:
            shape = tuple(max((memory[read].length(axis) for read, axis in found), default=1) for found in places)
            low, high = (read(memory) for read in bounds)

            def flat(part: Array, shape: tuple[int, ...] = shape) -> Array:
                return np.broadcast_to(np.uint8(0) if part is None else part, shape).flatten()

            inputs = Inputs({read: memory[read] for read in region.reads}, shape, places[-1] if places else [])

            def evaluate(cells: Array, values: Array) -> tuple[Array, Array, Array]:
                local, trial, positions = inputs.prepare(cells, values)
                local[node.detail] = Block(values[0] if (values == values[0]).all() else trial)
                with np.errstate(all="raise", under="ignore"):
                    body(local)
                left, right = (read(local) for read in sides)
                parts = (left.data, right.data, worst(left.state, right.state))
                found = [flat(part, trial.shape)[positions] for part in parts]
                return found[0], found[1], found[2]

            roots, state = find_roots(evaluate, flat(low.data), flat(high.data), flat(worst(low.state, high.state)))
            memory[node] = Block(roots.reshape(shape), unless_clean(state.reshape(shape)))

        return run
