title: Heavier tails, and discount rates that never forget how equities have done
note: >-
  Cuts are about as frequent as in the report. But after equities fall, the higher discount rate makes DB accrual cheap,
  so hardly any DB path is rated amber or red.

changes:
  equity_memory:
    source: CISG report, Appendix F, which measures performance against "initial expectations"
    value: 1

  turbulence_spread:
    source: CISG report, Appendix F, whose generator has "more extreme tail conditions" than a lognormal one
    value: 0.35

  fitted_mean_reversion:
    source: Chosen to keep Appendix C's chance that Design 1 pays at target
    value: 0.2
