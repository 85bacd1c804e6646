"""Blocks on their way between processes."""

from __future__ import annotations

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, Nearest, aligner
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program

# A block with the names of its axes.
Parcel = tuple[Block, tuple[str, ...]]


def packed(program: Program, node: Node, block: Block) -> Parcel:
    plain = (
        Nearest(block.data, block.state) if isinstance(block, Nearest) else Block(block.data, block.state, block.error)
    )
    return plain, program.dims_of(node)


def received(program: Program, node: Node, parcel: Parcel, labels: list[str] | None) -> Block:
    """Each process numbers labels, and orders hidden dimensions, in its own way."""
    block, align = parcel[0], aligner(parcel[1], program.dims_of(node))
    if labels and node.op == "rule" and program.findings.rules[node.detail.rule].kind == "label":
        codes = np.array([program.label_code(label) for label in labels], dtype=float)
        block = Block(codes[np.clip(block.data.astype(np.intp), 0, len(labels) - 1)], block.state)
    return align(block) if align else block
