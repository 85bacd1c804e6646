"""Sets the pack beside a second statement of Appendix F that shares none of its methods.

The pack values a unit of pension by recursion over age, carries gaps forward and solves all paths at once. This values
each member's cash flows term by term, keeps cumulative indices as the report words them, and walks one path.
"""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import norm

import ruletrace

AGES = np.arange(22, 111)
WORKING = AGES < 65
TERMS = np.arange(len(AGES))
AGE_AT_PAYMENT = AGES[:, None] + 1 + TERMS
YEARS_DEFERRED = np.minimum(TERMS, np.maximum(64 - AGES, 0)[:, None])
PATHS = 30
READ = [
    "asset_return", "reference_cpi", "expected_inflation", "payroll", "payroll_share", "pay_retained",
    "pension_still_paid", "best_estimate_pre_retirement_rate", "best_estimate_post_retirement_rate",
    "prudent_pre_retirement_rate", "prudent_post_retirement_rate", "ci_deferred_pension", "ci_pension_in_payment",
    "legacy_deferred_pension", "legacy_pension_in_payment",
]  # fmt: skip
COMPARED = [
    "ci_assets", "sustainable_factor", "affordable_factor", "pre_retirement_catch_up", "post_retirement_catch_up",
    "additional_indexation", "ci_benefits_paid",
]  # fmt: skip


def mean_of_band(mean, lower, upper):
    inflation = np.linspace(lower, upper, 2001)
    return np.trapezoid(norm.sf(inflation, mean, 0.02), inflation)


def largest(allowed, most):
    if allowed(most) >= 0:
        return most
    return 0 if allowed(0) <= 0 else brentq(allowed, 0, most, xtol=1e-13)


