# Contributions by class, and their division between the Fund and the NHS.
rules:
  is_class1:
    title: Whether the class is Class 1
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    formula: contribution_class in ("class1_primary", "class1_secondary")

  all_contributions_by_class:
    title: Contributions to the Fund and the NHS together
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: contributions_paid[contribution_part = "whole"]

  nhs_contributions_by_class:
    title: NHS allocation
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: contributions_paid[contribution_part = "nhs"]

  fund_contributions_by_class:
    title: Contributions to the Fund
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP million
    formula: contributions_paid[contribution_part = "whole"] - contributions_paid[contribution_part = "nhs"]

  fund_contributions:
    title: Total contributions to the Fund
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(fund_contributions_by_class, over = contribution_class)

  fund_class1_contributions:
    title: Class 1 contributions to the Fund
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(fund_contributions_by_class, over = contribution_class, where = is_class1)

  nhs_contributions:
    title: Total contributions to the NHS
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(nhs_contributions_by_class, over = contribution_class)

  nhs_class1_contributions:
    title: Class 1 contributions to the NHS
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(nhs_contributions_by_class, over = contribution_class, where = is_class1)

  all_contributions:
    title: Total contributions to the Fund and the NHS together
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(all_contributions_by_class, over = contribution_class)

  all_class1_contributions:
    title: Class 1 contributions to the Fund and the NHS together
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    formula: sum(all_contributions_by_class, over = contribution_class, where = is_class1)
