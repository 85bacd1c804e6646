# Each limit as it applies to the earnings period. The weekly, monthly and annual figures are each stated in the
# regulations, and none is worked out from another.
rules:
  weeks_in_period:
    title: Weeks in the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: week
    cases:
      - when: earnings_period = "week"
        value: 1
      - when: earnings_period = "fortnight"
        value: 2
      - when: earnings_period = "four_weeks"
        value: 4
    otherwise: refuse("An earnings period of a {earnings_period} is not a number of weeks")

  months_in_period:
    title: Months in a monthly earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: month
    value: 1

  weekly_limit:
    title: A limit's stated weekly figure
    basis: method
    source: A parameter of period_limit
    unit: GBP/week
    input: {min: 0}

  monthly_limit:
    title: A limit's stated monthly figure
    basis: method
    source: A parameter of period_limit
    unit: GBP/month
    input: {min: 0}

  annual_limit:
    title: A limit's stated annual figure
    basis: method
    source: A parameter of period_limit
    unit: GBP
    input: {min: 0}

  period_limit:
    title: A limit's equivalent for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11; HMRC manual, NIM01206", read: 2013-04-18}
    note: >-
      For several weeks, the lower earnings limit and upper accrual point are multiples of the weekly figure. Their
      annual figures are exactly 52 weeks, so the one formula serves them too.
    unit: GBP
    takes:
      weekly_limit: weekly_limit
      monthly_limit: monthly_limit
      annual_limit: annual_limit
    cases:
      - when: earnings_period = "week"
        formula: weekly_limit * weeks_in_period
      - when: earnings_period = "month"
        formula: monthly_limit * months_in_period
      - when: earnings_period = "year" and is_director and director_weeks < weeks_in_year
        formula: round_up(annual_limit * director_weeks / weeks_in_year, 1)
        source: {cite: "Social Security (Contributions) Regulations 2001, regs 8(2) and 11", read: 2013-04-18}
      - when: earnings_period = "year"
        formula: annual_limit
    otherwise: round_up(annual_limit * weeks_in_period / weeks_in_year, 1)
