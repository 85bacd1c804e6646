# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  checks: Figures used only in checks
  economy: The economy
  published: Published figures
  results: Results
  scheme: The scheme
  tax: The tax effects
