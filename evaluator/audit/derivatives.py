"""One cell's derivatives: SymPy differentiates each step, and the chain rule joins the steps along the trail."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any

import sympy

from ruletrace.evaluator.audit.routes import SMOOTH, Route, number_at, partial_derivative, route_of
from ruletrace.evaluator.exact.cells import Exact
from ruletrace.evaluator.recording import At
from ruletrace.graph.collection import without_collection
from ruletrace.graph.nodes import Node
from ruletrace.graph.trampoline import Task, finish
from ruletrace.graph.units import PURE

# By an assumption's name, or by a solve's trial node until that solve is reached.
Slopes = Mapping[object, float]

_MOST_STEPS, _MOST_WRITTEN_OUT, _LONGEST_FORMULA = 400_000, 300, 100


class _TooLarge(Exception):
    pass


class Derivatives:
    """`assumptions` names the rule of each written value or table. A derivative is for adding to all of its cells.

    Rounding is taken to pass a change straight on, and `rounded` names the assumptions for which that matters.
    """

    def __init__(self, exact: Exact, assumptions: Mapping[Node, str], live: Collection[Node]) -> None:
        self.exact, self.assumptions = exact, assumptions
        self.rounded: set[object] = set()
        self._varying = _above([*assumptions, *(node for node in live if node.op == "trial")], live)
        self._known: dict[object, Slopes] = {}
        self._symbols: defaultdict[str, dict[object, Any]] = defaultdict(dict)
        self._written: dict[object, Any] = {}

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
        if node not in self._varying:
            return {}
        key = (node, *[at[name] for name in node.dims])
        if key not in self._known:
            if len(self._known) > _MOST_STEPS:
                raise _TooLarge
            route, beneath = route_of(self.exact, node, at), []
            for place in route.places:
                beneath.append((yield self._slopes(*place)))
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
        if route.function in ("linear", "solve", "opaque"):
            return (
                route.weights[operand] if route.weights else math.nan if route.function == "opaque" else (-1) ** operand
            )
        values = [number_at(self.exact, *place) for place in route.places]
        if route.function == "product":
            return math.prod(values[:operand] + values[operand + 1 :])
        try:
            return float(partial_derivative(route.function, len(values), operand)(*values))
        except (ArithmeticError, ValueError, TypeError):
            return math.nan

    def formulas(self, node: Node, at: At) -> dict[str, str]:
        """Each derivative in terms of the assumptions' names, where the cell is small enough to write out."""
        try:
            whole = finish(self._expression(node, at)) / self._scale(node)
        except _TooLarge:
            return {}
        found = {}
        for name, symbols in self._symbols.items():
            slope = sum(sympy.diff(whole, symbol) for symbol in symbols.values())
            if (
                getattr(slope, "free_symbols", None)
                and len(text := str(sympy.nfloat(slope, 10, exponent=False))) <= _LONGEST_FORMULA
            ):
                found[name] = text
        return found

    def _scale(self, node: Node) -> Any:
        assert node.owner is not None
        return sympy.Rational((self.exact.program.findings.rules[node.owner.rule].unit or PURE).scale)

    def _expression(self, node: Node, at: At) -> Task[Any]:
        key = (node, *[at[name] for name in node.dims])
        if key not in self._written:
            if len(self._written) > _MOST_WRITTEN_OUT:
                raise _TooLarge
            self._written[key] = None
            self._written[key] = yield self._written_out(node, at)
        return self._written[key]

    def _written_out(self, node: Node, at: At) -> Task[Any]:
        if name := self.assumptions.get(node):
            return self._symbol(name, node, at) * self._scale(node)
        route = route_of(self.exact, node, at) if node in self._varying else Route()
        if route.function in ("solve", "opaque") or (node.op == "reduce" and node.detail.function == "percentile"):
            raise _TooLarge
        operands = []
        for place in route.places:
            operands.append((yield self._expression(*place)))
        if not any(operand.free_symbols for operand in operands):
            value = number_at(self.exact, node, at)
            return sympy.nan if math.isnan(value) else sympy.Rational(repr(value))
        if route.function == "linear":
            return sympy.Add(*(sympy.Rational(repr(w)) * each for w, each in zip(route.weights, operands, strict=True)))
        return SMOOTH[route.function](*operands) if route.function in SMOOTH else sympy.Mul(*operands)

    def _symbol(self, name: str, node: Node, at: At) -> Any:
        dimensions, symbols = self.exact.program.all_dimensions, self._symbols[name]
        labels = [str(dimensions[each].label(at[each])) for each in (node.detail.dims if node.op == "data" else ())]
        key = (node.detail.load(), *labels) if node.op == "data" else node.detail.expression
        if key not in symbols:
            # A second entry of the same rule needs a name of its own.
            suffix = f"[{', '.join(labels)}]" if labels else "'" * len(symbols)
            symbols[key] = sympy.Symbol(name + suffix, real=True)
        return symbols[key]


def _above(starts: list[Node], live: Collection[Node]) -> set[Node]:
    users: defaultdict[Node, list[Node]] = defaultdict(list)
    for node in live:
        for arg in node.args:
            users[arg].append(node)
    found = set(starts)
    for node in starts:
        fresh = set(users[node]) - found
        found |= fresh
        starts += fresh
    return found
