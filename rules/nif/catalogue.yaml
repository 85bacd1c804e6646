topics:
  account: The Fund's account
  assumptions: Economic assumptions
  benefits: Benefits
  contributions: Contributions
  fitted: Values fitted to the report
  published: Published figures
  results: Variants, measures and comparisons
