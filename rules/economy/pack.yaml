# "CISG report" is Conditional Indexation: Second report of the CISG, the UCU and UCEA sub-group on the Universities
# Superannuation Scheme, December 2025. It prints the statistics of its scenarios but not their generator.
#
# A pack that uses this one should read only asset_return, cpi_inflation, expected_inflation and gilt_yield, or the two
# deviations, so that a table of a user's own scenarios can take their place.
format: 1
title: Economic scenarios
dimensions:
  year: {kind: tax_year, from: 2025-26, to: 2084-85}
  outlook:
    labels: {standing_start: Standing start, steady_state: Steady state}
  asset:
    labels: &assets
      equities: Equities
      property: Property
      other_fixed_income: Other fixed income
      ldi: Liability-driven investment
      cash: Cash
  other_asset:
    labels: *assets
  path: {kind: paths, count: 5000, seed: 1}
outputs: [simulated_real_return, simulated_volatility]
rules:
  economic_outlook:
    title: Which set of published statistics the scenarios follow
    basis: assumed
    source: CISG report, Appendix F
    note: The standing start has the markets of 31 March 2025. The steady state leaves out their short-term effects.
    input:
      type: label
      one_of: [standing_start, steady_state]
      default: standing_start

  projection_year:
    title: Year of the projection, counted from one
    basis: method
    source: CISG report, Appendix F
    formula: cumulative_sum(1, along = year)
