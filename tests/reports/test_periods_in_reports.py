"""Months, and rules that take values, in a report and its trails."""

import re

PACK = """
    dimensions:
      month: {kind: month, from: 2030-11, to: 2031-02}
      quarter: {kind: quarter, from: 2030-Q4, to: 2031-Q1}
    outputs: [paid]
    rules:
      rate: {value: 10%}
      fee: {unit: GBP, by: [quarter], table: {2030-Q4: 1, 2031-Q1: 2}}
      grown: {takes: [amount, by_rate], formula: amount * (1 + by_rate)}
      paid: {formula: "grown(previous(paid, £100, along = month), rate) + fee[quarter = end_of(month)]"}
    """


def test_a_report_names_its_months(pack, cli, tmp_path):
    pack(PACK)
    assert cli("report", "p", "--out", "out", "--format", "html").exit_code == 0
    page = (tmp_path / "out/report.html").read_text("utf-8")
    assert {"Nov 2030", "Dec 2030", "Jan 2031", "Feb 2031"} <= set(re.findall(r"[A-Z][a-z]{2} 203\d", page))


def test_a_trail_shows_the_call_and_its_percentage_and_no_rounding(pack, cli):
    pack(PACK)
    trail = cli("explain", "p", "paid", "--at", "month=2031-01", "--depth", "2").stdout
    assert "= 123.1 * (1 + 10%)" in trail
    assert "fee [quarter = 2031-Q1] = 2 GBP" in trail
    assert "rounding" not in trail
