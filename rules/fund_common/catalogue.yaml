# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  account: The Fund's account
  contributions: Contributions
  inputs: What a projection must supply
  limits: Limits for the year
  mean_benefits: Mean rates of benefit
  minor_classes: Contributions
  northern_ireland: Northern Ireland
  published: Published figures
  results: Tables of rates
  statutory_payments: Statutory payments
  treasury_grant: The Treasury Grant

search_words:
  fund_balance: [Fund, Fund balance, balance, reserves]
  treasury_grant: [Treasury Grant, bailout]
