# Appendix A: why the balance at 31 March 2024 differs from the estimate made in January 2023.
rules:
  previous_account:
    title: The account for 2023-24 as estimated in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table A.1
    unit: GBP million
    by: [account_line]
    table:
      contributions: 132385
      recoveries: 2873
      net_contributions: 129513
      compensation: 2859
      investment_income: 3327
      other_receipts: 0
      receipts: 135699
      benefits: 130671
      administration: 1008
      redundancy: 413
      northern_ireland: 811
      other_payments: 112
      payments: 133015
      excess: 2684

  previous_opening_balance:
    title: Balance at 31 March 2023 as estimated in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph A.3
    note: Published only to the nearest £100 million.
    unit: GBP million
    opens: 2023-24
    value: 67600

  previous_closing_balance:
    title: Balance at 31 March 2024 as estimated in January 2023
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph A.2
    unit: GBP million
    formula: >-
      previous_opening_balance + previous_account[account_line = "receipts"]
      - previous_account[account_line = "payments"]

  account_revision:
    title: Revision to the account for 2023-24
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table A.1
    unit: GBP million
    formula: fund_account[year = "2023-24"] - previous_account

  opening_balance_revision:
    title: Revision to the balance at 31 March 2023
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph A.3
    unit: GBP million
    formula: opening_fund_balance - previous_opening_balance

  economic_revision:
    title: Revision to receipts from earnings, employment and other causes than the Act
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph A.3
    unit: GBP million
    formula: account_revision[account_line = "receipts"] - act_effect[year = "2023-24"]

  payments_revision_effect:
    title: Effect on the balance of the revision to payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph A.3
    unit: GBP million
    formula: -account_revision[account_line = "payments"]

  closing_balance_revision:
    title: Revision to the balance at 31 March 2024
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph A.2
    unit: GBP million
    formula: fund_balance[year = "2023-24"] - previous_closing_balance

  previous_pensioners:
    title: Number over State Pension age, as assumed in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table D.1
    unit: million
    by: [year]
    table: {2023-24: 12.0, 2024-25: 12.2, 2025-26: 12.4, 2026-27: 12.4, 2027-28: 12.3, 2028-29: none}

  previous_employees:
    title: Number of employees, as assumed in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table D.2
    unit: million
    by: [year]
    table: {2023-24: 27.7, 2024-25: 27.7, 2025-26: 27.8, 2026-27: 28.1, 2027-28: 28.2, 2028-29: none}

  previous_earnings_growth:
    title: Increase in employees' earnings, as assumed in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table D.3
    by: [year]
    table: {2023-24: 3.5%, 2024-25: 1.6%, 2025-26: 1.7%, 2026-27: 2.1%, 2027-28: 2.7%, 2028-29: none}

  previous_uprating_cpi:
    title: September CPI rise, as assumed in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table D.4
    by: [year]
    table: {2023-24: 10.1%, 2024-25: 6.9%, 2025-26: -0.2%, 2026-27: -1.1%, 2027-28: 0.9%, 2028-29: none}

  previous_uprating_earnings:
    title: May to July earnings rise, as assumed in January 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table D.4
    by: [year]
    table: {2023-24: 5.5%, 2024-25: 5.5%, 2025-26: 1.7%, 2026-27: 1.7%, 2027-28: 1.8%, 2028-29: 2.6%}

  pensioners_revision:
    title: Revision to the number over State Pension age
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.1
    unit: million
    formula: pensioners_at_start - previous_pensioners

  employees_revision:
    title: Revision to the number of employees
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.2
    unit: million
    formula: employees - previous_employees

  earnings_growth_revision:
    title: Revision to the increase in employees' earnings
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.3
    formula: earnings_growth - previous_earnings_growth

  uprating_cpi_revision:
    title: Revision to the September CPI rise
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.4
    formula: uprating_cpi - previous_uprating_cpi

  uprating_earnings_revision:
    title: Revision to the May to July earnings rise
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.4
    formula: uprating_earnings - previous_uprating_earnings
