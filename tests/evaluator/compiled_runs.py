"""Makes the planner compile, or not, whatever the size of the work."""

import os
from contextlib import contextmanager
from unittest import mock

import numpy as np

from ruletrace.evaluator.compiled import kernels
from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.planning import lanes
from ruletrace.evaluator.results.result import evaluate


@contextmanager
def compiling(width=4):
    with (
        mock.patch.multiple(lanes, FEWEST_LANES=width, LEAST_WORK=0, LEAST_WORK_FOR_A_NODE=0, WORK_FOR_A_CELL_KEPT=0),
        mock.patch.object(kernels.Kernel, "lanes", width),
    ):
        yield


def both_ways(program, names, width=4):
    """Checks that kernels and arrays agree. Gives the kernels' results and their profile."""
    profile = Profile()
    with compiling(width):
        compiled = evaluate(program, names, keep_going=True, profile=profile)
    with mock.patch.dict(os.environ, RULETRACE_COMPILE="off"):
        arrays = evaluate(program, names, keep_going=True)
    for name in names:
        one, other = compiled[name], arrays[name]
        np.testing.assert_array_equal(one.states, other.states, name)
        clean = ~(one.faulty | one.not_applicable)
        found, expected = one.numbers[clean], other.numbers[clean]
        is_short = (np.round(expected, 2) == expected) & (np.abs(expected) < 1e9)
        np.testing.assert_array_equal(found[is_short], expected[is_short], name)
        np.testing.assert_allclose(found, expected, rtol=1e-12, atol=0, err_msg=name)
    return compiled, profile


def doubted(profile):
    assert profile.by_kernel, "nothing was compiled"
    return sum(spent.doubted for spent in profile.by_kernel.values())
