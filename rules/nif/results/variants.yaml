# Chapter 3 and Appendix G. Each variant is a file in scenarios/, and is measured from the principal projection whatever
# scenario the run itself has.
rules:
  principal_balance:
    title: Balance in the principal projection
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 3.2
    unit: GBP million
    formula: fund_balance(scenario = "base")

  principal_cover:
    title: Balance in the principal projection as a percentage of benefit payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 3.2
    unit: "%"
    formula: fund_cover(scenario = "base")

  variant_receipts:
    title: Total receipts, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix G
    unit: GBP million
    formula: total_receipts(scenario = variant)

  variant_payments:
    title: Total payments, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix G
    unit: GBP million
    formula: total_payments(scenario = variant)

  variant_balance:
    title: Balance at end of year, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix G
    unit: GBP million
    formula: fund_balance(scenario = variant)

  variant_cover:
    title: Balance as a percentage of benefit payments, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix G
    unit: "%"
    formula: fund_cover(scenario = variant)

  variant_treasury_grant:
    title: Treasury Grant needed, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix G
    unit: GBP million
    formula: treasury_grant(scenario = variant)

  variant_excess:
    title: Excess of receipts over payments, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix G
    unit: GBP million
    formula: variant_receipts - variant_payments

  variant_effect:
    title: Effect of each variant on the balance
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 3.10 to 3.16
    unit: GBP million
    formula: variant_balance - principal_balance

  variant_receipts_effect:
    title: Effect of each variant on receipts
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 3.10 to 3.16
    unit: GBP million
    formula: variant_receipts - total_receipts(scenario = "base")

  variant_payments_effect:
    title: Effect of each variant on payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 3.10 to 3.16
    unit: GBP million
    formula: variant_payments - total_payments(scenario = "base")

  sensitivity_contributions:
    title: Contributions to the Fund under each variant assumption
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 3.6
    unit: GBP million
    formula: fund_contributions(scenario = sensitivity)

  sensitivity_effect:
    title: Effect of each variant assumption on contributions
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 3.1
    unit: GBP million
    formula: sensitivity_contributions - fund_contributions(scenario = "base")

  sensitivity_balance_effect:
    title: Approximate effect of each variant assumption on the balance at 31 March 2025
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 3.1
    note: Contributions only, without interest.
    unit: GBP million
    formula: sum(sensitivity_effect, over = year, where = year <= "2024-25")

  variant_needs_grant:
    title: Whether a Treasury Grant is needed, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs 3.11, 3.13 and 3.16
    formula: variant_treasury_grant > 0

  principal_treasury_grant:
    title: Treasury Grant needed in the principal projection
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.22
    unit: GBP million
    formula: treasury_grant(scenario = "base")

  variant_minimum_balance:
    title: Recommended minimum balance, in each variant
    basis: method
    source: Government Actuary's up-rating report, January 2024, Charts 3.2 and 3.3
    unit: GBP million
    formula: minimum_balance(scenario = variant)
