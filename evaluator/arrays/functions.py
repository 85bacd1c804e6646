"""Cell-by-cell functions on arrays.

Arithmetic that feeds a rounding or a comparison carries a true bound on its error. A cell whose bound reaches across
a boundary is marked as doubtful, for the settler. The page on numerics derives each bound.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ruletrace.evaluator.arrays import calendar
from ruletrace.evaluator.arrays.blocks import (
    LARGEST_WHOLE,
    NEAR,
    ROUNDOFF,
    Array,
    Block,
    Constant,
    Nearest,
    doubting,
    finite,
    unless_clean,
    worst,
)
from ruletrace.evaluator.numerics.powers import LARGEST_SQUARED, power
from ruletrace.graph.values.cells import FAULT, GAP

# A block with no state yet, and which of its cells are in doubt, if any can be.
Careful = tuple[Block, Array]


# Vector forms of `pow` are good to one unit in the last place, or four in older builds, and each unit is two roundoffs.
_POWER_ROUNDOFF = 8 * ROUNDOFF
# No count is taken for a tie that lies further than this from one, however large it is.
_FURTHEST_TIE = 0.2


@dataclass(frozen=True)
class Operation:
    """`plain` takes arrays. `careful` takes blocks and gives a result with its bound and its doubts.

    A `quiet` one gives NaN or infinity without raising NumPy's flags, so its results are always inspected.
    """

    plain: Callable[..., Array] | None = None
    careful: Callable[..., Careful] | None = None
    quiet: bool = False


def _bound(block: Block) -> Array:
    return 0.0 if block.error is None else block.error


def _sum(combine: np.ufunc, a: Block, b: Block) -> Careful:
    result = combine(a.data, b.data, dtype=float)
    carried, rounding = _bound(a) + _bound(b), np.abs(result) * ROUNDOFF
    if not np.all(carried):
        # Exact operands, as where a cap has bitten, may have an exact sum: taking either away then gives the other.
        second = b.data if combine is np.add else -(b.data + 0.0)
        rounding = np.where((result - a.data == second) & (result - second == a.data), 0.0, rounding)
    return Block(result, None, carried + rounding), None


def _product(a: Block, b: Block) -> Careful:
    result = a.data * b.data
    error = np.abs(result) * ROUNDOFF
    if a.error is not None:
        error = error + (np.abs(b.data) + _bound(b)) * a.error
    if b.error is not None:
        error = error + np.abs(a.data) * b.error
    return Block(result, None, error), None


def _over(error: Array, x: Block) -> Array:
    """An error divided by the least size that `x` can have."""
    if x.error is None:
        return error / np.abs(x.data)
    least = np.abs(x.data) - x.error
    return error / least if (least > 0).all() else np.where(least > 0, error / np.where(least > 0, least, 1), np.inf)


def _quotient(a: Block, b: Block) -> Careful:
    result = a.data / b.data
    size = np.abs(result)
    return Block(result, None, _over(_bound(a) + size * _bound(b), b) + size * ROUNDOFF), None


def _whole(block: Block) -> tuple[Array, Array]:
    """The values, with any that may be a whole number made exactly that, and which of them those are."""
    if isinstance(block, Nearest) or block.error is None:
        return block.data, None
    nearest = np.rint(block.data)
    gap = np.abs(block.data - nearest)
    guess = np.where(gap <= np.minimum(block.error, NEAR), nearest, block.data)
    return guess, (gap <= block.error) & (block.error > 0)


@np.errstate(all="ignore")
def power_error(base: Array, base_error: Array, exponent: Array, exponent_error: Array, result: Array) -> Array:
    """How far the operands' errors can move a power, from how far they can move its logarithm."""
    size = np.abs(base)
    drift = base_error / (size - base_error)
    moved = (np.abs(exponent) + exponent_error) * drift + np.abs(np.log(size)) * exponent_error
    error = np.abs(result) * np.expm1(moved)
    if (is_clear := size > base_error).all():
        return np.where(np.isnan(error), np.inf, error)
    least, largest = exponent - exponent_error, size + base_error
    near_zero = np.where(least > 0, 2 * np.maximum(largest**least, largest ** (exponent + exponent_error)), np.inf)
    near_zero = np.where((exponent == 0) & (exponent_error == 0), 0.0, near_zero)
    return np.where(is_clear, np.where(np.isnan(error), np.inf, error), near_zero)


