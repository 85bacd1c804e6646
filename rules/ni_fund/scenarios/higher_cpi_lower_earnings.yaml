title: CPI 1 point higher and earnings increases 1 point lower
note: Prices change the up-ratings from the one after the next, and the thresholds once their freeze ends.
based_on: lower_earnings

changes:
  september_inflation:
    source: Up-rating report (2024), paragraph 3.13
    formula: if year >= order_year and in_report then baseline + 1% else baseline
