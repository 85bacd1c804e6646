title: CI ring-fenced from legacy benefits, with a buffer of £1.5 billion
changes:
  legacy_shares_the_fund:
    value: false
    source: CISG report, Appendix B2
  opening_ci_assets:
    value: 1.5
    source: CISG report, Table 2
