"""Each node's grid: a number n such that its exact values are all multiples of 1/n, or 0 if none is known.

A kernel works in floats with true bounds. Where a bound reaches across a boundary but is less than half a step of the
grid, the exact value can only be on that boundary. So pennies and ties are decided without leaving the kernel.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from fractions import Fraction
from math import lcm

import numpy as np

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, Array, Block, Constant, Nearest
from ruletrace.evaluator.arrays.fixed_point import Counted
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.syntax.primitives import PRIMITIVES

_MOST_PLACES = 9
_HIGHEST_POWER = 8
_SAMPLE = 2_000
# A record that is this many times larger than any in the sample goes to the array back end.
HEADROOM = 64
_KEEPING_THE_GRID = ("+", "-", "min", "max", "mod", "negate", "abs")


def is_sampled(block: Block) -> bool:
    """Whether its grid is a guess, which the kernel must test cell by cell."""
    return isinstance(block, Nearest) and not isinstance(block, Counted) and block.grid is None


def sample_of(values: Array) -> Array:
    return values.flat[:: values.size // _SAMPLE + 1]


def grid_of(block: Block, may_sample: bool) -> int:
    if isinstance(block, Constant):
        return 0 if block.slack else block.exact.denominator
    if isinstance(block, Counted):
        return block.scale.below
    if isinstance(block, Nearest) and block.grid is not None:
        return block.grid
    if isinstance(block, Nearest):
        return _decimal_grid(sample_of(block.data) if may_sample else block.data)
    return int(block.error is None and (block.data.dtype != float or bool((block.data == np.rint(block.data)).all())))


@np.errstate(all="ignore")
def _decimal_grid(values: Array) -> int:
    largest = float(np.abs(values).max())
    for places in range(_MOST_PLACES + 1):
        if (
            max(largest, 1) * HEADROOM * 10**places < LARGEST_WHOLE
            and (np.rint(values * 10**places) / 10**places == values).all()
        ):
            return int(10**places)
    return 0


def grids_of(
    nodes: Sequence[Node], given: Mapping[Node, int], blocks: Mapping[Node, Block], inexact: Collection[Node]
) -> dict[Node, int]:
    """A recurrence is followed until its grids stop growing, or are too fine to be of use."""
    grids = dict.fromkeys(nodes, 1) | dict(given)
    is_growing = True
    while is_growing:
        is_growing = False
        for node in filter(grids.__getitem__, nodes):
            grid = 0 if node in inexact else lcm(grids[node], _grid(node, grids, blocks))
            if grid != grids[node]:
                grids[node], is_growing = grid if grid < LARGEST_WHOLE else 0, True
    return grids


def _grid(node: Node, grids: Mapping[Node, int], blocks: Mapping[Node, Block]) -> int:
    found = [grids[arg] for arg in node.args]
    if node.op == "apply":
        kind = PRIMITIVES[node.detail].kind
        if kind in ("comparison", "logic", "inspection", "calendar"):
            return 1
        if kind == "rounding":
            return found[1]
        if node.detail == "*":
            return found[0] * found[1]
        if node.detail == "/" and isinstance(divisor := blocks.get(node.args[1]), Constant) and all(found):
            return (Fraction(1, found[0]) / divisor.exact).denominator if divisor.exact else 0
        if node.detail == "^" and isinstance(power := blocks.get(node.args[1]), Constant) and found[1] == 1:
            return int(found[0] ** int(power.exact)) if 0 < power.exact <= _HIGHEST_POWER else 0
        return lcm(*found) if node.detail in _KEEPING_THE_GRID else 0
    if node.op in ("reduce", "cumulate"):
        if node.detail.function in ("any", "all"):
            return 1
        return found[0] if node.detail.function in ("sum", "minimum", "maximum") else 0
    if node.op == "choose":
        return lcm(*found[1:])
    if node.op in ("lookup", "position"):
        return 1
    return found[0] if node.op in ("shift", "rename", "select", "gather", "limit") else 0
