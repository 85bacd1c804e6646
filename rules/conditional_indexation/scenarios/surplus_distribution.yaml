title: Steady state, with surplus distributed
based_on: steady_state
changes:
  surplus_is_distributed:
    value: true
    source: CISG report, Appendix B6
