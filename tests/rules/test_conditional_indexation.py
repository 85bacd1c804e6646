import csv
import html
import re

import numpy as np
import pytest

import ruletrace
from ruletrace.graph.support.diagnostics import RuleError

PACK = "conditional_indexation"
ECONOMY = ["asset_return", "cpi_inflation", "expected_inflation", "gilt_yield"]
ASSETS = ["equities", "property", "other_fixed_income", "ldi", "cash"]


@pytest.fixture(scope="module")
def model():
    return ruletrace.load(PACK)


@pytest.fixture(scope="module")
def run(model):
    return lambda *names, **options: [result.values for result in model.run(names, **options).values()]


def test_every_rule_has_a_title_a_basis_and_a_source(cli):
    result = cli("check", PACK, "--strict")
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.fixture(scope="module")
def ours(reconciliations_of):
    return lambda name: [cell["ours"] for cell in reconciliations_of(PACK)[name]["cells"]]


def test_the_page_on_the_studies_is_current(assert_the_studies_page_is_current):
    assert_the_studies_page_is_current(PACK)


def test_the_manual_quotes_the_study(reconciliations_of, table_row):
    def published(name, cell=0):
        return reconciliations_of("conditional_indexation")[name]["cells"][cell]["published"]

    for words, share in {
        "Standing start, annual chance": published("start_annual_cut_chance"),
        "Standing start, share of cuts": published("start_affordability_share"),
        "Standing start, CI funding": published("start_weak_ci"),
        "Standing start, level": published("start_provision"),
        "Steady state, chance of being": published("steady_chance_below_db"),
        "Steady state, DB rated": published("db_ratings", -1) + published("db_rating_red"),
        "Steady state, CI matches": published("chance_above_strained_db"),
    }.items():
        assert table_row("conditional-indexation.md", words)[0] == f"{100 * share:.0f}"


def test_the_standing_start_at_full_size(ours):
    assert ours("start_benefit_level") == pytest.approx([1.19], abs=0.02)
    assert ours("start_chance_below_db") == pytest.approx([0.04], abs=0.03)
    fitted = ours("design_1_at_target") + ours("opening_surplus")
    assert fitted == pytest.approx([0.90, 10.1], abs=0.005), "the stored calibration is out of date"


def test_the_steady_state_at_full_size(ours):
    assert ours("steady_benefit_level") == pytest.approx([1.22], abs=0.02)
    assert ours("steady_chance_below_db") == pytest.approx([0.01], abs=0.03)
    assert ours("db_ratings") + ours("db_rating_red") == pytest.approx([0.83, 0.08, 0.06, 0.03], abs=0.04)
    assert ours("outcomes") + ours("outcome_below_db") == pytest.approx([0.93, 0.06, 0.01], abs=0.04)


def test_the_outcomes_by_rating_add_up(run):
    names = "db_rating_share", "outcome_share", "at_target_by_rating"
    ratings, outcomes, by_rating = run(*names, scenario="steady_state", paths=200)
    assert ratings @ by_rating == pytest.approx(outcomes[0])


def test_the_stress(run):
    funding = "first_db_funding_level", "first_ci_funding_level"
    costs = "first_db_future_service_rate", "first_guaranteed_future_service_rate"
    assert run(*funding, scenario="steady_state", paths=1) == pytest.approx([1.22, 1.43], abs=0.0005)
    after = run(*funding, *costs, scenario="two_point_stress", paths=1)
    assert after[:2] == pytest.approx([0.98, 1.21], abs=0.02)
    assert after[2:] == pytest.approx([0.29, 0.16], abs=0.01)


def test_ring_fencing_shelters_members_from_legacy_benefits(run):
    [small] = run("pre_retirement_growth", scenario="ring_fenced", paths=20)
    [large] = run("pre_retirement_growth", scenario="ring_fenced", paths=20, set={"legacy_scale": 3})
    [shared_fund] = run("pre_retirement_growth", paths=20, set={"legacy_scale": 3})
    assert np.array_equal(small, large)
    assert np.all(shared_fund == 1)


@pytest.mark.parametrize(
    ("design", "before", "after", "accrual"),
    [("design_1", 0.04, 0.03, 1 / 75), ("design_2", 0.03, 0.04, 1 / 75), ("design_3", 0.03, 0.03, 1 / 65)],
)
def test_the_designs(run, design, before, after, accrual):
    names = "pre_retirement_target", "post_retirement_target", "ci_accrual_rate"
    assert run(*names, scenario=design, set={"reference_cpi": "3%"}) == pytest.approx([before, after, accrual])


def test_a_rich_scheme_with_steady_prices_pays_exactly_its_higher_accrual(run):
    [level] = run("benefit_level", scenario="design_3", paths=3, set={"opening_ci_assets": 5000, "cpi_inflation": "2%"})
    assert level == pytest.approx(75 / 65)


