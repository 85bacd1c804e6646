"""The tables and figures on a study's page of the manual are what the pack gives on all its paths."""

import functools

import numpy as np
import pytest

import ruletrace

pytestmark = pytest.mark.filterwarnings("ignore::ruletrace.model.RuleWarning")
load = functools.cache(ruletrace.load)
INDEXATION = "conditional-indexation.md"


def cell(result, **at):
    place = (list(map(str, result.coordinates[dimension])).index(at[dimension]) for dimension in result.dims)
    return result.values[tuple(place)]


def per_cent(share):
    return f"{100 * share:.1f}"


TAX_SCENARIOS = [None, "average_yield", "yearly_var", "flexible_contributions", "lower_cpi"]
TAX_ROWS = {
    "sponsor_gross_gain": ".1f",
    "government_gain": ".2f",
    "pension_tax_per_head": ",.0f",
    "income_tax_subsidy": ",.0f",
    "total_subsidy": ",.0f",
}


@pytest.mark.parametrize(("column", "scenario"), list(enumerate(TAX_SCENARIOS, 1)))
def test_tax_effects_by_scenario(table_row, column, scenario):
    assert table_row("tax-effects.md", "`--show`")[column] == (f"`{scenario}`" if scenario else "Base")
    results = load("tax_effects").run(list(TAX_ROWS), scenario=scenario)
    for rule, form in TAX_ROWS.items():
        value = cell(results[rule], scheme_rules="post_2011", young_cohort="17")
        words = f"`{rule}` (" if rule == "pension_tax_per_head" else f"`{rule}`, £"
        assert table_row("tax-effects.md", words)[column].replace("\N{MINUS SIGN}", "-") == format(value, form), rule


@pytest.mark.parametrize(
    "setting", ["growth_mean_reversion=0", "growth_mean_reversion=0.5", "equity_adjustment=0", "ldi_duration=14"]
)
def test_indexation_by_assumption(table_row, setting):
    rules = ["chance_below_db", "chance_at_target", "db_rating_share"]
    results = load("conditional_indexation").run(rules, scenario="steady_state", set=[setting])
    below, at_target, ratings = results.values()
    ours = [cell(below), cell(at_target), cell(ratings, rating="green"), cell(ratings, rating="red")]
    assert table_row(INDEXATION, f"`{setting}`") == list(map(per_cent, ours))


READINGS = {
    None: [],
    "heavy_tails": ["turbulence_spread=0.35"],
    "larger_payroll": ["withdrawal_knots=0"],
    "lasting_shocks": ["turbulence_spread=0.35", "equity_memory=1", "fitted_mean_reversion=0.2"],
}
STANDING_START = {
    "annual_cut_chance": "annual chance of a cut",
    "affordability_share_of_cuts": "share of cuts",
    "weak_ci_by_comparison": "CI funding below 80%",
    "level_by_comparison": "level of benefits",
}


@pytest.mark.parametrize(("column", "reading"), list(enumerate(READINGS, 1)))
def test_indexation_by_reading(table_row, column, reading):
    assert table_row(INDEXATION, "Per cent of")[column] == (f"`{reading}`" if reading else "Base")
    model = load("conditional_indexation")
    start = model.run(list(STANDING_START), scenario=reading)
    rules = ["chance_below_db", "db_rating_share", "chance_above_strained_db"]
    below, ratings, matched = model.run(rules, scenario="steady_state", set=READINGS[reading]).values()
    ours = {f"Standing start, {row}": cell(start[rule], comparison="less") for rule, row in STANDING_START.items()}
    ours["Steady state, chance of being worse off"] = cell(below)
    ours["Steady state, DB rated"] = cell(ratings, rating="amber") + cell(ratings, rating="red")
    ours["Steady state, CI matches DB"] = cell(matched)
    assert {row: table_row(INDEXATION, row)[column] for row in ours} == {row: per_cent(ours[row]) for row in ours}


@pytest.mark.parametrize(("column", "scenario"), [(-2, None), (-1, "corrected")])
def test_accrual_cost_by_convention(table_row, column, scenario):
    model = load("accrual_cost")
    cost, growth = model.run(["cost_of_accrual", "dc_cost_growth"], scenario=scenario).values()
    [index] = model.run("net_earnings_index", scenario=scenario, set={"earnings_multiple": 8}).values()
    ours = {
        "`chained_spot_rates`": f"{cell(cost, valuation='2009-03-31'):.1%}",
        "| | Cost in September 2016": f"{cell(cost, valuation='2016-09-30'):.1%}",
        "`no_allowance_taper`": f"{cell(index, year='2015-16'):.1f}",
        "`employer_rates_as_slices`": f"{cell(growth):.2%}",
    }
    assert {row: table_row("accrual-cost.md", row)[column] for row in ours} == ours


@pytest.mark.parametrize(("pack", "page"), [("tax_effects", "tax-effects.md"), ("accrual_cost", "accrual-cost.md")])
def test_the_defaults_of_the_inputs(root, pack, page):
    table = (root / "docs/packs" / page).read_text("utf-8").split("| Input | Default |")[1].split("\n\n")[0]
    stated = {}
    for names, defaults in (row.replace("`", "").split(" | ")[:2] for row in table.splitlines()[2:]):
        stated |= dict(zip(names.removeprefix("| ").split(", "), defaults.split(", "), strict=True))
    stated.pop("valuation_date", None)
    model = load(pack)
    given = model.run(list(stated), set=stated)
    for name, result in model.run(list(stated)).items():
        assert result.values.tolist() == given[name].values.tolist(), name


def test_what_the_fund_of_tax_effects_earns(prose):
    rules = ["expected_fund_return", "long_run_discount_rate"]
    earned, discounted = load("tax_effects").run(rules, paths=1, set={"factor_value": "factor_mean"}).values()
    words = (
        f"expects {earned.values.item():.1%} a year, while distant payments are discounted at {cell(discounted):.1%}"
    )
    assert words in prose("tax-effects.md")


def test_the_fitted_factors_and_the_early_grant_of_nif(prose):
    page, model = prose("national-insurance-fund.md"), load("nif")
    rules = ["class_alignment", "contribution_alignment", "pension_alignment"]
    classes, *yearly = (each.values[~each.faulty] for each in model.run(rules, keep_going=True).values())
    for factors in (classes, np.concatenate(yearly)):
        assert f"between {factors.min():.2f} and {factors.max():.2f}" in page
    grant = cell(model.run("treasury_grant", scenario="higher_cpi_lower_earnings")["treasury_grant"], year="2027-28")
    assert f"£{grant / 1000:.1f}bn in 2027-28" in page
