import numpy as np
import pytest

import ruletrace

pytestmark = pytest.mark.filterwarnings("ignore::ruletrace.model.RuleWarning")


@pytest.fixture(scope="module")
def run():
    model = ruletrace.load("nif")
    return lambda *names, **options: [result.values for result in model.run(names, **options).values()]


def test_without_shocks_it_is_the_principal_projection(run):
    balance, benefits = run("fund_balance", "benefit_payments")
    [linked] = run("benefit_payments", scenario="earnings_linkage")
    central, cost = run("central_fund_balance", "central_triple_lock_cost", scenario="stochastic", paths=1)
    assert central == pytest.approx(balance)
    assert cost == pytest.approx(benefits - linked)


def test_a_shock_reaches_pay_in_its_own_year_and_pensions_the_next_april(run):
    names = "earnings_growth", "uprating_earnings", "uprating_cpi"
    shock = {"pay_growth_deviation": 'if year = "2025-26" then 2% else 0', "inflation_deviation": 0}
    pay, earnings, prices = np.subtract(run(*names, scenario="stochastic", set=shock, paths=1), run(*names))
    assert pay == pytest.approx([0, 0, 0.02, 0, 0, 0])
    assert earnings == pytest.approx([0, 0, 0, 0.02, 0, 0])
    assert not prices.any()


def test_volatility_ratchets_pensions_and_puts_the_fund_at_risk(run):
    names = "fund_balance", "triple_lock_cost", "ratchet_cost", "chance_of_treasury_grant", "chance_of_grant_by_year"
    found = run(*names, "mean_triple_lock_cost_error", scenario="stochastic", paths=100)
    balance, cost, ratchet, chance, by_year, error = found
    assert error == pytest.approx(cost.std(axis=1) / 10)
    assert np.ptp(balance[0]) == 0
    assert np.all(cost >= 0)
    assert np.all(ratchet[2:] > 0)
    assert by_year.max() <= chance < 0.5
    assert by_year[0] == 0 < by_year[-1]


def test_the_manual_gives_the_results_on_all_paths(run, table_row):
    def stated(rule):
        return table_row("national-insurance-fund.md", f"`{rule}`")[0].replace("\N{MINUS SIGN}£", "£-")

    amounts = ["central_fund_balance", "mean_triple_lock_cost", "ratchet_cost"]
    risks = ["chance_of_treasury_grant", "chance_of_treasury_grant_error"]
    fan, chance, error, *series = run("fund_balance_fan", *risks, *amounts, scenario="stochastic")
    low, _, median, _, high = fan[-1] / 1000
    assert stated("fund_balance_fan") == f"£{low:.1f}, £{median:.1f} and £{high:.1f} billion"
    assert stated("chance_of_treasury_grant") == f"{chance:.1%} (± {100 * error:.1f})"
    for rule, values in zip(amounts, series, strict=True):
        assert stated(rule).startswith(f"£{values[-1] / 1000:.1f} billion")


def test_the_report_shows_the_fan_the_grant_and_the_ratchet(cli, tmp_path):
    result = cli("report", "nif", "--scenario", "stochastic", "--paths", 10, "--out", tmp_path)
    assert result.exit_code == 0, result.stderr
    page = (tmp_path / "report.html").read_text()
    for title in ["before any Treasury Grant", "Chance of a grant in the year", "Added by volatility"]:
        assert title in page
