import numpy as np
import pytest

import ruletrace
from ruletrace.graph.support.diagnostics import RuleError


@pytest.fixture(scope="module")
def economy():
    return ruletrace.load("economy")


def test_the_pack_passes(cli):
    result = cli("check", "economy", "--strict")
    assert result.exit_code == 0, result.stdout + result.stderr


def test_the_paths_agree_with_the_tables_as_closely_as_the_manual_says(reconciliations_of, prose):
    assert "within 0.3 points, and correlations within 0.03" in prose("economic-scenarios.md")
    for name, entry in reconciliations_of("economy").items():
        assert max(abs(cell["difference"]) for cell in entry["cells"]) <= (0.03 if "correlation" in name else 0.003)


def test_the_tables_are_as_published(economy, shared):
    rows = [line.split(",") for line in (shared / "published/conditional_indexation.csv").read_text().splitlines()]

    def column(table, heading=None):
        return [float(row[3]) / 100 for row in rows if row[0] == table and heading in (None, row[2])]

    expected = {
        "published_correlation": column("Table 11") + column("Table 12"),
        "published_volatility": column("Table 9", "Standard deviation") + column("Table 10", "Standard deviation"),
    }
    for name, years in [("early_real_return", "1-10"), ("late_real_return", "11-30"), ("real_return", "1-30")]:
        steady = column("Table 10", "Real return years 1-30")
        expected[f"published_{name}"] = column("Table 9", f"Real return years {years}") + steady
    for name, result in economy.run(list(expected)).items():
        assert result.values.ravel() == pytest.approx(expected[name])


def test_an_edited_correlation_reaches_the_returns(economy, write):
    write(
        {
            "tied.yaml": """
            changes:
              published_correlation:
                formula: >-
                  if asset != other_asset and asset in ("equities", "property")
                  and other_asset in ("equities", "property") then 80% else baseline
            """
        }
    )
    correlation = economy.run("simulated_correlation", scenario="tied.yaml", paths=500)["simulated_correlation"]
    assert correlation.values[0, 1] == pytest.approx(0.8, abs=0.02)


def test_mean_reversion_narrows_the_long_run_and_leaves_single_years_alone(economy):
    def spreads(reversion):
        returns = economy.run("asset_return", set={"growth_mean_reversion": reversion}, paths=1000)["asset_return"]
        equities = np.log1p(returns.values[:, 0, :])
        return equities.std(), equities.sum(axis=0).std()

    (yearly, lifetime), (reverting_yearly, reverting_lifetime) = spreads(0), spreads(0.5)
    assert reverting_yearly == pytest.approx(yearly, rel=0.01)
    assert reverting_lifetime < 0.7 * lifetime


def test_inflation_too_wild_for_the_published_cash_return_is_refused(economy):
    with pytest.raises(RuleError, match="Inflation alone moves cash"):
        economy.run("asset_return", set={"expected_inflation_volatility": "2%"}, paths=1)


def test_turbulence_makes_the_tails_heavier_and_keeps_the_variance():
    economy = ruletrace.load("economy")
    calm, rough = (
        economy.run("asset_shock", paths=1000, set={"turbulence_spread": spread})["asset_shock"] for spread in (0, 0.35)
    )
    calm, rough = (each.values.take(0, axis=each.dims.index("asset")) for each in (calm, rough))
    assert rough.std() == pytest.approx(calm.std(), rel=0.03)
    # A lognormal volatility with spread s multiplies the normal's kurtosis of 3 by exp(4 s^2).
    assert (rough**4).mean() / rough.var() ** 2 == pytest.approx(3 * np.exp(4 * 0.35**2), rel=0.15)
