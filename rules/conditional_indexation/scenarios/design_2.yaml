title: Design 2, CPI plus 1% after retirement
changes:
  pre_retirement_margin:
    value: 0%
    source: CISG report, Appendix B, footnote 1
  post_retirement_margin:
    value: 1%
    source: CISG report, Appendix B, footnote 1
