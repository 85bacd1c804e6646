# The model's counterparts of published figures that the report itself does not show.
rules:
  actuary_pre_retirement_rate:
    title: Scheme Actuary's discount rate before retirement
    basis: published
    source: >-
      USS actuarial valuation at 31 March 2023, Appendix 4; USS Scheme Actuary's report at 31 March 2025, Appendix 2
    by: [actuary_basis]
    table:
      valuation: 6.2%
      lower_pre_retirement: 5.7%
      higher_pre_retirement: 6.7%
      lower_post_retirement: 6.2%
      higher_post_retirement: 6.2%
      march_2025: 6.9%

  actuary_post_retirement_rate:
    title: Scheme Actuary's discount rate after retirement
    basis: published
    source: >-
      USS actuarial valuation at 31 March 2023, Appendix 4; USS Scheme Actuary's report at 31 March 2025, Appendix 2
    by: [actuary_basis]
    table:
      valuation: 4.6%
      lower_pre_retirement: 4.6%
      higher_pre_retirement: 4.6%
      lower_post_retirement: 4.5%
      higher_post_retirement: 4.7%
      march_2025: 5.7%

  actuary_future_service_rate:
    title: Future service rate at the Scheme Actuary's discount rates
    basis: method
    source: USS actuarial valuation at 31 March 2023
    formula: >-
      soft_capped_accrual_cost(pre_retirement_rate = actuary_pre_retirement_rate,
      post_retirement_rate = actuary_post_retirement_rate, expected_inflation = long_run_inflation)

  valuation_future_service_rate:
    title: Future service rate at the discount rates of the 2023 valuation
    basis: method
    source: USS actuarial valuation at 31 March 2023
    formula: actuary_future_service_rate[actuary_basis = "valuation"]

  chance_at_target_with_one_point:
    title: Chance of ending at target with CPI plus 1% both before and after retirement
    basis: method
    source: CISG report, Appendix C
    formula: chance_at_target(pre_retirement_margin = 1%, post_retirement_margin = 1%)

  upside_weak_db_is_rare:
    title: Whether DB funding below 80% has a chance under 1% where CI pays more
    basis: method
    source: CISG report, Table 4
    formula: weak_db_by_comparison[comparison = "more"] < 1%

  upside_weak_ci_is_rare:
    title: Whether CI funding below 80% has a chance under 1% where CI pays more
    basis: method
    source: CISG report, Table 4
    formula: weak_ci_by_comparison[comparison = "more"] < 1%
