"""uk_law against cases from outside the project, and the figures that its users would try first."""

import csv
import json
from datetime import date, timedelta
from decimal import Decimal

import pytest


@pytest.fixture
def run(attempt):
    """Runs uk_law on records given as dicts, and gives each shown rule's values."""

    def run_records(records, *shown, options=()):
        result = attempt(records, *shown, options=options)
        assert result.exit_code == 0, result.stderr
        results = json.loads(result.stdout, parse_float=Decimal)["results"]
        return [[cell["value"] for cell in results[name]["cells"]] for name in shown]

    return run_records


def settings(**values):
    return [word for name, value in values.items() for word in ("--set", f"{name}={value}")]


def read_cases(path):
    with path.open(newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


def pence(amount):
    return round(Decimal(amount) * 100, 6)


def class1_misses(run, cases, *options):
    """The larger of each case's two differences from HMRC, in pence."""
    records = [
        {
            "law_date": c["pay_date"],
            "earnings": c["gross_pay"],
            "earnings_period": c["period"],
            "category": c["category"],
        }
        for c in cases
    ]
    employee, employer = run(records, "employee_nic", "employer_nic", options=options)
    return [
        max(abs(pence(ours) - pence(case["employee_nic"])), abs(pence(theirs) - pence(case["employer_nic"])))
        for case, ours, theirs in zip(cases, employee, employer, strict=True)
    ]


def test_hmrc_payroll_cases_are_exact_and_the_rest_within_a_penny(run, shared, table_row):
    cases = read_cases(shared / "cases/hmrc_class1.csv")
    misses = class1_misses(run, cases)
    assert [miss for miss, case in zip(misses, cases, strict=True) if "payroll" in case["source"]] == [0] * 694
    assert max(misses) <= 1
    assert misses.count(0) == 1528
    for row, is_payroll in [("Payroll test data", True), ("Calculator tests", False)]:
        own = [miss for miss, case in zip(misses, cases, strict=True) if ("payroll" in case["source"]) == is_payroll]
        assert table_row("uk-law.md", row) == [str(count) for count in (len(own), own.count(0), own.count(1))]


def test_the_regulations_words_miss_hmrcs_practice_by_a_penny(run, shared):
    cases = [case for case in read_cases(shared / "cases/hmrc_class1.csv") if "payroll" in case["source"]]
    assert set(class1_misses(run, cases, "--scenario", "literal_rounding")) == {0, 1}


def other_cases(shared, kind):
    cases = [case for case in read_cases(shared / "cases/hmrc_other.csv") if case["kind"] == kind]
    assert cases
    for case in cases:
        case |= dict(pair.split("=") for pair in case["inputs"].split(";"))
        case["law_date"] = case["tax_year"][:4] + "-10-01"
    return cases


@pytest.mark.parametrize(
    ("kind", "rule", "columns"),
    [
        ("class2", "class2_nic", {"contribution_weeks": "weeks"}),
        ("class3", "class3_nic", {"contribution_weeks": "weeks"}),
        ("class4", "class4_nic", {"profits": "profits"}),
        ("class4_annual_maximum", "class4_nic", {"profits": "profits", "class1_main_paid": "class1_and_class2_paid"}),
    ],
)
def test_hmrc_cases_for_the_other_classes(run, shared, kind, rule, columns):
    cases = other_cases(shared, kind)
    records = [{"law_date": case["law_date"]} | {name: case[c] for name, c in columns.items()} for case in cases]
    (amounts,) = run(records, rule, options=settings(pays_class2_voluntarily="true", class2_paid=0))
    assert [pence(amount) for amount in amounts] == [pence(case["expected"]) for case in cases]


def test_published_income_tax_cases(run, shared):
    cases = other_cases(shared, "income_tax_annual")
    coded = [case for case in cases if "tax_code" in case]
    records = [{"law_date": c["law_date"], "income": max(int(float(c["pay"])) - int(c["allowance"]), 0)} for c in coded]
    (taxes,) = run(records, "income_tax", options=settings(personal_allowance=0))
    assert [pence(tax) for tax in taxes] == [pence(case["expected"]) for case in coded]

    married = [case for case in cases if "tax_code" not in case]
    (taxes,) = run([{"law_date": case["law_date"], "income": case["income"]} for case in married], "income_tax")
    for case, tax in zip(married, taxes, strict=True):
        after_relief = max(tax - int(case["married_couples_tax_reduction"]), 0)
        assert abs(after_relief - Decimal(case["expected"])) <= Decimal(case["tolerance"])


@pytest.mark.parametrize(("options", "expected"), [((), "156.16"), (("--law-as-of", "2024-01-15"), "195.20")])
def test_may_2024_under_the_law_now_and_as_it_stood_in_january(run, options, expected):
    payslip = {"law_date": "2024-05-31", "earnings": 3000, "earnings_period": "month", "category": "A"}
    ((amount,),) = run([payslip], "employee_nic", options=options)
    assert pence(amount) == pence(expected)


@pytest.mark.parametrize(("options", "projected"), [((), False), (("--law-as-of", "2024-01-15"), True)])
def test_the_trail_says_whether_a_rate_is_enacted_or_projected(cli, options, projected):
    result = cli(
        "explain", "uk_law", "new_state_pension_rate", "--depth", 0, *settings(law_date="2025-10-01"), *options
    )
    assert ("projected" in result.stdout.lower()) == projected
    assert ("230.25" in result.stdout) != projected


def test_the_trail_marks_an_unverified_entry(cli):
    def trail(day):
        return cli("explain", "uk_law", "standard_personal_allowance", *settings(law_date=day)).stdout

    assert "not checked" in trail("1996-10-01")
    assert "not checked" not in trail("1998-10-01")


def test_an_unknown_enactment_date_is_flagged_only_when_it_could_matter(cli):
    def warnings(as_of):
        options = ("--show", "share_fisherman_weekly_rate", "--law-as-of", as_of, *settings(law_date="2026-10-01"))
        return cli("run", "uk_law", *options).stderr

    assert "enact" in warnings("2026-03-20")
    assert warnings("2026-12-01") == ""


def test_state_pension_date_steps_through_every_row_of_the_timetables(run):
    rows = [
        ((1950, 4), (2010, 5), 2, 36),
        ((1953, 4), (2016, 7), 4, 8),
        ((1953, 12), (2019, 3), 2, 10),
        ((1977, 4), (2044, 5), 2, 12),
    ]

    def sixth(start, months):
        years, month = divmod(start[1] - 1 + months, 12)
        return date(start[0] + years, month + 1, 6)

    expected = {
        birth: sixth(first_date, step * row).isoformat()
        for first_birth, first_date, step, count in rows
        for row in range(count)
        for birth in (sixth(first_birth, row), sixth(first_birth, row + 1) - timedelta(days=1))
    }
    expected |= {sixth((1960, 4), row): sixth((2026, 5), 2 * row).isoformat() for row in range(12)}
    expected |= {date(1960, 7, 31): "2026-11-30", date(1960, 12, 31): "2027-09-30", date(1961, 1, 31): "2027-11-30"}
    (dates,) = run([{"date_of_birth": birth, "legal_sex": "female"} for birth in expected], "state_pension_date")
    assert dates == list(expected.values())


PAYSLIP = {"earnings": 3000, "earnings_period": "month"}


@pytest.mark.parametrize(
    ("rule", "given", "words"),
    [
        ("employee_nic", PAYSLIP | {"law_date": "2020-10-01", "category": "D"}, "letter D does not exist"),
        ("employer_nic", PAYSLIP | {"law_date": "1996-10-01", "category": "F"}, "letter F does not exist"),
        (
            "employer_nic",
            PAYSLIP | {"law_date": "2020-10-01", "category": "V", "earnings": 0},
            "letter V does not exist",
        ),
        ("employee_nic", PAYSLIP | {"law_date": "2024-10-01", "is_director": "true"}, "whole year"),
        ("employee_nic", PAYSLIP | {"law_date": "1995-04-05"}, "1995"),
        ("state_pension_date", {"date_of_birth": "1952-01-01"}, "legal_sex"),
        ("state_pension_date", {"date_of_birth": "1900-01-01", "legal_sex": "male"}, "1930"),
    ],
)
def test_what_the_law_does_not_cover_is_refused(cli, rule, given, words):
    result = cli("run", "uk_law", "--show", rule, *settings(**given))
    assert result.exit_code == 1
    assert words in result.stderr


def test_a_payslip_is_never_worked_out_at_a_years_average_rate(cli, pack):
    folder = pack("""
        uses: [uk_law]
        dimensions:
          year: {kind: tax_year, from: 2023-24, to: 2023-24}
        """)
    result = cli("run", folder, "--show", "employee_nic", *settings(**PAYSLIP))
    assert result.exit_code == 1
    assert "set law_date" in result.stderr
