# The outlook to 2085-86, on the central path.
rules:
  is_milestone:
    title: Whether the year is one that long-term tables show
    basis: method
    source: Every tenth year from 2035-36, which ends with the projection's last
    formula: starting_year >= 2035 and mod(starting_year, 10) = 5

  pension_share_of_gdp:
    title: State Pension as a share of GDP
    basis: method
    source: OBR, Fiscal risks and sustainability, July 2025, Chart 2.6
    note: GDP is the United Kingdom's, so Northern Ireland's pensions are added.
    shown_as: percent
    formula: united_kingdom_loading * state_pension_spending / gdp

  united_kingdom_loading:
    title: State Pension of the United Kingdom, relative to Great Britain's in 2024-25
    basis: published
    source:
      cite: Northern Ireland National Insurance Fund Account 2024-25, HC 1361 (per a public research note)
      verified: false
    formula: 1 + 3462.926 / 136924.327

  payments_share_of_gdp:
    title: The Fund's payments as a share of GDP
    basis: method
    source: A ratio
    shown_as: percent
    formula: total_payments / gdp

  receipts_share_of_gdp:
    title: The Fund's receipts before interest, as a share of GDP
    basis: method
    source: A ratio
    shown_as: percent
    formula: receipts_before_interest / gdp

  rate_provided:
    title: The employee's and employer's main rates together, less their NHS allocations
    basis: method
    source: {cite: "Social Security Administration Act 1992, s. 162", read: 2014-05-06}
    shown_as: percent
    formula: class1_main_rate - class1_main_nhs_rate + class1_secondary_rate - class1_secondary_nhs_rate

  break_even_rate:
    title: Rate at which the year's contributions would meet its payments
    basis: method
    source: Every class of contribution is scaled in proportion, and interest is left out
    shown_as: percent
    formula: rate_provided * (1 + (total_payments - receipts_before_interest) / fund_contributions)

  first_deficit_year:
    title: First year from the edition's in which payments exceed receipts
    basis: method
    source: Up-rating report (2024), paragraph 1.10
    formula: minimum(year, over = year, where = year >= edition_year and fund_in_deficit)

  first_grant_year:
    title: First year in which a Treasury Grant is needed
    basis: method
    source: Up-rating report (2024), paragraph 2.21
    formula: minimum(year, over = year, where = fund_balance < minimum_balance)

  exhaustion_year:
    title: Year in which the Fund runs out, with no Treasury Grant
    basis: method
    source: The first year that ends with a negative balance
    formula: minimum(year, over = year, where = fund_balance < 0)

  balance_share_of_gdp:
    title: Balance as a share of GDP, until the Fund runs out
    basis: method
    source: A ratio
    shown_as: percent
    formula: if previous(fund_balance, opening_fund_balance) < 0 then none else max(fund_balance, 0) / gdp
