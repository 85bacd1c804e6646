# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  checks: Figures used only in checks
  curves: Yield curves
  published: Published figures
  results: The cost of accrual
  scheme: The scheme and its member
