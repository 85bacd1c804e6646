"""The arrays of one run, kept so that single cells can be read from them. The run is made on first use."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning.stages import PathUse, path_use
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program

At = Mapping[str, int]
_LARGEST_SEARCHED = 50_000_000


# A cell on one path is read from a run of just this many paths.
REPLAYED = 16
_MOST_REPLAYS = 3


@dataclass(frozen=True, slots=True)
class Recorded:
    value: float
    state: int
    error: float
    inexact: bool


class Recording:
    def __init__(self, program: Program, roots: Sequence[Node]) -> None:
        self.program, self.roots = program, roots
        self._plans: dict[int | None, Plan] = {}
        self._searched: dict[Node, Plan] = {}

    @cached_property
    def use(self) -> PathUse:
        return path_use(self.program, self.roots)

    @cached_property
    def _replayed(self) -> str | None:
        """The paths dimension, if the workings along it are replayed and not kept."""
        paths = next((each for each in self.program.dimensions.values() if each.kind == "paths"), None)
        return paths.name if paths and len(paths) > REPLAYED and self.use.separable else None

    @property
    def plan(self) -> Plan:
        """The whole run."""
        if None not in self._plans:
            roots = [*self.roots, *(self.use.reductions if self._replayed else ())]
            self._plans[None] = Plan(self.program, roots, lambda node: self._replayed not in node.dims).run()
        return self._plans[None]

    def _replay(self, first: int) -> Plan:
        if first not in self._plans:
            for stale in [key for key in self._plans if key][:-_MOST_REPLAYS]:
                del self._plans[stale]
            along, reductions = self._replayed, self.use.reductions
            roots = [
                node for node in (*self.roots, *(arg for each in reductions for arg in each.args)) if along in node.dims
            ]
            paths = range(first, min(first + REPLAYED, len(self.program.dimensions[along or ""])))
            plan = Plan(self.program, roots, lambda node: True, reductions, paths)
            self._plans[first] = plan.run({node: self.plan.block(node) for node in plan.feeds_read})
        return self._plans[first]

    def is_inexact(self, node: Node) -> bool:
        """As far as is known without making another run."""
        return any(plan.is_inexact(node) for plan in self._plans.values())

    def cell(self, node: Node, at: At) -> Recorded | None:
        along = self._replayed
        if along and along in node.dims:
            first = at[along] - at[along] % REPLAYED
            plan, at = self._replay(first), {**at, along: at[along] - first}
        else:
            plan = next((plan for plan in self._plans.values() if plan.kept(node)), None) or self.plan
        if (kept := plan.kept(node)) is None:
            return None
        block, index = kept[0], [at[name] for name in kept[1]]
        state, error = int(_item(block.state, index)), float(_item(block.error, index))
        return Recorded(plan.shown_cell(node, at), state, error, plan.is_inexact(node))

    def troubled_cells(self, node: Node, at: At, over: Sequence[str]) -> list[dict[str, int]] | None:
        """Where along `over` a node is not clean, worst first, without visiting each cell. None if it is too large."""
        if prod(len(self.program.all_dimensions[name]) for name in node.dims) > _LARGEST_SEARCHED:
            return None
        if node not in self._searched:
            self._searched[node] = Plan(self.program, [node]).run()
        state, names = self._searched[node].block(node).state, self.program.dims_of(node)
        if state is None:
            return []
        state = np.broadcast_to(state, [len(self.program.all_dimensions[name]) for name in names])
        state = state[tuple(slice(None) if name in over else at[name] for name in names)]
        free = [name for name in names if name in over]
        found = np.argwhere(state)
        found = found[np.argsort(-state[state != 0].astype(int), kind="stable")][:10_000]
        return [dict.fromkeys(over, 0) | dict(zip(free, map(int, index), strict=True)) for index in found]


def _item(part: Array, index: list[int]) -> Array:
    if part is None:
        return 0
    return part[tuple(place if length > 1 else 0 for place, length in zip(index, part.shape, strict=False))]
