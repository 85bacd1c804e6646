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
    cases:
      - when: benefit_rate_line = "new_state_pension"
        formula: new_state_pension_rate * one_week
      - when: benefit_rate_line = "basic_state_pension"
        formula: basic_state_pension_rate * one_week
      - when: benefit_rate_line = "category_bl"
        formula: category_bl_pension_rate * one_week
      - when: benefit_rate_line = "graduated_unit"
        formula: graduated_retirement_benefit_unit * one_week
      - when: benefit_rate_line = "bereavement_lump_standard"
        formula: bereavement_lump_sum_standard
      - when: benefit_rate_line = "bereavement_lump_higher"
        formula: bereavement_lump_sum_higher
      - when: benefit_rate_line = "bereavement_monthly_standard"
        formula: bereavement_monthly_standard * one_month
      - when: benefit_rate_line = "bereavement_monthly_higher"
        formula: bereavement_monthly_higher * one_month
      - when: benefit_rate_line = "widowed_parent"
        formula: widowed_parents_allowance_rate * one_week
      - when: benefit_rate_line = "esa_personal"
        formula: esa_personal_allowance * one_week
      - when: benefit_rate_line = "esa_work_related"
        formula: esa_work_related_component * one_week
      - when: benefit_rate_line = "esa_support"
        formula: esa_support_component * one_week
      - when: benefit_rate_line = "jsa_under_25"
        formula: jsa_rate_under_25 * one_week
      - when: benefit_rate_line = "jsa_25_or_over"
        formula: jsa_rate * one_week
      - when: benefit_rate_line = "maternity"
        formula: maternity_allowance_rate * one_week
      - when: benefit_rate_line = "guardian"
        formula: guardians_allowance_rate * one_week
      - when: benefit_rate_line = "child_increase"
        formula: child_increase_rate * one_week
      - when: benefit_rate_line = "eldest_child_increase"
        formula: eldest_child_increase_rate * one_week
      - when: benefit_rate_line = "christmas_bonus"
        formula: christmas_bonus

  contribution_limit:
    title: Contribution limits and flat rates
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: GBP
    cases:
      - when: limit_line = "lower_earnings_limit"
        formula: lower_earnings_limit_weekly * one_week
      - when: limit_line = "upper_earnings_limit"
        formula: upper_earnings_limit_weekly * one_week
      - when: limit_line = "primary_threshold"
        formula: primary_threshold_weekly * one_week
      - when: limit_line = "secondary_threshold"
        formula: secondary_threshold_weekly * one_week
      - when: limit_line = "under_21_threshold"
        formula: upper_secondary_threshold_weekly * one_week
      - when: limit_line = "apprentice_threshold"
        formula: apprentice_threshold_weekly * one_week
      - when: limit_line = "class2_rate"
        formula: class2_weekly_rate * one_week
      - when: limit_line = "small_profits_threshold"
        formula: small_profits_threshold
      - when: limit_line = "lower_profits_threshold"
        formula: if exists(lower_profits_threshold) then lower_profits_threshold else none
      - when: limit_line = "class3_rate"
        formula: class3_weekly_rate * one_week
      - when: limit_line = "lower_profits_limit"
        formula: lower_profits_limit
      - when: limit_line = "upper_profits_limit"
        formula: upper_profits_limit

  under_21_employer_rate:
    title: Employer's rate for an employee under 21 who earns the upper secondary threshold
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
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
    cases:
      - when: percentage_line = "primary_main"
        formula: class1_main_rate
      - when: percentage_line = "primary_upper"
        formula: class1_additional_rate
      - when: percentage_line = "primary_main_nhs"
        formula: class1_main_nhs_rate
      - when: percentage_line = "primary_upper_nhs"
        formula: class1_additional_nhs_rate
      - when: percentage_line = "secondary"
        formula: class1_secondary_rate
      - when: percentage_line = "secondary_relief"
        formula: under_21_employer_rate
      - when: percentage_line = "secondary_nhs"
        formula: class1_secondary_nhs_rate
      - when: percentage_line = "class1a"
        formula: class1a_rate
      - when: percentage_line = "class1a_nhs"
        formula: class1a_nhs_rate
      - when: percentage_line = "class2_nhs"
        formula: class2_nhs_share
      - when: percentage_line = "class3_nhs"
        formula: class3_nhs_share
      - when: percentage_line = "class4_main"
        formula: class4_main_rate
      - when: percentage_line = "class4_upper"
        formula: class4_additional_rate
      - when: percentage_line = "class4_main_nhs"
        formula: class4_main_nhs_rate
      - when: percentage_line = "class4_upper_nhs"
        formula: class4_additional_nhs_rate
