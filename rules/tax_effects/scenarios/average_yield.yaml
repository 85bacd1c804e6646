title: A fund that earns its rate of discount, the 20-year average yield
source: Platanakis and Sutcliffe, section III, where stochastic discount factors gave "broadly similar results"
note: >-
  Investing neither makes nor loses value, as in a market-consistent valuation. The yield is about a point above CPI,
  so pensions are worth two to three times what the paper has.
outputs: [total_subsidy]

changes:
  discount_factor:
    formula: previous(discount_factor / (1 + average_gilt_yield), 1)

  long_discount_yield:
    formula: average_gilt_yield

  long_run_discount_rate:
    formula: average_gilt_yield(factor_value = factor_mean)

  expected_fund_return:
    formula: average_gilt_yield + fund_risk_premium

  fund_risk_premium:
    value: 0
