"""Which cells some results will read, as far as that is known before the model is run.

A condition is settled if it is small and rests on no input, draw, solve or recurrence. Behind any other, a cell may be
read but is not certain to be.
"""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from math import prod

import numpy as np

from ruletrace.evaluator.execution.demand import Demand, Laid, condition_of
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import above, cone, users_among
from ruletrace.graph.program import Program
from ruletrace.graph.values.cells import GAP

_CELL_BY_CELL = {"apply", "lookup", "position", "limit", "rule", "passage"}
_FOLLOWED = {*_CELL_BY_CELL, "choose", "select", "reduce", "rename", "shift", "cumulate"}
_SETTLED = {*_FOLLOWED, "constant", "fault", "coordinate", "data"}
_TESTS_FOR_A_GAP = ("exists", "is_gap", "is_present")
_LARGEST_CONDITION = 200_000


class Foresight:
    def __init__(self, program: Program, roots: Sequence[Node], sought: Collection[Node]) -> None:
        self._nodes, self._roots = cone(roots), roots
        on_the_way = set(above(sought, users_among(self._nodes)))
        self._leaves = set(self._nodes) - on_the_way
        settled: set[Node] = set()
        for node in self._nodes:
            if settled.issuperset(node.args) and _can_be_settled(program, node):
                settled.add(node)
        conditions = (condition_of(node) for node in self._nodes if node in on_the_way)
        self._conditions = dict.fromkeys(each for each in conditions if each and each in settled)
        coordinates = (node.args[0] for node in self._conditions if node.op == "position")
        self._plan = Plan(program, list(dict.fromkeys([*self._conditions, *coordinates]))).run()

    def off_the_axis(self, position: Node) -> tuple[Laid, Laid] | None:
        """The coordinates that a selection asks for, and which of them its dimension lacks."""
        if position not in self._conditions:
            return None
        asked, found = (self._plan.kept(node) for node in (position.args[0], position))
        if asked is None or found is None or found[0].state is None:
            return None
        lacking = Laid(found[1] if found[0].state.ndim else (), found[0].state >= GAP)
        if asked[0].state is not None:
            lacking = lacking.joined(Laid(asked[1] if asked[0].state.ndim else (), asked[0].state == 0), np.logical_and)
        return Laid(asked[1] if asked[0].data.ndim else (), asked[0].data), lacking

    def reads(self, certain: bool) -> Demand:
        wanted = [(root, np.True_) for root in self._roots]
        return _Foreseen(self._plan, self._nodes, wanted, self._leaves, self._conditions, certain)


class _Foreseen(Demand):
    def __init__(
        self,
        plan: Plan,
        nodes: list[Node],
        wanted: Sequence[tuple[Node, np.bool_]],
        leaves: set[Node],
        conditions: Collection[Node],
        certain: bool,
    ) -> None:
        self._conditions, self._certain = conditions, certain
        super().__init__(plan, nodes, wanted, leaves)

    def values(self, node: Node) -> Laid | None:
        found = super().values(node) if node in self._conditions else None
        # Once a gap beneath a condition is filled, the condition may go either way.
        return found if found is None or self._certain or node.op == "position" or (found.values >= 0).all() else None

    def _reads(self, node: Node, cells: Laid) -> Iterator[tuple[Node, Laid]]:
        condition = condition_of(node)
        if node.op == "apply" and node.detail in _TESTS_FOR_A_GAP:
            return
        if node.op == "select" and node.detail not in node.args[0].dims:
            yield node.args[0], cells
        elif self._certain and condition and condition not in self._conditions:
            yield condition, cells
        elif node.op in _FOLLOWED or not self._certain:
            yield from super()._reads(node, cells)


def _can_be_settled(program: Program, node: Node) -> bool:
    if node.op not in _SETTLED or (node.op == "passage" and node.detail.role == "default"):
        return False
    return prod(len(program.all_dimensions[name]) for name in node.dims) <= _LARGEST_CONDITION
