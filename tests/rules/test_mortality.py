import numpy as np
import pytest

import ruletrace


@pytest.fixture(scope="module")
def model():
    return ruletrace.load("mortality")


def male(result):
    return np.take(result.values, 0, axis=result.dims.index("sex"))


@pytest.mark.parametrize("last_year", [1993, 2013])
def test_projection_agrees_with_numpy_on_the_original_file(model, shared, last_year):
    lines = (shared / "data/hmd_ew_Mx_1x1.txt").read_text().splitlines()[3:]
    rates = {(year, age): rate for year, age, _, rate, _ in map(str.split, lines)}
    years = np.arange(last_year - 24, last_year + 1)
    logs = np.log([[float(rates[str(year), str(age)]) for year in years] for age in range(20, 101)])
    gradient, intercept = np.polyfit(np.arange(81, 101), logs[-20:], 1)
    logs = np.vstack([logs, intercept + np.outer(np.arange(101, 121), gradient)])
    level = logs.mean(axis=1)
    ages, sizes, times = np.linalg.svd(logs - level[:, None])
    expected = np.exp(level + ages[:, 0] * np.polyval(np.polyfit(years, sizes[0] * times[0], 1), 2050))

    settings = {"last_data_year": last_year, "projection_year": 2050}
    results = model.run("projected_death_rate", set=settings, data=shared / "data")
    assert male(results["projected_death_rate"]) == pytest.approx(expected, rel=1e-9)


def test_the_summary_gives_the_life_expectancy_of_the_file(model, shared):
    name = "cohort_life_expectancy_at_65"
    assert model.run(name)[name].values == pytest.approx(model.run(name, data=shared / "data")[name].values, abs=0.05)


def test_life_expectancy_is_near_the_national_life_tables(pack, shared):
    national = pack("""
        uses: [mortality]
        rules:
          national:
            table: ons_life_tables_ew.xlsx
            layout: ons_life_table
            by: [sex]
            options: {year: 2004, age: 65, measure: ex}
          shortfall:
            formula: national - period_life_expectancy_at_65(projection_year = 2004)
    """)
    shortfall = ruletrace.load(national).run("shortfall", data=shared / "data")["shortfall"]
    assert shortfall.values == pytest.approx([0, 0], abs=0.2)


def test_a_using_pack_can_lengthen_the_window(pack):
    longer = pack("uses: [mortality]\ndimensions:\n  lookback: {from: 0, to: 39}\n")
    years = ruletrace.load(longer).run("window_year")["window_year"].values
    assert (years.min(), years.max()) == (1977, 2016)
