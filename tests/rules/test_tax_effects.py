"""The twelve effects, their scenarios and the scheme beneath them."""

import numpy as np
import pytest

import ruletrace

PATHS = 12
LETTERS = list("ABCDEFGHIJKL")


@pytest.fixture(scope="module")
def model():
    return ruletrace.load("tax_effects")


@pytest.fixture(scope="module")
def effects(model):
    def effects_under(**options):
        result = model.run("effect_present_value", paths=PATHS, **options)["effect_present_value"]
        assert result.dims == ("effect",)
        return dict(zip(LETTERS, result.values, strict=True))

    return effects_under


@pytest.fixture(scope="module")
def base(effects):
    return effects()


def cell(result, **at):
    return result.values[result.index(at)]


def moved(after, before):
    return "".join(letter for letter in LETTERS if after[letter] != pytest.approx(before[letter], rel=1e-9))


def test_only_f_g_and_k_are_zero_for_this_scheme(base):
    assert [letter for letter in LETTERS if base[letter] == 0] == ["F", "G", "K"]
    assert min(base.values()) == 0


def test_b_and_j_are_in_proportion_to_salary_sacrifice(effects, base):
    half = effects(set={"salary_sacrifice_share": "45%"})
    assert moved(half, base) == "BJ"
    assert (half["B"], half["J"]) == pytest.approx((base["B"] / 2, base["J"] / 2))


def test_a_corporate_sponsor_brings_in_k(model, effects, base):
    corporate = effects(scenario="corporate_sponsor")
    results = model.run(["sponsor_gross_cost", "sponsor_nic_saving"], paths=PATHS, scenario="corporate_sponsor")
    cost_in_millions = 1000 * cell(results["sponsor_gross_cost"], scheme_rules="post_2011")
    assert moved(corporate, base) == "K"
    assert corporate["K"] == pytest.approx(0.26 * cost_in_millions)
    assert results["sponsor_nic_saving"].values == pytest.approx(0.74 * (base["J"] + base["L"]))


def test_high_earners_pay_f_and_g_only_under_the_later_allowances(effects):
    later = effects(scenario="high_earner")
    assert later["F"] > 0 and later["G"] > 0
    generous = {"standard_annual_allowance": 10**6, "threshold_income_limit": 10**7, "lifetime_allowance": 10**7}
    assert moved(effects(scenario="high_earner", set=generous), later) == "FG"


def test_a_change_to_uk_law_reaches_the_effects(effects, base):
    assert moved(effects(set={"basic_rate": "21%"}), base) == "ACEH"
    assert moved(effects(set={"class1_secondary_rate": "13.8%"}), base) == "JL"


@pytest.mark.parametrize(
    ("day", "member", "sponsor"),
    [
        ("1995-04-06", 0.082, 0.072),
        ("2005-06-01", 0.094, 0.093),
        ("2016-04-06", 0.12, 0.138),
        ("2026-04-06", 0.08, 0.15),
    ],
)
def test_the_study_runs_under_other_years_law(model, base, day, member, sponsor):
    names = ["effect_present_value", "member_blended_rate", "sponsor_blended_rate"]
    results = model.run(names, paths=PATHS, set={"tax_law_date": day})
    assert [float(results[name].values) for name in names[1:]] == pytest.approx([member, sponsor])
    # Thresholds are restated at 2011 pay, so decades of inflation do not move the relief far.
    assert cell(results["effect_present_value"], effect="A") == pytest.approx(base["A"], rel=0.25)


def test_tee_ends_relief_and_taxes_only_pension_earned_before_2011(model, effects, base):
    tee = effects(scenario="tee")
    assert moved(tee, base) == "ACEH"
    assert tee["A"] == tee["E"] == 0
    assert 0 < tee["H"] < base["H"]
    results = model.run(["undisputed_subsidy", "fund_tax_per_head"], paths=PATHS, scenario="tee")
    assert results["undisputed_subsidy"].values == pytest.approx(-results["fund_tax_per_head"].values)


def test_a_flat_rate_changes_only_the_relief_on_contributions(model, effects, base):
    assert moved(effects(scenario="flat_rate_relief"), base) == "AE"
    for income, gains in [(30_000, True), (140_000, False)]:
        names = ["member_relief_rate", "active_tax_rate"]
        rates = model.run(names, scenario="flat_rate_relief", set={"assessed_income": income})
        assert (rates["member_relief_rate"].values > rates["active_tax_rate"].values) == gains


def test_marginal_rates_raise_income_tax_relief_and_lower_members_nic_relief(effects, base):
    marginal = effects(scenario="marginal_rates")
    assert marginal["A"] > 1.5 * base["A"]
    assert marginal["D"] < base["D"]


