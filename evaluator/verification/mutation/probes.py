"""A passing test held open, with the value of every node, so that it can be inspected and quickly run again."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import cached_property
from math import prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block
from ruletrace.evaluator.execution.demand import Demand
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning.simplify import Simplifier
from ruletrace.evaluator.results.result import results_of
from ruletrace.evaluator.verification.examples import cells_checked, expected_names, is_met, stage_example
from ruletrace.evaluator.verification.search.batches import Batch, Cases, Trials
from ruletrace.evaluator.verification.search.overlay import CASE, Effort
from ruletrace.evaluator.verification.suite import Test
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import above, cone, users_among
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.contents import Example, Pack

# An object, one of its attributes, and a new value for it.
Patch = tuple[object, str, object]

_MOST_KEPT = 20_000_000


@contextmanager
def patched(patches: Iterable[Patch]) -> Iterator[None]:
    before = []
    try:
        for holder, attribute, value in patches:
            before.append((holder, attribute, getattr(holder, attribute)))
            setattr(holder, attribute, value)
        yield
    finally:
        for holder, attribute, value in reversed(before):
            setattr(holder, attribute, value)


class Probe:
    def __init__(self, pack: Pack, test: Test, effort: Effort, cases: Cases | None) -> None:
        """For an invariant, `cases` are those that its search tried. One batch of them is kept."""
        self.pack, self.test, self.effort = pack, test, effort
        self._fed: dict[Node, Block] = {}
        self.cases = np.zeros((1, 0), np.int64) if cases is None else cases
        if isinstance(test, Example):
            self.program = stage_example(pack, test, effort)
            self.roots = self.program.nodes(expected_names(test))
            return
        self.trials = trials = Trials(pack, test, effort)
        if self.cases.shape[1] != len(trials.simplest):
            # It varies an input that the run which passed it never read.
            self.cases = trials.simplest[None]
        if len(self.cases) > trials.width:
            self.cases = np.random.default_rng(effort.seed).permutation(self.cases)[: trials.width]
        self.program, self.roots, self._fed = trials.program, trials.roots, trials.blocks(self.cases)

    def passes(self, feeds: dict[Node, Block] | None = None) -> bool:
        feeds = {**self._fed, **(feeds or {})}
        try:
            plan = Plan(self.program, self.roots, feeds=feeds).run(feeds)
        except RuleError:
            return False
        if isinstance(self.test, Example):
            return is_met(self.test, results_of(plan, expected_names(self.test)))
        batch = Batch(self.trials, plan, self.cases)
        return bool(batch.met.any() and not batch.broken.any())

    def passes_afresh(self, pack: Pack) -> bool:
        """Staged and expanded again, for an alteration that changes the shape of the graph."""
        try:
            return Probe(pack, self.test, self.effort, self.cases).passes()
        except RuleError:
            return False

    def passes_with(self, changes: dict[Node, object]) -> bool:
        """With some nodes given a new `detail`. Only what lies above them is worked out again."""
        altered = above(changes, self._users)
        reached = set(altered)
        patches: list[Patch] = [(node, "detail", detail) for node, detail in changes.items()]
        feeds = {}
        for node in (node for node in altered if node in self._live):
            args = list(node.args)
            for place, arg in enumerate(args):
                if arg in reached or (simple := self._live.get(arg)) is None:
                    continue
                if simple.op == "block" and not arg.dims:
                    args[place] = simple
                elif simple.op != "block" and arg not in feeds and self.plan.kept(arg):
                    feeds[arg] = self.plan.block(arg)
            patches.append((node, "args", args))
        with patched(patches):
            return self.passes(feeds)

    @cached_property
    def nodes(self) -> list[Node]:
        return cone(self.roots)

    @cached_property
    def _users(self) -> dict[Node, list[Node]]:
        return users_among(self.nodes)

    @cached_property
    def _live(self) -> dict[Node, Node]:
        simplifier = Simplifier(self._fed)
        simplifier.simplify(self.roots)
        return simplifier.built

    @cached_property
    def plan(self) -> Plan:
        """Run, and holding as many of the nodes as memory allows, the smallest first."""
        distinct = {simple: node for node, simple in self._live.items() if simple.op != "block"}
        unavailable = open_trials(cone(distinct))
        lengths = {name: len(each) for name, each in self.program.all_dimensions.items()} | {CASE: len(self.cases)}
        sizes = {simple: prod(lengths[name] for name in simple.dims) for simple in distinct}
        kept, total = [], 0
        for simple in sorted(distinct, key=sizes.__getitem__):
            if simple not in unavailable and (total := total + sizes[simple]) <= _MOST_KEPT:
                kept.append(distinct[simple])
        return Plan(self.program, [*self.roots, *kept], feeds=self._fed).run(self._fed)

    @cached_property
    def demand(self) -> Demand:
        wanted: list[tuple[Node, Array]] = [(self.roots[0], np.True_)]
        if isinstance(example := self.test, Example):
            wanted = []
            for node, result in zip(self.roots, results_of(self.plan, expected_names(example)).values(), strict=True):
                wanted.append((node, cells := np.zeros(result.numbers.shape, bool)))
                cells[cells_checked(example, result)] = True
        return Demand(self.plan, self.nodes, wanted, self._fed)
