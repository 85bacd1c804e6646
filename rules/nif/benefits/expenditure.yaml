# What each benefit costs: the number paid, times the rate, times the weeks.
rules:
  is_state_pension:
    title: Whether the benefit is a State Pension
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.22
    formula: benefit in ("new_state_pension", "basic_state_pension", "additional_pension")

  pension_arrears:
    title: Past underpayments of basic State Pension that are made good
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraphs E.75 and E.76
    unit: GBP million
    by: [year]
    table: {2023-24: 800, 2024-25: 400, 2025-26: 200, 2026-27: 200, 2027-28: 200, 2028-29: 0}

  benefit_expenditure:
    title: Expenditure on the benefit
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.31, E.50 and E.71
    unit: GBP million
    formula: benefit_recipients * benefit_rate_paid * weeks_paid
    exceptions:
      - when: benefit = "basic_state_pension"
        formula: benefit_recipients * benefit_rate_paid * weeks_paid + pension_arrears
        source: Government Actuary's up-rating report, January 2024, Table 2.2, note 3

  state_pension_share:
    title: State Pensions as a share of all benefits
    basis: method
    source: Government Actuary's up-rating report, January 2024, Chart 2.1
    formula: sum(benefit_expenditure, over = benefit, where = is_state_pension) / total_benefits

  other_benefits_expenditure:
    title: Benefits other than State Pensions and Employment and Support Allowance
    basis: method
    source: Government Actuary's up-rating report, January 2024, Chart 2.1
    unit: GBP million
    formula: sum(benefit_expenditure, over = benefit, where = not is_state_pension and benefit != "esa")

changes:
  total_benefits:
    title: Benefits
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.2
    formula: sum(benefit_expenditure, over = benefit)
