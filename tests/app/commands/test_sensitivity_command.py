import json
import math
from pathlib import Path

import pytest

from ruletrace.evaluator.audit.sensitivity import smooth_steps

PACK = """
dimensions:
  year: {kind: calendar_year, from: 2030, to: 2032}
  age: {from: 1, to: 4}
rules:
  x: {basis: assumed, value: 0.4}
  y: {basis: assumed, value: 3}
  zero: {basis: assumed, value: 0}
  growth: {basis: published, by: [year], table: {2030: 1%, 2031: 2%, 2032: 3%}}
  opening: {basis: published, unit: GBP million, value: 2}
  rate: {basis: law, values: [{from: 2020-01-01, value: 10%}]}
  pay: {unit: GBP, input: {default: 1000, max: 1000}}
  trial: {input: {}}
  root: {solve: trial ^ 2 * x = y, vary: trial, between: [0, 10]}
  balance: {formula: 'previous(balance, opening) * (1 + growth) + rate * pay'}
"""


@pytest.fixture
def respond(pack, cli):
    def run(formula, *arguments):
        pack(f"{PACK}  result: {{formula: '{formula}'}}")
        done = cli("sensitivity", "p", "result", "--at", "year=2032", *arguments, "--format", "json")
        assert done.exit_code == 0, done.stderr
        return {each["rule"]: each for each in json.loads(done.stdout)["assumptions"]}

    return run


@pytest.mark.parametrize(
    ("formula", "slope"),
    [
        ("x * y - x / y", 3 - 1 / 3),
        ("y / x", -3 / 0.16),
        ("x ^ y + y ^ x", 3 * 0.16 + 3**0.4 * math.log(3)),
        ("sqrt(x) + exp(x) + ln(x)", 0.5 / 0.4**0.5 + math.exp(0.4) + 2.5),
        ("normal_cdf(x)", math.exp(-0.08) / math.sqrt(2 * math.pi)),
        ("normal_cdf(normal_inverse(x))", 1),
        ("abs(-x) + 2 * min(x, y) + 4 * max(x, y) + mod(y, x)", 1 + 2 - 7),
        ("if x < y then -x else x", -1),
        ("sum(x * age, over = age, where = age > 2) + mean(x * age, over = age)", 7 + 2.5),
        ("product(x * age, over = age)", 24 * 4 * 0.4**3),
        ("minimum(x * age, over = age) + maximum(x * age, over = age)", 5),
        ("percentile(age ^ 2, x, over = age)", 15),
        ("last(cumulative_sum(x * age, along = age), along = age) + cumulative_product(x)", 10 + 3 * 0.16),
        ("interpolate(age ^ 2, along = age, at = 2 + x)", 5),
        ("root", -0.5 * 3**0.5 * 0.4**-1.5),
        ("root(y = 3 * x ^ 3)", 3**0.5),
    ],
)
def test_a_derivative_is_right_and_a_rerun_confirms_it(formula, slope, respond):
    found = respond(formula)["x"]
    assert (found["derivative"], found["check"]) == (pytest.approx(slope), "agrees")


def test_a_wrong_derivative_is_caught_by_the_rerun(respond, monkeypatch):
    monkeypatch.setitem(smooth_steps._WEIGHTS, "-", (1.0, 1.0))
    assert respond("y - x")["x"]["check"] == "disagrees"


def test_swings_equal_runs_with_the_value_set(respond, cli):
    found = respond("balance")
    assert list(found) == ["opening", "growth", "pay"]
    run = cli("run", "p", "--show", "result", "--set", "growth=baseline * 1.1", "--format", "json")
    assert found["growth"]["high"] == pytest.approx(json.loads(run.stdout)["results"]["result"]["cells"][-1]["value"])
    assert found["opening"]["derivative"] == pytest.approx(1.01 * 1.02 * 1.03)
    assert found["pay"]["high"] is None


def test_law_is_varied_only_when_asked_for(respond):
    assert list(respond("rate * pay", "--basis", "law")) == ["rate"]
    found = respond("rate * pay", "--vary", "rate=1%")["rate"]
    assert (found["low"], found["high"], found["formula"]) == (pytest.approx(90), pytest.approx(110), "pay")


