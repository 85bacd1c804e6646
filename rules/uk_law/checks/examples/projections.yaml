# Past the last enacted figure. The assumptions are given here, so that a change to the defaults does not matter.
examples:
  first_projected_year:
    source: The figures for 2026-27, raised and rounded; the main thresholds stay frozen
    given: {law_date: 2027-10-01, projected_uprating_cpi: 2%, projected_uprating_earnings: 3.5%}
    expect:
      new_state_pension_rate: 249.75
      basic_state_pension_rate: 191.35
      category_bl_pension_rate: 114.65
      esa_personal_allowance: 97.45
      esa_personal_allowance_under_25: 77.15
      esa_work_related_component: 38.7
      esa_support_component: 51.35
      jsa_rate: 97.45
      jsa_rate_under_25: 77.15
      guardians_allowance_rate: 23.4
      widowed_parents_allowance_rate: 159.8
      class2_weekly_rate: 3.7
      share_fisherman_weekly_rate: 4.4
      development_worker_weekly_rate: 6.6
      class3_weekly_rate: 18.75
      graduated_retirement_benefit_unit: 0.1888
      maternity_allowance_rate: 198.20
      statutory_maternity_pay_rate: 198.20
      small_profits_threshold: 7245
      lower_earnings_limit_weekly: 131
      lower_earnings_limit_monthly: 568
      lower_earnings_limit_annual: 6812
      primary_threshold_annual: 12570
      upper_profits_limit: 50270

  thresholds_once_indexed:
    source: The annual figures raised by 3%, and the others worked from them
    given: {law_date: 2027-10-01, projected_uprating_cpi: 3%, thresholds_frozen: false}
    expect:
      primary_threshold_weekly: 249
      primary_threshold_monthly: 1079
      primary_threshold_annual: 12947
      secondary_threshold_weekly: 99
      secondary_threshold_monthly: 429
      secondary_threshold_annual: 5150
      upper_earnings_limit_weekly: 996
      upper_earnings_limit_monthly: 4315
      upper_earnings_limit_annual: 51778
      lower_profits_limit: 12947
      upper_profits_limit: 51778
      upper_secondary_threshold_weekly: 996
      apprentice_threshold_monthly: 4315

  tax_limits_once_indexed:
    source: Raised by 3%, then up to £10 and to £100, before the Finance Act 2026 froze them
    law_as_of: 2026-01-15
    given: {law_date: 2028-10-01, projected_uprating_cpi: 3%, thresholds_frozen: false}
    expect: {standard_personal_allowance: 12950, basic_rate_limit: 38900}

  flat_rates_were_frozen_in_2024_25:
    source: Government Actuary's up-rating report, January 2024, Table C.1
    given: {law_date: 2024-10-01}
    expect: {flat_rate_indexation: 0}

  limits_are_projected_to_the_pound:
    source: The figures for 2026-27 raised by 1.1%, and the lower earnings limit of £130 a week made monthly
    given: {law_date: 2027-10-01, projected_uprating_cpi: 1.1%, thresholds_frozen: false}
    expect:
      secondary_threshold_annual: 5055
      upper_earnings_limit_annual: 50823
      upper_profits_limit: 50823
      lower_earnings_limit_monthly: 564
      development_worker_weekly_rate: 6.50
      upper_secondary_threshold_monthly: 4235
      upper_secondary_threshold_annual: 50823
      apprentice_threshold_weekly: 977
      apprentice_threshold_annual: 50823

  fixed_amounts_are_not_projected:
    source: Government Actuary's up-rating report, January 2024, Table B.1
    given: {law_date: 2027-10-01}
    expect:
      bereavement_lump_sum_standard: 2500
      bereavement_lump_sum_higher: 3500
      bereavement_monthly_standard: 100
      bereavement_monthly_higher: 350
      child_increase_rate: 11.35
      eldest_child_increase_rate: 8
      christmas_bonus: 10
