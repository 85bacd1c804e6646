"""Each reader on the publishers' own files."""

from datetime import date

import pytest

from ruletrace.graph.values.cells import CLEAN, GAP


@pytest.fixture
def data(shared):
    return shared / "data"


def test_death_rates_name_their_line_and_column(read, data):
    cells = read(
        data / "hmd_ew_Mx_1x1.txt", "hmd_1x1", {"sex": ["male", "female"], "year": [1841, 2017], "age": [0, 1]}
    )
    assert cells.values[:, 0].tolist() == [[0.169189, 0.063208], [0.136067, 0.059577]]
    assert cells.place((0, 0, 1)) == "hmd_ew_Mx_1x1.txt, line 5, column Male"
    assert (cells.states[:, 1] == GAP).all()


@pytest.mark.parametrize("name", ["Deaths", "Exposures"])
def test_deaths_and_exposures_of_both_sexes_add_to_the_total(read, data, name):
    by = {"year": [1841, 2021], "age": range(111), "sex": ["female", "male", "total"]}
    cells = read(data / f"hmd_ew_{name}_1x1.txt", "hmd_1x1", by, grouped_ages="first_age")
    assert cells.states is None
    assert cells.values[..., :2].sum(axis=2) == pytest.approx(cells.values[..., 2], abs=0.011)


def test_a_full_stop_in_death_rates_is_a_gap(read, data):
    cells = read(data / "hmd_ew_Mx_1x1.txt", "hmd_1x1", {"age": [100, 109]}, year="1850", sex="male")
    assert cells.states.tolist() == [CLEAN, GAP]


def test_daily_curve_on_a_stated_day(read, data):
    cells = read(data / "boe_nominal_daily_2025.xlsx", "boe_yield_curve", {"maturity": [10, 20]}, date="2025-03-31")
    assert cells.values == pytest.approx([0.04661, 0.05289], abs=5e-6)
    assert cells.place((1,)) == "boe_nominal_daily_2025.xlsx, sheet '4. spot curve', cell AO69"


def test_a_holiday_has_no_curve_and_a_weekend_month_end_has_fridays(read, data):
    days = [date(2025, 1, 1), date(2025, 5, 30), date(2025, 5, 31)]
    cells = read(data / "boe_nominal_daily_2025.xlsx", "boe_yield_curve", {"day": days}, maturity="20")
    assert cells.states.tolist() == [GAP, CLEAN, CLEAN]
    assert cells.place((1,)) == cells.place((2,))


@pytest.mark.parametrize(
    ("name", "years", "maturities", "blank_months"),
    [
        ("boe_nominal_monthend_1970_2015.xlsx", range(1995, 2016), [0.5, 10, 25], [17, 0, 31]),
        ("boe_nominal_monthend_2016_2024.xlsx", range(2016, 2025), [0.5, 10, 40], [27, 1, 1]),
        ("boe_inflation_monthend_1985_2015.xlsx", range(1995, 2016), [2.5, 10, 25], [48, 0, 52]),
        ("boe_inflation_monthend_2016_2018.xlsx", range(2016, 2019), [2.5, 10, 40], [11, 6, 6]),
    ],
)
def test_month_end_curves_have_gaps_only_where_the_bank_leaves_them(read, data, name, years, maturities, blank_months):
    cells = read(data / name, "boe_yield_curve", {"year": years, "month": range(1, 13), "maturity": maturities})
    assert (cells.states == GAP).sum(axis=(0, 1)).tolist() == blank_months


def test_time_series_keeps_years_quarters_and_months_apart(read, data):
    path = data / "ons_rpi_chaw.csv"
    assert read(path, "ons_time_series", {"year": [1987, 1988]}).values.tolist() == [101.9, 106.9]
    assert read(path, "ons_time_series", {"quarter": [1]}, year="1987").values.tolist() == [100.3]
    monthly = read(path, "ons_time_series", {"month": ["January", "February"]}, year="1987", heading="CHAW")
    assert monthly.values.tolist() == [100.0, 100.4]


@pytest.mark.parametrize(
    ("name", "year", "month", "expected"),
    [
        ("ons_awe_kac3.csv", 2001, "March", 0.061),
        ("ons_cpi_d7g7.csv", 2022, "9", 0.101),
        ("ons_cpi_d7bt.csv", 2015, "jul", 100.0),
    ],
)
def test_only_a_series_in_per_cent_is_scaled(read, data, name, year, month, expected):
    assert read(data / name, "ons_time_series", {"year": [year]}, month=month).values.tolist() == [expected]


def test_earnings_in_pounds(read, data):
    assert read(data / "ons_awe_kab9_2022.csv", "ons_time_series", {"year": [2000]}).values.tolist() == [313]


def test_life_table_gives_females_the_ages_of_the_first_column(read, data):
    by = {"sex": ["male", "female"], "age": [0, 100]}
    cells = read(data / "ons_life_tables_ew.xlsx", "ons_life_table", by, year="2018", measure="qx")
    assert cells.values.tolist() == [[0.004314, 0.384076], [0.003564, 0.342693]]
    assert cells.place((1, 1)) == "ons_life_tables_ew.xlsx, sheet '2017-2019', cell I108"


@pytest.mark.parametrize(("area", "heading"), [("gb", "Great Britain"), ("uk", "United Kingdom")])
def test_life_tables_are_complete(read, data, area, heading):
    by = {"year": range(1981, 2019), "age": range(101), "sex": ["male", "female"]}
    cells = read(data / f"ons_life_tables_{area}.xlsx", "ons_life_table", by, measure="lx", heading=heading)
    assert cells.states is None
    assert (cells.values[:, 0] == 100_000).all()


def test_the_four_projections_add_up_to_the_uk(read, data):
    by = {"sex": ["male", "female"], "age": [*range(106), 110]}
    total = 0
    for country in ("england", "wales", "scotland", "northern_ireland"):
        options = {"year": "2022", "grouped_ages": "first_age", "heading": country.replace("_", " ")}
        cells = read(data / f"ons_npp2022_{country}.xlsx", "ons_population_projection", by, **options)
        assert cells.states is None
        total += cells.values.sum()
    assert total == 67_602_761


def test_a_group_of_ages_is_not_taken_for_one_age_unless_asked(read, data):
    cells = read(
        data / "ons_npp2022_wales.xlsx", "ons_population_projection", {"age": [0, 105]}, year="2022", sex="female"
    )
    assert (cells.values[0], cells.state((1,))) == (14168, GAP)


def test_projected_flows_are_filed_under_their_first_year(read, data):
    options = {"sheet": "Total_migration", "flow": "in", "sex": "female", "age": "0"}
    cells = read(data / "ons_npp2022_wales.xlsx", "ons_population_projection", {"year": [2022]}, **options)
    assert cells.values[0] == pytest.approx(231.572348)
    assert cells.place((0,)) == "ons_npp2022_wales.xlsx, sheet 'Total_migration', cell D2"
