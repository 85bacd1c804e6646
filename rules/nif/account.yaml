# What this pack supplies to the Fund's account, which is in fund_common.
rules:
  forecast_redundancy_payments:
    title: Net redundancy payments forecast by the Insolvency Service
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.1 and paragraph E.73
    unit: GBP million
    by: [year]
    table: {2023-24: 446, 2024-25: 404}

  latest_detailed_year:
    title: The year itself, or the last one that the report gives line by line
    basis: method
    source: Government Actuary's up-rating report, January 2024, Tables 2.1 to 2.3
    note: What is fitted to the detailed tables for 2024-25 is held for the later years.
    formula: if year > "2024-25" then tax_year_of("2024-04-06") else year

changes:
  investment_return:
    title: Return on the Fund
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.21
    formula: if year > "2024-25" then bank_rate else early_investment_return

  administration_costs:
    title: Administration costs
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.79
    formula: opening_administration_costs * earnings_index

  redundancy_payments:
    title: Redundancy payments (net)
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.73
    note: The later years of the forecast are not printed, so they follow earnings.
    formula: >-
      if year > "2024-25" then previous(redundancy_payments) * (1 + earnings_growth) else forecast_redundancy_payments

  other_payments:
    title: Other payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    formula: opening_other_payments * earnings_index

  statutory_recoveries:
    title: Recoveries of statutory payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.18 and E.19
    formula: employees * statutory_pay_weeks[year = latest_detailed_year] * mean_statutory_pay

  statutory_compensation:
    title: Compensation from the Consolidated Fund for statutory payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.20
    formula: compensated_share[year = latest_detailed_year] * statutory_recoveries

  northern_ireland_relative_payments:
    title: Payments of the Northern Ireland fund relative to Great Britain's
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.80
    formula: northern_ireland_payment_ratio[year = latest_detailed_year]
