"""Kernels against the array back end. The generated packs in test_agreement.py add the exact evaluator."""

import os
import struct
import subprocess
import sys
from dataclasses import replace
from fractions import Fraction
from unittest import mock

import numpy as np
import pytest

import ruletrace
from ruletrace.evaluator.compiled import kernels, linking
from ruletrace.evaluator.compiled.functions import FUNCTIONS
from ruletrace.evaluator.execution import machine
from ruletrace.evaluator.planning import lanes
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.cache.packs import program_of as shipped
from ruletrace.graph.linking.options import Options
from ruletrace.graph.program import Program
from ruletrace.graph.support import progress
from ruletrace.graph.syntax.primitives import PRIMITIVES

from ..compiled_runs import both_ways, compiling, doubted
from ..generated import program_of

DIMENSIONS = {"t": {"from": 0, "to": 7}, "age": {"from": 60, "to": 64}}
RULES = {
    "x": {"input": {}},
    "n": {"input": {}},
    "rate": {"value": "10%"},
    "guess": {"value": "1"},
    "q": {"formula": "exp(age / 100 + t / 7) / 50"},
    "gappy": {"table": {60: "1", 62: "none", 63: "2.5"}, "by": ["age"]},
    "smooth": {"formula": "exp(x / 5000)"},
}
COUNT, WIDEST = 103, 32


def program(formula, x=None, n=None, **more):
    body = {"formula": formula} if isinstance(formula, str) else formula
    pack = program_of({**RULES, "y": body, **more}, DIMENSIONS).pack
    x = (np.arange(COUNT) * 1235 - 20_000) / 100 if x is None else np.asarray(x)
    return Program(pack, Options(records={"x": x, "n": np.arange(len(x)) % 5 if n is None else n}))


def test_each_primitive_is_compiled():
    assert [name for name in PRIMITIVES if name not in FUNCTIONS] == []


@pytest.mark.parametrize(
    "formula",
    [
        "round(rate * x, 0.01)",
        'round(rate * x, 0.01, ties = "down") + round(rate * x, 0.01, ties = "even")',
        "round_down(x / 7 * 7, 0.05) - round_up(x * 0.3, 0.005) + mod(x, 0.15)",
        "if x + 0.1 + 0.2 = x + 0.3 and not x * 3 < x / 2 * 6 then x else -1",
        "if n = 0 then 0 else smooth / n",
        "(if n = 4 then none else x) / (n - 4) + previous(if n = t then none else x, 1, along = t)",
        "if exists(gappy[age = 60 + n] * x) and exists(if x > 9 then none else x) then x else -1",
        "if n < 3 then q[age = 62 + n, t = n] else 0",
        "(smooth * q)[age = 60 + n, t = 7 - n] + (smooth * q)[t = 3]",
        "round(previous(y, x, along = t) * 1.05, 0.01) - 12.5",
        "previous(previous(y, smooth, along = t) * q, 1, along = age) + sum(smooth * q, over = age)",
        "previous(y, smooth, along = t) * q + previous(y, 1, along = age) / 2",
        "previous(y, smooth, along = t) / sum(previous(y, 1, along = t) * q, over = age) + next(y, 1, along = age)",
        "next(previous(y, smooth, along = t), 1, along = age) + previous(y[age = 60], 0, along = t) * q",
        "next(y, 0, along = age) * smooth + previous(smooth * q, 2, along = age)",
        "cumulative_sum(x * t, along = t, reverse = true) + cumulative_product(smooth * q, along = age)",
        "mean(x * t, over = t, where = t >= n) + maximum(x * age, over = age) - minimum(x - t, over = (t, age))",
        "sum(any(x * t > 100, over = t), over = age) + sum(all(x + age > 0, over = age), over = t)",
        "sum(smooth * q, over = (record, age), where = n > 1) + sum(smooth * q, over = record)",
        "ln(smooth) + normal_cdf(smooth) + normal_inverse(1 / (1 + smooth)) + sqrt(smooth) + smooth ^ (t / 3)",
    ],
)
def test_a_kernel_needs_no_help_with(formula):
    assert doubted(both_ways(program(formula), ["y"])[1]) == 0


