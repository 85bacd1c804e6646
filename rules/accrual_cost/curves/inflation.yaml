# Expected inflation in each year, from the implied curve.
rules:
  rpi_term_spot:
    title: Implied RPI inflation to the end of each year
    basis: calibrated
    source: Chosen to match Figure 1 of Sweeting (2016), which does not say how the curve is extended
    note: Held flat beyond both ends of the curve.
    formula: interpolate(rpi_yield, along = maturity, at = min(term + 1, longest_maturity), outside = "flat")

  gap_date:
    title: Date to which the gap between the RPI and the CPI is measured
    basis: method
    source: Sweeting (2016), sections 3.1 and 3.4
    formula: basis_date(valuation_date = market_date)

  gap_years:
    title: Years over which the gap is averaged
    basis: assumed
    source: Sweeting (2016), section 3.4
    value: 10

  price_series:
    title: A monthly index of prices
    basis: method
    source: A parameter of trailing_inflation
    input: {min: 0}

  trailing_inflation:
    title: Average yearly rise in an index of prices
    basis: method
    source: Sweeting (2016), section 3.4
    takes: {price_series: price_series}
    formula: >-
      (price_series[market_year = year_of(gap_date), market_month = month_of(gap_date)]
      / price_series[market_year = year_of(gap_date) - gap_years, market_month = month_of(gap_date)]) ^ (1 / gap_years)
      - 1

  measured_rpi_cpi_gap:
    title: Average gap between RPI and CPI inflation, from the indices
    basis: method
    source: Sweeting (2016), section 3.4
    formula: >-
      trailing_inflation(retail_prices_index) - trailing_inflation(consumer_prices_index)

  rpi_cpi_gap:
    title: Gap between RPI and CPI inflation
    basis: method
    source: Sweeting (2016), section 3.4
    cases:
      - when: curves_from_files
        formula: measured_rpi_cpi_gap
      - when: gap_years = summary_gap_years
        formula: stored_rpi_cpi_gap[valuation = gap_date]
    otherwise: >-
      refuse("The stored gap is over {summary_gap_years} years. For {gap_years}, give the ONS series with --data")

  price_spot:
    title: Expected inflation to the end of each year, on the statutory index
    basis: method
    source: Sweeting (2016), sections 3.3 and 3.4
    formula: rpi_term_spot
    exceptions:
      - when: statutory_price_index(law_date = service_start) = "CPI"
        formula: rpi_term_spot - rpi_cpi_gap
        source: Sweeting (2016), section 3.4

  expected_price_level:
    title: Expected prices at the end of each year, with today's as 1
    basis: method
    source: The definition of a spot rate
    formula: (1 + price_spot) ^ (term + 1)

  yearly_inflation:
    title: Expected inflation in each year
    basis: method
    source: The definition of a forward rate
    formula: expected_price_level / previous(expected_price_level, 1, along = term) - 1
