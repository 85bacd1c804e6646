# The sustainability test: best estimate, with the future service of today's members and all future indexation.
rules:
  pay_carried_forward:
    title: A year's pay growth and discount
    basis: method
    source: CISG report, Appendix F, 1.2, step 1
    formula: (1 + expected_inflation) / (1 + best_estimate_pre_retirement_rate)

  future_pay_by_age:
    title: Present value of the pay that today's members will earn at each age
    basis: method
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: >-
      payroll * payroll_share + previous(future_pay_by_age * pay_retained * pay_carried_forward, 0, along = working_age)

  future_payroll:
    title: Present value of the future pay of today's members
    basis: method
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: sum(future_pay_by_age, over = working_age)

  aggregate_assets:
    title: Assets held, and the future contributions of today's members
    basis: policy
    source: CISG report, Appendix F, 1.2, step 1
    note: Step 1 counts the whole contribution, with nothing taken off for expenses.
    unit: GBP billion
    formula: ci_assets + contribution_rate * future_payroll

  trial_deferred_value:
    title: Best estimate value of a CI pension of one not yet in payment
    basis: method
    source: CISG report, Appendix F, 1.2, step 2
    formula: >-
      deferred_value(future_revaluation = trial_revaluation, future_pension_increase = trial_pension_increase,
      pre_retirement_rate = best_estimate_pre_retirement_rate,
      post_retirement_rate = best_estimate_post_retirement_rate)

  trial_pensioner_value:
    title: Best estimate value of a CI pension of one in payment
    basis: method
    source: CISG report, Appendix F, 1.2, step 2
    formula: >-
      pensioner_value(future_pension_increase = trial_pension_increase,
      post_retirement_rate = best_estimate_post_retirement_rate)

  ci_deferred_best_estimate:
    title: Best estimate value of CI pensions not yet in payment, before this year's increase
    basis: method
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: sum(ci_deferred_pension * trial_deferred_value, over = working_age)

  ci_pensioner_best_estimate:
    title: Best estimate value of CI pensions in payment, before this year's increase
    basis: method
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: sum(ci_pension_in_payment * trial_pensioner_value, over = retired_age)

  future_accrual_best_estimate:
    title: Best estimate value of the CI pensions that today's members have yet to earn
    basis: method
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: >-
      ci_accrual_rate * sum(future_pay_by_age * trial_deferred_value, over = working_age) * (1 + trial_revaluation)
      / (1 + best_estimate_pre_retirement_rate)

  aggregate_ci_liabilities:
    title: Best estimate value of CI benefits, earned and to be earned
    basis: policy
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: >-
      ci_deferred_best_estimate * (1 + trial_pre_retirement_increase)
      + ci_pensioner_best_estimate * (1 + trial_post_retirement_increase) + future_accrual_best_estimate

  aggregate_liabilities:
    title: Aggregate best estimate liabilities at the award being tested
    basis: policy
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: legacy_share * legacy_best_estimate + aggregate_ci_liabilities

  aggregate_surplus:
    title: Aggregate surplus at the award being tested
    basis: policy
    source: CISG report, Appendix F, 1.2, step 1
    unit: GBP billion
    formula: aggregate_assets - aggregate_liabilities
