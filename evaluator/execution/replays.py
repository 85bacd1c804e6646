"""A solve's result, taken from a run that keeps only what follows from it.

A kernel cannot give a gap, which is what a solve with no root is. So the run keeps the choice that tests for one.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, unless_clean
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.values.cells import GAP


def outcomes_among(nodes: Iterable[Node]) -> dict[Node, Node]:
    """Each solve, with the choice between its root and its `otherwise`."""
    choices = (node for node in nodes if node.op == "choose" and node.args[0].op == "apply")
    tested = ((node.args[0].args[0], node) for node in choices if node.args[0].detail == "is_gap")
    return {solve: node for solve, node in tested if solve.op == "solve" and solve.dims == node.dims}


def solved(plan: Plan, outcome: Node) -> Block:
    """The plan must have kept the outcome and its test."""
    value, is_gap = plan.block(outcome), plan.block(outcome.args[0])
    state = np.where(is_gap.data, GAP, 0 if value.state is None else value.state).astype(np.uint8)
    return Block(value.data, unless_clean(state))
