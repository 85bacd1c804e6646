import sys

import pytest

from ruletrace.evaluator.verification.proofs.prover import Prover
from ruletrace.evaluator.verification.search.batches import Trials
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.suite import suite_of
from ruletrace.graph.packs.packs import load_pack, shipped_packs

LAW = """
dimensions:
  year: {kind: tax_year, from: 2000-01, to: 2039-40}
  path: {kind: paths, count: 3}
rules:
  pay: {unit: GBP, input: {min: 0}}
  letter: {input: {type: label, one_of: [A, B, C]}}
  rate:
    values:
      - {from: 2000-04-06, value: 10%}
      - {from: 2011-09-09, value: 101%}
      - {from: 2011-09-10, value: 12%}
  tax: {formula: 'if letter = "C" then 0 else round(rate * band(pay, £100), 0.01)'}
  x: {input: {}}
  root: {solve: x * x = 2 + pay / £1000000, vary: x, between: [0, 100]}
  shock: {random: normal, by: [path]}
invariants:
  claim:
"""
PAY = "pay: {max: 1000000}"
RISE = "rise: {min: 0, max: 1000, unit: GBP}"
SERIES = "r: {min: 0, max: 1, by: year}"


def claim(holds, *variables, **keys):
    more = "".join(f"    {key}: {value}\n" for key, value in keys.items())
    return f"{LAW}    for_any: {{{', '.join(variables)}}}\n    holds: '{holds}'\n{more}"


@pytest.fixture
def prove(pack):
    """The prover alone, with no search before it."""

    def run(*arguments, seconds=60, **keys):
        loaded = load_pack(pack(claim(*arguments, **keys)))
        return Prover(Trials(loaded, suite_of(loaded)[0], Effort(time_limit=seconds))).prove()

    return run


@pytest.mark.parametrize(
    ("holds", "variables", "method"),
    [
        ("(a + b) ^ 2 = a * a + 2 * a * b + b * b", ("a: {}", "b: {}"), "SymPy"),
        ("1 / a + 1 / (a + 1) = (2 * a + 1) / (a * a + a)", ("a: {min: 1}",), "SymPy"),
        ("exp(a + b) = exp(a) * exp(b)", ("a: {max: 9}", "b: {max: 9}"), "SymPy"),
        ("abs((a + 1) * b - a * b - b) < 0.000001", ("a: {}", "b: {}"), "SymPy"),
        (
            "product(1 + r, over = year)"
            " = first(cumulative_product(1 + r, along = year, reverse = true), along = year)",
            (SERIES,),
            "SymPy",
        ),
        ("tax(pay = pay + rise) >= tax", ("law_date: {}", PAY, RISE), "Z3"),
        (
            "pay + rise - tax(pay = pay + rise) >= pay - tax",
            ("law_date: {min: 2011-09-10}", PAY, RISE),
            "Z3, for whole pence",
        ),
        ("round(pay, 0.01) = pay", (PAY,), "Z3, for whole pence"),
        ("a * a + b * b >= 2 * a * b", ("a: {}", "b: {}"), "Z3"),
        ("max(shock, 0) >= shock", (), "Z3"),
        ("ln(1.03 ^ a) < 1", ("a: {min: -5, max: 30}",), "simplification"),
        ("rate > 0", ("law_date: {}",), "simplification"),
    ],
)
def test_what_is_true_is_proved(prove, holds, variables, method):
    verdict = prove(holds, *variables)
    assert (verdict.status, verdict.reason) == ("proved", f"by {method.partition(',')[0]}")
    assert verdict.is_for_whole_pence == ("whole pence" in method)


def test_one_day_of_law_disproves(prove):
    verdict = prove("pay + rise - tax(pay = pay + rise) >= pay - tax", "law_date: {}", PAY, RISE)
    assert verdict.counterexample.given["law_date"] == "2011-09-09"


