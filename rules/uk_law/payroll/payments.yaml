# A file of payments, one to a row, with the pay day as law_date. Each person's rows are in the order of payment, and
# need not be adjacent.
rules:
  payroll_id:
    title: Reference that tells one person's rows from another's
    basis: method
    source: The employer's own records
    note: A row with none stands alone.
    input: {type: label, default: none}

  payment_tax_year:
    title: Tax year of the payment
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, s. 122(1)
      verified: false
    formula: >-
      if supplied(law_date) then tax_year_of(law_date) else refuse("A payslip needs its pay day, so give law_date")

  payment_period_number:
    title: Earnings periods of the tax year that ended before the payment
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 3
      verified: false
    note: The day or two left over after 52 weeks are a period of their own, week 53, with the usual limits.
    cases:
      - when: earnings_period = "year"
        value: 0
      - when: earnings_period = "month"
        formula: months_between(start_of(payment_tax_year), law_date)
    otherwise: round_down(days_between(start_of(payment_tax_year), law_date) / 7 * single_week / weeks_in_period, 1)

  payment_follows_another:
    title: Whether an earlier payment was made in the earnings period
    basis: method
    source: The person's earlier rows
    formula: >-
      previous(true, false, along = record,
      within = (payroll_id, payment_tax_year, paid_as_director, earnings_period, payment_period_number))

  period_sacrifice_to_date:
    title: Pay sacrificed so far in the earnings period
    basis: method
    source: The person's earlier rows
    unit: GBP
    formula: >-
      cumulative_sum(sacrificed_pay, along = record,
      within = (payroll_id, payment_tax_year, paid_as_director, earnings_period, payment_period_number))

  period_payment_earnings:
    title: Earnings that the payment adds to the earnings period
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 3(1) and 4(6A)", read: 2024-04-01}
    note: Payments in one period share one salary sacrifice limit.
    unit: GBP
    formula: class1_earnings(sacrifice_treated_as_earnings = sacrifice_over_limit(period_sacrifice_to_date))

  period_pay_to_date:
    title: Earnings paid so far in the earnings period
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, Sch. 1, para. 1(1)
      verified: false
    unit: GBP
    formula: >-
      cumulative_sum(period_payment_earnings, along = record,
      within = (payroll_id, payment_tax_year, paid_as_director, earnings_period, payment_period_number))

  period_pay_before:
    title: Earnings paid earlier in the earnings period
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, Sch. 1, para. 1(1)
      verified: false
    unit: GBP
    formula: band(period_pay_to_date, period_payment_earnings)

  period_employee_nic:
    title: Employee's contributions on the payment, over an ordinary earnings period
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, s. 8 and Sch. 1, para. 1(1)
      verified: false
    note: A second payment in the period bears what is due on the two together, less what the first bore.
    unit: GBP
    formula: >-
      employee_nic(earnings = period_pay_to_date, class1_earnings = period_pay_to_date, is_director = false)
      - (if not payment_follows_another then 0
      else employee_nic(earnings = period_pay_before, class1_earnings = period_pay_before, is_director = false))

  payslip_employee_nic:
    title: Employee's Class 1 contributions on the payslip
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8", read: 2024-04-01}
    unit: GBP
    formula: round(period_employee_nic, 0.01)
    exceptions:
      - when: director_year_is_settled
        formula: round(director_employee_due_to_date - director_employee_paid_before, 0.01)
        source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}

  period_employer_nic:
    title: Employer's contributions on the payment, over an ordinary earnings period
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, s. 9 and Sch. 1, para. 1(1)
      verified: false
    note: A second payment in the period bears what is due on the two together, less what the first bore.
    unit: GBP
    formula: >-
      employer_nic(earnings = period_pay_to_date, class1_earnings = period_pay_to_date, is_director = false)
      - (if not payment_follows_another then 0
      else employer_nic(earnings = period_pay_before, class1_earnings = period_pay_before, is_director = false))

  payslip_employer_nic:
    title: Employer's Class 1 contributions on the payslip
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9", read: 2024-04-01}
    unit: GBP
    formula: round(period_employer_nic, 0.01)
    exceptions:
      - when: director_year_is_settled
        formula: round(director_employer_due_to_date - director_employer_paid_before, 0.01)
        source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
