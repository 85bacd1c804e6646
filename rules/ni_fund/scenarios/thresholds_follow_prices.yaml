title: Thresholds follow prices for ever
note: The principal projection has them follow earnings after the report's six years.

changes:
  threshold_indexation:
    source: Up-rating report (2024), paragraph E.9
    formula: if thresholds_frozen then 0 else price_indexation

  flat_rate_indexation:
    source: Up-rating report (2024), paragraph E.9
    formula: if flat_rates_frozen then 0 else price_indexation

  long_term_indexation:
    source: Up-rating report (2024), paragraph E.9
    formula: cumulative_product(if year > last_report_year then 1 + price_indexation else 1)
