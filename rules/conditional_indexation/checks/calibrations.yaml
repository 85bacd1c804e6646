# What each fitted value is fitted to. They run in order, and each uses the values fitted before it.
calibrations:
  mortality:
    title: Mortality, to the cost of accrual in 2023
    fit: [modal_age_at_death]
    targets:
      - ours: valuation_future_service_rate
        published: published_valuation_cost

  legacy:
    title: Size of legacy benefits, to the surplus in 2025
    paths: 1
    fit: [legacy_scale]
    targets:
      - ours: first_db_surplus
        published: published_opening_surplus

  steady_state_assets:
    title: Steady-state assets, to the funding levels before the stress
    note: The report implies one fund for both structures, but no single amount gives both of its funding levels here.
    paths: 1
    fit: [steady_state_db_assets, steady_state_ci_assets]
    targets:
      - scenario: steady_state
        ours: first_db_funding_level
        published: published_steady_db_funding
      - scenario: steady_state
        ours: first_ci_funding_level
        published: published_steady_ci_funding

  mean_reversion:
    title: Mean reversion, to Design 1's chance of paying at target from a standing start
    note: The report says "around 90%", which settles only the first digit.
    fit: [fitted_mean_reversion]
    step: 0.05
    digits: 1
    targets:
      - ours: chance_at_target
        published: published_design_1_at_target
