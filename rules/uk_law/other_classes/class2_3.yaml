# Contributions paid on time. The higher rates for late payment are not modelled.
rules:
  contribution_weeks:
    title: Weeks of the tax year for which flat-rate contributions are paid
    basis: law
    source: Social Security Contributions and Benefits Act 1992, ss. 11 and 13
    unit: week
    input: {min: 0, max: 53, default: 52}

  pays_class2_voluntarily:
    title: Whether Class 2 is paid although it is not due
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 11
    input: {type: boolean, default: false}

  class2_liable:
    title: Whether Class 2 contributions are due
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 11
    note: Until April 2015 the small earnings exception had to be claimed. It is taken as claimed.
    formula: class2_compulsory and profits >= small_profits_threshold
    exceptions:
      - when: exists(lower_profits_threshold)
        formula: class2_compulsory and profits > lower_profits_threshold
        source: Government Actuary's up-rating report, January 2024, Table C.1, note 2

  class2_nic:
    title: Class 2 contributions for the year
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 11
    unit: GBP
    formula: if pays_class2_voluntarily or class2_liable then class2_weekly_rate * contribution_weeks else 0

  class3_nic:
    title: Class 3 contributions for the year
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 13
    unit: GBP
    formula: class3_weekly_rate * contribution_weeks
