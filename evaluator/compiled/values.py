"""A cell in each lane, as generated code holds it, and the one way in which a kernel decides a boundary.

A cell with no value, or one in doubt, is a float that is not finite, and whatever is worked out from it is made so
too. A branch that is not taken therefore does no harm, and a lane is given back to the array back end only if such a
float reaches one of its outputs.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from math import nan

from ruletrace.evaluator.arrays.blocks import ROUNDOFF
from ruletrace.evaluator.compiled.code import Code

# Two multiples of 1/n that are less than this many n-ths from one float are equal. A half would do, but for rounding.
_SHARE_OF_A_STEP = 0.45
# A value is pinned if its bound, with some roundoffs to spare, is under this much of a step. That is well within the
# margin, which is 0.45 of a step, or of half of one in a rounding.
MOST_OF_A_STEP, SPARE_ROUNDOFFS = 0.05, 16


@dataclass(frozen=True)
class Value:
    number: str
    # A true bound on the distance from the exact value. None if no bound is kept, or if it is zero.
    error: str | None = None
    is_finite: bool = False
    # For a truth: the lanes where it holds, and a float that is finite where it is known. These spare work on `number`.
    mask: str | None = None
    witness: str | None = None
    # For a position: the same, but within its dimension even where it has no value; and that dimension's length.
    inside: tuple[str, int] | None = None
    # How many terms a mean has had.
    tally: str | None = None
    # Why it has no value, if that is being followed.
    state: str | None = None
    # Its grid in each lane, if it has no one grid. That is lost once it has been stored.
    grid: str | None = None


@dataclass(frozen=True)
class Site:
    """Where one node's code is being written."""

    code: Code
    is_bounded: bool
    # Whether an operand follows from a draw, a solve or a transcendental function, and so is simply its float.
    is_inexact: bool
    # Whether its operands are known to be far nearer to their exact values than a step of their grid.
    is_pinned: bool
    # For each operand: whether all lanes have the same.
    is_shared: Sequence[bool]
    # Given the places of some operands: a number n such that they are all exactly multiples of 1/n, or else infinity.
    grid: Callable[..., str]
    # Calls the NumPy function behind the node.
    numpy: Callable[..., str]


def shared_grid(site: Site, a: Value, b: Value) -> str:
    """Unless the two operands are equal, they differ by at least one over this."""
    if a.grid is None and b.grid is None:
        return site.grid(0, 1)
    return site.code.multiply(a.grid or site.grid(0), b.grid or site.grid(1))


def tainted(code: Code, number: str, *sources: Value) -> str:
    """The number, but not finite wherever one of the sources is not."""
    for source in sources:
        if not source.is_finite:
            number = code.call("fmuladd", source.witness or source.number, 0.0, number)
    return number


def resting_on(code: Code, value: Value, *sources: Value) -> Value:
    if all(source.is_finite for source in sources):
        return value
    return Value(tainted(code, value.number, *sources), value.error)


def truth(code: Code, mask: str, witness: str | None) -> Value:
    number = code.pick(mask, 1.0, 0.0)
    if witness is None:
        return Value(number, is_finite=True, mask=mask)
    return Value(tainted(code, number, Value(witness)), mask=mask, witness=witness)


def witness_of(code: Code, *values: Value) -> str | None:
    unsure = [value for value in values if not value.is_finite]
    return tainted(code, unsure[0].witness or unsure[0].number, *unsure[1:]) if unsure else None


def holds(code: Code, value: Value) -> str:
    return value.mask or code.test("one", value.number, 0.0)


def chosen(code: Code, mask: str, a: Value, b: Value) -> Value:
    error = code.pick(mask, a.error or 0.0, b.error or 0.0) if a.error or b.error else None
    return Value(code.pick(mask, a.number, b.number), error, a.is_finite and b.is_finite)


def unless(code: Code, mask: str, value: Value) -> Value:
    return Value(code.pick(mask, nan, value.number), value.error)


def errors(code: Code, *values: Value) -> str | None:
    total = None
    for value in values:
        if value.error:
            total = code.add(total, value.error) if total else value.error
    return total


def rounded_once(code: Code, number: str, carried: str | None = None, times: float = 1) -> Value:
    """The result of one float operation, whose operands' errors can move it by `carried`."""
    size, roundoff = code.size(number), ROUNDOFF * times
    return Value(number, code.call("fmuladd", size, roundoff, carried) if carried else code.multiply(size, roundoff))


def is_pinned(code: Code, error: str, grid: str) -> str:
    """Whether only one multiple of 1/grid lies within the error. With no grid, that needs the error to be zero."""
    return code.test("ole", error, margin(code, grid))


def margin(code: Code, grid: str) -> str:
    return code.divide(_SHARE_OF_A_STEP, grid)


def pinned_test(code: Code, predicate: str, a: str, b: str, grid: str) -> str:
    """A comparison of two multiples of 1/grid, whose floats are both well within the margin."""
    slack = margin(code, grid)
    if predicate in ("oeq", "one"):
        return code.test("olt" if predicate == "oeq" else "ogt", code.size(code.subtract(a, b)), slack)
    return code.test(predicate, a, code.add(b, slack) if predicate in ("ogt", "ole") else code.subtract(b, slack))


def in_steps(code: Code, whole: str, grid: str) -> Value:
    """The float nearest to `whole / grid`, both of which are whole numbers under 2^48.

    Dividing is slow. The remainder of a rough quotient is exact, and corrects it to within 2^-52 of its last place,
    while the true quotient is at least 2^-49 of that from a tie.
    """
    if not code.is_fusing:
        return rounded_once(code, code.divide(whole, grid))
    step = code.divide(1.0, grid)
    rough = code.multiply(whole, step)
    return rounded_once(code, code.call("fma", code.call("fma", code.negated(rough), grid, whole), step, rough))


def nearest_on(code: Code, number: str, grid: str) -> Value:
    return in_steps(code, code.call("rint", code.multiply(number, grid)), grid)


def signed_gap(code: Code, a: Value, b: Value, grid: str) -> Value:
    """Has the sign of the exact `a - b`, and is zero if that is. Both are multiples of 1/grid."""
    gap = code.subtract(a.number, b.number)
    if (error := errors(code, a, b)) is None:
        return Value(gap)
    is_near = code.test("ole", code.size(gap), error)
    # A bound that is NaN says nothing.
    is_near = code.either(is_near, code.test("uno", error, error))
    on_boundary = code.pick(is_pinned(code, error, grid), code.multiply(gap, 0.0), nan)
    return Value(code.pick(is_near, on_boundary, gap))


def snapped(code: Code, value: Value, grid: str) -> tuple[Value, str]:
    """The float nearest to the exact value, in the lanes where the grid shows which that is, and those lanes."""
    assert value.error is not None
    is_known = is_pinned(code, code.call("fmuladd", code.size(value.number), 2 * ROUNDOFF, value.error), grid)
    is_known = code.both(is_known, code.test("olt", grid, float("inf")))
    return replace(chosen(code, is_known, nearest_on(code, value.number, grid), value), is_finite=False), is_known
