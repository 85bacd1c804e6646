# The State Pension, pension relief and the ages at which contributions stop.
invariants:
  another_year_never_lowers_the_pension:
    title: Another qualifying year, before or after 2016, never lowers the new State Pension
    given: {law_date: 2026-10-01}
    for_any:
      years_before_2016: {min: 0, max: 50, step: 1}
      years_from_2016: {min: 0, max: 50, step: 1}
      additional_pension_2016: {min: 0, max: 200}
      rebate_derived_amount: {min: 0, max: 200}
    holds: >-
      new_state_pension(years_before_2016 = years_before_2016 + 1) >= new_state_pension
      and new_state_pension(years_from_2016 = years_from_2016 + 1) >= new_state_pension

  only_a_protected_payment_passes_the_full_rate:
    title: Without deferral, the pension passes the full rate only by its protected payment
    for_any:
      law_date: {type: date, min: 2016-04-06, max: 2027-04-05}
      years_before_2016: {min: 0, max: 50, step: 1}
      years_from_2016: {min: 0, max: 50, step: 1}
      additional_pension_2016: {min: 0, max: 200}
    holds: new_state_pension <= new_state_pension_rate + protected_payment

  more_income_never_lowers_tax_anywhere:
    title: In each country, more income never lowers tax, and relief at source never raises it
    for_any:
      law_date: {type: date, min: 2016-04-06, max: 2027-04-05}
      tax_region: {}
      income: {min: 0, max: 300000}
      relief_at_source_contributions: {min: 0, max: 3600}
      rise: {min: 0, max: 1000, unit: GBP}
    holds: >-
      income_tax(income = income + rise) >= income_tax
      and income_tax <= income_tax(relief_at_source_contributions = 0)

  the_bands_share_out_taxable_income:
    title: Whatever the limits, each pound of taxable income bears exactly one rate
    given:
      law_date: 2025-10-01
      basic_rate: 100%
      higher_rate: 100%
      additional_rate: 100%
    for_any:
      income: {min: 0, max: 300000}
      basic_rate_limit: {min: 0, max: 300000}
      higher_rate_limit: {min: 0, max: 300000}
    holds: income_tax = taxable_income

  sacrifice_never_costs_more_than_net_pay:
    title: Saving by salary sacrifice never costs more take-home pay than saving by net pay
    for_any:
      law_date: {type: date, min: 2024-04-06, max: 2031-04-05}
      earnings: {min: 20000, max: 300000}
      proposed_pension_saving: {min: 0, max: 20000}
    holds: salary_sacrifice_cost <= net_pay_cost

  nothing_is_due_from_a_pensioner:
    title: Someone aged 69 or more pays no Class 1, 2 or 4
    for_any:
      law_date: {type: date, min: 1999-04-06, max: 2027-04-05}
      years_old: {min: 69, max: 100, step: 1}
      earnings: {min: 0, max: 1000000}
      profits: {min: 0, max: 1000000}
    holds: >-
      employee_nic(earnings_period = "month", date_of_birth = date(year_of(law_date) - years_old - 1, 1, 1))
      + class2_nic(date_of_birth = date(year_of(law_date) - years_old - 1, 1, 1))
      + class4_nic(date_of_birth = date(year_of(law_date) - years_old - 1, 1, 1)) = 0

  both_methods_collect_the_same:
    title: Whatever a director is paid, the two methods collect the same over the year
    records: data/example_payslips.csv
    cases: 200
    for_any:
      earnings: {min: 0, max: 50000, by: [record]}
    holds: >-
      sum(payslip_employee_nic, over = record, where = payroll_id = "alternative")
      = sum(payslip_employee_nic(director_method_in_use = "annual"), over = record, where = payroll_id = "alternative")

  carry_forward_never_passes_three_allowances:
    title: Whatever is saved, what is brought forward is between nil and three years' allowances
    records: data/example_savings.csv
    cases: 200
    for_any:
      pension_input_amount: {min: 0, max: 200000, by: [record]}
    holds: allowance_brought_forward >= 0 and allowance_brought_forward <= 3 * standard_annual_allowance
