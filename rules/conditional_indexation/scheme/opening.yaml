# The pensions earned before the first valuation, by the member's age. In the steady state the last thirty years of
# service were under the new benefits, and today's benefits are thirty years older. Amounts are in 2025 money.
rules:
  years_of_ci_accrual:
    title: Years for which CI benefits have built up at the outset
    basis: assumed
    source: CISG report, Appendix B2
    value: 0

  opening_reference_cpi:
    title: CPI inflation behind the first increase
    basis: published
    source: USS Scheme Actuary's report at 31 March 2025, Appendix 1
    value: 1.7%

  opening_ci_assets:
    title: Assets behind CI benefits at the outset
    basis: published
    source: USS Scheme Actuary's report at 31 March 2025, Appendix 1
    unit: GBP billion
    value: 73.0

  opening_db_assets:
    title: Assets of the DB comparator at the outset
    basis: published
    source: USS Scheme Actuary's report at 31 March 2025, Appendix 1
    unit: GBP billion
    value: 73.0

  steady_state_ci_assets:
    title: Assets behind CI benefits in the steady state
    basis: calibrated
    source: Fitted to the funding level in Appendix B5's illustration
    unit: GBP billion
    value: 96.5591

  steady_state_db_assets:
    title: Assets of the DB comparator in the steady state
    basis: calibrated
    source: Fitted to the funding level in Appendix B5's illustration
    unit: GBP billion
    value: 91.3114

  legacy_scale:
    title: Adjustment to the size of legacy benefits
    basis: calibrated
    source: Fitted to the surplus at 31 March 2025
    value: 1.09177

  past_payroll_growth:
    title: Yearly growth of the payroll over CPI in the past
    basis: assumed
    source: Not published
    note: >-
      It gives the steady state today's profile of members too, as Appendix B4(a) asks. That reading was chosen with the
      report's results in view.
    value: 2.5%

  member_age:
    title: Age of the members whose past service is added up
    basis: method
    source: A parameter of legacy_past_pension, ci_past_pension and db_past_pension
    input: {min: 0, max: 130}

  years_since_earned:
    title: Years since a year of service ended
    basis: method
    source: Counting
    formula: member_age - earned_at_age

  pay_when_earned:
    title: Today's pay at the age of a year of service
    basis: method
    source: CISG report, Appendix B4(a)
    unit: GBP billion
    formula: opening_payroll * payroll_share[working_age = earned_at_age]

  legacy_past_pension:
    title: Legacy pension earned by members of one age
    basis: method
    source: CISG report, Appendix B4(a)
    unit: GBP billion
    takes: {member_age: member_age}
    formula: >-
      legacy_scale * db_accrual_rate * sum(pay_when_earned / (1 + past_payroll_growth) ^ (years_since_earned
      - years_of_ci_accrual), over = earned_at_age, where = years_since_earned >= years_of_ci_accrual)

  recent_pay:
    title: Pay for a year of service since CI began
    basis: method
    source: CISG report, Appendix B4(a)
    unit: GBP billion
    formula: >-
      if years_since_earned >= 0 and years_since_earned < years_of_ci_accrual
      then pay_when_earned / (1 + past_payroll_growth) ^ years_since_earned else 0

  past_pre_retirement_margin:
    title: Indexation over CPI awarded before retirement, up to the outset
    basis: assumed
    source: CISG report, Appendix B4(c)
    formula: pre_retirement_margin

  past_real_indexation:
    title: Growth over CPI of a CI pension since it was earned
    basis: method
    source: CISG report, Appendix B4(c)
    formula: >-
      (1 + past_pre_retirement_margin / (1 + long_run_inflation)) ^ (min(member_age, retirement_age) - earned_at_age)
      * (1 + post_retirement_margin / (1 + long_run_inflation)) ^ max(member_age - retirement_age, 0)

  ci_past_pension:
    title: CI pension earned by members of one age
    basis: method
    source: CISG report, Appendix B4(c)
    unit: GBP billion
    takes: {member_age: member_age}
    formula: ci_accrual_rate * sum(recent_pay * past_real_indexation, over = earned_at_age)

  db_past_pension:
    title: DB pension earned by members of one age, for the service that earned CI benefits
    basis: method
    source: CISG report, Appendix B4(c)
    unit: GBP billion
    takes: {member_age: member_age}
    formula: db_accrual_rate * sum(recent_pay, over = earned_at_age)
