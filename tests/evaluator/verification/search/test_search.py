import random
import re
import textwrap

import pytest

from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.search.testing import try_to_break
from ruletrace.evaluator.verification.suite import suite_of
from ruletrace.graph.packs.packs import load_pack

PAY = "pay: {min: 0, max: 1000000, unit: GBP}"


@pytest.fixture
def search(pack):
    def run(holds, *variables, rules="", head="", more="", **effort):
        lines = [head, "rules:", textwrap.indent(textwrap.dedent(rules), "  "), "invariants:", "  claim:"]
        lines += ["    for_any:", *(f"      {variable}" for variable in variables), f"    holds: '{holds}'"]
        loaded = load_pack(pack("\n".join([*lines, f"    {more}"])))
        return try_to_break(Trials(loaded, suite_of(loaded)[0], Effort(**effort)))

    return run


def pence(count):
    return f"{count // 100}.{count % 100:02d}"


CLIFFS = {
    "written out": "pay != £{c}",
    "between two limits": "not (pay > £{c} - £0.01 and pay < £{c} + £0.01)",
    "after arithmetic": "(pay - £17) * 12 / 52 != (£{c} - £17) * 12 / 52",
    "inside abs": "abs(3 * pay - 3 * £{c}) > £0.02",
    "a spike of min and max": "min(max(pay - £{c} + £0.01, 0), max(£{c} + £0.01 - pay, 0)) = 0",
    "behind a kink": "band(pay, £{c} - £500, £{c} + £700) != £500",
    "on a curve": "(pay / £1) ^ 2 != {c} ^ 2",
    "a division by zero": "abs(£1 / (pay - £{c})) > 0",
}


@pytest.mark.parametrize("form", CLIFFS)
def test_a_cliff_one_penny_wide_is_found_wherever_it_is(search, form):
    chance = random.Random(form)
    for seed, count in enumerate([1, 99_999_999, *(chance.randrange(10**8) for _ in range(4))]):
        found = search(CLIFFS[form].format(c=pence(count)), PAY, seed=seed).counterexample
        assert float(found.given["pay"]) == count / 100


def test_a_cliff_is_found_through_a_what_if_and_a_second_amount(search):
    rules = """
        pay: {unit: GBP, input: {min: 0}}
        limit: {unit: GBP, value: 61234.56}
        net: {formula: "pay - (if pay * 12 >= 120 * limit then £0.02 else 0)"}
    """
    found = search(
        "net(pay = pay + rise) >= net", "pay: {max: 1000000}", "rise: {min: 0, max: 1000, unit: GBP}", rules=rules
    )
    assert found.counterexample.given == {"pay": "612345.59", "rise": "0.01"}


def test_a_cliff_that_needs_two_amounts_at_once(search):
    found = search("not (2 * pay = £24691.34 and bonus + pay = £99999.98)", PAY, PAY.replace("pay", "bonus"))
    assert found.counterexample.given == {"pay": "12345.67", "bonus": "87654.31"}


@pytest.mark.parametrize("seed", range(4))
def test_a_cliff_on_one_day_for_one_label(search, seed):
    rules = """
        letter: {input: {type: label, one_of: [A, B, C, D, E, F, G]}}
        limit:
          unit: GBP
          values:
            - {from: 2000-04-06, value: 100}
            - {from: 2013-11-19, value: 777777.77}
            - {from: 2013-11-20, value: 100}
    """
    holds = 'not (letter = "F" and pay = limit and limit > £100)'
    found = search(holds, PAY, "law_date: {min: 2000-04-06, max: 2030-01-01}", rules=rules, seed=seed)
    assert found.counterexample.given == {"pay": "777777.77", "law_date": "2013-11-19", "letter": "F"}


def test_a_commencement_date_is_found_through_date_arithmetic(search):
    holds = 'add_months(born, 780, missing_day = "next") != "2031-07-19"'
    assert search(holds, "born: {type: date}").counterexample.given == {"born": "1966-07-19"}


def test_a_counterexample_shrinks_to_the_smallest(search):
    found = search("pay * share < £1234.56 or not flag", PAY, "share: {min: 0, max: 2}", "flag: {type: boolean}")
    assert found.counterexample.given == {"pay": "617.28", "share": "2", "flag": "true"}


