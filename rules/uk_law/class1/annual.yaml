# The payslip's own rules on a year's earnings, unrounded, for letter A: the form that a projection needs. Nothing here
# states any law, so an amendment to the payslip reaches every model.
rules:
  annual_employee_threshold:
    title: A year's earnings above which the employee pays the main rate
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(a)", read: 2024-04-01}
    unit: GBP
    formula: employee_threshold(earnings_period = "year", is_director = false)

  annual_employer_threshold:
    title: A year's earnings above which the employer pays
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(1)", read: 2024-04-01}
    unit: GBP
    formula: employer_threshold(earnings_period = "year", category = "A", is_director = false)

  annual_upper_limit:
    title: A year's earnings at which the employee's main rate ends
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)", read: 2024-04-01}
    unit: GBP
    formula: upper_earnings_limit(earnings_period = "year", is_director = false)

  annual_main_band_earnings:
    title: A year's earnings between the primary threshold and the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(a)", read: 2024-04-01}
    unit: GBP
    formula: main_band_earnings(earnings_period = "year", is_director = false)

  annual_upper_band_earnings:
    title: A year's earnings above the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(b)", read: 2024-04-01}
    unit: GBP
    formula: upper_band_earnings(earnings_period = "year", is_director = false)

  annual_secondary_earnings:
    title: A year's earnings above the secondary threshold
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(1)", read: 2024-04-01}
    unit: GBP
    formula: secondary_band_earnings(earnings_period = "year", category = "A", is_director = false)

  share_of_year_before_pension_age:
    title: Share of the tax year that passes before contributions stop at State Pension age
    basis: method
    source:
      cite: Social Security Contributions and Benefits Act 1992, s. 6(3), with pay spread evenly over the year
      read: 2018-04-06
    cases:
      - when: not excepted_by_pension_age(law_date = end_of(tax_year_of(law_date)))
        value: 1
      - when: excepted_by_pension_age(law_date = start_of(tax_year_of(law_date)))
        value: 0
    otherwise: >-
      days_between(start_of(tax_year_of(law_date)), state_pension_date)
      / (days_between(start_of(tax_year_of(law_date)), end_of(tax_year_of(law_date))) + 1)

  annual_employee_nic:
    title: Employee's contributions on a year's earnings, unrounded
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)", read: 2024-04-01}
    unit: GBP
    formula: >-
      share_of_year_before_pension_age * employee_nic(earnings_period = "year", category = "A", is_director = false,
      over_pension_age = false, contributions_are_rounded = false,
      main_band_earnings = annual_main_band_earnings, upper_band_earnings = annual_upper_band_earnings)

  annual_employer_nic:
    title: Employer's contributions on a year's earnings, unrounded
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(1)", read: 2024-04-01}
    unit: GBP
    formula: >-
      employer_nic(earnings_period = "year", category = "A", is_director = false,
      contributions_are_rounded = false, secondary_band_earnings = annual_secondary_earnings)

  annual_rebate_band_earnings:
    title: A year's earnings that attract the contracted-out rebate
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: rebate_band_earnings(earnings_period = "year", is_director = false)

  annual_employee_rebate:
    title: Employee's contracted-out rebate on a year's earnings, unrounded
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: >-
      employee_rebate(earnings_period = "year", category = "A", is_director = false,
      contracted_out = true, rebate_band_earnings = annual_rebate_band_earnings)

  annual_employer_rebate:
    title: Employer's salary-related rebate on a year's earnings, unrounded
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: >-
      employer_rebate(earnings_period = "year", category = "A", is_director = false,
      contracted_out = true, rebate_band_earnings = annual_rebate_band_earnings)
