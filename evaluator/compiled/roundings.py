"""Roundings and remainders as vector code. Each gives the answer of exact fractions, or leaves its lane in doubt."""

from __future__ import annotations

from math import nan

from ruletrace.evaluator.arrays.blocks import LARGEST_WHOLE, ROUNDOFF
from ruletrace.evaluator.compiled.code import Code
from ruletrace.evaluator.compiled.values import (
    MOST_OF_A_STEP,
    SPARE_ROUNDOFFS,
    Site,
    Value,
    in_steps,
    is_pinned,
    margin,
    rounded_once,
    shared_grid,
    tainted,
)

# In place of infinity, so that a bound of zero stays zero when it is multiplied.
_NO_GRID = 1e300


def _units(site: Site, step: Value) -> str:
    """The step in units of its grid, or NaN if that is not known."""
    code, grid = site.code, site.grid(1)
    units = code.call("rint", code.multiply(step.number, grid))
    slack = code.call("fmuladd", code.size(step.number), 2 * ROUNDOFF, step.error or 0.0)
    is_known = code.both(code.test("ogt", units, 0.0), is_pinned(code, slack, grid))
    return tainted(code, code.pick(is_known, units, nan), step)


def _steps(site: Site, x: Value, step: Value, shift: float) -> tuple[str, str, str]:
    """How many steps make `x`, plus `shift`; the lanes where that is whole; and the step in units of its grid.

    The count is exactly whole where it should be, and NaN where that is in doubt.
    """
    code, grid, units = site.code, site.grid(1), _units(site, step)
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
        # That grid may differ in each lane, so it multiplies the bound, to spare a division in each round.
        widened = code.multiply(error, code.least(shared_grid(site, x, step), _NO_GRID))
        is_sure = is_pinned(code, widened, code.divide(2.0, per_step))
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
    return in_steps(code, code.call("fmuladd", whole, units, 0.0), grid)


def rounding(name: str, site: Site, x: Value, step: Value) -> Value:
    if site.is_pinned:
        return _pinned_rounding(name, site, x, step)
    if site.is_inexact or x.grid or name == "round_half_even":
        return _careful_rounding(name, site, x, step)
    # In a recurrence of pence, every lane is nearly always pinned. The next round then need not wait for the bounds.
    code, found = site.code, site.code.variable()
    room = code.call("fmuladd", step.number, -SPARE_ROUNDOFFS * ROUNDOFF, code.divide(MOST_OF_A_STEP, site.grid(0, 1)))
    error = rounded_once(code, x.number, x.error, times=SPARE_ROUNDOFFS).error
    assert error is not None
    code.store(_pinned_rounding(name, site, x, step).number, found)
    is_loose = code.test("uge", error, tainted(code, room, Value(_units(site, step))))
    with code.when(code.in_any_lane(is_loose), is_rare=True):
        code.store(_careful_rounding(name, site, _held(code, x), step).number, found)
    return rounded_once(code, code.load(found))


def _held(code: Code, x: Value) -> Value:
    """So that nothing that is worked out from it is moved out of the branch in hand."""
    return Value(code.here(x.number), x.error and code.here(x.error))


def _careful_rounding(name: str, site: Site, x: Value, step: Value) -> Value:
    code = site.code
    size = Value(code.size(x.number), x.error, grid=x.grid)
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
    return in_steps(code, code.add(code.call("copysign", multiple, x.number), 0.0), site.grid(1))


def remainder(site: Site, a: Value, b: Value) -> Value:
    code = site.code
    count, is_multiple, units = _steps(site, a, b, 0.0)
    whole = code.call("floor", count)
    taken = code.multiply(whole, b.number)
    number = tainted(code, code.pick(is_multiple, 0.0, code.subtract(a.number, taken)), Value(count), Value(units))
    carried = code.call("fmuladd", code.size(whole), b.error or 0.0, a.error or 0.0)
    return rounded_once(code, number, rounded_once(code, taken, carried).error)
