title: Steady state, after thirty years of CI
changes:
  economic_outlook:
    value: steady_state
    source: CISG report, Appendix B4(d)
  opening_reference_cpi:
    formula: long_run_inflation
    source: CISG report, Appendix B4(d)
  years_of_ci_accrual:
    value: 30
    source: CISG report, Appendix B4(a)
  opening_ci_assets:
    formula: steady_state_ci_assets
    source: CISG report, Appendix B4(b)
  opening_db_assets:
    formula: steady_state_db_assets
    source: CISG report, Appendix B4(c)
  best_estimate_pre_retirement_spread:
    value: 3.7%
    source: CISG report, Appendix F
  best_estimate_post_retirement_spread:
    value: 0.7%
    source: CISG report, Appendix F
  prudent_pre_retirement_spread:
    value: 2.2%
    source: CISG report, Appendix F
  prudent_post_retirement_spread:
    value: 0.5%
    source: CISG report, Appendix F
