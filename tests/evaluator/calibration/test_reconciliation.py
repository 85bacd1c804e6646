import csv
import io
import json

import pytest

from ruletrace.evaluator.calibration.reconciliation import reconcile
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack

MODEL = """
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2032-33}
  region: [south, north]
rules:
  rate: {value: 10%}
  base: {unit: GBP million, by: [region], table: {south: 1000, north: 3000}}
  duty: {formula: rate * base * (year - 2029)}
  printed:
    unit: GBP million
    by: [region, year]
    table:
      south: {2030-31: 100, 2031-32: 203, 2032-33: none}
      north: {2030-31: 300}
  printed_in_billions: {unit: GBP billion, by: [region], table: {south: 0.1, north: 0.3}}
  tenths: {formula: 0.1 + 0.2}
  printed_tenths: {value: 0.2}
  high: {formula: duty > £250000000}
  printed_high: {by: [year, region], table: {2030-31: {south: false, north: false}}}
  patchy: {formula: "if year = \\"2031-32\\" then none else duty"}
reconciliations:
"""


@pytest.fixture
def reconciling(pack):
    def write_pack(*entries):
        lines = "".join(f"  entry{number}: {{claim: predicted, {text}}}\n" for number, text in enumerate(entries))
        return pack(MODEL + lines, **{"p/scenarios/dear.yaml": "changes:\n  rate: {value: 20%}\n"})

    return write_pack


@pytest.fixture
def compared(reconciling):
    return lambda text, **options: reconcile(load_pack(reconciling(text)), Options(**options))[0]


def test_only_cells_with_a_published_figure_are_compared(compared):
    found = compared("ours: duty, published: printed")
    assert [(*cell.at.values(), cell.ours, cell.published, cell.difference, cell.within) for cell in found.cells] == [
        ("2030-31", "south", 100, 100, 0, True),
        ("2030-31", "north", 300, 300, 0, True),
        ("2031-32", "south", 200, 203, -3, False),
    ]
    assert (found.status, found.worst.difference, found.unit) == ("not reproduced", -3, "GBP million")


@pytest.mark.parametrize(
    ("extra", "status"),
    [
        ("within: 3", "predicted"),
        ("within: 2.99", "not reproduced"),
        ("within_relative: 1.48%", "predicted"),
        ("within_relative: 1.47%", "not reproduced"),
        ("within: 1, within_relative: 2%", "predicted"),
        ("at: {year: 2030-31}", "predicted"),
        ("at: {year: [2030-31, 2031-32], region: south}", "not reproduced"),
        ("except: {year: 2031-32, region: south}", "predicted"),
        ("except: {year: 2031-32, region: north}", "not reproduced"),
    ],
)
def test_tolerances_and_choices_of_cells(compared, extra, status):
    assert compared(f"ours: duty, published: printed, {extra}").status == status


def test_a_figure_exactly_on_its_tolerance_is_within_it(compared):
    assert compared("ours: tenths, published: printed_tenths, within: 0.1").reproduced


def test_the_published_figure_is_converted_to_our_scale(compared):
    found = compared("ours: duty, published: printed_in_billions, at: {year: 2030-31}")
    assert [(cell.published, cell.within) for cell in found.cells] == [(100, True), (300, True)]


def test_truths_are_compared_and_none_is_a_miss(compared):
    assert [cell.within for cell in compared("ours: high, published: printed_high").cells] == [True, False]
    found = compared("ours: patchy, published: printed, within: 1000")
    assert (found.status, found.worst.ours) == ("not reproduced", None)


def test_an_entry_keeps_its_own_scenario_and_takes_the_callers_settings(compared):
    assert compared("ours: duty, published: printed, scenario: dear").cells[0].ours == 200
    assert compared("ours: duty, published: printed, scenario: base", scenario="dear").cells[0].ours == 100
    assert compared("ours: duty, published: printed", settings=(("rate", "5%"),)).cells[0].ours == 50


def test_a_used_packs_entries_are_left_out(reconciling, write):
    reconciling("ours: duty, published: printed")
    write({"user/pack.yaml": "format: 1\nuses: [../p]\n"})
    assert reconcile(load_pack("user")) == []


@pytest.mark.parametrize(
    ("extra", "status", "complaint"),
    [
        ("within: 3", 0, ""),
        ("within: 1", 1, "is not reproduced"),
        ("within: 1, known_miss: A misprint", 0, ""),
        ("within: 3, known_miss: A misprint", 1, "is now reproduced"),
    ],
)
def test_the_command_fails_when_a_claim_is_untrue(reconciling, cli, extra, status, complaint):
    done = cli("reconcile", reconciling(f"ours: duty, published: printed, {extra}"))
    assert done.exit_code == status
    assert complaint in done.stderr if complaint else not done.stderr


def test_each_format_gives_the_miss(reconciling, cli):
    name = reconciling("ours: duty, published: printed", "ours: high, published: printed_high")
    table = [" ".join(line.split()) for line in cli("reconcile", name).stdout.splitlines()]
    assert "2031-32 south 200.0 203.0 -3.0 -1.48% not reproduced" in table
    assert table[-1] == "5 published figures: 0 exact, 0 fitted, 3 predicted, 2 not reproduced."
    summary = cli("reconcile", name, "entry0", "--summary").stdout
    assert "entry0 not reproduced 3 -3.0 -1.48% equal GBP million" in " ".join(summary.split())
    assert "entry1" not in summary
    entry = json.loads(cli("reconcile", name, "--format", "json").stdout)["reconciliations"]["entry0"]
    assert (entry["status"], entry["cells"][2]["difference"]) == ("not reproduced", -3)
    rows = list(csv.DictReader(io.StringIO(cli("reconcile", name, "--format", "csv").stdout)))
    assert [rows[2][key] for key in ("at", "difference", "status")] == [
        "year = 2031-32, region = south",
        "-3.0",
        "not reproduced",
    ]


def test_an_unknown_entry_is_a_wrong_call(reconciling, cli):
    done = cli("reconcile", reconciling("ours: duty, published: printed"), "entry")
    assert (done.exit_code, done.stderr) == (2, "error: there is no reconciliation `entry`; did you mean `entry0`?\n")


def test_a_fault_counts_only_in_a_cell_that_is_compared(reconciling, cli):
    name = reconciling("ours: duty, published: printed, within: 3")
    assert cli("reconcile", name, "--set", "rate=10% * (2032 - year) / (2032 - year)").exit_code == 0
    assert "E070" in cli("reconcile", name, "--set", "rate=10% * (2031 - year) / (2031 - year)").stderr
