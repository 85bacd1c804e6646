# What a pension of one is worth on 1 April, once that day's increase has been added to it. Ages are those of the year
# just ended. One recursion serves every basis and every kind of benefit, through its four parameters.
rules:
  pre_retirement_rate:
    title: Discount rate before retirement
    basis: method
    source: A parameter of deferred_value
    shown_as: percent
    input: {min: -1}

  post_retirement_rate:
    title: Discount rate after retirement
    basis: method
    source: A parameter of pensioner_value and deferred_value
    shown_as: percent
    input: {min: -1}

  future_revaluation:
    title: Future increases before retirement
    basis: method
    source: A parameter of deferred_value
    shown_as: percent
    input: {min: -1}

  future_pension_increase:
    title: Future increases after retirement
    basis: method
    source: A parameter of pensioner_value and deferred_value
    shown_as: percent
    input: {min: -1}

  pre_retirement_factor:
    title: A year's increase and discount before retirement
    basis: method
    source: Compound interest
    formula: (1 + future_revaluation) / (1 + pre_retirement_rate)

  post_retirement_factor:
    title: A year's increase and discount after retirement
    basis: method
    source: Compound interest
    formula: (1 + future_pension_increase) / (1 + post_retirement_rate)

  pensioner_value:
    title: Value of a pension of one in payment
    basis: method
    source: An annuity paid yearly in advance
    takes:
      post_retirement_rate: post_retirement_rate
      future_pension_increase: future_pension_increase
    formula: pension_survival * (1 + post_retirement_factor * next(pensioner_value, 0, along = retired_age))

  retirement_value:
    title: Value of a pension of one at retirement, with its lump sum
    basis: method
    source: An annuity paid yearly in advance
    formula: lump_sum_multiple + 1 + post_retirement_factor * first(pensioner_value, along = retired_age)

  deferred_value:
    title: Value of a pension of one not yet in payment
    basis: method
    source: A deferred annuity
    takes:
      pre_retirement_rate: pre_retirement_rate
      post_retirement_rate: post_retirement_rate
      future_revaluation: future_revaluation
      future_pension_increase: future_pension_increase
    formula: retirement_value * pre_retirement_factor ^ (retirement_age - 1 - working_age)

  accrual_cost:
    title: Cost of the coming year's benefits as a share of pay, for an accrual rate of one
    basis: method
    source: The projected unit method
    formula: pre_retirement_factor * sum(payroll_share * deferred_value, over = working_age)

  deferred_pensions:
    title: Pensions not yet in payment
    basis: method
    source: A parameter of value_of_pensions
    unit: GBP billion
    input: {min: 0}

  pensions_in_payment:
    title: Pensions in payment
    basis: method
    source: A parameter of value_of_pensions
    unit: GBP billion
    input: {min: 0}

  value_of_pensions:
    title: Value of pensions in payment and not yet in payment
    basis: method
    source: CISG report, Appendix F, where only the members at the date are valued
    unit: GBP billion
    takes: {deferred_pensions: deferred_pensions, pensions_in_payment: pensions_in_payment}
    formula: >-
      sum(deferred_pensions * deferred_value, over = working_age)
      + sum(pensions_in_payment * pensioner_value, over = retired_age)

  soft_capped_value:
    title: Value of pensions with the increases of the existing structure
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      value_of_pensions(future_revaluation = expected_soft_cap_increase,
      future_pension_increase = expected_soft_cap_increase)

  soft_capped_provisions:
    title: Technical provisions for pensions with the increases of the existing structure
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      soft_capped_value(pre_retirement_rate = prudent_pre_retirement_rate,
      post_retirement_rate = prudent_post_retirement_rate)

  soft_capped_best_estimate:
    title: Best estimate value of pensions with the increases of the existing structure
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      soft_capped_value(pre_retirement_rate = best_estimate_pre_retirement_rate,
      post_retirement_rate = best_estimate_post_retirement_rate)
