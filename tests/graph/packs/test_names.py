"""Qualified names in each tool. The rules of scope themselves are in tests/language/scope.yaml."""

import csv
import json
from pathlib import Path

import pytest

import ruletrace

USED = """
    format: 1
    dimensions:
      age: {ages}
      path: {{kind: paths, count: 4}}
    rules:
      rate: {{input: {{default: {rate}, min: 0, max: 10}}, basis: assumed}}
      by_age: {{formula: rate * age}}
      {name}_duty: {{formula: "sum(by_age, over = age)"}}
      shock: {{random: normal, by: [path]}}
      {name}_shock: {{random: normal, by: [age, path]}}
      is_steep: {{formula: rate > 5}}
    warnings:
      steep: {{about: by_age, when: is_steep, message: {name} is steep}}
    """
BOTH = """
    uses: [../salt, {pack: ../hearth, as: homes}]
    outputs: [total]
    rules:
      total: {formula: salt_duty + hearth_duty}
      printed: {value: 90, basis: published}
    examples:
      by_hand:
        given: {homes.rate: salt.rate + 1, salt.salt_duty: 0}
        at: {homes.age: 10}
        expect: {p.total: 90, homes.by_age: 30}
    invariants:
      never_negative:
        for_any: {homes.rate: {min: 0, max: 10}}
        given: {salt.rate: 1}
        holds: total >= homes.hearth_duty and total = 3 + 30 * homes.rate
    reconciliations:
      printed: {ours: homes.hearth_duty, published: printed, claim: exact}
    """


@pytest.fixture
def both(pack):
    salt, hearth = USED.format(name="salt", rate=2, ages=[1, 2]), USED.format(name="hearth", rate=3, ages=[10, 20])
    return pack(BOTH, **{"salt/pack.yaml": salt, "hearth/pack.yaml": hearth})


@pytest.mark.parametrize("command", ["check", "test", "reconcile"])
def test_examples_invariants_and_reconciliations(both, cli, command):
    done = cli(command, both)
    assert (done.exit_code, done.stderr) == (0, ""), done.output


def test_a_used_packs_warning_is_about_its_own_rule(both, cli):
    said = cli("run", both, "--set", "homes.rate=6").stderr
    assert "hearth is steep" in said
    assert "salt is steep" not in said


def test_a_trail_keeps_the_two_apart_and_its_cells_can_be_opened(both, cli):
    trail = json.loads(cli("explain", both, "homes.by_age", "--at", "age=20", "--format", "json").stdout)
    assert (trail["value"], trail["at"]) == (60, {"homes.age": 20})
    assert [step["rule"] for step in trail["inputs"]] == ["homes.rate"]
    assert "= 60" in cli("explain", both, "--node", trail["id"]).stdout


def test_sensitivity_sweeps_and_uses(both, cli):
    found = json.loads(cli("sensitivity", both, "p.total", "--format", "json").stdout)
    assert [each["rule"] for each in found["assumptions"]] == ["homes.rate", "salt.rate"]
    swept = cli("sweep", both, "--vary", "homes.rate=1,2", "--show", "homes.hearth_duty").stdout
    assert [row["value"] for row in csv.DictReader(swept.splitlines())] == ["30", "60"]
    feeds = json.loads(cli("uses", both, "salt.rate", "--format", "json").stdout)["feeds"]
    assert {each["rule"] for each in feeds} == {"salt.by_age", "salt.is_steep", "salt_duty", "total"}


def test_diff_notices_a_name_that_has_come_to_mean_another_rule(write, cli):
    law = "format: 1\nrules:\n  rate: {value: 1}\n"
    user = "format: 1\nuses: [../law]\noutputs: [total]\nrules:\n  total: {formula: 10 * rate}\n"
    write({"law/pack.yaml": law, "old/pack.yaml": user, "new/pack.yaml": user + "  rate: {value: 2}\n"})
    said = cli("diff", "old", "new").stdout
    assert "rate" in said
    assert "20" in said


def test_python_finds_a_result_under_the_name_that_was_asked_for(both):
    results = ruletrace.load(both).run(["homes.hearth_duty", "salt.rate"], set={"homes.rate": 1})
    assert list(results) == ["hearth_duty", "salt.rate"]
    assert results["homes.hearth_duty"].values == 30


def test_draws_that_share_a_name_are_independent_and_others_are_as_they_were(both):
    together = ruletrace.load(both).run(["salt.shock", "homes.shock", "salt_shock"])
    assert not (together["salt.shock"].values == together["homes.shock"].values).any()
    alone = ruletrace.load("salt").run("salt_shock")["salt_shock"]
    assert (together["salt_shock"].values == alone.values).all()


def test_a_receipt_names_rules_as_results_do(both, cli, write):
    write({"p/reports/report.html.j2": "<p>{{ homes.rate }} {{ homes.hearth_duty }} {{ salt.by_age.at(age=2) }}</p>"})
    assert cli("report", both, "--set", "homes.rate=3", "--out", "out").exit_code == 0
    figures = json.loads(Path("out/receipt.json").read_text())["figures"]
    assert [(each["rule"], each["value"]) for each in figures[:3]] == [
        ("homes.rate", 3),
        ("hearth_duty", 90),
        ("salt.by_age", 4),
    ]
    assert cli("verify", "out").exit_code == 0
