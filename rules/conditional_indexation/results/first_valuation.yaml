# The first valuation, for Appendix B5's illustration. It comes before any draw, so every path gives the same figures.
rules:
  stress_fall:
    title: Fall in returns and discount rates in the stress
    basis: published
    source: CISG report, Appendix B5, simplified illustration
    value: 2%

  stress_asset_growth:
    title: Growth of the assets as gilt yields fall
    basis: method
    source: A bond's price moves by its duration times the fall in its yield
    note: Other assets keep their price. The report does not say how it treats them.
    formula: 1 + allocation[asset = "ldi"] * (exp(ldi_duration * stress_fall) - 1)

  first_db_funding_level:
    title: Funding level of the DB comparator at the first valuation
    basis: method
    source: CISG report, Appendix B5
    formula: mean(first(db_funding_level, along = year), over = path)

  first_db_surplus:
    title: Surplus of the DB comparator at the first valuation
    basis: method
    source: CISG report, Appendix B5
    unit: GBP billion
    formula: mean(first(db_surplus, along = year), over = path)

  first_db_future_service_rate:
    title: Cost of DB accrual at the first valuation
    basis: method
    source: CISG report, Appendix B5
    formula: mean(first(db_future_service_rate, along = year), over = path)

  first_new_benefit_share:
    title: Share of accrued benefits earned since CI began, valued as DB
    basis: method
    source: CISG report, Appendix B4(a)
    shown_as: percent
    formula: mean(first(db_new_provisions / db_provisions, along = year), over = path)

  first_ci_funding_level:
    title: Funding level under CI at the first valuation
    basis: method
    source: CISG report, Appendix B5
    formula: mean(first(ci_funding_level, along = year), over = path)

  first_ci_surplus:
    title: Surplus over technical provisions under CI at the first valuation
    basis: method
    source: CISG report, Appendix B5
    unit: GBP billion
    formula: mean(first(affordability_surplus, along = year), over = path)

  first_guaranteed_future_service_rate:
    title: Cost of guaranteed CI accrual at the first valuation
    basis: method
    source: CISG report, Appendix B5
    formula: mean(first(guaranteed_future_service_rate, along = year), over = path)

  first_sustainable_factor:
    title: Share of target indexation that is sustainable at the first valuation
    basis: method
    source: CISG report, Appendix B5
    shown_as: percent
    formula: mean(first(sustainable_factor, along = year), over = path)

  sustaining_contribution_rate:
    title: Contribution rate at which the sustainability test is just met
    basis: method
    source: CISG report, Appendix B5
    formula: contribution_rate - sustainability_surplus / future_payroll

  first_rate_for_target:
    title: Contribution rate that sustains indexation at target, at the first valuation
    basis: method
    source: CISG report, Appendix B5
    formula: mean(first(sustaining_contribution_rate, along = year), over = path)

  first_rate_for_cpi:
    title: Contribution rate that sustains indexation at full CPI, at the first valuation
    basis: method
    source: CISG report, Appendix B5
    formula: first_rate_for_target(pre_retirement_margin = 0, past_pre_retirement_margin = pre_retirement_margin)
