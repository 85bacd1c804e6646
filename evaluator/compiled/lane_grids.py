"""Grids that differ from lane to lane, where a branch or a divisor does. They decide ties that no one grid could.

Each is only an upper bound on the denominator of the exact value. That is enough to tell a tie from a near miss.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import reduce

from ruletrace.evaluator.compiled import selections
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.values import Value
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.primitives import PRIMITIVES

_ARITHMETIC = ("+", "-", "*", "/", "min", "max", "negate", "abs")


def with_lane_grids(members: Sequence[Node], grids: Mapping[Node, int], bounded: Collection[Node]) -> frozenset[Node]:
    """The nodes that have no one grid but may have one in some lanes, and lead to a rounding or a comparison."""
    found: set[Node] = set()
    for node in members:
        if node in bounded and not grids[node]:
            known = [bool(grids[arg]) or arg in found for arg in node.args]
            is_arithmetic = node.op == "apply" and node.detail in _ARITHMETIC
            if (is_arithmetic and all(known)) or (node.op == "choose" and any(known[1:])):
                found.add(node)
    sharp = (node for node in members if node.op == "apply" and _has_ties(node.detail))
    operands = (arg for node in sharp for arg in node.args if arg in found)
    return frozenset(walk(operands, lambda node: filter(found.__contains__, node.args)))


def _has_ties(name: str) -> bool:
    return PRIMITIVES[name].kind in ("rounding", "comparison")


def lane_grid(code: Code, node: Node, operands: Sequence[Value], grids: Sequence[str]) -> str:
    """From its operands and their grids, each of which is infinite where none is known."""
    if node.op == "choose":
        branches = (Value(grid, is_finite=True) for grid in grids[1:])
        return selections.choose(code, replace(operands[0], is_finite=True), *branches).number
    found = reduce(code.multiply, grids)
    if node.op == "apply" and node.detail == "/":
        # The divisor's numerator becomes a factor of the denominator.
        found = code.multiply(found, code.add(code.size(operands[1].number), operands[1].error or 0.0))
    return found
