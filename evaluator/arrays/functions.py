"""Cell-by-cell functions on arrays.

Arithmetic that feeds a rounding or a comparison carries a running bound on its error, and a value within its bound of
a boundary is on it. That gives the answer of exact decimals, which no fixed tolerance does.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from ruletrace.evaluator.arrays import calendar
from ruletrace.evaluator.arrays.blocks import ROUNDOFF, Array, Block, finite, unless_clean, worst
from ruletrace.graph.values.cells import FAULT, GAP

Bounded = tuple[Array, Array]


@dataclass(frozen=True)
class Operation:
    """`plain` takes arrays. `careful` takes blocks and gives a result with its bound.

    A `quiet` one gives NaN or infinity without raising NumPy's flags, so its results are always inspected.
    """

    plain: Callable[..., Array] | None = None
    careful: Callable[..., Bounded] | None = None
    quiet: bool = False


def _bound(block: Block) -> Array:
    return 0.0 if block.error is None else block.error


def snapped(result: Array, error: Array) -> Bounded:
    """A difference no larger than its own error is zero, so that dividing by it is a fault."""
    size = np.abs(result)
    vanishes = size <= error
    return np.where(vanishes, 0.0, result) if vanishes.any() else result, error + size * ROUNDOFF


def _sum(combine: Callable[[Array, Array], Array], a: Block, b: Block) -> Bounded:
    return snapped(combine(a.data, b.data), _bound(a) + _bound(b))


def _product(a: Block, b: Block) -> Bounded:
    result = a.data * b.data
    error = np.abs(result) * ROUNDOFF
    for one, other in ((a, b), (b, a)):
        if one.error is not None:
            error = error + np.abs(other.data) * one.error
    return result, error


def _quotient(a: Block, b: Block) -> Bounded:
    result = a.data / b.data
    size = np.abs(result)
    return result, (_bound(a) + size * _bound(b)) / np.abs(b.data) + size * ROUNDOFF


def whole(block: Block) -> Array:
    """The values, with any that is within its bound of a whole number made exactly that."""
    if block.error is None:
        return block.data
    nearest = np.rint(block.data)
    return np.where(np.abs(block.data - nearest) <= block.error, nearest, block.data)


def _power(a: Block, b: Block) -> Bounded:
    exponent = whole(b)
    result = np.power(a.data, exponent)
    base = np.where(a.data == 0, 1.0, np.abs(a.data))
    relative = np.abs(exponent) * _bound(a) / base + 2 * ROUNDOFF
    if b.error is not None:
        relative = relative + np.abs(np.log(base)) * b.error
    return result, np.abs(result) * relative


def _root(a: Block) -> Bounded:
    result = np.sqrt(a.data)
    return result, _bound(a) / np.where(result == 0, 1.0, 2 * result) + result * ROUNDOFF


def _extreme(pick: Callable[[Array, Array], Array], a: Block, b: Block) -> Bounded:
    """The loser's error matters only so far as it could have won."""
    result = pick(a.data, b.data)
    errors = [each.error - np.abs(each.data - result) for each in (a, b) if each.error is not None]
    return result, np.maximum(errors[0], errors[1] if len(errors) == 2 else 0.0) if errors else None


def _compare(test: Callable[[Array, Array], Array], a: Block, b: Block) -> Bounded:
    if a.error is None and b.error is None:
        return test(a.data, b.data), None
    gap = np.subtract(a.data, b.data, dtype=float)
    return test(gap * (np.abs(gap) > _bound(a) + _bound(b)), 0.0), None


def _steps_in(x: Block, step: Block) -> Bounded:
    count = x.data / step.data
    size = np.abs(count)
    slack = _bound(x) / np.abs(step.data) + size * (_bound(step) / np.abs(step.data) + 2 * ROUNDOFF)
    return count, np.minimum(slack, 0.2)


def _half_even(size: Array, slack: Array) -> Array:
    up, down = np.floor(size + (0.5 + slack)), np.ceil(size - (0.5 + slack))
    return np.where(up % 2 == 0, up, down)


def _rounding(to_whole: Callable[[Array, Array], Array], x: Block, step: Block) -> Bounded:
    count, slack = _steps_in(x, step)
    multiple = np.copysign(to_whole(np.abs(count), slack), count)
    # Dividing by 100 gives the float nearest to so many pence; multiplying by 0.01 does not.
    per_unit = np.maximum(np.rint(1 / step.data), 1.0)
    divides = np.abs(per_unit * step.data - 1) < 8 * ROUNDOFF
    result = (
        multiple * np.where(step.data > 0, np.where(divides, 1.0, step.data), np.nan) / np.where(divides, per_unit, 1.0)
    )
    return result, np.abs(result) * np.where(divides, ROUNDOFF, _bound(step) / np.abs(step.data) + ROUNDOFF)


def _remainder(a: Block, b: Block) -> Bounded:
    count, slack = _steps_in(a, b)
    multiple = np.floor(count + slack)
    taken = multiple * b.data
    error = _bound(a) + np.abs(multiple) * _bound(b) + np.abs(taken) * ROUNDOFF
    return snapped(a.data - taken, error * (1 if a.error is None and b.error is None else 2))


def _special(name: str, x: Array) -> Array:
    from scipy import special

    return getattr(special, name)(x)


def _on_whole_numbers(function: Callable[..., Array], *blocks: Block) -> Bounded:
    return function(*map(whole, blocks)), None


_ROUNDINGS: dict[str, Callable[[Array, Array], Array]] = {
    "round_down": lambda size, slack: np.floor(size + slack),
    "round_up": lambda size, slack: np.ceil(size - slack),
    "round_half_up": lambda size, slack: np.floor(size + (0.5 + slack)),
    "round_half_down": lambda size, slack: np.ceil(size - (0.5 + slack)),
    "round_half_even": _half_even,
}
_TESTS = {"=": np.equal, "!=": np.not_equal, "<": np.less, "<=": np.less_equal, ">": np.greater, ">=": np.greater_equal}

OPERATIONS: dict[str, Operation] = {
    "+": Operation(np.add, partial(_sum, np.add)),
    "-": Operation(np.subtract, partial(_sum, np.subtract)),
    "*": Operation(np.multiply, _product),
    "/": Operation(np.divide, _quotient),
    "^": Operation(np.power, _power),
    "negate": Operation(np.negative, lambda a: (-a.data, a.error)),
    "abs": Operation(np.abs, lambda a: (np.abs(a.data), a.error)),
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
    **{name: Operation(None, partial(_compare, test)) for name, test in _TESTS.items()},
    **{name: Operation(None, partial(_rounding, how), quiet=True) for name, how in _ROUNDINGS.items()},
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

    def compute(blocks: tuple[Block, ...]) -> Bounded:
        if careful:
            return careful(*blocks)
        assert plain is not None
        return plain(*[block.data for block in blocks]), None

    def general(*blocks: Block) -> Block:
        state = worst(*[block.state for block in blocks])
        try:
            data, error = compute(blocks)
            if not operation.quiet or np.isfinite(data).all():
                return Block(data, state, error if bounded else None)
        except FloatingPointError:
            with np.errstate(all="ignore"):
                data, error = compute(blocks)
        return finite(data, state, error if bounded else None)

    def binary(a: Block, b: Block) -> Block:
        if a.state is None and b.state is None and plain:
            try:
                return Block(plain(a.data, b.data))
            except FloatingPointError:
                pass
        return general(a, b)

    return binary if not careful and isinstance(plain, np.ufunc) and plain.nin == 2 else general
