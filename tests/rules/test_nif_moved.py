"""A pack that moves nif to later years is told everything that it must supply."""

import re

LATER = "uses: [nif]\ndimensions:\n  year: {kind: tax_year, from: 2026-27, to: 2031-32}\n"
OPENING = """
    fund_balance mean_earnings mean_profits class1_owed late_contributions additional_pension incapacity_benefit
    administration_costs other_payments
"""
TABLES = """
    earnings_growth employees bank_rate pensioners_at_start old_system_pensioners_by_sex pension_arrears
    contribution_alignment pension_alignment
"""


def test_one_run_lists_every_opening_value_and_every_table(pack, cli):
    pack(LATER)
    done = cli("run", "p", "--show", "fund_balance")
    assert done.exit_code == 1
    misdated = re.findall(
        r"E046\]: `opening_(\w+)` is the position at the start of 2023-24, but .* 2026-27", done.stderr
    )
    assert sorted(misdated) == sorted(OPENING.split())
    assert sorted(re.findall(r"the table `(\w+)` has a gap at year 2029-30 to 2031-32", done.stderr)) == sorted(
        TABLES.split()
    )
    assert "reads `uprating_year` at 2029 to 2031" in done.stderr
