# What a whole year would yield under one day's law. Every rate, limit and band comes from uk_law.
rules:
  primary_liability:
    title: Employees' Class 1 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.4 and E.15
    unit: GBP million
    formula: employees * sum(band_share * annual_employee_nic(earnings = band_earnings), over = earnings_band)
    exceptions:
      - when: contribution_part = "nhs"
        formula: employees * sum(band_share * annual_employee_nic_nhs(earnings = band_earnings), over = earnings_band)
        source: Social Security Administration Act 1992, s. 162(5)

  secondary_liability:
    title: Employers' Class 1 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.4 and E.15
    unit: GBP million
    note: Reliefs, such as the zero rates and the Employment Allowance, are left to the alignment of the class.
    formula: employees * sum(band_share * annual_employer_nic(earnings = band_earnings), over = earnings_band)
    exceptions:
      - when: contribution_part = "nhs"
        formula: employees * sum(band_share * annual_employer_nic_nhs(earnings = band_earnings), over = earnings_band)
        source: Social Security Administration Act 1992, s. 162(5)

  benefits_in_kind_share:
    title: Taxable benefits in kind as a share of pay
    basis: assumed
    source: A round figure; the alignment of Classes 1A and 1B sets the level
    value: 1.1%

  settlements_share:
    title: PAYE settlement agreements as a share of pay
    basis: assumed
    source: A round figure; the alignment of Classes 1A and 1B sets the level
    value: 0.1%

  class1a_1b_liability:
    title: Class 1A and 1B contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.6 and E.16
    unit: GBP million
    formula: >-
      class1a_nic(taxable_benefits = benefits_in_kind_share * payroll)
      + class1b_nic(settlement_amount = settlements_share * payroll)
    exceptions:
      - when: contribution_part = "nhs"
        formula: >-
          class1a_nic_nhs(taxable_benefits = benefits_in_kind_share * payroll)
          + class1b_nic_nhs(settlement_amount = settlements_share * payroll)
        source: Social Security Administration Act 1992, s. 162(5)

  class2_volunteers:
    title: Number who pay Class 2 voluntarily
    basis: assumed
    source: A round figure; the report gives none
    unit: million
    value: 0.2

  class2_due:
    title: Class 2 contributions, compulsory and voluntary
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.7 and Table C.1, note 2
    unit: GBP million
    formula: >-
      self_employed * sum(profit_band_share * class2_nic(profits = band_profits), over = profit_band)
      + class2_volunteers * class2_nic(profits = 0, pays_class2_voluntarily = true)

  class2_liability:
    title: Class 2 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.16
    unit: GBP million
    formula: if contribution_part = "nhs" then class2_nic_nhs(class2_nic = class2_due) else class2_due

  class3_payers:
    title: Number who pay a full year of Class 3
    basis: assumed
    source: A round figure, held constant as in paragraph E.8; the alignment of Class 3 sets the level
    unit: million
    value: 0.4

  class3_liability:
    title: Class 3 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.8 and E.16
    unit: GBP million
    formula: class3_payers * (if contribution_part = "nhs" then class3_nic_nhs else class3_nic)

  class4_liability:
    title: Class 4 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.7 and E.17
    unit: GBP million
    formula: self_employed * sum(profit_band_share * class4_nic_unrounded(profits = band_profits), over = profit_band)
    exceptions:
      - when: contribution_part = "nhs"
        formula: self_employed * sum(profit_band_share * class4_nic_nhs(profits = band_profits), over = profit_band)
        source: Social Security Administration Act 1992, s. 162(5)

  contribution_liability:
    title: A year's contributions under one day's law
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.2 and E.15
    unit: GBP million
    cases:
      - when: contribution_class = "class1_primary"
        formula: class_alignment * primary_liability
      - when: contribution_class = "class1_secondary"
        formula: class_alignment * secondary_liability
      - when: contribution_class = "class1a_1b"
        formula: class_alignment * class1a_1b_liability
      - when: contribution_class = "class2"
        formula: class_alignment * class2_liability
      - when: contribution_class = "class3"
        formula: class_alignment * class3_liability
      - when: contribution_class = "class4"
        formula: class_alignment * class4_liability