@pytest.mark.parametrize(
    ("holds", "variable", "value"),
    [
        ("a / a = 1", "a: {}", "0"),
        ("0 * (if a = 7 then none else a) = 0", "a: {}", "7"),
        ("3 * a != 1", "a: {}", "1/3"),
        ("a != 123456789012", "a: {}", "123456789012"),
        ('tax(pay = £5 - a * £1, letter = "A", law_date = "2020-01-01") = 0', "a: {min: 0, max: 6, step: 1}", "6"),
        ("mod(a, 9973) != 17 or mod(a, 101) != 5", "a: {min: 0, max: 1000000, step: 1}", "159585"),
    ],
)
def test_a_single_exception_disproves(prove, holds, variable, value):
    assert prove(holds, variable).counterexample.given["a"] == value


@pytest.mark.parametrize(
    ("holds", "variables", "reason"),
    [
        ("root > 0", (PAY,), "it rests on a solve in `root`"),
        ("ln(a) < a", ("a: {min: 1, max: 9}",), "it depends on the values of `ln`"),
        ("shock < 100", (), "it is not true of every possible draw"),
    ],
)
def test_what_cannot_be_settled_says_why(prove, holds, variables, reason):
    verdict = prove(holds, *variables)
    assert verdict.status == "undecided"
    assert verdict.reason.startswith(reason)


def test_the_time_limit(prove):
    verdict = prove("tax(pay = pay + rise) >= tax", "law_date: {}", PAY, RISE, seconds=1e-9)
    assert (verdict.status, verdict.reason) == ("undecided", "the time limit of 1e-09 s ran out")


def test_a_finite_claim_is_settled_by_evaluating_every_case(pack, cli):
    true = claim('day_of(add_months(d, 1, missing_day = "last")) <= day_of(d)', "d: {type: date}")
    assert (
        "claim (by evaluating all 73,049 cases, for `d` from 1900-01-01 to 2099-12-31)"
        in cli("prove", pack(true)).stdout
    )
    false = claim("ln(n) > 0 and abs(mod(sqrt(n), 1) - 0.1234567) > 0.000004", "n: {min: 2, max: 300000, step: 1}")
    assert "disproved  claim" in cli("prove", pack(false)).stdout


def test_vacuity_is_settled_too(pack, cli):
    rare = claim("a > 0", "a: {min: 0, max: 1000000, step: 1}", assuming="mod(a, 9973) = 17 and mod(a, 101) = 5")
    assert cli("prove", pack(rare)).stdout.startswith("proved     claim")
    result = cli("prove", pack(claim("false", "a: {}", assuming="a * a < 0")))
    assert (result.exit_code, result.stdout) == (1, "vacuous    claim\n0 proved, 0 disproved, 0 undecided, 1 vacuous\n")


@pytest.mark.parametrize("command", ["test", "prove"])
def test_undecided_fails_only_where_a_proof_is_demanded(pack, cli, command):
    assert cli(command, pack(claim("root > 0", PAY, cases=9))).exit_code == 0
    result = cli(command, pack(claim("root > 0", PAY, cases=9, prove="true")))
    assert result.exit_code == 1
    assert "error[E407]: `claim` is marked `prove: true`, but it is undecided: it rests on a solve" in result.stderr


def test_without_z3(pack, cli, monkeypatch):
    monkeypatch.setitem(sys.modules, "z3", None)
    assert cli("prove", pack(claim("(a + 1) * 2 = 2 * a + 2", "a: {}", prove="true"))).exit_code == 0
    name = pack(claim("round_up(a, 1) >= a", "a: {min: 0}", prove="true"))
    tested, proved = cli("test", name), cli("prove", name)
    assert (tested.exit_code, proved.exit_code) == (0, 1)
    assert "warning[W401]: `claim` is marked `prove: true`, but it is undecided: it needs Z3" in tested.stderr
    assert "pip install z3-solver" in proved.stdout


CONDITIONS = """
rules:
  pay: {unit: GBP, input: {min: 0}}
  is_director: {input: {type: boolean, default: false}}
  limit: {unit: GBP, values: [{from: 2000-01-01, value: 100}, {from: 2010-01-01, value: 200.01}]}
  apart:
    value: 0
    exceptions:
      - {when: pay < limit, value: 1}
      - when: pay >= limit
        value: 2
        exceptions:
          - {when: pay < £50 or pay > £900, value: 3}
          - {when: pay < £60, value: 4}
  overlapping:
    value: 0
    exceptions:
      - {when: pay < limit, value: 1}
      - {when: pay >= £200 and is_director, value: 2}
  whole:
    cases:
      - {when: pay <= £99.99, value: 1}
      - {when: pay >= £100, value: 2}
  holed:
    cases:
      - {when: pay < limit, value: 1}
      - {when: pay > limit, value: 2}
"""


