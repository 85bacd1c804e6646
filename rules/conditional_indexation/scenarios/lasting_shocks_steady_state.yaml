title: Steady state, with heavier tails and discount rates that never forget how equities have done
based_on: steady_state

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
