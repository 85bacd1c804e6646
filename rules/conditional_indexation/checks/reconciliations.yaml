# The pack beside the report. Tolerances are in points: `within: 2%` allows 117% to 121% for 119%.
# A small chance has a narrower one, so that it can be missed on both sides. The chances along paths were in view when
# compensation_years and the readings of Appendix F were chosen, so those that are met count as fitted.
reconciliations:
  start_benefit_level:
    title: Standing start, average level of benefits (Table 4)
    ours: benefit_level
    published: published_start_benefit_level
    claim: fitted
    within: 2%

  start_chance_below_db:
    title: Standing start, chance of being worse off (Table 4)
    ours: chance_below_db
    published: published_start_chance_below_db
    claim: fitted
    within: 3%

  start_provision:
    title: Standing start, expected level of provision (Table 4)
    ours: level_by_comparison
    published: published_start_provision
    claim: fitted
    within: 4%

  start_catch_up:
    title: Standing start, chance of needing catch-up (Table 4)
    ours: catch_up_by_comparison
    published: published_start_catch_up
    claim: fitted
    within: 4%

  start_cuts:
    title: Standing start, chance of a cut in a given year (Table 4)
    ours: cut_by_comparison
    published: published_start_cuts
    claim: fitted
    within: 4%

  start_weak_db:
    title: Standing start, chance of DB funding below 80% where CI pays less (Table 4)
    ours: weak_db_by_comparison
    published: published_start_weak_db
    except: {comparison: more}
    claim: fitted
    within: 4%
    known_miss: The report's downside paths are worse funded than these.

  start_weak_db_upside:
    title: Standing start, DB funding below 80% has a chance under 1% where CI pays more (Table 4)
    ours: upside_weak_db_is_rare
    published: published_upside_weakness_is_rare
    claim: fitted
    caveat: The report prints only a bound, which a chance of nil would meet.

  start_weak_ci:
    title: Standing start, chance of CI funding below 80% where CI pays less (Table 4)
    ours: weak_ci_by_comparison
    published: published_start_weak_ci
    except: {comparison: more}
    claim: fitted
    within: 4%
    known_miss: The report's downside paths are worse funded than these.

  start_weak_ci_upside:
    title: Standing start, CI funding below 80% has a chance under 1% where CI pays more (Table 4)
    ours: upside_weak_ci_is_rare
    published: published_upside_weakness_is_rare
    claim: fitted
    caveat: The report prints only a bound, which a chance of nil would meet.

  start_annual_cut_chance:
    title: Standing start, annual chance of a cut (Appendix F, step 4)
    ours: annual_cut_chance
    published: published_start_annual_cut_chance
    claim: fitted
    within: 2%
    known_miss: The sustainability test fails more often along paths here than in the report.

  steady_benefit_level:
    title: Steady state, average level of benefits (Table 4)
    scenario: steady_state
    ours: benefit_level
    published: published_steady_benefit_level
    claim: fitted
    within: 2%

  steady_chance_below_db:
    title: Steady state, chance of being worse off (Table 4)
    scenario: steady_state
    ours: chance_below_db
    published: published_steady_chance_below_db
    claim: fitted
    within: 0.5%
    known_miss: About twice as many paths fall below DB as in the report.

  steady_provision:
    title: Steady state, expected level of provision (Table 4)
    scenario: steady_state
    ours: level_by_comparison
    published: published_steady_provision
    claim: fitted
    within: 4%
    known_miss: The downside is deeper here. It is measured on about a hundred paths.

  steady_catch_up:
    title: Steady state, chance of needing catch-up (Table 4)
    scenario: steady_state
    ours: catch_up_by_comparison
    published: published_steady_catch_up
    claim: fitted
    within: 4%

  steady_cuts:
    title: Steady state, chance of a cut in a given year where CI pays less (Table 4)
    scenario: steady_state
    ours: cut_by_comparison
    published: published_steady_cuts
    except: {comparison: more}
    claim: fitted
    within: 4%

  steady_cuts_upside:
    title: Steady state, chance of a cut in a given year where CI pays more (Table 4)
    scenario: steady_state
    ours: cut_by_comparison
    published: published_steady_cuts
    at: {comparison: more}
    claim: fitted
    within: 2%

  steady_weak_db:
    title: Steady state, chance of DB funding below 80% where CI pays less (Table 4)
    scenario: steady_state
    ours: weak_db_by_comparison
    published: published_steady_weak_db
    except: {comparison: more}
    claim: fitted
    within: 4%

  steady_weak_db_upside:
    title: Steady state, DB funding below 80% has a chance under 1% where CI pays more (Table 4)
    scenario: steady_state
    ours: upside_weak_db_is_rare
    published: published_upside_weakness_is_rare
    claim: fitted
    caveat: The report prints only a bound, which a chance of nil would meet.

  steady_weak_ci:
    title: Steady state, chance of CI funding below 80% where CI pays less (Table 4)
    scenario: steady_state
    ours: weak_ci_by_comparison
    published: published_steady_weak_ci
    except: {comparison: more}
    claim: fitted
    within: 4%
    known_miss: The report's downside paths are worse funded than these.

  steady_weak_ci_upside:
    title: Steady state, CI funding below 80% has a chance under 1% where CI pays more (Table 4)
    scenario: steady_state
    ours: upside_weak_ci_is_rare
    published: published_upside_weakness_is_rare
    claim: fitted
    caveat: The report prints only a bound, which a chance of nil would meet.

  steady_annual_cut_chance:
    title: Steady state, annual chance of a cut (Appendix F, step 4)
    scenario: steady_state
    ours: annual_cut_chance
    published: published_steady_annual_cut_chance
    claim: fitted
    within: 2%
    known_miss: The sustainability test fails more often along paths here than in the report.

  start_affordability_share:
    title: Standing start, share of cuts due to affordability alone (Appendix F, step 4)
    ours: affordability_share_of_cuts
    published: published_affordability_share
    claim: fitted
    within: 10%
    known_miss: >-
      Here the sustainability test nearly always fails too. No reading of the source that was tried came close.

  steady_affordability_share:
    title: Steady state, share of cuts due to affordability alone (Appendix F, step 4)
    scenario: steady_state
    ours: affordability_share_of_cuts
    published: published_affordability_share
    claim: fitted
    within: 10%
    known_miss: From 143% funded, the sustainability test fails long before the affordability test does.

  chance_never_cut:
    title: Standing start, chance of the full increase every year (Appendix B2)
    ours: chance_never_cut
    published: published_chance_never_cut
    claim: fitted
    within: 4%

  lasting_shocks_cut_chance:
    title: Standing start, annual chance of a cut, when shocks to equities last (Appendix F, step 4)
    scenario: lasting_shocks
    ours: annual_cut_chance
    published: published_start_annual_cut_chance
    claim: fitted
    within: 2%
    caveat: Hardly any DB path is then rated amber or red, against 9% in Table 5.

  ring_fenced_chance:
    title: Ring-fenced, chance of being worse off (Table 2)
    note: The report prints an upper bound.
    scenario: ring_fenced
    ours: chance_below_db
    published: published_ring_fenced_chance
    claim: fitted
    within: 0.4%
    known_miss: Ring-fencing halves the chance here, where the report all but removes it.

  ring_fenced_level:
    title: Ring-fenced, level of benefits in the downside (Table 2)
    scenario: ring_fenced
    ours: downside_benefit_level
    published: published_ring_fenced_level
    claim: fitted
    within: 4%

  db_ratings:
    title: Ratings of the DB comparator, green to amber (Table 5)
    scenario: steady_state
    ours: db_rating_share
    published: published_db_ratings
    except: {rating: red}
    claim: fitted
    within: 4%

  db_rating_red:
    title: Share of DB paths rated red (Table 5)
    scenario: steady_state
    ours: db_rating_share
    published: published_db_ratings
    at: {rating: red}
    claim: fitted
    within: 2%

  outcomes:
    title: CI outcomes at target or above DB (Table 6)
    scenario: steady_state
    ours: outcome_share
    published: published_outcomes
    except: {outcome: below_db}
    claim: fitted
    within: 4%

  outcome_below_db:
    title: CI outcomes below DB (Table 6)
    scenario: steady_state
    ours: outcome_share
    published: published_outcomes
    at: {outcome: below_db}
    claim: fitted
    within: 0.5%
    known_miss: About twice as many paths fall below DB as in the report.

  chance_above_strained_db:
    title: Chance of matching DB where DB is strained (Appendix B5)
    scenario: steady_state
    ours: chance_above_strained_db
    published: published_chance_above_strained_db
    claim: fitted
    within: 4%
    known_miss: About twice as many paths fall below DB as in the report, and most of them are amber or red.

  indexation_over_target:
    title: Average indexation over target with surplus distributed (Appendix B6)
    scenario: surplus_distribution
    ours: indexation_over_target
    published: published_indexation_over_target
    claim: predicted
    within: 0.5%

  contribution_reduction:
    title: Average fall in contributions with surplus distributed (Appendix B6)
    scenario: surplus_distribution
    ours: average_contribution_reduction
    published: published_contribution_reduction
    claim: predicted
    within: 2%
    known_miss: >-
      The report's figure is a rule of thumb for one member. Its worked example implies a far smaller CI scheme than
      this steady state.

  design_1_at_target:
    title: Design 1, chance of paying at target (Appendix C)
    note: Mean reversion is fitted to this figure, and moves every other chance here.
    ours: chance_at_target
    published: published_design_1_at_target
    claim: fitted
    within: 1%

  one_point_at_target:
    title: CPI plus 1% throughout, chance of paying at target (Appendix C)
    ours: chance_at_target_with_one_point
    published: published_one_point_at_target
    claim: fitted
    within: 4%

  opening_surplus:
    title: Surplus at 31 March 2025 (Appendix B2)
    paths: 1
    ours: first_db_surplus
    published: published_opening_surplus
    claim: fitted
    within: 0.05

  new_benefit_share:
    title: Steady state, share of benefits earned under CI (Appendix B4)
    note: Past growth in payroll was applied to the steady state with this figure in view.
    scenario: steady_state
    paths: 1
    ours: first_new_benefit_share
    published: published_new_benefit_share
    claim: fitted
    within: 4%

  steady_db_funding:
    title: Steady state, DB funding level (Appendix B5)
    scenario: steady_state
    paths: 1
    ours: first_db_funding_level
    published: published_steady_db_funding
    claim: fitted
    within: 0.1%

  steady_ci_funding:
    title: Steady state, CI funding level (Appendix B5)
    scenario: steady_state
    paths: 1
    ours: first_ci_funding_level
    published: published_steady_ci_funding
    claim: fitted
    within: 0.1%

  stress_db_funding:
    title: Stress, DB funding level (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_db_funding_level
    published: published_stress_db_funding
    claim: predicted
    within: 2%
    caveat: The funding level before the stress is fitted.

  stress_ci_funding:
    title: Stress, CI funding level (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_ci_funding_level
    published: published_stress_ci_funding
    claim: predicted
    within: 2%
    caveat: The funding level before the stress is fitted.

  stress_db_cost:
    title: Stress, cost of DB accrual (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_db_future_service_rate
    published: published_stress_db_cost
    claim: predicted
    within: 1%
    caveat: The cost of DB accrual on the 2023 basis is fitted.

  stress_ci_cost:
    title: Stress, cost of guaranteed CI accrual (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_guaranteed_future_service_rate
    published: published_stress_ci_cost
    claim: predicted
    within: 1%
    caveat: The cost of DB accrual on the 2023 basis is fitted.

  stress_db_surplus:
    title: Stress, DB surplus (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_db_surplus
    published: published_stress_db_surplus
    claim: predicted
    within: 2
    known_miss: The report's deficit, surplus and funding levels are rounded, and barely agree with one another.

  stress_ci_surplus:
    title: Stress, CI surplus (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_ci_surplus
    published: published_stress_ci_surplus
    claim: predicted
    within: 2
    caveat: The funding level before the stress is fitted.

  stress_factor:
    title: Stress, sustainable share of target (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_sustainable_factor
    published: published_stress_factor
    claim: predicted
    within: 4%
    known_miss: >-
      The shortfall agrees, as the contributions that sustain the target show, but here a much smaller cut in indexation
      removes it.

  stress_rate_for_target:
    title: Stress, contributions that sustain the target (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_rate_for_target
    published: published_stress_rate_for_target
    claim: predicted
    within: 1%
    caveat: The funding level before the stress is fitted.

  stress_rate_for_cpi:
    title: Stress, contributions that sustain full CPI (Appendix B5)
    scenario: two_point_stress
    paths: 1
    ours: first_rate_for_cpi
    published: published_stress_rate_for_cpi
    claim: predicted
    within: 1%
    known_miss: A point of indexation before retirement costs more here than in the report.

  valuation_cost:
    title: Future service rate (2023 valuation)
    ours: valuation_future_service_rate
    published: published_valuation_cost
    claim: fitted
    within: 0.05%

  actuary_cost:
    title: Future service rate on other bases (2023 valuation and 2025 report)
    ours: actuary_future_service_rate
    published: published_actuary_cost
    claim: predicted
    within: 1%
    caveat: The cost on the 2023 basis is fitted. Only its response to the basis is predicted.