class Scheme:
    def __init__(self, path):
        self.path = path
        alive = np.concatenate([np.ones(65), path["pension_still_paid"], np.zeros(100)])
        payable = (AGE_AT_PAYMENT >= 65) * alive[AGE_AT_PAYMENT] / alive[AGES][:, None]
        self.survival = alive[AGES + 1] / alive[AGES]
        self.payments = payable + 3 * (AGE_AT_PAYMENT == 65)
        self.ci = np.concatenate([path["ci_deferred_pension"][0], path["ci_pension_in_payment"][0]])
        self.legacy = np.concatenate([path["legacy_deferred_pension"][0], path["legacy_pension_in_payment"][0]])
        self.assets, self.reduction = path["ci_assets"][0], 0
        self.target, self.awarded, self.underpin = np.ones(2), np.ones(2), 1

    def values(self, basis, year, before, after):
        before = (1 + before) / (1 + self.path[f"{basis}_pre_retirement_rate"][year])
        after = (1 + after) / (1 + self.path[f"{basis}_post_retirement_rate"][year])
        return (self.payments * before**YEARS_DEFERRED * after ** (TERMS - YEARS_DEFERRED)).sum(axis=1)

    def future_pay(self, year):
        discount = (1 + self.path["expected_inflation"][year]) / (
            1 + self.path["best_estimate_pre_retirement_rate"][year]
        )
        pay, total = self.path["payroll"][year] * self.path["payroll_share"], np.zeros(43)
        for term in range(43):
            total += pay * discount**term
            pay = np.append(0, (pay * self.path["pay_retained"])[:-1])
        return total

    def grow_older(self, pensions, growth):
        pensions = np.append(0, (pensions * growth * self.survival)[:-1])
        return pensions, pensions[~WORKING].sum() + 3 * pensions[AGES == 65].sum()

    def run_year(self, year, distributes):
        cpi, expected, payroll = (self.path[name][year] for name in ("reference_cpi", "expected_inflation", "payroll"))
        minimum, soft_cap = np.clip(cpi, 0, 0.025), np.clip(cpi, 0, 0.05) + np.clip(cpi - 0.05, 0, 0.1) / 2
        capped = mean_of_band(expected, 0, 0.05) + mean_of_band(expected, 0.05, 0.15) / 2
        legacy = {
            b: (1 + soft_cap) * self.legacy @ self.values(b, year, capped, capped) for b in ("best_estimate", "prudent")
        }
        guaranteed = self.values("prudent", year, 0, mean_of_band(expected, 0, 0.025))
        future_pay = self.future_pay(year)
        aggregate_assets = self.assets + 0.2 * future_pay.sum()

        def award(factor):
            return 1 + np.array([factor * max(cpi + 0.01, 0), max(factor * cpi, minimum)])

        def by_age(growth):
            return np.where(WORKING, *growth)

        def best_estimate(growth, factor=1, extra=0):
            before, after = factor * (expected + 0.01) + extra, max(factor * expected, min(expected, 0.025)) + extra
            values = self.values("best_estimate", year, before, after)
            one_more_year = (1 + before) / (1 + self.path["best_estimate_pre_retirement_rate"][year])
            return self.ci * by_age(growth) @ values + future_pay / 75 @ values[WORKING] * one_more_year

        def sustainability(growth, factor=1):
            return aggregate_assets - legacy["best_estimate"] - best_estimate(growth, factor)

        def affordability(growth):
            return self.assets - legacy["prudent"] - self.ci * by_age(growth) @ guaranteed

        def both(growth):
            return min(sustainability(growth), affordability(growth))

        sustainable = largest(lambda f: sustainability(award(f), f), 1)
        affordable = largest(lambda f: affordability(award(f)), 1)
        increase = award(min(sustainable, affordable))
        self.target, self.awarded = self.target * award(1), self.awarded * increase
        self.underpin *= max(increase[0], 1 + minimum)
        catch_up, extra, cost = np.ones(2), 0, 0
        if sustainable == affordable == 1:
            first = np.array([max(self.underpin / self.awarded[0] - 1, 0), 0])
            first_share = largest(lambda share: both(increase * (1 + share * first)), 1)
            catch_up = 1 + first_share * first
            rest = self.target / self.awarded / catch_up - 1
            share = largest(lambda s: both(increase * catch_up * (1 + s * rest)), 1) if first_share == 1 else 0
            catch_up = catch_up * (1 + share * rest)
            budget = aggregate_assets - 1.3 * legacy["best_estimate"] - 1.15 * best_estimate(increase * catch_up)
            if distributes and share == 1 and budget > 0:
                limit = best_estimate(increase) + budget / 2
                extra = largest(lambda x: limit - best_estimate(increase + x, extra=x), 0.2)
                extra = largest(lambda x: affordability((increase + x) * catch_up), extra)
                cost = best_estimate((increase + extra) * catch_up) - best_estimate(increase * catch_up)
        self.awarded = self.awarded * catch_up
        self.underpin = max(self.underpin, self.awarded[0])

        self.ci, paid = self.grow_older(self.ci, by_age((increase + extra) * catch_up))
        self.ci[WORKING] += payroll * self.path["payroll_share"] / 75
        self.legacy, legacy_paid = self.grow_older(self.legacy, 1 + soft_cap)
        opening, returns = self.assets, self.path["asset_return"][year]
        invested = opening + max(0.2 * payroll - self.reduction, 0) - 0.01 * payroll - paid - legacy_paid
        self.assets = invested * (1 + (returns @ [0.54, 0.06, 0.25, 0.235, -0.085] if invested > 0 else returns[-1]))
        self.reduction = cost
        return opening, sustainable, affordable, *(catch_up - 1), extra, paid


@pytest.mark.parametrize("scenario", [None, "surplus_distribution"])
def test_the_rules_agree_with_cash_flows_valued_term_by_term(scenario):
    results = ruletrace.load("conditional_indexation").run(READ + COMPARED, scenario=scenario, paths=PATHS)

    def on_path(name, index):
        result = results[name]
        return np.take(result.values, index, result.dims.index("path")) if "path" in result.dims else result.values

    catch_ups = [np.count_nonzero(on_path("pre_retirement_catch_up", index)) for index in range(PATHS)]
    busiest = np.argsort(catch_ups)[-3:]
    assert catch_ups[busiest[0]] > 1
    for index in busiest:
        path = {name: on_path(name, index) for name in READ + COMPARED}
        scheme = Scheme(path)
        years = np.array([scheme.run_year(year, scenario is not None) for year in range(60)])
        for name, expected in zip(COMPARED, years.T, strict=True):
            np.testing.assert_allclose(path[name], expected, rtol=1e-5, atol=1e-5, err_msg=name)
