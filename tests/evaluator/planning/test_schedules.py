"""What the planner spares the array back end."""

from unittest import mock

import numpy as np
import pytest

from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning import schedule
from ruletrace.evaluator.planning.regions import at_the_peak
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program

from ..generated import program_of

COUNT = 2_500
ENTRY = 20 + np.arange(COUNT) % 30
DIMENSIONS = {"month": {"from": 0, "to": 29}, "age": {"from": 20, "to": 79}, "duration": {"from": 0, "to": 29}}
RULES = {
    "entry": {"input": {}},
    "q": {"formula": "exp(age / 20 + duration / 50) / 1000"},
    "rate": {"formula": "q[age = entry + month, duration = 29 - mod(entry + month, 30)]"},
    "alive": {"formula": "previous(alive, 1, along = month) * (1 - rate)"},
    "value": {"formula": "sum(alive * 0.99 ^ month, over = month)"},
    "flow": {"formula": "sum(cumulative_product(1 - rate, along = month), over = record, where = entry != 25)"},
}


@pytest.fixture(autouse=True)
def arrays_only(monkeypatch):
    monkeypatch.setenv("RULETRACE_COMPILE", "off")


def program(entry=ENTRY):
    return Program(program_of(RULES, DIMENSIONS).pack, Options(records={"entry": entry}))


def largest_held(name):
    made = program()
    plan = Plan(made, made.nodes([name]))
    return max(at_the_peak(plan.items, plan.axes.lengths, set(plan._kept)).values())


def test_a_lookup_on_two_keys_builds_no_cell_that_it_does_not_pick():
    assert largest_held("rate") == COUNT * 30
    entry, month = ENTRY, np.arange(30)[:, None]
    expected = np.exp((entry + month) / 20 + (29 - (entry + month) % 30) / 50) / 1000
    np.testing.assert_allclose(evaluate(program(), ["rate"])["rate"].values, expected, rtol=1e-14)


def test_a_key_that_is_off_its_dimension_is_a_fault_in_that_cell_alone():
    result = evaluate(program(np.array([20, 51])), ["rate"], keep_going=True)["rate"]
    assert np.argwhere(result.faulty).tolist() == [[29, 1]]
    assert "80 is not a coordinate of `age`" in result.problem((29, 1)).message


def test_a_sum_joins_the_loop_that_makes_its_terms_and_keeps_its_bits():
    whole = evaluate(program(), ["value"])["value"].values
    with mock.patch.object(schedule, "LARGE", 10_000):
        assert largest_held("value") == COUNT
        assert (evaluate(program(), ["value"])["value"].values == whole).all()


def test_a_sum_over_records_is_taken_batch_by_batch_and_keeps_its_bits():
    with mock.patch.object(schedule, "_CELLS_IN_CACHE", 10**9):
        whole = evaluate(program(), ["flow"])["flow"].values
    with mock.patch.object(schedule, "_CELLS_IN_CACHE", 1):
        assert largest_held("flow") == 512 * 30
        assert (evaluate(program(), ["flow"])["flow"].values == whole).all()
