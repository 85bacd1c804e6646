# How much of the payroll statistics an edition knew. They are used as far as they go, and the forecast only after that,
# because the forecast counts employees by a survey that has strayed from payrolls.
rules:
  month_begins:
    title: First day of the month
    basis: method
    source: The calendar
    formula: date(payroll_year + (if payroll_month < 4 then 1 else 0), payroll_month, 1)

  month_is_known:
    title: Whether the month's payrolls are held, and had been published
    basis: assumed
    source: Payroll statistics, whose release of 19 May 2026 ends with March
    note: A month is taken as published on the 20th of the second month after it.
    formula: >-
      add_days(add_months(month_begins, 2, missing_day = "last"), 19) <= payroll_day
      and exists(recorded_monthly_pay) and exists(recorded_monthly_employees)

  months_known:
    title: Months of the tax year whose payrolls are known
    basis: method
    source: Counting
    formula: sum(month_is_known, over = payroll_month)

  last_payroll_month:
    title: First day of the last month whose payrolls are known
    basis: method
    source: Payroll statistics
    formula: maximum(month_begins, over = (payroll_year, payroll_month), where = month_is_known)

  last_payroll_year:
    title: Year in which the last whole tax year of payrolls starts
    basis: method
    source: Payroll statistics
    formula: maximum(payroll_year, over = payroll_year, where = months_known = 12)

  follows_payrolls:
    title: Whether the year's growth in pay and employees is taken from payrolls
    basis: assumed
    source: At least a quarter of the year must be known
    formula: any(months_known >= 3, over = payroll_year, where = payroll_year = starting_year)

  reference_year:
    title: Year of the payrolls that give the spread of pay and the ages of employees
    basis: method
    source: The year itself, or else the last whole year known
    formula: min(starting_year, last_payroll_year)

  is_recent_month:
    title: Whether the month is one of the last three that are known
    basis: method
    source: Three months smooth out a month's noise
    formula: month_is_known and add_months(month_begins, 3, missing_day = "last") > last_payroll_month

  recorded_growth:
    title: Growth of a monthly series on the year before
    basis: method
    source: Payroll statistics
    note: The series is seasonally adjusted, so a month not yet known runs on from the last three at the rate given.
    takes: [series, yearly_rate]
    formula: >-
      mean(if month_is_known then series else run_on(series, yearly_rate), over = payroll_month)
      / previous(mean(series, over = payroll_month), along = payroll_year) - 1

  run_on:
    title: A month's figure, estimated from the last three that are known
    basis: method
    source: Compound growth from the middle one of them
    takes: [series, yearly_rate]
    formula: >-
      mean(series, over = payroll_month, where = is_recent_month)
      * (1 + yearly_rate) ^ ((months_between(last_payroll_month, month_begins) + 1) / 12)
