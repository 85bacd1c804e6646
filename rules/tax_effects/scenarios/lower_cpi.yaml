title: Long-run CPI of 2.6%, as in the scheme's 2011 valuation
source: USS actuarial valuation at 31 March 2014, Appendix A.2
note: >-
  Pay follows RPI and career average pensions follow CPI, so the gap between the two sets what CARE is worth. The VAR
  puts it at 0.4 points, and the Scheme Actuary at 0.8.

changes:
  factor_mean:
    formula: if factor = "cpi" then actuary_cpi else baseline
