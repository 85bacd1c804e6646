# Table C.1: the rates and limits on the three days that the report shows.
rules:
  rate_day:
    title: Day for which the rates are shown
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    by: [rate_date]
    table: {april_2023: 2023-04-06, january_2024: 2024-01-06, april_2024: 2024-04-06}

  contribution_limit_table:
    title: Contribution limits and flat rates on each day
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: GBP
    formula: contribution_limit(law_date = rate_day)

  contribution_percentage_table:
    title: Contribution percentages on each day
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: "%"
    formula: contribution_percentage(law_date = rate_day)
