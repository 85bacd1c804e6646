examples:
  a_steady_fall_is_recovered:
    source: Rates that are Gompertz in age and fall by 2% a year give exp(-10 + 0.1 x 110 - 0.02 x 40) in 2040
    given:
      observed_log_rate: -10 + 0.1 * attained_age - 0.02 * (data_year - 2000)
      projection_year: 2040
    at: {attained_age: 110, sex: male}
    expect: {projected_death_rate: 1.22140276}
    within: 0.00000001

  nobody_dies_before_the_last_age:
    source: With no deaths, a life of 65 sees the 56 years to the end of age 120
    given: {mortality_multiplier: 0}
    at: {sex: female}
    expect: {cohort_life_expectancy_at_65: 56}

invariants:
  mortality_is_a_probability:
    for_any:
      mortality_multiplier: {min: 0, max: 300%}
      projection_year: {min: 1950, max: 2150}
    holds: period_mortality >= 0 and period_mortality <= 1

  lighter_mortality_lengthens_life:
    for_any:
      heavier: {min: 60%, max: 200%}
      fall: {min: 1%, max: 50%}
    holds: >-
      cohort_life_expectancy_at_65(mortality_multiplier = heavier - fall)
      > cohort_life_expectancy_at_65(mortality_multiplier = heavier)
