# From liabilities to cash, and its division between the Fund and the NHS.
rules:
  opening_late_contributions:
    title: Contributions paid in 2023-24 on the year before
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table F.1
    note: These arose before the projection starts, partly under the 2022-23 levy, and are taken as published.
    unit: GBP million
    by: [contribution_class, contribution_part]
    opens: 2023-24
    table:
      class1a_1b: {whole: 1695, nhs: 304}
      class2: {whole: 393, nhs: 61}
      class4: {whole: 4009, nhs: 1687}

  contributions_before_yearly_alignment:
    title: Contributions paid in the year, before the yearly alignment
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: contributions_paid(contribution_alignment = 1)

changes:
  contributions_paid:
    title: Contributions paid in the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 2.5, 2.11 and E.10 to E.15
    note: Classes 1A, 1B, 2 and 4 are paid after the year has ended.
    cases:
      - when: is_class1
        formula: class_alignment * class1_paid * (if year > "2023-24" then contribution_alignment else 1)
      - when: contribution_class = "class1a_1b"
        formula: previous(class_alignment * class1a_1b_liability, opening_late_contributions)
      - when: contribution_class = "class2"
        formula: previous(class_alignment * class2_liability, opening_late_contributions)
      - when: contribution_class = "class3"
        formula: class_alignment * class3_liability
      - when: contribution_class = "class4"
        formula: previous(class_alignment * class4_liability, opening_late_contributions)
