# The scheme's course, for the report.
rules:
  mean_sponsor_rate:
    title: Sponsor's mean contribution rate
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: mean(sponsor_rate, over = path)

  median_funding_ratio:
    title: Median funding ratio
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: percentile(scheme_assets / liabilities, 50%, over = path)

  mean_valuation_rate:
    title: Mean valuation rate in 2065
    basis: method
    source: Platanakis and Sutcliffe, section III
    shown_as: percent
    formula: mean(last(valuation_rate, along = year), over = path)

  mean_expected_return:
    title: Mean expected return on the fund in 2065
    basis: method
    source: Platanakis and Sutcliffe, section III
    shown_as: percent
    formula: mean(last(expected_fund_return, along = year), over = path)

  mean_discount_rate:
    title: Level rate that gives the mean discount factor of 2065
    basis: method
    source: Platanakis and Sutcliffe, section III
    shown_as: percent
    formula: mean(last(discount_factor, along = year), over = path) ^ (-1 / last(years_elapsed, along = year)) - 1

  investment_gain:
    title: Mean present value of the fund's returns above the rate of discount
    basis: method
    source: Platanakis and Sutcliffe, section Va
    unit: GBP billion
    formula: mean(excess_return_value, over = path)

  long_run_inflation_gap:
    title: Long-run RPI less CPI
    basis: method
    source: Platanakis and Sutcliffe, section I, where final salaries follow RPI and career average pensions CPI
    shown_as: percent
    formula: factor_mean[factor = "rpi"] - factor_mean[factor = "cpi"]

  dividend_tax_per_head:
    title: The part of Table 3's effect I that is tax on dividends
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (10)
    unit: GBP
    formula: >-
      member_cost_share[scheme_rules = "post_2011"]
      * mean(sum(dividend_tax * discount_factor * payroll_share[section = "joiners", cohort = young_cohort],
      over = year), over = path) / young_heads

  printed_contributions_per_head:
    title: Contributions for a young member, less the change in funding, that Table 3 implies
    basis: method
    source: Platanakis and Sutcliffe, Table 3 and section Va
    note: >-
      The tax under TEE, divided by the working tax rate. That rate is the rate gap scaled up by H and the lower-rate
      row.
    unit: GBP
    formula: >-
      mean(table3_tee_tax_total * table3_lower_rate_relief
      / (published_rate_gap * (table3_h + table3_lower_rate_relief)), over = young_cohort)

  printed_benefits_per_head:
    title: Benefits of a young member that the paper implies
    basis: method
    source: Platanakis and Sutcliffe, Table 3 and section IV
    note: The gross gain from joining, with the member's own contributions added back.
    unit: GBP
    formula: >-
      published_gross_joining_gain
      + printed_contributions_per_head * mean(table3_a / table3_tee_tax_total, over = young_cohort)
