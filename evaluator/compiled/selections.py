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


def _inside(code: Code, position: str, length: int) -> str:
    """Whatever the float holds, even NaN, this is within the dimension."""
    return code.least(code.greatest(position, 0.0), length - 1)


def index_by_lane(code: Code, position: Value, length: int) -> Index:
    if position.inside and position.inside[1] <= length:
        inside = position.inside[0]
    else:
        inside = _inside(code, position.number, length)
    # Adding 2^52 leaves a whole number in the lowest bits.
    return Index(code.on_bits("and", code.bits_of(code.add(inside, 2.0**52)), 2**32 - 1), is_by_lane=True)


def shared_index(code: Code, position: str, length: int) -> Index:
    whole = code.pure(f"call i64 @llvm.fptosi.sat.i64.f64(double {position})", position)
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
        per_step, grid = code.divide(1.0, step), given.grid(node.args[0])
        rough = code.call("fmuladd", x.number, per_step, code.negated(code.multiply(first, per_step)))
        place = _inside(code, code.call("rint", rough), len(run))
        if is_pinned:
            is_found = pinned_test(code, "oeq", rough, place, code.multiply(grid, code.size(step)))
        else:
            gap = signed_gap(code, x, Value(code.call("fmuladd", place, step, first)), grid)
            is_found = code.test("oeq", gap.number, 0.0)
        return Value(code.pick(is_found, place, nan), inside=(place, len(run)))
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
