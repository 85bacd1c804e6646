# Pay, prices, interest and GDP: from payrolls, then the forecast, then the long-term determinants.
rules:
  forecast_or_long_term:
    title: The forecast while it lasts, and then the long-term assumption
    basis: method
    source: Up-rating report (2024), paragraph D.2
    takes: [forecast, long_term]
    formula: if exists(forecast) then forecast else long_term

  pay_growth:
    title: Increase in mean pay on the year before
    basis: method
    source: Up-rating report (2024), paragraphs D.10 and D.12
    shown_as: percent
    cases:
      - when: follows_payrolls
        formula: recorded_growth(recorded_monthly_pay, next(forecast_pay_growth))[payroll_year = starting_year]
    otherwise: forecast_pay_growth

  forecast_pay_growth:
    title: Increase in mean pay, as forecast
    basis: method
    source: Up-rating report (2024), paragraph D.12
    shown_as: percent
    formula: >-
      forecast_or_long_term(obr_forecast[forecast_measure = "earnings_growth"],
      long_term_assumption[long_term_measure = "earnings_growth"])

  pay_index:
    title: Mean pay relative to 2022-23
    basis: method
    source: Up-rating report (2024), paragraph E.3
    formula: cumulative_product(1 + pay_growth)

  opening_mean_pay:
    title: Mean pay in 2022-23
    basis: method
    source: Payroll statistics
    unit: GBP
    opens: 2023-24
    formula: mean(recorded_monthly_pay[payroll_year = 2022], over = payroll_month) * months_in_year

  summer_earnings_growth:
    title: Rise in earnings in the year to the summer, which sets the next up-rating
    basis: method
    source: Up-rating report (2024), paragraph D.11
    shown_as: percent
    formula: >-
      forecast_or_long_term(obr_forecast[forecast_measure = "earnings_growth_q2"],
      long_term_assumption[long_term_measure = "earnings_growth"])

  september_inflation:
    title: Rise in prices in the year to September, which sets the next up-rating
    basis: method
    source: Up-rating report (2024), paragraph D.11
    shown_as: percent
    formula: forecast_or_long_term(obr_forecast[forecast_measure = "cpi_inflation_q3"], long_term_cpi)

  year_of_measurement:
    title: Tax year whose prices and earnings set the up-rating in force
    basis: method
    source: Up-rating report (2024), paragraph D.11
    formula: tax_year_of(add_months(law_date, -12, missing_day = "last"))

  price_level:
    title: Benefits that follow prices, relative to 2022-23
    basis: method
    source: Social Security Administration Act 1992, s. 150
    formula: cumulative_product(1 + price_uprating)

  long_term_indexation:
    title: Growth since the report's last year in amounts that the law fixes in cash
    basis: assumed
    source: They follow earnings, as the thresholds do
    formula: cumulative_product(if year > last_report_year then 1 + summer_earnings_growth else 1)

  gdp:
    title: Gross domestic product of the United Kingdom
    basis: method
    source: OBR, Economic and fiscal outlook; OBR, Long-term economic determinants
    unit: GBP billion
    formula: >-
      forecast_or_long_term(obr_forecast[forecast_measure = "nominal_gdp"] * £1 billion,
      previous(gdp) * (1 + long_term_assumption[long_term_measure = "gdp_growth"]))

changes:
  mean_earnings:
    title: Mean pay follows payrolls and then the forecast
    source: Up-rating report (2024), paragraph E.3
    formula: opening_mean_pay * pay_index

  investment_return:
    title: The Fund earns Bank Rate
    source: Up-rating report (2024), paragraph E.21
    formula: >-
      forecast_or_long_term(obr_forecast[forecast_measure = "bank_rate"],
      long_term_assumption[long_term_measure = "bank_rate"])

  projected_uprating_cpi:
    title: Up-ratings not yet announced follow the forecast of prices
    source: Up-rating report (2024), paragraph D.11
    formula: september_inflation[year = year_of_measurement]

  projected_uprating_earnings:
    - title: Up-ratings not yet announced follow the forecast of earnings
      source: Up-rating report (2024), paragraph D.11
      formula: summer_earnings_growth[year = year_of_measurement]
    - title: Earnings for the up-rating of April 2027, as first published
      source: {cite: "ONS, series KAC3 for May to July 2026, 15 September 2026 (per PolicyEngine UK)", verified: false}
      note: The up-rating uses the figure as revised in October, which was not seen.
      enacted: 2026-09-15
      from: 2027-04-06
      until: 2028-04-05
      value: 3.9%

  triple_lock:
    title: In the long term the Triple Lock gains from volatility
    basis: assumed
    source: OBR, Long-term economic determinants, 19 June 2025
    formula: if in_long_term then baseline + volatility_margin else baseline

  threshold_indexation:
    title: In the long term thresholds follow earnings
    basis: assumed
    source: Following prices for sixty years would bring nearly all pay into contributions at the upper rate
    formula: if in_long_term and not thresholds_frozen then max(uprating_earnings, 0) else baseline

  flat_rate_indexation:
    title: In the long term the lower limits and flat rates follow earnings
    basis: assumed
    source: As the main thresholds do
    formula: if in_long_term then max(uprating_earnings, 0) else baseline

  salary_sacrifice_period_limit:
    title: In the long term the limit on salary sacrifice follows earnings
    basis: assumed
    source: As the main thresholds do
    note: The limit is indexed where it is used, so that one which a bill sets is indexed too.
    formula: baseline * long_term_indexation