def _power(a: Block, b: Block) -> Careful:
    exponent, doubts = b.data, None
    if (is_signed := a.data <= 0).any():
        # Only a whole exponent suits a negative base, and a base of zero jumps at an exponent of zero.
        snapped, doubts = _whole(b)
        exponent, doubts = np.where(is_signed, snapped, b.data), None if doubts is None else doubts & is_signed
    result = power(a.data, exponent)
    roundoff = _POWER_ROUNDOFF + np.minimum(np.abs(exponent), LARGEST_SQUARED) * ROUNDOFF
    error = power_error(a.data, _bound(a), exponent, _bound(b), result) + np.abs(result) * roundoff
    return Block(result, None, error), doubts


def _root(a: Block) -> Careful:
    result = np.sqrt(a.data)
    carried = np.where(result == 0, np.sqrt(_bound(a)), _bound(a) / np.where(result == 0, 1.0, result))
    return Block(result, None, carried + result * ROUNDOFF), None


def _extreme(pick: Callable[[Array, Array], Array], a: Block, b: Block) -> Careful:
    """The loser's error matters only so far as it could have won."""
    result = pick(a.data, b.data)
    errors = [each.error - np.abs(each.data - result) for each in (a, b) if each.error is not None]
    return Block(result, None, np.maximum(errors[0], errors[1] if len(errors) == 2 else 0.0) if errors else None), None


def _compare(test: Callable[[Array, Array], Array], a: Block, b: Block) -> Careful:
    if a.error is None and b.error is None:
        return Block(test(a.data, b.data)), None
    gap, bound = np.subtract(a.data, b.data, dtype=float), _bound(a) + _bound(b)
    size = np.abs(gap)
    if not (doubts := size <= bound).any():
        return Block(test(gap, 0.0)), None
    return Block(test(np.where(doubts & (size <= NEAR), 0.0, gap), 0.0)), doubts & (bound > 0)


def _steps_in(x: Block, step: Block, halfway: bool) -> tuple[Array, Array]:
    """How many steps make `x`, and where that may be a whole number or, if `halfway`, may lie midway between two."""
    count = x.data / step.data
    size = np.abs(count)
    slack = size * (_over(_bound(step), step) + 2 * ROUNDOFF)
    if x.error is not None:
        slack = slack + _over(x.error, step)
    boundary = np.floor(count) + 0.5 if halfway else np.rint(count)
    gap = np.abs(count - boundary)
    if not (doubts := gap <= slack).any():
        return count, None
    is_near = gap <= np.minimum(NEAR + size * (4 * ROUNDOFF), _FURTHEST_TIE)
    return np.where(doubts & is_near, boundary, count), doubts & (slack > 0)


def _rounding(to_whole: Callable[[Array], Array], halfway: bool, x: Block, step: Block) -> Careful:
    count, doubts = _steps_in(x, step, halfway)
    multiple = np.copysign(to_whole(np.abs(count)), count) + 0.0
    if isinstance(step, Constant) and not step.slack and step.exact > 0:
        above, below = step.exact.as_integer_ratio()
        if max(above, below) < LARGEST_WHOLE:
            # Dividing by 100 gives the float nearest to so many pence; multiplying by 0.01 does not.
            return Nearest((multiple if above == 1 else multiple * above) / below, None, below), doubts
    per_unit = np.maximum(np.rint(1 / step.data), 1.0)
    divides = per_unit * step.data == 1
    result = np.where(step.data > 0, np.where(divides, multiple / per_unit, multiple * step.data), np.nan)
    return Block(result, None, np.abs(result) * (_over(_bound(step), step) + 3 * ROUNDOFF)), doubts


def _remainder(a: Block, b: Block) -> Careful:
    count, doubts = _steps_in(a, b, False)
    multiple = np.floor(count)
    taken = multiple * b.data
    result = np.where(count == multiple, 0.0, a.data - taken)
    error = _bound(a) + np.abs(multiple) * _bound(b) + (np.abs(taken) + np.abs(result)) * ROUNDOFF
    return Block(result, None, error), doubts


def _special(name: str, x: Array) -> Array:
    from scipy import special

    return getattr(special, name)(x)


def _on_whole_numbers(function: Callable[..., Array], *blocks: Block) -> Careful:
    numbers, doubts = zip(*map(_whole, blocks), strict=True)
    return Block(function(*numbers)), worst(*doubts)


