"""Sums over records that keep their bounds, taken batch by batch."""

from fractions import Fraction
from unittest import mock

import numpy as np
import pytest

from ruletrace.evaluator.arrays.settling.settler import Settler
from ruletrace.evaluator.compiled import exact_totals, linking
from ruletrace.evaluator.planning import lanes

from ..compiled_runs import both_ways
from .test_kernels import program

PENCE = np.arange(2100) * 2654435761 % 300_003 - 100_000


@pytest.fixture(autouse=True)
def in_three_batches(monkeypatch):
    monkeypatch.setattr(lanes, "_TERMS_IN_A_BATCH", 1)


def totals(formula, pence=PENCE):
    real = exact_totals.ExactTotal.put
    with mock.patch.object(exact_totals.ExactTotal, "put", autospec=True, side_effect=real) as put:
        found = both_ways(program(formula, pence / 100), ["y"])[0]["y"]
    assert put.call_count >= 3
    return found


def test_a_total_of_pence_is_exact_with_no_help_from_fractions():
    with mock.patch.object(Settler, "_exact", side_effect=AssertionError):
        found = totals("sum(round_down(x * t / 10, 0.01), over = record, where = n != 2)")
    kept = PENCE[np.arange(len(PENCE)) % 5 != 2]
    assert found.values.tolist() == [(np.sign(kept) * (np.abs(kept) * t // 10)).sum() / 100 for t in range(8)]


def test_a_mean_of_pence_is_the_float_nearest_to_it():
    expected = [float(Fraction(int(PENCE.sum()) * t, 100 * len(PENCE))) for t in range(8)]
    assert totals("mean(x * t, over = record)").values.tolist() == expected


def test_a_total_that_cancels_is_settled_to_nothing():
    pence = np.concatenate([PENCE[:1050], -PENCE[:1050][::-1] * 3])
    scaled = "x / (t + 7) * (if record > 1050 then 1 else 3)"
    assert (totals(f"sum({scaled}, over = record)", pence).values == 0).all()
    assert totals(f"1 / sum({scaled}, over = record)", pence).faulty.all()


@pytest.mark.parametrize(
    "formula",
    [
        "sum(x / (t + 7), over = record)",
        "mean(x / (t + n + 7), over = record)",
        "sum(x * t * age, over = (record, t))",
        "sum(x / (t + 7), over = (age, t, record))",
        "mean(x * t / (n + 1), over = (t, record))",
        "sum(x * t > 100, over = record)",
        "sum(x, over = record, where = n + t = 4)",
        "sum(t * 0.1, over = record, where = n + t = 4)",
        "sum(x * t / (record - 1500), over = record)",
        "sum(if t = 3 and record = 9 then none else x * t, over = record)",
        "sum(x * t * 10 ^ 11, over = record)",
        "sum(x * t, over = record) = sum(x * t * 3, over = record) / 3",
    ],
)
def test_a_total_is_that_of_the_arrays(formula):
    totals(formula)


def test_the_arrays_add_up_each_batch_if_llvmlite_cannot_run():
    with mock.patch.object(linking, "linked", side_effect=OSError):
        assert totals("sum(x * t, over = record)").values.tolist() == [PENCE.sum() * t / 100 for t in range(8)]
