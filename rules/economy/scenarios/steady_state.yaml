title: Steady state, without short-term market effects
changes:
  economic_outlook:
    value: steady_state
    source: CISG report, Appendix B4(d)
