# CI pensions by age, from one valuation to the next.
rules:
  ci_deferred_pension:
    title: CI pensions not yet in payment, at the valuation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(ci_deferred_carried_forward, ci_past_pension(working_age))

  ci_pension_in_payment:
    title: CI pensions paid in the year just ended
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(ci_pension_paid, ci_past_pension(retired_age) * pension_still_paid)

  pre_retirement_growth:
    title: Growth of CI pensions before retirement, from all this year's awards
    basis: method
    source: CISG report, Appendix F, 1.2, 1.3 and 2
    formula: (1 + pre_retirement_increase + additional_indexation) * (1 + pre_retirement_catch_up)

  post_retirement_growth:
    title: Growth of CI pensions after retirement, from all this year's awards
    basis: method
    source: CISG report, Appendix F, 1.2, 1.3 and 2
    formula: (1 + post_retirement_increase + additional_indexation) * (1 + post_retirement_catch_up)

  ci_deferred_carried_forward:
    title: CI pensions not yet in payment, with the year's increase and accrual
    basis: method
    source: CISG report, Appendix F, 1.2, step 5
    unit: GBP billion
    formula: >-
      previous(ci_deferred_pension, 0, along = working_age) * pre_retirement_growth
      + ci_accrual_rate * payroll * payroll_share

  ci_new_pension:
    title: CI pensions that start this year
    basis: method
    source: CISG report, Appendix F, 1.2, step 5
    unit: GBP billion
    formula: last(ci_deferred_pension, along = working_age) * pre_retirement_growth

  ci_pension_paid:
    title: CI pensions paid this year
    basis: method
    source: CISG report, Appendix F, 1.2, step 5
    unit: GBP billion
    formula: >-
      previous(ci_pension_in_payment * pension_survival * post_retirement_growth, ci_new_pension, along = retired_age)

  ci_benefits_paid:
    title: CI pensions and lump sums paid
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: sum(ci_pension_paid, over = retired_age) + lump_sum_multiple * ci_new_pension