def test_a_path_is_the_same_whatever_the_number_of_paths(run):
    [few], [many] = (run("ci_assets", paths=count) for count in (17, 120))
    assert np.array_equal(few[:, 16], many[:, 16])


def test_a_replayed_path_agrees_with_the_run(model, run):
    [levels] = run("path_benefit_level", paths=17)
    trail = model.explain("path_benefit_level", {"path": 17}, depth=0)
    assert trail["value"] == pytest.approx(levels[16], rel=1e-12)


def test_sampling_errors_are_standard_errors(run):
    names = "path_benefit_level", "ends_at_target", "benefit_level_error", "chance_at_target_error"
    levels, at_target, level_error, chance_error = run(*names, paths=100)
    assert level_error == pytest.approx(levels.std(ddof=1) / 10)
    assert chance_error == pytest.approx(at_target.std() / 10)


def test_surplus_is_spent_only_when_asked_and_the_outcomes_cover_every_path(run):
    [unspent] = run("surplus_spent", scenario="steady_state", paths=40)
    spent, shares = run("surplus_spent", "surplus_outcome_share", scenario="surplus_distribution", paths=40)
    assert not unspent.any()
    assert spent.any()
    assert shares.sum() == pytest.approx(1)
    assert shares[:3].all()


def test_amending_a_zone_changes_what_is_awarded(run):
    lenient = {"target_is_supported": "ci_factor >= 0.9 and guarantees_are_funded"}
    allowed, awarded = run("ci_factor", "awarded_factor", paths=40, set=lenient)
    nearly = (allowed >= 0.9) & (allowed < 1)
    assert nearly.any()
    assert np.all(awarded[nearly] == 1)


def test_zones_that_overlap_stop_the_run(run):
    with pytest.raises(RuleError, match="zone"):
        run("benefit_level", paths=40, set={"target_is_supported": "true"})


def test_the_recovery_backstop_raises_contributions_to_the_cost_of_the_guarantees(run):
    poor = {"contribution_backstop_applies": "true", "contribution_rate": "5%", "opening_ci_assets": 30}
    paid, cost = run("contribution_rate_paid", "guaranteed_future_service_rate", paths=2, set=poor)
    assert np.all(cost[0] > 0.05)
    assert np.array_equal(paid[0], cost[0])


def test_an_allocation_that_leaks_money_is_refused(run):
    with pytest.raises(RuleError, match="must add up to 100%"):
        run("benefit_level", paths=1, set={"published_allocation": "baseline * 0.99"})


def test_a_file_of_scenarios_takes_the_place_of_the_generator(run, write, tmp_path):
    returns, *others, levels = run(*ECONOMY, "path_benefit_level", paths=8, seed=7)
    columns = "".join(f"  {name}: {{table: mine.csv, by: [year, path]}}\n" for name in ECONOMY[1:])
    returns_table = "  asset_return: {table: returns.csv, by: [year, asset, path]}\n"
    write({"mine.yaml": "dimensions:\n  path: {kind: paths, count: 8}\nchanges:\n" + returns_table + columns})
    years = [f"{start}-{(start + 1) % 100:02}" for start in range(2025, 2085)]
    with (tmp_path / "mine.csv").open("w") as file:
        rows = ([years[y], p + 1, *(other[y, p] for other in others)] for y, p in np.ndindex(60, 8))
        csv.writer(file).writerows([["year", "path", *ECONOMY[1:]], *rows])
    with (tmp_path / "returns.csv").open("w") as file:
        rows = ([years[y], ASSETS[a], p + 1, value] for (y, a, p), value in np.ndenumerate(returns))
        csv.writer(file).writerows([["year", "asset", "path", "asset_return"], *rows])
    assert run("path_benefit_level", scenario="mine.yaml")[0] == pytest.approx(levels, rel=1e-9)


def test_no_result_reads_a_figure_that_it_is_compared_with(root):
    folder = root / "rules" / PACK
    targets = re.findall(r"^  (published_\w+):", (folder / "published/figures.yaml").read_text(), re.MULTILINE)
    apart = ("checks", "published")
    model = "".join(path.read_text() for path in folder.glob("*/*.yaml") if path.parent.name not in apart)
    assert len(targets) > 40
    assert not set(targets) & set(re.findall(r"\w+", model))


def test_the_report_has_the_tables_and_charts(cli, tmp_path):
    result = cli("report", PACK, "--paths", 4, "--out", tmp_path)
    assert result.exit_code == 0, result.stderr
    page = html.unescape((tmp_path / "report.html").read_text())
    for title in ["Table 2", "Table 4", "Table 5", "Table 6", "Table 7", "Table 8", "Chart 1", "Chart 2", "Chart 3"]:
        assert f"(the sub-group's {title})" in page
    assert "Share of paths in each zone" in page


def test_the_statutory_cap_is_the_one_in_uk_law(run):
    law = ruletrace.load("uk_law").run("lpi_cap", set={"service_date": "2025-04-06"})
    assert run("statutory_cap") == [law["lpi_cap"].values]
