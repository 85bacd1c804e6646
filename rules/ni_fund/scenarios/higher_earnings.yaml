title: Earnings increases 1 point higher
note: Pay changes from the edition's first year, and up-ratings from the one after the next, for the report's six years.

changes:
  pay_growth:
    source: Up-rating report (2024), paragraph 3.8
    formula: if in_report then baseline + 1% else baseline

  summer_earnings_growth:
    source: Up-rating report (2024), paragraph 3.8
    formula: if year >= order_year and in_report then baseline + 1% else baseline
