# Who stops paying, which reliefs end, and what an employer is allowed.
examples:
  a_pensioner_pays_no_class1:
    source: The employer still pays 15% of £2,583
    given: {law_date: 2026-06-30, earnings: 3000, earnings_period: month, date_of_birth: 1950-01-01}
    expect: {employee_nic: 0, employer_nic: 387.45, employee_nic_nhs: 0}

  class1_is_due_on_the_eve_of_pension_age:
    source: Pension age is 66 and one month, on 6 May 2026
    given: {law_date: 2026-05-05, earnings: 3000, earnings_period: month, date_of_birth: 1960-04-06}
    expect: {employee_nic: 156.16}

  class1_stops_on_the_day_of_pension_age:
    source: Pension age is 66 and one month, on 6 May 2026
    given: {law_date: 2026-05-06, earnings: 3000, earnings_period: month, date_of_birth: 1960-04-06}
    expect: {employee_nic: 0}

  sex_is_needed_between_60_and_65:
    source: A woman born then reached pension age at 60, and a man at 65
    given: {law_date: 2010-01-01, earnings: 3000, earnings_period: month, date_of_birth: 1950-01-01}
    expect: {over_pension_age: fault}

  sex_is_not_needed_at_65:
    source: Both sexes had reached pension age by 65
    given: {law_date: 2015-01-01, date_of_birth: 1950-01-01}
    expect: {over_pension_age: true, age_attained: 65}

  sex_is_not_needed_before_60:
    source: Neither sex reached pension age before 60
    given: {law_date: 2009-12-31, date_of_birth: 1950-01-01}
    expect: {over_pension_age: false, age_attained: 59}

  a_reform_can_charge_pensioners:
    source: 8% of £1,952 and 6% of £27,430
    given:
      law_date: 2026-06-30
      earnings: 3000
      earnings_period: month
      category: C
      date_of_birth: 1950-01-01
      profits: 40000
      pension_age_exemption: false
    expect: {employee_nic: 156.16, class4_nic: 1645.80}

  a_years_contributions_stop_at_pension_age:
    source: 30 of 365 days at 8% of £36,500
    given: {law_date: 2026-10-01, earnings: 49070, date_of_birth: 1960-04-06}
    expect: {annual_employee_nic: 240}
    within: 1e-06

  a_pensioner_pays_no_class2_or_class4:
    source: Pension age was reached before the year began
    given: {law_date: 2023-10-01, profits: 40000, date_of_birth: 1950-01-01}
    expect: {class4_nic: 0, class2_nic: 0}

  class4_is_due_for_the_year_of_pension_age:
    source: 9% of £27,430, and Class 2 for the nine weeks from 9 April to 10 June 2023
    given: {law_date: 2023-10-01, profits: 40000, date_of_birth: 1957-06-04}
    expect: {class4_nic: 2468.70, class2_nic: 31.05}

  class4_stops_for_pension_age_on_6_april:
    source: Pension age is reached on the first day of the year
    given: {law_date: 2023-10-01, profits: 40000, date_of_birth: 1957-04-06}
    expect: {class4_nic: 0, class2_nic: 0}

  nothing_is_due_under_16:
    source: Social Security Contributions and Benefits Act 1992, s. 6(1)
    given: {law_date: 2026-06-30, earnings: 3000, earnings_period: month, date_of_birth: 2010-07-01}
    expect: {employee_nic: 0, employer_nic: 0}

  contributions_start_at_16:
    source: 8% of £1,952, with the zero rate for the employer
    given: {law_date: 2026-06-30, earnings: 3000, earnings_period: month, date_of_birth: 2010-06-30, category: M}
    expect: {employee_nic: 156.16, employer_nic: 0}

  the_zero_rate_ends_at_21:
    source: 15% of £2,583
    given: {law_date: 2026-06-30, earnings: 3000, earnings_period: month, date_of_birth: 2005-06-30, category: M}
    expect: {employer_nic: 387.45}

  an_apprentices_zero_rate_ends_at_25:
    source: 15% of £2,583
    given: {law_date: 2026-06-30, earnings: 3000, earnings_period: month, date_of_birth: 2001-06-30, category: H}
    expect: {employer_nic: 387.45}

  the_veterans_relief_runs_to_2027_28:
    source: National Insurance Contributions Act 2022, s. 6(4)
    given: {law_date: 2028-04-05, earnings: 3000, earnings_period: month, category: V}
    expect: {employer_nic: 0}

  the_veterans_relief_then_ends:
    source: 15% of £2,583
    given: {law_date: 2028-04-06, earnings: 3000, earnings_period: month, category: V}
    expect: {employer_nic: 387.45}

  the_veterans_relief_before_its_extension:
    source: Until SI 2026/231 its last year was 2025-26
    law_as_of: 2026-01-15
    given: {law_date: 2026-04-06, earnings: 3000, earnings_period: month, category: V}
    expect: {employer_nic: 387.45}

  a_freeports_relief_runs_three_years_past_its_sunset:
    source: 15% of £917
    given: {law_date: 2029-04-05, earnings: 3000, earnings_period: month, category: F, tax_site_sunset_date: 2026-04-05}
    expect: {employer_nic: 137.55}

  a_freeports_relief_then_ends:
    source: 15% of £2,583
    given: {law_date: 2029-04-06, earnings: 3000, earnings_period: month, category: F, tax_site_sunset_date: 2026-04-05}
    expect: {employer_nic: 387.45}

  class2_is_treated_as_paid_at_the_threshold:
    source: Social Security Contributions and Benefits Act 1992, s. 11(6)
    given: {law_date: 2025-10-01, profits: 6845, pays_class2_voluntarily: true}
    expect: {class2_nic: 0}

  class2_can_be_paid_below_the_threshold:
    source: 52 weeks at £3.50
    given: {law_date: 2025-10-01, profits: 6844, pays_class2_voluntarily: true}
    expect: {class2_nic: 182}

  a_threshold_above_the_upper_limit_still_exempts:
    source: 2% of £10,000 in each class
    given:
      law_date: 2025-10-01
      earnings: 70000
      profits: 70000
      primary_threshold_annual: 60000
      lower_profits_limit: 60000
    expect: {annual_employee_nic: 200, class4_nic: 200}

  sacrificed_pay_is_free_until_2029:
    source: 8% of £27,430
    given: {law_date: 2029-04-05, earnings: 40000, earnings_period: year, sacrificed_pay: 5000}
    expect: {employee_nic: 2194.40}

  sacrificed_pay_above_the_limit_is_earnings:
    source: 8% of £30,430, and 15% of £38,000
    given: {law_date: 2029-04-06, earnings: 40000, earnings_period: year, sacrificed_pay: 5000}
    expect: {employee_nic: 2434.40, employer_nic: 5700}

  the_sacrifice_limit_is_spread_over_the_months:
    source: £500 less a twelfth of £2,000
    given: {law_date: 2029-04-30, earnings: 3000, earnings_period: month, sacrificed_pay: 500}
    expect: {sacrifice_treated_as_earnings: 333.33}
    within: 0.005

  a_small_employer_pays_nothing:
    source: The bill is less than the allowance
    given: {law_date: 2025-04-06, employer_class1_total: 8000}
    expect: {employment_allowance_used: 8000, employer_class1_after_allowance: 0}

  a_large_employer_had_no_allowance:
    source: National Insurance Contributions Act 2014, s. 2(4B)
    given: {law_date: 2020-04-06, employer_class1_total: 90000, employer_class1_last_year: 100000}
    expect: {employment_allowance_used: 0}

  a_large_employer_has_it_from_2025:
    source: The test of size was repealed
    given: {law_date: 2025-04-06, employer_class1_total: 200000}
    expect: {employer_class1_after_allowance: 189500}

  a_one_director_company_has_no_allowance:
    source: National Insurance Contributions Act 2014, s. 2(4A)
    given: {law_date: 2016-04-06, employer_class1_total: 1000, pays_only_one_director: true}
    expect: {employment_allowance_used: 0}

  a_directors_part_year:
    source: HMRC's payroll test data for 2022-23
    given:
      law_date: 2023-03-31
      earnings: 48000
      earnings_period: year
      category: M
      is_director: true
      director_weeks: 48
    expect: {employee_nic: 4551.52, employer_nic: 231.90}
