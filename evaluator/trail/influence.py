"""How strongly a node answers to each of its arguments. It is rough, and serves only to rank a figure's grounds."""

from __future__ import annotations

import math

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.trail.terms import Summary, Term
from ruletrace.graph.ir.nodes import ApplyNode, Node
from ruletrace.graph.syntax.primitives import PRIMITIVES

# What a condition counts for, beside the amount that it chooses.
CONDITION = 0.01
_CONSTANT = {"+": (1.0, 1.0), "-": (1.0, -1.0), "negate": (-1.0,), "not": (-1.0,), "either": (1.0, 1.0)}


def size_of(exact: Exact, node: Node, at: At) -> float:
    value = exact.value(node, at)
    return 0.0 if isinstance(value, Trouble) else float(value)


def slopes(exact: Exact, node: ApplyNode, at: At) -> tuple[float, ...]:
    """The derivative for each operand. A comparison counts as turning on a change of its own size."""
    function = node.detail
    if function in _CONSTANT:
        return _CONSTANT[function]
    kind = PRIMITIVES[function].kind
    if kind == "rounding":
        return 1.0, 0.0
    if kind in ("calendar", "inspection", "logic"):
        return (0.0,) * len(node.args)
    a, b = size_of(exact, node.args[0], at), size_of(exact, node.args[-1], at)
    if function == "*":
        return b, a
    if kind == "comparison":
        turn = 1 / (max(abs(a), abs(b)) or 1)
        return (-turn, turn) if function.startswith("<") else (turn, -turn)
    try:
        return _smooth(function, a, b, size_of(exact, node, at))[: len(node.args)]
    except (ArithmeticError, ValueError):
        return (0.0,) * len(node.args)


def _smooth(function: str, a: float, b: float, result: float) -> tuple[float, ...]:
    match function:
        case "/":
            return 1 / b, -result / b
        case "^":
            return b * result / a, result * math.log(abs(a))
        case "min" | "max":
            return (1.0, 0.0) if result == a else (0.0, 1.0)
        case "exp":
            return (result,)
        case "ln":
            return (1 / a,)
        case "normal_cdf":
            return (math.exp(-a * a / 2) / math.sqrt(math.tau),)
    return result / a, 0.0


def term_slope(summary: Summary, term: Term, result: float) -> float:
    """A listed term also stands for those that are not listed."""
    match summary.function:
        case "mean" | "percentile":
            return summary.weight / (summary.counted or summary.cells)
        case "product":
            return result / term.value if term.value else 0.0
        case "minimum" | "maximum":
            return float(term.value == result)
    return summary.weight
