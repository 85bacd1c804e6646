"""Every dated figure in uk_law against the reference tables, on its first day and the day before."""

import csv
import json
from collections import defaultdict
from datetime import date, timedelta

import pytest

PERIODS = ("weekly", "monthly", "annual")
LIMITS = {
    "lel": "lower_earnings_limit",
    "pt": "primary_threshold",
    "st": "secondary_threshold",
    "uel": "upper_earnings_limit",
    "uap": "upper_accrual_point",
    "ust": "upper_secondary_threshold",
    "aust": "apprentice_threshold",
    "vust": "veteran_threshold",
    "fust": "freeport_threshold",
    "izust": "investment_zone_threshold",
    **{f"secondary.bracket{n}.from": f"bracket{n}_start" for n in (2, 3, 4)},
}
RULES = {
    **{f"class1.{key}.{period}": f"{name}_{period}" for key, name in LIMITS.items() for period in PERIODS},
    **{f"class1.secondary.bracket{n}.rate": f"bracket{n}_rate" for n in (1, 2, 3, 4)},
    **{f"class1.primary.{kind}_rate": f"class1_{kind}_rate" for kind in ("initial", "main", "additional", "reduced")},
    "class1.secondary.rate": "class1_secondary_rate",
    "class1.rebate.primary": "employee_rebate_rate",
    "class1.rebate.secondary_cosr": "salary_related_rebate_rate",
    "class1.rebate.secondary_comp": "money_purchase_rebate_rate",
    "class1a.rate": "class1a_rate",
    "class1b.rate": "class1b_rate",
    "class2.weekly_rate": "class2_weekly_rate",
    "class2.share_fisherman_weekly_rate": "share_fisherman_weekly_rate",
    "class2.volunteer_development_worker_weekly_rate": "development_worker_weekly_rate",
    "class2.small_profits_threshold": "small_profits_threshold",
    "class2.lower_profits_threshold": "lower_profits_threshold",
    "class3.weekly_rate": "class3_weekly_rate",
    "class4.lower_profits_limit": "lower_profits_limit",
    "class4.upper_profits_limit": "upper_profits_limit",
    "class4.main_rate": "class4_main_rate",
    "class4.additional_rate": "class4_additional_rate",
    "nhs_allocation.class1_primary": "class1_main_nhs_rate",
    "nhs_allocation.class1_secondary": "class1_secondary_nhs_rate",
    "nhs_allocation.class1a": "class1a_nhs_rate",
    "nhs_allocation.class1b": "class1b_nhs_rate",
    "nhs_allocation.class2": "class2_nhs_share",
    "nhs_allocation.class3": "class3_nhs_share",
    "nhs_allocation.class4": "class4_main_nhs_rate",
    "nhs_allocation.additional_rate_share": "additional_rate_nhs_share",
    "employment_allowance": "employment_allowance",
    "income_tax.personal_allowance": "standard_personal_allowance",
    "income_tax.personal_allowance.taper_threshold": "allowance_taper_threshold",
    "income_tax.personal_allowance.taper_rate": "allowance_taper_rate",
    **{
        f"income_tax.{name}": name
        for name in (
            "starting_rate",
            "starting_rate_limit",
            "basic_rate",
            "basic_rate_limit",
            "higher_rate",
            "higher_rate_limit",
            "additional_rate",
        )
    },
    "pensions_tax.annual_allowance": "standard_annual_allowance",
    "pensions_tax.annual_allowance.taper_threshold_income": "threshold_income_limit",
    "pensions_tax.annual_allowance.taper_adjusted_income": "adjusted_income_limit",
    "pensions_tax.annual_allowance.taper_rate": "annual_allowance_taper_rate",
    "pensions_tax.annual_allowance.taper_minimum": "minimum_annual_allowance",
    **{
        f"pensions_tax.{name}_allowance": f"{name}_allowance"
        for name in ("money_purchase_annual", "lifetime", "lump_sum", "lump_sum_and_death_benefit")
    },
    "corporation_tax.main_rate": "corporation_tax_rate",
    "state_pension.basic.full_rate": "basic_state_pension_rate",
    "state_pension.new.full_rate": "new_state_pension_rate",
    "state_pension.category_bl.full_rate": "category_bl_pension_rate",
    "esa.contributory.under_25": "esa_personal_allowance_under_25",
    "esa.contributory.25_or_over": "esa_personal_allowance",
    "esa.work_related_activity_component": "esa_work_related_component",
    "esa.support_component": "esa_support_component",
    "jsa.contributory.under_25": "jsa_rate_under_25",
    "jsa.contributory.25_or_over": "jsa_rate",
    "smp.standard_rate": "statutory_maternity_pay_rate",
    "guardians_allowance": "guardians_allowance_rate",
    "auto_enrolment.minimum_employer": "auto_enrolment_employer_rate",
    "auto_enrolment.minimum_total": "auto_enrolment_total_rate",
    "auto_enrolment.earnings_trigger": "auto_enrolment_trigger",
    "auto_enrolment.qualifying_earnings_lower": "qualifying_earnings_lower_limit",
    "auto_enrolment.qualifying_earnings_upper": "qualifying_earnings_upper_limit",
}
UPRATINGS = {
    "uprating.september_cpi": "uprating_cpi",
    "uprating.may_july_awe": "uprating_earnings",
    "uprating.state_pension_applied": "triple_lock",
}


