"""Bounds are true, doubtful cells are settled exactly, and no real amount is swallowed."""

from contextlib import contextmanager
from fractions import Fraction
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import ruletrace
from ruletrace.evaluator.arrays import fixed_point
from ruletrace.evaluator.arrays.settling import cells, functions
from ruletrace.evaluator.arrays.settling.rationals import UNKNOWN
from ruletrace.evaluator.exact.evaluator import Exact
from ruletrace.evaluator.exact.values import Trouble
from ruletrace.evaluator.execution.plan import Plan
from ruletrace.evaluator.planning import schedule
from ruletrace.evaluator.planning.error_bounds import MOST_FACTORS
from ruletrace.evaluator.results.result import evaluate
from ruletrace.evaluator.trail.tracer import Tracer
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.syntax.primitives import PRIMITIVES

from ..generated import NAMES, PACKS, legal_program, program_of

STEP = {"step": {"from": 1, "to": 360}}


@contextmanager
def without_whole_numbers():
    """Leaves every tie to the bounds and the settler."""
    with (
        mock.patch.object(fixed_point, "scale_of", return_value=None),
        mock.patch.dict(fixed_point.OPERATIONS, clear=True),
    ):
        fixed_point._common.cache_clear()
        yield
    fixed_point._common.cache_clear()


def over(amounts, formulas, dimensions=STEP):
    """The program, with a record for each amount."""
    rules = {"x": {"input": {}}, **{name: {"formula": formula} for name, formula in formulas.items()}}
    pack = program_of(rules, dimensions).pack
    return Program(pack, Options(records={"x": np.array(amounts, float)}))


def last_of(amounts, formulas, dimensions=STEP):
    name = [*formulas][-1]
    return evaluate(over(amounts, formulas, dimensions), [name], keep_going=True)[name]


def pence(count):
    return [(10_000 + row * 7919 % 290_000) / 100 for row in range(count)]


def test_every_primitive_that_keeps_fractions_can_be_settled():
    kept = {name for name, record in PRIMITIVES.items() if record.kind != "transcendental"}
    assert {*functions.FUNCTIONS, *functions.INSPECTIONS} == kept


@settings(max_examples=40)
@given(PACKS)
def test_bounds_are_true_and_the_settler_agrees_with_single_fractions(formulas):
    program = legal_program(formulas)
    nodes, exact = program.nodes(NAMES), Exact(program)
    lengths = {name: len(dimension) for name, dimension in program.all_dimensions.items()}
    with without_whole_numbers():
        plan = Plan(program, nodes).run()
    for node in nodes:
        dims, block = program.dims_of(node), plan.block(node)
        places = list(exact.positions(dims, {}))
        wanted = cells.Places({name: np.array([at[name] for at in places]) for name in dims}, len(places))
        settled = cells.ExactCells(lengths, lambda node: False, {}, 10**9).values(node, wanted)
        shape = [lengths[name] for name in dims]
        data, error = (
            np.broadcast_to(0 if part is None else part, shape).ravel() for part in (block.data, block.error)
        )
        for place, at in enumerate(places):
            value = exact.value(node, at)
            # A faulty key leaves the run no number in any group, so the settler is never asked about one.
            if settled.state[place] == UNKNOWN or (isinstance(value, Trouble) and "into" in str(formulas)):
                continue
            assert settled.state[place] == (value.state if isinstance(value, Trouble) else 0)
            if isinstance(value, Fraction):
                assert abs(Fraction(settled.above[place], settled.below[place]) - value) <= settled.error[place]
                assert abs(Fraction(float(data[place])) - value) <= error[place] or not plan.is_bounded(node)


REPAID = {
    "evenly": "previous(balance, x * 360, along = step) - x",
    "in sevenths": "previous(balance, x * 360 / 7, along = step) - x / 7",
    "by shares of what is left": "previous(balance, x, along = step) * (1 - 1 / (361 - step))",
    "with interest": "previous(balance, x, along = step) * 1.004 - x * 0.004 / (1 - 1.004 ^ -360)",
    "at a twelfth root": "previous(balance, x, along = step) * 1.05 ^ (1 / 12)"
    " - x * (1.05 ^ (1 / 12) - 1) / (1 - 1.05 ^ -30)",
}


@pytest.mark.parametrize("balance", REPAID.values(), ids=REPAID)
@pytest.mark.parametrize("odd_row", [[], [0.123456789012]], ids=["pence", "an odd row"])
def test_a_loan_repaid_exactly_owes_nothing_and_one_a_hair_short_owes_something(balance, odd_row):
    formulas = {"balance": balance, "left": "last(balance, along = step)"}
    formulas["signs"] = "(if left = 0 then 1 else 0) + (if left + 0.000000000001 > 0 then 1 else 0)"
    assert set(last_of([*pence(5), *odd_row], formulas).values) == {2}


def test_the_trail_of_a_long_loan_agrees_that_nothing_is_owed():
    formulas = {"balance": REPAID["with interest"], "owes": "last(balance, along = step) != 0"}
    tracer = Tracer(over(pence(2), formulas), ["owes"])
    for record in (1, 2):
        step = tracer.explain(tracer.cell("owes", {"record": record}))
        assert (step.value, step.arithmetic) == (False, "floats")
        assert tracer.explain(step.inputs[0]).value == 0


