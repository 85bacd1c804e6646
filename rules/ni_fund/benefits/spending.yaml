# What each benefit costs: the number paid, times the rate, times the weeks.
rules:
  is_pension:
    title: Whether the benefit is a part of the State Pension
    basis: method
    source: Up-rating report (2024), paragraph E.22
    formula: fund_benefit in ("new_state_pension", "protected_payments", "basic_state_pension", "additional_pension")

  fixed_deductions:
    title: Contracting-out deductions that are fixed in cash, for each pound of Additional Pension paid at the survey
    basis: assumed
    source: A round figure; the up-rating report (2024), paragraph E.63, describes them but gives no size
    note: >-
      Prices raise the gross pension but not the deduction, so what is paid rises faster than prices. The figure was
      chosen with that report's Table 2.2 and DWP's forecast in view.
    value: 1/3

  benefit_rate_on_day:
    title: Weekly rate of the benefit under one day's law
    basis: method
    source: Up-rating report (2024), Table B.1
    note: A lump sum is spread over the year.
    unit: GBP/week
    by: [fund_benefit]
    formulas:
      new_state_pension: new_state_pension_rate
      basic_state_pension: basic_state_pension_rate
      esa: mean_esa
      jsa: mean_jsa
      maternity_allowance: maternity_allowance_rate
      widowed_parents_allowance: widowed_parents_allowance_rate
      bereavement_support: mean_bereavement_award / weeks_paid
      guardians_allowance: guardians_allowance_rate
    otherwise: none

  weekly_benefit_rate:
    title: Weekly rate of the benefit
    basis: method
    source: Up-rating report (2024), Table B.1
    note: >-
      A rate is read at the end of each month, so that a change inside the year counts for its months. For a pension
      that follows prices, it is what £1 at the survey has become.
    unit: GBP/week
    by: [fund_benefit]
    formulas:
      protected_payments: £1 per week * price_level / surveyed_price_level
      additional_pension: £1 per week * ((1 + fixed_deductions) * price_level / surveyed_price_level - fixed_deductions)
      christmas_bonus: christmas_bonus(law_date = date(starting_year, 12, 7)) / weeks_paid
    otherwise: mean(benefit_rate_on_day(law_date = monthly_pay_day), over = pay_month)

  benefit_delay:
    title: Share of a year's payments that are made at the rate of the year before
    basis: assumed
    source: New rates start in the second week of April, and most pensions are paid every four weeks in arrears
    note: Three weeks.
    shown_as: percent
    value: 3/52

  weekly_rate_paid:
    title: Mean weekly rate paid during the year
    basis: method
    source: Up-rating report (2024), Table 2.2
    note: The rate before the first year is worked back by that year's rise in prices, which then set every benefit.
    unit: GBP/week
    cases:
      - when: fund_benefit in ("bereavement_support", "christmas_bonus")
        formula: weekly_benefit_rate
    otherwise: >-
      (1 - benefit_delay) * weekly_benefit_rate
      + benefit_delay * previous(weekly_benefit_rate, weekly_benefit_rate / (1 + price_uprating))

  assumed_caseload:
    title: Number paid each of the smallest benefits in 2023-24, or for Bereavement Support Payment the awards made
    basis: assumed
    source: Round figures; DWP's tables give bereavement benefits only in total
    unit: thousand
    by: [fund_benefit]
    table: {widowed_parents_allowance: 20, bereavement_support: 45, guardians_allowance: 4}

  widowed_parents_run_off:
    title: Yearly fall in the number paid Widowed Parent's Allowance
    basis: assumed
    source: A round figure; the allowance closed to new claims in 2017, and ends when the children grow up
    value: 15%

  working_age_index:
    title: People of working age relative to 2023-24
    basis: method
    source: A ratio
    note: The divisor is left alone by any reform of pension age that starts later.
    formula: people_of_working_age / first(people_of_working_age)

  benefit_caseloads:
    title: Number paid the benefit
    basis: method
    source: Up-rating report (2024), paragraphs E.71 and E.72
    unit: thousand
    by: [fund_benefit]
    formulas:
      esa: surveyed_caseload * working_age_index
      jsa: surveyed_caseload * working_age_index
      maternity_allowance: surveyed_caseload * employee_index
      widowed_parents_allowance: assumed_caseload * (1 - widowed_parents_run_off) ^ (year - first(year))
      bereavement_support: assumed_caseload * working_age_index
      guardians_allowance: assumed_caseload
      christmas_bonus: people_over_pension_age
    otherwise: none

  unaligned_benefit:
    title: Expenditure on the benefit, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs E.22 and E.71
    unit: GBP million
    formula: >-
      if is_pension then unaligned_pension[pension_part = fund_benefit]
      else benefit_caseloads * weekly_rate_paid * weeks_paid

  benefit_spending:
    title: Expenditure on the benefit
    basis: method
    source: Up-rating report (2024), paragraph E.28
    unit: GBP million
    formula: unaligned_benefit * alignment[aligned_line = if is_pension then "state_pension" else "other_benefits"]

  projected_benefits:
    title: All benefits
    basis: method
    source: Up-rating report (2024), Table 2.2
    unit: GBP million
    formula: sum(benefit_spending, over = fund_benefit)
