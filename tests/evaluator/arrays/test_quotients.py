"""A quotient whose divisor differs from row to row is rounded exactly, without the settler."""

from fractions import Fraction
from unittest import mock

import numpy as np
import pytest

from ruletrace.evaluator.arrays.settling.settler import Settler
from ruletrace.evaluator.exact.functions import apply
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program

from ..generated import program_of

CALLS = {
    "round_half_up": "round(x / n, {})",
    "round_half_down": 'round(x / n, {}, ties = "down")',
    "round_down": "round_down(x / n, {})",
    "round_up": "round_up(x / n, {})",
}


def rounded(formula, amounts, divisors):
    pack = program_of({"x": {"input": {}}, "n": {"input": {}}, "y": {"formula": formula}}, {}).pack
    records = {"x": np.array(amounts, float), "n": np.array(divisors, float)}
    return evaluate(Program(pack, Options(records=records)), ["y"], keep_going=True)["y"]


@pytest.mark.parametrize("step", ["0.01", "0.05", "5"])
@pytest.mark.parametrize("name", CALLS)
@pytest.mark.parametrize("signs", [(1,), (1, -1)])
def test_every_tie_falls_as_fractions_give_it(name, step, signs):
    divisors = [sign * Fraction(each) for each in ("1", "2", "0.4", "12", "13", "52") for sign in signs]
    pairs = [(sign * Fraction(pence, 100), n) for pence in range(0, 9000, 25) for n in divisors for sign in signs]
    with mock.patch.object(Settler, "decided", side_effect=AssertionError):
        found = rounded(CALLS[name].format(step), *zip(*pairs, strict=True))
    assert found.values.tolist() == [float(apply(name, [x / n, Fraction(step)])) for x, n in pairs]


def test_a_divisor_of_zero_is_still_a_fault_and_spoils_no_other_row():
    found = rounded("round(x / n, 0.01)", [0.05, 0.05, 0.05], [2, 0, 10])
    assert found.faulty.tolist() == [False, True, False]
    assert found.numbers[[0, 2]].tolist() == [0.03, 0.01]


def test_amounts_too_large_for_whole_numbers_are_left_to_the_settler():
    found = rounded("round(x / n, 0.0001)", [99_000_000_000.01, 0.01], [200, 200])
    assert found.values.tolist() == [495_000_000.0001, 0.0001]
