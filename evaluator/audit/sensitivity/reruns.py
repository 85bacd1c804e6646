"""One cell worked out again and again, each time with one assumption moved."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ruletrace.evaluator.arrays.blocks import ROUNDOFF, Block
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.planning.budget import Cost
from ruletrace.graph.ir.nodes import Node, instance_of
from ruletrace.graph.program import Program
from ruletrace.graph.support import progress
from ruletrace.graph.syntax.definitions import Rule
from ruletrace.graph.values.units import PURE


def scale_of(program: Program, rule: Rule) -> float:
    return float((program.findings.rules[rule].unit or PURE).scale)


class Reruns:
    """One plan, in which the assumptions' written values are left open."""

    def __init__(self, program: Program, node: Node, at: At, assumptions: Mapping[str, list[Node]]) -> None:
        self.node, self.assumptions, self.scale = node, assumptions, scale_of(program, instance_of(node).rule)
        self.index = tuple(at[name] for name in program.dims_of(node))
        feeds = [each for nodes in assumptions.values() for each in nodes]
        written = Plan(program, feeds).run()
        self.written = {each: written.block(each) for each in feeds}
        self.plan = Plan(program, [node], feeds=feeds)
        self.cost = Cost(instance_of(node).rule.span, self.plan.cost.work, self.plan.cost.steps + len(feeds))

    @cached_property
    def unchanged(self) -> float:
        """A result may be settled for show, so a small step must be measured from this instead."""
        return self.run("") or 0.0

    def size(self, name: str) -> float:
        """The largest of an assumption's values, in base units."""
        blocks = (self.written[node] for node in self.assumptions[name])
        sizes = (np.where(0 if each.state is None else each.state, 0, np.abs(each.data)).max() for each in blocks)
        return float(max(sizes))

    def run(self, name: str, times: float = 1, plus: float = 0) -> float | None:
        feeds = dict(self.written)
        for node in self.assumptions.get(name, ()):
            block = feeds[node]
            with np.errstate(all="ignore"):
                data = block.data * times + plus
            if not np.isfinite(data).all():
                return None
            feeds[node] = Block(data, block.state, (np.abs(block.data) + np.abs(data)) * 2 * ROUNDOFF)
        with progress.watching(lambda stage, share_done: None):
            block = self.plan.run(feeds).block(self.node)
        if block.state is not None and self._cell(block.state):
            return None
        return self._cell(block.data) / self.scale

    def _cell(self, part: np.ndarray) -> float:
        return float(
            part[tuple(place if length > 1 else 0 for place, length in zip(self.index, part.shape, strict=False))]
        )
