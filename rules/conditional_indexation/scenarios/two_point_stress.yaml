title: Steady state, with returns and discount rates two points lower
based_on: steady_state
changes:
  gilt_yield:
    formula: baseline - stress_fall
    source: CISG report, Appendix B5, simplified illustration
  asset_central_real_return:
    formula: baseline - stress_fall
    source: CISG report, Appendix B5, simplified illustration
  opening_ci_assets:
    formula: baseline * stress_asset_growth
    source: Liability-driven investments gain as yields fall
  opening_db_assets:
    formula: baseline * stress_asset_growth
    source: Liability-driven investments gain as yields fall
