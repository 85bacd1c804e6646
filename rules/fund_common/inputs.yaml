# What a projection of the Fund must supply, through `changes`.
rules:
  investment_return:
    title: Return on the Fund
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.21
    shown_as: percent
    input: {type: number}

  administration_costs:
    title: Administration costs
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.79
    unit: GBP million
    input: {type: number}

  redundancy_payments:
    title: Redundancy payments (net)
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.73
    unit: GBP million
    input: {type: number}

  other_payments:
    title: Other payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    input: {type: number}

  statutory_recoveries:
    title: Recoveries of statutory payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.18 and E.19
    unit: GBP million
    input: {type: number}

  statutory_compensation:
    title: Compensation from the Consolidated Fund for statutory payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.20
    unit: GBP million
    input: {type: number}

  northern_ireland_relative_payments:
    title: Payments of the Northern Ireland fund relative to Great Britain's
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.80
    input: {type: number}

  total_benefits:
    title: Benefits
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.2
    unit: GBP million
    input: {type: number}

  mean_earnings:
    title: Mean annual pay
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.3
    unit: GBP
    input: {type: number}

  contributions_paid:
    title: Contributions paid in the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 2.5, 2.11 and E.10 to E.15
    unit: GBP million
    input: {type: number}
