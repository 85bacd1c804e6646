"""The living Fund: its record, its editions, its data and what it makes of a bill."""

import re
import runpy
import shutil
import warnings

import numpy as np
import pytest

import ruletrace

MUST_SHOW = {
    "employee_class1": 0.04,
    "employer_class1": 0.04,
    "state_pension": 0.04,
    "employer_rate_2025": 0.05,
    "employer_threshold_2025": 0.05,
    "reckoner_employer": 0.05,
    "reckoner_main": 0.15,
    "pension_age_67": 0.10,
    "share_of_gdp": 0.05,
}


@pytest.fixture(scope="module")
def fund():
    return ruletrace.load("ni_fund")


@pytest.fixture(scope="module")
def downloads(shared, tmp_path_factory):
    folder = tmp_path_factory.mktemp("downloads")
    for pattern in ("*data/obr_economy_*", "fund_data/ons_rti_sa.xlsx", "data/ons_npp2022_*"):
        for path in shared.glob(pattern):
            shutil.copy(path, folder)
    return folder


def values(fund, names, **options):
    return [result.values for result in fund.run(names.split(), **options).values()]


def warned(fund, names, **options):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        fund.run(names, **options)
    return " ".join(str(each.message) for each in caught)


def at(year):
    return year - 2023


def test_the_model_is_within_its_tolerances_and_the_manual_says_how_close(reconciliations_of, table_row):
    entries = reconciliations_of("ni_fund")
    fitted = {"aligned_lines", "employment_allowance_2025", "employer_threshold_2025", "share_of_gdp"}
    assert {name for name, entry in entries.items() if entry["claim"] == "fitted"} == fitted
    for name, entry in entries.items():
        errors = [cell["difference"] / cell["published"] for cell in entry["cells"]]
        assert max(map(abs, errors)) <= MUST_SHOW.get(name, np.inf), name
        ends = (f"{error:+.1%}".replace("-", "\N{MINUS SIGN}") for error in (min(errors), max(errors)))
        written = " to ".join(dict.fromkeys(ends))
        written += "" if all(cell["within"] for cell in entry["cells"]) else ", **missed**"
        tolerance = entry["tolerance"].split()[1]
        assert name == "aligned_lines" or table_row("ni-fund.md", f"`{name}` |")[1:] == [tolerance, written]


def test_the_manual_says_how_close_it_comes_on_the_latest_forecast(fund, reconciliations_of, prose):
    def errors(name, ours):
        cells = reconciliations_of("ni_fund")[name]["cells"]
        return [ours[at(int(cell["at"]["year"][:4]))] / cell["published"] - 1 for cell in cells]

    before, rate, threshold, saving = values(
        fund, "yield_before_2025_act yield_with_2025_rate yield_with_2025_threshold pension_age_saving"
    )
    assert (
        f"rate is up to {max(errors('employer_rate_2025', rate - before)):.0%} high, "
        f"the threshold up to {-min(errors('employer_threshold_2025', threshold - rate)):.0%} low, "
        f"and the saving from pension age 67 is {errors('pension_age_67', saving)[0]:.0%} high"
    ) in prose("ni-fund.md")


@pytest.mark.filterwarnings("ignore::ruletrace.model.RuleWarning")
@pytest.mark.parametrize("edition", [2024, 2025, 2026, 2027])
def test_the_manual_says_what_each_edition_knew(fund, table_row, edition):
    day, accounts, payrolls, forecast = table_row("ni-fund.md", f"January {edition}")
    options = {"law_as_of": None if edition == 2027 else day}
    known, january, month, has_accounts = values(
        fund, "edition_day edition_january last_payroll_month has_accounts", **options
    )
    assert (str(known), january, f"{month.item():%B %Y}") == (day, edition, payrolls)
    latest = 2023 + np.flatnonzero(has_accounts)[-1:]
    assert accounts.startswith(f"{latest[0]}-" if len(latest) else "Only the balance")
    step = fund.explain("obr_forecast", {"year": "2026-27", "forecast_measure": "cpi_inflation_q3"}, depth=0, **options)
    assert step["source"].startswith(f"OBR, {' '.join(forecast.split()[:2])}")


def test_no_template_names_a_year_or_an_act(root):
    for path in (root / "rules/ni_fund/reports").iterdir():
        assert not re.findall(r"\b(?:19|20)\d\d\b|\bAct\b", path.read_text("utf-8")), path.name


def test_the_summaries_are_those_of_the_publishers_files(root, downloads):
    tool = runpy.run_path(str(root / "tools" / "fund_summaries.py"))
    for name, text in tool["summaries"](downloads).items():
        assert text == (tool["DATA"] / name).read_text("utf-8"), name


def test_the_publishers_files_give_what_the_summaries_do(fund, downloads, prose):
    assert "the two agree to 0.3%" in prose("ni-fund.md")
    names = "fund_contributions projected_benefits file_was_read"
    (*summaries, unread), (*files, read) = values(fund, names), values(fund, names, data=downloads)
    assert read.all() and not unread.any()
    for summary, file in zip(summaries, files, strict=True):
        assert summary[: at(2032)] == pytest.approx(file[: at(2032)], rel=0.003)
        assert summary == pytest.approx(file, rel=0.01)


