"""What the Fund's report says, and that its wording follows its results."""

import html
import re
from datetime import date

import pytest

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.reports.report import Report

TABLES = "2.1 2.2 2.3 2.4 3.1 3.2 3.3 A.1 B.1 C.1 D.1 D.2 D.3 D.4 F.1 G.1 G.2 G.3 G.4 G.5 G.6"
CHARTS = "1.1 1.2 1.3 2.1 2.2 3.1 3.2 3.3 A.1"


def words_of(report):
    """With a bar after each table cell."""
    page = re.sub(r"</t[dh]>", " | ", report.html().partition("<main")[2].partition("</main>")[0])
    return " ".join(html.unescape(re.sub(r"<[^>]*>", "", page)).split())


def words_under(**options):
    return words_of(Report(load_pack("nif"), Options(**options), most_cells=0))


@pytest.fixture(scope="module")
def report():
    return Report(load_pack("nif"), Options())


@pytest.fixture(scope="module")
def words(report):
    return words_of(report)


def test_it_has_the_originals_tables_and_charts_and_a_step_for_every_figure_and_rule(report, words):
    assert set(re.findall(r"Table (\S+) –", words)) >= set(TABLES.split())
    assert re.findall(r"Chart (\S+) –", words) == CHARTS.split()
    cells = report.trails.data()["cells"]
    assert all(cells[int(report.trails.key(each.figure))][5] for each in report.document.figures)
    assert {rule for rule, *_, step in cells if step} == {rule for rule, *_ in cells}


def test_it_names_the_employers_rate_and_threshold_when_later_law_moves_them():
    words = words_under(law_as_of=date(2026, 12, 1))
    assert "The rate that employers pay rises from 13.8% to 15% in 2025-26." in words
    assert "employers pay falls from £9,100 to £5,000 in 2025-26." in words


@pytest.mark.parametrize(
    "passage",
    [
        "It is projected to hold £80.9 billion at 31 March 2025 and £52.9 billion at 31 March 2029.",
        "the balance falls in every year.",
        "No Treasury Grant is needed.",
        "The Order raises benefit expenditure by £10.8 billion in 2024-25.",
        "by £1.4 billion in 2023-24, and reduces it by £10.0 billion in 2024-25.",
        "so its balance falls by £3.2 billion.",
        "new State Pension rises from £203.85 to £221.20 a week",
        "falls from 12% to 10% on 6 January 2024. The main Class 4",
        "Payments exceed receipts in every year from 2024-25 to 2028-29.",
        "Balance at end of year | 84,121 | 80,874 | 72,149 | 63,477 | 57,498 | 52,868 |",
        "As a percentage of benefit payments | 64.3% | 56.1% | 47.4% | 40.5% | 36.1% | 32.4% |",
        "2022 | 3.1% | 8.6% | 2.5% | 3.1% | CPI | £109.80 |",
        "Graduated Retirement Benefit, one unit | 0.1643 | 0.1753 |",
    ],
)
def test_the_principal_report_says(words, passage):
    assert passage in words


def test_the_principal_report_raises_no_alarm(report, words):
    assert report.warnings() == []
    assert "This is not the published projection" not in words
    assert "approximate in this run" not in words


def test_under_the_law_since_enacted():
    words = words_under(law_as_of=date(2026, 12, 1))
    assert "This is not the published projection" in words
    assert "and falls from 10% to 8% on 6 April 2024" in words
    assert "2026 | 3.8% | 4.8% | 2.5% | 4.8% | Earnings |" in words
    assert "rises in some years and falls in others" in words


def test_when_the_fund_runs_dry():
    settings = {"class1_main_rate": "0", "annual_employer_nic": "baseline / 2 + 5% * band(earnings, £80000)"}
    words = words_under(settings=tuple(settings.items()))
    assert "A Treasury Grant is needed in every year from 2023-24 to 2028-29." in words
    assert "even the largest grant that the law allows leaves the Fund below its minimum" in words
    assert "Contributions are approximate in this run" in words
    assert "No Treasury Grant is needed" not in words


def test_when_the_fund_grows():
    words = words_under(scenario="higher_class1", settings=(("state_pension_uprating", "0"),))
    assert "the balance rises in every year." in words
    assert "Receipts cover payments in every year." in words
    assert "new State Pension stays at £203.85 a week" in words
    assert "and rises from 10% to 11% on 6 April 2024" in words
