# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  checks: Figures used only in checks
  gilts: Gilt yields
  outlook: The central outlook
  published: Published figures
  results: Statistics of the simulation
  returns: Returns on investments
