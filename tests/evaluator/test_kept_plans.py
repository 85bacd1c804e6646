"""A loaded model's later runs are not planned afresh, and say just what a first run would."""

import gc
import pickle
import warnings
import weakref
from unittest import mock

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.execution import plan

TEXT = """
    outputs: [due]
    rules:
      pay: {input: {min: 0}, unit: GBP}
      other: {input: {default: 0}, unit: GBP}
      kind: {input: {type: label, default: low, one_of: [low, high]}}
      rate: {value: 10%}
      due: {formula: 'round(rate * (pay - other) * (if kind = "high" then 2 else 1), 0.01)'}
      is_large: {formula: pay > £1000}
    warnings:
      rough: {about: due, when: is_large, message: this is rough for large pay}
"""


def outcome(model, rules=None, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            found = {name: result.values.tolist() for name, result in model.run(rules, **options).items()}
        except ruletrace.RuleError as raised:
            found = str(raised)
    return found, [str(each.message) for each in caught]


def plans_made(run):
    with mock.patch.object(plan, "Draft", wraps=plan.Draft) as drafts:
        run()
    return drafts.call_count


@pytest.mark.parametrize(
    "runs",
    [
        [{"set": {"pay": pay}} for pay in (100, 0.05, 2000, 10.15, 3000, -1, 7)],
        [{"set": {"pay": 5, "rate": rate}} for rate in (0.1, 0.2, 20, 30, 0.3)],
        [{"set": {"pay": 5, "kind": kind}} for kind in ("low", "high", "low", "high")],
        [{"records": {"pay": pay, "other": [1, 2]}} for pay in ([1, 2], [5.05, 9], [1, 2000], [-1, 1], [3, 4], [5, 6])],
        [{"records": {"pay": [9, 9], "kind": kinds}} for kinds in (["low", "high"], ["high", "high"], ["low", ""])],
        [{"records": records} for records in ({"pay": [1]}, {"pay": [1, 2]}, {"pay": [3, 4], "other": [1, 1]})],
    ],
)
def test_later_runs_match_first_runs(pack, runs):
    model = ruletrace.load(folder := pack(TEXT))
    for options in runs:
        assert outcome(model, **options) == outcome(ruletrace.load(folder), **options), options


def test_one_more_payslip_makes_no_plan_and_is_right_in_every_band():
    model = ruletrace.load("uk_law")

    def payslip(earnings, model=model):
        given = {"earnings": earnings, "earnings_period": "week", "category": "A", "law_date": "2024-01-31"}
        return outcome(model, "employee_nic", set=given)

    due = [payslip(earnings)[0]["employee_nic"] for earnings in (1000, 100, 242.05, 242.06, 967, 1000)]
    assert due == [73.16, 0, 0, 0.01, 72.5, 73.16]
    assert plans_made(lambda: payslip(1234.56)) == 0


def test_more_records_make_no_plan_and_leave_earlier_results_alone(pack):
    model = ruletrace.load(pack(TEXT))
    first = model.run(records={"pay": [10, 20]})["due"]
    assert plans_made(lambda: model.run(records={"pay": [30, 40]})) == 0
    assert first.values.tolist() == [1, 2]


def test_a_faulty_result_can_still_say_why_after_another_run(pack):
    model = ruletrace.load(pack(TEXT))
    model.run(records={"pay": [1, 2]})
    faulty = model.run(records={"pay": [1, -2]}, keep_going=True)["due"]
    model.run(records={"pay": [3, 4]})
    assert "`pay` is -2" in faulty.problem((1,)).message


def test_a_model_holds_no_records_between_runs_and_can_be_pickled(pack):
    model = ruletrace.load(pack(TEXT))
    for _ in range(2):
        held = weakref.ref(pay := np.arange(300.0))
        model.run(records={"pay": pay})
        del pay
        gc.collect()
        assert held() is None
    assert pickle.loads(pickle.dumps(model)).run(set={"pay": 10})["due"].values == 1


@pytest.mark.parametrize(
    "formula",
    [
        "pay / 52 * 1.1 / 7 + pay / 3",
        "previous(due, pay / 52 * 1.1) / 1.03 + pay / 7",
        "exp(pay * 1.1 / 7000)",
        "previous(due, 0) + (if pay / 3 * year = pay * 2030 / 3 then 1 / 7 else pay / 9)",
    ],
)
def test_later_runs_have_the_last_bits_of_first_runs(pack, formula):
    dimensions = "dimensions: {year: {kind: calendar_year, from: 2030, to: 2033}}"
    folder = pack(f"{dimensions}\nrules: {{pay: {{input: {{}}}}, due: {{formula: '{formula}'}}}}")
    model = ruletrace.load(folder)
    for options in ({"set": {"pay": round(1000 + 37.77 * step, 2)}} for step in range(8)):
        assert outcome(model, **options) == outcome(ruletrace.load(folder), **options), options
