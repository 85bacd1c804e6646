"""A few paths of a run, worked out again with their workings. Whatever is dear or shared comes from the whole run."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence
from math import prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, unless_clean
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning.stages import PathUse
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program
from ruletrace.graph.values.cells import GAP

# Solves are most of the cost of a replay, so up to this many of their cells are kept from the whole run.
_MOST_SOLVED = 3_000_000


class Replayer:
    def __init__(self, program: Program, use: PathUse, along: str, in_solves: Collection[Node]) -> None:
        self.program, self.use, self.along, self.in_solves = program, use, along, in_solves
        solves = {solve: each for solve, each in _outcomes(use.live) if along in solve.dims and each not in in_solves}
        cells = sum(prod(len(program.all_dimensions[name]) for name in solve.dims) for solve in solves)
        self._outcome_of = solves if cells <= _MOST_SOLVED else {}

    @property
    def needs(self) -> list[Node]:
        """What the whole run must keep. A kernel cannot give a gap, so for a solve that is the choice that tests it."""
        return [*self.use.reductions, *(node for each in self._outcome_of.values() for node in (each, each.args[0]))]

    def replay(self, whole: Plan, roots: Sequence[Node], paths: range) -> Plan:
        solves, shared = list(self._outcome_of), list(self._shared(whole))
        fed, inexact = [*self.use.reductions, *solves, *shared], [*solves, *filter(whole.is_inexact, shared)]
        wanted = list(dict.fromkeys([*roots, *solves, *(node for node in self._hidden() if self.along in node.dims)]))
        plan = Plan(self.program, wanted, lambda node: True, fed, paths, inexact)
        return plan.run({node: self._feed(whole, node, paths) for node in plan.feeds_read})

    def _shared(self, whole: Plan) -> Iterator[Node]:
        """The rules that are the same on every path, and that were kept as arrays with any bounds that they need."""
        for node in self.use.live:
            is_kept = node.op == "rule" and self.along not in node.dims and (kept := whole.kept(node)) and kept[1]
            if is_kept and (whole.is_bounded(node) or whole.is_inexact(node)):
                yield node

    def _hidden(self) -> Iterator[Node]:
        """What lies just beneath the reductions and solves, and would not be worked out once those are fed."""
        fed = [*self.use.reductions, *self._outcome_of, *(self.in_solves if self._outcome_of else ())]
        return (arg for node in fed for arg in node.args if arg in self.use.live and arg not in self.in_solves)

    def _feed(self, whole: Plan, node: Node, paths: range) -> Block:
        if (outcome := self._outcome_of.get(node)) is None:
            return whole.block(node)
        axis, places = self.program.dims_of(node).index(self.along), slice(paths.start, paths.stop)
        value, is_gap = (whole.block(each).along(axis, places) for each in (outcome, outcome.args[0]))
        state = np.where(is_gap.data, GAP, 0 if value.state is None else value.state).astype(np.uint8)
        return Block(value.data, unless_clean(state))


def _outcomes(nodes: Iterable[Node]) -> Iterator[tuple[Node, Node]]:
    """Each solve, with the choice between its root and its `otherwise`."""
    for node in nodes:
        if node.op == "choose" and (test := node.args[0]).op == "apply" and test.detail == "is_gap":
            tested = test.args[0]
            if tested.op == "solve" and tested.dims == node.dims:
                yield tested, node
