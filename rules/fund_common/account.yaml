# The Fund's account, as in Table 2.1. It counts no Treasury Grant, as in Table 3.2: see treasury_grant.yaml.
rules:
  net_contributions:
    title: Net contribution income
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: fund_contributions - statutory_recoveries

  other_receipts:
    title: Other receipts
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    value: 0

  receipts_before_interest:
    title: Receipts other than investment income
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: net_contributions + statutory_compensation + other_receipts

  investment_income:
    title: Income from investments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.21
    note: >-
      The return on the mean of the opening and closing balances. The closing balance includes this income, hence the
      divisor. An overdrawn Fund is charged the same rate.
    unit: GBP million
    formula: >-
      investment_return * (balance_brought_forward + (receipts_before_interest - total_payments) / 2)
      / (1 - investment_return / 2)

  total_receipts:
    title: Total receipts
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: receipts_before_interest + investment_income

  payments_before_transfer:
    title: Payments other than the transfer to Northern Ireland
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: total_benefits + administration_costs + redundancy_payments + other_payments

  total_payments:
    title: Total payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: payments_before_transfer + northern_ireland_transfer

  fund_excess:
    title: Excess of receipts over payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: total_receipts - total_payments

  fund_in_deficit:
    title: Whether payments exceed receipts
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 1.10
    formula: fund_excess < 0

  opening_fund_balance:
    title: Balance at 31 March 2023
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.1, from the Fund's accounts for 2022-23
    unit: GBP million
    opens: 2023-24
    value: 72486

  balance_brought_forward:
    title: Balance at beginning of year
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    formula: previous(fund_balance, opening_fund_balance)

  fund_balance:
    title: Balance at end of year
    basis: method
    source: Government Actuary's up-rating report, January 2024, Tables 2.1 and 2.4
    note: Before any Treasury Grant.
    unit: GBP million
    formula: balance_brought_forward + fund_excess

  benefit_payments:
    title: Benefit payments, with net redundancy payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1, note 4
    unit: GBP million
    formula: total_benefits + redundancy_payments

  fund_cover:
    title: Balance as a percentage of benefit payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: "%"
    formula: fund_balance / benefit_payments

  fund_account:
    title: The Fund's account
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    by: [account_line]
    formulas:
      contributions: fund_contributions
      recoveries: statutory_recoveries
      net_contributions: net_contributions
      compensation: statutory_compensation
      investment_income: investment_income
      other_receipts: other_receipts
      receipts: total_receipts
      benefits: total_benefits
      administration: administration_costs
      redundancy: redundancy_payments
      northern_ireland: northern_ireland_transfer
      other_payments: other_payments
      payments: total_payments
      excess: fund_excess
