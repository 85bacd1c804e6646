"""A proof ranges over every value that a run can meet: `none`, and amounts between pennies."""

import sys
from pathlib import Path

import pytest

ALLOWANCE = "rules:\n  allowance: {unit: GBP, input: {min: 0, default: none}}\n"
PAY = "rules:\n  pay: {unit: GBP, input: {min: 0}}\n  annual: {unit: GBP, input: {min: 0}}\n"
BANDS = "  band_of: {cases: [{when: pay <= £100, value: 1}, {when: pay >= £100.01, value: 2}]}\n"


@pytest.fixture
def prove(pack, cli):
    def first_line(text):
        result = cli("prove", pack(text))
        return " ".join(result.stdout.splitlines()[0].split()), result.stderr

    return first_line


@pytest.mark.parametrize(
    "body",
    [
        "{cases: [{when: exists(allowance), formula: allowance}]}",
        "{value: 0, exceptions: [{when: not exists(allowance), value: 1}, {when: not exists(-allowance), value: 2}]}",
    ],
)
def test_conditions_meet_an_input_that_is_none(prove, body):
    line, details = prove(f"{ALLOWANCE}  relief: {body}\n")
    assert line.startswith("disproved") and "allowance = none" in details


def test_conditions_that_allow_for_none_are_proved(prove):
    cases = "[{when: not exists(allowance), value: 0}, {when: allowance >= 0, value: 1}]"
    assert prove(f"{ALLOWANCE}  relief: {{cases: {cases}}}\n")[0].startswith("proved")


@pytest.mark.parametrize(
    ("otherwise", "holds", "status"),
    [("-£1", "relief >= 0", "disproved"), ("£0", "relief >= 0", "proved"), ("£0", "relief = allowance", "proved")],
)
@pytest.mark.parametrize("by", ["", "by: [year]"])
def test_an_optional_variable_is_also_none(prove, pack, cli, otherwise, holds, status, by):
    text = "dimensions: {year: {kind: calendar_year, from: 2030, to: 2031}}\n"
    text += f"{ALLOWANCE}  relief: {{formula: if exists(allowance) then allowance else {otherwise}}}\n"
    text += f"invariants: {{claim: {{for_any: {{allowance: {{{by}}}}}, holds: {holds}}}}}\n"
    line, details = prove(text)
    assert line.startswith(status) and ("none" in details) == (status == "disproved")
    assert cli("test", "p").exit_code == (status == "disproved")


@pytest.mark.parametrize(("limits", "status"), [("", "disproved"), ("max: 100", "proved")])
def test_a_refusal_of_none_breaks_a_claim_unless_the_claim_limits_the_variable(prove, limits, status):
    text = f"{ALLOWANCE}  relief: {{formula: 'if exists(allowance) then allowance else refuse(\"needed\")'}}\n"
    text += f"invariants: {{claim: {{for_any: {{allowance: {{{limits}}}}}, holds: relief >= 0}}}}\n"
    assert prove(text)[0].startswith(status)


@pytest.mark.parametrize(
    ("unit", "per", "expected"),
    [("GBP/litre", " per litre", "disproved claim"), ("GBP", "", "proved claim (by Z3, for whole pence)")],
)
def test_a_claim_that_is_false_between_pennies(prove, unit, per, expected):
    text = f"rules:\n  price: {{unit: {unit}, input: {{min: 0}}}}\n"
    text += f"  relief: {{formula: if price > £1.50{per} and price < £1.51{per} then 0 else 1}}\n"
    assert prove(text + "invariants: {claim: {for_any: {price: {}}, holds: relief = 1}}\n")[0] == expected


@pytest.mark.parametrize("holds", ["max(pay, annual) >= pay", "round(pay, 0.01) <= pay + £0.005"])
def test_a_claim_that_is_true_of_any_amount_does_not_speak_of_pence(prove, holds):
    assert prove(f"{PAY}invariants: {{claim: {{holds: '{holds}'}}}}\n")[0] == "proved claim (by Z3)"


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ("", "proved band_of: cases leave no gap (by Z3, for whole pence)"),
        (
            "  other: {formula: band_of(pay = annual + £1)}\n",
            "proved band_of: cases leave no gap (by Z3, for whole pence)",
        ),
        ("  other: {formula: band_of(pay = annual / 52)}\n", "disproved band_of: cases leave no gap"),
        (
            "  due: {formula: band_of * 2}\n  half: {formula: due(pay = pay / 2)}\n",
            "disproved band_of: cases leave no gap",
        ),
    ],
)
def test_a_gap_between_pennies_is_a_gap_if_a_what_if_can_reach_it(prove, more, expected):
    assert prove(PAY + BANDS + more)[0] == expected


