# What a year yields in Classes 2 and 4, before alignment. Every rate, limit and band comes from uk_law.
rules:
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
