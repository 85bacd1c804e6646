"""After an edit only what it reaches is worked out again, and the results are those of a fresh run to the last bit."""

import os
import tempfile
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from unittest import mock

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.evaluator.execution.profile import Profile
from ruletrace.evaluator.execution.value_cache import choosing, planning
from ruletrace.evaluator.planning import schedule
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

from ..generated import NAMES, PACKS, legal_program

FUND = """
    dimensions:
      year: {kind: calendar_year, from: 2030, to: 2035}
      age: {from: 60, to: 62}
      path: {kind: paths, count: 50, seed: 4}
    outputs: [shortfall, standing]
    rules:
      survival: {table: life.csv, by: [age]}
      grade: {table: {60: young, 61: old, 62: old}, by: [age]}
      volatility: {value: 15%}
      floor: {value: 90}
      factor: {input: {}}
      shock: {random: normal, by: [year, path]}
      annuity: {formula: 'survival * factor * next(1 + annuity, 0, along = age)'}
      increase: {solve: 'sum(60 * annuity, over = age) = assets', vary: factor, between: [0, 9]}
      assets: {formula: 'previous(assets - increase, 100) * exp(volatility * shock)'}
      shortfall: {formula: 'mean(max(floor - assets, 0), over = path)'}
      standing: {formula: 'if sum(assets, over = (year, path)) > 0 then grade else "none"'}
"""
LIFE = {"p/life.csv": "age,survival\n60,0.99\n61,0.98\n62,0.97\n"}


@contextmanager
def keeping_everything():
    with (
        tempfile.TemporaryDirectory() as folder,
        mock.patch.dict(os.environ, RULETRACE_CACHE=folder),
        mock.patch.object(planning, "CHEAPEST_RUN", 0),
        mock.patch.multiple(choosing, CHEAPEST_VALUE=0, COST_OF_A_KEPT_CELL=1),
    ):
        yield Path(folder)


@pytest.fixture
def cache(pack):
    with keeping_everything() as folder:
        worked_out(Program(load_pack(pack(FUND, **LIFE))))
        yield folder


def worked_out(program, names=None):
    """The rules that a run really works out, having checked its results against a fresh run's."""
    names, profile = names or program.outputs, Profile()
    found = evaluate(program, names, keep_going=True, profile=profile)
    fresh = Program(program.pack, replace(program.options, reuse=False))
    for name, result in evaluate(fresh, names, keep_going=True).items():
        np.testing.assert_array_equal(found[name].values, result.values, name)
        np.testing.assert_array_equal(found[name].states, result.states, name)
    return set(profile.by_rule)


def test_a_second_run_works_out_nothing_even_if_rules_are_renamed(cache, pack):
    assert worked_out(Program(load_pack("p"))) == set()
    assert worked_out(Program(load_pack(pack("\n\n    # A note." + FUND.replace("assets", "fund"))))) == set()


def test_an_edit_works_out_only_what_it_reaches(cache, pack):
    assert worked_out(Program(load_pack(pack(FUND.replace("value: 90", "value: 95"))))) == {"shortfall"}
    reached = worked_out(Program(load_pack("p"), Options(settings=(("volatility", "10%"),))))
    assert {"assets", "annuity", "shortfall"} <= reached
    assert not reached & {"shock", "survival"}


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("seed: 4", "seed: 5"),
        ("count: 50", "count: 51"),
        ("from: 2030, to: 2035", "from: 2031, to: 2036"),
        ("random: normal", "random: uniform"),
        ("random: normal", "random: normal, stream: other"),
        ("assets - increase", "increase - assets"),
        ("between: [0, 9]", "between: [0, 0.5]"),
        ("61: old", "61: young"),
        ("60: young", "60: new"),
        ("mean(", "maximum("),
        ("0.98", "0.5"),
        ("0.98", ""),
    ],
)
def test_whatever_a_value_rests_on_is_in_its_key(old, new, cache, pack):
    edited = pack(FUND.replace(old, new), **{name: text.replace(old, new) for name, text in LIFE.items()})
    worked_out(Program(load_pack(edited)))


def test_corrupt_values_are_worked_out_again(cache):
    for entry in cache.glob("values/*"):
        content = bytearray(entry.read_bytes())
        content[len(content) // 2] ^= 1
        entry.write_bytes(content)
    assert "assets" in worked_out(Program(load_pack("p")))


def test_nothing_that_follows_from_records_is_kept(pack):
    pack("rules:\n  pay: {input: {}}\n  total: {formula: 'sum(pay * 2, over = record) + 1'}\n")
    with keeping_everything() as folder:
        program = Program(load_pack("p"), Options(records={"pay": [1234.5, 6789.5]}))
        assert worked_out(program) == worked_out(program) >= {"total"}
        kept = b"".join(entry.read_bytes() for entry in folder.glob("values/*"))
    assert not any(np.float64(number).tobytes() in kept for number in (1234.5, 2469, 16048, 16049))


def test_no_more_is_kept_than_is_allowed(pack):
    with keeping_everything() as folder, mock.patch.object(choosing, "MOST_CELLS_KEPT", 400):
        worked_out(Program(load_pack(pack(FUND, **LIFE))))
        entries = list(folder.glob("values/*"))
        assert 0 < sum(entry.stat().st_size for entry in entries) < 400 * 8 + len(entries) * 200


def test_a_profile_and_a_receipt_take_nothing_from_the_cache(cache, cli, write):
    assert "assets" in cli("run", "p", "--profile").stderr
    write({"p/reports/report.html.j2": "<p>{{ shortfall.at(year=2035) }}</p>"})
    assert cli("report", "p", "--out", "out").exit_code == 0
    with mock.patch.object(planning, "unpacked", side_effect=AssertionError):
        assert cli("verify", next(Path("out").glob("*.json"))).exit_code == 0


@settings(max_examples=50)
@given(PACKS, PACKS, st.sampled_from(NAMES), st.sampled_from([(10**9, 10**9), (2, 10**9), (2, 4)]))
def test_any_edit_to_any_rules_gives_the_results_of_a_fresh_run(formulas, others, edited, sizes):
    with (
        keeping_everything(),
        mock.patch.multiple(schedule, LARGE=sizes[0], MOST_HELD=sizes[1]),
    ):
        worked_out(legal_program(formulas), NAMES)
        worked_out(legal_program({**others, **formulas, edited: others[edited]}), NAMES[-1:])


def test_the_rest_of_a_recurrence_within_groups_can_follow_from_a_value_that_was_kept():
    rules = {"a": "previous(b, 1, along = path, within = mod(path, 2)) * 2", "b": "a + path"}
    with keeping_everything():
        worked_out(legal_program(rules), ["a"])
        assert worked_out(legal_program(rules), ["b"]) == {"b"}
