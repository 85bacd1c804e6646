# Benefits earned before CI began. They all rise together, so they are held in the money of the outset with one index.
rules:
  legacy_index:
    title: Growth of legacy benefits, with this year's increase
    basis: method
    source: CISG report, Appendix F, 1.1
    formula: previous(legacy_index, 1) * (1 + soft_cap_increase)

  legacy_deferred_pension:
    title: Legacy pensions not yet in payment, before indexation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      previous(previous(legacy_deferred_pension, 0, along = working_age), legacy_past_pension(working_age))

  legacy_pension_in_payment:
    title: Legacy pensions paid in the year just ended, before indexation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(legacy_pension_paid, legacy_past_pension(retired_age) * pension_still_paid)

  legacy_new_pension:
    title: Legacy pensions that start this year, before indexation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: last(legacy_deferred_pension, along = working_age)

  legacy_pension_paid:
    title: Legacy pensions paid this year, before indexation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(legacy_pension_in_payment * pension_survival, legacy_new_pension, along = retired_age)

  legacy_benefits_paid:
    title: Legacy pensions and lump sums paid
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: legacy_index * (sum(legacy_pension_paid, over = retired_age) + lump_sum_multiple * legacy_new_pension)

  legacy_provisions:
    title: Technical provisions for legacy benefits
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      legacy_index * soft_capped_provisions(deferred_pensions = legacy_deferred_pension,
      pensions_in_payment = legacy_pension_in_payment)

  legacy_best_estimate:
    title: Best estimate value of legacy benefits
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: >-
      legacy_index * soft_capped_best_estimate(deferred_pensions = legacy_deferred_pension,
      pensions_in_payment = legacy_pension_in_payment)

  legacy_share:
    title: Share of legacy benefits that falls on the fund behind CI benefits
    basis: method
    source: CISG report, Appendix B2
    formula: if legacy_shares_the_fund then 1 else 0