@pytest.fixture(scope="module")
def facts(shared):
    tables = defaultdict(list)
    for name in ("nic", "income_tax", "benefits"):
        with (shared / f"law/{name}.csv").open(newline="", encoding="utf-8") as file:
            for row in csv.DictReader(file):
                tables[row["parameter"]].append(row)
    return {
        name: sorted(rows, key=lambda row: (row["effective_from"], row["enacted"])) for name, rows in tables.items()
    }


def row_on(rows, day):
    return [row for row in rows if row["effective_from"] <= day][-1]


def figure(row):
    if row["value"] == "ceased":
        return None
    return pytest.approx(float(row["value"]) / (100 if row["unit"].startswith("percent") else 1), abs=1e-9)


def edges(tables):
    starts = {date.fromisoformat(row["effective_from"]) for rows in tables for row in rows} | {date(2027, 4, 6)}
    days = {day.isoformat() for start in starts for day in (start, start - timedelta(days=1))}
    return sorted(day for day in days if "1995-04-06" <= day <= "2027-04-05")


@pytest.fixture
def read(cli, pack):
    """Evaluates formulas over uk_law on records, given as a heading and its rows."""

    def read_formulas(formulas, heading, rows):
        rules = "".join(f"  read_{n}: {{formula: '{formula}'}}\n" for n, formula in enumerate(formulas))
        folder = pack(f"uses: [uk_law]\nrules:\n{rules}", **{"days.csv": "\n".join([heading, *rows]) + "\n"})
        shows = [word for n in range(len(formulas)) for word in ("--show", f"read_{n}")]
        result = cli("run", folder, "--records", "days.csv", "--format", "json", *shows)
        assert result.exit_code == 0, result.stderr
        results = json.loads(result.stdout)["results"]
        return [[cell["value"] for cell in results[f"read_{n}"]["cells"]] for n in range(len(formulas))]

    return read_formulas


def test_every_figure_on_each_side_of_every_change(read, facts):
    days = edges(facts[key] for key in RULES)
    columns = read([f"if exists({name}) then {name} else none" for name in RULES.values()], "law_date", days)
    for key, column in zip(RULES, columns, strict=True):
        for day, value in zip(days, column, strict=True):
            if day >= facts[key][0]["effective_from"]:
                assert value == figure(row_on(facts[key], day)), (key, day)


def test_the_triple_lock_gives_every_rise_applied(read, facts):
    days = [row["effective_from"] for row in facts["uprating.state_pension_applied"]]
    for key, column in zip(UPRATINGS, read(list(UPRATINGS.values()), "law_date", days), strict=True):
        assert column == [figure(row) for row in facts[key]], key


def test_every_letter_means_what_it_meant_on_the_day(read, facts):
    letters = {key[-1]: rows for key, rows in facts.items() if key.startswith("class1.category.")}
    pairs = [(day, letter) for day in edges(letters.values()) for letter in letters]
    flags = {
        "reduced": "pays_reduced_rate",
        "deferred": "pays_deferred_rate",
        "nil": "pays_no_primary",
        "cosr": "contracted_out_salary_related",
        "comp": "contracted_out_money_purchase",
        "ust": "under_21_relief",
        "fust": "freeport_relief",
        "izust": "investment_zone_relief",
    }
    formulas = ["category_in_use", *(f"category_in_use and {rule}" for rule in flags.values())]
    columns = read(formulas, "law_date,category", [",".join(pair) for pair in pairs])
    for (day, letter), (in_use, *set_flags) in zip(pairs, zip(*columns, strict=True), strict=True):
        rows = letters[letter]
        meaning = row_on(rows, day)["value"] if day >= rows[0]["effective_from"] else "ceased"
        assert in_use == (meaning != "ceased"), (day, letter)
        assert set_flags == [flag in meaning.split("/") for flag in flags], (day, letter)
