# The two curves on the market date, from the publisher's files or from the fitted summaries.
rules:
  curves_from_files:
    title: Whether curves and prices come from the publishers' files
    basis: method
    source: Modelling choice
    note: Otherwise they come from the fitted summaries, which cover only the study's dates.
    formula: data_supplied()

  curve_month:
    title: Month that the market date ends
    basis: method
    source: Sweeting (2016), section 3.1
    formula: month_of(market_date)
    exceptions:
      - when: day_of(add_days(market_date, 1)) != 1
        formula: >-
          refuse("{market_date} is not the last day of a month.
          For another day, give nominal_spot a table for that date")
        source: The curves are read at month ends

  quoted_nominal_spot:
    title: Nominal spot rate, as quoted
    basis: published
    source: Bank of England, yield curves
    cases:
      - when: year_of(market_date) <= 2015
        formula: nominal_curves_to_2015[market_year = year_of(market_date), market_month = curve_month]
      - when: year_of(market_date) <= 2024
        formula: nominal_curves_from_2016[market_year = year_of(market_date), market_month = curve_month]
    otherwise: nominal_curves_from_2025[market_year = year_of(market_date), market_month = curve_month]

  quoted_rpi_spot:
    title: Implied RPI inflation spot rate, as quoted
    basis: published
    source: Bank of England, yield curves
    cases:
      - when: year_of(market_date) <= 2015
        formula: inflation_curves_to_2015[market_year = year_of(market_date), market_month = curve_month]
      - when: year_of(market_date) <= 2024
        formula: inflation_curves_from_2016[market_year = year_of(market_date), market_month = curve_month]
    otherwise: inflation_curves_from_2025[market_year = year_of(market_date), market_month = curve_month]

  always_quoted_maturity:
    title: A maturity that every curve has, which shows whether there is one for the date
    basis: method
    source: The Bank of England leaves blanks only at the ends of a curve
    value: 10

  nominal_spot:
    title: Nominal spot rate
    basis: method
    source: Sweeting (2016), section 3.4
    cases:
      - when: not curves_from_files
        formula: summary_spot(nominal_curve_factors)
      - when: exists(quoted_nominal_spot[maturity = always_quoted_maturity])
        formula: quoted_nominal_spot
    otherwise: refuse("The Bank of England's workbook has no nominal curve for {market_date}")

  rpi_spot:
    title: Implied RPI inflation spot rate
    basis: method
    source: Sweeting (2016), section 3.4
    cases:
      - when: not curves_from_files
        formula: summary_spot(inflation_curve_factors)
      - when: exists(quoted_rpi_spot[maturity = always_quoted_maturity])
        formula: quoted_rpi_spot
    otherwise: >-
      refuse("The Bank of England's workbook has no inflation curve for {market_date}.
      Give a newer one, or set price_spot")

  longest_maturity:
    title: Longest maturity used from each curve, in years
    basis: calibrated
    source: Chosen to match Figure 1 of Sweeting (2016), although the curves of 2016 run to 40 years
    input: {min: 10, max: 40, default: 25}

  continuous_compounding:
    title: Whether quoted rates are read as continuously compounded
    basis: calibrated
    source: Chosen to match Figure 1 of Sweeting (2016)
    note: The Bank of England quotes them continuously compounded. The study's figures read them as annual rates.
    input: {type: boolean, default: false}

  nominal_yield:
    title: Nominal spot rate, compounded annually
    basis: method
    source: Sweeting (2016), section 3.4
    formula: if continuous_compounding then exp(nominal_spot) - 1 else nominal_spot

  rpi_yield:
    title: Implied RPI inflation spot rate, compounded annually
    basis: method
    source: Sweeting (2016), section 3.4
    formula: if continuous_compounding then exp(rpi_spot) - 1 else rpi_spot

  twenty_year_yield:
    title: 20-year nominal spot rate
    basis: method
    source: Sweeting (2016), Figure 3
    formula: nominal_spot[maturity = 20]

  twenty_year_inflation:
    title: 20-year implied RPI inflation
    basis: method
    source: Sweeting (2016), Figure 3
    formula: rpi_spot[maturity = 20]
