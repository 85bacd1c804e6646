"""The places in a graph where behaviour can jump or bend: comparisons, `min`, `max`, `abs` and dated entries."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ruletrace.evaluator.arrays.blocks import Array, aligner
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.verification.search.batches import Batch, Trials
from ruletrace.evaluator.verification.search.overlay import CASE
from ruletrace.graph.ir.cycles import open_trials
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import users_among
from ruletrace.graph.support.walks import walk
from ruletrace.graph.syntax.primitives import PRIMITIVES

# An edge with more cells than this in one case is left to the random search.
_MOST_CELLS = 200


@dataclass(frozen=True)
class _Edge:
    """`node` has an edge where `left` meets `right`, or where it meets any of `levels`."""

    node: Node
    left: Node
    right: Node | None
    levels: tuple[float, ...] = (0.0,)


class Edges:
    """For each ordered variable, the values at which it meets a constant, and the edges that must be solved for."""

    def __init__(self, trials: Trials) -> None:
        self.trials = trials
        live = trials.live
        self._users = users_among(trials.simple_nodes)
        unavailable = open_trials(trials.simple_nodes)
        distinct = {simple: node for node, simple in live.items() if node.op in ("apply", "lookup", "limit")}
        found = [edge for simple, node in distinct.items() if simple not in unavailable and (edge := _edge(node))]
        self.landmarks: list[list[int]] = []
        self.computed: list[list[_Edge]] = []
        for place, variable in enumerate(trials.variables):
            feed, ticks = live[trials.feeds[place]], variable.ticks
            reached = set() if variable.choices else self._smoothly_reached(feed)
            levels, computed = set[float](), []
            for edge in found:
                sides = [live[side] for side in (edge.left, edge.right) if side]
                if reached.isdisjoint(sides):
                    continue
                others = [side for side in sides if _beneath_limits(side) is not feed]
                constants = [float(side.detail.data) for side in others if side.op == "block"]
                if len(constants) == len(others) < len(sides):
                    levels.update(constants or edge.levels)
                elif trials.cells_of(edge.node) <= _MOST_CELLS:
                    computed.append(edge)
            size = float(variable.tick * variable.unit.scale)
            nearest = [round(min(max(level / size, ticks[0]), ticks[-1])) for level in levels]
            nearest += [ticks[0], ticks[-1], variable.simplest]
            self.landmarks.append(sorted({at for tick in nearest for at in (tick - 1, tick, tick + 1) if at in ticks}))
            self.computed.append(computed)

    def _smoothly_reached(self, feed: Node) -> set[Node]:
        """What follows the variable's value. Whatever it only selects changes at an edge that is already known."""
        return set(walk([feed], lambda node: (user for user in self._users[node] if _follows(user, node))))

    @property
    def nodes(self) -> list[Node]:
        """What a plan must keep for `gaps` to read."""
        return [side for edges in self.computed for edge in edges for side in (edge.left, edge.right) if side]

    def gaps(self, batch: Batch, place: int) -> Array:
        """How far each of a variable's edges is from being met, by case. A side with no number gives NaN."""
        plan, rows = batch.plan, [np.zeros((0, len(batch.cases)))]
        for edge in self.computed[place]:
            with np.errstate(all="ignore"):
                gap = self._side(plan, edge, edge.left) - (self._side(plan, edge, edge.right) if edge.right else 0)
            table = batch.table(edge.node, gap)
            rows += [table - level for level in edge.levels]
        return np.concatenate(rows)

    def _side(self, plan: Plan, edge: _Edge, side: Node) -> Array:
        dims_of, block = self.trials.program.dims_of, plan.block(side)
        block = align(block) if (align := aligner(dims_of(side), dims_of(edge.node))) else block
        return block.data if block.state is None else np.where(block.state, np.nan, block.data)


def _edge(node: Node) -> _Edge | None:
    if CASE not in node.dims:
        return None
    if node.op == "lookup":
        return _Edge(node, node.args[0], None, tuple(map(float, node.detail)))
    if node.op == "limit":
        limits = (node.detail.minimum, node.detail.maximum)
        levels = tuple(float(limit) for limit in limits if limit is not None)
        return _Edge(node, node.args[0], None, levels) if levels else None
    break_point = PRIMITIVES[node.detail].break_point if node.op == "apply" else None
    if break_point == "equal":
        return _Edge(node, node.args[0], node.args[1])
    return _Edge(node, node.args[-1], None) if break_point == "zero" else None


def _follows(user: Node, node: Node) -> bool:
    if user.op == "apply":
        return PRIMITIVES[user.detail].kind not in ("comparison", "inspection")
    return user.op != "lookup" and (user.op != "choose" or node in user.args[1:])


def _beneath_limits(node: Node) -> Node:
    while node.op == "limit":
        node = node.args[0]
    return node
