import csv
import html
import json
import re
import shutil

import numpy as np
import pytest

import ruletrace
from ruletrace.graph.support.diagnostics import RuleError

POINT = 0.01
COMPONENTS = ["longevity_component", "benefit_component", "interest_component"]
SEPTEMBER_2016 = -1


@pytest.fixture(scope="module")
def model():
    return ruletrace.load("accrual_cost")


@pytest.fixture(scope="module")
def value(model):
    return lambda rule, **options: model.run(rule, **options)[rule].values


@pytest.fixture(scope="module")
def published(shared):
    with (shared / "published/accrual_cost.csv").open() as file:
        rows = list(csv.DictReader(file))
    return lambda table, row: np.array([float(r["value"]) for r in rows if (r["table"], r["row"]) == (table, row)])


@pytest.fixture(scope="module")
def page(root):
    return (root / "docs/packs/accrual-cost.md").read_text(encoding="utf-8")


def test_figure_1_on_the_originals_and_on_the_summaries(model, shared, published):
    names = ["cost_of_accrual", "cost_with_conditional_indexation"]
    originals, summaries = model.run(names, data=shared / "data"), model.run(names)
    figure_1 = published("Figure 1", "Cost of Accrual") / 100
    assert originals["cost_of_accrual"].values == pytest.approx(figure_1, abs=0.5 * POINT)
    assert originals[names[1]].values[SEPTEMBER_2016] == pytest.approx(0.27, abs=0.5 * POINT)
    for name in names:
        assert summaries[name].values == pytest.approx(originals[name].values, abs=0.1 * POINT)


@pytest.mark.parametrize("multiple", [1, 2])
def test_figure_6(value, published, multiple):
    ours = value("net_earnings_index", set={"earnings_multiple": multiple})
    assert ours == pytest.approx(published("Figure 6", f"Net ({multiple}x)"), abs=1e-9)


def test_the_page_on_the_studies_is_current(assert_the_studies_page_is_current):
    assert_the_studies_page_is_current("accrual_cost")


def test_the_claims_hold_on_the_publishers_files_too(cli, shared):
    result = cli("reconcile", "accrual_cost", "--data", shared / "data")
    assert result.exit_code == 0, result.stderr
    assert " 3 not reproduced" in result.stdout


def test_top_earners_pay_is_the_law_but_for_the_taper(value):
    gross = 8 * 25770.886939540862
    nic = 0.12 * 52 * (815 - 155) + 0.02 * (gross - 52 * 815)
    tax = 0.2 * 31785 + 0.4 * (150_000 - 31785) + 0.45 * (gross - 150_000)
    eightfold = {"earnings_multiple": 8}
    assert value("net_earnings", set=eightfold, scenario="corrected")[-1] == pytest.approx(gross - nic - tax)
    assert value("net_earnings", set=eightfold)[-1] == pytest.approx(gross - nic - tax + 0.45 * 10600)


def test_each_convention_can_be_dropped_alone(model, write):
    reached = {
        "chained_spot_rates": "cost_of_accrual",
        "no_allowance_taper": "net_earnings",
        "employer_rates_as_slices": "employment_cost",
    }
    names, eightfold = list(reached.values()), {"earnings_multiple": 8}
    base, corrected = (model.run(names, set=eightfold, scenario=name) for name in (None, "corrected"))
    for convention, moved in reached.items():
        write({"one.yaml": f"without: [{convention}]"})
        dropped = model.run(names, set=eightfold, scenario="one.yaml")
        assert not np.allclose(base[moved].values, corrected[moved].values)
        for name in names:
            assert dropped[name].values == pytest.approx((corrected if name == moved else base)[name].values)


def test_corrected_inflation_compounds_to_the_spot_rate(model):
    results = model.run(
        ["inflation_to_retirement", "price_spot"], scenario="corrected", set={"valuation_date": "2009-03-31"}
    )
    assert 1 + results["inflation_to_retirement"].values == pytest.approx((1 + results["price_spot"].values[24]) ** 25)


def test_benefits_change_only_when_the_law_does(model):
    result = model.run("benefit_component")["benefit_component"]
    moved = [
        label for label, change in zip(result.coordinates["valuation"], result.values, strict=True) if abs(change) > 0
    ]
    assert moved == ["1997-03-31", "2005-03-31", "2011-03-31"]


def test_effects_that_nearly_cancel_keep_their_signs_and_sizes(model):
    effects = {"longevity_effect": "1%", "benefit_effect": 0, "interest_effect": "-0.99%", "cost_change": "-0.1%"}
    longevity, benefits, interest = (float(r.values) for r in model.run(COMPONENTS, set=effects).values())
    assert (longevity, benefits, interest) == pytest.approx((0.01, 0, -0.0099), abs=0.0006)
    assert longevity + interest == pytest.approx(-0.001)


