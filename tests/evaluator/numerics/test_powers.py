"""Powers by repeated squaring, against exact fractions and `pow`."""

from fractions import Fraction

import numpy as np
import pytest

from ruletrace.evaluator.numerics.powers import power

BASES = np.array([1.03, 1 / 1.03, -1.0007, 0.75])
EXPONENTS = np.array([0, 1, 2, 3, 42, 360, 2047, -1, -7, -2047], float)


def test_a_whole_power_is_out_by_at_most_a_roundoff_for_each_factor():
    for base in BASES:
        for exponent, found in zip(EXPONENTS, power(base, EXPONENTS), strict=True):
            exact = Fraction(base) ** int(exponent)
            assert abs(Fraction(found) / exact - 1) <= abs(exponent) * 2.0**-53


def test_a_cell_does_not_depend_on_its_neighbours_or_on_the_shape():
    exponents = np.array([*EXPONENTS, 0.5, 2048])
    alone = np.array([[power(abs(base), exponent) for exponent in exponents] for base in BASES])
    assert (power(abs(BASES)[:, None], exponents) == alone).all()
    assert (power(abs(BASES), exponents[:, None]) == alone.T).all()
    assert (power(BASES[0], np.tile(exponents, 300)) == np.tile(alone[0], 300)).all()


def test_a_power_of_a_half_is_the_square_root_in_any_layout():
    bases = np.linspace(0.5, 2, 5000)
    assert (power(bases, np.full(5000, 0.5)) == np.sqrt(bases)).all()
    assert (power(bases[:, None], np.array([0.5, 0.25]))[:, 0] == np.sqrt(bases)).all()


@pytest.mark.parametrize(("base", "exponent"), [(0.0, -1.0), (10.0, 400.0), (0.1, -400.0), (-2.0, 0.5)])
def test_a_power_with_no_value_raises_a_flag(base, exponent):
    with np.errstate(all="raise", under="ignore"), pytest.raises(FloatingPointError):
        power(np.array([2.0, base]), np.array([3.0, exponent]))


def test_a_tiny_power_is_not_lost_to_an_overflow_on_the_way():
    with np.errstate(all="raise", under="ignore"):
        assert power(np.float64(2), np.float64(-1030)) == 2.0**-1030