@pytest.mark.parametrize("rows", [1, 2, 16, 17, 41])
def test_ties_are_settled_on_each_side_of_every_size_at_which_the_work_is_divided(rows):
    formulas = {"share": "x * step / step", "due": 'sum(round(share / 2, 0.01, ties = "even"), over = step)'}
    with (
        mock.patch.multiple(cells, AT_ONCE=16, MOST_REMEMBERED=16),
        mock.patch.multiple(schedule, RECORDS_IN_A_BATCH=8, LARGE=16),
    ):
        found = last_of(pence(rows), formulas, {"step": {"from": 1, "to": 7}}).values
    assert found.tolist() == [round(Fraction(str(amount)) * 50) * 7 / 100 for amount in pence(rows)]


@pytest.mark.parametrize("large", [1e9, 2.0**48 / 100, 1e14, 1e15, 1e17, 1e30])
def test_a_penny_beside_a_large_amount_is_not_swallowed(large):
    assert last_of([large], {"left": "x + 0.01 - x"}).values == [0.01]
    assert last_of([large], {"more": "x + 0.01 > x"}).values.all()
    assert last_of([large], {"pence": "round_up(x + 0.001 - x, 0.01)"}).values == [0.01]
    assert last_of([large], {"inverse": "1 / (x + 0.01 - x)"}).values == [100]


def test_a_penny_survives_a_recurrence_whose_bound_grows_without_end():
    twice = "3 * previous(kept, x / 3 + 0.01, along = step) - 2 * previous(kept, x / 3 + 0.01, along = step)"
    formulas = {"kept": twice, "left": "round_down(last(kept, along = step) - x / 3, 0.01)"}
    assert last_of([1000.07, 0.123456789012], formulas, {"step": {"from": 1, "to": 800}}).values.tolist() == [0.01] * 2


def test_a_divisor_that_is_exactly_zero_is_a_fault_even_beneath_a_function_with_no_bound():
    assert last_of([0.123456789012], {"y": "exp(x) / (x / 49 * 49 - x)"}).faulty.all()


def test_a_number_written_with_more_digits_than_a_float_holds_keeps_them():
    rules = {"a": {"table": {1: "0.10000000000000000001"}, "by": ["step"]}, "b": {"formula": "a > 0.1"}}
    assert evaluate(program_of(rules, {"step": {"from": 1, "to": 1}}), ["b"])["b"].values.all()


@pytest.mark.parametrize("odd_row", [[], [0.123456789012]])
def test_a_result_is_a_short_decimal_only_if_that_is_its_value(odd_row):
    assert last_of([250000.10, *odd_row], {"y": "x - 250000"}).values[0] == 0.1
    near = last_of([215146132.07, *odd_row], {"y": "x - 1 / 700 + x * 1000 - x * 1000"}).values[0]
    assert near == pytest.approx(215146132.07 - 1 / 700, rel=1e-11)


def test_nothing_carries_a_bound_after_a_root_or_a_long_product_by_record_unless_it_is_compared():
    formulas = {
        "rooted": "x * 1.05 ^ (step / 12)",
        "grown": "previous(grown, x, along = step) * 1.004",
        "ratio": "sum(rooted, over = step) / sum(grown, over = step)",
        "is_large": "grown > 100",
    }
    program = over(pence(3), formulas)
    rooted, grown, ratio, is_large = program.nodes(formulas)
    plain, compared = Plan(program, [ratio]), Plan(program, [ratio, is_large])
    assert not any(map(plain.is_bounded, (rooted, grown, ratio)))
    assert [compared.is_bounded(node) for node in (rooted, grown, ratio)] == [False, True, False]


def test_settling_is_refused_rather_than_guessed_once_it_passes_its_limit(monkeypatch):
    monkeypatch.setenv("RULETRACE_LIMITS", "exact_cells=1000")
    with pytest.raises(RuleError, match="exact_cells="):
        last_of(pence(3), {"balance": REPAID["with interest"], "owes": "balance > 0"})


def test_the_benchmark_of_term_assurance_is_not_shortened(shared):
    pack = shared / "benchmarks" / "term"
    total = ruletrace.load(pack).run(records=pack / "points.csv")["total"].values
    # The published value. Processors differ in the last bit of a root, which moves the total by 0.0002.
    assert total == pytest.approx(215146132.06848, abs=3e-4)


# One step of a recurrence. In braces: `last` is its previous value, and `k` any of the numbers below.
STEPS = [
    "{last} - x / {k}",
    "({last} + 250000.10) - 250000 - 0.1",
    "{last} * {k} / {k} + 0.005",
    'round({last} * (1 + {k} / 1200), 0.01, ties = "even") - 0.35',
    "if {last} >= x then {last} - x / {k} else {last} + x / {k}",
    "max({last} - x / {k}, 0)",
    "2 * {last} - ({last} + x / {k})",
    "{last} * (1 - 1 / (step + {k}))",
]


@settings(max_examples=20)
@given(
    st.sampled_from(STEPS),
    st.sampled_from(["3", "7", "12", "0.7"]),
    st.sampled_from([MOST_FACTORS, MOST_FACTORS + 1, 150]),
    st.sampled_from([[0.21, 1234.56], [0.123456789012, 84], [2**31 / 100, 2**48 / 1000]]),
)
def test_long_recurrences_round_and_compare_as_fractions_do(form, number, steps, amounts):
    formulas = {
        "held": form.format(last="previous(held, x, along = step)", k=number),
        "marks": "round_up(held, 0.01) + (if held = 0 then 1 else 0) + (if held <= x then 2 else 0)",
    }
    program = over(amounts, formulas, {"step": {"from": 1, "to": steps}})
    exact, result = Exact(program), evaluate(program, ["marks"])["marks"]
    for at in exact.positions(result.dims, {}):
        expected = exact.value(program.node("marks"), at)
        assert isinstance(expected, Fraction)
        assert result.numbers[tuple(at.values())] == pytest.approx(float(expected), abs=1e-9, rel=2.0**-51)