def test_a_default_can_lie_between_pennies(prove):
    line, details = prove(PAY.replace("min: 0", "default: annual / 52", 1) + BANDS)
    assert line.startswith("disproved") and "annual = 5200." in details


def test_a_what_if_can_replace_a_rule_that_is_no_input(prove):
    text = (
        PAY + "  limit: {value: £100, unit: GBP}\n" + BANDS.replace("<= £100,", "< limit,").replace("£100.01", "£100")
    )
    assert prove(text)[0].startswith("proved")
    assert prove(text + "  lower: {formula: band_of(limit = limit - £1)}\n")[0].startswith("disproved")


@pytest.mark.parametrize(("second", "status"), [("amount > £100", "proved"), ("amount >= £100.01", "disproved")])
def test_a_rule_that_takes_values_is_judged_on_those_that_it_is_given(prove, second, status):
    cases = f"[{{when: amount <= £100, value: 1}}, {{when: {second}, value: 2}}]"
    text = f"{PAY}  amount: {{value: £5, unit: GBP}}\n  band_of: {{takes: [amount], cases: {cases}}}\n"
    assert prove(text + "  weekly: {formula: band_of(annual / 52)}\n")[0].startswith(status)


def test_an_inequality_is_proved_without_z3(prove, monkeypatch):
    monkeypatch.setitem(sys.modules, "z3", None)
    assert prove(f"{PAY}invariants: {{claim: {{holds: 'min(pay, annual) + pay >= 0 * pay - max(-pay, -annual)'}}}}\n")[
        0
    ] == ("proved claim (by SymPy)")


@pytest.mark.parametrize(
    ("conditions", "verdict"),
    [
        (["total = pay"], "undecided"),
        (["record = 1"], "undecided"),
        (["previous(pay, 0, along = record) = 0"], "undecided"),
        (["pay[record = 1] = pay"], "undecided"),
        (["not exists(as_of())"], "undecided"),
        (['as_of() < "2030-01-01"', 'as_of() > "2030-01-01"'], "undecided"),
        (["anyone_paid", "not anyone_paid"], "proved"),
        (["not data_supplied()"], "undecided"),
        (["not data_supplied()", "annual > 0"], "undecided"),
        (["not data_supplied()", "data_supplied()"], "proved"),
        (["not supplied(pay)"], "undecided"),
        (["supplied(pay)", "not supplied(pay)"], "proved"),
        (["path <= 2"], "undecided"),
        (["sum(1, over = path) <= 2"], "undecided"),
        (["clause = 1"], "undecided"),
    ],
)
def test_conditions_meet_any_file_of_records_and_any_law_as_of(prove, conditions, verdict):
    cases = ", ".join(f"{{when: '{each}', value: 1}}" for each in conditions)
    line, _ = prove(
        "dimensions: {path: {kind: paths, count: 10, seed: 1}, clause: {kind: clauses}}\n"
        f"{PAY}  total: {{formula: 'sum(pay, over = record)'}}\n"
        f"  anyone_paid: {{formula: 'any(pay > 0, over = record)'}}\n  relief: {{cases: [{cases}]}}\n"
    )
    assert line.startswith(verdict)


@pytest.mark.parametrize(
    "caller",
    [
        "  s: {formula: 'r(scenario = \"high\")'}",
        "  s: {formula: 'r(without = \"cut\")'}",
        "  s: {formula: 'r(law_as_of = \"2020-01-01\")'}",
        "  s: {formula: r(a = 1)}\n  t: {formula: s(b = 1)}",
        "  c: {value: 0}\n  s: {formula: r(a = c)}\n  t: {formula: s(c = 5)}",
        "  s: {takes: [z], formula: r(a = z)}\n  t: {formula: s(5)}",
        "  s: {takes: [z], formula: r + z}\n  t: {formula: 's(0, a = 5)'}",
        "  s: {solve: r = 1, vary: a, between: [0, 5]}",
    ],
)
@pytest.mark.parametrize(("more", "verdict"), [("", "undecided"), (", {when: a + b >= 2, value: 0}", "proved")])
def test_conditions_meet_what_ifs_that_cannot_be_followed(pack, cli, caller, more, verdict):
    folder = pack(
        "changes: {a: {value: 0, act: cut, enacted: 2025-01-01}}\nrules:\n  a: {value: 5}\n  b: {value: 0}\n"
        f"  r: {{cases: [{{when: a + b < 2, formula: a}}{more}]}}\n{caller}\n"
    )
    (Path(folder) / "scenarios").mkdir()
    (Path(folder) / "scenarios/high.yaml").write_text("changes: {a: {value: 9}}")
    assert cli("prove", folder).stdout.startswith(verdict)
    assert ("E066" in cli("run", folder).stderr) == (verdict == "undecided")


