# What happens to a rate or limit after the last one enacted. A pack with its own economic assumptions replaces the
# first two rules through `changes:`.
rules:
  projected_uprating_cpi:
    title: CPI rise assumed for up-ratings not yet announced
    basis: assumed
    source: The Bank of England's inflation target
    value: 2%

  projected_uprating_earnings:
    title: Earnings rise assumed for up-ratings not yet announced
    basis: assumed
    source: An illustration, the inflation target plus 1.5 points of real growth
    value: 3.5%

  thresholds_frozen:
    title: Whether the main tax and contribution thresholds are frozen
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.14
    note: Here `enacted` is the day on which the freeze, or its extension, was announced.
    values:
      - {from: 1995-04-06, value: false, source: Indexation is the default}
      - {from: 2022-04-06, value: true, enacted: 2021-03-03, source: Budget of 3 March 2021}
      - {from: 2026-04-06, value: false, enacted: 2021-03-03, source: Budget of 3 March 2021}
      - {from: 2026-04-06, value: true, enacted: 2022-11-17, source: Autumn Statement of 17 November 2022}
      - {from: 2028-04-06, value: false, enacted: 2022-11-17, source: Autumn Statement of 17 November 2022}
      - {from: 2028-04-06, value: true, enacted: 2025-11-26, act: threshold_freeze_2025,
         source: {cite: Budget of 26 November 2025, verified: false}}
      - {from: 2031-04-06, value: false, enacted: 2025-11-26, act: threshold_freeze_2025,
         source: {cite: Budget of 26 November 2025, verified: false}}

  price_indexation:
    title: Projected rise in limits that follow prices
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.14
    note: It is kept apart from the up-rating of benefits, so that a freeze of benefits leaves the limits alone.
    formula: max(uprating_cpi, 0)

  threshold_indexation:
    title: Projected rise in the main thresholds
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.14
    formula: if thresholds_frozen then 0 else price_indexation

  flat_rates_frozen:
    title: Whether the lower limits and the Class 2 and 3 rates are frozen
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.14 and Table C.1
    values:
      - {from: 1995-04-06, value: false, source: Indexation is the default}
      - {from: 2024-04-06, value: true, enacted: 2023-11-22, source: Autumn Statement of 22 November 2023}
      - {from: 2025-04-06, value: false, enacted: 2023-11-22, source: Autumn Statement of 22 November 2023}

  flat_rate_indexation:
    title: Projected rise in the lower limits and the Class 2 and 3 rates
    basis: policy
    source: Government Actuary's up-rating report, January 2024, paragraph 2.14
    formula: if flat_rates_frozen then 0 else price_indexation
