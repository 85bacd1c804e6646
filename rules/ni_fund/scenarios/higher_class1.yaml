title: Class 1 primary rates 1 point higher
note: From the April after the edition. The NHS allocation is held, so the whole change falls on the Fund.

changes:
  class1_main_rate:
    source: Up-rating report (2024), paragraph 3.8
    formula: if year >= order_year then baseline + 1% else baseline

  class1_additional_rate:
    source: Up-rating report (2024), paragraph 3.8
    formula: if year >= order_year then baseline + 1% else baseline

  class1_additional_nhs_rate:
    source: Up-rating report (2024), Table C.1
    formula: if year >= order_year and class1_additional_rate > 0 then 1% else baseline
