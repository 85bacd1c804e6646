# A projection runs on the annual Class 1 limits, and warns if a reform has moved the monthly ones apart from them.
rules:
  monthly_limit_gap:
    title: Largest gap between a monthly Class 1 limit and a twelfth of the annual one
    basis: method
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP/month
    formula: >-
      max(abs(primary_threshold_monthly - primary_threshold_annual / months_in_year),
      abs(secondary_threshold_monthly - secondary_threshold_annual / months_in_year),
      abs(upper_earnings_limit_monthly - upper_earnings_limit_annual / months_in_year))

  period_limits_disagree:
    title: Whether a monthly Class 1 limit is out of step with the annual one
    basis: method
    source: A check of the method, under the law at the end of each year
    formula: monthly_limit_gap(law_date = end_of(year)) > £1 per month