# How each takes a count of steps, which is not negative, to a whole number, and whether it jumps at the halves.
_ROUNDINGS: dict[str, tuple[Callable[[Array], Array], bool]] = {
    "round_down": (np.floor, False),
    "round_up": (np.ceil, False),
    "round_half_up": (lambda size: np.floor(size + 0.5), True),
    "round_half_down": (lambda size: np.ceil(size - 0.5), True),
    "round_half_even": (np.rint, True),
}
TESTS = {"=": np.equal, "!=": np.not_equal, "<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}

OPERATIONS: dict[str, Operation] = {
    "+": Operation(np.add, partial(_sum, np.add)),
    "-": Operation(np.subtract, partial(_sum, np.subtract)),
    "*": Operation(np.multiply, _product),
    "/": Operation(np.divide, _quotient),
    "^": Operation(power, _power),
    "negate": Operation(np.negative, lambda a: (Block(-a.data, None, a.error), None)),
    "abs": Operation(np.abs, lambda a: (Block(np.abs(a.data), None, a.error), None)),
    "min": Operation(np.minimum, partial(_extreme, np.minimum)),
    "max": Operation(np.maximum, partial(_extreme, np.maximum)),
    "sqrt": Operation(np.sqrt, _root),
    "exp": Operation(np.exp),
    "ln": Operation(np.log),
    "normal_cdf": Operation(partial(_special, "ndtr")),
    "normal_inverse": Operation(partial(_special, "ndtri"), quiet=True),
    "mod": Operation(None, _remainder),
    "not": Operation(np.logical_not),
    "either": Operation(np.logical_or),
    "count": Operation(lambda *conditions: sum(conditions, np.float64(0))),
    **{name: Operation(None, partial(_compare, test)) for name, test in TESTS.items()},
    **{name: Operation(None, partial(_rounding, *how), quiet=True) for name, how in _ROUNDINGS.items()},
    **{
        name: Operation(None, partial(_on_whole_numbers, function), quiet=True)
        for name, function in calendar.FUNCTIONS.items()
    },
}


def _inspect(test: Callable[[Array], Array], clean_answer: bool, block: Block) -> Block:
    if block.state is None:
        return Block(np.bool_(clean_answer))
    return Block(test(block.state), unless_clean(block.state * (block.state == FAULT)))


# These look at a cell's state, which they absorb unless it is a fault.
INSPECTIONS: dict[str, Callable[[Block], Block]] = {
    "exists": partial(_inspect, lambda state: state == 0, True),
    "is_present": lambda block: Block(np.True_ if block.state is None else (block.state == 0) | (block.state == FAULT)),
    "is_gap": lambda block: Block(np.False_ if block.state is None else block.state == GAP),
}


def apply_kernel(name: str, bounded: bool) -> Callable[..., Block]:
    """NumPy must be set to raise on overflow, division by zero and invalid results: clean arrays then cost no check."""
    if name in INSPECTIONS:
        return INSPECTIONS[name]
    operation = OPERATIONS[name]
    plain, careful = operation.plain, operation.careful if bounded or not operation.plain else None

    def compute(blocks: tuple[Block, ...]) -> Careful:
        if careful:
            return careful(*blocks)
        assert plain is not None
        return Block(plain(*[block.data for block in blocks])), None

    def general(*blocks: Block) -> Block:
        state = worst(*[block.state for block in blocks])
        try:
            found, doubts = compute(blocks)
            is_finite = not operation.quiet or np.isfinite(found.data).all()
        except FloatingPointError:
            with np.errstate(all="ignore"):
                (found, doubts), is_finite = compute(blocks), False
        if isinstance(found, Nearest):
            checked = Block(found.data, state) if is_finite else finite(found.data, state)
            found = Nearest(checked.data, checked.state, found.grid)
        elif is_finite:
            found.state, found.error = state, found.error if bounded else None
        else:
            found = finite(found.data, state, found.error if bounded else None)
        return doubting(found, doubts, state)

    def binary(a: Block, b: Block) -> Block:
        if a.state is None and b.state is None and plain:
            try:
                return Block(plain(a.data, b.data))
            except FloatingPointError:
                pass
        return general(a, b)

    return binary if not careful and isinstance(plain, np.ufunc) and plain.nin == 2 else general
