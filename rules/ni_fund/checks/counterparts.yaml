# The pack's side of each comparison. Each is tied to the day of the figure that it is set beside, and leaves out any
# bill, so that every edition shows the same record.
rules:
  uk_whole_due:
    title: Contributions due in the United Kingdom, with the NHS allocation, before alignment
    basis: method
    source: A selection
    unit: GBP million
    formula: uk_contributions_due[contribution_part = "whole"]

  uk_static_yield:
    title: All contributions due in the United Kingdom, aligned
    basis: method
    source: A static costing counts contributions when they fall due
    unit: GBP million
    formula: alignment[aligned_line = "contributions"] * sum(uk_whole_due, over = contribution_class)

  compared_employee_class1:
    title: Employees' Class 1, before alignment
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: uk_whole_due(law_as_of = "2026-12-01", bill_clauses = 0)[contribution_class = "class1_primary"]

  compared_employer_class1:
    title: Employers' Class 1, before alignment
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: uk_whole_due(law_as_of = "2026-12-01", bill_clauses = 0)[contribution_class = "class1_secondary"]

  obr_gross_employer_class1:
    title: Employers' Class 1 in the OBR's tables, with recoveries added back
    basis: method
    source: The OBR lists recoveries on a line of their own
    unit: GBP billion
    formula: obr_employer_class1 + obr_recoveries

  compared_self_employed:
    title: Classes 2 and 4, before alignment
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: >-
      sum(uk_whole_due(law_as_of = "2026-12-01", bill_clauses = 0), over = contribution_class,
      where = contribution_class in ("class2", "class4"))

  compared_state_pension:
    title: State Pension
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: state_pension_spending(law_as_of = "2026-12-01", bill_clauses = 0)

  compared_pension_abroad:
    title: State Pension paid abroad
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: state_pension_abroad(law_as_of = "2026-12-01", bill_clauses = 0)

  compared_lock_saving:
    title: Saving from the adjusted lock, on average over the paths
    basis: method
    source: The edition of 1 December 2026
    unit: GBP billion
    formula: mean_saving(law_as_of = "2026-12-01", bill_clauses = 0)[uprating_policy = "adjusted_lock"]

  compared_sacrifice_yield:
    title: Yield of the limit on salary sacrifice
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: >-
      uk_static_yield(law_as_of = "2026-12-01", bill_clauses = 0) - uk_static_yield(law_as_of = "2026-12-01",
      bill_clauses = 0, without = "nic_act_2026")

  compared_exemption_cost:
    title: Cost of the exemption over State Pension age
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: >-
      uk_static_yield(law_as_of = "2026-12-01", bill_clauses = 0, pension_age_exemption = false)
      - uk_static_yield(law_as_of = "2026-12-01", bill_clauses = 0)

  yield_before_2025_act:
    title: Contributions without the Act of 2025, before the Employment Allowance
    basis: method
    source: The order of the Treasury's costing
    unit: GBP million
    formula: uk_static_yield(without = "nic_act_2025", allowance_cost = 0)

  yield_with_2025_rate:
    title: Contributions with only the rate of the Act of 2025
    basis: method
    source: The order of the Treasury's costing
    unit: GBP million
    formula: yield_before_2025_act(class1_secondary_rate = 15%, class1a_rate = 15%, class1b_rate = 15%)

  yield_with_2025_threshold:
    title: Contributions with the rate and the threshold of the Act of 2025
    basis: method
    source: The order of the Treasury's costing
    unit: GBP million
    formula: uk_static_yield(allowance_cost = 0)

  compared_rate_yield:
    title: Yield of the employer's rate of 15%
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: >-
      yield_with_2025_rate(law_as_of = "2025-06-30", bill_clauses = 0) - yield_before_2025_act(law_as_of = "2025-06-30",
      bill_clauses = 0)

  compared_threshold_yield:
    title: Yield of the employer's threshold of £5,000
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: >-
      yield_with_2025_threshold(law_as_of = "2025-06-30", bill_clauses = 0)
      - yield_with_2025_rate(law_as_of = "2025-06-30", bill_clauses = 0)

  compared_allowance_cost:
    title: Cost of the higher Employment Allowance
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: allowance_rise(law_as_of = "2025-06-30", bill_clauses = 0)

  allowance_rise:
    title: Cost of the Employment Allowance, less that of the old one on the same contributions
    basis: method
    source: The order of the Treasury's costing
    unit: GBP million
    formula: >-
      alignment[aligned_line = "contributions"]
      * (allowance_cost - allowance_cost(employment_allowance = £5000, large_employers = 0))

  employer_point:
    title: Yield of one point on the employer's rate
    basis: method
    source: HMRC's reckoner, which moves Classes 1A and 1B with it
    unit: GBP million
    formula: >-
      uk_static_yield(class1_secondary_rate = class1_secondary_rate + 1%,
      class1a_rate = class1a_rate + 1%, class1b_rate = class1b_rate + 1%) - uk_static_yield

  main_point:
    title: Yield of one point on the employee's main rate
    basis: method
    source: HMRC's reckoner
    unit: GBP million
    formula: uk_static_yield(class1_main_rate = class1_main_rate + 1%) - uk_static_yield

  additional_point:
    title: Yield of one point on the employee's additional rate
    basis: method
    source: HMRC's reckoner
    unit: GBP million
    formula: uk_static_yield(class1_additional_rate = class1_additional_rate + 1%) - uk_static_yield

  compared_employer_point:
    title: Yield of one point on the employer's rate
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: employer_point(law_as_of = "2025-06-30", bill_clauses = 0)

  compared_main_point:
    title: Yield of one point on the employee's main rate
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: main_point(law_as_of = "2025-06-30", bill_clauses = 0)

  compared_additional_point:
    title: Yield of one point on the employee's additional rate
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: additional_point(law_as_of = "2025-06-30", bill_clauses = 0)

  pension_date_at_66:
    title: Day of reaching State Pension age if it had stayed at 66
    basis: method
    source: The 66th birthday, if that is sooner
    formula: min(cohort_pension_date, add_months(cohort_birthday, 12 * 66, missing_day = "last"))

  pension_age_saving:
    title: Saving from a State Pension age above 66
    basis: method
    source: The pension at 66, less that under the law
    unit: GBP million
    formula: state_pension_spending(cohort_pension_date = pension_date_at_66) - state_pension_spending

  fewer_pensioners:
    title: People over 66 who are under State Pension age
    basis: method
    source: The number at 66, less that under the law
    unit: thousand
    formula: people_over_pension_age(cohort_pension_date = pension_date_at_66) - people_over_pension_age

  compared_pension_age_saving:
    title: Saving from State Pension age 67
    basis: method
    source: The law and forecast of 30 June 2025
    unit: GBP million
    formula: pension_age_saving(law_as_of = "2025-06-30", bill_clauses = 0)

  compared_fewer_pensioners:
    title: Fewer people over State Pension age at 67
    basis: method
    source: The law and forecast of 30 June 2025
    unit: thousand
    formula: fewer_pensioners(law_as_of = "2025-06-30", bill_clauses = 0)

  compared_pension_share:
    title: State Pension as a share of GDP, on the OBR's pension ages
    basis: method
    source: The law and forecast of 30 June 2025
    shown_as: percent
    formula: pension_share_of_gdp(law_as_of = "2025-06-30", bill_clauses = 0, scenario = "obr_pension_ages")

  january_2024_receipts:
    title: Total receipts in the January 2024 edition
    basis: method
    source: The edition of 15 January 2024
    unit: GBP million
    formula: total_receipts(law_as_of = "2024-01-15", bill_clauses = 0)

  january_2024_payments:
    title: Total payments in the January 2024 edition
    basis: method
    source: The edition of 15 January 2024
    unit: GBP million
    formula: total_payments(law_as_of = "2024-01-15", bill_clauses = 0)

  january_2024_balance:
    title: Balance in the January 2024 edition
    basis: method
    source: The edition of 15 January 2024
    unit: GBP million
    formula: fund_balance(law_as_of = "2024-01-15", bill_clauses = 0)

  receipts_in_accounts:
    title: Total receipts in the accounts
    basis: method
    source: The Fund's accounts
    unit: GBP million
    formula: in_accounts("receipts")

  payments_in_accounts:
    title: Total payments in the accounts
    basis: method
    source: The Fund's accounts
    unit: GBP million
    formula: in_accounts("payments")

  balance_in_accounts:
    title: Balance in the accounts
    basis: method
    source: The Fund's accounts
    unit: GBP million
    formula: in_accounts("balance")

  january_2024_receipts_under_later_law:
    title: Total receipts in the January 2024 edition, under the law as it turned out
    basis: method
    source: The edition of 15 January 2024
    unit: GBP million
    formula: >-
      total_receipts(law_as_of = "2026-12-01", bill_clauses = 0, payroll_day = "2024-01-15",
      accounts_day = "2024-01-15", forecast_day = "2024-01-15")

  compared_accounts_line:
    title: The model's figure, aligned to the same year's accounts
    basis: method
    source: The edition of 1 December 2026
    unit: GBP million
    formula: line_aligned_to_its_year(law_as_of = "2026-12-01", bill_clauses = 0)
