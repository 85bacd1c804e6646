"""Blocks on their way between processes."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import filterfalse

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, Nearest, aligner
from ruletrace.evaluator.arrays.odd_cells import Mostly
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.program import Program

# A block with the names of its axes.
Parcel = tuple[Block, tuple[str, ...]]


def packed(program: Program, node: Node, block: Block) -> Parcel:
    plain = block if isinstance(block, Nearest | Mostly) else Block(block.data, block.state, block.error)
    return plain, program.dims_of(node)


def completed(whole: Plan, roots: Sequence[Node], known: Mapping[Node, Block]) -> Plan:
    """The rest of a run, given some of its nodes. It keeps the error bounds that the whole run would."""
    inexact, unbounded = [*filter(whole.is_inexact, known)], [*filterfalse(whole.is_bounded, [*roots, *known])]
    return Plan(whole.program, roots, feeds=known, inexact_feeds=inexact, unbounded=unbounded).run(known)


def received(program: Program, node: Node, parcel: Parcel, labels: list[str] | None) -> Block:
    """Each process numbers labels, and orders hidden dimensions, in its own way."""
    block, align = parcel[0], aligner(parcel[1], program.dims_of(node))
    if labels and node.op == "rule" and program.findings.rules[node.detail.rule].kind == "label":
        codes = np.array([program.label_code(label) for label in labels], dtype=float)
        block = Block(codes[np.clip(block.data.astype(np.intp), 0, len(labels) - 1)], block.state)
    return align(block) if align else block
