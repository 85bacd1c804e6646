"""Bounds that hold for every cell of a node, found before a kernel runs, so that it need not track them cell by cell.

They start from a cap on each input, which the kernel tests. Where a node's bound is far below a step of its grid, its
floats can be used as they are, and each boundary that they meet is decided by a fixed margin.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from math import lcm
from typing import NamedTuple

import numpy as np

from ruletrace.evaluator.arrays.blocks import ROUNDOFF, Block, Constant, Nearest
from ruletrace.evaluator.arrays.positions import whole_run
from ruletrace.evaluator.compiled.grids import HEADROOM, sample_of
from ruletrace.evaluator.compiled.selections import levels_of
from ruletrace.evaluator.compiled.values import MOST_OF_A_STEP, SPARE_ROUNDOFFS
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.syntax.primitives import PRIMITIVES

_PASSING = ("shift", "rename", "select", "gather")


class Range(NamedTuple):
    """No float is larger than `size`, or further than `error` from its exact value."""

    size: float
    error: float


@dataclass(frozen=True)
class Pinned:
    """The nodes whose `values` have a range, and those whose `readers`' code needs no bounds on its operands."""

    values: frozenset[Node]
    readers: frozenset[Node]


def range_of(block: Block, is_by_lane: bool) -> Range | None:
    if is_by_lane and not isinstance(block, Nearest) and block.error is not None:
        return None
    size = float(np.abs(sample_of(block.data) if is_by_lane else block.data).max())
    if is_by_lane:
        size = max(size, 1) * HEADROOM
        return Range(size, 2 * size * ROUNDOFF)
    return Range(size, 0.0 if block.error is None else float(block.error.max()))


def pinned(
    members: Sequence[Node],
    given: Mapping[Node, Range],
    grids: Mapping[Node, int],
    blocks: Mapping[Node, Block],
    bounded: Collection[Node],
) -> Pinned:
    """A recurrence has no range, since each of its nodes comes before one of its own arguments."""
    ranges, readers = dict(given), set()
    for node in members:
        operands = _operands(node)
        if not operands or not all(arg in ranges for arg in operands):
            continue
        found = [ranges[arg] for arg in operands]
        levels = _levels(node, blocks)
        if levels is not None:
            grid = lcm(*(grids[arg] for arg in operands), *(denominator for _, denominator in levels))
            size = sum(each.size for each in found) + max((level for level, _ in levels), default=0)
            if not _is_slight(Range(size, sum(each.error for each in found)), grid):
                continue
        result = _range(node, found, blocks)
        if node in bounded and result and _is_slight(result, grids[node]):
            ranges[node] = result
            readers.add(node)
        elif levels is not None and node.op != "limit":
            readers.add(node)
    return Pinned(frozenset(ranges.keys() - given.keys()), frozenset(readers))


def _is_slight(found: Range, grid: int) -> bool:
    return grid > 0 and (found.error + SPARE_ROUNDOFFS * found.size * ROUNDOFF) * grid < MOST_OF_A_STEP


def _operands(node: Node) -> Sequence[Node]:
    if node.op == "choose":
        return node.args[1:]
    if node.op in _PASSING or node.op == "limit" or (node.op == "position" and whole_run(node.detail)):
        return node.args[:1]
    return node.args if node.op == "apply" else ()


def _levels(node: Node, blocks: Mapping[Node, Block]) -> list[tuple[float, int]] | None:
    """If a fixed margin could decide the node: the size and denominator of each number that its operand meets."""
    if node.op == "limit":
        return [(float(abs(level)), level.denominator) for level in levels_of(node.detail)]
    if node.op == "position" and (run := whole_run(node.detail)):
        return [(max(abs(run.start), abs(run.stop)), 1)]
    if node.op == "apply" and PRIMITIVES[node.detail].kind == "comparison":
        return []
    if node.op == "apply" and PRIMITIVES[node.detail].kind == "rounding" and node.detail != "round_half_even":
        step = blocks.get(node.args[1])
        return [] if isinstance(step, Constant) and step.exact > 0 else None
    return None


def _range(node: Node, found: Sequence[Range], blocks: Mapping[Node, Block]) -> Range | None:
    name = node.detail if node.op == "apply" else ""
    a, b = found[0], found[-1]
    if name in ("", "min", "max", "abs", "negate"):
        return Range(max(each.size for each in found), max(each.error for each in found))
    if name in ("+", "-"):
        return _rounded(a.size + b.size, a.error + b.error)
    if name == "*":
        return _rounded(a.size * b.size, a.size * b.error + (b.size + b.error) * a.error)
    if name == "/" and isinstance(blocks.get(node.args[1]), Constant) and b.size > 2 * b.error:
        return _rounded(a.size / b.size, (a.error + a.size / b.size * b.error) / (b.size - b.error))
    if PRIMITIVES[name].kind == "comparison":
        return Range(1, 0)
    return _rounded(a.size + a.error + b.size, 0) if _levels(node, blocks) is not None else None


def _rounded(size: float, carried: float) -> Range:
    return Range(size * (1 + 4 * ROUNDOFF), carried + size * ROUNDOFF)
