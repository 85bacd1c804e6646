title: Design 3, accrual of 1/65 with CPI
changes:
  pre_retirement_margin:
    value: 0%
    source: CISG report, Appendix B, footnote 1
  ci_accrual_rate:
    value: 1/65
    source: CISG report, Appendix B, footnote 1
