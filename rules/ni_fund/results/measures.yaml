# Measures since the edition before. To add one, give it a label in pack.yaml, a day and a formula.
rules:
  direct_yield:
    title: The Fund's contributions less its benefits
    basis: method
    source: Up-rating report (2024), Charts 1.1 and 1.2
    note: A change in it is a direct effect, before interest and the transfer to Northern Ireland.
    unit: GBP million
    formula: fund_contributions - projected_benefits

  measure_day:
    title: Day from which the measure counts
    basis: method
    source: The day on which it was enacted, or for announced policy the day of the announcement, as uk_law has them
    by: [fund_measure]
    table: {nic_act_2023: 2023-12-18, nic_act_2024: 2024-03-20, nic_act_2025: 2025-04-03,
            threshold_freeze_2025: 2025-11-26, nic_act_2026: 2025-11-26, adjusted_triple_lock: 2026-09-29}

  measure_is_new:
    title: Whether the measure has come since the edition before
    basis: method
    source: Up-rating report (2024), paragraph 1.2
    formula: measure_day > previous_edition_day and measure_day <= edition_day

  yield_without_measure:
    title: The Fund's contributions less its benefits, without the measure
    basis: method
    source: Up-rating report (2024), Table 2.3
    note: Every other measure stays in force.
    unit: GBP million
    by: [fund_measure]
    formulas:
      nic_act_2023: >-
        if measure_is_new[fund_measure = "nic_act_2023"] then direct_yield(without = "nic_act_2023") else none
      nic_act_2024: >-
        if measure_is_new[fund_measure = "nic_act_2024"] then direct_yield(without = "nic_act_2024") else none
      nic_act_2025: >-
        if measure_is_new[fund_measure = "nic_act_2025"] then direct_yield(without = "nic_act_2025") else none
      threshold_freeze_2025: >-
        if measure_is_new[fund_measure = "threshold_freeze_2025"] then direct_yield(without = "threshold_freeze_2025")
        else none
      nic_act_2026: >-
        if measure_is_new[fund_measure = "nic_act_2026"] then direct_yield(without = "nic_act_2026") else none
      adjusted_triple_lock: >-
        if measure_is_new[fund_measure = "adjusted_triple_lock"] then direct_yield(without = "adjusted_triple_lock")
        else none

  measure_effect:
    title: Direct effect of the measure on the Fund
    basis: method
    source: Up-rating report (2024), paragraph 1.3
    unit: GBP million
    formula: direct_yield - yield_without_measure
