# The law can change inside a tax year. A few specimen payslips on each month's pay day show when it does, so that all
# the payslips need be worked out only once for each spell in which it stands still.
rules:
  monthly_pay_day:
    title: Pay day of the month
    basis: assumed
    source: Most employees are paid at the end of each calendar month
    formula: add_months(date(starting_year, 3, 31), pay_month, missing_day = "last")

  specimen_contributions:
    title: A total of a payslip's contributions that moves if any of them does
    basis: method
    source: The weights differ, so that equal and opposite changes do not cancel
    unit: GBP
    formula: employee_nic + 1.7 * employer_nic + 2.9 * employee_nic_nhs + 4.3 * employer_nic_nhs

  specimens_on_pay_day:
    title: That total for each specimen payslip, on the month's pay day
    basis: method
    source: Four levels of pay, for each kind of payslip
    unit: GBP
    formula: >-
      specimen_contributions(law_date = monthly_pay_day, earnings = specimen_multiple * mean_earnings,
      sacrificed_pay = if payslip_kind = "sacrificing" then specimen_multiple * mean_earnings / 10 else 0)

  allowance_on_pay_day:
    title: Employment Allowance of a specimen employer, on the month's pay day
    basis: method
    source: Four sizes of employer
    note: The allowance is a yearly sum, so a change to it inside the year is apportioned by months.
    unit: GBP
    formula: >-
      employment_allowance_used(law_date = monthly_pay_day, employer_class1_total = specimen_multiple * mean_earnings)

  moves_after_month:
    title: Whether a figure differs on the next pay day
    basis: method
    source: A comparison, to a penny
    takes: [figure]
    formula: abs(next(figure, figure, along = pay_month) - figure) > £0.01

  law_changes_after_month:
    title: Whether the law of the next pay day differs
    basis: method
    source: A comparison of the specimens
    formula: >-
      any(moves_after_month(specimens_on_pay_day) or moves_after_month(allowance_on_pay_day),
      over = (specimen_multiple, payslip_kind))

  spell_of_month:
    title: Spell in which the month's pay day lies
    basis: method
    source: The changes that are still to come in the tax year
    formula: 1 + cumulative_sum(if law_changes_after_month then 1 else 0, along = pay_month, reverse = true)

  share_of_pay_days:
    title: Share of the year's pay days that lie in the spell
    basis: method
    source: Counting
    shown_as: percent
    cases:
      - when: first(spell_of_month, along = pay_month) > last(law_spell, along = law_spell)
        formula: >-
          refuse("Class 1 changes more often in {year} than the projection follows,
          so declare the dimension law_spell again with more spells")
    otherwise: mean(spell_of_month = law_spell, over = pay_month)

  spell_pay_day:
    title: Last pay day of the spell, or the first of the year if there is no such spell
    basis: method
    source: Any day of a spell has the same law
    formula: maximum(monthly_pay_day, over = pay_month, where = spell_of_month >= law_spell or pay_month = 1)
