"""The Fund against the January 2024 up-rating report, and its response to the law."""

import csv
import shutil
from datetime import date

import numpy as np
import pytest

from ruletrace.evaluator.calibration.calibration import read_calibrations
from ruletrace.evaluator.calibration.fitting import refit
from ruletrace.evaluator.calibration.reconciliation import reconcile
from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.linking.options import Options
from ruletrace.graph.packs.packs import load_pack
from ruletrace.graph.program import Program

SCENARIOS = [
    "higher_earnings",
    "lower_earnings",
    "higher_cpi_lower_earnings",
    "earnings_linkage",
    "higher_class1",
    "lower_class1",
]


@pytest.fixture(scope="module")
def nif():
    return load_pack("nif")


@pytest.fixture(scope="module")
def compared(nif):
    return {each.entry.name: each for each in reconcile(nif)}


def run(pack, *names, **options):
    found = [result.values for result in evaluate(Program(pack, Options(**options)), names).values()]
    return found if len(found) > 1 else found[0]


@pytest.mark.parametrize(
    ("name", "status", "figures", "absolute", "relative"),
    [
        ("benefit_rates", "exact", 38, 0, 0),
        ("contribution_limits", "exact", 35, 0, 0),
        ("contribution_percentages", "exact", 45, 0, 0),
        ("triple_lock", "exact", 10, 0, 0),
        ("triple_lock_value", "exact", 10, 0, 0),
        ("principal_balance", "fitted", 6, 25, 0),
        ("variant_effects", "predicted", 3, 0, 0.06),
        ("sensitivities", "predicted", 4, 0, 0.03),
        ("sensitivities_on_balance", "predicted", 2, 0, 0.03),
        ("act_in_2024", "predicted", 1, 0, 0.03),
        ("order_in_total", "fitted", 1, 0, 0.01),
    ],
)
def test_the_headline_figures(compared, name, status, figures, absolute, relative):
    found = compared[name]
    assert (found.status, len(found.cells)) == (status, figures)
    assert all(abs(cell.difference) <= absolute + relative * abs(cell.published) for cell in found.cells)


def test_the_page_on_the_studies_is_current(assert_the_studies_page_is_current):
    assert_the_studies_page_is_current("nif")


def test_the_published_figures_are_those_of_the_source(nif, shared):
    with (shared / "published" / "nif.csv").open() as file:
        rows = list(csv.DictReader(file))

    def printed(table, row=""):
        return [float(each["value"]) for each in rows if each["table"] == table and each["row"].startswith(row)]

    names = ["published_balance", "published_variant_balance", "published_benefit_rates"]
    balance, variants, rates = (each.values for each in evaluate(Program(nif), names, keep_going=True).values())
    assert list(balance) == printed("2.4", "Balance in fund")
    assert variants[:, [0, 3, 4]].T.tolist() == [printed(table, "Balance in fund") for table in ("G.1", "G.4", "G.5")]
    assert list(rates[:2].T.ravel()) == printed("B.1")


def test_the_rates_of_april_2024_are_worked_out_and_not_looked_up(nif):
    rates = run(
        nif, "new_state_pension_rate", "jsa_rate", settings=(("uprating_earnings", "10%"), ("uprating_cpi", "5%"))
    )
    assert [each[1] for each in rates] == [224.25, 89.05]


def test_the_stored_values_are_what_the_calibrations_give(nif):
    fits = refit(nif)
    for fit in fits:
        assert (fit.warnings, fit.skipped) == ([], "")
        assert list(fit.values.values()) == pytest.approx([number.value for number in fit.values], rel=1e-5)
    fitted = {name for fit in fits for name in fit.calibration.fit}
    assert fitted == {name for name, rule in nif.rules.items() if rule.basis == "calibrated"}


def test_nothing_is_fitted_to_a_variant_and_no_result_reads_a_target(nif):
    program = Program(nif)
    targets = [target for calibration in read_calibrations(nif) for target in calibration.targets]
    assert not any(target.scenario for target in targets)
    reached = program.inputs_reached(name for target in targets for name in (target.ours, target.published))
    assert not [name for name in reached if "variant" in name or "sensitivit" in name]
    assert not [name for name in program.inputs_reached(program.outputs) if name.startswith("published_")]


def test_each_scenario_gives_its_row_of_the_variant_tables(nif):
    table = run(nif, "variant_balance")
    for column, name in zip(table.T, SCENARIOS, strict=True):
        assert run(nif, "fund_balance", scenario=name) == pytest.approx(column)


def test_the_triple_lock_in_the_economic_variants(nif):
    """Paragraphs 3.11 and 3.13 say which up-ratings move."""
    assert list(run(nif, "triple_lock", scenario="lower_earnings")[2:]) == [0.033, 0.025, 0.025, 0.025]
    assert list(run(nif, "triple_lock", scenario="higher_cpi_lower_earnings")[2:]) == [0.043, 0.026, 0.025, 0.028]


