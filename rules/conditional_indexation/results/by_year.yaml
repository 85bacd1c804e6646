# The spread of paths, year by year.
rules:
  fan_level:
    title: Percentile, as a share
    basis: method
    source: The dimension fan_percentile
    formula: fan_percentile / 100

  zone_share:
    title: Share of paths in each zone
    basis: method
    source: CISG report, Table 1
    shown_as: percent
    formula: mean(zone = funding_zone, over = path)

  ci_funding_fan:
    title: Funding level under CI
    basis: method
    source: Percentiles over paths
    formula: percentile(ci_funding_level, fan_level, over = path)

  db_funding_fan:
    title: Funding level of the DB comparator
    basis: method
    source: Percentiles over paths
    formula: percentile(db_funding_level, fan_level, over = path)

  indexation_fan:
    title: Increase before retirement, with catch-up and additions
    basis: method
    source: Percentiles over paths
    formula: percentile(pre_retirement_growth - 1, fan_level, over = path)

  indexation_against_db:
    title: A CI pension not yet in payment, as a share of one that began equal and had DB's increases
    basis: method
    source: CISG report, Appendix F, 1.1
    formula: previous(indexation_against_db, 1) * pre_retirement_growth / db_growth

  indexation_against_db_fan:
    title: Cumulative indexation before retirement, against DB's
    basis: method
    source: Percentiles over paths
    formula: percentile(indexation_against_db, fan_level, over = path)

  full_funding:
    title: Funding level at which assets equal technical provisions
    basis: law
    source: Pensions Act 2004, s. 222
    value: 100%
