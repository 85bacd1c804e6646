"""Labels that claim too much get a warning, and a pack that has one still passes."""

import json
import re
from pathlib import Path

import pytest

from ruletrace.evaluator.calibration.reconciliation import check_claims
from ruletrace.graph.packs.packs import load_pack, shipped_packs

MODEL = """
dimensions:
  n: {from: 1, to: 100}
  region: [south, north]
rules:
  rate: {basis: law, value: 10%}
  base: {basis: calibrated, value: 1000}
  duty: {formula: rate * base}
  printed_duty: {basis: published, value: 100}
  doubled: {formula: 2 * duty}
  dearer: {formula: duty(rate = 20%)}
  apart: {formula: 2000 * rate}
  printed_doubled: {basis: published, value: 200}
  printed_rate: {basis: published, value: 10%}
  echo: {formula: printed_doubled}
  given: {basis: assumed, unit: GBP million, value: 2000}
  mixed: {unit: GBP billion, formula: "if region = \\"south\\" then given else 2 * given"}
  printed_mixed: {unit: GBP million, by: [region], table: {south: 2000, north: 4000}}
  rare: {formula: "mean(n > 10 and n = 11, over = n)"}
  usual: {formula: "mean(n > 1, over = n)"}
  growth: {formula: rate / 10}
  floored: {formula: rate / 10, min: 0}
  printed_rare: {value: 1%}
  printed_usual: {value: 99%}
reconciliations:
"""
FIT = "ours: duty, published: printed_duty, claim: fitted"


@pytest.fixture
def labelled(pack):
    def write_pack(*entries, more=""):
        lines = "".join(f"  entry{number}: {{{text}}}\n" for number, text in enumerate(entries))
        return pack(MODEL + lines + more, **{"p/scenarios/dear.yaml": "changes:\n  rate: {value: 20%}\n"})

    return write_pack


@pytest.mark.parametrize(
    ("entry", "codes"),
    [
        ("ours: doubled, published: printed_doubled, claim: predicted", ["W202"]),
        ("ours: dearer, published: printed_doubled, claim: exact", ["W202"]),
        ("ours: doubled, published: printed_doubled, claim: fitted", []),
        ("ours: dearer, published: printed_doubled, claim: predicted, caveat: Only the response", []),
        ("ours: apart, published: printed_doubled, claim: predicted", []),
        ("ours: echo, published: printed_doubled, claim: exact", ["W203"]),
        ("ours: echo, published: printed_doubled, claim: input", []),
        ("ours: mixed, published: printed_mixed, claim: exact", ["W203"]),
        ("ours: mixed, published: printed_mixed, claim: exact, except: {region: south}", []),
        ("ours: rate, published: printed_rate, claim: exact", []),
        ("ours: rare, published: printed_rare, claim: predicted, within: 3%", ["W204"]),
        ("ours: rare, published: printed_rare, claim: predicted, within_relative: 100%", ["W204"]),
        ("ours: rare, published: printed_rare, claim: predicted, within: 0.5%", []),
        ("ours: usual, published: printed_usual, claim: predicted, within: 1%", ["W204"]),
        ("ours: floored, published: printed_rare, claim: predicted, within: 3%", ["W204"]),
        ("ours: growth, published: printed_rare, claim: predicted, within: 3%", []),
        ("ours: base, published: printed_duty, claim: fitted, within: 900, scenario: dear", ["W205"]),
        ("ours: base, published: printed_duty, claim: fitted, within: 900, scenario: dear, caveat: Dearer", []),
        ("ours: duty, published: printed_doubled, claim: predicted, scenario: dear", []),
    ],
)
def test_a_label_that_claims_too_much_gets_a_warning(labelled, entry, codes):
    assert [problem.code for problem in check_claims(load_pack(labelled(FIT, entry)))] == codes


def test_what_follows_from_a_calibrations_target_is_fitted_too(labelled):
    more = "calibrations:\n  level: {fit: [base], targets: [{ours: duty, published: printed_duty}]}\n"
    folder = labelled("ours: doubled, published: printed_doubled, claim: predicted", more=more)
    (problem,) = check_claims(load_pack(folder))
    assert problem.message == "`entry0` is claimed as predicted, but it follows from `duty`, which is fitted"


@pytest.mark.parametrize("command", ["check", "reconcile"])
def test_the_commands_warn_and_still_pass(labelled, cli, command):
    done = cli(command, labelled("ours: rare, published: printed_rare, claim: predicted, within: 3%"))
    assert done.exit_code == 0
    assert "cannot fail by being too low: 1% within 3% takes in 0%" in done.stderr


def test_a_caveat_and_its_scenario_are_shown_wherever_the_match_is(labelled, cli):
    folder = labelled("ours: duty, published: printed_doubled, claim: predicted, scenario: dear, caveat: Twice the law")
    shown = [cli("reconcile", folder, *more).stdout for more in ([], ["--summary"], ["--format", "csv"])]
    assert cli("report", folder, "--out", "out").exit_code == 0
    shown.append(re.sub("<[^>]+>", "", Path("out/report.html").read_text("utf-8")))
    for text in shown:
        assert "Twice the law" in text and re.search("scenario .?dear", text)
    entry = json.loads(cli("reconcile", folder, "--format", "json").stdout)["reconciliations"]["entry0"]
    assert (entry["scenario"], entry["caveat"]) == ("dear", "Twice the law")


def test_inputs_are_counted_apart(labelled, cli):
    done = cli("reconcile", labelled("ours: echo, published: printed_doubled, claim: input"))
    assert done.stdout.endswith("0 exact, 0 fitted, 0 predicted, 0 not reproduced, 1 only read back from inputs.\n")


@pytest.mark.parametrize("name", shipped_packs())
def test_no_shipped_pack_claims_too_much(name):
    assert [str(problem) for problem in check_claims(load_pack(name))] == []


@pytest.mark.parametrize(("within", "codes"), [(3, ["W204"]), (1, [])])
def test_a_limit_is_in_its_rules_own_unit(pack, within, codes):
    text = f"""
        rules:
          grant: {{unit: GBP million, max: 100, formula: £90 million + £8 million}}
          printed: {{unit: GBP million, value: 98, basis: published}}
        reconciliations:
          grant: {{ours: grant, published: printed, claim: predicted, within: {within}}}
        """
    assert [problem.code for problem in check_claims(load_pack(pack(text)))] == codes