@pytest.mark.parametrize(
    ("formula", "lanes_given_back"),
    [
        ("x / (n - 2)", 21),
        ("1 / (1 / (n - 2))", 21),
        ("min(1 / (n - 2), 5) + x", 21),
        ('max(min(if n = 2 then refuse("No") else x, 5), 0)', 21),
        ("if 1 / (n - 2) > 0 then x else 0", 21),
        ("(1 / (n - 2)) ^ 0 + x", 21),
        ("(n - 2) ^ -(t + 1)", 21),
        ("(smooth * (n - 2)) ^ (n - 3)", 21),
        ("(if n = 2 then smooth * 10 ^ 200 else smooth) ^ (t - 3)", 21),
        ("(smooth - n) ^ (if n = 3 then 0.5 else n)", 20),
        ("q[age = 61 + n] * x", 20),
        ("q[age = 60 + n * 1000000000000] * x", 82),
        ("q[age = 60 + n / 2] * x", 41),
        ("mean(x * t, over = t, where = t < n)", 21),
        ("maximum(x * t, over = t, where = t < n)", 21),
        ("if exists((if n = 4 then none else x) / (n - 2)) then x else 0", 21),
        ("(if n > 2 then none else x) + 1 / (n - 4)", 20),
        ("sum(smooth * t / (n - 2), over = record)", 21),
        ("round(sqrt(x * x), 0.1)", 51),
    ],
)
def test_only_the_lanes_in_trouble_go_back_to_the_arrays(formula, lanes_given_back):
    assert doubted(both_ways(program(formula), ["y"])[1]) == lanes_given_back


@pytest.mark.parametrize(
    "exponent", ["t * 19", "(age - 61) * 40", "t - 4", "t / 2", "2044 + t", "n * 50 - t", "n / 2 - t", "2045 + n"]
)
def test_a_power_has_the_same_bits_as_in_the_arrays(exponent):
    made = program(f"smooth ^ ({exponent})")
    found, profile = both_ways(made, ["y"])
    assert (found["y"].values == evaluate(made, ["y"])["y"].values).all()
    assert doubted(profile) == 0


def test_a_total_taken_backwards_does_not_alter_the_bits_of_what_follows():
    total = {"formula": "cumulative_sum(smooth / 50, along = record, reverse = true)"}
    found = evaluate(program("exp(total)", total=total), ["y", "total"])
    assert (found["y"].values == np.exp(found["total"].values.copy())).all()


def test_dates_are_those_of_the_arrays_on_every_day_of_four_centuries_and_at_both_ends():
    days = np.concatenate([np.arange(-1, 800), np.arange(693_500, 839_700), np.arange(3_651_300, 3_652_061)])
    formulas = [f"{name}(day)" for name in ("year_of", "tax_year_of", "month_of", "day_of", "weekday")]
    formulas += [f'add_months(day, n * 7 - 13, missing_day = "{word}")' for word in ("next", "last")]
    formulas += ["date(year_of(day), month_of(day), day_of(day))", 'months_between(day, "2024-01-31")']
    rules = {f"y{place}": {"formula": formula} for place, formula in enumerate(formulas)}
    made = program("x", days, day={"formula": "add_days(date(1, 1, 1), x)"}, **rules)
    assert 0 < doubted(both_ways(made, list(rules), WIDEST)[1]) < 1000


def test_the_shipped_law_needs_no_help_with_a_payroll():
    row = np.arange(640)
    records = {"earnings": row * 2654435761 % 300_003 / 100, "law_date": np.datetime64("2023-06-01") + row}
    records |= {"earnings_period": np.array(["month", "week"])[row % 2], "category": np.array(list("ABCHM"))[row % 5]}
    assert doubted(both_ways(shipped("uk_law", Options(records=records)), ["employee_nic", "employer_nic"])[1]) == 0


