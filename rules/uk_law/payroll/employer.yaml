# The Employment Allowance of the employer whose payments for one tax year the file holds.
rules:
  payroll_employer_nic:
    title: Employer's Class 1 contributions on the whole payroll
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 1(1)(b)", verified: true}
    unit: GBP
    formula: sum(payslip_employer_nic, over = record)

  payroll_last_pay_day:
    title: Last pay day in the payroll
    basis: method
    source: The allowance is for one tax year
    formula: >-
      if tax_year_of(minimum(law_date, over = record)) = tax_year_of(maximum(law_date, over = record))
      then maximum(law_date, over = record) else refuse("The allowance is for one tax year, and the file has more")

  payment_makes_employer_liable:
    title: Whether the payment takes the earner above the secondary threshold
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 6(1)(b)", read: 2018-04-06}
    formula: >-
      if paid_as_director then director_pay_to_date
      > secondary_threshold(earnings_period = "year", is_director = true, director_weeks = director_earnings_period)
      else period_pay_to_date > secondary_threshold(is_director = false)

  payroll_has_only_one_director:
    title: Whether the only earner paid above the secondary threshold is a director
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 2(4A)", verified: true}
    formula: >-
      all(paid_as_director, over = record, where = payment_makes_employer_liable)
      and sum(previous(false, true, along = record, within = (payroll_id, payment_makes_employer_liable)),
      over = record, where = payment_makes_employer_liable) = 1

  payroll_employment_allowance:
    title: Employment Allowance on the payroll
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 1(2)", verified: true}
    unit: GBP
    formula: >-
      employment_allowance_used(employer_class1_total = max(payroll_employer_nic, 0), law_date = payroll_last_pay_day,
      pays_only_one_director = pays_only_one_director or payroll_has_only_one_director)

  payroll_employer_nic_after_allowance:
    title: Employer's Class 1 contributions on the whole payroll, less the Employment Allowance
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 4", verified: true}
    unit: GBP
    formula: payroll_employer_nic - payroll_employment_allowance
