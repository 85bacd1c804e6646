# The grant that would hold the Fund at its minimum. It is shown beside the balance, not counted in it.
rules:
  minimum_balance_share:
    title: Recommended minimum balance, as a share of benefit payments
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.21
    value: 1/6

  minimum_balance:
    title: Recommended minimum balance
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.21
    unit: GBP million
    formula: minimum_balance_share * benefit_payments

  treasury_grant_cap_share:
    title: Largest Treasury Grant, as a share of benefit payments
    basis: law
    source: {cite: "Social Security Act 1993, s. 2(3)", read: 2020-04-06}
    note: >-
      The most that the Act allows. A grant also needs the year's regulations, which may allow less: those for 2024-25
      (SI 2024/249, reg. 4) allowed 5%.
    value: 17%

  treasury_grant_cap:
    title: Largest Treasury Grant
    basis: law
    source: {cite: "Social Security Act 1993, s. 2", read: 2020-04-06}
    unit: GBP million
    formula: treasury_grant_cap_share * benefit_payments

  earlier_grants:
    title: Treasury Grants of earlier years, with interest
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.21
    note: A grant is taken to be paid at the end of its year.
    unit: GBP million
    formula: previous(earlier_grants + treasury_grant, 0) * (1 + investment_return)

  balance_shortfall:
    title: Shortfall from the minimum balance, before this year's grant
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.21
    unit: GBP million
    formula: max(minimum_balance - fund_balance - earlier_grants, 0)

  treasury_grant:
    title: Treasury Grant needed
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraphs 2.20 and 2.21
    unit: GBP million
    formula: min(balance_shortfall, treasury_grant_cap)

  treasury_grant_is_capped:
    title: Whether the largest grant leaves the Fund below its minimum
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.20
    formula: balance_shortfall > treasury_grant_cap

  total_treasury_grants:
    title: Treasury Grants needed over the projection
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.22
    unit: GBP million
    formula: sum(treasury_grant, over = year)

  fund_balance_with_grants:
    title: Balance at end of year, with Treasury Grants
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph 2.21
    unit: GBP million
    formula: fund_balance + earlier_grants + treasury_grant