def test_a_new_forecast_takes_one_entry(shared, write, root):
    guide = (root / "docs/guides/next-edition.md").read_text("utf-8")
    write({"my_fund/pack.yaml": re.search(r"# my_fund/pack.yaml\n(.*?)```", guide, re.DOTALL)[1], "downloads/a": ""})
    mine = ruletrace.load("my_fund")
    with pytest.raises(ruletrace.RuleError, match=r"obr_economy\.xlsx"):
        mine.run(["investment_return"])
    shutil.copy(shared / "fund_data/obr_economy_november2025.xlsx", "downloads/obr_economy.xlsx")
    rate, january = values(mine, "investment_return edition_january", data="downloads")
    assert (rate[at(2025)], january) == (pytest.approx(0.040509, abs=1e-6), 2028)


def test_a_threshold_that_a_bill_adds_is_followed(fund, write):
    """A point more on pay above £250,000 has a closed form, since pay there lies on one Pareto curve."""
    clause = '  employee_upper_nic: {from: 2026-04-06, formula: "baseline + 1% * band(earnings, £250000)"}'
    write({"b.yaml": f"changes:\n{clause}"})
    names = "class1_due top_pay_index relative_percentile mean_earnings uk_employees"
    due, index, percentiles, pay, employees = (
        each.values for each in fund.run(names.split(), bills=["b.yaml"], keep_going=True).values()
    )
    (before,) = values(fund, "class1_due")
    year, latest = at(2026), 2025 - 2022
    above = 0.01 * (percentiles[latest, -1] * pay[year] / 250_000) ** index[latest]
    expected = 0.01 * employees[year] * above * 250_000 / (index[latest] - 1)
    assert (due - before)[year, 0, 0] == pytest.approx(expected, rel=0.005)


def test_a_rate_held_for_part_of_a_year_counts_for_its_pay_days(fund, write):
    clause = "  class1_main_rate: {from: 2027-07-06, until: 2027-11-05, formula: baseline + 1%}"
    write({"b.yaml": f"changes:\n{clause}"})
    (with_it,) = values(fund, "uk_static_yield", bills=["b.yaml"])
    without, a_point = values(fund, "uk_static_yield main_point")
    assert (with_it - without)[at(2027)] == pytest.approx(a_point[at(2027)] * 4 / 12, rel=1e-6)


def test_the_clauses_add_up_and_the_losers_are_the_best_paid(fund):
    names = "clause_fund_effect bill_fund_effect losers_by_decile gainers_by_decile employee_gain_by_decile"
    clauses, whole, losers, gainers, gain = values(fund, names, bills=["bills/no_upper_earnings_limit"])
    assert clauses.sum(axis=1) == pytest.approx(whole)
    assert whole[at(2026)] == 0 < whole[at(2027)]
    assert not gainers.any() and not losers[:7].any() and losers[9] > 0.95
    assert gain[9] < gain[8] < 0


def test_contributions_above_pension_age_fall_on_the_old_alone(fund):
    losers, pensions = values(
        fund, "losers_by_age pension_gain_by_age", bills=["bills/contributions_above_pension_age"]
    )
    assert not losers[:-1].any() and losers[-1] > 0.3
    assert not pensions.any()


def test_pension_age_68_saves_until_the_law_catches_up(fund):
    (saving,) = values(fund, "bill_benefit_saving", bills=["bills/pension_age_68"])
    assert not saving[: at(2037)].any()
    assert (saving[at(2037) : at(2046)] > 1000).all()
    assert (np.abs(saving[at(2046) :]) < 200).all()


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"law_as_of": "2024-01-15"}, "not aligned"),
        ({"law_as_of": "2025-01-15"}, "was not yet law"),
        ({"law_as_of": "2024-03-10"}, "a cut of two points"),
        ({"law_as_of": "2028-01-15"}, "too old for this edition"),
        ({"set": {"class1_main_rate": "9%"}}, "changes a year that has accounts"),
        ({"set": {"employee_upper_nic": "if earnings > £90000 and year > 2026 then £9000 else baseline"}}, "jump"),
        ({"data": "."}, "holds none of the publishers' files"),
    ],
)
def test_a_run_says_what_limits_it(fund, write, options, words):
    assert words in warned(fund, ["fund_contributions"], **options)


def test_an_edition_before_the_first_forecast_is_refused(fund):
    with pytest.raises(ruletrace.RuleError, match="give a later --law-as-of"):
        fund.run(["pay_growth"], law_as_of="2023-06-01")


def test_the_report_of_a_bill_opens_with_its_scorecard(cli, tmp_path):
    options = ["--bill", "bills/no_upper_earnings_limit", "--law-as-of", "2026-01-15", "--format", "html"]
    assert cli("report", "ni_fund", *options, "--out", tmp_path).exit_code == 0
    html = (tmp_path / "report.html").read_text("utf-8")
    text = " ".join(re.sub(r"<[^>]+>", "", re.sub(r"(?s)<(script|style).*?</\1>", "", html)).split())
    assert text.index("Scorecard") < text.index("Executive summary")
    for words in (
        "edition of January 2026",
        "for 2025-26 to 2030-31",
        "These figures are static",
        "No upper profits limit",
        "Secondary Class 1 Contributions) Act 2025",
        "published after this edition",
        "OBR, November 2025",
    ):
        assert words in text
    assert "An adjusted lock has been announced" not in text
