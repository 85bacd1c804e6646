"""Each primitive as vector code. The bounds are those of the array back end, or wider."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial, reduce
from math import nan

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, ROUNDOFF
from ruletrace.evaluator.compiled import dates, powers
from ruletrace.evaluator.compiled.states import state_of
from ruletrace.evaluator.compiled.values import (
    Site,
    Value,
    errors,
    holds,
    is_pinned,
    margin,
    pinned_test,
    resting_on,
    rounded_once,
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
    carried = code.call("fmuladd", code.size(number), b.error or 0.0, a.error or 0.0)
    least = code.subtract(code.size(b.number), b.error or 0.0)
    return rounded_once(code, number, code.multiply(carried, code.divide(1.0, least)))


def _power(site: Site, a: Value, b: Value) -> Value:
    code = site.code
    number = tainted(code, powers.power(code, a.number, b.number, site.is_shared[1], site.numpy), a, b)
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
    if site.is_pinned and (a.is_finite or b.is_finite):
        # Neither can be infinite, and NaN in second place is passed on.
        first, second = (a, b) if a.is_finite else (b, a)
        return Value(winner(first.number, second.number), is_finite=second.is_finite)
    number = winner(a.number, b.number)
    error = None
    if site.is_bounded and (a.error or b.error):
        # The loser's error matters only so far as it could have won.
        one, other = (
            code.subtract(each.error or 0.0, code.size(code.subtract(each.number, number))) for each in (a, b)
        )
        error = code.pick(code.test("uno", one, other), nan, code.greatest(one, other))
    return resting_on(code, Value(number, error, is_finite=True), a, b)


def _compare(predicate: str, site: Site, a: Value, b: Value) -> Value:
    code = site.code
    if site.is_pinned:
        return truth(code, pinned_test(code, predicate, a.number, b.number, site.grid(0, 1)), witness_of(code, a, b))
    if errors(code, a, b) is None:
        return truth(code, code.test(predicate, a.number, b.number), witness_of(code, a, b))
    gap = signed_gap(code, a, b, site.grid(0, 1))
    if site.is_inexact:
        # The other side may be a decimal, and a float that is the nearest to it counts as equal to it.
        gap = Value(code.pick(code.test("oeq", a.number, b.number), tainted(code, code.literal(0), a), gap.number))
    return truth(code, code.test(predicate, gap.number, 0.0), gap.number)


def _steps(site: Site, x: Value, step: Value, shift: float) -> tuple[str, str, str]:
    """How many steps make `x`, plus `shift`; the lanes where that is whole; and the step in units of its grid.

    The count is exactly whole where it should be, and NaN where that is in doubt.
    """
    code, grid = site.code, site.grid(1)
    units = code.call("rint", code.multiply(step.number, grid))
    slack = code.call("fmuladd", code.size(step.number), 2 * ROUNDOFF, step.error or 0.0)
    is_known = code.both(code.test("ogt", units, 0.0), is_pinned(code, slack, grid))
    units = tainted(code, code.pick(is_known, units, nan), step)
    per_step = code.divide(grid, units)
    count = code.divide(x.number, step.number) if site.is_inexact else code.multiply(x.number, per_step)
    count = code.add(count, shift) if shift else count
    whole = code.call("rint", count)
    gap = code.size(code.subtract(count, whole))
    error = code.call("fmuladd", code.size(count), 8 * ROUNDOFF, code.multiply(x.error or 0.0, per_step))
    is_near = code.test("ule", gap, error)
    if site.is_inexact:
        is_sure = code.test("oeq", gap, 0.0)
    else:
        # The distance from `x` to a boundary is a multiple of half a unit of the grid that they share.
        is_sure = is_pinned(code, error, code.divide(code.multiply(site.grid(0, 1), 2.0), per_step))
    return code.pick(is_near, code.pick(is_sure, whole, nan), count), is_near, units


def _pinned_rounding(name: str, site: Site, x: Value, step: Value) -> Value:
    """A count that is on a boundary is moved off it, to the side that it should fall, by less than any real gap."""
    code, grid = site.code, site.grid(1)
    units = code.call("rint", code.multiply(step.number, grid))
    per_step = code.divide(grid, units)
    nudge = code.multiply(margin(code, code.multiply(site.grid(0, 1), 2.0)), per_step)
    shift = {"round_down": 0.0, "round_up": 1.0}.get(name, 0.5)
    start = code.subtract(shift, nudge) if name in ("round_up", "round_half_down") else code.add(shift, nudge)
    whole = code.call("trunc", code.call("fmuladd", x.number, per_step, code.call("copysign", start, x.number)))
    multiple = code.call("fmuladd", whole, units, 0.0)
    return rounded_once(code, code.divide(multiple, grid))


def _rounding(name: str, site: Site, x: Value, step: Value) -> Value:
    if site.is_pinned:
        return _pinned_rounding(name, site, x, step)
    code = site.code
    size = Value(code.size(x.number), x.error)
    count, is_on_boundary, units = _steps(site, size, step, 0.0 if name in ("round_down", "round_up") else 0.5)
    whole = code.call("ceil" if name in ("round_up", "round_half_down") else "floor", count)
    if name == "round_half_down":
        whole = code.subtract(whole, 1.0)
    elif name == "round_half_even":
        even = code.multiply(code.call("floor", code.multiply(whole, 0.5)), 2.0)
        whole = code.pick(is_on_boundary, even, whole)
    multiple = code.multiply(whole, units)
    multiple = code.pick(code.test("olt", multiple, LARGEST_WHOLE), multiple, nan)
    # Dividing by 100 gives the float nearest to so many pence, and adding zero turns -0.0 into 0.0.
    return rounded_once(code, code.divide(code.add(code.call("copysign", multiple, x.number), 0.0), site.grid(1)))


def _remainder(site: Site, a: Value, b: Value) -> Value:
    code = site.code
    count, is_multiple, units = _steps(site, a, b, 0.0)
    whole = code.call("floor", count)
    taken = code.multiply(whole, b.number)
    number = tainted(code, code.pick(is_multiple, 0.0, code.subtract(a.number, taken)), Value(count), Value(units))
    carried = code.call("fmuladd", code.size(whole), b.error or 0.0, a.error or 0.0)
    return rounded_once(code, number, rounded_once(code, taken, carried).error)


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
    "mod": _remainder,
    "not": lambda site, a: truth(site.code, site.code.opposite(holds(site.code, a)), witness_of(site.code, a)),
    "either": _either,
    "count": lambda site, *truths: Value(reduce(site.code.add, [each.number for each in truths])),
    "exists": partial(_inspection, CLEAN),
    "is_present": partial(_inspection, CLEAN),
    "is_gap": partial(_inspection, GAP),
    **dates.FUNCTIONS,
    **{name: partial(_compare, predicate) for name, predicate in _PREDICATES.items()},
    **{name: partial(_rounding, name) for name, each in PRIMITIVES.items() if each.kind == "rounding"},
    **{name: partial(_transcendental, name) for name, each in PRIMITIVES.items() if each.kind == "transcendental"},
}