def test_a_variable_shrinks_toward_its_default(search):
    assert search("x < 0", "x: {min: 0, max: 100, default: 40}").counterexample.given == {"x": "40"}


def test_a_series_varies_in_each_cell(search):
    head = "dimensions: {year: {kind: tax_year, from: 2020-21, to: 2023-24}}"
    found = search("growth >= previous(growth, growth)", "growth: {min: 0, max: 1, by: year, step: 0.5}", head=head)
    assert sorted(re.findall(r"20\d\d-\d\d: ([\d.]+)", found.counterexample.example)) == ["0", "0", "0", "0.5"]
    assert "at:\n      year: 202" in found.counterexample.example


def test_an_amount_in_millions_moves_in_pence(search):
    rules = "fund: {unit: GBP million, value: 5}"
    assert search("fund != £1234567.89", "fund: {min: 0, max: 100}", rules=rules).counterexample.given == {
        "fund": "1.23456789"
    }


def test_an_inputs_own_limits_bind(search):
    rules = "age: {input: {min: 16, max: 75}}"
    assert not search("age >= 16 and age <= 70", "age: {min: 0, max: 70}", rules=rules).counterexample
    assert search("age < 75", rules=rules).counterexample.given == {"age": "75"}


def test_an_input_with_a_default_keeps_it(search):
    assert not search("age = 40", rules="age: {input: {default: 40}}").counterexample


@pytest.mark.parametrize(
    ("holds", "outcome"), [("1 / x > -1000", "a fault"), ("if x = 0 then none else true", "`none`")]
)
def test_only_true_keeps_an_invariant(search, holds, outcome):
    assert f"`claim` is {outcome} where x = 0" in str(search(holds, "x: {min: 0, max: 1}").counterexample)


def test_a_narrow_assumption_is_met_and_an_impossible_one_is_vacuous(search):
    assert not search("pay > 0", PAY, more="assuming: 2 * pay = £1357.9").is_vacuous
    assert search("pay > 0", PAY, more="assuming: 2 * pay = £1357.91").is_vacuous


def test_the_seed_fixes_the_cases_and_depth_adds_to_them(search):
    def tried(**effort):
        return search("pay >= 0", PAY, more="cases: 40", **effort).finding.tried.tolist()

    assert tried() == tried() != tried(seed=1)
    assert len(tried()) <= 40 < len(tried(deep=True))


def test_a_variable_beneath_a_solve(search):
    rules = """
        x: {input: {}}
        target: {value: 4}
        root: {solve: x * x = target, vary: x, between: [0, 10]}
    """
    assert not search(
        "abs(root * root - target) < 0.000001", "target: {min: 0, max: 100}", rules=rules, more="cases: 99"
    ).counterexample
    assert search("root >= 0", "target: {min: 0, max: 101, step: 1}", rules=rules).counterexample.given == {
        "target": "101"
    }


def test_the_lower_earnings_limit_once_lowered_take_home_pay(search):
    holds = "earnings_after_nic(earnings = earnings + rise) >= earnings_after_nic - £0.01"
    variables = ("law_date: {}", "earnings: {max: 1000000}", "rise: {min: 0, max: 1000, unit: GBP}")
    found = search(holds, *variables, head="uses: [uk_law]").counterexample
    assert found.given == {"law_date": "1995-04-06", "earnings": "57.99", "rise": "0.01", "earnings_period": "week"}


@pytest.mark.parametrize("name", ["band", "grade", "kind", "region", "tier", "zone"])
def test_a_tie_is_settled_for_its_own_case(pack, cli, name):
    """One plan tries many cases. The order in which a cell's dimensions are numbered turns on their names."""
    rules = f"""
        dimensions:
          {name}: [3, 7, 11]
        rules:
          pay: {{input: {{min: 1, max: 99}}}}
          part: {{formula: pay / {name}}}
        invariants:
          the_parts_make_the_whole:
            holds: part * {name} = pay and part * 2 * {name} = pay * 2
        """
    assert "1 passed, 0 failed" in cli("test", pack(rules)).output
