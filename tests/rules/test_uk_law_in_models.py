"""uk_law as the models that use it see it: one copy of Class 1, and projections that start in any year."""

import json

import pytest


def values(cli, *arguments, show):
    result = cli("run", *arguments, "--show", show, "--format", "json")
    assert result.exit_code == 0, result.stderr
    return [cell["value"] for cell in json.loads(result.stdout)["results"][show]["cells"]]


def test_amendments_to_the_payslip_move_the_fund_as_those_to_its_figures_do(cli):
    def receipts(*changes):
        return values(cli, "nif", *(word for change in changes for word in ("--set", change)), show="total_receipts")

    amended = receipts(
        "employer_rate=baseline + 1.2%",
        "secondary_threshold=5000",
        "employee_nic=baseline + 1% * main_band_earnings",
    )
    assert amended == pytest.approx(
        receipts(
            "class1_secondary_rate=baseline + 1.2%", "secondary_threshold_annual=5000", "class1_main_rate=baseline + 1%"
        )
    )


def test_an_amendment_to_the_payslip_moves_the_tax_study(cli):
    change = ("--set", "employer_nic=baseline + 1% * earnings")
    assert values(cli, "tax_effects", *change, show="sponsor_upper_rate") == pytest.approx([0.138])


def test_a_projection_is_the_same_whichever_year_comes_first(cli, pack):
    def projection(start):
        folder = pack(f"""
            uses: [uk_law]
            dimensions:
              year: {{kind: tax_year, from: {start}, to: 2085-86}}
            rules:
              together:
                formula: >-
                  (new_state_pension_rate + class3_weekly_rate + jsa_rate) * weeks_in_year
                  + annual_employee_nic(earnings = 90000) + income_tax(income = 90000, tax_region = "scotland")
            """)
        return values(cli, folder, show="together")

    early = projection("2026-27")
    assert projection("2027-28") == early[1:]
    assert projection("2033-34") == early[7:]


def test_the_adjusted_lock_keeps_the_pension_level_with_earnings_on_every_path(cli, pack):
    folder = pack("""
        uses: [uk_law]
        dimensions:
          year: {kind: tax_year, from: 2029-30, to: 2049-50}
          path: {kind: paths, count: 4, seed: 1}
        rules:
          pay_shock: {random: normal, by: [year, path]}
          price_shock: {random: normal, by: [year, path]}
          pay_rise: {formula: 3.5% + 3% * pay_shock}
          price_rise: {formula: 2% + 2% * price_shock}
          rise: {formula: 'if year = "2029-30" then 0 else state_pension_uprating'}
        changes:
          projected_uprating_earnings: {from: 2030-04-06, formula: pay_rise}
          projected_uprating_cpi: {from: 2030-04-06, formula: price_rise}
        """)
    result = cli("run", folder, "--show", "rise", "--show", "pay_rise", "--show", "price_rise", "--format", "json")
    assert result.exit_code == 0, result.stderr
    results = json.loads(result.stdout)["results"]
    for path in range(1, 5):
        rises, pay, prices = (
            [cell["value"] for cell in results[name]["cells"] if int(cell["at"]["path"]) == path][1:]
            for name in ("rise", "pay_rise", "price_rise")
        )
        pension = earnings = 1
        for rise, pay_rise, price_rise in zip(rises, pay, prices, strict=True):
            earnings *= 1 + pay_rise
            expected = max(pension * (1 + max(price_rise, 0.025)), earnings)
            pension *= 1 + rise
            assert pension == pytest.approx(expected)
        assert len(rises) == 20


@pytest.mark.parametrize(
    ("as_of", "projected"), [("2026-01-15", True), ("2026-12-01", False)], ids=["before the Act", "after it"]
)
def test_the_finance_act_2026_froze_the_allowance(cli, as_of, projected):
    options = ("--set", "law_date=2030-10-01", "--law-as-of", as_of, "--depth", 0)
    trail = cli("explain", "uk_law", "standard_personal_allowance", *options).stdout
    assert "12570" in trail.replace(",", "")
    assert ("projected" in trail.lower()) == projected


def test_a_year_is_averaged_day_by_day_only_if_a_date_of_birth_is_given(cli, pack):
    folder = pack("""
        uses: [uk_law]
        dimensions:
          year: {kind: tax_year, from: 2026-27, to: 2026-27}
        rules:
          paid: {formula: 'average_over_days(employee_nic(earnings = 49070, earnings_period = "year"))'}
          retiring: {formula: 'paid(date_of_birth = "1960-04-06")'}
        """)
    # 8% of £36,500, and then for the 30 days before 6 May.
    assert values(cli, folder, show="paid") == [2920]
    assert values(cli, folder, show="retiring") == pytest.approx([240])
    assert values(cli, folder, "--set", "date_of_birth=1960-04-06", show="paid") == pytest.approx([240])
    trail = cli("explain", folder, "paid", "--depth", 1, "--all-terms").stdout
    assert trail.count("─ employee_nic") == 1
