# How Class 1 contributions divide between the NHS and the National Insurance Fund, for one payment and for a year. The
# shares are not rounded.
rules:
  class1_additional_nhs_rate:
    title: NHS allocation, on earnings above the upper earnings limit
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    shown_as: percent
    formula: additional_rate_nhs_share * class1_additional_rate

  employee_nhs_upper_rate:
    title: NHS allocation from the rate that this employee pays above the upper earnings limit
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    formula: class1_additional_nhs_rate(class1_additional_rate = employee_upper_rate)

  employee_nic_nhs:
    title: NHS allocation from the employee's contributions on one payment
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    cases:
      - when: pays_no_primary
        value: 0
      - when: pays_deferred_rate
        formula: employee_nhs_upper_rate * (main_band_earnings + upper_band_earnings)
    otherwise: class1_main_nhs_rate * main_band_earnings + employee_nhs_upper_rate * upper_band_earnings

  secondary_nhs_earnings:
    title: Earnings in one payment on which the employer's NHS allocation is worked out
    basis: law
    source:
      cite: >-
        Social Security Administration Act 1992, s. 162(5) and (5A), as read in the Government Actuary's up-rating
        report, January 2024, Table C.1, note 1
      read: 2014-05-06
    note: All the earnings of an employee who earns above the primary threshold, not only the excess.
    unit: GBP
    formula: if class1_earnings > employee_threshold then class1_earnings else 0

  employer_nic_nhs:
    title: NHS allocation from the employer's contributions on one payment
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: class1_secondary_nhs_rate * secondary_nhs_earnings

  annual_employee_nic_nhs:
    title: NHS allocation from the employee's contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: >-
      share_of_year_before_pension_age * employee_nic_nhs(earnings_period = "year", category = "A", is_director = false,
      over_pension_age = false,
      main_band_earnings = annual_main_band_earnings, upper_band_earnings = annual_upper_band_earnings)

  annual_employee_nic_fund:
    title: The Fund's share of the employee's contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP
    formula: annual_employee_nic - annual_employee_nic_nhs

  annual_secondary_nhs_earnings:
    title: Earnings on which the employer's NHS allocation is worked out
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5) and (5A)", read: 2014-05-06}
    unit: GBP
    formula: secondary_nhs_earnings(earnings_period = "year", is_director = false)

  annual_employer_nic_nhs:
    title: NHS allocation from the employer's contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: >-
      employer_nic_nhs(earnings_period = "year", is_director = false,
      secondary_nhs_earnings = annual_secondary_nhs_earnings)

  annual_employer_nic_fund:
    title: The Fund's share of the employer's contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    note: The allocation is made on totals, so one low earner's share can be negative.
    unit: GBP
    formula: annual_employer_nic - annual_employer_nic_nhs
