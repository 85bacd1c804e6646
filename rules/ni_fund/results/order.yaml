# The effect of the next up-rating: the same rules, with every rate held at that of the year before.
rules:
  rate_without_order:
    title: Weekly rate of the benefit without the up-rating
    basis: method
    source: Up-rating report (2024), paragraph 1.5, note 2
    note: Guardian's Allowance is up-rated by a separate instrument, and is counted with the rest.
    unit: GBP/week
    formula: weekly_benefit_rate[year = min(year, edition_year)]

  spending_without_order:
    title: Expenditure on the benefit without the up-rating
    basis: method
    source: Up-rating report (2024), Table 2.2
    unit: GBP million
    formula: benefit_spending(weekly_benefit_rate = rate_without_order)[year = order_year]

  order_cost:
    title: Cost of the up-rating in its first year
    basis: method
    source: Up-rating report (2024), Table 2.2
    unit: GBP million
    formula: benefit_spending[year = order_year] - spending_without_order

  benefits_without_order:
    title: All benefits without the up-rating
    basis: method
    source: Up-rating report (2024), Table 2.2
    unit: GBP million
    formula: sum(spending_without_order, over = fund_benefit)

  total_order_cost:
    title: Cost of the up-rating in its first year, over all benefits
    basis: method
    source: Up-rating report (2024), paragraph 1.5
    unit: GBP million
    formula: sum(order_cost, over = fund_benefit)

  pension_share_of_benefits:
    title: State Pension as a share of all benefits
    basis: method
    source: Up-rating report (2024), Chart 2.1
    shown_as: percent
    formula: state_pension_spending / projected_benefits

  limits_at_year_end:
    title: Contribution limits and flat rates at the end of the year
    basis: method
    source: Up-rating report (2024), Table C.1
    unit: GBP
    formula: contribution_limit(law_date = end_of(year))

  percentages_at_year_end:
    title: Contribution percentages at the end of the year
    basis: method
    source: Up-rating report (2024), Table C.1
    shown_as: percent
    formula: contribution_percentage(law_date = end_of(year), sacrificed_pay = 0, category = "A")
