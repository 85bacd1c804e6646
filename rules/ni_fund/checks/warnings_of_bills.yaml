# Ways in which a bill, as written, may not be what its author meant, or goes beyond what the projection follows.
# Figures are compared to a tolerance, since a tie is settled in exact fractions, which is slow.
rules:
  indexed_figure:
    title: The rate or limit
    basis: method
    source: The law, for a year's pay or a week's benefit
    unit: GBP
    by: [indexed_amount]
    formulas:
      primary_threshold: primary_threshold
      secondary_threshold: secondary_threshold
      upper_earnings_limit: upper_earnings_limit
      lower_profits_limit: lower_profits_limit
      upper_profits_limit: upper_profits_limit
      small_profits_threshold: small_profits_threshold
      class2: class2_weekly_rate * one_week
      class3: class3_weekly_rate * one_week
      new_state_pension: new_state_pension_rate * one_week
      basic_state_pension: basic_state_pension_rate * one_week
      esa_personal: esa_personal_allowance * one_week
      esa_support: esa_support_component * one_week
      esa_work_related: esa_work_related_component * one_week
      jsa: jsa_rate * one_week
      jsa_under_25: jsa_rate_under_25 * one_week
      maternity_allowance: maternity_allowance_rate * one_week
      widowed_parents_allowance: widowed_parents_allowance_rate * one_week
      guardians_allowance: guardians_allowance_rate * one_week
      under_21_threshold: upper_secondary_threshold
      apprentice_threshold: apprentice_threshold

  indexed_rise:
    title: Yearly increase by which the rate or limit is projected
    basis: method
    source: The projection of the law
    cases:
      - when: indexed_amount in ("new_state_pension", "basic_state_pension")
        formula: state_pension_uprating
      - when: indexed_amount in ("small_profits_threshold", "class2", "class3")
        formula: flat_rate_indexation
      - when: >-
          indexed_amount in ("primary_threshold", "secondary_threshold", "upper_earnings_limit", "lower_profits_limit",
          "upper_profits_limit", "under_21_threshold", "apprentice_threshold")
        formula: threshold_indexation
    otherwise: price_uprating

  closing_figure:
    title: The rate or limit at the end of the year
    basis: method
    source: The law on 5 April
    unit: GBP
    formula: indexed_figure(law_date = end_of(year))

  figure_is_amended:
    title: Whether the bill alters the rate or limit
    basis: method
    source: The figure with the bill and without it
    formula: abs(closing_figure - closing_figure(bill_clauses = 0)) > £0.001

  figure_is_uprated:
    title: Whether the rate or limit is last year's, up-rated as usual
    basis: method
    source: Yearly limits are rounded to £5 at most, and weekly rates to 5p
    formula: >-
      abs(closing_figure - previous(closing_figure, closing_figure) * (1 + indexed_rise(law_date = end_of(year))))
      < (if closing_figure > £3000 then £2.51 else £0.026)

  figure_is_frozen_for_ever:
    title: Whether the bill holds the rate or limit at one cash sum to the end of the projection
    basis: method
    source: The last year of the projection
    formula: >-
      last(figure_is_amended and not figure_is_uprated
      and abs(closing_figure - previous(closing_figure, closing_figure)) < £0.001)

  figure_starts_too_early:
    title: Whether the bill alters the rate or limit between the year's last pay day and its end
    basis: method
    source: The law on 31 March and on 5 April
    formula: >-
      figure_is_amended and abs(closing_figure - indexed_figure(law_date = add_days(end_of(year), -5))) > £0.001

  rise_changes_too_late:
    title: Whether an up-rating is changed after the first day of its year
    basis: method
    source: A year's figures are projected on 6 April
    formula: abs(indexed_rise(law_date = end_of(year)) - indexed_rise(law_date = start_of(year))) > 0.000001

  lock_is_amended:
    title: Whether the bill alters how the State Pension is up-rated
    basis: method
    source: The increase and its minimum, with the bill and without it
    formula: >-
      abs(state_pension_uprating - state_pension_uprating(bill_clauses = 0)) > 0.000001
      or abs(triple_lock_minimum - triple_lock_minimum(bill_clauses = 0)) > 0.000001

  amended_lock_is_superseded:
    title: Whether the bill alters the Triple Lock in a year in which the adjusted lock applies in its place
    basis: method
    source: The increases with the bill and without it
    formula: >-
      exists(earnings_link_rise) and not lock_is_amended
      and abs(triple_lock - triple_lock(bill_clauses = 0)) > 0.000001

  allocation_exceeds_rate:
    title: Whether a rate of contribution is less than the NHS allocation from it
    basis: method
    source: The law at the end of the year
    formula: least_rate_for_fund(law_date = end_of(year)) < -0.000001

  least_rate_for_fund:
    title: Least rate that any class leaves to the Fund
    basis: method
    source: Each rate less its NHS allocation
    formula: >-
      min(class1_main_rate - class1_main_nhs_rate, standard_employer_rate - class1_secondary_nhs_rate,
      class1a_rate - class1a_nhs_rate, class1b_rate - class1b_nhs_rate, class4_main_rate - class4_main_nhs_rate)

  class1a_moves_twice:
    title: Whether the bill moves the employer's rate, and moves that of Class 1A or 1B away from it
    basis: method
    source: The rates with the bill and without it
    formula: >-
      abs(yearly_employer_rate - yearly_employer_rate(bill_clauses = 0)) > 0.000001
      and max(abs(class1a_rate - yearly_employer_rate), abs(class1b_rate - yearly_employer_rate)) > 0.000001

  class1_change_is_missed:
    title: Whether Class 1 changes inside the year in a way that no specimen shows
    basis: method
    source: A spell that is not needed is worked out on the first pay day, and should equal the spell that holds it
    formula: >-
      abs(last(class1_in_spell, along = law_spell)
      - class1_in_spell[law_spell = min(first(spell_of_month, along = pay_month), last(law_spell, along = law_spell))])
      > £0.5 million

  exemption_changes_in_year:
    title: Whether the exemption over pension age starts or ends inside the year
    basis: method
    source: The law on 6 April and on 5 April
    formula: >-
      excepted_by_pension_age(law_date = start_of(year), over_pension_age = true)
      != excepted_by_pension_age(law_date = end_of(year), over_pension_age = true)

  class1_varies_by_age:
    title: Whether a payslip's contributions have been made to depend on the age group
    basis: method
    source: Payslips are worked out by letter, for all ages together
    formula: abs(class1_due - first(class1_due, along = employee_age)) > £1000

  freeze_abroad_is_amended:
    title: Whether the bill alters which pensions paid abroad are frozen
    basis: method
    source: The share with the bill and without it
    formula: abs(frozen_share - frozen_share(bill_clauses = 0)) > 0.000001

  clause_is_idle:
    title: Whether the clause moves neither the Fund nor the NHS allocation in any year
    basis: method
    source: The scorecard, to £1,000
    formula: all(abs(clause_fund_effect) + abs(clause_nhs_effect) < £1000, over = year)

