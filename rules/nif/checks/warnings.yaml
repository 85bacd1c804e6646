# Reforms that the projection follows only roughly, or not at all.
rules:
  weekly_rates_together:
    title: A total of the weekly rates of benefit that moves if any of them does
    basis: method
    source: A sum
    unit: GBP/week
    formula: >-
      new_state_pension_rate + basic_state_pension_rate + widowed_parents_allowance_rate + mean_esa + mean_jsa
      + maternity_allowance_rate + guardians_allowance_rate

  benefit_changes_in_year:
    title: Whether a rate of benefit changes after April
    basis: method
    source: The rates on 30 April and at the end of the year
    formula: >-
      abs(weekly_rates_together(law_date = add_days(start_of(year), 24))
      - weekly_rates_together(law_date = end_of(year))) > £0.001 per week

warnings:
  part_year_benefit:
    about: benefit_rate
    when: benefit_changes_in_year
    message: a rate of benefit changes after April, but the rate at the end of the year is paid for all of it
    hint: the pack `ni_fund` counts such a change for its months

  coarse_earnings_bands:
    about: class1_liability
    when: bands_are_too_coarse
    message: Class 1 is only approximate, because its rules bend inside a band of earnings
    hint: base your scenario on `fine_bands`, or redeclare `earnings_band` with still more bands

  coarse_profit_bands:
    about: class4_liability
    when: profit_bands_are_too_coarse
    message: Class 4 is only approximate, because its rules bend inside a band of profits
    hint: redeclare `profit_band` with one more band, and change `profit_band_top` to end a band at the new threshold

  limits_out_of_step:
    about: class1_liability
    when: period_limits_disagree
    message: the monthly and annual Class 1 limits disagree, and the Fund follows only the annual ones
    hint: change a limit's weekly, monthly and annual figures together
