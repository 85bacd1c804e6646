"""Bills as a lawyer would write them: each is costed as meant, or the run says why not."""

import warnings

import pytest

import ruletrace

APRIL = "from: 2027-04-06"
OCTOBER = "from: 2027-10-06"
ONE_YEAR = f"{APRIL}, until: 2028-04-05"


@pytest.fixture(scope="module")
def fund():
    return ruletrace.load("ni_fund")


@pytest.fixture
def under(write):
    """Runs a model under a bill of these changes, and gives the values and the text of the warnings."""

    def run(model, names, *changes, **options):
        write({"b.yaml": "changes:\n" + "".join(f"  {change}\n" for change in changes)})
        with warnings.catch_warnings(record=True) as caught:
            warnings.simplefilter("always")
            results = model.run(names.split(), bills=["b.yaml"], **options)
        return [result.values for result in results.values()], " ".join(str(each.message) for each in caught)

    return run


def at(year):
    return year - 2023


@pytest.mark.parametrize(
    ("change", "rule", "words"),
    [
        (f"secondary_threshold_annual: {{{APRIL}, value: 9100}}", "price_level", "fixes in cash, for ever"),
        (f"new_state_pension_rate: {{{ONE_YEAR}, value: 270}}", "total_payments", "outlasts its last day"),
        (
            f"employee_main_rate: {{{OCTOBER}, formula: 'if abs(earnings - £28000) < £2000 then 0 else baseline'}}",
            "class1_due",
            "counts from the wrong month",
        ),
        ("jsa_rate: {from: 2027-04-01, until: 2028-03-31, value: 120}", "price_level", "the old tax year's figure"),
        ("price_uprating: {from: 2028-04-10, value: 0}", "new_state_pension_rate", "misses that year's"),
        (f"triple_lock_minimum: {{{APRIL}, value: 0}}", "projected_benefits", "one smooth path"),
        (f"triple_lock: {{{APRIL}, formula: uprating_cpi}}", "projected_benefits", "the adjusted lock takes over"),
        (f"pension_age_exemption: {{{OCTOBER}, value: false}}", "self_employed_due", "misses that year"),
        (f"frozen_share: {{{APRIL}, value: 0}}", "projected_benefits", "frozen only from 2023-24"),
        (f"class1_main_rate: {{{APRIL}, value: 0}}", "fund_contributions", "below its NHS allocation"),
        (f"pays_no_primary: {{{APRIL}, formula: baseline or oldest_age < 25}}", "class1_due", "as if every employee"),
        (f"too_old_for_under_21_relief: {{{APRIL}, value: false}}", "bill_fund_effect", "costed at nothing"),
    ],
)
def test_a_bill_that_may_mislead_gets_a_warning(fund, under, change, rule, words):
    assert words in under(fund, rule, change)[1]


def test_a_rise_for_one_winter_is_paid_for_its_months_and_then_ends(fund, under):
    (effect, before), said = under(
        fund,
        "bill_fund_effect yield_without_bill",
        "new_state_pension_rate:",
        "  - {from: 2027-10-06, until: 2028-04-05, act: winter, formula: baseline + £10 per week}",
        """  - {from: 2028-04-06, formula: 'baseline(without = "winter")'}""",
    )
    (whole_year,), _ = under(
        fund, "direct_yield", f"new_state_pension_rate: {{{ONE_YEAR}, formula: baseline + £10 per week}}"
    )
    assert effect[at(2027)] == pytest.approx((whole_year - before)[at(2027)] / 2)
    assert abs(effect[at(2029) :]).max() < 1
    assert "for ever" not in said and "outlasts" not in said


def test_nif_says_that_it_pays_such_a_rise_all_year(under):
    change = "jsa_rate: {from: 2025-10-06, value: 120}"
    assert "changes after April" in under(ruletrace.load("nif"), "total_benefits", change)[1]


def test_a_freeze_of_benefits_leaves_contributions_alone(fund, under):
    change = "price_uprating: {from: 2031-04-06, until: 2032-04-05, value: 0}"
    (contributions, saving), said = under(fund, "bill_effect_by_class bill_benefit_saving", change)
    assert not contributions.any() and saving[at(2031)] > 100
    assert not said


def test_a_higher_limit_on_salary_sacrifice_costs_money_in_every_year(fund, under):
    (effect,), _ = under(fund, "bill_fund_effect", "salary_sacrifice_limit: {from: 2029-04-06, value: 5000}")
    assert (effect[at(2029) :] < 0).all()


def test_raising_class_1a_on_top_of_the_employers_rate_gets_a_warning(fund, under):
    changes = (f"{name}: {{{APRIL}, formula: baseline + 1%}}" for name in ("class1_secondary_rate", "class1a_rate"))
    assert "already follow the employer's rate" in under(fund, "fund_contributions", *changes)[1]


def test_an_amendment_reaches_the_rules_that_follow_it(under):
    (monthly,), _ = under(
        ruletrace.load("uk_law"),
        "employer_nic",
        f"class1_secondary_rate: {{{APRIL}, value: 16%}}",
        f"upper_secondary_threshold_annual: {{{APRIL}, value: 30000}}",
        set={
            "law_date": "2027-06-30",
            "earnings": 3000,
            "earnings_period": "month",
            "category": "M",
        },
    )
    assert monthly == 80


@pytest.mark.parametrize("rule", ["class1_secondary_rate", "employer_rate"])
def test_classes_1a_and_1b_follow_a_bill_on_the_employers_rate(fund, under, rule):
    rates, _ = under(fund, "class1a_rate class1b_rate", f"{rule}: {{{OCTOBER}, value: 16%}}")
    assert [each[:6].tolist() for each in rates] == [pytest.approx([0.138, 0.138, 0.15, 0.15, 0.155, 0.16])] * 2


@pytest.mark.parametrize(
    ("rule", "change"),
    [
        ("class1_due", "employment_allowance: {{{}, value: 15000}}"),
        ("yearly_allowance_cost", "employment_allowance: {{{}, value: 15000}}"),
        ("statutory_compensation", "statutory_maternity_pay_rate: {{{}, value: 300}}"),
    ],
)
def test_a_change_from_october_counts_for_half_of_the_year(fund, under, rule, change):
    (half,), (whole,) = (under(fund, rule, change.format(start))[0] for start in (OCTOBER, APRIL))
    before = fund.run(rule)[rule].values
    assert abs(whole - before)[at(2027)].max() > 1000
    assert (half - before)[at(2027)] == pytest.approx((whole - before)[at(2027)] / 2, abs=1e-6)


def test_ending_a_benefit_with_ceased_gets_one_error_that_says_what_to_write(fund, under):
    with pytest.raises(ruletrace.RuleError, match="give it the value 0") as raised:
        under(fund, "total_payments", f"jsa_rate: {{{APRIL}, value: ceased}}")
    assert [problem.code for problem in raised.value.problems] == ["E068"]


def test_a_run_with_no_bill_says_nothing(fund):
    assert not fund.run("fund_balance")["fund_balance"].warnings
