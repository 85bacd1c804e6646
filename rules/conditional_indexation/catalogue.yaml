topics:
  checks: Figures used only in checks
  mechanism: How increases are decided
  mechanism/zones: The zones
  published: Published figures
  results: Outcomes
  scheme: The scheme and its valuation