warnings:
  frozen_for_ever:
    about: uprating_cpi
    when: figure_is_frozen_for_ever
    message: the bill fixes in cash, for ever, a rate or limit that would otherwise be up-rated each year
    hint: to have the new figure up-rated, end the change with `until` on a 5 April

  early_april:
    about: uprating_cpi
    when: figure_starts_too_early
    message: a change that starts from 1 to 5 April sets the old tax year's figure, from which the next is projected
    hint: start the change on 6 April, and end it on 5 April

  late_uprating:
    about: uprating_cpi
    when: rise_changes_too_late
    message: an up-rating is fixed on 6 April, so a change to it later in the tax year misses that year's
    hint: start the change on 6 April, and end it on 5 April

  smooth_path:
    about: projected_benefits
    when: lock_is_amended
    message: >-
      the bill's up-rating is costed on one smooth path, which misses most of what a floor or a lock is worth when
      prices and earnings swing
    hint: "`mean_share_of_gdp` and `mean_saving` work the Triple Lock and its rivals out on simulated paths"

  superseded_lock:
    about: projected_benefits
    when: amended_lock_is_superseded
    message: the adjusted lock takes over from `triple_lock`, and the bill's change to that then has no further effect
    hint: change `state_pension_uprating`, which is the increase in every year

  frozen_abroad:
    about: frozen_share
    when: freeze_abroad_is_amended
    message: pensions abroad are frozen only from 2023-24, so ending the freeze restores the increases since then alone
    hint: paying the full current rates would cost more, and up-rating only from now on would cost less

  allocation_above_rate:
    about: contributions_paid
    when: allocation_exceeds_rate
    message: a rate is below its NHS allocation, so the Fund pays the NHS more than that rate brings in
    hint: lower the allocation too, such as `class1_main_nhs_rate`

  class1a_apart:
    about: contributions_paid
    when: class1a_moves_twice
    message: Classes 1A and 1B already follow the employer's rate, and the bill leaves them at a different one
    hint: if they are meant to move with it, change the employer's rate alone

  missed_change:
    about: class1_due
    when: class1_change_is_missed
    message: a change to Class 1 inside a tax year could not be placed, so it counts from the wrong month
    hint: start the change on 6 April and end it on 5 April, and apportion that year's figure

  late_exemption:
    about: self_employed_due
    when: exemption_changes_in_year
    message: Class 4 takes the exemption over pension age as it stands on 6 April, so a later change misses that year
    hint: start the change on 6 April if it is meant to reach that year's profits

  class1_by_age:
    about: class1_due
    when: class1_varies_by_age
    message: contributions cannot depend on `employee_age`, so each age's result is as if every employee were that age
    hint: move an age group to another letter instead, by changing `kind_share` and `letter_a_share`

  idle_clause:
    about: yield_without_bill
    when: clause_is_idle
    message: a clause is costed at nothing in every year, and may change law that the projection does not follow
    hint: it follows annual limits and letters A, M, H and C, but no employee's date of birth or qualifying years
