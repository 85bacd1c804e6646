"""Choices, and the search of a dimension, a list of dates or a pair of limits, as vector code."""

from __future__ import annotations

from collections.abc import Sequence
from fractions import Fraction
from math import nan

from ruletrace.evaluator.arrays.blocks import ROUNDOFF
from ruletrace.evaluator.arrays.positions import whole_run
from ruletrace.evaluator.compiled.arguments import Arguments
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.storage import Index
from ruletrace.evaluator.compiled.values import Value, chosen, holds, pinned_test, resting_on, signed_gap, tainted
from ruletrace.graph.ir.nodes import LimitNode, Limits, LookupNode, Node, PositionNode

# A list is searched one item at a time.
LONGEST_LIST = 64


def choose(code: Code, selector: Value, *branches: Value) -> Value:
    if len(branches) == 2:
        return resting_on(code, chosen(code, holds(code, selector), branches[1], branches[0]), selector)
    found = branches[0]
    for number, branch in enumerate(branches[1:], start=1):
        found = chosen(code, code.test("oge", selector.number, number), branch, found)
    return resting_on(code, found, selector)


def index_by_lane(code: Code, position: str, length: int) -> Index:
    """Whatever the float holds, even NaN, the index is within the dimension."""
    inside = code.least(code.greatest(position, 0.0), length - 1)
    narrow = code.pure(f"fptosi {code.numbers} {inside} to <{code.lanes} x i32>", inside)
    return Index(code.pure(f"zext <{code.lanes} x i32> {narrow} to {code.wholes}", narrow), is_by_lane=True)


def shared_index(code: Code, position: str, length: int) -> Index:
    whole = code.truncated(position)
    return Index(code.pick_whole(code.whole("icmp ult", whole, length), whole, 0))


def _gap(given: Arguments, x: Value, source: Node, level: Fraction) -> str:
    code, nearest = given.code, given.constant(float(level))
    if x.error is None:
        return code.subtract(x.number, nearest)
    error = given.constant(0.0 if float(level) == level else abs(float(level)) * ROUNDOFF)
    return signed_gap(code, x, Value(nearest, error), given.grid(source, denominator=level.denominator)).number


def position(given: Arguments, node: PositionNode, x: Value, is_pinned: bool) -> Value:
    code, axis = given.code, node.detail
    if run := whole_run(axis):
        first, step = given.constant(run.start), given.constant(run.step)
        place = code.call("rint", code.multiply(code.subtract(x.number, first), code.divide(1.0, step)))
        place = code.least(code.greatest(place, 0.0), len(run) - 1)
        point = Value(code.call("fmuladd", place, step, first))
        if is_pinned:
            return Value(
                code.pick(pinned_test(code, "oeq", x.number, point.number, given.grid(node.args[0])), place, nan)
            )
        gap = signed_gap(code, x, point, given.grid(node.args[0])).number
        return Value(code.pick(code.test("oeq", gap, 0.0), place, nan))
    found = code.literal(nan)
    for each in range(len(axis.dimension)):
        found = code.pick(code.test("oeq", _gap(given, x, node.args[0], axis.value(each)), 0.0), each, found)
    return Value(found)


def look_up(given: Arguments, node: LookupNode, day: Value) -> Value:
    code = given.code
    found = code.literal(0)
    for count, start in enumerate(node.detail, start=1):
        found = code.pick(code.test("oge", day.number, given.constant(start)), count, found)
    return Value(tainted(code, found, day))


def levels_of(limits: Limits) -> list[Fraction]:
    return [level for level in (limits.minimum, limits.maximum, *limits.one_of) if level is not None]


def limit(given: Arguments, node: LimitNode, x: Value, is_pinned: bool) -> Value:
    code, limits = given.code, node.detail

    def meets(predicate: str, levels: Sequence[Fraction]) -> str:
        found = code.truth(False)
        for level in levels:
            if is_pinned:
                grid = given.grid(node.args[0], denominator=level.denominator)
                is_met = pinned_test(code, predicate, x.number, given.constant(float(level)), grid)
            else:
                is_met = code.test(predicate, _gap(given, x, node.args[0], level), 0.0)
            found = code.either(found, is_met)
        return found

    is_within = meets("oeq", limits.one_of) if limits.one_of else code.truth(True)
    for predicate, level in (("oge", limits.minimum), ("ole", limits.maximum)):
        if level is not None:
            is_within = code.both(is_within, meets(predicate, [level]))
    return Value(code.pick(is_within, x.number, nan), x.error)
