"""Joins the settler to a run: after each step that can leave a cell in doubt, that cell is settled."""

from __future__ import annotations

from collections.abc import Callable, Container
from dataclasses import dataclass

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, Block, Doubtful
from ruletrace.evaluator.arrays.settling.settler import Layout, Offsets, Settler
from ruletrace.graph.ir.nodes import ConstantNode, Node
from ruletrace.graph.syntax.primitives import PRIMITIVES

Memory = dict[Node, Block]
Step = Callable[[Memory], None]

# The key under which a loop or a batch leaves its `Slice` in memory.
PLACE = ConstantNode([], None)


class Slice(Block):
    """Holds no cells, but says where the blocks beside it begin."""

    __slots__ = ("offsets",)

    def __init__(self, memory: Memory, along: str, where: int | slice | Array) -> None:
        super().__init__(np.float64(0))
        outer, start = offsets_in(memory), where.start if isinstance(where, slice) else where
        self.offsets: Offsets = {**outer, along: outer.get(along, 0) + start}


def offsets_in(memory: Memory) -> Offsets:
    place = memory.get(PLACE)
    return place.offsets if isinstance(place, Slice) else {}


@dataclass(frozen=True)
class Settling:
    settler: Settler
    near_zero: Container[Node]
    compounding: Container[Node]
    in_floats: Container[Node]

    def after(self, node: Node, layout: Layout, step: Step) -> Step:
        is_sharp = node.op in ("position", "limit") or (node.op == "apply" and _may_doubt(node.detail))
        is_divisor, is_compounding = node in self.near_zero, node in self.compounding
        if not (is_sharp or is_divisor or is_compounding):
            return step

        def settled(memory: Memory) -> None:
            step(memory)
            block = memory[node]
            if isinstance(block, Doubtful):
                block = self.settler.decided(node, layout, block, offsets_in(memory))
            if is_divisor:
                block = self.settler.clear_of_zero(node, layout, block, offsets_in(memory))
            if is_compounding:
                # Whole numbers would overflow at a step set by the largest row, and so alter the others' last bits.
                block = Block(block.data, block.state, block.error)
            memory[node] = block

        return settled


def _may_doubt(name: str) -> bool:
    return name == "^" or (bool(PRIMITIVES[name].sharp) and PRIMITIVES[name].break_point != "zero")
