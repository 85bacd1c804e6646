"""A cell as a smooth function of the cells that it reads, with every branch fixed as it was taken."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from typing import Any, assert_never

import sympy

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble, moved
from ruletrace.evaluator.execution.recording import At
from ruletrace.evaluator.trail.usage import Place
from ruletrace.graph.ir.nodes import (
    NO_LINK,
    AccumulateNode,
    ApplyNode,
    FollowNode,
    GroupNode,
    Node,
    ReduceNode,
    works_along,
)
from ruletrace.graph.syntax.primitives import PRIMITIVES, ROUNDINGS

_WEIGHTS = {"+": (1.0, 1.0), "-": (1.0, -1.0), "negate": (-1.0,)}


@dataclass
class Route:
    """`function` is a smooth primitive, or product, rounding or opaque, or else linear or solve with `weights`.

    A linear route with no places is flat: a constant, a date or a truth.
    """

    function: str = "linear"
    places: list[Place] = field(default_factory=list)
    weights: tuple[float, ...] = ()


@cache
def in_sympy(function: str) -> Callable[..., Any]:
    primitive = PRIMITIVES[function]
    made: Callable[..., Any] = sympy.Lambda(sympy.symbols(primitive.operands), sympy.sympify(primitive.smooth))
    return made


@cache
def partial_derivative(function: str, count: int, operand: int) -> Callable[..., float]:
    from scipy.special import erfinv

    symbols = sympy.symbols(f"x:{count}", real=True)
    # x^n / x would fail at zero, where n x^(n-1) does not.
    slope = sympy.powsimp(sympy.diff(in_sympy(function)(*symbols), symbols[operand]))
    made: Callable[..., float] = sympy.lambdify(symbols, slope, [{"erfinv": erfinv}, "math"])
    return made


def number_at(exact: Exact, node: Node, at: At) -> float:
    value = exact.value(node, at)
    return math.nan if isinstance(value, Trouble) else float(value)


def cells_read(exact: Exact, node: Node, at: At) -> int:
    """At most how many cells of its operand one cell of a node reads."""
    if node.op == "group":
        return len(exact.groups.members(node, at))
    across = works_along(node) if node.op in ("reduce", "matrix") else ()
    return math.prod(len(exact.program.all_dimensions[name]) for name in across)


def _through(node: Node, at: At) -> Route:
    return Route("linear", [(node, at)], (1.0,))


def route_of(exact: Exact, node: Node, at: At) -> Route:
    args = node.args
    match node.op:
        case "rule" | "passage" | "shift" | "rename" | "limit":
            return _through(args[0], moved(node, at))
        case "select" if node.detail not in args[0].dims:
            return _through(args[0], at)
        case "choose" | "select":
            if math.isnan(picked := number_at(exact, args[1 if node.op == "select" else 0], at)):
                return Route()
            if node.op == "choose":
                return _through(args[1 + int(picked)], at)
            return _through(args[0], {**at, node.detail: int(picked)})
        case "apply":
            return _applied(exact, node, at)
        case "follow" | "accumulate":
            return _linked(exact, node, at)
        case "rank" | "link":
            return Route()
        case "reduce" | "group":
            return _reduced(exact, node, at)
        case "cumulate":
            along, back = node.detail.along, 1 if node.detail.reverse else -1
            if not 0 <= at[along] + back < len(exact.program.all_dimensions[along]):
                return _through(args[0], at)
            places = [(node, {**at, along: at[along] + back}), (args[0], at)]
            return Route("linear", places, (1.0, 1.0)) if node.detail.function == "sum" else Route("*", places)
        case "solve":
            return Route("solve", [(args[0], at), (args[1], at)], _WEIGHTS["-"])
        case "matrix":
            cells = exact.positions((node.detail.rows, node.detail.columns), at)
            return Route("opaque", [(args[0], cell) for cell in cells])
        case (
            "constant"
            | "fault"
            | "coordinate"
            | "data"
            | "draw"
            | "lookup"
            | "position"
            | "trial"
            | "block"
            | "feed"
            | "gather"
        ):
            return Route()
        case _:
            assert_never(node)


def _applied(exact: Exact, node: ApplyNode, at: At) -> Route:
    name, places = node.detail, [(arg, at) for arg in node.args]
    if name in _WEIGHTS:
        return Route("linear", places, _WEIGHTS[name])
    if PRIMITIVES[name].smooth:
        return Route(name, places)
    if name in ROUNDINGS:
        return Route("rounding", places[:1])
    if name not in ("min", "max", "abs", "mod"):
        return Route()
    values = [number_at(exact, *place) for place in places]
    if name == "abs":
        return Route("linear", places, (math.copysign(1, values[0]),))
    if name == "mod":
        return Route("linear", places, (1.0, round((number_at(exact, node, at) - values[0]) / values[1])))
    second_wins = (values[1] < values[0]) == (name == "min")
    return _through(*places[1 if second_wins else 0])


def _linked(exact: Exact, node: FollowNode | AccumulateNode, at: At) -> Route:
    if math.isnan(link := number_at(exact, node.args[1], at)):
        return Route()
    neighbour = {**at, node.detail.along: int(link)}
    if node.op == "follow" or link == NO_LINK:
        return _through(node.args[0], at if link == NO_LINK else neighbour)
    places: list[Place] = [(node, neighbour), (node.args[0], at)]
    return Route("linear", places, (1.0, 1.0)) if node.detail.function == "sum" else Route("*", places)


def _reduced(exact: Exact, node: ReduceNode | GroupNode, at: At) -> Route:
    function, (operand, where), share = node.detail.function, node.args[:2], node.args[-1:]
    cells = exact.groups.members(node, at) if node.op == "group" else exact.positions(node.detail.over, at)
    if function in ("any", "all"):
        return Route()
    places = [(operand, cell) for cell in cells if number_at(exact, where, cell) == 1]
    if function in ("sum", "mean"):
        return Route("linear", places, tuple(1.0 if function == "sum" else 1 / len(places) for _ in places))
    if function == "product" or not places:
        return Route("product", places)
    places.sort(key=lambda place: number_at(exact, *place))
    if function != "percentile":
        return _through(*places[0 if function == "minimum" else -1])
    rank = number_at(exact, share[0], at) * (len(places) - 1)
    low, high, part = places[math.floor(rank)], places[math.ceil(rank)], rank % 1
    along_share = (number_at(exact, *high) - number_at(exact, *low)) * (len(places) - 1)
    return Route("linear", [low, high, (share[0], at)], (1 - part, part, along_share))
