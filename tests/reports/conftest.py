import html
import re
from pathlib import Path

import pytest

from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.reports.report import Report

ARDENIA = Path(__file__).parent / "ardenia"
SMALL_FUND = """
    dimensions:
      year: {kind: tax_year, from: 2030-31, to: 2032-33}
      kind: {labels: {old_age: Old age, sick: Sickness}}
    rules:
      balance: {title: Balance, unit: GBP million, table: {2030-31: 80874, 2031-32: -3247, 2032-33: 20}, by: [year]}
      reserve: {title: Reserve, unit: GBP billion, value: 80.874}
      rising: {title: Rising, formula: year - 2030}
      short: {title: Short, formula: balance < 0}
      rate:
        title: Rate
        basis: law
        source: Levy Act, s. 1
        values: [{from: 2031-04-06, value: 8.5%}]
        lasts: tax_year
        thereafter: 9%
      cost: {title: Cost, unit: GBP million, table: {old_age: 30, sick: 10}, by: [kind]}
      spend: {title: Spending, formula: cost * (1 + rising)}
      patchy: {title: Patchy, table: {2030-31: 1, 2032-33: 3}, by: [year]}
      broken: {title: Broken, formula: 1 / rising}
      day: {title: Day, value: 2031-06-01}
      step: {title: A rule named like a word of the template, value: 7}
"""


@pytest.fixture(scope="session")
def ardenia():
    return ARDENIA


@pytest.fixture(scope="session")
def ardenia_report():
    return Report(load_pack(ARDENIA), Options())


@pytest.fixture
def templated(pack):
    """Writes a small pack with this template, and gives its name."""

    def write_pack(template, extra=""):
        scenario = "title: Dearer\nchanges:\n  cost: {formula: baseline * 2}\n"
        files = {"p/reports/report.html.j2": template, "p/scenarios/dear.yaml": scenario, "p/more.yaml": extra or "{}"}
        return pack(SMALL_FUND, **files)

    return write_pack


@pytest.fixture
def report_of(templated):
    return lambda template, extra="", **options: Report(load_pack(templated(template, extra)), Options(**options))


@pytest.fixture(scope="session")
def text_of():
    """A page's words, with a bar after each table cell and a new line after each block."""

    def read(page):
        page = re.sub(r"</t[dh]>", "|", page.partition("<main")[2].partition(">")[2].partition("</main>")[0])
        return html.unescape(re.sub(r"<[^>]*>", "", page)).replace("\u202f", "")

    return read
