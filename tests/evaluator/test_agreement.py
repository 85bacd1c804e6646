"""The array, compiled and exact evaluators must give one meaning to any rules."""

import re
from fractions import Fraction
from unittest import mock

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution import machine, recording
from ruletrace.evaluator.planning import schedule
from ruletrace.evaluator.results.result import evaluate
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.graph.ir.traversal import cone
from ruletrace.graph.syntax.builtins import FUNCTIONS

from .compiled_runs import both_ways
from .generated import DAYS, EVERY_FORM, GIVEN, NAMES, PACKS, legal_program, lines, program_of, rules_of


def tolerance(program, names):
    """An unrounded cell that a draw or a solve picked is left in floats, where a vast cancellation costs figures."""
    nodes = cone(program.nodes(names))
    cancels = any(node.op == "constant" and (node.detail or 0) > 999_999_999 for node in nodes)
    return 1e-5 if cancels and any(node.op in ("draw", "solve") for node in nodes) else 1e-9


def assert_agreement(program, names, compiled=False):
    exact, within = Exact(program), tolerance(program, names)
    results = both_ways(program, names)[0] if compiled else evaluate(program, names, keep_going=True)
    for name, result in results.items():
        for index in np.ndindex(result.numbers.shape):
            found = exact.value(program.node(name), dict(zip(result.dims, index, strict=True)))
            state = 0 if result.states is None else result.states[index]
            assert state == (found.state if isinstance(found, Trouble) else 0), (name, index)
            if not state:
                assert result.numbers[index] == pytest.approx(float(found), rel=within, abs=within), (name, index)


def test_every_function_has_a_form():
    called = set(re.findall(r"(\w+)\(", " ".join([*EVERY_FORM, DAYS])))
    # One is not arithmetic, and both evaluators share the code of the other.
    assert set(FUNCTIONS) - called == {"data_supplied", "first_component"}


@pytest.mark.parametrize("form", EVERY_FORM)
def test_they_agree_on_each_form(form):
    parts = {"x": "(pay * spread)", "y": "gappy", "z": "rate", "leaf": "pay", "test": "pay <= 3 * gappy", "dim": "age"}
    days = lines(DAYS) if "{day}" in form else [""]
    forms = [form.replace("{day}", day).format(**parts, any="a0", earlier="rate") for day in days]
    bodies = {f"a{number}": formula for number, formula in enumerate(forms)}
    assert_agreement(program_of(rules_of(bodies)), list(bodies), compiled=True)


@settings(max_examples=100)
@given(PACKS)
def test_kernels_arrays_and_exact_cells_agree(formulas):
    assert_agreement(legal_program(formulas), NAMES, compiled=True)


@settings(max_examples=120)
@given(PACKS, st.sampled_from([10**9, 4]))
def test_they_agree_however_the_work_is_divided(formulas, most_held):
    with mock.patch.multiple(schedule, LARGE=2, MOST_HELD=most_held):
        assert_agreement(legal_program(formulas), NAMES[-1:])


@settings(max_examples=100)
@given(PACKS)
def test_shortcuts_for_arrays_with_no_bounds_change_nothing(formulas):
    # Nothing beneath `exp` carries a bound, unless it meets a rounding or a comparison.
    assume("999999999" not in str(formulas))
    program = legal_program({**formulas, "d": "exp(min(sum(c * spread, over = age) + a, 1))"})
    with mock.patch.object(machine, "WORTH_REUSING", 1):
        assert_agreement(program, ["d"])


@settings(max_examples=100)
@given(PACKS, st.booleans())
def test_every_step_of_a_trail_opens_and_agrees_with_the_run(formulas, deep):
    with mock.patch.object(recording, "REPLAYED", 2):
        assert_trail_agrees(Tracer(legal_program(formulas), deep=deep))


def assert_trail_agrees(tracer):
    cells = [tracer.cell("c", {"year": 2032, "age": 61, "path": 3})]
    for cell in cells:
        step = tracer.explain(cell)
        assert step.arithmetic != "disagrees"
        assert tracer.find(cell.id) == cell
        cells += [used for used in step.inputs if used not in cells][: 40 - len(cells)]


@settings(max_examples=40)
@given(
    threshold=st.sampled_from([0, 242, 50_270, 999_000_000]),
    rate=st.integers(1, 9999).map(lambda basis_points: Fraction(basis_points, 10_000)),
    rounding=st.sampled_from(["round({}, 0.01)", 'round({}, 0.01, ties = "down")', "round_down({}, 0.01)"]),
)
def test_pennies_just_above_a_threshold_are_those_of_exact_decimals(threshold, rate, rounding):
    rules = {
        "pay": {"formula": f"{threshold} + pence * 0.01"},
        "due": {"formula": rounding.format(f"band(pay, {threshold}) * {float(rate)}")},
    }
    found = evaluate(program_of(rules, {"pence": {"from": 0, "to": 10_000}}), ["due"])["due"].values
    added = {"round({}, 0.01)": 5000, "round_down({}, 0.01)": 0}.get(rounding, 4999)
    assert (found == (np.arange(10_001) * int(rate * 10_000) + added) // 10_000 / 100).all()


@pytest.mark.parametrize(
    "formula",
    [
        "factor * (1 + next(d, 0, along = age))",
        "previous(d * factor - age, 0.1, along = path)",
        "previous(previous(d, 1, along = age), 2, along = age) / factor + 1",
        "if age = 61 then factor else (previous(d, -2, along = age) - factor) / 2",
        "factor / (previous(d, 1, along = age) * (age - 61))",
        "spread * factor + next(d, 1, along = age)",
        "previous(d, factor) * factor ^ 700",
    ],
)
def test_a_plain_recurrence_gives_the_general_loops_cells_to_the_last_bit(formula):
    rules = {**GIVEN, "factor": {"formula": "exp(path / 7 + (year - 2030) / 9)"}, "d": {"formula": formula}}
    program = program_of({**rules, "e": {"formula": "ln(1 + abs(d))"}})
    with mock.patch.object(machine, "recurrence", wraps=machine.recurrence) as tried:
        quick = evaluate(program, ["e"], keep_going=True)["e"]
    with mock.patch.object(machine, "recurrence", return_value=None):
        general = evaluate(program, ["e"], keep_going=True)["e"]
    assert any(machine.recurrence(*call.args) for call in tried.call_args_list)
    np.testing.assert_array_equal(quick.values, general.values)
    np.testing.assert_array_equal(quick.states, general.states)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [("999999999.95 - 999999999.9", 0.05), ("mod(124999999999.95, 0.1)", 0.05), ("mod(5000.05 ^ 2, 0.1)", 0.0025)],
)
def test_a_small_difference_of_large_amounts_is_shown_as_its_decimal(formula, expected):
    assert evaluate(program_of({"a": {"formula": formula}}), ["a"])["a"].values == expected


def test_a_result_is_not_shortened_by_more_than_its_bound():
    assert evaluate(program_of({"a": {"formula": "0.05 + 1 / 30000000"}}), ["a"])["a"].values == 1_500_001 / 30_000_000
