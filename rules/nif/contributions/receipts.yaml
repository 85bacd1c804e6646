# From liabilities to cash, and its division between the Fund and the NHS.
rules:
  is_class1:
    title: Whether the class is Class 1
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    formula: contribution_class in ("class1_primary", "class1_secondary")

  contributions_accrued:
    title: Contributions that fall due for the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.4
    unit: GBP million
    formula: average_over_days(contribution_liability)

  class1_owed:
    title: Class 1 contributions due but unpaid at the end of the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: GBP million
    formula: payment_lag * contribution_liability(law_date = end_of(year))

  payment_lag_in_weeks:
    title: Delay in paying Class 1 contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: week
    formula: payment_lag * weeks_paid

  opening_class1_owed:
    title: Class 1 contributions due but unpaid at the end of 2022-23
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: GBP million
    formula: payment_lag * first(contribution_liability(law_date = "2023-04-05", earnings_index = 1), along = year)

  opening_late_contributions:
    title: Contributions paid in 2023-24 on the year before
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table F.1
    note: These arose before the projection starts, partly under the 2022-23 levy, and are taken as published.
    unit: GBP million
    by: [contribution_class, contribution_part]
    table:
      class1a_1b: {whole: 1695, nhs: 304}
      class2: {whole: 393, nhs: 61}
      class4: {whole: 4009, nhs: 1687}

  modelled_contributions:
    title: Contributions paid in the year, before the yearly alignment
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.5
    unit: GBP million
    cases:
      - when: is_class1
        formula: contributions_accrued + previous(class1_owed, opening_class1_owed) - class1_owed
        source: Government Actuary's up-rating report, January 2024, paragraph 2.10
      - when: contribution_class = "class3"
        formula: contributions_accrued
        source: Government Actuary's up-rating report, January 2024, paragraph E.8
      - when: contribution_class in ("class1a_1b", "class2", "class4")
        formula: previous(contributions_accrued, opening_late_contributions)
        source: These are paid after the year has ended; see paragraph 2.11

  contributions_paid:
    title: Contributions paid in the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.13
    unit: GBP million
    formula: if is_class1 and year > "2023-24" then contribution_alignment * modelled_contributions else modelled_contributions

  all_contributions_by_class:
    title: Contributions to the Fund and the NHS together
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: contributions_paid[contribution_part = "whole"]

  nhs_contributions_by_class:
    title: NHS allocation
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: contributions_paid[contribution_part = "nhs"]

  fund_contributions_by_class:
    title: Contributions to the Fund
    basis: law
    source: Social Security Administration Act 1992, s. 162(1)
    unit: GBP million
    formula: all_contributions_by_class - nhs_contributions_by_class

  fund_contributions:
    title: Total contributions to the Fund
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(fund_contributions_by_class, over = contribution_class)

  fund_class1_contributions:
    title: Class 1 contributions to the Fund
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(fund_contributions_by_class, over = contribution_class, where = is_class1)

  nhs_contributions:
    title: Total contributions to the NHS
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(nhs_contributions_by_class, over = contribution_class)

  nhs_class1_contributions:
    title: Class 1 contributions to the NHS
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(nhs_contributions_by_class, over = contribution_class, where = is_class1)

  all_contributions:
    title: Total contributions to the Fund and the NHS together
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(all_contributions_by_class, over = contribution_class)

  all_class1_contributions:
    title: Class 1 contributions to the Fund and the NHS together
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(all_contributions_by_class, over = contribution_class, where = is_class1)
