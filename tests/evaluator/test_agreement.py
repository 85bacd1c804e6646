"""The array evaluator and the exact cell evaluator must give one meaning to any rules."""

import tempfile
from fractions import Fraction
from pathlib import Path
from unittest import mock

import numpy as np
import pytest
import yaml
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from ruletrace.evaluator import machine, recording, schedule
from ruletrace.evaluator.arrays import decimals
from ruletrace.evaluator.exact.cells import Exact, Trouble
from ruletrace.evaluator.results import evaluate
from ruletrace.evaluator.trail import Tracer
from ruletrace.graph.problems import RuleError
from ruletrace.graph.program import Program
from ruletrace.graph.reading.packs import load_pack

NAMES = ("a", "b", "c")
GIVEN = {
    "pay": {"table": {60: "5000.05", 61: "0.3", 62: "-1.15"}, "by": ["age"]},
    "gappy": {"table": {2030: "0.1", 2032: "0.7"}, "by": ["year"]},
    "spread": {"table": {1: "0.2", 2: "0", 3: "2.5", 4: "none", 5: "0.35"}, "by": ["path"]},
    "rate": {
        "within_period": "average",
        "values": [
            {"from": "2030-01-01", "value": "10%"},
            {"from": "2031-03-15", "value": "12.5%"},
            {"from": "2032-01-01", "formula": "fee / 10"},
        ],
    },
    "fee": {"value": "0.45"},
}
DIMENSIONS = {
    "year": {"kind": "calendar_year", "from": 2030, "to": 2032},
    "age": {"from": 60, "to": 62},
    "path": {"kind": "paths", "count": 5},
}
LEAVES = ["0", "1", "3", "0.1", "0.2", "0.3", "0.05", "2.5%", "5000", "none", "(age - 60)", "(year - 2030)", "path"]
FORMS = """
({x} + {y}) | ({x} - {y}) | ({x} * {leaf}) | ({x} / {leaf}) | (-{x}) | abs({x}) | min({x}, {y}) | max({x}, {y})
| band({x}, {y}, {z}) | mod({x}, 0.1) | (({leaf}) ^ 2) | round({x}, 0.01) | round({x}, 0.1, ties = "down")
| round({x}, 0.05, ties = "even") | round_down({x}, 0.01) | round_up({x}, 0.1) | (if {test} then {x} else {z})
| (if {test} or {z} > 0 then 1 else {x}) | (if exists({x}) then {x} else {y}) | sum({x}, over = {dim})
| mean({x}, over = {dim}, where = {test}) | maximum({x}, over = (age, path), where = {test})
| minimum({x}, over = {dim}) | product({leaf}, over = age) | sum(any({test}, over = {dim}), over = age)
| percentile({x}, 30%, over = {dim}) | cumulative_sum({x}, along = {dim}) | first({x}, along = {dim})
| cumulative_product({leaf}, along = age, reverse = true) | previous({x}, {y}) | next({x}, along = {dim})
| previous({any}, {x}) | previous({any}, 1) | next({any}, {x}, along = age) | ({x})[age = 60 + year - 2030]
| ({x})[age = 59 + path, year = 2031] | interpolate({x}, along = year, at = 2030.5 + age - 60, outside = "flat")
| {earlier}(fee = {x}) | {earlier}(law_date = "2031-06-01") | average_over_days(rate * {leaf})
""".replace("\n", " ").split("|")


@st.composite
def formulas(draw, earlier, depth):
    leaf = st.sampled_from([*LEAVES, *GIVEN, *GIVEN])
    if depth == 0:
        return draw(st.one_of(leaf, st.sampled_from(earlier)))
    form = draw(st.sampled_from(FORMS)).strip()
    form = form.replace("{test}", f"{{x}} {draw(st.sampled_from(['=', '!=', '<', '<=', '>', '>=']))} {{y}}")
    parts = {name: draw(formulas(earlier, draw(st.integers(0, depth - 1)))) for name in "xyz" if f"{{{name}}}" in form}
    choices = {"dim": DIMENSIONS, "any": NAMES, "earlier": earlier}
    return form.format(leaf=draw(leaf), **parts, **{key: draw(st.sampled_from([*of])) for key, of in choices.items()})


PACKS = st.fixed_dictionaries({name: formulas(["rate", *NAMES[:n]], 3) for n, name in enumerate(NAMES)})


def program_of(rules, dimensions=DIMENSIONS):
    with tempfile.TemporaryDirectory() as folder:
        text = yaml.safe_dump({"format": 1, "dimensions": dimensions, "rules": rules})
        Path(folder, "pack.yaml").write_text(text)
        return Program(load_pack(folder)).check()


def legal_program(formulas):
    try:
        return program_of({**GIVEN, **{name: {"formula": formula} for name, formula in formulas.items()}})
    except RuleError as raised:
        assert {problem.code for problem in raised.problems} <= {"E050", "E053"}, raised
        assume(False)


def assert_agreement(program, names):
    exact = Exact(program)
    for name, result in evaluate(program, names, keep_going=True).items():
        for index in np.ndindex(result.numbers.shape):
            found = exact.value(program.node(name), dict(zip(result.dims, index, strict=True)))
            state = 0 if result.states is None else result.states[index]
            assert state == (found.state if isinstance(found, Trouble) else 0), (name, index)
            if not state:
                assert result.numbers[index] == pytest.approx(float(found), rel=1e-9, abs=1e-9), (name, index)


@settings(max_examples=150)
@given(PACKS)
def test_arrays_and_exact_cells_agree(formulas):
    assert_agreement(legal_program(formulas), NAMES)


@settings(max_examples=120)
@given(PACKS, st.sampled_from([10**9, 4]))
def test_they_agree_however_the_work_is_divided(formulas, most_held):
    with (
        mock.patch.multiple(schedule, LARGE=2, MOST_HELD=most_held),
        mock.patch.object(decimals, "FEWEST_CELLS", 2),
    ):
        assert_agreement(legal_program(formulas), NAMES[-1:])


@settings(max_examples=100)
@given(PACKS)
def test_shortcuts_for_arrays_with_no_bounds_change_nothing(formulas):
    # Nothing beneath `exp` carries a bound, unless it meets a rounding or a comparison.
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