def test_a_solve_may_try_an_input_beyond_its_limits(prove):
    rules = "rules:\n  a: {input: {min: 0, max: 1, default: 0}}\n  r: {cases: [{when: a < 2, formula: a}]}\n"
    assert prove(rules)[0].startswith("proved")
    assert prove(rules + "  s: {solve: r = 1, vary: a, between: [0, 5]}\n")[0].startswith("undecided")


def test_a_call_meets_the_what_ifs_around_it(prove):
    rules = "rules:\n  b: {value: 0}\n  r: {takes: [a], cases: [{when: a < 2, value: 1}]}\n  s: {formula: r(b)}\n"
    assert prove(rules)[0].startswith("proved")
    assert prove(rules + "  t: {formula: s(b = 5)}\n")[0].startswith("undecided")


def test_a_what_if_can_make_an_input_differ_by_year(prove):
    line, _ = prove(
        "dimensions: {year: {kind: calendar_year, from: 2030, to: 2031}}\nrules:\n  x: {input: {}}\n"
        "  r: {cases: [{when: 'previous(x, x) = x', value: 1}]}\n  t: {formula: r(x = year - first(year))}\n"
    )
    assert line.startswith("disproved")


def test_a_proof_that_reads_across_a_single_record_says_so(prove):
    line, _ = prove(f"{PAY}invariants: {{claim: {{holds: 'sum(pay, over = record) = pay'}}}}\n")
    assert line.startswith("proved") and "for one record" in line


def test_a_call_in_a_default_is_followed(prove):
    rules = "rules:\n  r: {takes: [a], cases: [{when: a < 2, value: 1}]}\n  low: {formula: r(1)}\n"
    assert prove(rules + "  s: {takes: {z: r(5)}, formula: z}\n")[0].startswith("disproved")


def test_conditions_meet_any_number_of_groups(prove):
    line, _ = prove(
        "dimensions: {home: {kind: groups, of: address}}\nrules:\n  address: {input: {type: label, one_of: [a, b]}}\n"
        "  r: {cases: [{when: 'sum(1, over = home) = 1', value: 1}]}\n"
    )
    assert line.startswith("undecided")


CHANGED = "rules:\n  age: {input: {min: 0}}\n  stage: {cases: [%s]}\nchanges: {age: {value: 30}}\n"


@pytest.mark.parametrize(("more", "status"), [("", "disproved"), (", {when: age >= 65, value: 2}", "proved")])
def test_conditions_meet_the_records_that_override_a_changed_input(prove, more, status):
    assert prove(CHANGED % f"{{when: age < 65, value: 1}}{more}")[0].startswith(status)


def test_an_invariant_names_a_changed_input_that_it_did_not_vary(prove):
    text = CHANGED % "{when: age >= 0, value: 1}" + "invariants: {young: {holds: age < 65%s}}"
    assert prove(text % "")[0] == "proved young (by simplification, if no record gives `age`)"
    assert prove(text % ", given: {age: 20}")[0] == "proved young (by simplification)"


@pytest.mark.parametrize(
    ("default", "when", "status"),
    [
        ("year", "size = previous(size, size) or other = 0", "disproved"),
        ("other", "size = size(other = 1) or other = 0", "disproved"),
        ("year", "size >= previous(size, size)", "proved"),
    ],
)
def test_conditions_meet_a_default_that_moves(prove, default, when, status):
    text = f"""
        dimensions: {{year: {{kind: calendar_year, from: 2030, to: 2031}}}}
        rules:
          other: {{input: {{default: 0}}}}
          size: {{input: {{default: {default}}}}}
          stage: {{cases: [{{when: '{when}', value: 1}}]}}
    """
    assert prove(text)[0].startswith(status)


@pytest.mark.parametrize(
    ("limits", "proviso"),
    [
        ("", ", for `born` from 1900-01-01 to 2099-12-31"),
        (", min: 1920-01-01", ", for `born` from 1920-01-01 to 2099-12-31"),
        (", min: 1920-01-01, max: 2200-01-01", ""),
    ],
)
def test_a_proof_names_the_limits_that_it_gave_to_a_date(prove, limits, proviso):
    text = f"rules:\n  born: {{input: {{type: date{limits}}}}}\n"
    text += """  era: {cases: [{when: 'born >= "1900-01-01"', value: 1}]}"""
    assert prove(text)[0] == f"proved era: cases leave no gap (by simplification{proviso})"


def test_a_month_with_no_limits_runs_to_the_end_of_2099(prove):
    text = """rules:\n  paid: {input: {type: month}}\n  era: {cases: [{when: 'paid < "2099-12"', value: 1}]}"""
    assert prove(text)[0].startswith("disproved")
