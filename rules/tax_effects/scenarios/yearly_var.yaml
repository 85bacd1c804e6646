title: A yearly VAR about the sample means, discounted at one-year yields
source: Another reading of Platanakis and Sutcliffe, section III
note: >-
  Yields return to their means of 1993 to 2010, so valuations use about 7.3% and contributions seldom leave their floor.
  The fund earns more than the rate of discount, a large surplus builds up, and the paper's gains and subsidy are lost.
outputs: [total_subsidy]

changes:
  factor_mean:
    formula: direct_factor_mean

  var_coefficient:
    formula: direct_var_coefficient

  shock_volatility:
    formula: direct_shock_volatility

  shock_correlation:
    formula: direct_shock_correlation

  discount_factor:
    formula: previous(discount_factor / (1 + riskless_rate), 1)

  long_discount_yield:
    formula: average_gilt_yield

  long_run_discount_rate:
    formula: riskless_rate(factor_value = factor_mean)

  posts_still_filled:
    note: Later retirement adds to the number employed.
    value: 0

  first_intake:
    note: With the growth below, this meets the published counts of members to 2024.
    value: 18770

  trend_intake_growth:
    value: 1%

  risk_premium_relief:
    note: With the sign of equation A25, and with the change in funding left in.
    formula: mean(timing_term, over = path) + lower_rate_relief
