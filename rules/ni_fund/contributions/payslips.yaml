# Five kinds of payslip at each level of pay, each worked out by uk_law's own rules on the year's earnings.
rules:
  apprentice_share:
    title: Share of employees aged 21 to 24 who are apprentices
    basis: assumed
    source: A round figure
    value: 7%

  sacrifice_band_foot:
    title: Lowest pay in the band of income tax, relative to mean pay
    basis: assumed
    source: >-
      The thresholds of 2024-25 over that year's mean pay, and a half for the minimum wage, which cannot be given up
    by: [sacrifice_band]
    table: {basic: 0.5, higher: 1.28, additional: 3.2}

  sacrifice_take_up:
    title: Share of employees in the band who sacrifice pay for a pension
    basis: assumed
    source: Round figures; HMRC's table gives amounts but not people
    by: [sacrifice_band]
    table: {basic: 25%, higher: 50%, additional: 50%}

  in_sacrifice_band:
    title: Whether the level of pay is in the band of income tax
    basis: method
    source: The middle of the level
    formula: >-
      level_top / sqrt(level_step) >= sacrifice_band_foot
      and level_top / sqrt(level_step) < next(sacrifice_band_foot, 1000, along = sacrifice_band)

  sacrificing_share:
    title: Share of employees on letter A in the level who sacrifice pay
    basis: method
    source: The take-up in its band
    formula: sum(sacrifice_take_up, over = sacrifice_band, where = in_sacrifice_band)

  sacrifice_rate:
    title: Pay sacrificed by those in the band who do so, as a share of their pay
    basis: method
    source: The rate at which the band's sacrifice keeps its share of all pay
    formula: >-
      surveyed_sacrifice / surveyed_payroll
      / (sacrifice_take_up * sum(level_share * level_multiple, over = pay_level, where = in_sacrifice_band))

  letter_a_share:
    title: Share of the age group who are on letter A
    basis: method
    source: Those who are on no other letter
    by: [employee_age]
    shown_as: percent
    formulas:
      under_18: 0
      from_18: 0
      from_21: 1 - apprentice_share
    otherwise: 1 - group_share_over_pension_age

  kind_share:
    title: Share of the age group in the level who have this kind of payslip
    basis: method
    source: Up-rating report (2024), Table C.1
    note: The reduced and deferred rates, veterans and special tax sites are left to the alignment.
    by: [payslip_kind]
    shown_as: percent
    formulas:
      standard: letter_a_share * (1 - sacrificing_share)
      sacrificing: letter_a_share * sacrificing_share
      under_21: if oldest_age < 21 then 1 else 0
      apprentice: if employee_age = "from_21" then apprentice_share else 0
      over_pension_age: group_share_over_pension_age

  payslips:
    title: Employees in the level who have this kind of payslip
    basis: method
    source: Up-rating report (2024), paragraph E.3
    unit: million
    formula: sum(employees_by_age_and_pay * kind_share, over = employee_age)

  payslip_letter:
    title: Category letter of the payslip
    basis: method
    source: HMRC, National Insurance rates and categories
    by: [payslip_kind]
    table: {standard: A, sacrificing: A, under_21: M, apprentice: H, over_pension_age: C}

  threshold_position:
    title: Place of the employee's threshold in the level, from 0 at its foot to 1 at its top
    basis: method
    source: Employees are spread evenly across a level
    formula: 0.5 + (employee_threshold - class1_earnings) / level_width

  level_width:
    title: Width of the level
    basis: method
    source: The step from one level to the next
    unit: GBP
    formula: level_pay * ln(level_step)

  level_employer_nhs:
    title: NHS allocation from the employer's contributions, on average in the level
    basis: method
    source: Up-rating report (2024), Table C.1, note 1
    note: The allocation jumps at the employee's threshold, so the level that holds it is worked out on both sides.
    unit: GBP
    cases:
      - when: abs(threshold_position - 0.5) < 0.499
        formula: >-
          threshold_position * employer_nic_nhs(earnings = level_pay - level_width * (1 - threshold_position) / 2)
          + (1 - threshold_position) * employer_nic_nhs(earnings = level_pay + level_width * threshold_position / 2)
    otherwise: employer_nic_nhs

changes:
  earnings:
    title: The law is applied to a year's pay at each level
    source: Up-rating report (2024), paragraph E.4
    formula: level_pay

  earnings_period:
    title: Pay is taken to be level through the year
    source: Up-rating report (2024), paragraph E.4
    value: year

  category:
    title: The law is applied to each kind of payslip
    source: Up-rating report (2024), Table C.1
    formula: payslip_letter

  contributions_are_rounded:
    title: Rounding to the penny averages out
    basis: method
    source: Up-rating report (2024), paragraph E.4
    value: false

  sacrificed_pay:
    title: One kind of payslip has a salary sacrifice
    source: HMRC, Private pension statistics, Table 6.1
    formula: >-
      if payslip_kind = "sacrificing"
      then level_pay * sum(sacrifice_rate, over = sacrifice_band, where = in_sacrifice_band) else 0
