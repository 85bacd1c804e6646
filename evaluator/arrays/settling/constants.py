"""Folds operations on constants in fractions, so that one person's case meets no float until it is shown."""

from __future__ import annotations

import operator
from collections.abc import Callable, Sequence
from fractions import Fraction

import numpy as np

from ruletrace.evaluator.arrays.blocks import Block, Constant, abnormal, constant
from ruletrace.evaluator.arrays.settling.functions import FUNCTIONS, apply, limited
from ruletrace.evaluator.arrays.settling.rationals import KEPT_BITS, Rationals
from ruletrace.evaluator.numerics.comparisons import COMPARISONS
from ruletrace.graph.ir.nodes import Node

# The commonest operations, which are far quicker on single fractions than on arrays of one.
_DIRECT: dict[str, Callable[..., Fraction | bool]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "min": min,
    "max": max,
    "not": operator.not_,
    **COMPARISONS,
}


def folded(node: Node, blocks: Sequence[Block]) -> Block | None:
    """None if an operand or the result has no value as a fraction."""
    operands = [block for block in blocks if isinstance(block, Constant)]
    if len(operands) < len(blocks) or not (node.op == "limit" or (node.op == "apply" and node.detail in FUNCTIONS)):
        return None
    is_plain = not any(each.slack or each.exact.denominator.bit_length() > KEPT_BITS for each in operands)
    if node.op == "apply" and node.detail in _DIRECT and is_plain:
        return constant(Fraction(_DIRECT[node.detail](*(each.exact for each in operands))))
    cells = [Rationals.repeated(each.exact, 1, each.slack) for each in operands]
    with np.errstate(all="ignore"):
        found = limited(node.detail, cells[0]) if node.op == "limit" else apply(str(node.detail), cells).snapped()
    if found.state[0]:
        return abnormal(int(found.state[0]))
    return constant(Fraction(found.above[0], found.below[0]), float(found.error[0]))
