"""uk_law's answers for one person, against cases from outside the project."""

import csv
import json
from datetime import date, timedelta
from decimal import Decimal

import pytest


@pytest.fixture
def run(attempt):
    """Runs uk_law on records given as dicts, and gives each shown rule's values."""

    def values(records, *shown, options=()):
        return columns(attempt(records, *shown, options=options), *shown)

    return values


def columns(result, *names):
    assert result.exit_code == 0, result.stderr
    results = json.loads(result.stdout, parse_float=Decimal)["results"]
    return [[cell["value"] for cell in results[name]["cells"]] for name in names]


def read(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def amounts(text):
    return [Decimal(word) for word in text.split()]


def october(tax_year):
    return f"{tax_year[:4]}-10-01"


def week(year, number):
    return date(year, 4, 6) + timedelta(weeks=number - 1)


def test_every_directors_payslip_is_hmrcs_to_the_penny(run, shared, table_row):
    # The rows of 2023-24 were issued before the cut of January 2024. Sorting by period mixes the people's rows.
    cases = sorted(read(shared / "cases/directors_nic.csv"), key=lambda case: int(case["period"]))
    records = [
        {
            "payroll_id": case["series"],
            "law_date": week(int(case["tax_year"][:4]), int(case["period"])),
            "earnings": case["pay"],
            "earnings_period": {"Weekly": "week", "Annually": "year"}[case["frequency"]],
            "category": case["category"],
            "is_director": case["method"] != "employee",
            "director_method": "" if case["method"] == "employee" else case["method"],
            "director_weeks": round(52 * float(case["pro_rata"] or 1)),
            "is_last_payment": case["period"] == "52",
        }
        for case in cases
    ]
    ours = run(records, "payslip_employee_nic", "payslip_employer_nic", options=("--law-as-of", "2023-04-25"))
    assert ours == [[Decimal(case[f"expected_{side}"]) for case in cases] for side in ("employee", "employer")]
    assert table_row("uk-law.md", "HMRC's payroll test data for directors") == [str(len(cases)), "All, to the penny"]


def payments(person, days, pay, period="month", **facts):
    return [{"payroll_id": person, "law_date": day, "earnings": pay, "earnings_period": period} | facts for day in days]


MONTHS = [date(2026 + (month > 12), (month - 1) % 12 + 1, 25) for month in range(4, 16)]


def test_a_payroll_of_every_kind_of_earner(run):
    people = {
        "annual": payments("a", MONTHS, 5000, director_method="annual"),
        "alternative": payments("b", MONTHS, 5000, director_method="alternative"),
        "week 53": payments("c", [week(2026, n) for n in range(1, 54)], 1000, "week", director_method="alternative"),
        "employee": payments("d", [week(2026, n) for n in (52, 53)], 1000, "week"),
        "bonus": payments("e", ["2026-04-25", "2026-04-30", "2026-05-25"], 3000),
        "retires": payments("f", MONTHS[:3], 20000, director_method="annual", date_of_birth="1960-04-06"),
        "resigns": payments("g", MONTHS[:1], 10000, is_director="true") + payments("g", MONTHS[1:2], 10000),
        "leaves": payments("h", MONTHS[:1], 5000, director_method="alternative")
        + payments("h", MONTHS[1:2], 5000, is_last_payment="true"),
    }
    ours = run([row for rows in people.values() for row in rows], "payslip_employee_nic", "payslip_employer_nic")
    cells = [iter(column) for column in ours]
    found = {name: [[next(column) for _ in rows] for column in cells] for name, rows in people.items()}

    # 8% of £37,700 and 2% of £9,730; 15% of £55,000.
    for method in ("annual", "alternative"):
        assert [sum(side) for side in found[method]] == amounts("3210.60 8250")
    assert found["annual"][0][:4] == amounts("0 0 194.40 400")
    assert found["alternative"][0][:11] == amounts("267.50") * 11
    # A 53rd week adds to the year's pay, and not to its limits.
    assert found["week 53"][0][:52] == amounts("58.66") * 52
    assert [sum(side) for side in found["week 53"]] == amounts("3070.60 7200")
    assert found["employee"][0] == amounts("58.66 58.66")
    assert found["bonus"] == [amounts("156.16 131.34 156.16"), amounts("387.45 450 387.45")]
    assert found["retires"] == [amounts("594.40 0 0"), amounts("2250 3000 3000")]
    assert found["resigns"][0] == amounts("0 594.40")
    assert found["leaves"][0] == amounts("267.50 -267.50")


def test_a_directors_year_is_settled_by_the_last_row_in_it(run):
    # The next regular pay day would be 5 April, but there is none until the new year. 8% of £17,530, less £767.50.
    rows = payments("a", ["2026-02-05"], 30000, director_method="alternative")
    rows += payments("a", ["2026-03-05", "2026-04-30"], 100, director_method="alternative")
    assert run(rows, "payslip_employee_nic") == [amounts("767.50 634.90 0")]


def test_payments_in_one_earnings_period_share_one_salary_sacrifice_limit(run):
    rows = payments("a", ["2029-04-25", "2029-04-30"], 2000, sacrificed_pay=150)
    rows += payments("b", ["2029-04-25", "2029-05-25"], 10000, sacrificed_pay=1500, director_method="annual")
    # 15% of £2,000 over £417; of £2,000 and the £300 over £166.67; of £10,000 over £5,000; of £10,000 and £1,000.
    assert run(rows, "payslip_employer_nic") == [amounts("237.45 320 750 1650")]


@pytest.mark.parametrize(
    ("change", "due"),
    [("class1_earnings: {formula: baseline * 110%}", "1634.40"), ("employee_nic: {formula: baseline + £1}", "1395.40")],
)
def test_an_amendment_reaches_the_payslips_once(run, write, change, due):
    write({"bill.yaml": f"changes: {{{change}}}"})
    rows = payments("a", MONTHS[:2], 15000, "year") + payments("b", MONTHS[:2], 15000, director_method="annual")
    (paid,) = run(rows, "payslip_employee_nic", options=("--bill", "bill.yaml"))
    assert [sum(paid[:2]), sum(paid[2:])] == amounts(due) * 2


def test_a_pack_may_use_the_law_by_financial_year(cli, pack):
    years = "{kind: fiscal_year, starts: 1 April, from: 2022-23, to: 2023-24}"
    folder = pack(f"uses: [uk_law]\ndimensions:\n  year: {years}\n")
    result = cli("run", folder, "--show", "corporation_tax_rate", "--format", "json")
    assert columns(result, "corporation_tax_rate") == [amounts("0.19 0.25")]


@pytest.mark.parametrize(("staff", "allowance"), [([], 0), (payments("b", MONTHS, 500), Decimal("8399.40"))])
def test_the_employment_allowance_needs_more_than_a_director(run, staff, allowance):
    rows = payments("a", MONTHS, 5000, director_method="annual") + staff
    assert run(rows, "payroll_employment_allowance") == [[allowance]]


@pytest.mark.parametrize(
    ("rule", "rows", "words"),
    [
        ("payslip_employee_nic", payments("a", MONTHS[1::-1], 5000, is_director="true"), "sort the rows"),
        ("payslip_employee_nic", payments("", MONTHS[:2], 5000, is_director="true"), "give payroll_id"),
        ("payroll_employment_allowance", payments("a", ["2025-05-25", "2026-05-25"], 5000), "one tax year"),
        (
            "allowance_brought_forward",
            payments("a", ["2020-05-25", "2022-05-25"], 0, pension_input_amount=0),
            "one row for each",
        ),
    ],
    ids=["out of order", "nobody", "two years", "a missing year"],
)
def test_a_file_that_cannot_be_followed_is_refused(attempt, rule, rows, words):
    result = attempt(rows, rule)
    assert result.exit_code == 1
    assert words in result.stderr


def test_hmrcs_state_pension_cases_are_within_a_penny(run, shared, table_row):
    cases = []
    for case in read(shared / "cases/state_pension_record.csv"):
        future = int(case["final_relevant_year_start"]) - 2015
        record = {
            "law_date": "2016-10-01",
            "years_before_2016": int(case["years_before_2016"]) + int(case["gaps_filled_before_2016"]),
            "years_from_2016": int(case["years_after_2016"]) + int(case["gaps_filled_after_2016"]) + future,
            "additional_pension_2016": case["additional_pension"],
            "rebate_derived_amount": case["contracted_out_deduction"],
        }
        cases.append((record, case["expected_weekly_at_2016_rates"]))
    parts = read(shared / "cases/state_pension_amounts.csv")
    (full_rates,) = run([{"law_date": october(case["tax_year"])} for case in parts], "new_state_pension_rate")
    for case, full_rate in zip(parts, full_rates, strict=True):
        record = {"law_date": october(case["tax_year"]), "years_before_2016": 0, "years_from_2016": case["years"] or 0}
        if case["weekly_amount_in"]:
            # A record that gives the case's starting amount: half the basic pension, and the rest additional.
            start = Decimal(case["weekly_amount_in"])
            if case["calculation"] == "add_years_to_current_amount":
                start = round(start * Decimal("155.65") / full_rate, 2)
            extra = start - Decimal("119.30") / 2
            record |= {"years_before_2016": 15, "additional_pension_2016": extra, "rebate_derived_amount": 100}
        cases.append((record, case["expected_weekly"]))
    (pensions,) = run([record for record, _ in cases], "new_state_pension")
    misses = [abs(pension - Decimal(expected)) for pension, (_, expected) in zip(pensions, cases, strict=True)]
    assert len(misses) == 102
    assert sorted(misses)[-2:] == [0, Decimal("0.01")]
    assert table_row("uk-law.md", "The tests of HMRC's State") == ["102", "101 to the penny, and one a penny out"]


def test_scottish_tax_is_a_peers(run, shared, table_row):
    cases = read(shared / "cases/scottish_income_tax.csv")
    records = [{"law_date": october(c["tax_year"]), "income": c["earnings"], "tax_region": "scotland"} for c in cases]
    assert run(records, "income_tax") == [[Decimal(case["expected"]) for case in cases]]
    assert table_row("uk-law.md", "Scottish income tax") == [str(len(cases)), "All, to the penny"]


def test_carry_forward_is_a_providers(run, shared, table_row):
    cases = read(shared / "cases/annual_allowance_carry_forward.csv")
    records = [
        {"payroll_id": c["case"], "law_date": october(c["tax_year"]), "pension_input_amount": c["pension_input"] or 0}
        for c in cases
    ]
    (brought,) = run(records, "allowance_brought_forward")
    for case, own, following in zip(cases, brought, [*brought[1:], None], strict=True):
        if case["pension_input"]:
            assert following == int(case["expected_carried_to_next_year"])
        else:
            assert own + int(case["allowance"]) == int(case["expected_most_without_charge"])
    assert table_row("uk-law.md", "Carry-forward") == [str(len(cases)), "All"]


def test_the_oldest_allowance_is_used_first_and_lapses_after_three_years(cli, pack):
    folder = pack("""
        uses: [uk_law]
        dimensions:
          year: {kind: tax_year, from: 2016-17, to: 2022-23}
        changes:
          pension_input_amount:
            by: [year]
            table: {2017-18: 10000, 2018-19: 35000, 2019-20: 50000, 2020-21: 40000, 2021-22: 90000, 2022-23: 0}
        """)
    result = cli("run", folder, "--show", "allowance_brought_forward_by_year", "--format", "json")
    assert columns(result, "allowance_brought_forward_by_year") == [[0, 0, 30000, 35000, 25000, 5000, 0]]


def test_revaluation_is_the_orders_with_nothing_looked_up(run, shared, table_row):
    cases = read(shared / "cases/revaluation.csv")
    records = [
        {"service_date": c["service_date"], "revaluation_years": c["years"], "law_date": "2026-06-01"} for c in cases
    ]
    assert run(records, "revaluation_percentage") == [[Decimal(case["expected_pct"]) / 100 for case in cases]]
    assert table_row("uk-law.md", "Percentages in the Revaluation Order") == [str(len(cases)), "All"]


def test_gmp_increases_need_no_index(run, shared):
    cases = read(shared / "cases/gmp_increase.csv")
    records = [{"law_date": case["law_date"], "service_date": case["service_date"]} for case in cases]
    assert run(records, "gmp_increase") == [[Decimal(case["expected_increase"][:-1]) / 100 for case in cases]]


RECORD_OF_1954 = {"law_date": "2026-10-01", "date_of_birth": "1954-10-06", "years_before_2016": 20}
LEFT_IN_2000 = {"leaving_date": "2000-02-28", "normal_pension_date": "2025-02-27", "pension_at_leaving": 1000}


@pytest.mark.parametrize(
    ("rule", "facts", "is_doubted"),
    [
        # Pension age is reached in October 2020, so 2016-17 to 2019-20 are the only years from 2016.
        ("new_state_pension", {**RECORD_OF_1954, "years_from_2016": 4}, False),
        ("new_state_pension", {**RECORD_OF_1954, "years_from_2016": 5}, True),
        ("new_state_pension", {**RECORD_OF_1954, "years_from_2016": 4, "date_of_birth": "1995-01-01"}, True),
        ("revalued_pension", {**LEFT_IN_2000, "service_date": "2000-02-28"}, False),
        ("revalued_pension", {**LEFT_IN_2000, "service_date": "2020-01-01"}, True),
        (
            "payslip_employee_nic",
            payments("a", MONTHS[6:7], 900, director_weeks=27, director_method="annual")[0],
            False,
        ),
        ("payslip_employee_nic", payments("a", MONTHS[6:7], 900, director_weeks=27)[0], True),
    ],
)
def test_facts_that_cannot_all_be_true_get_a_warning(attempt, rule, facts, is_doubted):
    done = attempt([facts], rule)
    assert done.exit_code == 0 and ("W020" in done.stderr) == is_doubted
