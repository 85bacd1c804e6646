# pay_level is declared after the short dimensions, since arrays are quickest with their longest axis last.
format: 1
title: The National Insurance Fund, from public data
note: >-
  An independent projection of the Great Britain National Insurance Fund to 2085-86, built up from payrolls, profits and
  the population. The date of the law chooses the edition. "Up-rating report (2024)" is the Government Actuary's report
  of 15 January 2024, whose Appendix E is the method. "OBR" is the Office for Budget Responsibility, "ONS" the Office
  for National Statistics and "DWP" the Department for Work and Pensions. "Payroll statistics" are ONS and HMRC's
  Earnings and employment from Pay As You Earn Real Time Information, seasonally adjusted.
uses: [fund_common, economy]
law_as_of: 2026-12-01
projects_law: true
featured: true

dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2085-86}
  path: {kind: paths, count: 250, seed: 1}
  bill_clause: {kind: clauses}
  indexed_amount:
    title: Rate or limit that is up-rated each year
    labels:
      primary_threshold: Primary threshold
      secondary_threshold: Secondary threshold
      upper_earnings_limit: Upper earnings limit
      lower_profits_limit: Lower profits limit
      upper_profits_limit: Upper profits limit
      small_profits_threshold: Small profits threshold
      class2: Class 2 contribution
      class3: Class 3 contribution
      new_state_pension: New State Pension
      basic_state_pension: Basic State Pension
      esa_personal: ESA personal allowance
      esa_support: ESA support component
      esa_work_related: ESA work-related activity component
      jsa: Jobseeker's Allowance
      jsa_under_25: Jobseeker's Allowance under age 25
      maternity_allowance: Maternity Allowance
      widowed_parents_allowance: Widowed Parent's Allowance
      guardians_allowance: Guardian's Allowance
      under_21_threshold: Upper secondary threshold under age 21
      apprentice_threshold: Upper secondary threshold for apprentices
  forecast_measure:
    title: Measure
    labels:
      employees: Employees, in millions
      earnings_growth: Earnings growth
      earnings_growth_q2: Earnings growth in the year to April-June
      cpi_inflation_q3: CPI inflation in the year to July-September
      bank_rate: Bank Rate
      nominal_gdp: GDP, in £ billion
  long_term_measure:
    title: Measure
    labels: {earnings_growth: Earnings growth, gdp_growth: Growth in GDP, bank_rate: Bank Rate}
  long_term_year: {title: Year in which the tax year starts, from: 2029, to: 2073}
  payroll_year: {title: Year in which the tax year starts, from: 2022, to: 2035}
  payroll_month: {title: Month, from: 1, to: 12}
  payroll_percentile: [5, 10, 15, 20, 25, 30, 35, 40, 45, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 99]
  payroll_age: [0 to 17, 18 to 24, 25 to 34, 35 to 49, 50 to 64, 65 and over]
  employee_age:
    title: Age
    labels:
      under_18: Under 18
      from_18: 18 to 20
      from_21: 21 to 24
      from_25: 25 to 34
      from_35: 35 to 49
      from_50: 50 to 64
      from_65: 65 and over
  payslip_kind:
    title: Kind of payslip
    labels:
      standard: Standard
      sacrificing: With salary sacrifice
      under_21: Under 21
      apprentice: Apprentice
      over_pension_age: Over State Pension age
  pay_month: {title: Month of the tax year, from: 1, to: 12}
  law_spell: {title: "Spell of unchanged law, counting back from March", from: 1, to: 3}
  pay_level: {title: Level of pay, from: 1, to: 140}
  specimen_multiple: [0.2, 0.5, 1, 50]
  sacrifice_band:
    title: Rate of income tax
    labels: {basic: Basic rate, higher: Higher rate, additional: Additional rate}
  claimant_size: {title: Twentieth of employers by size, from: 1, to: 20}
  profit_range: [1, 500, 1000, 2000, 3000, 4000, 5000, 7500, 10000, 15000, 20000, 30000, 50000, 100000]
  profit_level: {title: Level of profit, from: 1, to: 160}
  population_year: {title: Year, from: 2023, to: 2086}
  population_age: {title: Age, from: 16, to: 104}
  summary_year: [2023, 2025, 2030, 2035, 2040, 2045, 2050, 2055, 2060, 2065, 2070, 2075, 2080, 2085]
  summary_age: [60, 65, 70, 75, 80, 85, 90, 95, 100, 103]
  birth_cohort: {title: Born in the year to June, from: 1919, to: 2025}
  birth_month: {title: Month of the cohort's year, from: 1, to: 12}
  survey_age: {title: Age, from: 66, to: 90}
  pension_system:
    title: System
    labels: {old: Before April 2016, new: From April 2016}
  pension_part:
    title: Part of the State Pension
    labels:
      new_state_pension: New State Pension
      protected_payments: Protected Payments
      basic_state_pension: Basic State Pension
      additional_pension: Additional Pension and Graduated Retirement Benefit
  fund_benefit:
    title: Benefit
    labels:
      new_state_pension: New State Pension
      protected_payments: Protected Payments
      basic_state_pension: Basic State Pension
      additional_pension: Additional Pension and Graduated Retirement Benefit
      esa: Contributory Employment and Support Allowance
      jsa: Contribution-based Jobseeker's Allowance
      maternity_allowance: Maternity Allowance
      widowed_parents_allowance: Widowed Parent's Allowance
      bereavement_support: Bereavement Support Payment
      guardians_allowance: Guardian's Allowance
      christmas_bonus: Christmas bonus
  accounts_item:
    title: Line of the accounts
    labels:
      contributions: Contributions
      compensation: Compensation for statutory payments
      investment_income: Income from investments
      receipts: Total receipts
      benefits: Benefits
      state_pension: State Pension
      administration: Administration costs
      northern_ireland: Transfer to Northern Ireland
      payments: Total payments
      balance: Balance at end of year
  aligned_line:
    title: Line
    labels:
      contributions: Contributions
      statutory_payments: Statutory payments
      state_pension: State Pension
      other_benefits: Other benefits
  fund_measure:
    title: Measure
    labels:
      nic_act_2023: National Insurance Contributions (Reduction in Rates) Act 2023
      nic_act_2024: National Insurance Contributions (Reduction in Rates) Act 2024
      nic_act_2025: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025
      threshold_freeze_2025: Thresholds frozen to April 2031 (announced policy)
      nic_act_2026: Limit on salary sacrifice from April 2029
      adjusted_triple_lock: Adjusted Triple Lock from April 2030 (announced policy)
  movement_cause:
    title: Cause
    labels:
      law: Measures and up-ratings
      payrolls: New payroll statistics
      accounts: New accounts
      forecast: New forecast
  fund_variant:
    title: Variant
    labels:
      base: Principal projection
      higher_earnings: Earnings increases 1 point higher
      lower_earnings: Earnings increases 1 point lower
      higher_cpi_lower_earnings: CPI 1 point higher and earnings increases 1 point lower
      earnings_linkage: Earnings linkage
      higher_class1: Class 1 primary rates 1 point higher
      lower_class1: Class 1 primary rates 1 point lower
      more_employees: 200,000 more employees
      fewer_employees: 200,000 fewer employees
  uprating_policy:
    title: Policy
    labels: {triple_lock: Triple Lock, adjusted_lock: Adjusted lock, earnings: Earnings}
  outlook_percentile: [5, 25, 50, 75, 95]
  pay_decile: {title: Decile of pay, from: 1, to: 10}
  pensioner_age:
    title: Age
    labels: {from_60: 60 to 64, from_65: 65 to 69, from_70: 70 to 79, from_80: 80 and over}
  fund_source:
    title: Data
    labels:
      payrolls: Payroll statistics, as revised to May 2026
      population: The 2022-based population projection
      long_term: The OBR's long-term determinants of June 2025
      profits: Profits of the self-employed in 2023-24
      pension_amounts: Mean State Pensions in March 2026
      pensions_abroad: DWP's figure for pensions paid abroad
      caseloads: DWP's caseloads for 2023-24
      sacrifice: Salary sacrifice in 2024-25
      northern_ireland: Northern Ireland's account for 2024-25
  fund_file:
    title: File
    labels: {forecasts: The OBR's economy tables, payrolls: Payroll statistics, population: The population projection}

outputs: [total_receipts, total_payments, fund_balance, fund_cover, treasury_grant]
