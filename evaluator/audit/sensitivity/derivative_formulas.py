"""A small cell's derivatives, written out in terms of its assumptions' names."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any, NamedTuple

import sympy

from ruletrace.evaluator.audit.sensitivity.smooth_steps import Route, cells_read, in_sympy, number_at, route_of
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.execution.recording import At
from ruletrace.graph.ir.nodes import Node
from ruletrace.graph.support.trampoline import Task, finish, result_of
from ruletrace.graph.values.units import PURE

_MOST_STEPS, _LARGEST_EXPRESSION, _DEEPEST, _LONGEST_FORMULA = 300, 1_000, 40, 100


class _TooLarge(Exception):
    pass


class _Written(NamedTuple):
    """`size` counts a shared part each time that it appears, as SymPy will visit it."""

    expression: Any
    size: float = 1
    depth: int = 0


def derivative_formulas(
    exact: Exact, assumptions: Mapping[Node, str], varying: Collection[Node], node: Node, at: At
) -> dict[str, str]:
    """By assumption. `varying` holds the nodes that move with any. Whatever is too long to read is left out."""
    writer = _Writer(exact, assumptions, varying)
    try:
        whole = finish(writer.written(node, at)).expression / writer.scale(node)
    except _TooLarge:
        return {}
    slopes = {name: sympy.Add(*map(whole.diff, symbols.values())) for name, symbols in writer.symbols.items()}
    texts = {name: str(sympy.nfloat(slope, 10, exponent=False)) for name, slope in slopes.items() if slope.free_symbols}
    return {name: text for name, text in texts.items() if len(text) <= _LONGEST_FORMULA}


class _Writer:
    def __init__(self, exact: Exact, assumptions: Mapping[Node, str], varying: Collection[Node]) -> None:
        self.exact, self.assumptions, self.varying = exact, assumptions, varying
        self.symbols: defaultdict[str, dict[object, Any]] = defaultdict(dict)
        self._known: dict[object, _Written] = {}
        self._steps = 0

    def scale(self, node: Node) -> Any:
        assert node.owner is not None
        return sympy.Rational((self.exact.program.findings.rules[node.owner.rule].unit or PURE).scale)

    def written(self, node: Node, at: At) -> Task[_Written]:
        key = (node, *[at[name] for name in node.dims])
        if key not in self._known:
            self._steps += 1
            if self._steps > _MOST_STEPS:
                raise _TooLarge
            self._known[key] = yield from result_of(self._write(node, at))
        return self._known[key]

    def _write(self, node: Node, at: At) -> Task[_Written]:
        if name := self.assumptions.get(node):
            return _Written(self._symbol(name, node, at) * self.scale(node))
        if node in self.varying and cells_read(self.exact, node, at) > _LARGEST_EXPRESSION:
            raise _TooLarge
        route = route_of(self.exact, node, at) if node in self.varying else Route()
        if route.function in ("solve", "opaque") or (
            (node.op == "reduce" or node.op == "group") and node.detail.function == "percentile"
        ):
            raise _TooLarge
        operands: list[_Written] = []
        for place in route.places:
            operands.append((yield from result_of(self.written(*place))))
        if not any(each.expression.free_symbols for each in operands):
            value = number_at(self.exact, node, at)
            return _Written(sympy.nan if math.isnan(value) else sympy.Rational(repr(value)))
        return operands[0] if route.weights == (1.0,) or route.function == "rounding" else _joined(route, operands)

    def _symbol(self, name: str, node: Node, at: At) -> Any:
        dimensions, symbols = self.exact.program.all_dimensions, self.symbols[name]
        assert node.op in ("data", "passage")
        labels = [str(dimensions[each].label(at[each])) for each in (node.detail.dims if node.op == "data" else ())]
        key = (node.detail.load(), *labels) if node.op == "data" else node.detail.expression
        if key not in symbols:
            text = name + (f"[{', '.join(labels)}]" if labels else "")
            # A second entry or table of the same rule needs a name of its own.
            while any(symbol.name == text for symbol in symbols.values()):
                text += "'"
            symbols[key] = sympy.Symbol(text, real=True)
        return symbols[key]


def _joined(route: Route, operands: list[_Written]) -> _Written:
    parts = [each.expression for each in operands]
    size = 1 + sum(each.size for each in operands)
    depth = max(each.depth for each in operands) + (route.function != "linear")
    if route.function == "^" and parts[1].is_Rational:
        # SymPy raises the base's coefficient to the power at once.
        size += operands[0].size * max(abs(float(parts[1])) / 10, math.log2(parts[1].q))
    if size > _LARGEST_EXPRESSION or depth > _DEEPEST:
        raise _TooLarge
    if route.function == "linear":
        weighted = (sympy.Rational(repr(weight)) * part for weight, part in zip(route.weights, parts, strict=True))
        return _Written(sympy.Add(*weighted), size, depth)
    function = sympy.Mul if route.function == "product" else in_sympy(route.function)
    return _Written(function(*parts), size, depth)
