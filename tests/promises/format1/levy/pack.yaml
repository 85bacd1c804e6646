format: 1
title: The levy of Ardenia
note: Written for the first release. Never edit it, since every later release must read it as it stands.
uses: [../statutes]
law_as_of: 2030-01-01
dimensions:
  region: {labels: {north: The North, south: The South}}
  path: {kind: paths, count: 4, seed: 1}
outputs: [balance]
rules:
  pay: {title: Pay, basis: assumed, source: Survey, unit: GBP, input: {default: 600, min: 0}}
  payers: {title: Payers, basis: assumed, source: Census, table: data/payers.csv, by: [region]}
  spending:
    title: Spending
    basis: published
    source: Accounts
    unit: GBP
    table: {2030-31: 1000, 2031-32: 1100, 2032-33: 1200}
    by: [year]
  collection: {title: Share collected, basis: calibrated, source: Fitted, value: 0.9}
  levy: {title: Levy, basis: law, source: "Levy Act, s. 3", formula: "max(pay - threshold, 0) * levy_rate"}
  receipts: {title: Receipts, basis: method, source: Ours, formula: "sum(levy * payers, over = region) * collection"}
  balance: {title: Balance, basis: method, source: Ours, formula: "previous(balance, 0) + receipts - spending"}
  cost_of_relief: {title: Cost of relief, basis: method, source: Ours, formula: receipts(without = "relief_act") - receipts}
  pay_needed:
    title: Pay that clears the balance
    basis: method
    source: Ours
    solve: last(balance, along = year) = 0
    vary: pay
    between: [200, 2000]
  shock: {title: Shock, basis: assumed, source: Ours, random: normal, by: [path]}
  mean_shock: {title: Mean shock, basis: method, source: Ours, formula: "mean(shock, over = path)"}
  printed_receipts: {title: Printed receipts, basis: published, source: Accounts, unit: GBP, table: {2030-31: 1350}, by: [year]}
examples:
  first_year: {at: {year: 2030-31}, given: {pay: 300}, expect: {levy: 20}}
invariants:
  never_negative: {for_any: {pay: {min: 0, max: 1000}}, holds: levy >= 0}
reconciliations:
  receipts: {title: Receipts, ours: receipts, published: printed_receipts, claim: fitted, within: 1}
calibrations:
  collection: {title: Collection, fit: [collection], targets: [{ours: receipts, published: printed_receipts}]}
