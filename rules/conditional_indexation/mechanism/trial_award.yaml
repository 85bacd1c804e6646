# The award that a test is asked about: the target scaled by a factor, plus any addition from surplus.
rules:
  trial_factor:
    title: CI factor being tested
    basis: method
    source: CISG report, Appendix F, 1.2, step 2
    input: {min: 0, max: 1}

  trial_addition:
    title: Additional indexation being tested
    basis: method
    source: CISG report, Appendix F, 2, step 2
    shown_as: percent
    input: {min: 0, max: 1}

  trial_pre_retirement_increase:
    title: This year's increase before retirement, at the factor being tested
    basis: policy
    source: CISG report, Appendix F, 1.2, step 2
    formula: trial_factor * pre_retirement_target + trial_addition

  trial_post_retirement_increase:
    title: This year's increase after retirement, at the factor being tested
    basis: policy
    source: CISG report, Appendix F, 1.2, step 2
    note: The statutory minimum is an underpin.
    formula: max(trial_factor * post_retirement_target, statutory_minimum) + trial_addition

  long_term_statutory_minimum:
    title: Future statutory increases in the sustainability test
    basis: method
    source: CISG report, Appendix F, where this test simply caps expected CPI
    formula: band(expected_inflation, 0, statutory_cap)

  trial_revaluation:
    title: Future increases before retirement, at the factor being tested
    basis: policy
    source: CISG report, Appendix F, 1.2, step 2
    formula: trial_factor * max(expected_inflation + pre_retirement_margin, 0) + trial_addition

  trial_pension_increase:
    title: Future increases after retirement, at the factor being tested
    basis: policy
    source: CISG report, Appendix F, 1.2, step 2
    formula: >-
      max(trial_factor * (expected_inflation + post_retirement_margin), long_term_statutory_minimum) + trial_addition