@pytest.mark.parametrize("formula", ["max(x, 0.4)", "abs(x - 0.4)"])
def test_a_kink_has_two_slopes_and_no_derivative(formula, respond):
    found = respond(formula)["x"]
    assert (found["check"], found["derivative"], found["above"]) == ("kink", None, pytest.approx(1))


def test_a_turning_point_is_not_a_kink(respond):
    found = respond("zero ^ 2")["zero"]
    assert (found["check"], found["derivative"]) == ("agrees", 0)


def test_rounding_is_left_out_of_the_marginal_rate(respond):
    found = respond("round_down(y * 2, 1)")["y"]
    assert (found["derivative"], found["check"]) == (2, "rounded")


def test_a_whole_number_has_no_derivative(respond):
    found = respond("(x * age)[age = y]")["y"]
    assert (found["derivative"], found["low"], found["check"]) == (None, None, "rerun")


def test_a_matrix_function_is_only_rerun(respond):
    found = respond("first_component(x + age, along = age, over = year)[age = 1]")["x"]
    assert (found["derivative"], found["rerun"]) == (None, pytest.approx(6 / 11.6**2))


def test_a_model_too_large_to_follow_is_only_rerun(respond, monkeypatch):
    monkeypatch.setattr("ruletrace.evaluator.audit.provenance.leaves._LARGEST_GRAPH", 1)
    found = respond("x * y")["x"]
    assert (found["derivative"], found["rerun"], found["check"]) == (None, pytest.approx(3), "rerun")


def test_the_table_and_the_chart(respond, cli):
    respond("balance")
    done = cli("sensitivity", "p", "result", "--at", "year=2032", "--chart", "t.svg")
    assert "opening published ±10% -0.21222 +0.21222 1 GBP million 1.0611 1.0611 agrees" in " ".join(
        done.stdout.split()
    )
    assert "<desc>opening (±10%)" in Path("t.svg").read_text("utf-8")


def test_nothing_to_draw(respond, cli):
    respond("zero")
    done = cli("sensitivity", "p", "result", "--chart", "t.svg")
    assert (done.exit_code, done.stderr) == (
        1,
        "error[E502]: no assumption moves this cell, so there is no chart to draw\n",
    )


@pytest.mark.parametrize(
    ("arguments", "status", "words"),
    [
        ("result --by 10", 2, "not a share"),
        ("result --by 0", 2, "above zero"),
        ("result --vary x=lots", 2, "not a number"),
        ("result --vary pay", 2, "does not read `pay`"),
        ("result --vary root", 2, "not a number that is written down"),
        ("result --vary grwth", 2, "`growth`"),
        ("result --chart p/pack.yaml", 2, ".svg"),
        ("result --set result=none", 2, "not a number"),
        ("trial", 1, "has no value"),
    ],
)
def test_wrong_calls(arguments, status, words, pack, cli):
    pack(PACK + "  result: {formula: root}")
    done = cli("sensitivity", "p", *arguments.split())
    assert (done.exit_code, words in done.stderr) == (status, True), done.stderr


def test_two_tables_of_one_rule_are_not_counted_twice_in_a_formula(pack, cli):
    text = """
    dimensions: {k: [u]}
    rules:
      t: {by: [k], table: {u: 2}}
      y: {value: 5}
      x: {formula: 'y * (t + t(scenario = "s"))'}
    """
    pack(text, **{"p/scenarios/s.yaml": "changes: {t: {by: [k], table: {u: 3}}}"})
    (found,) = json.loads(cli("sensitivity", "p", "x", "--vary", "t", "--format", "json").stdout)["assumptions"]
    assert (found["derivative"], found["formula"]) == (10, "2.0*y")


def test_a_step_does_not_confuse_a_percentage_with_a_number_or_an_amount(pack, cli):
    folder = pack("rules:\n  rate: {value: 10%}\n  pay: {value: 100, unit: GBP}\n  due: {formula: pay * rate}\n")
    assert "2 is read as 200%" in cli("sensitivity", folder, "due", "--vary", "rate=2").stderr
    assert "warning" not in cli("sensitivity", folder, "due", "--vary", "rate=2%", "--vary", "pay=2").stderr
    refused = cli("sensitivity", folder, "due", "--vary", "pay=10%")
    assert refused.exit_code == 2 and "use --by" in refused.stderr
