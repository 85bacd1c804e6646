# Whether the bands are fine enough for the law in this run, judged against 1,401 levels of pay or profit. No result
# depends on this, but a run warns when it fails.
rules:
  point_score:
    title: Standard deviations from the median of the logarithm of pay
    basis: method
    source: The dimension earnings_point, in hundredths
    formula: earnings_point / 100

  point_share:
    title: Share of earners nearest to a point of the fine grid
    basis: method
    source: The normal distribution function
    formula: normal_cdf(point_score + 0.005) - normal_cdf(point_score - 0.005)

  point_earnings:
    title: Annual pay at a point of the fine grid
    basis: method
    source: The lognormal distribution
    unit: GBP
    formula: mean_earnings * exp(earnings_spread * point_score - earnings_spread ^ 2 / 2)

  annual_class1:
    title: Employee's and employer's contributions on a year's earnings
    basis: method
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 8 and 9", read: 2024-04-01}
    unit: GBP
    formula: annual_employee_nic + annual_employer_nic

  banding_error:
    title: Class 1 from the bands, less Class 1 from the fine grid
    basis: method
    source: A check of the method
    unit: GBP million
    formula: >-
      employees * sum(band_share * annual_class1, over = earnings_band)
      - employees * sum(point_share * annual_class1(earnings = point_earnings), over = earnings_point)

  bands_are_too_coarse:
    title: Whether the bands miss a year's Class 1 by more than £25 million
    basis: method
    source: A check of the method, under the law at the end of each year
    formula: abs(banding_error(law_date = end_of(year))) > £25000000

  point_profits:
    title: Profit at a point of the fine grid
    basis: method
    source: The lognormal distribution
    unit: GBP
    formula: mean_profits * exp(profits_spread * point_score - profits_spread ^ 2 / 2)

  profit_banding_error:
    title: Class 4 from the bands, less Class 4 from the fine grid
    basis: method
    source: A check of the method
    unit: GBP million
    formula: >-
      self_employed * sum(profit_band_share * class4_nic_unrounded, over = profit_band)
      - self_employed * sum(point_share * class4_nic_unrounded(profits = point_profits), over = earnings_point)

  profit_bands_are_too_coarse:
    title: Whether the bands miss a year's Class 4 by more than £25 million
    basis: method
    source: A check of the method, under the law at the end of each year
    formula: abs(profit_banding_error(law_date = end_of(year))) > £25000000
