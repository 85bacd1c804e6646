title: Uncertain prices and earnings
note: >-
  Goes beyond the Government Actuary's report. Prices and earnings swing about its assumptions from 2024-25, on paths
  from the economy pack. Employment, population and interest rates stay as assumed.
uses: [economy]

dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2028-29}
  fund_percentile: [5, 25, 50, 75, 95]

rules:
  shocks_apply:
    title: Whether the year's prices and earnings are uncertain
    basis: assumed
    source: The report was written in January 2024, with most of 2023-24 known
    formula: year >= "2024-25"

  measurement_year:
    title: Tax year whose September CPI and summer earnings set an April up-rating
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.4
    formula: tax_year_of(date(latest_april, 1, 1))

  fund_percentile_level:
    title: Percentile, as a share
    basis: method
    source: The dimension fund_percentile
    formula: fund_percentile / 100

  fund_balance_fan:
    title: Balance at end of year
    basis: method
    source: Percentiles over paths
    unit: GBP million
    formula: percentile(fund_balance, fund_percentile_level, over = path)

  fund_cover_fan:
    title: Balance as a percentage of benefit payments
    basis: method
    source: Percentiles over paths
    formula: percentile(fund_cover, fund_percentile_level, over = path)

  central_fund_balance:
    title: Balance on the report's own assumptions
    basis: method
    source: The same rules with no shocks
    unit: GBP million
    formula: fund_balance(inflation_deviation = 0, pay_growth_deviation = 0)

  mean_minimum_balance:
    title: Recommended minimum balance, on average
    basis: method
    source: Mean over paths
    unit: GBP million
    formula: mean(minimum_balance, over = path)

  simulated_paths:
    title: Number of paths
    basis: method
    source: Counting
    formula: sum(1, over = path)

  chance_of_grant_by_year:
    title: Chance that a Treasury Grant is needed in the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.21, on each path
    shown_as: percent
    formula: mean(treasury_grant > 0, over = path)

  chance_of_grant_by_year_error:
    title: Sampling error of the chance in the year
    basis: method
    source: One standard error of the binomial distribution
    shown_as: percent
    formula: sqrt(chance_of_grant_by_year * (1 - chance_of_grant_by_year) / simulated_paths)

  chance_of_treasury_grant:
    title: Chance that a Treasury Grant is needed in any year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.22, on each path
    shown_as: percent
    formula: mean(total_treasury_grants > 0, over = path)

  chance_of_treasury_grant_error:
    title: Sampling error of the chance in any year
    basis: method
    source: One standard error of the binomial distribution
    shown_as: percent
    formula: sqrt(chance_of_treasury_grant * (1 - chance_of_treasury_grant) / simulated_paths)

  earnings_linked_uprating:
    title: Increase in the State Pensions under earnings linkage
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 3.8
    formula: if year >= "2025-26" then max(uprating_earnings, 0) else state_pension_uprating

  triple_lock_cost:
    title: Benefits paid under the Triple Lock less those under earnings linkage, on the same path
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 3.8, on each path
    unit: GBP million
    formula: benefit_payments - benefit_payments(state_pension_uprating = earnings_linked_uprating)

  mean_triple_lock_cost:
    title: Expected cost of the Triple Lock over earnings linkage
    basis: method
    source: Mean over paths
    unit: GBP million
    formula: mean(triple_lock_cost, over = path)

  mean_triple_lock_cost_error:
    title: Sampling error of the expected cost
    basis: method
    source: One standard error of a mean
    unit: GBP million
    formula: sqrt(mean((triple_lock_cost - mean_triple_lock_cost) ^ 2, over = path) / simulated_paths)

  triple_lock_cost_fan:
    title: Cost of the Triple Lock over earnings linkage
    basis: method
    source: Percentiles over paths
    unit: GBP million
    formula: percentile(triple_lock_cost, fund_percentile_level, over = path)

  central_triple_lock_cost:
    title: Cost of the Triple Lock on the report's own assumptions
    basis: method
    source: The same rules with no shocks
    unit: GBP million
    formula: triple_lock_cost(inflation_deviation = 0, pay_growth_deviation = 0)

  ratchet_cost:
    title: Part of the expected cost that comes from volatility alone
    basis: method
    source: The expected cost less the cost on the central assumptions
    note: >-
      The lock keeps the highest of three measures each year, so swings that average to nothing still raise pensions for
      good.
    unit: GBP million
    formula: mean_triple_lock_cost - central_triple_lock_cost

  total_triple_lock_cost:
    title: Expected cost of the Triple Lock over the projection
    basis: method
    source: Sum over years
    unit: GBP million
    formula: sum(mean_triple_lock_cost, over = year)

  total_ratchet_cost:
    title: Expected cost over the projection that comes from volatility alone
    basis: method
    source: Sum over years
    unit: GBP million
    formula: sum(ratchet_cost, over = year)

changes:
  earnings_growth:
    source: The economy pack's earnings, about Table D.3
    formula: baseline + pay_growth_deviation

  projected_uprating_earnings:
    source: The economy pack's earnings, about Table D.4
    formula: baseline + pay_growth_deviation[year = measurement_year]

  projected_uprating_cpi:
    source: The economy pack's prices, about Table D.4
    formula: baseline + inflation_deviation[year = measurement_year]

  inflation_volatility:
    source: The first year is taken as known
    formula: if shocks_apply then baseline else 0

  expected_inflation_volatility:
    source: The first year is taken as known
    formula: if shocks_apply then baseline else 0

  pay_volatility:
    source: The first year is taken as known
    formula: if shocks_apply then baseline else 0
