"""A whole line of a node's cells from the array back end, where going through them one by one would be too slow."""

from __future__ import annotations

from collections.abc import Sequence
from math import prod

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, aligner
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.program import Program

_LARGEST = 50_000_000


class Lines:
    def __init__(self, program: Program) -> None:
        self.program = program
        self._blocks: dict[Node, Block | None] = {}

    def along(self, node: Node, at: At, over: Sequence[str]) -> tuple[Array, Array] | None:
        """A node's values and states at every position of `over`. None if it is too large, or is inside a solve."""
        lengths = {name: len(self.program.all_dimensions[name]) for name in (*node.dims, *over)}
        if node not in self._blocks:
            can_run = prod(lengths[name] for name in node.dims) <= _LARGEST and node not in open_trials(cone([node]))
            self._blocks[node] = Plan(self.program, [node]).run().block(node) if can_run else None
        block, names = self._blocks[node], self.program.dims_of(node)
        if block is None:
            return None
        for axis, name in reversed(list(enumerate(names))):
            block = block if name in over else block.along(axis, at[name])
        if align := aligner([name for name in names if name in over], over):
            block = align(block)
        shape = [lengths[name] for name in over]
        return np.broadcast_to(block.data, shape), np.broadcast_to(0 if block.state is None else block.state, shape)
