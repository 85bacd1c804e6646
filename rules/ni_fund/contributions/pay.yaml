# The spread of pay. Between two published percentiles, and above the last, it is a Pareto curve. It is cut into levels
# 5% apart, so that a threshold which a bill puts anywhere is followed without any setting.
rules:
  relative_percentile:
    title: Pay at the percentile, relative to mean pay
    basis: method
    source: Payroll statistics, sheet Pay distribution (UK)
    formula: recorded_pay_percentiles / mean(recorded_monthly_pay, over = payroll_month)

  above_percentile:
    title: Share of employees who are paid more than the percentile
    basis: method
    source: The meaning of a percentile
    shown_as: percent
    formula: 1 - payroll_percentile / 100

  is_top_percentile:
    title: Whether the percentile is the last that is published
    basis: method
    source: Payroll statistics, sheet Pay distribution (UK)
    formula: payroll_percentile = last(payroll_percentile, along = payroll_percentile)

  inner_pay_index:
    title: Pareto index of pay between the percentile and the next
    basis: method
    source: The curve through both
    formula: >-
      ln(above_percentile / next(above_percentile, along = payroll_percentile))
      / ln(next(relative_percentile, along = payroll_percentile) / relative_percentile)

  inner_pay_share:
    title: Share of all pay that is earned between the percentile and the next
    basis: method
    source: The partial mean of a Pareto curve
    shown_as: percent
    formula: >-
      inner_pay_index / (inner_pay_index - 1) * (above_percentile * relative_percentile
      - next(above_percentile * relative_percentile, along = payroll_percentile))

  lowest_pay_share:
    title: Share of all pay that is earned below the first percentile
    basis: method
    source: Pay is spread evenly from nothing up to it
    shown_as: percent
    formula: first((1 - above_percentile) * relative_percentile / 2, along = payroll_percentile)

  top_pay_share:
    title: Share of all pay that is earned above the last percentile
    basis: method
    source: What is left of the published mean
    shown_as: percent
    formula: 1 - lowest_pay_share - sum(inner_pay_share, over = payroll_percentile, where = not is_top_percentile)

  top_pay_index:
    title: Pareto index of pay above the last percentile
    basis: method
    source: The index that gives that share
    formula: top_pay_share / (top_pay_share - last(above_percentile * relative_percentile, along = payroll_percentile))

  pay_thinning:
    title: Fall in the logarithm of the share above, along the part of one Pareto curve that lies below a level of pay
    basis: method
    source: The Pareto curve
    takes: [multiple]
    cases:
      - when: is_top_percentile
        formula: top_pay_index * max(ln(multiple) - ln(relative_percentile), 0)
    otherwise: >-
      inner_pay_index
      * band(ln(multiple), ln(relative_percentile), ln(next(relative_percentile, along = payroll_percentile)))

  share_paid_above:
    title: Share of employees who are paid more than a multiple of mean pay
    basis: method
    source: Up-rating report (2024), paragraph E.3
    shown_as: percent
    takes: [multiple]
    cases:
      - when: multiple < first(relative_percentile, along = payroll_percentile)
        formula: 1 - multiple * first((1 - above_percentile) / relative_percentile, along = payroll_percentile)
    otherwise: >-
      first(above_percentile, along = payroll_percentile) * exp(-sum(pay_thinning(multiple), over = payroll_percentile))

  level_step:
    title: Ratio of each level of pay or profit to the one below
    basis: method
    source: Fine enough that a threshold inside a level misplaces only a few million pounds
    value: 1.05

  level_top:
    title: Top of the level, relative to mean pay
    basis: method
    source: The levels run from 4% of mean pay to about 35 times it, and the last has no top
    formula: 0.04 * level_step ^ pay_level

  is_top_level:
    title: Whether the level of pay is the last
    basis: method
    source: The dimension pay_level
    formula: pay_level = last(pay_level, along = pay_level)

  share_in_level:
    title: Share of employees in the level, where mean pay is a multiple of the national mean
    basis: method
    source: The difference of the shares above its two ends
    shown_as: percent
    takes: [relative_mean]
    formula: >-
      previous(share_paid_above(level_top / relative_mean), 1, along = pay_level)
      - (if is_top_level then 0 else share_paid_above(level_top / relative_mean))

  recorded_level_share:
    title: Share of all employees in the level, as recorded
    basis: method
    source: Up-rating report (2024), paragraph E.3
    shown_as: percent
    formula: share_in_level(1)

  recorded_group_level_share:
    title: Share of an age group that would be in the level, if its pay were spread like everyone's
    basis: assumed
    source: The payroll statistics give a mean for each age, but no percentiles
    shown_as: percent
    formula: share_in_level(recorded_group_pay / mean(recorded_monthly_pay, over = payroll_month))

  level_multiple:
    title: Pay at the level, relative to mean pay
    basis: method
    source: The middle of the level, or for the last the mean of the Pareto curve above its foot
    cases:
      - when: is_top_level
        formula: level_top / level_step * (top_pay_index / (top_pay_index - 1))[payroll_year = reference_year]
    otherwise: level_top / sqrt(level_step)

  level_pay:
    title: A year's pay at the level
    basis: method
    source: Up-rating report (2024), paragraph E.3
    unit: GBP
    formula: level_multiple * mean_earnings

  level_share:
    title: Share of all employees in the level
    basis: method
    source: Up-rating report (2024), paragraph E.3
    shown_as: percent
    formula: recorded_level_share[payroll_year = reference_year]

  age_weight:
    title: Weight of the age group in the level
    basis: method
    source: Its employees, times the share of them in the level
    formula: employees_at_recorded_rates * recorded_group_level_share[payroll_year = reference_year]

  employees_by_age_and_pay:
    title: Employees of the age group in the level
    basis: method
    source: Up-rating report (2024), paragraph E.3
    note: The level's total comes from the published percentiles, and is shared among the ages by their weights.
    unit: million
    formula: uk_employees * level_share * age_weight / sum(age_weight, over = employee_age)
