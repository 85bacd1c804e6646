# The projection runs on the annual limits. A change to a weekly limit alone would have no effect on it, so it is
# refused. Any other disagreement between the three periods gets a warning.
rules:
  modelled_primary_threshold:
    title: Primary threshold on which the projection runs
    basis: method
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: annual_employee_threshold
    exceptions:
      - when: >-
          abs(primary_threshold_weekly - primary_threshold_annual / weeks_in_year) > £1 per week
          and abs(primary_threshold_monthly - primary_threshold_annual / months_in_year) <= £1 per month
        formula: >-
          refuse("Only the weekly primary threshold has changed.
          The Fund is projected on primary_threshold_annual, so change that too")
        source: The weekly and annual figures are equivalents

  modelled_secondary_threshold:
    title: Secondary threshold on which the projection runs
    basis: method
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: annual_employer_threshold
    exceptions:
      - when: >-
          abs(secondary_threshold_weekly - secondary_threshold_annual / weeks_in_year) > £1 per week
          and abs(secondary_threshold_monthly - secondary_threshold_annual / months_in_year) <= £1 per month
        formula: >-
          refuse("Only the weekly secondary threshold has changed.
          The Fund is projected on secondary_threshold_annual, so change that too")
        source: The weekly and annual figures are equivalents

  modelled_upper_limit:
    title: Upper earnings limit on which the projection runs
    basis: method
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: annual_upper_limit
    exceptions:
      - when: >-
          abs(upper_earnings_limit_weekly - upper_earnings_limit_annual / weeks_in_year) > £1 per week
          and abs(upper_earnings_limit_monthly - upper_earnings_limit_annual / months_in_year) <= £1 per month
        formula: >-
          refuse("Only the weekly upper earnings limit has changed.
          The Fund is projected on upper_earnings_limit_annual, so change that too")
        source: The weekly and annual figures are equivalents
