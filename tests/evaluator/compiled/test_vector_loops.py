"""The loops that stand in for NumPy's `exp` and `pow` must give its results to the last bit."""

import numpy as np
import pytest

from ruletrace.evaluator.compiled import exponentials, kernels
from ruletrace.evaluator.compiled.numpy_loops import inner_loop
from ruletrace.evaluator.compiled.vector_loops import quickest_loop, results_of
from ruletrace.evaluator.results.result import evaluate

from ..compiled_runs import both_ways, doubted
from .test_kernels import program

UNUSUAL = [0.0, -0.0, -2.0, 0.5, 5e-324, 1e-310, 600.0, -730.0, 1e308, np.inf, -np.inf, np.nan]


def spread(seed, largest):
    random = np.random.default_rng(seed)
    return random.normal(size=2**20) * 10 ** random.uniform(-17, np.log10(largest), 2**20)


def test_exp_is_that_of_numpy():
    x = spread(1, 80)
    assert (results_of(quickest_loop("exp", None), x) == np.exp(x)).all()


def test_pow_is_that_of_numpy():
    random = np.random.default_rng(3)
    for x, y in ((np.exp(spread(2, 3)), random.normal(0, 5, 2**20)), (random.uniform(0.7, 1.5, 2**20), 99.5)):
        y = np.broadcast_to(y, x.shape).copy()
        assert (results_of(quickest_loop("^", None), x, y) == x**y).all()


@pytest.mark.parametrize("count", [3, 8, 32])
@np.errstate(all="ignore")
def test_an_unusual_cell_is_left_to_numpy(count):
    for one in UNUSUAL:
        x = np.append(np.full(count - 1, 1.5), one)
        np.testing.assert_array_equal(results_of(quickest_loop("exp", None), x), np.exp(x))
        for other in (*UNUSUAL, 1.0, 2.5):
            y = np.append(np.full(count - 1, 1.5), other)
            np.testing.assert_array_equal(results_of(quickest_loop("^", None), x, y), x**y)


def test_a_loop_that_rounds_otherwise_is_not_used(monkeypatch):
    monkeypatch.setattr(exponentials, "_EXP_SERIES", [1 / 2, 1 / 6, 1 / 24, 1 / 120])
    assert quickest_loop.__wrapped__("exp", None) is inner_loop("exp")


def test_a_kernel_may_call_them(monkeypatch):
    monkeypatch.setattr(kernels, "_WORTH_A_VECTOR_LOOP", 0)
    made = program("smooth ^ (t / 4) + exp(-smooth * q) + smooth ^ 0.5")
    found, profile = both_ways(made, ["y"], width=8)
    assert (found["y"].values == evaluate(made, ["y"])["y"].values).all()
    assert doubted(profile) == 0
