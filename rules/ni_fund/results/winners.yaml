# Who gains and loses from the bills of a run, in `scorecard_year`. Pay does not respond, so an employer's contribution
# is shown beside the employee's and is not passed on. The figures are for the United Kingdom, before alignment.
rules:
  employee_pays:
    title: Employee's contributions for the scorecard's year
    basis: method
    source: The payslip under each spell of law
    unit: GBP
    formula: sum(share_of_pay_days * employee_nic(law_date = spell_pay_day), over = law_spell)

  employer_pays:
    title: Employer's contributions for the scorecard's year, before the Employment Allowance
    basis: method
    source: The payslip under each spell of law
    unit: GBP
    formula: sum(share_of_pay_days * employer_nic(law_date = spell_pay_day), over = law_spell)

  in_scorecard_year:
    title: A figure in the scorecard's year
    basis: method
    source: A selection
    takes: [figure]
    formula: figure[year = scorecard_year]

  kind_share_before:
    title: Share who have this kind of payslip without the bill
    basis: method
    source: A change in pension age moves people from one letter to another
    shown_as: percent
    formula: in_scorecard_year(kind_share(bill_clauses = 0))

  kind_share_after:
    title: Share who have this kind of payslip with the bill
    basis: method
    source: A change in pension age moves people from one letter to another
    shown_as: percent
    formula: in_scorecard_year(kind_share)

  employee_paid_before:
    title: Employee's contributions without the bill
    basis: method
    source: The same payslip, with no clause in force
    unit: GBP
    formula: in_scorecard_year(employee_pays(bill_clauses = 0))

  employee_paid_after:
    title: Employee's contributions with the bill
    basis: method
    source: The same payslip, with every clause in force
    unit: GBP
    formula: in_scorecard_year(employee_pays)

  employee_gain:
    title: Mean gain to employees of the age in the level
    basis: method
    source: Their contributions without the bill, less those with it
    unit: GBP
    formula: sum(kind_share_before * employee_paid_before - kind_share_after * employee_paid_after, over = payslip_kind)

  employer_gain:
    title: Mean gain to the employers of employees of the age in the level
    basis: method
    source: Their contributions without the bill, less those with it
    unit: GBP
    formula: >-
      sum(kind_share_before * in_scorecard_year(employer_pays(bill_clauses = 0))
      - kind_share_after * in_scorecard_year(employer_pays), over = payslip_kind)

  share_losing_exemption:
    title: Share who are over State Pension age without the bill but not with it, less the reverse
    basis: method
    source: The two shares on letter C
    shown_as: percent
    formula: (kind_share_before - kind_share_after)[payslip_kind = "over_pension_age"]

  mover_gain:
    title: Gain to an employee whom the bill moves between letters A and C
    basis: method
    source: The contributions under the old letter, less those under the new
    unit: GBP
    cases:
      - when: share_losing_exemption > 0
        formula: >-
          employee_paid_before[payslip_kind = "over_pension_age"] - employee_paid_after[payslip_kind = "standard"]
    otherwise: employee_paid_before[payslip_kind = "standard"] - employee_paid_after[payslip_kind = "over_pension_age"]

  share_who_gain:
    title: Share of the age in the level who gain more than £1 a year, or with a direction of -1 who lose it
    basis: method
    source: Those who keep their letter, and those who do not
    shown_as: percent
    takes: [direction]
    formula: >-
      sum(min(kind_share_before, kind_share_after), over = payslip_kind,
      where = direction * (employee_paid_before - employee_paid_after) > £1)
      + (if direction * mover_gain > £1 then abs(share_losing_exemption) else 0)

  scorecard_employees:
    title: Employees of the age in the level, in the scorecard's year
    basis: method
    source: Up-rating report (2024), paragraph E.3
    unit: million
    formula: in_scorecard_year(employees_by_age_and_pay)

  share_up_to_level:
    title: Share of employees in the level or a lower one, in the scorecard's year
    basis: method
    source: A running total
    shown_as: percent
    formula: cumulative_sum(in_scorecard_year(level_share), along = pay_level)

  level_in_decile:
    title: Share of the level that lies in the decile
    basis: method
    source: A level that straddles two deciles is divided between them
    shown_as: percent
    formula: >-
      band(min(share_up_to_level, pay_decile / 10), max(share_up_to_level - in_scorecard_year(level_share),
      (pay_decile - 1) / 10)) / in_scorecard_year(level_share)

  decile_mean:
    title: Mean of a figure over the employees in the decile
    basis: method
    source: A weighted mean
    takes: [figure]
    formula: >-
      sum(level_in_decile * sum(scorecard_employees * figure, over = employee_age), over = pay_level)
      / sum(level_in_decile * sum(scorecard_employees, over = employee_age), over = pay_level)

  age_mean:
    title: Mean of a figure over the employees in the age group
    basis: method
    source: A weighted mean
    takes: [figure]
    formula: sum(scorecard_employees * figure, over = pay_level) / sum(scorecard_employees, over = pay_level)
