# Each effect is the cost, less the cost with one of the three dates turned back to the valuation before.
rules:
  cost_change:
    title: Change in the cost of accrual since the valuation before
    basis: method
    source: Sweeting (2016), equation 3
    formula: cost_of_accrual - previous(cost_of_accrual, none, along = valuation)

  longevity_effect:
    title: Effect of longevity alone
    basis: method
    source: Sweeting (2016), equation 4
    formula: >-
      cost_of_accrual - cost_of_accrual(mortality_date = previous(mortality_date, mortality_date, along = valuation))

  benefit_effect:
    title: Effect of benefit changes alone
    basis: method
    source: Sweeting (2016), section 3.1
    formula: cost_of_accrual - cost_of_accrual(benefit_date = previous(benefit_date, benefit_date, along = valuation))

  interest_effect:
    title: Effect of interest rates alone
    basis: method
    source: Sweeting (2016), sections 3.1 and 3.4
    note: Interest rates are the nominal curve, the inflation curve and the gap between the RPI and the CPI.
    formula: cost_of_accrual - cost_of_accrual(market_date = previous(market_date, market_date, along = valuation))

  total_effect:
    title: Sum of the three effects
    basis: method
    source: Sweeting (2016), section 5.2
    formula: longevity_effect + benefit_effect + interest_effect

  total_effect_size:
    title: Sum of the three effects, ignoring their signs
    basis: method
    source: Sweeting (2016), section 5.2
    formula: abs(longevity_effect) + abs(benefit_effect) + abs(interest_effect)

  effect_interaction:
    title: Part of the change that the three effects leave over
    basis: method
    source: Sweeting (2016), section 5.2
    formula: cost_change - total_effect

  separate_effect:
    title: One of the three effects
    basis: method
    source: A parameter of interaction_share
    input: {type: number}

  interaction_share:
    title: Share of the change left over that goes to one effect
    basis: method
    source: Sweeting (2016), section 5.2
    takes: {separate_effect: separate_effect}
    cases:
      - when: total_effect_size = 0
        value: 0
      - when: abs(total_effect) > abs(effect_interaction)
        formula: separate_effect / total_effect
      - when: abs(total_effect) <= abs(effect_interaction)
        formula: abs(separate_effect) / total_effect_size
        source: Where the effects nearly cancel, scaling by their sum would inflate or reverse them

  longevity_component:
    title: Longevity
    basis: method
    source: Sweeting (2016), section 5.2
    formula: longevity_effect + effect_interaction * interaction_share(longevity_effect)

  benefit_component:
    title: Benefits
    basis: method
    source: Sweeting (2016), section 5.2
    formula: benefit_effect + effect_interaction * interaction_share(benefit_effect)

  interest_component:
    title: Interest rates
    basis: method
    source: Sweeting (2016), section 5.2
    formula: interest_effect + effect_interaction * interaction_share(interest_effect)

  in_main_period:
    title: Whether a change falls between March 1995 and March 2015
    basis: method
    source: Sweeting (2016), section 3.1
    formula: valuation > "1995-03-31" and valuation <= "2015-03-31"

  mean_longevity_component:
    title: Average yearly change from longevity, 1995 to 2015
    basis: method
    source: Sweeting (2016), section 6
    formula: mean(longevity_component, over = valuation, where = in_main_period)

  mean_benefit_component:
    title: Average yearly change from benefits, 1995 to 2015
    basis: method
    source: Sweeting (2016), section 6
    formula: mean(benefit_component, over = valuation, where = in_main_period)

  mean_interest_component:
    title: Average yearly change from interest rates, 1995 to 2015
    basis: method
    source: Sweeting (2016), section 6
    formula: mean(interest_component, over = valuation, where = in_main_period)