@pytest.mark.parametrize(("age", "retirement"), [(20, 75), (55, 60), (65, 65)])
def test_any_age_agrees_with_a_plain_sum_of_cash_flows(model, age, retirement):
    settings = {"member_age": age, "retirement_age": retirement, "member_sex": "female", "valuation_date": "2015-03-31"}
    results = model.run(
        ["cost_of_accrual", "cohort_mortality"], set=settings | {"nominal_spot": "3%", "price_spot": "4%"}
    )
    mortality = results["cohort_mortality"]
    deaths = dict(enumerate(np.take(mortality.values, 1, axis=mortality.dims.index("sex")), 20))
    alive, total = 1, 0
    for reached in range(age, 121):
        if reached >= retirement:
            pension = 1.04 ** (retirement - age) * 1.025 ** (reached - retirement) / 60
            total += pension * alive * (1 - deaths[reached] / 2) / 1.04 ** (reached - age + 0.5)
        alive *= 1 - deaths[reached]
    assert results["cost_of_accrual"].values == pytest.approx(total, rel=1e-10)


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"member_age": 40.5}, "Ages must be whole years"),
        ({"member_age": 70}, "past the retirement age of 65"),
        ({"valuation_date": "2010-06-30"}, "The fitted curves do not cover 2010-06-30"),
        ({"longest_maturity": 40}, "The fitted curves end at 25 years"),
        ({"gap_years": 5}, "The stored gap is over 10 years"),
        ({"last_data_year": 2020}, "The fitted death rates end in 2016"),
    ],
)
def test_what_the_pack_cannot_price_is_refused(value, settings, message):
    with pytest.raises(RuleError, match=message):
        value("cost_of_accrual", set=settings)


def test_an_empty_data_folder_says_where_to_get_the_file(value, tmp_path):
    with pytest.raises(RuleError, match=r"offers it at https://www\.bankofengland"):
        value("twenty_year_yield", data=tmp_path)


def test_the_trail_ends_at_a_sheet_and_cell(model, shared):
    trail = model.explain("twenty_year_yield", {"valuation": "2016-09-30"}, depth=4, data=shared / "data")
    assert "boe_nominal_monthend_2016_2024.xlsx, sheet '4. spot curve', cell AO14" in json.dumps(trail)


def test_march_2025_needs_one_workbook_and_gives_the_documented_cost(value, shared, tmp_path, page):
    shutil.copy(shared / "data/boe_nominal_daily_2025.xlsx", tmp_path / "GLC Nominal daily data_2025 to present.xlsx")
    assert f"cost_of_accrual  {value('cost_of_accrual', scenario='march_2025', data=tmp_path):.6f}" in page


def test_the_documented_cost_on_the_market_basis(value, shared, prose):
    cost = value("cost_of_accrual", scenario="market_basis", data=shared / "data")[SEPTEMBER_2016]
    assert f"which gives {cost:.1%} in September 2016" in prose("accrual-cost.md")


def test_the_documented_scenario_for_any_day_agrees_at_a_month_end(value, shared, write, page):
    scenario = re.search(r"# today\.yaml\n(.*?)```", page, re.DOTALL)[1]
    write({"today.yaml": scenario, "march.yaml": scenario.replace("2025-06-16", "2025-03-31")})
    today, march, shipped = (
        value("cost_of_accrual", scenario=name, data=shared / "data")
        for name in ("today.yaml", "march.yaml", "march_2025")
    )
    assert march == shipped != today


@pytest.mark.parametrize("name", ["mortality", "accrual_cost"])
def test_the_summaries_are_the_fit_to_the_originals(cli, shared, name):
    result = cli("calibrate", name, "--check", "--data", shared / "data")
    assert result.exit_code == 0, result.stdout + result.stderr


def report_text(cli, folder, *options):
    result = cli("report", "accrual_cost", "--out", folder, *options)
    assert result.exit_code == 0, result.stderr
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", (folder / "report.html").read_text("utf-8"))).split())


def test_the_report_has_seven_figures_and_both_sets_of_results(cli, tmp_path):
    text = report_text(cli, tmp_path)
    assert set(re.findall(r"\(the study.s Figure (\d)\)", text)) == set("1234567")
    assert "36.6% in September 2016" in text
    assert "Without them, the cost in September 2016 is 39.9%" in text


def test_the_report_for_one_date(cli, shared, tmp_path):
    text = report_text(cli, tmp_path, "--scenario", "march_2025", "--data", shared / "data")
    assert "costs 12.3% of earnings" in text


@pytest.mark.parametrize("name", ["mortality", "accrual_cost"])
@pytest.mark.parametrize("command", [("check", "--strict"), ("test",)], ids=" ".join)
def test_the_packs_pass_their_own_checks(cli, command, name):
    result = cli(*command, name)
    assert result.exit_code == 0, result.stdout + result.stderr
