# Contributions paid on time. The higher rates for late payment are not modelled.
rules:
  contribution_weeks:
    title: Weeks of the tax year for which flat-rate contributions are paid
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 11 and 13", read: 2024-04-01}
    unit: week
    input: {min: 0, max: 53, default: 52}

  pays_class2_voluntarily:
    title: Whether Class 2 is paid although it is not due
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    input: {type: boolean, default: false}

  class2_occupation:
    title: Occupation, where it has its own Class 2 rate
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, regs 125 and 152
      verified: false
    input: {type: label, one_of: [ordinary, share_fisherman, development_worker], default: ordinary}

  class2_rate_payable:
    title: Class 2 weekly rate for the occupation
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    unit: GBP/week
    cases:
      - when: class2_occupation = "share_fisherman"
        formula: share_fisherman_weekly_rate
      - when: class2_occupation = "development_worker"
        formula: development_worker_weekly_rate
    otherwise: class2_weekly_rate

  class2_liable:
    title: Whether Class 2 contributions are due
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    note: Until April 2015 the small earnings exception had to be claimed. It is taken as claimed.
    formula: class2_compulsory and profits >= small_profits_threshold
    exceptions:
      - when: exists(lower_profits_threshold)
        formula: class2_compulsory and profits > lower_profits_threshold
        source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11(2), (4) and (5B)", read: 2024-04-01}

  class2_treated_as_paid:
    title: Whether Class 2 is treated as paid, so that none can be paid voluntarily
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11(5A), (5B) and (6)", read: 2024-04-01}
    note: This began with 2022-23. A volunteer whose profits are not given is taken to be below the threshold.
    formula: >-
      (exists(lower_profits_threshold) or not class2_compulsory) and supplied(profits)
      and profits >= small_profits_threshold and not class2_liable

  first_contribution_week:
    title: Day on which the tax year's first contribution week begins
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, s. 122(1)
      verified: false
    note: A contribution week begins on a Sunday.
    formula: add_days(start_of(tax_year_of(law_date)), 7 - weekday(start_of(tax_year_of(law_date))))

  class2_weeks:
    title: Weeks for which Class 2 can be paid
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11(7)", read: 2024-04-01}
    note: The last is the week in which State Pension age is reached.
    unit: week
    cases:
      - when: not excepted_by_pension_age(law_date = end_of(tax_year_of(law_date)))
        formula: if under_contribution_age(law_date = end_of(tax_year_of(law_date))) then 0 else contribution_weeks
      - when: excepted_by_pension_age(law_date = add_days(first_contribution_week, -1))
        value: 0
    otherwise: >-
      min(contribution_weeks,
      round_up((days_between(first_contribution_week, state_pension_date) + 1) / 7, 1) * single_week)

  class2_nic:
    title: Class 2 contributions for the year
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    unit: GBP
    formula: >-
      if (pays_class2_voluntarily and not class2_treated_as_paid) or class2_liable
      then class2_rate_payable * class2_weeks else 0

  class3_nic:
    title: Class 3 contributions for the year
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 13", read: 2024-04-01}
    unit: GBP
    formula: class3_weekly_rate * contribution_weeks
