# Why the balance has moved since the edition before. What is new is brought in one step at a time, so the steps add up.
rules:
  earlier_account:
    title: The Fund's account in the edition before
    basis: method
    source: Up-rating report (2024), Table A.1
    note: It is this pack's own edition of that day, and not the Government Actuary's report.
    unit: GBP million
    formula: fund_account(law_as_of = date(year_of(start_of(tax_year_of(as_of()))), 1, 15), bill_clauses = 0)

  earlier_balance:
    title: Balance in the edition before
    basis: method
    source: Up-rating report (2024), paragraph A.2
    unit: GBP million
    formula: fund_balance(law_as_of = date(year_of(start_of(tax_year_of(as_of()))), 1, 15), bill_clauses = 0)

  account_revision:
    title: Change in the line since the edition before
    basis: method
    source: Up-rating report (2024), Table A.1
    unit: GBP million
    formula: fund_account - earlier_account

  balance_with_new_law:
    title: Balance under today's law, with the earlier payrolls, accounts and forecast
    basis: method
    source: Up-rating report (2024), Chart A.1
    unit: GBP million
    formula: >-
      fund_balance(payroll_day = previous_edition_day, accounts_day = previous_edition_day,
      forecast_day = previous_edition_day)

  balance_with_new_payrolls:
    title: Balance under today's law and payrolls, with the earlier accounts and forecast
    basis: method
    source: Up-rating report (2024), Chart A.1
    unit: GBP million
    formula: fund_balance(accounts_day = previous_edition_day, forecast_day = previous_edition_day)

  balance_with_new_accounts:
    title: Balance under today's law, payrolls and accounts, with the earlier forecast
    basis: method
    source: Up-rating report (2024), Chart A.1
    unit: GBP million
    formula: fund_balance(forecast_day = previous_edition_day)

  balance_movement:
    title: Movement in the balance since the edition before, by cause
    basis: method
    source: Up-rating report (2024), paragraph A.3
    unit: GBP million
    by: [movement_cause]
    formulas:
      law: balance_with_new_law - earlier_balance
      payrolls: balance_with_new_payrolls - balance_with_new_law
      accounts: balance_with_new_accounts - balance_with_new_payrolls
      forecast: fund_balance - balance_with_new_accounts

  size_of_movement:
    title: Size of the movement, without its sign
    basis: method
    source: Up-rating report (2024), paragraph 1.11
    unit: GBP million
    formula: abs(balance_movement)

  total_movement:
    title: Movement in the balance since the edition before
    basis: method
    source: Up-rating report (2024), paragraph A.2
    unit: GBP million
    formula: fund_balance - earlier_balance
