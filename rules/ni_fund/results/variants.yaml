# The up-rating report's variants. Each is a file in scenarios/, and is measured from the principal projection.
rules:
  receipts_in_variant:
    title: Total receipts, in each variant
    basis: method
    source: Up-rating report (2024), Appendix G
    unit: GBP million
    formula: total_receipts(scenario = fund_variant)

  payments_in_variant:
    title: Total payments, in each variant
    basis: method
    source: Up-rating report (2024), Appendix G
    unit: GBP million
    formula: total_payments(scenario = fund_variant)

  excess_in_variant:
    title: Excess of receipts over payments, in each variant
    basis: method
    source: Up-rating report (2024), Appendix G
    unit: GBP million
    formula: fund_excess(scenario = fund_variant)

  balance_in_variant:
    title: Balance at end of year, in each variant
    basis: method
    source: Up-rating report (2024), Appendix G
    unit: GBP million
    formula: fund_balance(scenario = fund_variant)

  cover_in_variant:
    title: Balance as a percentage of benefit payments, in each variant
    basis: method
    source: Up-rating report (2024), Appendix G
    shown_as: percent
    formula: fund_cover(scenario = fund_variant)

  contributions_in_variant:
    title: Contributions to the Fund, in each variant
    basis: method
    source: Up-rating report (2024), Appendix G
    unit: GBP million
    formula: fund_contributions(scenario = fund_variant)

  variant_is_below_minimum:
    title: Whether the balance falls below the minimum in the report's six years, in each variant
    basis: method
    source: Up-rating report (2024), paragraph 3.11
    formula: any(in_report and cover_in_variant < minimum_balance_share, over = year)

  variant_balance_change:
    title: Effect of each variant on the balance
    basis: method
    source: Up-rating report (2024), paragraphs 3.10 to 3.16
    unit: GBP million
    formula: balance_in_variant - balance_in_variant[fund_variant = "base"]

  variant_contributions_change:
    title: Effect of each variant on contributions to the Fund
    basis: method
    source: Up-rating report (2024), Table 3.1
    unit: GBP million
    formula: contributions_in_variant - contributions_in_variant[fund_variant = "base"]
