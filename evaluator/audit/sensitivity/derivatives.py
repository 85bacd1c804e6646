"""One cell's derivatives: SymPy differentiates each step, and the chain rule joins the steps along the trail."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Mapping

from ruletrace.evaluator.audit.sensitivity.smooth_steps import (
    Route,
    cells_read,
    number_at,
    partial_derivative,
    route_of,
)
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.ir.traversal import above, users_among
from ruletrace.graph.support.gc_pause import without_collection
from ruletrace.graph.support.trampoline import Task, finish, result_of

# By an assumption's name, or by a solve's trial node until that solve is reached.
Slopes = Mapping[object, float]

# The most cells that are followed, and the most terms and slopes handled on the way.
_MOST_STEPS, _MOST_EFFORT = 400_000, 10_000_000


class _TooLarge(Exception):
    pass


class Derivatives:
    """`assumptions` names the rule of each written value or table. A derivative is for adding to all of its cells.

    Rounding is taken to pass a change straight on, and `rounded` names the assumptions for which that matters.
    """

    def __init__(self, exact: Exact, assumptions: Mapping[Node, str], live: Collection[Node]) -> None:
        self.exact, self.assumptions = exact, assumptions
        self.rounded: set[object] = set()
        self.varying = set(above([*assumptions, *(node for node in live if node.op == "trial")], users_among(live)))
        self._known: dict[object, Slopes] = {}
        self._effort = 0

    @without_collection()
    def slopes(self, node: Node, at: At) -> Slopes | None:
        """In base units, and NaN where there is none. None if there are too many cells to follow."""
        try:
            return finish(self._slopes(node, at))
        except _TooLarge:
            return None

    def _slopes(self, node: Node, at: At) -> Task[Slopes]:
        if node in self.assumptions or node.op == "trial":
            return {self.assumptions.get(node, node): 1.0}
        if node not in self.varying:
            return {}
        key = (node, *[at[name] for name in node.dims])
        if key not in self._known:
            if len(self._known) + cells_read(self.exact, node, at) > _MOST_STEPS or self._effort > _MOST_EFFORT:
                raise _TooLarge
            route, beneath = route_of(self.exact, node, at), []
            for place in route.places:
                beneath.append((yield from result_of(self._slopes(*place))))
            self._effort += cells_read(self.exact, node, at) + sum(map(len, beneath))
            self._known[key] = self._chained(node, route, beneath) if any(beneath) else {}
        return self._known[key]

    def _chained(self, node: Node, route: Route, beneath: list[Slopes]) -> Slopes:
        if route.function == "rounding":
            self.rounded.update(beneath[0])
            return beneath[0]
        if route.weights == (1.0,):
            return beneath[0]
        total: defaultdict[object, float] = defaultdict(float)
        for operand, slopes in enumerate(beneath):
            weight = self._weight(route, operand) if slopes else 0
            for name, slope in slopes.items():
                total[name] += weight * slope
        if route.function != "solve":
            return total
        # The root moves so as to keep the two sides equal.
        along_trial = total.pop(node.detail, 0) or math.nan
        if node.detail in self.rounded:
            self.rounded.update(total)
        return {name: -slope / along_trial for name, slope in total.items()}

    def _weight(self, route: Route, operand: int) -> float:
        if route.weights:
            return route.weights[operand]
        if route.function == "opaque":
            return math.nan
        values = [number_at(self.exact, *place) for place in route.places]
        if route.function == "product":
            self._effort += len(values)
            if self._effort > _MOST_EFFORT:
                raise _TooLarge
            return math.prod(values[:operand] + values[operand + 1 :])
        try:
            return float(partial_derivative(route.function, len(values), operand)(*values))
        except (ArithmeticError, ValueError, TypeError):
            return math.nan
