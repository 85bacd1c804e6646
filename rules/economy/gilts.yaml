# One flat yield stands for the curve. It moves with the price of the liability-driven investments, so that they hedge.
rules:
  opening_gilt_yield:
    title: Gilt yield at 31 March 2025, as a single rate
    basis: published
    source: USS Scheme Actuary's report at 31 March 2025, Appendix 2
    value: 5.1%

  long_run_real_gilt_yield:
    title: Gilt yield over CPI in the long run
    basis: assumed
    source: CISG report, Tables 9 and 10, where it is the long-run return on liability-driven investments
    formula: published_late_real_return[outlook = economic_outlook][asset = "ldi"]

  gilt_yield_persistence:
    title: Share of a move in real yields that is left a year later
    basis: assumed
    source: Not published
    value: 0.93

  ldi_duration:
    title: Duration of the liability-driven investments, in years
    basis: assumed
    source: Not published
    note: Their volatility is published, so a shorter duration means more volatile yields.
    value: 20

  opening_real_yield_premium:
    title: Opening real yield less its long-run level
    basis: method
    source: CISG report, Appendix B4(d)
    formula: >-
      if economic_outlook = "steady_state" then 0
      else opening_gilt_yield - long_run_inflation - long_run_real_gilt_yield

  central_real_gilt_yield:
    title: Central gilt yield over expected CPI
    basis: method
    source: First-order autoregression
    formula: long_run_real_gilt_yield + opening_real_yield_premium * gilt_yield_persistence ^ (projection_year - 1)

  real_gilt_yield:
    title: Gilt yield over expected CPI, at the start of the year
    basis: method
    source: A bond's price moves by its duration times the fall in its yield
    formula: central_real_gilt_yield - asset_mispricing[asset = "ldi"] / ldi_duration

  gilt_yield:
    title: Fixed-interest gilt yield, at the start of the year
    basis: method
    source: CISG report, Appendix F
    formula: real_gilt_yield + expected_inflation
