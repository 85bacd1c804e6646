# The only fit in the pack: four ratios for each year's accounts.
calibrations:
  accounts:
    title: Alignment to the accounts
    fit: [alignment_to_accounts]
    targets:
      - {ours: line_aligned_to_its_year, published: accounts_line}
