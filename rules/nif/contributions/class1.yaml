# Class 1, from one day's law to a year's cash, before alignment. Every rate, limit and band comes from uk_law.
rules:
  employment_allowance_claims:
    title: Full claims to the Employment Allowance for each employee in the country
    basis: assumed
    source:
      cite: HMRC, Employment Allowance take-up statistics; about 1.2 million employers, using a little over half of it
      verified: false
    value: 0.023

  employment_allowance_cost:
    title: Employers' contributions forgone through the Employment Allowance
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.13
    unit: GBP million
    formula: employees * employment_allowance_claims * employment_allowance

  class1_liability:
    title: A year's Class 1 contributions under one day's law
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.4 and E.15
    note: The zero rates and the reduced rate are left to the alignment of the class.
    unit: GBP million
    cases:
      - when: contribution_class = "class1_primary" and contribution_part = "whole"
        formula: employees * sum(band_share * annual_employee_nic, over = earnings_band)
      - when: contribution_class = "class1_primary" and contribution_part = "nhs"
        formula: employees * sum(band_share * annual_employee_nic_nhs, over = earnings_band)
      - when: contribution_class = "class1_secondary" and contribution_part = "whole"
        formula: employees * sum(band_share * annual_employer_nic, over = earnings_band) - employment_allowance_cost
      - when: contribution_class = "class1_secondary" and contribution_part = "nhs"
        formula: employees * sum(band_share * annual_employer_nic_nhs, over = earnings_band)
    otherwise: none

  class1_accrual:
    title: Class 1 contributions that fall due for the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.4
    unit: GBP million
    formula: average_over_days(class1_liability)

  class1_owed:
    title: Class 1 contributions due but unpaid at the end of the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: GBP million
    formula: payment_lag * class1_liability(law_date = end_of(year))

  opening_class1_owed:
    title: Class 1 contributions due but unpaid at the end of 2022-23
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: GBP million
    opens: 2023-24
    formula: payment_lag * first(class1_liability(law_date = "2023-04-05", earnings_index = 1), along = year)

  class1_paid:
    title: Class 1 contributions paid in the year, before alignment
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 2.5 and 2.10
    unit: GBP million
    formula: class1_accrual + previous(class1_owed, opening_class1_owed) - class1_owed

  payment_lag_in_weeks:
    title: Delay in paying Class 1 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: week
    formula: payment_lag * weeks_paid
