# The report's results, and the Scheme Actuary's. No result reads them.
rules:
  published_start_benefit_level:
    title: Standing start, average level of benefits, as published
    basis: published
    source: CISG report, Table 4
    value: 119%

  published_start_chance_below_db:
    title: Standing start, chance of being worse off, as published
    basis: published
    source: CISG report, Table 4
    value: 4%

  published_start_provision:
    title: Standing start, expected level of provision, as published
    basis: published
    source: CISG report, Table 4
    by: [comparison]
    table: {less: 86%, more: 120%}

  published_start_catch_up:
    title: Standing start, chance of needing catch-up, as published
    basis: published
    source: CISG report, Table 4
    by: [comparison]
    table: {less: 100%, more: 31%}

  published_start_cuts:
    title: Standing start, chance of a cut in a given year, as published
    basis: published
    source: CISG report, Table 4
    by: [comparison]
    table: {less: 69%, more: 5%}

  published_start_weak_db:
    title: Standing start, chance of DB funding below 80%, as published
    basis: published
    source: CISG report, Table 4
    note: The figure for more is printed as an upper bound.
    by: [comparison]
    table: {less: 76%, more: 1%}

  published_start_weak_ci:
    title: Standing start, chance of CI funding below 80%, as published
    basis: published
    source: CISG report, Table 4
    note: The figure for more is printed as an upper bound.
    by: [comparison]
    table: {less: 30%, more: 1%}

  published_upside_weakness_is_rare:
    title: Whether funding below 80% has a chance under 1% where CI pays more, as published
    basis: published
    source: CISG report, Table 4, for both structures and both starting points
    value: true

  published_start_annual_cut_chance:
    title: Standing start, annual chance of a cut, as published
    basis: published
    source: CISG report, Appendix F, 1.2, step 4
    value: 7%

  published_steady_benefit_level:
    title: Steady state, average level of benefits, as published
    basis: published
    source: CISG report, Table 4
    value: 122%

  published_steady_chance_below_db:
    title: Steady state, chance of being worse off, as published
    basis: published
    source: CISG report, Table 4
    value: 1%

  published_steady_provision:
    title: Steady state, expected level of provision, as published
    basis: published
    source: CISG report, Table 4
    by: [comparison]
    table: {less: 93%, more: 123%}

  published_steady_catch_up:
    title: Steady state, chance of needing catch-up, as published
    basis: published
    source: CISG report, Table 4
    by: [comparison]
    table: {less: 100%, more: 22%}

  published_steady_cuts:
    title: Steady state, chance of a cut in a given year, as published
    basis: published
    source: CISG report, Table 4
    by: [comparison]
    table: {less: 67%, more: 4%}

  published_steady_weak_db:
    title: Steady state, chance of DB funding below 80%, as published
    basis: published
    source: CISG report, Table 4
    note: The figure for more is printed as an upper bound.
    by: [comparison]
    table: {less: 43%, more: 1%}

  published_steady_weak_ci:
    title: Steady state, chance of CI funding below 80%, as published
    basis: published
    source: CISG report, Table 4
    note: The figure for more is printed as an upper bound.
    by: [comparison]
    table: {less: 14%, more: 1%}

  published_steady_annual_cut_chance:
    title: Steady state, annual chance of a cut, as published
    basis: published
    source: CISG report, Appendix F, 1.2, step 4
    value: 4%

  published_affordability_share:
    title: Share of cuts due to affordability alone, as published
    basis: published
    source: CISG report, Appendix F, 1.2, step 4 ("around three quarters")
    value: 75%

  published_chance_never_cut:
    title: Standing start, chance of the full increase every year, as published
    basis: published
    source: CISG report, Appendix B2
    value: 66%

  published_ring_fenced_chance:
    title: Ring-fenced, chance of being worse off, as published
    basis: published
    source: CISG report, Table 2
    note: Printed as an upper bound.
    value: 0.5%

  published_ring_fenced_level:
    title: Ring-fenced, level of benefits in the downside, as published
    basis: published
    source: CISG report, Table 2
    value: 96%

  published_db_ratings:
    title: Ratings of the DB comparator, as published
    basis: published
    source: CISG report, Table 5
    by: [rating]
    table: {green: 83%, yellow: 8%, amber: 6%, red: 3%}

  published_outcomes:
    title: CI outcomes, as published
    basis: published
    source: CISG report, Table 6
    by: [outcome]
    table: {at_target: 93%, above_db: 6%, below_db: 1%}

  published_chance_above_strained_db:
    title: Chance of matching DB where DB is strained, as published
    basis: published
    source: CISG report, Appendix B5
    value: 90%

  published_indexation_over_target:
    title: Average indexation over target with surplus distributed, as published
    basis: published
    source: CISG report, Appendix B6
    value: 1%

  published_contribution_reduction:
    title: Average fall in contributions with surplus distributed, as published
    basis: published
    source: CISG report, Appendix B6
    value: 5%

  published_design_1_at_target:
    title: Design 1, chance of paying at target, as published
    basis: published
    source: CISG report, Appendix C
    note: >-
      The appendix does not name its starting position. Table 6 gives 93% for the steady state, so this is read as the
      standing start.
    value: 90%

  published_one_point_at_target:
    title: CPI plus 1% throughout, chance of paying at target, as published
    basis: published
    source: CISG report, Appendix C
    value: 87%

  published_opening_surplus:
    title: Surplus at 31 March 2025, as published
    basis: published
    source: CISG report, Appendix B2
    unit: GBP billion
    value: 10.1

  published_new_benefit_share:
    title: Steady state, share of benefits earned under CI, as published
    basis: published
    source: CISG report, Appendix B4
    value: 2/3

  published_steady_db_funding:
    title: Steady state, DB funding level, as published
    basis: published
    source: CISG report, Appendix B5
    value: 122%

  published_steady_ci_funding:
    title: Steady state, CI funding level, as published
    basis: published
    source: CISG report, Appendix B5
    value: 143%

  published_stress_db_funding:
    title: Stress, DB funding level, as published
    basis: published
    source: CISG report, Appendix B5
    value: 98%

  published_stress_ci_funding:
    title: Stress, CI funding level, as published
    basis: published
    source: CISG report, Appendix B5
    value: 121%

  published_stress_db_cost:
    title: Stress, cost of DB accrual, as published
    basis: published
    source: CISG report, Appendix B5
    value: 29%

  published_stress_ci_cost:
    title: Stress, cost of guaranteed CI accrual, as published
    basis: published
    source: CISG report, Appendix B5
    value: 16%

  published_stress_db_surplus:
    title: Stress, DB surplus, as published
    basis: published
    source: CISG report, Appendix B5
    unit: GBP billion
    value: -3

  published_stress_ci_surplus:
    title: Stress, CI surplus, as published
    basis: published
    source: CISG report, Appendix B5
    unit: GBP billion
    value: 18

  published_stress_factor:
    title: Stress, sustainable share of target, as published
    basis: published
    source: CISG report, Appendix B5
    value: 70%

  published_stress_rate_for_target:
    title: Stress, contributions that sustain the target, as published
    basis: published
    source: CISG report, Appendix B5
    value: 28%

  published_stress_rate_for_cpi:
    title: Stress, contributions that sustain full CPI, as published
    basis: published
    source: CISG report, Appendix B5
    value: 22%

  published_valuation_cost:
    title: Future service rate at the 2023 valuation, as published
    basis: published
    source: USS actuarial valuation at 31 March 2023
    value: 20.6%

  published_actuary_cost:
    title: Future service rate on the Scheme Actuary's other bases, as published
    basis: published
    source: USS actuarial valuation at 31 March 2023, Appendix 4; USS Scheme Actuary's report at 31 March 2025
    by: [actuary_basis]
    table:
      lower_pre_retirement: 22.0%
      higher_pre_retirement: 19.2%
      lower_post_retirement: 20.8%
      higher_post_retirement: 20.4%
      march_2025: 17.4%
