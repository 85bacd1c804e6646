# The two bases, each with one discount rate before retirement and one after.
rules:
  best_estimate_pre_retirement_spread:
    title: Best estimate rate over gilts before retirement, at the outset
    basis: published
    source: CISG report, Appendix F
    value: 3.23%

  best_estimate_post_retirement_spread:
    title: Best estimate rate over gilts after retirement
    basis: published
    source: CISG report, Appendix F
    value: 0.87%

  prudent_pre_retirement_spread:
    title: Technical provisions rate over gilts before retirement, at the outset
    basis: published
    source: CISG report, Appendix F
    value: 1.75%

  prudent_post_retirement_spread:
    title: Technical provisions rate over gilts after retirement
    basis: published
    source: CISG report, Appendix F
    value: 0.57%

  equity_surprise:
    title: Logarithm of the year's real growth in equities over what was expected at the outset
    basis: method
    source: CISG report, Appendix F
    formula: >-
      ln((1 + asset_return[asset = "equities"]) / (1 + cpi_inflation)
      / (1 + asset_central_real_return[asset = "equities"]))

  equity_memory:
    title: Share of past equity performance that still moves the discount rate a year later
    basis: assumed
    source: Not published
    value: 0.9

  equity_outperformance:
    title: Equity performance ahead of expectations, at the valuation
    basis: method
    source: CISG report, Appendix F
    formula: previous(equity_memory * equity_outperformance + equity_surprise, 0)

  compensation_years:
    title: Years over which the pre-retirement rate makes up for equity performance
    basis: calibrated
    source: Chosen from 10, 16 and 33 with the CISG report's results in view
    note: About the mean wait for a newly earned pension, so that the rate does "compensate".
    value: 16

  equity_adjustment:
    title: Change in the pre-retirement rates for equity performance
    basis: method
    source: CISG report, Appendix F
    formula: -equity_outperformance / compensation_years

  spread_rise:
    title: Rise in the pre-retirement spreads from the standing start to the steady state
    basis: published
    source: CISG report, Appendix F, where the two bases rise by 0.47 and 0.45 points
    value: 0.46%

  spread_drift:
    title: Part of that rise that has happened
    basis: assumed
    source: CISG report, Appendix F, whose steady state is "where the standing start modelling might evolve to"
    note: Returns rise after the ten years of Table 9. The straight line over those years is a judgement.
    formula: >-
      if economic_outlook = "steady_state" then 0 else spread_rise * min((projection_year - 1) / asset_early_years, 1)

  best_estimate_pre_retirement_rate:
    title: Best estimate discount rate before retirement
    basis: method
    source: CISG report, Appendix F
    formula: gilt_yield + best_estimate_pre_retirement_spread + spread_drift + equity_adjustment

  best_estimate_post_retirement_rate:
    title: Best estimate discount rate after retirement
    basis: method
    source: CISG report, Appendix F
    formula: gilt_yield + best_estimate_post_retirement_spread

  prudent_pre_retirement_rate:
    title: Technical provisions discount rate before retirement
    basis: method
    source: CISG report, Appendix F
    formula: gilt_yield + prudent_pre_retirement_spread + spread_drift + equity_adjustment

  prudent_post_retirement_rate:
    title: Technical provisions discount rate after retirement
    basis: method
    source: CISG report, Appendix F
    formula: gilt_yield + prudent_post_retirement_spread

  valuation_inflation_volatility:
    title: Volatility of inflation with which caps and floors are valued
    basis: assumed
    source: CISG report, Appendix F, which uses one but does not print it
    value: 2%

  inflation_level:
    title: A level of inflation at which a cap or a floor bites
    basis: method
    source: A parameter of expected_excess
    shown_as: percent
    input: {min: -1, max: 1}

  inflation_distance:
    title: Standard deviations by which expected inflation exceeds a cap or a floor
    basis: method
    source: Normally distributed inflation
    formula: (expected_inflation - inflation_level) / valuation_inflation_volatility

  expected_excess:
    title: Expected inflation in excess of a cap or a floor
    basis: method
    source: Normally distributed inflation (Bachelier's formula)
    note: The constant is the square root of two pi.
    takes: {inflation_level: inflation_level}
    formula: >-
      valuation_inflation_volatility
      * (inflation_distance * normal_cdf(inflation_distance) + exp(-0.5 * inflation_distance ^ 2) / 2.506628274631)

  expected_statutory_increase:
    title: Future statutory increases, allowing for volatility
    basis: method
    source: CISG report, Appendix F
    formula: expected_excess(0) - expected_excess(statutory_cap)

  expected_soft_cap_increase:
    title: Future increases to existing benefits, allowing for volatility
    basis: method
    source: CISG report, Appendix F
    formula: >-
      expected_excess(0) - (1 - soft_cap_share) * expected_excess(soft_cap_start)
      - soft_cap_share * expected_excess(soft_cap_end)
