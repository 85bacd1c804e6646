title: Returns with heavier tails
source: CISG report, Appendix F, whose generator has "more extreme tail conditions" than a lognormal one
note: >-
  Volatility varies, persists and rises after equities fall. Funding in the downside comes nearer to the report's, but
  benefits there fall further below it. The report prints nothing from which to fit the size.

changes:
  turbulence_spread:
    value: 0.35
