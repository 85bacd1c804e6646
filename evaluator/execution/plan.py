"""A plan: everything needed to work out some nodes as arrays, ready to be run once or many times."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cache
from math import prod
from typing import TYPE_CHECKING

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, Constant, Nearest, aligner
from ruletrace.evaluator.arrays.kernels import Axes
from ruletrace.evaluator.arrays.settling.settler import Settler, unclear
from ruletrace.evaluator.execution.machine import Machine
from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.execution.settling import Memory, Settling
from ruletrace.evaluator.execution.value_cache.planning import Reuse, plan_reuse
from ruletrace.evaluator.planning.budget import spend
from ruletrace.evaluator.planning.lanes import LaneBackEnd
from ruletrace.evaluator.planning.passes import PASSES, Draft
from ruletrace.evaluator.planning.regions import Item, Region, kernels_in
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.graph.cache.store import shelf_for
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.support.gc_pause import without_collection

if TYPE_CHECKING:
    from ruletrace.evaluator.compiled.compiler import Compiler


@cache
def _keep_freed_memory() -> None:
    """Once glibc has seen a large block freed, it stops handing smaller ones back to the system after each use."""
    np.empty(30 * 2**20, np.uint8)


def _compiled_back_end() -> LaneBackEnd:
    from ruletrace.evaluator.compiled.support import Support

    return Support()


def _compiler(program: Program, draft: Draft) -> Compiler:
    from ruletrace.evaluator.compiled.compiler import Compiler

    shelf = shelf_for("code", program.pack.folders.values())
    return Compiler(draft.axes, draft.bounded, draft.inexact, shelf if shelf and shelf.is_private else None)


class Plan:
    def __init__(
        self,
        program: Program,
        roots: Sequence[Node],
        workings: Callable[[Node], bool] | None = None,
        feeds: Collection[Node] = (),
        paths: range | None = None,
        inexact_feeds: Collection[Node] = (),
        profile: Profile | None = None,
        unbounded: Collection[Node] | None = None,
        simplifier: Simplifier | None = None,
    ) -> None:
        """Each rule, sum and solve beneath the roots that `workings` accepts is kept too, as far as memory allows.

        `feeds` are nodes whose values `run` is given, so that one plan serves many trials. Those that
        follow from draws are also named in `inexact_feeds`.
        `paths` narrows the run to those positions. Any node that reaches across paths must then be fed.
        A plan that is one stage of a larger run names in `unbounded` the roots that carry no error bound there.
        A `simplifier` that has already met the roots spares that pass. It can serve only one plan.
        """
        self.program = program
        self.axes = Axes(program.all_dimensions, paths)
        draft = Draft(self.axes, roots, workings, feeds, inexact_feeds, unbounded, _compiled_back_end, simplifier)
        with without_collection():
            for each_pass in PASSES:
                each_pass(draft)
            self.items, self.cost = draft.items, draft.cost
            self._built, self._kept, self._inexact = draft.built, draft.kept, draft.inexact
            self.feeds_read = [node.detail for node in draft.nodes if node.op == "feed"]
            self._bounded = draft.bounded
            # The feeds of a stage are the rules' own values, which the settler can work out for itself.
            self._is_stage = paths is not None or unbounded is not None
            lengths = {name: len(dimension) for name, dimension in program.all_dimensions.items()}
            starts = {name: paths.start for name, each in program.dimensions.items() if paths and each.kind == "paths"}
            self._settler = Settler(draft.built, draft.inexact, lengths, starts)
            self._unclear: dict[Node, Array] = {}
            self._reuse = Reuse()
            if program.options.reuse and not feeds:
                self._reuse = plan_reuse(
                    program, draft.nodes, draft.kept, draft.costs, draft.bounded, self.axes, self.items
                )
                self.items = self._reuse.remaining(self.items)
            self.uses_cache = self._reuse.shelf is not None
            self.is_mostly_known = self._reuse.share_left < 0.5
            used_once = draft.used_once().difference(self._reuse.to_keep)
            settling = Settling(self._settler, draft.near_zero, draft.compounding, draft.in_floats)
            machine = Machine(
                self.axes,
                draft.bounded,
                used_once,
                program.options.workers,
                profile,
                settling,
                _compiler(program, draft) if any(kernels_in(draft.items)) else None,
            )
            if profile:
                profile.left_to_arrays(draft.not_compiled)
            self._run = machine.compile(self.items, [*self._kept, *self._reuse.to_keep])
        self._memory: Memory = {}

    def size(self, node: Node) -> int:
        return prod(self.axes.lengths[name] for name in node.dims)

    def run(self, feeds: Mapping[Node, Block] | None = None) -> Plan:
        """Each fed block is in base units, with its axes in the order of `program.dims_of`."""
        if self._memory and not feeds:
            return self
        spend(self.cost)
        _keep_freed_memory()
        memory: Memory = dict(self._reuse.found)
        given = {node: (block, self.program.dims_of(node)) for node, block in (feeds or {}).items()}
        self._settler.begin({} if self._is_stage else given)
        self._unclear = {}
        for node, block in (feeds or {}).items():
            align = aligner(self.program.dims_of(node), self.axes.layout(node.dims))
            memory[self._built[node]] = align(block).reshaped(np.ascontiguousarray) if align else block
        with without_collection(), np.errstate(all="raise", under="ignore"):
            self._run(memory)
        self._reuse.keep(memory)
        self._memory, self._reuse = {node: memory[node] for node in self._kept}, Reuse()
        return self

    def forget(self) -> None:
        """Drops the last run's values, so that the next works everything out again."""
        self._memory, self._unclear = {}, {}
        self._settler.begin({})

    def kept(self, node: Node) -> tuple[Block, tuple[str, ...]] | None:
        """A node's block from the last run with the names of its axes, if it was kept."""
        simple = self._built.get(node)
        if simple is not None and simple.op == "block":
            return simple.detail, ()
        if simple is None or simple not in self._kept:
            return None
        return self._memory[simple], self.axes.layout(simple.dims)

    def block(self, node: Node) -> Block:
        """A kept node's block, with its axes in the order of `program.dims_of`."""
        found = self.kept(node)
        assert found is not None
        align = aligner(found[1], self.program.dims_of(node))
        return align(found[0]) if align else found[0]

    def shown(self, node: Node, unit: Fraction = Fraction(1)) -> Array:
        """A kept node's numbers in a unit, laid out as `block` is, with each short decimal as its nearest float."""
        block = self._as_planned(node, self.block(node))
        return self._settler.shown(self._built[node], self.program.dims_of(node), block, unit, {})

    def _as_planned(self, node: Node, block: Block) -> Block:
        """Without any bound that a choice happened to pass on, as it does only if every row takes one branch."""
        is_kept = self.is_bounded(node) or isinstance(block, Nearest | Constant)
        return block if is_kept else Block(block.data, block.state)

    def shown_cell(self, node: Node, at: Mapping[str, int]) -> float:
        """One of those numbers, in base units."""
        found, simple = self.kept(node), self._built[node]
        assert found is not None
        block, layout = self._as_planned(node, found[0]), found[1]

        def picked(part: Array) -> Array:
            return part[tuple(at[name] if length > 1 else 0 for name, length in zip(layout, part.shape, strict=False))]

        if simple not in self._unclear:
            self._unclear[simple] = unclear(block)
        if not picked(self._unclear[simple]):
            return float(picked(block.data)) + 0.0
        return float(self._settler.shown(simple, (), block.reshaped(picked), Fraction(1), at))

    def is_bounded(self, node: Node) -> bool:
        return self._built.get(node) in self._bounded

    def is_inexact(self, node: Node) -> bool:
        return self._built.get(node) in self._inexact

    def __str__(self) -> str:
        return "\n".join(self._lines(self.items, ""))

    def _lines(self, items: Sequence[Item], indent: str) -> Iterator[str]:
        for item in items:
            if isinstance(item, Region):
                owner = item.solve.owner.rule.name if item.solve and item.solve.owner else ""
                size = f" by {item.size}" if item.kind == "batch" else ""
                yield f"{indent}{item.kind} {owner or item.along}{size}:"
                yield from self._lines(item.items, indent + "  ")
            elif item.owner:
                what = item.detail if item.op == "apply" else item.op
                yield f"{indent}{item.owner.rule.name}: {what} [{', '.join(self.axes.layout(item.dims))}]"


def plan_of(program: Program, roots: Sequence[Node]) -> Plan:
    """One that the program has kept, if it keeps any. A plan that has been cut to fit the cache cannot be run again."""
    plan: Plan = (program.plans or {}).get(tuple(roots)) or Plan(program, roots)
    if program.plans is not None and not plan.uses_cache:
        program.plans[tuple(roots)] = plan
    return plan
