# The published rates. These are targets: the pack works out its own from uk_law.
rules:
  published_benefit_rates:
    title: Amount of one payment of each benefit, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table B.1
    unit: GBP
    by: [benefit_rate_line, year]
    table:
      new_state_pension: {2023-24: 203.85, 2024-25: 221.20}
      basic_state_pension: {2023-24: 156.20, 2024-25: 169.50}
      category_bl: {2023-24: 93.60, 2024-25: 101.55}
      graduated_unit: {2023-24: 0.1643, 2024-25: 0.1753}
      bereavement_lump_standard: {2023-24: 2500.00, 2024-25: 2500.00}
      bereavement_lump_higher: {2023-24: 3500.00, 2024-25: 3500.00}
      bereavement_monthly_standard: {2023-24: 100.00, 2024-25: 100.00}
      bereavement_monthly_higher: {2023-24: 350.00, 2024-25: 350.00}
      widowed_parent: {2023-24: 139.10, 2024-25: 148.40}
      esa_personal: {2023-24: 84.80, 2024-25: 90.50}
      esa_work_related: {2023-24: 33.70, 2024-25: 35.95}
      esa_support: {2023-24: 44.70, 2024-25: 47.70}
      jsa_under_25: {2023-24: 67.20, 2024-25: 71.70}
      jsa_25_or_over: {2023-24: 84.80, 2024-25: 90.50}
      maternity: {2023-24: 172.48, 2024-25: 184.03}
      guardian: {2023-24: 20.40, 2024-25: 21.75}
      child_increase: {2023-24: 11.35, 2024-25: 11.35}
      eldest_child_increase: {2023-24: 8.00, 2024-25: 8.00}
      christmas_bonus: {2023-24: 10.00, 2024-25: 10.00}

  published_contribution_limits:
    title: Contribution limits and flat rates, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: GBP
    by: [limit_line, rate_date]
    table:
      lower_earnings_limit: {april_2023: 123, january_2024: 123, april_2024: 123}
      upper_earnings_limit: {april_2023: 967, january_2024: 967, april_2024: 967}
      primary_threshold: {april_2023: 242, january_2024: 242, april_2024: 242}
      secondary_threshold: {april_2023: 175, january_2024: 175, april_2024: 175}
      under_21_threshold: {april_2023: 967, january_2024: 967, april_2024: 967}
      apprentice_threshold: {april_2023: 967, january_2024: 967, april_2024: 967}
      class2_rate: {april_2023: 3.45, january_2024: 3.45, april_2024: 3.45}
      small_profits_threshold: {april_2023: 6725.00, january_2024: 6725.00, april_2024: 6725.00}
      lower_profits_threshold: {april_2023: 12570, january_2024: 12570, april_2024: none}
      class3_rate: {april_2023: 17.45, january_2024: 17.45, april_2024: 17.45}
      lower_profits_limit: {april_2023: 12570, january_2024: 12570, april_2024: 12570}
      upper_profits_limit: {april_2023: 50270, january_2024: 50270, april_2024: 50270}

  published_contribution_percentages:
    title: Contribution percentages, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: "%"
    by: [percentage_line, rate_date]
    table:
      primary_main: {april_2023: 12%, january_2024: 10%, april_2024: 10.00%}
      primary_upper: {april_2023: 2.00%, january_2024: 2.00%, april_2024: 2.00%}
      primary_main_nhs: {april_2023: 2.05%, january_2024: 2.05%, april_2024: 2.05%}
      primary_upper_nhs: {april_2023: 1.00%, january_2024: 1.00%, april_2024: 1.00%}
      secondary: {april_2023: 13.80%, january_2024: 13.80%, april_2024: 13.80%}
      secondary_relief: {april_2023: 0.00%, january_2024: 0.00%, april_2024: 0.00%}
      secondary_nhs: {april_2023: 1.90%, january_2024: 1.90%, april_2024: 1.90%}
      class1a: {april_2023: 13.80%, january_2024: 13.80%, april_2024: 13.80%}
      class1a_nhs: {april_2023: 1.90%, january_2024: 1.90%, april_2024: 1.90%}
      class2_nhs: {april_2023: 15.50%, january_2024: 15.50%, april_2024: 15.50%}
      class3_nhs: {april_2023: 15.50%, january_2024: 15.50%, april_2024: 15.50%}
      class4_main: {april_2023: 9.00%, january_2024: 9.00%, april_2024: 8.00%}
      class4_upper: {april_2023: 2.00%, january_2024: 2.00%, april_2024: 2.00%}
      class4_main_nhs: {april_2023: 2.15%, january_2024: 2.15%, april_2024: 2.15%}
      class4_upper_nhs: {april_2023: 1.00%, january_2024: 1.00%, april_2024: 1.00%}

  published_april_cpi:
    title: CPI rise, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    unit: "%"
    by: [uprating_year]
    table:
      2019: 2.4%
      2020: 1.7%
      2021: 0.5%
      2022: 3.1%
      2023: 10.1%
      2024: 6.7%
      2025: 3.3%
      2026: 1.6%
      2027: 1.4%
      2028: 1.8%

  published_april_earnings:
    title: Earnings rise, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    unit: "%"
    by: [uprating_year]
    table:
      2019: 2.6%
      2020: 3.9%
      2021: -1.0%
      2022: 8.6%
      2023: 5.5%
      2024: 8.5%
      2025: 3.6%
      2026: 2.1%
      2027: 1.9%
      2028: 2.5%

  published_april_triple_lock:
    title: Triple Lock increase, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    unit: "%"
    by: [uprating_year]
    table:
      2019: 2.6%
      2020: 3.9%
      2021: 2.5%
      2022: 3.1%
      2023: 10.1%
      2024: 8.5%
      2025: 3.6%
      2026: 2.5%
      2027: 2.5%
      2028: 2.5%

  published_triple_lock_value:
    title: Value of £100 after Triple Lock increases, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    unit: GBP
    by: [uprating_year]
    table:
      2019: 100.00
      2020: 103.90
      2021: 106.50
      2022: 109.80
      2023: 120.89
      2024: 131.16
      2025: 135.89
      2026: 139.28
      2027: 142.77
      2028: 146.33