def test_correcting_a20_and_a21_keeps_each_adjustment_in_step_with_its_effect(model):
    pairs = {
        "member_sacrifice_adjustment": "member_sacrifice_per_head",
        "member_nic_adjustment": "member_exemption_per_head",
        "sponsor_sacrifice_adjustment": "sponsor_sacrifice_per_head",
        "sponsor_nic_adjustment": "sponsor_exemption_per_head",
        "member_tax_adjustment": "member_relief_per_head",
        "sponsor_tax_adjustment": "sponsor_relief_per_head",
    }
    results = model.run([*pairs, *pairs.values(), "funding_change_share"], paths=PATHS, scenario="corrected")
    for adjustment, effect in pairs.items():
        share = -results[adjustment].values / results[effect].values
        assert share[:, 0] == pytest.approx(results["funding_change_share"].values)


def test_flexible_contributions_pass_more_of_the_saving_to_the_sponsor(model):
    names = ["sponsor_gross_gain", "closing_surplus", "government_gain"]
    floored = model.run(names, paths=60)
    flexible = model.run(names, paths=60, scenario="flexible_contributions")
    assert flexible["sponsor_gross_gain"].values > floored["sponsor_gross_gain"].values + 3
    assert flexible["government_gain"].values > floored["government_gain"].values > 0
    assert np.all(flexible["closing_surplus"].values < floored["closing_surplus"].values)


@pytest.mark.parametrize(
    ("scenario", "sign"), [(None, -1), ("yearly_var", 1), ("average_yield", 0), ("market_consistent", 0)]
)
def test_what_the_fund_earns_against_the_rate_of_discount(model, scenario, sign):
    gain = model.run("investment_gain", paths=2, scenario=scenario, set={"fund_volatility": 0, "shock_volatility": 0})
    # The last year has no next discount factor, and leaves a little.
    assert list(np.sign(np.trunc(gain["investment_gain"].values / 5))) == [sign, sign]


def test_a_wider_gap_between_rpi_and_cpi_lowers_care_more_than_final_salary(model):
    base, lower = (model.run("gross_joining_gain", paths=PATHS, scenario=each) for each in (None, "lower_cpi"))
    care, final_salary = lower["gross_joining_gain"].values / base["gross_joining_gain"].values
    assert care < final_salary < 1


def test_contribution_rates_move_only_at_valuations_and_members_share_only_after_2011(model):
    results = model.run(["sponsor_rate", "member_surcharge"], paths=PATHS, scenario="market_consistent")
    rate, surcharge = results["sponsor_rate"], results["member_surcharge"]
    assert rate.dims == surcharge.dims == ("year", "path", "scheme_rules")
    changes = np.diff(rate.values, axis=0).any(axis=(1, 2))
    assert list(np.flatnonzero(changes) + 1) == list(range(3, 55, 3))
    assert surcharge.values[..., 0].max() > 0 == surcharge.values[..., 1].max()


def test_the_valuation_predicts_the_benefits_that_are_then_paid(model):
    """In a steady economy with no more accrual, the liabilities are the present value of the simulated benefits."""
    steady = {
        "factor_departure": 0,
        "valuation_margin": 0,
        "valuation_pay_margin": 0,
        "discount_factor": "(1.04 * 1.02) ^ -years_elapsed",
        "long_discount_yield": "1.04 * 1.02 - 1",
        "average_gilt_yield": "1.04 * 1.02 - 1",
        "factor_mean": 'if factor = "cpi" then 2% else 3%',
        "pension_earned": 0,
        "later_service": 0,
    }
    results = model.run(["liabilities", "benefit_value", "benefits_after_horizon"], paths=1, set=steady)
    paid = (results["benefit_value"].values + results["benefits_after_horizon"].values).reshape(2, -1).sum(axis=1)
    # The valuation gives the first of a cohort to retire the pay rises of the last, which adds 0.04%.
    assert results["liabilities"].values[0].ravel() == pytest.approx(paid / 1e9, rel=5e-4)


def test_the_var_follows_its_table(model):
    persistence = 'if factor = "rpi" and other_factor = "level" then 0.5 else 0'
    settings = {"var_coefficient": persistence, "shock_volatility": 0, "factor_mean": "2%", "opening_factor": "6%"}
    factors = model.run("factor_value", paths=1, set=settings)["factor_value"]
    assert cell(factors, year="2012-13", path=1, factor="rpi") == pytest.approx(0.04)
    assert cell(factors, year="2012-13", path=1, factor="level") == pytest.approx(0.02)
