# The assets behind CI benefits.
rules:
  published_allocation:
    title: Valuation Investment Strategy
    basis: published
    source: USS actuarial valuation at 31 March 2023, Appendix 3
    note: >-
      The report uses the strategy of 31 March 2025, which it does not print. Liability-driven investments of 33.1% are
      shown net of a short position of 9.6% in fixed-interest gilts.
    by: [asset]
    table: {equities: 54%, property: 6%, other_fixed_income: 25%, ldi: 23.5%, cash: -8.5%}

  allocation:
    title: Share of the fund in each asset
    basis: method
    source: CISG report, Appendix F, where it is held constant
    formula: published_allocation
    exceptions:
      - when: sum(published_allocation, over = asset) != 100%
        formula: refuse("The shares in published_allocation must add up to 100%")
        source: A fund holds neither more nor less than its assets

  amount_invested:
    title: Amount to be invested
    basis: method
    source: A parameter of holding
    unit: GBP billion
    input: {type: number}

  holding:
    title: Amount in each asset
    basis: method
    source: CISG report, Appendix F
    note: >-
      The report lets a scheme run on whatever its funding. One that has spent its assets borrows at the return on cash.
    unit: GBP billion
    takes: {amount_invested: amount_invested}
    formula: allocation * max(amount_invested, 0) + (if asset = "cash" then min(amount_invested, 0) else 0)

  expenses:
    title: Expenses and benefits on death or ill health in service
    basis: method
    source: A share of pay
    unit: GBP billion
    formula: expense_rate * payroll

  ci_contributions:
    title: Contributions paid
    basis: method
    source: CISG report, Appendix F, 2, step 3
    unit: GBP billion
    formula: contribution_rate_paid * payroll - contribution_reduction

  ci_assets:
    title: Assets at the valuation
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: previous(ci_closing_assets, opening_ci_assets)

  ci_fund_benefits_paid:
    title: Benefits paid from the fund
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: ci_benefits_paid + legacy_share * legacy_benefits_paid

  ci_holding:
    title: Amount in each asset, after the year's payments
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: holding(ci_assets + ci_contributions - expenses - ci_fund_benefits_paid)

  ci_closing_assets:
    title: Assets at the end of the year
    basis: method
    source: CISG report, Appendix F
    unit: GBP billion
    formula: sum(ci_holding * (1 + asset_return), over = asset)
