import re
from dataclasses import replace

from ruletrace.evaluator.verification.mutation.alterations import GROUPS, alterations_of
from ruletrace.evaluator.verification.mutation.mutation import Mutation
from ruletrace.evaluator.verification.mutation.probes import Probe, patched
from ruletrace.evaluator.verification.search.overlay import Effort
from ruletrace.evaluator.verification.suite import run_test, suite_of
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

LAW = """
dimensions:
  year: {kind: tax_year, from: 2020-21, to: 2023-24}
rules:
  pay: {unit: GBP, input: {min: 0}}
  rate:
    values:
      - {from: 2020-04-06, value: 10%}
      - {from: 2021-04-06, value: 12%}
      - {from: 2022-04-06, value: 12%}
      - {from: 2023-04-06, value: ceased}
  tax:
    formula: rate * min(pay, £1000)
    exceptions:
      - {when: pay < £100, value: 0}
      - {when: pay > £5000 and law_date >= "2022-01-01", formula: rate * pay}
  fund:
    unit: GBP million
    formula: previous(fund, 5) + (if year < "2022-23" then £2000000 else -£1000000)
  unused: {formula: 2 * pay}
examples:
  on_the_day: {given: {law_date: 2021-04-06, pay: 2000}, expect: {tax: 120}}
  exempt: {given: {law_date: 2021-05-01, pay: 50}, expect: {tax: 0}}
  second_year: {at: {year: 2021-22}, expect: {fund: 9}}
"""
INVARIANT = """
invariants:
  tax_is_modest:
    for_any: {law_date: {max: 2023-04-05}, pay: {max: 10000}}
    holds: tax <= (if law_date < "2021-04-06" then 10% else 12%) * pay and (tax > 0) = (pay >= £100)
"""


def listed(text):
    return [line.split("  ", 2)[2] for line in text.splitlines() if re.match(r"  p/pack.yaml:\d+:\d+  ", line)]


def test_coverage_counts_only_what_a_result_used(pack, cli):
    result = cli("test", pack(LAW), "--coverage")
    assert listed(result.stdout) == [
        "rate: the entry from 2020-04-06",
        "rate: the entry from 2022-04-06",
        "rate: the entry from 2023-04-06",
        'tax: when pay > £5000 and law_date >= "2022-01-01"',
        "fund: else -£1000000",
        "unused: the whole rule",
    ]
    assert re.search(r"rules +4 of 5 \(80%\)\n +branches +3 of 5 \(60%\)\n +entries +1 of 4 \(25%\)", result.stdout)


def test_an_invariant_covers_what_its_cases_use(pack, cli):
    missed = listed(cli("test", pack(LAW + INVARIANT), "--coverage").stdout)
    assert missed == ["rate: the entry from 2023-04-06", "fund: else -£1000000", "unused: the whole rule"]


def test_unnoticed_alterations_are_listed(pack, cli):
    result = cli("test", pack(LAW), "--mutate", "--rule", "tax", "--rule", "rat*")
    assert listed(result.stdout) == [
        "tax: `<=` for `<` in pay < £100",
        "tax: 101 for £100",
        "tax: `>=` for `>` in pay > £5000",
        "tax: `<=` for `>` in pay > £5000",
        "tax: 5001 for £5000",
        'tax: `>` for `>=` in law_date >= "2022-01-01" (never exercised)',
        'tax: `<` for `>=` in law_date >= "2022-01-01" (never exercised)',
        'tax: 2022-01-02 for "2022-01-01"',
        "rate: from 2020-04-07 for 2020-04-06 (never exercised)",
        "rate: 11% for 10% (never exercised)",
        "rate: 13% for 12% (never exercised)",
        "rate: from 2023-04-07 for 2023-04-06 (never exercised)",
    ]
    assert re.search(r"formulas +4 of 12 \(33.3%\)", result.stdout)
    assert re.search(r"values +2 of 6 \(33.3%\)", result.stdout)
    assert "values" not in cli("test", "p", "--mutate", "--only", "formulas").stdout


def test_altering_the_graph_agrees_with_altering_the_rules(pack):
    loaded, effort = load_pack(pack(LAW + INVARIANT)), Effort()
    alterations = alterations_of(Program(loaded))
    assert {each.kind for each in alterations} == {kind for kinds in GROUPS.values() for kind in kinds}
    for test in suite_of(loaded):
        mutation, probe = Mutation(alterations), Probe(loaded, test, effort, run_test(loaded, test, effort).cases)
        mutation.add(probe)
        assert 0 < len(mutation.unnoticed) < len(alterations)
        for each in alterations:
            with patched([each.patch]):
                assert probe.passes_afresh(replace(loaded)) == (each in mutation.unnoticed), (test.name, each.words)
        assert probe.passes()


def test_an_input_that_is_never_read_does_not_stop_a_measure(pack, cli):
    text = """
        dimensions: {k: [1, 2]}
        rules: {x: {input: {}}, y: {formula: if k > 0 then 1 else x}}
        invariants: {one: {holds: y = 1}, two: {holds: y > 0}}
    """
    assert listed(cli("test", pack(text), "--coverage").stdout) == ["x: the whole rule", "y: else x"]


def test_failing_tests_are_not_measured(pack, cli):
    result = cli("test", pack(LAW.replace("tax: 120", "tax: 121")), "--mutate")
    assert (result.exit_code, "noticed" in result.stdout) == (1, False)
    assert cli("test", "p", "--only", "values").exit_code == 2
