title: Class 1 primary rates 1 point higher
note: From April 2024. The NHS allocation is held, so the whole change falls on the Fund.
changes:
  class1_main_rate:
    formula: baseline + 1%
    from: 2024-04-06
    source: Government Actuary's up-rating report, January 2024, paragraph 3.8
  class1_additional_rate:
    formula: baseline + 1%
    from: 2024-04-06
    source: Government Actuary's up-rating report, January 2024, paragraph 3.8
  class1_additional_nhs_rate:
    value: 1%
    from: 2024-04-06
    source: Government Actuary's up-rating report, January 2024, Table C.1
