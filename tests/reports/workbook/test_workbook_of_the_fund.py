"""The whole workbook that `report nif` writes, recalculated by LibreOffice."""

import pytest

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program
from ruletrace.reports.report import Report
from ruletrace.reports.workbook import write_workbook

CHANGES = {
    ("opening_mean_earnings", "Value"): 36000,
    ("earnings_growth", "2025-26"): 0.04,
    ("triple_lock_minimum", "Value"): 0.03,
}
# A setting lies over the report's variants, and an edited cell beneath them, so these add to the old values.
SETTINGS = (
    ("opening_mean_earnings", "36000"),
    ("earnings_growth", 'if year = "2025-26" then baseline + 2.1% else baseline'),
    ("triple_lock_minimum", "baseline + 0.5%"),
)


@pytest.fixture(scope="module")
def fund(tmp_path_factory, recalculate, stored_values):
    report, path = Report(load_pack("nif"), Options()), tmp_path_factory.mktemp("fund") / "report.xlsx"
    names = report.rule_names()
    write_workbook(report.runs.program, names, path)
    books = recalculate({"written": (path, {}), "changed": (path, CHANGES)})
    return {"names": names, "engine": stored_values(path), **books}


def test_every_cell_agrees_with_the_engine(fund, differences):
    assert len(fund["engine"]["Model"]) > 1000
    assert differences(fund["engine"], fund["written"]) == []
    assert [row[1] for row in fund["written"]["About"][2:4]] == [0, 0]


def test_nothing_is_pasted(fund):
    assert ["Pasted values", "None: every result is live."] in fund["engine"]["About"]


def test_changed_inputs_agree_with_set(fund):
    results = evaluate(Program(load_pack("nif"), Options(settings=SETTINGS)), fund["names"], keep_going=True)
    wanted = [value for result in results.values() for _, value in result.cells()]
    rows = [row for row in fund["changed"]["Checks"][3:] if row[0]]
    numbers = [(row, value) for row, value in zip(rows, wanted, strict=True) if isinstance(value, float)]
    assert [(row, value) for row, value in numbers if row[2] != pytest.approx(value, rel=1e-9, abs=1e-9)] == []
    assert fund["changed"]["About"][2][1] > 100
