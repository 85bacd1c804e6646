"""The OBR's economy tables on each vintage, and the payroll statistics."""

from datetime import date

import pytest

from ruletrace.graph.support.diagnostics import RuleError
from ruletrace.graph.values.cells import CLEAN, GAP

MEASURES = ["employees", "earnings_growth", "earnings_growth_q2", "cpi_inflation", "bank_rate", "nominal_gdp"]
# The figures for 2025-26 as each workbook shows them, and the cell that holds earnings growth.
VINTAGES = {
    "March 2025": ("fund_data", [29.5507, 0.0370657, 0.0456132, 0.0318437, 0.0400231, 2993.95], "P132"),
    "November 2025": ("fund_data", [29.8132, 0.0440272, 0.0548256, 0.0354222, 0.040509, 3051.12], "Q137"),
    "March 2026": ("data", [29.8241, 0.0458535, 0.0555899, 0.0343803, 0.0402196, 3062.57], "Q137"),
}


def code_of(reading):
    with pytest.raises(RuleError) as raised:
        reading()
    return raised.value.problems[0].code, raised.value.problems[0].message


@pytest.mark.parametrize("vintage", VINTAGES)
def test_each_forecast_gives_the_same_measures_wherever_its_columns_lie(read, shared, vintage):
    folder, expected, cell = VINTAGES[vintage]
    name = f"obr_economy_{vintage.lower().replace(' ', '')}.xlsx"
    by = {"year": range(2009, 2032), "measure": MEASURES}
    cells = read(shared / folder / name, "obr_economy", by, heading=vintage)
    assert cells.values[2025 - 2009] == pytest.approx(expected, rel=1e-5)
    assert cells.place((2025 - 2009, 1)) == f"{name}, sheet '1.6', cell {cell}"
    assert (cells.states[: 2030 - 2009] == CLEAN).all()
    assert (cells.states[-1] == GAP).all()


def test_one_forecast_is_not_taken_for_another(read, shared):
    path, by = shared / "data/obr_economy_march2026.xlsx", {"year": [2026]}
    assert code_of(lambda: read(path, "obr_economy", by, measure="employees", heading="March 2025"))[0] == "E605"


def test_the_receipts_tables_are_not_taken_for_the_economy_tables(read, shared):
    path = shared / "fund_data/obr_receipts_march2026.xlsx"
    assert code_of(lambda: read(path, "obr_economy", {"year": [2026]}, measure="employees"))[0] == "E604"


def inflation(*upper):
    return {
        "Contents": [[], ["", "May 2031 outlook"]],
        "1.8": [
            ["Back"],
            ["", "1.8 Inflation"],
            ["", "", *upper],
            ["", "", "RPI", "CPI", "RPI", "CPI"],
            ["", "2031Q3", 4, 3, 410, 140],
            ["", 2031, 3.5, 2.5, 409, 139],
            ["", "2031/32", 3.2, 2.2, 411, 141],
            ["", "Notes:"],
        ],
    }


def test_inflation_is_the_growth_and_not_the_index_of_the_same_name(read, workbook):
    name = workbook("f.xlsx", inflation("Year-on-year growth", "", "Jan 1987=100", "2015=100"))
    by = {"measure": ["cpi_inflation", "cpi_inflation_calendar", "cpi_inflation_q3"]}
    assert read(name, "obr_economy", by, year="2031").values.tolist() == [0.022, 0.025, 0.03]
    assert code_of(lambda: read(name, "obr_economy", {"year": [2031]}, measure="bank_rate"))[0] == "E606"


def test_two_columns_that_could_each_be_the_measure_are_refused(read, workbook):
    name = workbook("f.xlsx", inflation("Year-on-year growth"))
    code, message = code_of(lambda: read(name, "obr_economy", {"year": [2031]}, measure="cpi_inflation"))
    assert (code, "D3 and F3" in message) == ("E604", True)


def test_payroll_percentiles_by_tax_year(read, shared):
    by = {"pay_year": [2025, 2026], "month": [3, 4], "rank": [5, 99]}
    options = {"sheet": "Pay distribution (UK)", "tax_year": "pay_year", "group": "rank"}
    cells = read(shared / "fund_data/ons_rti_sa.xlsx", "ons_payroll", by, heading="seasonally adjusted", **options)
    assert cells.values[0, 0].tolist() == [557, 16343]
    assert cells.place((0, 0, 1)) == "ons_rti_sa.xlsx, sheet '5. Pay distribution (UK)', cell U145"
    assert (cells.states[1] == GAP).all()


def test_payrolls_by_age_add_up_to_the_whole_in_every_month(read, shared):
    groups = ["0 to 17", "18 to 24", "25 to 34", "35 to 49", "50 to 64", "65 and over", "UK"]
    by = {"year": range(2015, 2026), "month": range(1, 13), "group": groups}
    cells = read(shared / "fund_data/ons_rti_sa.xlsx", "ons_payroll", by, sheet="28. Employees (Age)")
    assert cells.states is None
    assert cells.values[..., :-1].sum(axis=2) == pytest.approx(cells.values[..., -1], abs=5)


def payroll(*months):
    return {"9. Mean pay (UK)": [["Mean pay"], ["Date", "Mean pay"], *([month, 3000] for month in months), ["A note"]]}


def test_a_month_may_have_been_turned_into_a_date(read, workbook):
    name = workbook("p.xlsx", payroll("May 2031", date(2031, 6, 1)))
    cells = read(name, "ons_payroll", {"month": [5, 6]}, year="2031", group="Mean pay", sheet="Mean pay (UK)")
    assert cells.values.tolist() == [3000, 3000]


@pytest.mark.parametrize(
    ("months", "options", "code", "words"),
    [
        (["Spring 2031"], {}, "E604", "cell A3 holds `Spring 2031`"),
        ([""], {}, "E604", "cell A3 is blank"),
        (["May 2031", "May 2031"], {}, "E604", "twice"),
        (["May 2031"], {"sheet": "Median pay (UK)"}, "E604", "no sheet 'Median pay (UK)'"),
        (["May 2031"], {"group": "Wales"}, "E606", "group `wales`"),
        (["May 2031"], {"if_missing": "skip"}, "E601", "`if_missing` cannot be `skip`"),
    ],
)
def test_a_payroll_workbook_that_is_not_as_published_is_refused(read, workbook, months, options, code, words):
    name = workbook("p.xlsx", payroll(*months))
    options = {"year": "2031", "group": "Mean pay", "sheet": "Mean pay (UK)"} | options
    found, message = code_of(lambda: read(name, "ons_payroll", {"month": [5]}, **options))
    assert (found, words in message) == (code, True)


def test_a_missing_file_may_be_gaps_but_a_damaged_one_may_not(read, tmp_path):
    path, options = tmp_path / "f.xlsx", {"measure": "employees", "if_missing": "gaps"}
    assert read(path, "obr_economy", {"year": [2031]}, **options).states.tolist() == [GAP]
    path.write_text("not a workbook")
    assert code_of(lambda: read(path, "obr_economy", {"year": [2031]}, **options))[0] == "E604"
