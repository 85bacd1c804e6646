"""A template's `sweep` gives the cells of `ruletrace sweep`, each with the trail of its own run."""

import csv
import io
import json
from pathlib import Path

import pytest

from ruletrace.graph.support.diagnostics import RuleError

GRID = 'spend.sweep(rising=[0, "year - 2029"], scenario=["base", "dear"])'


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (f'{GRID}.at(rising=0, scenario="dear", kind="sick").dims | listed', "year"),
        ('spend.at(kind="sick").last.sweep(rising=[1, 4]).highest.label', "4"),
        ('spend.at(kind="sick").last.sweep(rising=[1, 4]).under("dear").last | show("0")', "100"),
        ('spend.at(kind="sick").last.sweep(rising=[1, 2], cost="rising * £1000000").last | show("0")', "6"),
        ('rate.sweep(law_as_of=["2030-01-01", "2040-01-01"]).at(year="2031-32").last', "8.5%"),
        ("mood.sweep(step=[1, 9]) | listed", "low and high"),
    ],
)
def test_what_a_sweep_prints(written, expected, report_of, text_of):
    rules = """rules:\n  mood: {formula: 'if step > 5 then "high" else "low"'}"""
    page = report_of(f'<p class="plain">{{{{ {written} }}}}</p>', rules).html()
    assert text_of(page).strip().split("\n")[0] == expected


def test_its_figures_are_the_commands_rows_and_can_be_verified(templated, cli):
    pack = templated(f"<p>{{{{ {GRID}.at(kind='sick', year='2032-33', rising='year - 2029') | listed }}}}</p>")
    assert cli("report", pack, "--out", "out").exit_code == 0
    table = cli("sweep", pack, "--show", "spend", "--vary", "rising=year - 2029", "--vary", "scenario=base,dear").stdout
    expected = [row for row in csv.DictReader(io.StringIO(table)) if (row["kind"], row["year"]) == ("sick", "2032-33")]
    figures = json.loads(Path("out/receipt.json").read_text())["figures"]
    assert [(each["sweep"]["scenario"], each["value"]) for each in figures] == [("base", 40), ("dear", 80)]
    assert [(row["scenario"], float(row["value"])) for row in expected] == [("base", 40), ("dear", 80)]
    assert cli("verify", "out").exit_code == 0


def test_a_trail_says_how_to_repeat_its_point(report_of):
    report = report_of('<p>{{ rule("step").sweep(step=["3", "4"]).last }}</p>')
    assert "--set step=4" in map(report.runs.arguments, report.runs.programs)
    (shown,) = report.document.figures
    assert (shown.figure.sheet.variant.point, shown.text) == ((("step", "4"),), "4")


@pytest.mark.parametrize(
    ("written", "codes"),
    [
        ("spend", []),
        ('spend.under("dear")', ["W020"]),
        ("spend.sweep(cost=[10, 90, 99]).at(cost=10)", ["W020"]),
        ('spend.sweep(rising="round(1.234, 2)")', ["W008"]),
    ],
)
def test_every_run_of_a_report_gives_its_warnings(written, codes, report_of):
    extra = """
rules:
  is_dear: {formula: cost > £50000000}
warnings:
  dear: {about: spend, when: is_dear, message: Costs this high are rough.}
"""
    cell = f"{written}.at(year='2030-31', kind='old_age')"
    assert [each.code for each in report_of(f"<p>{{{{ {cell} }}}}</p>", extra).warnings()] == codes


def test_varying_what_a_figure_does_not_read_is_warned_of_once(report_of):
    warnings = report_of("<p>{{ reserve.sweep(step=[1, 2]) | listed }}</p>").warnings()
    assert [(each.code, "`step`" in each.message) for each in warnings] == [("W006", True)]


@pytest.mark.parametrize(
    ("written", "said"),
    [
        ("reserve.sweep(stpe=[1]).last", "did you mean `step`"),
        ("reserve.sweep(step=[]).last", "at least one value"),
        ("reserve.sweep(step=[reserve]).last", "takes numbers"),
        ("reserve.sweep(step=[1]).sweep(step=[2]).last", "already swept"),
        ('reserve.sweep(scenario="dear").under("base")', "cannot also be chosen with `under`"),
        ('reserve.on("2031-01-01").sweep(law_date=["2032-01-01"]).last', "cannot also be chosen with `on`"),
        ('reserve.sweep(step=["1 +"]).last', "--set step"),
        ('reserve.sweep(reserve=["1 / 0"]).last', "--set reserve"),
        ('reserve.sweep(scenario=["../elsewhere.yaml"]).last', "there is no scenario"),
        ('reserve.sweep(law_as_of=["soon"]).last', "soon"),
        ("reserve.sweep(step=range(99), rising=range(99)).last", "report_runs"),
    ],
)
def test_a_faulty_sweep_is_refused(written, said, report_of):
    with pytest.raises(RuleError) as raised:
        report_of(f"<p>{{{{ {written} }}}}</p>")
    assert said in str(raised.value)
