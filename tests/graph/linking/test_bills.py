"""Bills by every way in: Python, memory, workers, reports and their receipts."""

import csv
import json
import re
from pathlib import Path

import pytest

import ruletrace
from ruletrace.graph.linking.options import BillText, Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.reports.receipts.receipt import options_in, receipt_of
from ruletrace.reports.report import Report

BILL = """\
title: Hearth Bill
changes:
  rate: {title: A higher rate, formula: baseline + 1, act: hearth_bill, source: Clause 1}
  hearths: {formula: baseline * 2}
"""
TEMPLATE = """\
<h1>Scorecard</h1>
{% for bill in run.bills %}<p>{{ bill.title }}</p>{% endfor %}
{% for each in run.clauses %}
<p>{{ each.number }}: {{ each.title }} costs {{ by_clause.at(clause=each.number) }}
and leaves {{ receipts.with_clauses(each.number) }}</p>
{% endfor %}
<p>Before {{ receipts.with_clauses(0) }}, and with growth {{ receipts.under("growth") }}</p>
{{ table("By clause", by_clause) }}
"""


@pytest.fixture
def hearths(pack):
    return pack(
        """
        dimensions:
          clause: {kind: clauses}
        rules:
          rate: {value: 2}
          hearths: {title: Hearths counted, value: 10}
          receipts: {formula: rate * hearths}
          by_clause: {formula: receipts(bill_clauses = clause) - receipts(bill_clauses = clause - 1)}
          effect: {formula: receipts - receipts(without = "hearth_bill")}
        """,
        **{
            "p/scenarios/growth.yaml": "changes:\n  hearths: {formula: baseline + 1}\n",
            "p/reports/report.html.j2": TEMPLATE,
            "bill.yaml": BILL,
        },
    )


@pytest.mark.parametrize("bills", ["bill.yaml", [Path("bill.yaml")], BillText("draft", BILL)])
def test_python_takes_a_file_a_list_or_a_text(hearths, bills):
    assert ruletrace.load(hearths).run("effect", bills=bills)["effect"].values == 20


def test_an_act_that_no_bill_brings_is_refused_when_the_run_is_made(hearths):
    with pytest.raises(ruletrace.RuleError, match="nothing has `act: hearth_bill`"):
        ruletrace.load(hearths).run("effect")


def test_a_pack_that_names_a_bills_act_is_checked_with_the_bill(hearths, cli, write):
    write({"p/checks.yaml": "invariants:\n  positive: {holds: receipts > 0}\n"})
    assert "E019" in cli("check", hearths).stderr
    assert cli("check", hearths, "--bill", "bill.yaml").exit_code == 0


def test_a_missing_bill_is_named(hearths, cli):
    done = cli("run", hearths, "--bill", "bil.yaml")
    assert done.exit_code == 2
    assert "no file `bil.yaml`" in done.stderr


def test_a_mistake_in_a_bill_held_in_memory_is_shown_in_its_text(hearths):
    with pytest.raises(ruletrace.RuleError, match=r"(?s)draft.*2 \|   rat:"):
        Program(load_pack(hearths), Options(bills=(BillText("draft", "changes:\n  rat: {value: 1}\n"),)))


def test_every_point_of_a_sweep_keeps_the_bill(hearths, cli):
    vary = ("--vary", "scenario=base,growth")
    done = cli("sweep", hearths, "--bill", "bill.yaml", *vary, "--show", "receipts")
    assert [row["value"] for row in csv.DictReader(done.stdout.splitlines())] == ["60", "63"], done.output


def test_the_trail_names_the_bill_and_the_clauses_left_out(hearths, cli):
    trail = cli("explain", hearths, "by_clause", "--at", "clause=1", "--bill", "bill.yaml").stdout
    assert "bill bill" in trail
    assert "without the bills" in trail
    assert "as far as clause 1" in trail


def test_a_report_scores_each_clause_and_its_receipt_notices_an_altered_bill(hearths, cli):
    assert cli("report", hearths, "--bill", "bill.yaml", "--out", "out").exit_code == 0
    page = re.sub(r"\s+", " ", re.sub(r"<[^>]+>", "", Path("out/report.html").read_text("utf-8")))
    assert "1: A higher rate costs 10 and leaves 30" in page
    assert "2: Hearths counted costs 30 and leaves 60" in page
    assert "Before 20, and with growth 63" in page
    assert json.loads(Path("out/receipt.json").read_text())["options"]["bills"] == [{"file": "../bill.yaml"}]
    assert cli("verify", "out").exit_code == 0
    Path("bill.yaml").write_text(BILL.replace("+ 1", "+ 2"))
    assert "altered input: bill.yaml" in cli("verify", "out").output


def test_a_receipt_holds_the_text_of_a_bill_that_no_file_held(hearths):
    options = Options(bills=(BillText("draft", BILL),))
    receipt = receipt_of(Report(load_pack(hearths), options), Path(), {})
    assert options_in(receipt, Path()).bills == options.bills


def test_a_bill_with_only_a_title_says_that_it_changes_nothing(hearths, write, cli):
    write({"empty.yaml": "title: Hearth Bill\n", "full.yaml": BILL})
    said = cli("run", hearths, "--bill", "full.yaml", "--bill", "empty.yaml").stderr
    assert re.findall(r"W022\]: the bill `(.*)` changes nothing", said) == ["empty.yaml"]
