# Steps of the method that can be worked by hand.
examples:
  the_default_is_the_january_2027_edition:
    source: The tax year that holds 1 December 2026, and the five after it
    expect: {edition_year: 2026-27, last_report_year: 2031-32, accounts_year: 2024-25, last_payroll_month: 2026-03-01}

  an_edition_knows_only_its_own_past:
    source: October's payrolls appear in December, and the accounts for 2023-24 were the latest in January 2025
    law_as_of: 2025-01-15
    expect: {edition_year: 2024-25, accounts_year: 2023-24, last_payroll_month: 2024-10-01, forecast_last_year: 2029-30}

  the_january_2026_edition_has_the_november_forecast:
    source: OBR, Economic and fiscal outlook, November 2025, economy table 1.9
    law_as_of: 2026-01-15
    at: {year: 2025-26}
    expect: {investment_return: 4.051%}

  a_year_with_accounts_shows_them:
    source: Great Britain National Insurance Fund Account 2024-25, HC 1360
    at: {year: 2024-25}
    expect: {total_receipts: 138262.155, total_payments: 145332.433, fund_balance: 79348.51}

  a_cut_on_6_january_reaches_three_pay_days:
    source: The pay days of January, February and March, out of twelve
    at: {year: 2023-24, law_spell: 1}
    expect: {share_of_pay_days: 0.25}

  pension_age_is_reached_part_way_through_the_year:
    source: Born on 21 July 1960, so pension age is 66 years and 4 months, on 21 November 2026; 136 of 365 days
    at: {year: 2026-27, birth_cohort: 1961, birth_month: 1, pensioner_sex: female}
    expect: {share_of_year_retired: 0.372603}
    within: 0.000001

  men_and_women_join_the_new_system_at_different_births:
    source: Pensions Act 2014, s. 1(2); a woman born on 21 July 1952 reached pension age in 2014
    at: {birth_cohort: 1953, birth_month: 1, pensioner_sex: female}
    expect: {cohort_system: old}
