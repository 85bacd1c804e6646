# The existing structure carried on, with the same members, contribution rate and economic scenarios.
rules:
  db_deferred_pension:
    title: New DB pensions not yet in payment, at the valuation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(db_deferred_carried_forward, db_past_pension(working_age))

  db_pension_in_payment:
    title: New DB pensions paid in the year just ended
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(db_pension_paid, db_past_pension(retired_age) * pension_still_paid)

  db_growth:
    title: Growth of DB pensions
    basis: method
    source: CISG report, Appendix F, 1.1
    formula: 1 + soft_cap_increase

  db_deferred_carried_forward:
    title: New DB pensions not yet in payment, with the year's increase and accrual
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      previous(db_deferred_pension, 0, along = working_age) * db_growth + db_accrual_rate * payroll * payroll_share

  db_new_pension:
    title: New DB pensions that start this year
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: last(db_deferred_pension, along = working_age) * db_growth

  db_pension_paid:
    title: New DB pensions paid this year
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(db_pension_in_payment * pension_survival * db_growth, db_new_pension, along = retired_age)

  db_benefits_paid:
    title: New DB pensions and lump sums paid
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: sum(db_pension_paid, over = retired_age) + lump_sum_multiple * db_new_pension

  db_new_provisions:
    title: Technical provisions for new DB benefits
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      db_growth
      * soft_capped_provisions(deferred_pensions = db_deferred_pension, pensions_in_payment = db_pension_in_payment)

  db_provisions:
    title: Technical provisions of the DB comparator
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: legacy_provisions + db_new_provisions

  soft_capped_accrual_cost:
    title: Cost of a year's DB benefits at given discount rates, as a share of pay
    basis: method
    source: The projected unit method
    formula: >-
      expense_rate + db_accrual_rate * accrual_cost(future_revaluation = expected_soft_cap_increase,
      future_pension_increase = expected_soft_cap_increase)

  db_future_service_rate:
    title: Future service contribution rate that the DB comparator requires
    basis: method
    source: CISG report, Table 5
    formula: >-
      soft_capped_accrual_cost(pre_retirement_rate = prudent_pre_retirement_rate,
      post_retirement_rate = prudent_post_retirement_rate)

  db_assets:
    title: Assets of the DB comparator at the valuation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(db_closing_assets, opening_db_assets)

  db_surplus:
    title: Surplus of the DB comparator over its technical provisions
    basis: method
    source: CISG report, Table 5
    unit: GBP billion
    formula: db_assets - db_provisions

  db_funding_level:
    title: Funding level of the DB comparator
    basis: method
    source: CISG report, Table 4
    formula: db_assets / db_provisions

  db_hedge_ratio:
    title: Liability-driven investments as a share of technical provisions, kept as at the outset
    basis: method
    source: CISG report, Appendix F, where the comparator "maintains a particular hedge ratio"
    formula: previous(db_hedge_ratio, allocation[asset = "ldi"] * db_funding_level)

  db_unhedged_holding:
    title: Amount in each asset at the fixed allocation, after the year's payments
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: holding(db_assets + contribution_rate * payroll - expenses - db_benefits_paid - legacy_benefits_paid)

  db_hedge_purchase:
    title: Liability-driven investments bought with cash to keep the hedge ratio
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: db_hedge_ratio * db_provisions - db_unhedged_holding[asset = "ldi"]

  hedge_trade:
    title: Change in each holding when a pound of hedge is bought
    basis: assumed
    source: The hedge is financed with cash
    by: [asset]
    table: {equities: 0, property: 0, other_fixed_income: 0, ldi: 1, cash: -1}

  db_holding:
    title: Amount in each asset for the DB comparator
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: db_unhedged_holding + hedge_trade * db_hedge_purchase

  db_closing_assets:
    title: Assets of the DB comparator at the end of the year
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: sum(db_holding * (1 + asset_return), over = asset)