def test_pennies_are_those_of_exact_decimals_at_the_full_width():
    pence = np.arange(-20_000, 20_003)
    found, profile = both_ways(program('round(13.8% * x, 0.01, ties = "down")', pence / 100), ["y"], WIDEST)
    expected = np.sign(pence) * ((np.abs(pence) * 138 + 499) // 1000) / 100
    assert (found["y"].values == expected).all()
    assert doubted(profile) == 0


@pytest.mark.parametrize("is_fusing", sorted({False, linking.is_fusing()}))
@pytest.mark.parametrize("grid", [3, 100, 50_000, 999_999_937])
def test_a_multiple_of_a_step_is_the_float_nearest_to_it(grid, is_fusing):
    wholes = np.random.default_rng(grid).integers(-(2**40), 2**40, 20_000) >> np.arange(20_000) % 40
    with mock.patch.object(linking, "is_fusing", return_value=is_fusing):
        found, profile = both_ways(program(f"round(x / {grid}, 1 / {grid})", wholes), ["y"], WIDEST)
    assert (found["y"].values == wholes / grid).all()
    assert doubted(profile) == 0


@pytest.mark.parametrize("ties", ["up", "down"])
def test_a_recurrence_of_pence_keeps_its_ties_whether_or_not_a_neighbour_is_too_large_to_be_pinned(ties):
    pence = np.arange(-2000, 2000) * 5
    pence[::64] = 10**13 + 3
    formula = f'round(previous(y, x, along = t) * 1.1, 0.01, ties = "{ties}")'
    found = both_ways(program(formula, pence / 100), ["y"], 8)[0]["y"]
    for _ in range(8):
        pence = np.sign(pence) * ((np.abs(pence) * 11 + (5 if ties == "up" else 4)) // 10)
    assert (found.values.take(-1, found.dims.index("t")) == pence / 100).all()


def test_a_record_that_is_not_whole_pence_is_not_taken_for_them():
    x = np.full(5001, 0.05)
    x[4321] = np.nextafter(0.05, 0)
    found, profile = both_ways(program("round(x * rate, 0.01)", x), ["y"])
    assert np.flatnonzero(found["y"].values != 0.01).tolist() == [4321]
    assert doubted(profile) == 1


def test_a_solve_takes_the_same_steps_as_the_arrays_and_may_have_no_root():
    solve = {"solve": "worth = x", "vary": "guess", "between": [-0.5, 3], "otherwise": "-9"}
    worth = {"formula": "20 + 50 / (1 + guess) + 70 * exp(-guess * 2)"}
    with mock.patch.dict(os.environ, RULETRACE_COMPILE="off"):
        expected = evaluate(program(solve, worth=worth), ["y"])["y"].values
    found, profile = both_ways(program(solve, worth=worth), ["y"])
    assert (found["y"].values == expected).all()
    assert 0 < (expected == -9).sum() < COUNT
    assert doubted(profile) == 0


def test_a_solve_may_lie_inside_another():
    inner = {"solve": "guess * guess = other * smooth", "vary": "guess", "between": [0, 50]}
    outer = {"solve": "inner + other = 3", "vary": "other", "between": [0.1, 4]}
    assert doubted(both_ways(program(outer, inner=inner, other={"value": "1"}), ["y"])[1]) == 0


def test_a_total_over_records_has_the_same_bits_however_it_is_made():
    made = program("sum(smooth * q, over = record)", np.arange(3000) / 7)
    with mock.patch.object(lanes, "_TERMS_IN_A_BATCH", 1):
        found, profile = both_ways(made, ["y"])
    assert [spent.lanes for spent in profile.by_kernel.values()] == [3000]
    assert (found["y"].values == evaluate(made, ["y"])["y"].values).all()


def test_a_shipped_study_has_the_same_bits_in_a_kernel():
    study = shipped("conditional_indexation", Options(paths=16, reuse=False))
    found, profile = both_ways(study, ["path_benefit_level"], width=8)
    assert (
        found["path_benefit_level"].values == evaluate(study, ["path_benefit_level"])["path_benefit_level"].values
    ).all()
    assert doubted(profile) == 0


def test_editing_a_value_compiles_nothing():
    first = program("round(band(x, 242) * rate, 0.01) + 7")
    with compiling(), mock.patch.object(linking, "machine_code", wraps=linking.machine_code) as compiler:
        evaluate(first, ["y"])
        compiler.reset_mock()
        for rate in ("12.5%", "7", "0.01", "1 / 3"):
            found = evaluate(Program(first.pack, replace(first.options, settings=(("rate", rate),))), ["y"])
    assert compiler.call_count == 0
    assert found["y"].values[-1] == float(round((Fraction("1059.7") - 242) / 3, 2) + 7)


def test_code_is_kept_between_processes_but_only_in_a_private_folder(tmp_path, monkeypatch):
    monkeypatch.setenv("RULETRACE_CACHE", str(tmp_path / "cache"))
    with compiling(), mock.patch.object(linking, "machine_code", wraps=linking.machine_code) as compiler:
        for mode, count in ((None, 1), (0o700, 1), (0o777, 2)):
            if mode:
                (tmp_path / "cache").chmod(mode)
            linking.linked.cache_clear()
            evaluate(program("x * rate + n"), ["y"])
            assert compiler.call_count == count


def test_no_words_from_a_pack_enter_the_code():
    with compiling(), mock.patch.object(linking, "linked", wraps=linking.linked) as linker:
        evaluate(program("secret * 123.25", secret={"formula": "x * age"}), ["y"])
    assert not any(
        word in linker.call_args.args[0] for word in ("secret", "age", "123.25", struct.pack(">d", 123.25).hex())
    )


def test_the_arrays_do_it_all_if_llvmlite_cannot_run():
    with mock.patch.object(linking, "linked", side_effect=OSError("no executable memory")):
        _, profile = both_ways(program("round(x * rate / (n - 2), 0.01)"), ["y"])
    assert "Not compiled, because llvmlite cannot run here (no executable memory):\n  y" in str(profile)


def test_a_long_run_returns_to_python_between_calls(monkeypatch):
    monkeypatch.setattr(kernels, "_CELLS_IN_A_CALL", 1)
    monkeypatch.setattr(machine, "WORTH_WATCHING", 0)
    monkeypatch.setattr(progress, "report", report := mock.Mock(side_effect=KeyboardInterrupt))
    with compiling(), pytest.raises(KeyboardInterrupt):
        evaluate(program("x * rate + n"), ["y"])
    assert report.call_args.args[1] == 4 / COUNT


def test_the_profile_says_what_was_compiled_and_why_not(cli, pack):
    text = """
        dimensions: {path: {kind: paths, count: 300}, t: {from: 1, to: 3}}
        rules:
          shock: {random: normal, by: [path, t]}
          grown: {formula: exp(shock) * factor}
          factor: {formula: t * 2}
          middle: {formula: "percentile(grown, 50%, over = t)"}
          overall: {formula: "mean(middle, over = path)"}
    """
    with compiling():
        told = cli("run", pack(text), "--profile").stderr
    assert "for 300 values of `path`, of which 0 went back to the arrays:\n  grown\n" in told
    assert "Not compiled, because a kernel has no `percentile`:\n  middle\n" in told
    assert "Not compiled, because it reads across `path`:\n  overall\n" in told
    assert "because there is too little work to repay compiling" in cli("run", "p", "--profile").stderr


def test_one_payslip_imports_nothing_of_the_compiled_back_end():
    script = """
import sys, ruletrace
payslip = dict(earnings=1000, earnings_period="week", category="A", law_date="2024-01-31")
ruletrace.load("uk_law").run("employee_nic", set=payslip)
print([name for name in sys.modules if "llvmlite" in name or ".compiled" in name])
"""
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == "[]\n"


@pytest.mark.parametrize(
    "formula",
    [
        "round(previous(y, x, along = t) * 1.025 + (if n = 0 then sqrt(x * x + 2) else 0), 0.01)",
        "round(x / (n + 1), 0.01) + round_down(x / (n + 1) * 3, 0.05) + round_up(-x / (0.4 * n + 0.4), 0.01)",
        "previous(y - round(y / (9 - t + n), 0.01), x, along = t)",
        "if x / (n + 1) * (n + 1) = x and max(x / (n + 3), 0) >= x / (n + 3) then 1 else 0",
    ],
)
def test_a_tie_is_decided_in_a_lane_whose_own_branch_or_divisor_gives_it_a_grid(formula):
    assert doubted(both_ways(program(formula), ["y"])[1]) == 0


def test_a_near_miss_is_not_taken_for_a_tie_where_a_lanes_divisor_is_long():
    # Each quotient is short of half a penny by five parts in 10^15.
    found, _ = both_ways(program("round(x / n, 0.01)", np.full(COUNT, 1e12), np.full(COUNT, 2e14 + 1)), ["y"])
    assert not found["y"].values.any()


@pytest.mark.parametrize("shown", ["if s > 30000 then s else x * 1.1", "if s > 0 then s else 0", "max(x, s) + x"])
def test_a_long_recurrence_that_is_also_compared_has_the_same_last_bits_in_both_back_ends(shown, pack, monkeypatch):
    text = f"""
        dimensions: {{year: {{kind: calendar_year, from: 2030, to: 2059}}}}
        rules:
          x: {{input: {{}}}}
          s: {{formula: '(if previous(s, x) > 20000 then previous(s, x) else x) * 1.025'}}
          shown: {{formula: '{shown}'}}
    """
    records = {"x": [round(15000 + 999.1 * step, 1) for step in range(32)]}
    with compiling():
        compiled = ruletrace.load(pack(text)).run("shown", records=records)["shown"].numbers
    monkeypatch.setenv("RULETRACE_COMPILE", "off")
    assert ruletrace.load(pack(text)).run("shown", records=records)["shown"].numbers.tolist() == compiled.tolist()
