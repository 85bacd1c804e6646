"""One step worked out in floats from the run's own values, for a report that needs thousands of them."""

from __future__ import annotations

import operator
from bisect import bisect_right
from collections.abc import Callable
from math import isfinite

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.functions import apply
from ruletrace.evaluator.exact.values import Trouble, Value, is_within, leaf_value, moved
from ruletrace.evaluator.execution.recording import At, Recording, positions_on
from ruletrace.evaluator.numerics.comparisons import COMPARISONS
from ruletrace.graph.ir.nodes import ApplyNode, Node, ReduceNode
from ruletrace.graph.program import Program

_ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "min": min,
    "max": max,
    "either": max,
}
_OF_A_CLEAN_VALUE: dict[str, Callable[[float], float]] = {
    "negate": operator.neg,
    "abs": abs,
    "not": lambda value: float(not value),
    "exists": lambda value: 1.0,
    "is_present": lambda value: 1.0,
    "is_gap": lambda value: 0.0,
}
# These have no jump, so floats serve wherever the first operand is clearly above zero.
_SMOOTH = ("exp", "ln", "sqrt", "^", "normal_cdf")
_EVERYWHERE_SMOOTH = ("exp", "normal_cdf")
# Two sides nearer than this are compared in fractions.
_NEAR = 1e-7
# Whole numbers that are read, or are only sums and extremes of those, need no such care.
_READ = ("rule", "constant", "coordinate", "data")
_DEEPEST, _FEW_TERMS = 60, 24
# A constant no longer than this cannot overflow.
_FLOAT_BITS = 1_000


class Floats(Exact):
    """Whatever floats could get wrong, such as a rounding, a near tie or a fault, is left to the exact evaluator."""

    recording: Recording

    def __init__(self, program: Program, recording: Recording) -> None:
        super().__init__(program, recording, allowance=0)
        # Each value is kept with its coordinates, so that their id is not used again.
        self._step: dict[tuple[Node, int], tuple[Value, At]] = {}
        self._leaves: dict[object, float] = {}
        self._fixed: dict[Node, Value] = {}

    def afresh(self, node: Node, at: At) -> Value:
        self._step.clear()
        return self.value(node.args[0], at)

    def value(self, node: Node, at: At, depth: int = 0) -> Value:
        while node.op == "passage":
            node = node.args[0]
        if not node.dims:
            if (found := self._fixed.get(node)) is not None:
                return found
        elif (known := self._step.get(key := (node, id(at)))) is not None:
            return known[0]
        found = self._quickly(node, at, depth + 1) if depth < _DEEPEST else None
        if found is None:
            found = super().value(node, at)
            found = found if isinstance(found, Trouble) else float(found)
        if node.dims:
            self._step[key] = found, at
        else:
            self._fixed[node] = found
        return found

    def _quickly(self, node: Node, at: At, depth: int) -> Value | None:
        args = node.args
        if node.op == "rule":
            return self.recording.number(node, at)
        if node.op == "apply":
            return self._applied(node, at, depth)
        if node.op == "constant" and node.detail is not None and node.detail.numerator.bit_length() < _FLOAT_BITS:
            return float(node.detail)
        if node.op == "choose":
            selector = self.value(args[0], at, depth)
            return selector if isinstance(selector, Trouble) else self.value(args[1 + int(selector)], at, depth)
        if node.op == "shift" or node.op == "rename":
            return self.value(args[0], moved(node, at), depth)
        if node.op == "select" and node.detail in args[0].dims:
            place = self.value(args[1], at, depth)
            return None if isinstance(place, Trouble) else self.value(args[0], {**at, node.detail: int(place)}, depth)
        if node.op == "lookup":
            day = self.value(args[0], at, depth)
            return None if isinstance(day, Trouble) or day % 1 else float(bisect_right(node.detail, day))
        if node.op == "limit":
            value = self.value(args[0], at, depth)
            return value if isinstance(value, Trouble) or is_within(node.detail, value) else None
        if node.op == "data" and node.detail.scale == 1 and (cells := node.detail.load()).kind != "label":
            index = tuple([at[name] for name in node.detail.dims])
            return None if cells.state(index) else float(cells.values[index])
        if node.op == "data" or node.op == "coordinate":
            leaf = node, positions_on(node.dims)(at)
            if leaf not in self._leaves and not isinstance(found := leaf_value(node, at), Trouble):
                self._leaves[leaf] = float(found)
            return self._leaves.get(leaf)
        if node.op == "reduce":
            return self._reduced(node, at, depth)
        return self.recording.number(node, at) if node.op == "cumulate" else None

    def _applied(self, node: ApplyNode, at: At, depth: int) -> float | None:
        function = node.detail
        if function in _OF_A_CLEAN_VALUE:
            value = self.value(node.args[0], at, depth)
            return None if isinstance(value, Trouble) else _OF_A_CLEAN_VALUE[function](float(value))
        if function in _SMOOTH:
            return self._smooth(node, at, depth)
        if function not in _ARITHMETIC and function not in COMPARISONS:
            return None
        left, right = self.value(node.args[0], at, depth), self.value(node.args[1], at, depth)
        if not (isinstance(left, float) and isinstance(right, float)):
            return None
        if function in COMPARISONS:
            is_near = abs(left - right) <= _NEAR * max(1, abs(left), abs(right))
            if is_near and not all(self._is_whole(arg, at, depth) for arg in node.args):
                return None
            return float(COMPARISONS[function](left, right))
        if function == "/" and abs(right) < _NEAR:
            return None
        found = _ARITHMETIC[function](left, right)
        has_cancelled = function in "+-" and found != 0 and abs(found) < _NEAR * abs(left)
        return found if isfinite(found) and not has_cancelled else None

    def _smooth(self, node: ApplyNode, at: At, depth: int) -> float | None:
        values = [self.value(arg, at, depth) for arg in node.args]
        operands = [value for value in values if isinstance(value, float)]
        if len(operands) < len(values) or (operands[0] < _NEAR and node.detail not in _EVERYWHERE_SMOOTH):
            return None
        try:
            return float(apply(node.detail, operands))
        except OverflowError:
            return None

    def _is_whole(self, node: Node, at: At, depth: int) -> bool:
        value = self.value(node, at, depth)
        if not (isinstance(value, float) and value.is_integer() and abs(value) < LARGEST_WHOLE):
            return False
        keeps_whole = node.op == "apply" and node.detail in ("+", "-", "min", "max") and depth < _DEEPEST
        return node.op in _READ or (keeps_whole and all(self._is_whole(arg, at, depth + 1) for arg in node.args))

    def _reduced(self, node: ReduceNode, at: At, depth: int) -> float | None:
        if node.detail.function != "sum" or self.terms_of(node) > _FEW_TERMS or self.recording.crosses_paths(node):
            return self.recording.number(node, at)
        total = 0.0
        for cell in self.positions(node.detail.over, at):
            counts = self.value(node.args[1], cell, depth)
            term = self.value(node.args[0], cell, depth) if counts else 0.0
            if isinstance(counts, Trouble) or isinstance(term, Trouble):
                return None
            total += term
        return total if isfinite(total) else None
