"""The arrays of one run, kept so that single cells can be read from them. The run is made on first use."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, tidied
from ruletrace.evaluator.plan import Plan
from ruletrace.graph.nodes import Node
from ruletrace.graph.program import Program

At = Mapping[str, int]
_LARGEST_SEARCHED = 50_000_000


@dataclass(frozen=True, slots=True)
class Recorded:
    value: float
    state: int
    error: float


class Recording:
    def __init__(self, program: Program, roots: Sequence[Node]) -> None:
        self.program, self.roots = program, roots
        self._blocks: dict[Node, tuple[Block, tuple[str, ...]] | None] = {}
        self._searched: dict[Node, Plan] = {}

    @cached_property
    def plan(self) -> Plan:
        return Plan(self.program, self.roots, keep_workings=True).run()

    @property
    def has_run(self) -> bool:
        return "plan" in vars(self)

    def cell(self, node: Node, at: At) -> Recorded | None:
        if node not in self._blocks:
            kept = self.plan.kept(node)
            if kept and kept[0].error is not None:
                kept = Block(tidied(kept[0]), kept[0].state, kept[0].error), kept[1]
            self._blocks[node] = kept
        if (kept := self._blocks[node]) is None:
            return None
        block, names = kept
        index = [at[name] for name in names]
        return Recorded(
            float(_item(block.data, index)), int(_item(block.state, index)), float(_item(block.error, index))
        )

    def troubled_cells(self, node: Node, at: At, over: Sequence[str]) -> list[dict[str, int]] | None:
        """Where along `over` a node is not clean, worst first, without visiting each cell. None if it is too large."""
        if self.plan.size(node) > _LARGEST_SEARCHED:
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