@pytest.mark.parametrize(
    ("file", "old", "new", "first_year", "low", "high"),
    [
        ("class1/rates.yaml", "from: 2024-04-06, value: 10%", "from: 2024-04-06, value: 9%", 1, -30_000, -27_000),
        (
            "class1/employer.yaml",
            "employer_rate * secondary_band",
            "(employer_rate + 1%) * secondary_band",
            0,
            55_000,
            65_000,
        ),
        ("benefits/state_pension_rates.yaml", "value: 203.85", "value: 213.85", 0, -20_000, -18_000),
    ],
    ids=["a rate", "a formula", "a benefit"],
)
def test_an_edit_to_a_law_file_moves_the_balance(nif, root, tmp_path, file, old, new, first_year, low, high):
    shutil.copytree(root / "rules" / "uk_law", tmp_path / "law")
    shutil.copytree(root / "rules" / "nif", tmp_path / "fund")
    shutil.copytree(root / "rules" / "fund_common", tmp_path / "common")
    for path, before, after in (
        (tmp_path / "fund/pack.yaml", "[fund_common]", "[../common]"),
        (tmp_path / "common/pack.yaml", "[uk_law]", "[../law]"),
        (tmp_path / "law" / file, old, new),
    ):
        assert path.read_text("utf-8").count(before) == 1
        path.write_text(path.read_text("utf-8").replace(before, after), "utf-8")
    effect = run(load_pack(tmp_path / "fund"), "fund_balance") - run(nif, "fund_balance")
    assert np.flatnonzero(abs(effect) > 0.01)[0] == first_year
    assert low < effect[-1] < high


RAISE_THE_BALANCE = """
    class1_main_rate class1_additional_rate class1_secondary_rate upper_earnings_limit_annual class1a_rate class1b_rate
    class2_weekly_rate class3_weekly_rate class4_main_rate class4_additional_rate upper_profits_limit
"""
LOWER_THE_BALANCE = """
    primary_threshold_annual secondary_threshold_annual lower_profits_limit employment_allowance class1_main_nhs_rate
    class1_secondary_nhs_rate additional_rate_nhs_share class1a_nhs_rate class2_nhs_share class3_nhs_share
    class4_main_nhs_rate triple_lock_minimum new_state_pension_rate basic_state_pension_rate category_bl_pension_rate
    graduated_retirement_benefit_unit widowed_parents_allowance_rate esa_personal_allowance esa_work_related_component
    esa_support_component jsa_rate jsa_rate_under_25 maternity_allowance_rate guardians_allowance_rate christmas_bonus
    bereavement_lump_sum_standard bereavement_lump_sum_higher bereavement_monthly_standard bereavement_monthly_higher
"""


def test_every_rate_moves_the_balance_the_right_way(nif, write):
    signs = dict.fromkeys(RAISE_THE_BALANCE.split(), 1) | dict.fromkeys(LOWER_THE_BALANCE.split(), -1)
    changes = "".join(
        f"  {name}: {{formula: 'baseline * (if raised = \"{name}\" then 1.1 else 1)'}}\n" for name in signs
    )
    write({"each.yaml": f"dimensions:\n  raised: [{', '.join(signs)}]\nchanges:\n{changes}"})
    effects = run(nif, "fund_balance", scenario="each.yaml")[-1] - run(nif, "fund_balance")[-1]
    assert dict(zip(signs, np.sign(effects.round(2)), strict=True)) == signs


def test_a_threshold_changed_inside_a_year_counts_from_its_day(nif, write):
    def liability(start):
        write({"s.yaml": f"changes:\n  primary_threshold_annual: {{value: 15000, from: {start}}}"})
        return run(nif, "class1_accrual", scenario="s.yaml")[2, 0, 0]

    before, whole_year = run(nif, "class1_accrual")[2, 0, 0], liability("2025-04-06")
    assert liability("2025-07-06") == pytest.approx((91 * before + 274 * whole_year) / 365)
    assert whole_year < before


def test_finer_bands_change_nothing_under_the_present_law(nif):
    assert run(nif, "fund_balance", scenario="fine_bands") == pytest.approx(run(nif, "fund_balance"), abs=0.01)


def test_the_law_before_the_act_is_the_law_without_it(nif):
    earlier = run(nif, "fund_class1_contributions", law_as_of=date(2023, 12, 1))
    assert earlier == pytest.approx(run(nif, "class1_without_act"))


def test_the_law_since_enacted_changes_only_what_came_after(nif):
    names = ("fund_contributions_by_class", "benefit_expenditure")
    (contributions, benefits), (later_contributions, later_benefits) = (
        run(nif, *names, law_as_of=day) for day in (None, date(2026, 12, 1))
    )
    assert later_contributions[0] == pytest.approx(contributions[0])
    assert later_benefits[:2] == pytest.approx(benefits[:2])
    assert later_contributions[1, 0] < 0.8 * contributions[1, 0]
    assert later_contributions[3, 1] > 1.2 * contributions[3, 1]
    paid, assumed = (0.943 * new + 0.057 * old for new, old in ((241.30, 230.25), (234.90, 229.15)))
    assert later_benefits[3, 0] / benefits[3, 0] == pytest.approx(paid / assumed, rel=1e-4)


@pytest.mark.parametrize(
    ("options", "warning"),
    [
        ([], None),
        (["--set", "annual_employee_nic=baseline + 5% * band(earnings, £80000)"], "Class 1 is only approximate"),
        (["--set", "annual_employee_nic=baseline + 5% * band(earnings, £80000)", "--scenario", "fine_bands"], None),
        (["--set", "class4_nic_unrounded=baseline + 5% * band(profits, £80000)"], "Class 4 is only approximate"),
        (["--set", "primary_threshold_monthly=1500"], "the Fund follows only the annual ones"),
    ],
)
def test_a_run_warns_of_a_reform_that_it_cannot_follow(cli, options, warning):
    done = cli("run", "nif", *options)
    assert done.exit_code == 0
    assert warning in done.stderr if warning else done.stderr == ""
