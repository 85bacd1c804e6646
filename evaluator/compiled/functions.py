"""Each primitive as vector code. The bounds are those of the array back end, or wider."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from math import nan

from ruletrace.evaluator.arrays.blocks import ROUNDOFF
from ruletrace.evaluator.compiled import dates, powers, roundings
from ruletrace.evaluator.compiled.states import state_of
from ruletrace.evaluator.compiled.values import (
    Site,
    Value,
    errors,
    holds,
    pinned_test,
    resting_on,
    rounded_once,
    shared_grid,
    signed_gap,
    tainted,
    truth,
    unless,
    witness_of,
)
from ruletrace.evaluator.numerics.powers import LARGEST_SQUARED
from ruletrace.graph.syntax.primitives import PRIMITIVES
from ruletrace.graph.values.cells import CLEAN, FAULT, GAP

# Up to this, e^x - 1 and x/(1 - x) are within a hundredth of x.
_SLIGHT = 1e-3
# No float's logarithm is larger.
_LARGEST_LOGARITHM = 745.0


def add(site: Site, a: Value, b: Value) -> Value:
    number = site.code.add(a.number, b.number)
    return rounded_once(site.code, number, errors(site.code, a, b)) if site.is_bounded else Value(number)


def _subtract(site: Site, a: Value, b: Value) -> Value:
    number = site.code.subtract(a.number, b.number)
    return rounded_once(site.code, number, errors(site.code, a, b)) if site.is_bounded else Value(number)


def multiply(site: Site, a: Value, b: Value) -> Value:
    code = site.code
    number = code.multiply(a.number, b.number)
    if not site.is_bounded:
        return Value(number)
    error = rounded_once(code, number).error
    assert error is not None
    if a.error:
        error = code.call("fmuladd", code.add(code.size(b.number), b.error or 0.0), a.error, error)
    if b.error:
        error = code.call("fmuladd", code.size(a.number), b.error, error)
    return Value(number, error)


def _clear_of_zero(site: Site, x: Value) -> Value:
    """In doubt unless it is exact, or at least twice its error."""
    if x.error is None:
        return x
    return unless(site.code, site.code.test("ult", site.code.size(x.number), site.code.add(x.error, x.error)), x)


def divide(site: Site, a: Value, b: Value) -> Value:
    code, divisor = site.code, _clear_of_zero(site, b)
    # An infinite divisor would otherwise give zero.
    number = code.divide(a.number, divisor.number if b.is_finite else tainted(code, divisor.number, b))
    if not site.is_bounded:
        return Value(number)
    inverse = code.divide(1.0, code.subtract(code.size(b.number), b.error or 0.0))
    share = code.call("fmuladd", b.error or 0.0, inverse, ROUNDOFF)
    return Value(number, code.call("fmuladd", a.error or 0.0, inverse, code.multiply(code.size(number), share)))


def _power(site: Site, a: Value, b: Value) -> Value:
    code = site.code
    number = tainted(code, powers.power(site, a.number, b.number), a, b)
    if not site.is_bounded:
        return Value(number)
    size, base_error, exponent_error = code.size(a.number), a.error or 0.0, b.error or 0.0
    drift = code.pick(code.test("oeq", base_error, 0.0), 0.0, code.divide(base_error, size))
    logarithm = code.least(code.subtract(code.greatest(size, code.divide(1.0, size)), 1.0), _LARGEST_LOGARITHM)
    moved = code.multiply(code.add(code.size(b.number), exponent_error), drift)
    moved = code.call("fmuladd", logarithm, exponent_error, moved)
    is_loose = code.either(code.test("ugt", moved, _SLIGHT), code.test("ugt", drift, _SLIGHT))
    # A base that is not above zero may need a whole exponent, or jump at an exponent of zero.
    may_jump = code.both(code.test("ole", a.number, 0.0), code.test("une", exponent_error, 0.0))
    may_jump = code.both(may_jump, code.either(code.test("olt", a.number, 0.0), code.test("ole", b.number, _SLIGHT)))
    squaring = code.multiply(code.least(code.size(b.number), LARGEST_SQUARED), ROUNDOFF)
    share = code.call("fmuladd", moved, 1.01, squaring)
    found = rounded_once(code, number, code.multiply(code.size(number), share), times=8)
    return unless(code, code.either(is_loose, may_jump), found)


def _root(site: Site, a: Value) -> Value:
    code = site.code
    number = code.call("sqrt", _clear_of_zero(site, a).number)
    if not site.is_bounded:
        return Value(number)
    carried = a.error and code.pick(code.test("oeq", a.error, 0.0), 0.0, code.divide(a.error, number))
    return rounded_once(code, number, carried)


def _transcendental(name: str, site: Site, *operands: Value) -> Value:
    sharp = PRIMITIVES[name].sharp
    clear = [_clear_of_zero(site, each) if place in sharp else each for place, each in enumerate(operands)]
    return Value(tainted(site.code, site.numpy(*(each.number for each in operands)), *clear))


def _extreme(is_least: bool, site: Site, a: Value, b: Value) -> Value:
    code = site.code
    winner = code.least if is_least else code.greatest
    # NaN in second place is passed on.
    first, second = (a, b) if a.is_finite else (b, a)
    if site.is_pinned and first.is_finite:
        # Neither can be infinite.
        return Value(winner(first.number, second.number), is_finite=second.is_finite)
    number = winner(a.number, b.number)
    error = None
    if site.is_bounded and (a.error or b.error):
        # The loser's error matters only so far as it could have won.
        gaps = [code.subtract(*((x.number, number) if is_least else (number, x.number))) for x in (first, second)]
        one, other = (code.subtract(x.error or 0.0, gap) for x, gap in zip((first, second), gaps, strict=True))
        error = code.greatest(one, other)
        error = error if first.is_finite else code.pick(code.test("uno", one, one), nan, error)
    return resting_on(code, Value(number, error, is_finite=True), a, b)


def _compare(predicate: str, site: Site, a: Value, b: Value) -> Value:
    code = site.code
    if site.is_pinned:
        return truth(code, pinned_test(code, predicate, a.number, b.number, site.grid(0, 1)), witness_of(code, a, b))
    if errors(code, a, b) is None:
        return truth(code, code.test(predicate, a.number, b.number), witness_of(code, a, b))
    gap = signed_gap(code, a, b, shared_grid(site, a, b))
    if site.is_inexact:
        # The other side may be a decimal, and a float that is the nearest to it counts as equal to it.
        gap = Value(code.pick(code.test("oeq", a.number, b.number), tainted(code, code.literal(0), a), gap.number))
    return truth(code, code.test(predicate, gap.number, 0.0), gap.number)


def _either(site: Site, a: Value, b: Value) -> Value:
    code = site.code
    return truth(code, code.either(holds(code, a), holds(code, b)), witness_of(code, a, b))


def _inspection(wanted: int, site: Site, x: Value) -> Value:
    code, state = site.code, state_of(site.code, x)
    witness = None if x.is_finite else code.pick(code.test("oeq", state, FAULT), nan, 0.0)
    return truth(code, code.test("oeq", state, wanted), witness)


_PREDICATES = {"=": "oeq", "!=": "one", "<": "olt", "<=": "ole", ">": "ogt", ">=": "oge"}

# A primitive with no line here is left to the array back end. One that NumPy has a function for needs none.
FUNCTIONS: dict[str, Callable[..., Value]] = {
    "+": add,
    "-": _subtract,
    "*": multiply,
    "/": divide,
    "^": _power,
    "negate": lambda site, a: Value(site.code.subtract(0.0, a.number), a.error, a.is_finite),
    "abs": lambda site, a: Value(site.code.size(a.number), a.error, a.is_finite),
    "min": partial(_extreme, True),
    "max": partial(_extreme, False),
    "sqrt": _root,
    "mod": roundings.remainder,
    "not": lambda site, a: truth(site.code, site.code.opposite(holds(site.code, a)), witness_of(site.code, a)),
    "either": _either,
    "count": lambda site, *truths: Value(reduce(site.code.add, [each.number for each in truths])),
    "exists": partial(_inspection, CLEAN),
    "is_present": partial(_inspection, CLEAN),
    "is_gap": partial(_inspection, GAP),
    **dates.FUNCTIONS,
    **{name: partial(_compare, predicate) for name, predicate in _PREDICATES.items()},
    **{name: partial(roundings.rounding, name) for name, each in PRIMITIVES.items() if each.kind == "rounding"},
    **{name: partial(_transcendental, name) for name, each in PRIMITIVES.items() if each.kind == "transcendental"},
}
