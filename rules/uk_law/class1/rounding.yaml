# HMRC's rounding, which payroll software must follow. Each side's contribution is rounded in two parts and the parts
# are added. The scenario literal_rounding follows the words of regulation 12 instead.
rules:
  unrounded_contribution:
    title: A contribution before rounding
    basis: method
    source: A parameter of rounded_contribution
    unit: GBP
    input: {type: number}

  rounded_contribution:
    title: A contribution taken to the penny
    basis: method
    source:
      cite: HMRC's payroll test data; Social Security (Contributions) Regulations 2001, reg. 12(1)
      read: 2013-04-18
    note: Only the third decimal place counts. Five or less goes down, and six or more goes up.
    unit: GBP
    takes: {unrounded_contribution: unrounded_contribution}
    formula: round(round_down(unrounded_contribution, 0.001), 0.01, ties = "down")

  contributions_are_rounded:
    title: Whether Class 1 contributions are taken to the penny
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 12(1)", read: 2013-04-18}
    note: A projection sets this to false, because it applies the law to averages and not to payslips.
    value: true

  employee_first_part:
    title: Part of the employee's contribution that is rounded by itself
    basis: method
    source: HMRC's test data
    note: >-
      The part up to the lower limit until 1999, up to the threshold until 2016, and since then up to the upper limit.
    unit: GBP
    values:
      - {from: 1995-04-06, formula: employee_initial_nic, source: "per HMRC's calculator tests, by inference"}
      - from: 1999-04-06
        formula: -employee_rebate(earnings = min(earnings, employee_threshold))
        source: per HMRC's calculator tests, by inference
      - {from: 2016-04-06, formula: employee_main_nic, source: HMRC's payroll test data}

  employer_first_part:
    title: Part of the employer's contribution that is rounded by itself
    basis: method
    source: HMRC's test data
    note: >-
      The part up to the lower limit until 1999, up to the threshold until 2016, and since then up to the upper limit.
    unit: GBP
    values:
      - from: 1995-04-06
        formula: employer_rate * lower_earnings_limit
        source: per HMRC's calculator tests, by inference
      - from: 1999-04-06
        formula: -employer_rebate(earnings = min(earnings, secondary_threshold))
        source: per HMRC's calculator tests, by inference
      - from: 2016-04-06
        formula: employer_rate * band(class1_earnings, employer_threshold, upper_earnings_limit)
        source: HMRC's payroll test data

  employee_nic_rounded:
    title: Employee's contributions less any rebate, to the penny
    basis: method
    source:
      cite: HMRC's payroll test data; Social Security (Contributions) Regulations 2001, reg. 12(1)
      read: 2013-04-18
    unit: GBP
    formula: >-
      rounded_contribution(employee_first_part)
      + rounded_contribution(employee_nic_unrounded - employee_first_part)
    exceptions:
      - when: not contributions_are_rounded
        formula: employee_nic_unrounded
        source: A projection is not rounded
      - when: contributions_are_rounded and primary_rates_are_averages
        formula: refuse("The employee's rate changes inside this tax year, so set law_date to the pay day")
        source: Contributions are due at the rate in force on the pay day, never at the year's average

  employer_nic_rounded:
    title: Employer's contributions less the employer's rebate, to the penny
    basis: method
    source:
      cite: HMRC's payroll test data; Social Security (Contributions) Regulations 2001, reg. 12(1)
      read: 2013-04-18
    unit: GBP
    formula: >-
      rounded_contribution(employer_first_part)
      + rounded_contribution(employer_nic_unrounded - employer_first_part)
    exceptions:
      - when: not contributions_are_rounded
        formula: employer_nic_unrounded
        source: A projection is not rounded
      - when: contributions_are_rounded and secondary_rate_is_an_average
        formula: refuse("The employer's rate changes inside this tax year, so set law_date to the pay day")
        source: Contributions are due at the rate in force on the pay day, never at the year's average
