# What a year yields in Classes 1A, 1B and 3, before alignment. Every rate comes from uk_law.
rules:
  benefits_in_kind_share:
    title: Taxable benefits in kind as a share of pay
    basis: assumed
    source: A round figure; the report gives none
    value: 1.1%

  settlements_share:
    title: PAYE settlement agreements as a share of pay
    basis: assumed
    source: A round figure; the report gives none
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

  class3_payers:
    title: Number who pay a full year of Class 3
    basis: assumed
    source: A round figure, held constant as in paragraph E.8
    unit: million
    value: 0.4

  class3_liability:
    title: Class 3 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.8 and E.16
    unit: GBP million
    formula: class3_payers * (if contribution_part = "nhs" then class3_nic_nhs else class3_nic)
