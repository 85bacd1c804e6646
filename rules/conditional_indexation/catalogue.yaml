# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  checks: Figures used only in checks
  mechanism: How increases are decided
  mechanism/zones: The zones
  published: Published figures
  results: Outcomes
  scheme: The scheme and its valuation
