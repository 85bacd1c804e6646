format: 1
title: Statutes of Ardenia
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2032-33}
rules:
  levy_rate:
    title: Levy rate
    basis: law
    source: {cite: "Levy Act, s. 1", verified: false}
    values:
      - {from: 2029-04-06, value: 10%, enacted: 2029-01-01}
      - {from: 2032-04-06, value: 8%, enacted: 2029-06-01, act: relief_act, note: A cut.}
  threshold:
    title: Threshold
    basis: law
    source: Levy Act, s. 2
    unit: GBP
    values:
      - {from: 2030-04-06, value: 100, enacted: 2029-01-01}
    lasts: tax_year
    thereafter: previous(threshold) + £10
