# What a year yields in Classes 1A to 4, before alignment. Every rate, limit and band comes from uk_law.
rules:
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
    formula: class1a_nic + class1b_nic
    exceptions:
      - when: contribution_part = "nhs"
        formula: class1a_nic_nhs + class1b_nic_nhs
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
      self_employed * sum(profit_band_share * class2_nic, over = profit_band)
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
    formula: self_employed * sum(profit_band_share * class4_nic_unrounded, over = profit_band)
    exceptions:
      - when: contribution_part = "nhs"
        formula: self_employed * sum(profit_band_share * class4_nic_nhs, over = profit_band)
        source: Social Security Administration Act 1992, s. 162(5)

changes:
  taxable_benefits:
    title: The law is applied to all employees' benefits in kind at once
    source: Government Actuary's up-rating report, January 2024, paragraph E.6
    formula: benefits_in_kind_share * payroll

  settlement_amount:
    title: The law is applied to all settlement agreements at once
    source: Government Actuary's up-rating report, January 2024, paragraph E.6
    formula: settlements_share * payroll
