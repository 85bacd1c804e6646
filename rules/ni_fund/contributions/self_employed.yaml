# Classes 2 and 4 in the United Kingdom. Profits lie on Pareto curves between the survey's limits, and grow with pay.
rules:
  above_profit_limit:
    title: Number with a profit of at least the range's lower limit, in 2023-24
    basis: method
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10
    unit: thousand
    formula: cumulative_sum(surveyed_self_employed, along = profit_range, reverse = true)

  top_profit_multiple:
    title: Mean profit in the top range, relative to its lower limit
    basis: method
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10
    formula: surveyed_top_profits / last(surveyed_self_employed * profit_range * £1, along = profit_range)

  profit_level_top:
    title: Top of the level of profit in 2023-24, in pounds
    basis: method
    source: The levels run from £1,000 to about £2.5 million, and the last has no top
    formula: 1000 * level_step ^ profit_level

  is_top_profit_level:
    title: Whether the level of profit is the last
    basis: method
    source: The dimension profit_level
    formula: profit_level = last(profit_level, along = profit_level)

  profit_thinning:
    title: Fall in the logarithm of the number above, along the part of the range that lies below the level's top
    basis: method
    source: The Pareto curve through the range's two limits, or for the top range the one that has its mean
    cases:
      - when: profit_range = last(profit_range, along = profit_range)
        formula: top_profit_multiple / (top_profit_multiple - 1) * max(ln(profit_level_top / profit_range), 0)
    otherwise: >-
      ln(above_profit_limit / next(above_profit_limit, along = profit_range))
      * band(ln(profit_level_top / profit_range) / ln(next(profit_range, along = profit_range) / profit_range), 0, 1)

  above_profit_level:
    title: Number with a profit above the level, in 2023-24
    basis: method
    source: Up-rating report (2024), paragraph E.7
    unit: thousand
    cases:
      - when: is_top_profit_level
        value: 0
    otherwise: first(above_profit_limit, along = profit_range) * exp(-sum(profit_thinning, over = profit_range))

  self_employed_in_level:
    title: Self-employed people in the level
    basis: method
    source: Up-rating report (2024), paragraph E.7
    note: Their number follows that of employees.
    unit: thousand
    formula: >-
      employee_index
      * (previous(above_profit_level, first(above_profit_limit, along = profit_range), along = profit_level)
      - above_profit_level)

  level_profit:
    title: A year's profit at the level
    basis: method
    source: Up-rating report (2024), paragraph E.7
    unit: GBP
    formula: >-
      £1 * profit_level_top * pay_index / first(pay_index)
      * (if is_top_profit_level then top_profit_multiple / level_step else 1 / sqrt(level_step))

  older_self_employment:
    title: Share of the self-employed who are over State Pension age, as a multiple of that of employees
    basis: assumed
    source: A round figure; in the survey's Table 3.10, one in seven has a pension of some kind
    value: 3

  self_employed_over_pension_age:
    title: Share of the self-employed who are over State Pension age
    basis: method
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 91(a)", read: 2013-04-18}
    shown_as: percent
    formula: >-
      older_self_employment * sum(employees_at_recorded_rates * group_share_over_pension_age, over = employee_age)
      / sum(employees_at_recorded_rates, over = employee_age)

  self_employed_total:
    title: Total of a contribution over the self-employed of all ages
    basis: method
    source: Up-rating report (2024), paragraph E.7
    unit: GBP million
    takes: [under_pension_age, past_pension_age]
    formula: >-
      sum(self_employed_in_level * ((1 - self_employed_over_pension_age) * under_pension_age
      + self_employed_over_pension_age * past_pension_age), over = profit_level)

  whole_class2:
    title: Class 2 contributions, compulsory and voluntary
    basis: method
    source: Up-rating report (2024), paragraph E.7 and Table C.1, note 2
    unit: GBP million
    formula: >-
      self_employed_total(class2_nic, class2_nic(over_pension_age = true))
      + class2_volunteers * class2_nic(profits = 0, pays_class2_voluntarily = true)

  self_employed_due:
    title: Class 2 and 4 contributions that fall due for the year
    basis: method
    source: Up-rating report (2024), paragraphs E.7, E.16 and E.17
    unit: GBP million
    by: [contribution_class, contribution_part]
    formulas:
      class2:
        whole: whole_class2
        nhs: class2_nic_nhs(class2_nic = whole_class2)
      class4:
        whole: self_employed_total(class4_nic, class4_nic(over_pension_age = true))
        nhs: self_employed_total(class4_nic_nhs, class4_nic_nhs(over_pension_age = true))
    otherwise: 0

changes:
  profits:
    title: The law is applied to the profit at each level
    source: Up-rating report (2024), paragraph E.7
    formula: level_profit
