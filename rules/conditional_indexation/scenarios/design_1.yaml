title: Design 1, CPI plus 1% before retirement
changes:
  pre_retirement_margin:
    value: 1%
    source: CISG report, Appendix B, footnote 1
  post_retirement_margin:
    value: 0%
    source: CISG report, Appendix B, footnote 1
