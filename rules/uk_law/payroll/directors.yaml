# A director is assessed on the whole year's pay. On the annual method each payslip bears what is due on the pay so far,
# less what has been paid. On the alternative method ordinary contributions are paid on account, and the last payment
# settles the year.
rules:
  is_last_payment:
    title: Whether this is the last payment of the tax year, or the last before leaving
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 8(6); HMRC manual, NIM12026
      read: 2013-04-18
    note: By default it is the last if the next regular pay day, or the person's next row, falls in a later tax year.
    input: {type: boolean, default: next_pay_day > end_of(payment_tax_year) or next_payment_is_in_a_later_year}

  next_payment_is_in_a_later_year:
    title: Whether the person's next payment is in a later tax year
    basis: method
    source: The person's later rows
    formula: next(payment_tax_year, payment_tax_year, along = record, within = payroll_id) > payment_tax_year

  next_pay_day:
    title: Next regular pay day
    basis: method
    source: One earnings period after this one
    cases:
      - when: earnings_period = "year"
        formula: add_months(law_date, 12, missing_day = "last")
      - when: earnings_period = "month"
        formula: add_months(law_date, 1, missing_day = "last")
    otherwise: add_days(law_date, 7 * weeks_in_period / single_week)

  paid_as_director:
    title: Whether the payment falls in a director's earnings period
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 8(2) and (3); HMRC manual, NIM12024
      read: 2013-04-18
    note: The period runs from appointment to the end of the tax year, even if the directorship ends sooner.
    formula: >-
      cumulative_sum(if is_director then 1 else 0, along = record, within = (payroll_id, payment_tax_year)) > 0

  director_method_in_use:
    title: Director's method, which is the last one given in the year
    basis: method
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(6)", read: 2013-04-18}
    formula: >-
      if exists(director_method) then director_method
      else previous(director_method_in_use, "annual", along = record, within = (payroll_id, payment_tax_year))

  director_weeks_so_far:
    title: Director's weeks, as last given in the year
    basis: method
    source: A blank cell repeats the person's row before
    unit: week
    formula: >-
      if is_director and supplied(director_weeks) then director_weeks
      else previous(director_weeks_so_far, weeks_in_year, along = record, within = (payroll_id, payment_tax_year))

  director_earnings_period:
    title: Weeks in the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(2) and (3)", read: 2013-04-18}
    unit: week
    formula: last(director_weeks_so_far, along = record, within = (payroll_id, payment_tax_year))

  director_year_is_settled:
    title: Whether the payslip brings a director's contributions up to what is due for the year so far
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1) and (6)", read: 2013-04-18}
    cases:
      - when: not paid_as_director
        value: false
      - when: not exists(payroll_id) and earnings_period != "year"
        formula: refuse("A director's payments are added up over the year, so give payroll_id")
      - when: law_date < previous(law_date, law_date, along = record, within = (payroll_id, payment_tax_year))
        formula: refuse("The payment of {law_date} to {payroll_id} follows a later one, so sort the rows by date")
      - when: director_method_in_use = "annual"
        value: true
    otherwise: >-
      cumulative_sum(if is_last_payment and paid_as_director then 1 else 0,
      along = record, within = (payroll_id, payment_tax_year)) > 0

  director_was_paid_before:
    title: Whether an earlier payment was made in the director's earnings period
    basis: method
    source: The person's earlier rows
    formula: previous(paid_as_director, false, along = record, within = (payroll_id, payment_tax_year))

  director_sacrifice_to_date:
    title: Pay sacrificed so far in the director's earnings period
    basis: method
    source: The person's earlier rows
    unit: GBP
    formula: >-
      cumulative_sum(if paid_as_director then sacrificed_pay else 0,
      along = record, within = (payroll_id, payment_tax_year))

  director_payment_earnings:
    title: Earnings that the payment adds to the director's earnings period
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 3(1) and 4(6A)", read: 2024-04-01}
    note: A director has the whole year's salary sacrifice limit.
    unit: GBP
    formula: >-
      class1_earnings(sacrifice_treated_as_earnings
      = sacrifice_over_limit(director_sacrifice_to_date, earnings_period = "year"))

  director_pay_to_date:
    title: Earnings paid so far in the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1)", read: 2013-04-18}
    unit: GBP
    formula: >-
      cumulative_sum(if paid_as_director then director_payment_earnings else 0,
      along = record, within = (payroll_id, payment_tax_year))

  director_pay_before:
    title: Earnings paid earlier in the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1)", read: 2013-04-18}
    unit: GBP
    formula: previous(director_pay_to_date, 0, along = record, within = (payroll_id, payment_tax_year))

  director_employee_nic:
    title: Employee's contributions on an amount of pay, over the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1)", read: 2013-04-18}
    unit: GBP
    takes: [pay]
    formula: >-
      employee_nic(earnings = pay, class1_earnings = pay, earnings_period = "year",
      is_director = true, director_weeks = director_earnings_period)

  director_employee_due_to_date:
    title: Employee's contributions due on the director's pay so far
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1)", read: 2013-04-18}
    note: Each payment is the next slice of the year's pay, and is charged under its own letter and the age on its day.
    unit: GBP
    formula: >-
      cumulative_sum(if not paid_as_director then 0 else director_employee_nic(director_pay_to_date)
      - (if director_was_paid_before then director_employee_nic(director_pay_before) else 0),
      along = record, within = (payroll_id, payment_tax_year))

  director_employee_paid_before:
    title: Employee's contributions already paid in the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(6)", read: 2013-04-18}
    unit: GBP
    formula: >-
      previous(if paid_as_director then director_employee_paid_before + payslip_employee_nic else 0, 0,
      along = record, within = (payroll_id, payment_tax_year))

  director_employer_nic:
    title: Employer's contributions on an amount of pay, over the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1)", read: 2013-04-18}
    unit: GBP
    takes: [pay]
    formula: >-
      employer_nic(earnings = pay, class1_earnings = pay, earnings_period = "year",
      is_director = true, director_weeks = director_earnings_period)

  director_employer_due_to_date:
    title: Employer's contributions due on the director's pay so far
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(1)", read: 2013-04-18}
    note: Each payment is the next slice of the year's pay, and is charged under its own letter and the age on its day.
    unit: GBP
    formula: >-
      cumulative_sum(if not paid_as_director then 0 else director_employer_nic(director_pay_to_date)
      - (if director_was_paid_before then director_employer_nic(director_pay_before) else 0),
      along = record, within = (payroll_id, payment_tax_year))

  director_employer_paid_before:
    title: Employer's contributions already paid in the director's earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(6)", read: 2013-04-18}
    unit: GBP
    formula: >-
      previous(if paid_as_director then director_employer_paid_before + payslip_employer_nic else 0, 0,
      along = record, within = (payroll_id, payment_tax_year))
