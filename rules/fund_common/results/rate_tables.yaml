# Tables B.1 and C.1: the rates of uk_law, gathered so that they can be set beside the published tables.
rules:
  one_week:
    title: One week
    basis: method
    source: The calendar
    unit: week
    value: 1

  one_month:
    title: One month
    basis: method
    source: The calendar
    unit: month
    value: 1

  benefit_rate_table:
    title: Amount of one payment of each benefit
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table B.1
    unit: GBP
    by: [benefit_rate_line]
    formulas:
      new_state_pension: new_state_pension_rate * one_week
      basic_state_pension: basic_state_pension_rate * one_week
      category_bl: category_bl_pension_rate * one_week
      graduated_unit: graduated_retirement_benefit_unit * one_week
      bereavement_lump_standard: bereavement_lump_sum_standard
      bereavement_lump_higher: bereavement_lump_sum_higher
      bereavement_monthly_standard: bereavement_monthly_standard * one_month
      bereavement_monthly_higher: bereavement_monthly_higher * one_month
      widowed_parent: widowed_parents_allowance_rate * one_week
      esa_personal: esa_personal_allowance * one_week
      esa_work_related: esa_work_related_component * one_week
      esa_support: esa_support_component * one_week
      jsa_under_25: jsa_rate_under_25 * one_week
      jsa_25_or_over: jsa_rate * one_week
      maternity: maternity_allowance_rate * one_week
      guardian: guardians_allowance_rate * one_week
      child_increase: child_increase_rate * one_week
      eldest_child_increase: eldest_child_increase_rate * one_week
      christmas_bonus: christmas_bonus

  contribution_limit:
    title: Contribution limits and flat rates
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: GBP
    by: [limit_line]
    formulas:
      lower_earnings_limit: lower_earnings_limit_weekly * one_week
      upper_earnings_limit: upper_earnings_limit_weekly * one_week
      primary_threshold: primary_threshold_weekly * one_week
      secondary_threshold: secondary_threshold_weekly * one_week
      under_21_threshold: upper_secondary_threshold_weekly * one_week
      apprentice_threshold: apprentice_threshold_weekly * one_week
      class2_rate: class2_weekly_rate * one_week
      small_profits_threshold: small_profits_threshold
      lower_profits_threshold: if exists(lower_profits_threshold) then lower_profits_threshold else none
      class3_rate: class3_weekly_rate * one_week
      lower_profits_limit: lower_profits_limit
      upper_profits_limit: upper_profits_limit

  under_21_employer_rate:
    title: Employer's rate for an employee under 21 who earns the upper secondary threshold
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    shown_as: percent
    formula: >-
      employer_nic_unrounded(earnings = upper_secondary_threshold_weekly * one_week, earnings_period = "week",
      category_letter = "M", investment_zone_relief = false, freeport_relief = false)
      / ((upper_secondary_threshold_weekly - secondary_threshold_weekly) * one_week)
    exceptions:
      - when: upper_secondary_threshold_weekly <= secondary_threshold_weekly
        formula: none
        source: There is no band between the two thresholds

  contribution_percentage:
    title: Contribution percentages
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: "%"
    by: [percentage_line]
    formulas:
      primary_main: class1_main_rate
      primary_upper: class1_additional_rate
      primary_main_nhs: class1_main_nhs_rate
      primary_upper_nhs: class1_additional_nhs_rate
      secondary: class1_secondary_rate
      secondary_relief: under_21_employer_rate
      secondary_nhs: class1_secondary_nhs_rate
      class1a: class1a_rate
      class1a_nhs: class1a_nhs_rate
      class2_nhs: class2_nhs_share
      class3_nhs: class3_nhs_share
      class4_main: class4_main_rate
      class4_upper: class4_additional_rate
      class4_main_nhs: class4_main_nhs_rate
      class4_upper_nhs: class4_additional_nhs_rate
