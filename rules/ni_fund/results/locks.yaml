# Three ways to up-rate the State Pension, on the same simulated prices and earnings. The paths are the economy pack's
# swings about this pack's central path. Employment and the population are not simulated.
rules:
  simulated_pay_swing:
    title: Simulated earnings growth less its central figure
    basis: method
    source: The economy pack, from the year after the edition's
    formula: if year >= order_year then pay_growth_deviation else 0

  simulated_price_swing:
    title: Simulated inflation less its central figure
    basis: method
    source: The economy pack, from the year after the edition's
    formula: if year >= order_year then inflation_deviation else 0

  policy_uprating:
    title: Increase in the basic and new State Pensions under the policy
    basis: policy
    source: Up-rating report (2024), paragraph 3.8; DWP, State Pension uprating, 29 September 2026
    by: [uprating_policy]
    formulas:
      triple_lock: triple_lock
      adjusted_lock: if exists(earnings_link_rise) then adjusted_triple_lock else triple_lock
      earnings: if year > order_year then max(uprating_earnings, 0) else triple_lock

  simulated_pension_rate:
    title: Full new State Pension under the policy, on one path
    basis: method
    source: The law's own rule, with simulated prices and earnings
    note: The central path's margin for volatility is taken out, since the paths supply their own.
    unit: GBP/week
    formula: >-
      pension_rate_under_policy(volatility_margin = 0,
      summer_earnings_growth = summer_earnings_growth + simulated_pay_swing,
      september_inflation = september_inflation + simulated_price_swing)

  pension_rate_under_policy:
    title: Full new State Pension under the policy
    basis: method
    source: The law's own rule, with the policy's increases
    unit: GBP/week
    formula: new_state_pension_rate(state_pension_uprating = policy_uprating)

  locked_spending:
    title: Basic and new State Pensions, on the central path
    basis: method
    source: Up-rating report (2024), paragraph B.1
    unit: GBP million
    formula: >-
      sum(benefit_spending, over = fund_benefit, where = fund_benefit in ("new_state_pension", "basic_state_pension"))

  simulated_locked_spending:
    title: Basic and new State Pensions under the policy, on one path
    basis: method
    source: The central figure, scaled by the full rate
    unit: GBP million
    formula: locked_spending * simulated_pension_rate / new_state_pension_rate

  simulated_pay_level:
    title: Earnings on one path, relative to the central path
    basis: method
    source: Compound growth
    formula: cumulative_product(1 + simulated_pay_swing / (1 + pay_growth))

  simulated_share_of_gdp:
    title: State Pension as a share of GDP under the policy, on one path
    basis: method
    source: GDP moves with earnings, and the parts of the pension that follow prices keep their central share of it
    shown_as: percent
    formula: >-
      united_kingdom_loading
      * (simulated_locked_spending / simulated_pay_level + state_pension_spending - locked_spending) / gdp

  mean_share_of_gdp:
    title: State Pension as a share of GDP under the policy, on average
    basis: method
    source: Mean over paths
    shown_as: percent
    formula: mean(simulated_share_of_gdp, over = path)

  share_of_gdp_range:
    title: State Pension as a share of GDP under the policy, by percentile
    basis: method
    source: Percentiles over paths
    shown_as: percent
    formula: percentile(simulated_share_of_gdp, outlook_percentile / 100, over = path)

  simulated_saving:
    title: Saving from the policy against the Triple Lock, on one path
    basis: method
    source: A difference on the same path
    unit: GBP billion
    formula: simulated_locked_spending[uprating_policy = "triple_lock"] - simulated_locked_spending

  mean_saving:
    title: Saving from the policy against the Triple Lock, on average
    basis: method
    source: Mean over paths
    unit: GBP billion
    formula: mean(simulated_saving, over = path)

  mean_saving_error:
    title: Sampling error of the average saving
    basis: method
    source: One standard error of a mean
    unit: GBP billion
    formula: sqrt(mean((simulated_saving - mean_saving) ^ 2, over = path) / sum(1, over = path))

  smooth_pension_rate:
    title: Full new State Pension under the policy, if prices and earnings never swing
    basis: method
    source: The central path, without its margin for volatility
    unit: GBP/week
    formula: pension_rate_under_policy(volatility_margin = 0)

  smooth_saving:
    title: Saving from the policy against the Triple Lock, if prices and earnings never swing
    basis: method
    source: The central figure, scaled by the full rate
    unit: GBP billion
    formula: >-
      locked_spending * (smooth_pension_rate[uprating_policy = "triple_lock"] - smooth_pension_rate)
      / new_state_pension_rate

  adjusted_lock_is_known:
    title: Whether the adjusted lock had been announced
    basis: method
    source: DWP, State Pension uprating, 29 September 2026
    formula: any(exists(earnings_link_rise), over = year)
