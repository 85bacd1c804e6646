topics:
  checks: Figures used only in checks
  economy: The economy
  published: Published figures
  results: Results
  scheme: The scheme
  tax: The tax effects
