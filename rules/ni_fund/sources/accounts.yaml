# The Fund's accounts. To add a year, add its entry here and a row of ones in alignment.yaml, then run `calibrate`.
rules:
  fund_accounts:
    title: The Fund's accounts, seen only at second hand
    basis: published
    source:
      cite: >-
        Great Britain National Insurance Fund Account 2024-25, HC 1360 (per a public research note of 29 September 2026)
      verified: false
    note: Contributions are taken to be net of the statutory payments that employers recover.
    unit: GBP million
    by: [year, accounts_item]
    table:
      2023-24: {contributions: 138649.520, compensation: 2969, investment_income: 3881.306, receipts: 145529.469,
                benefits: 129827.870, state_pension: 123809.641, administration: 491.201, northern_ireland: 672.856,
                payments: 131596.794, balance: 86418.788}
      2024-25: {contributions: 130901.352, compensation: 3173, investment_income: 4158.579, receipts: 138262.155,
                benefits: 143197.101, state_pension: 136924.327, administration: 856.212, northern_ireland: 690.900,
                payments: 145332.433, balance: 79348.510}

  accounts_known_from:
    title: Day from which a year's accounts count as known
    basis: assumed
    source: Up-rating report (2024), Table 2.1, which in January has the accounts to the March before
    note: The days of publication were not seen.
    formula: date(starting_year + 1, 11, 30)

  has_accounts:
    title: Whether the year's accounts are held, and were known
    basis: method
    source: Up-rating report (2024), Table 2.1, note 3
    formula: accounts_known_from <= accounts_day and exists(fund_accounts[accounts_item = "balance"])

  is_aligned:
    title: Whether any accounts are held to which the edition can be aligned
    basis: method
    source: Up-rating report (2024), paragraph E.10
    formula: any(has_accounts, over = year)

  accounts_year:
    title: Year of the latest accounts
    basis: method
    source: Up-rating report (2024), paragraph E.10
    formula: maximum(year, over = year, where = has_accounts)

  accounts_are_missing:
    title: Whether accounts that should have been known are not held
    basis: method
    source: Up-rating report (2024), Table 2.1, note 3
    formula: accounts_known_from <= accounts_day and not has_accounts