def test_overlaps_and_gaps(pack, cli):
    result = cli("prove", pack(CONDITIONS))
    assert [line.partition(" (")[0] for line in result.stdout.splitlines()] == [
        "proved     apart: exceptions never overlap",
        "proved     apart: exceptions under line 11 never overlap",
        "disproved  overlapping: exceptions never overlap",
        "proved     whole: cases leave no gap",
        "disproved  holed: cases leave no gap",
        "3 proved, 2 disproved, 0 undecided",
    ]
    assert all(word in result.stderr for word in ("pay = 200", "is_director = true", "law_date = 2010-01-01"))
    assert result.exit_code == 1
    assert cli("prove", "p", "apart", "who*").exit_code == 0
    assert cli("prove", "p", "absent").exit_code == 2


@pytest.mark.parametrize(("low", "status"), [("root < 2", "proved"), ("root < 2 and root > 0", "undecided")])
def test_conditions_on_a_solve_are_proved_only_if_they_hold_whatever_it_gives(pack, cli, low, status):
    rules = f"""
        rules:
          x: {{input: {{}}}}
          target: {{input: {{min: 1, max: 9}}}}
          root: {{solve: x * x = target, vary: x, between: [0, 9]}}
          is_high: {{formula: root >= 2}}
          zone: {{cases: [{{when: is_high, value: 1}}, {{when: {low}, value: 2}}]}}
    """
    assert cli("prove", pack(rules)).stdout.split()[:2] == [status, "zone:"]


def test_the_shipped_packs_state_enough_and_demand_enough_proofs():
    invariants = [test for name in shipped_packs() for test in suite_of(load_pack(name)) if hasattr(test, "holds")]
    assert len(invariants) >= 25
    assert sum(invariant.needs_proof for invariant in invariants) >= 10


@pytest.mark.parametrize(("second", "status"), [("cpi < 1%", "undecided"), ("cpi <= 5%", "proved")])
def test_a_file_that_is_not_to_hand_may_hold_anything(second, status, pack, cli):
    text = f"""
    dimensions: {{year: {{kind: calendar_year, from: 2022, to: 2023}}}}
    rules:
      cpi: {{table: cpi.csv, layout: ons_time_series, by: [year]}}
      x: {{cases: [{{when: cpi > 5%, value: 1}}, {{when: {second}, value: 0}}]}}
    """
    assert cli("prove", pack(text)).stdout.startswith(status)


@pytest.mark.parametrize(("last", "status"), [(60, "proved"), (59, "disproved")])
@pytest.mark.parametrize("when", ["code >= {0} and code < {0} + 1", "code = {0}"])
def test_a_long_list_of_exceptions(last, status, when, pack, cli):
    bands = "".join(f"      - {{when: {when.format(n)}, value: {n}}}\n" for n in [*range(60), last])
    text = f"rules:\n  code: {{input: {{}}}}\n  x:\n    value: 0\n    exceptions:\n{bands}"
    assert cli("prove", pack(text)).stdout.startswith(status)


@pytest.mark.parametrize("command", ["test", "prove"])
@pytest.mark.parametrize(
    ("holds", "is_hidden"), [("tax(pay = 200) >= 0", True), ("tax >= 0", False), ("one(tax = pay) = one", False)]
)
def test_a_variable_hidden_by_a_what_if_gets_a_warning(command, holds, is_hidden, pack, cli):
    text = "rules: {pay: {input: {min: 0}}, tax: {formula: pay / 5}, one: {value: 1}}\n"
    text += f"invariants: {{i: {{for_any: {{pay: {{}}}}, holds: {holds}}}}}"
    done = cli(command, pack(text))
    assert (done.exit_code, "[W402]" in done.stderr) == (0, is_hidden)
