"""Arithmetic on whole numbers of some unit is exact on both sides of every size at which it changes its way."""

import operator
from fractions import Fraction
from math import ceil, floor

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.evaluator.arrays import odd_cells
from ruletrace.evaluator.arrays.blocks import Nearest, constant

HALF = Fraction(1, 2)
EXACT = {"+": operator.add, "-": operator.sub, "*": operator.mul, "min": min, "max": max}
EXACT |= {"<": operator.lt, "=": operator.eq}
TO_WHOLE = {
    "round_down": floor,
    "round_up": ceil,
    "round_half_up": lambda size: floor(size + HALF),
    "round_half_down": lambda size: ceil(size - HALF),
}
NEAR_A_POWER = st.builds(
    lambda sign, bits, off: sign * (2**bits + off), st.sampled_from([1, -1]), st.integers(0, 33), st.integers(-2, 2)
)
PENCE = st.one_of(NEAR_A_POWER, st.integers(-500, 500)).map(lambda pence: Fraction(pence, 100))
COLUMNS = st.lists(PENCE, min_size=3, max_size=3)
NUMBERS = st.one_of(PENCE, st.sampled_from(["0.138", "0.0205", "1/3", "0", "1", "-1"]).map(Fraction))
STEPS = st.sampled_from(["0.01", "0.05", "1", "0.0001"]).map(Fraction)
OPERATIONS = st.one_of(
    st.tuples(st.sampled_from([*EXACT]), st.one_of(COLUMNS, NUMBERS), st.booleans()),
    st.tuples(st.sampled_from([*TO_WHOLE]), STEPS, st.just(False)),
)


def exactly(name, x, y):
    return EXACT[name](x, y) if name in EXACT else TO_WHOLE[name](abs(x) / y) * y * (1 if x > 0 else -1)


def block_of(value):
    return Nearest(np.array([float(cell) for cell in value])) if isinstance(value, list) else constant(value)


@settings(max_examples=400)
@given(COLUMNS, st.lists(OPERATIONS, min_size=1, max_size=5))
def test_each_result_is_the_float_nearest_to_the_exact_one(cells, operations):
    block = block_of(cells)
    for name, other, is_swapped in operations:
        order = slice(None, None, -1 if is_swapped else 1)
        block = odd_cells.preferring_decimals(name, lambda a, b: None)(*(block, block_of(other))[order])
        if block is None:
            return
        others = other if isinstance(other, list) else [other] * len(cells)
        cells = [exactly(name, *pair[order]) for pair in zip(cells, others, strict=True)]
        assert np.broadcast_to(block.data, 3).tolist() == [float(cell) for cell in cells]
