# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  account: The Fund's account
  assumptions: Economic assumptions
  benefits: Benefits
  contributions: Contributions
  fitted: Values fitted to the report
  published: Published figures
  results: Variants, measures and comparisons
