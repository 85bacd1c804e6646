format: 1
title: The Pension Fund of Ardenia
note: An invented country's fund, whose report uses every part of the template vocabulary.
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2035-36}
  benefit: {labels: {old_age: Old-age pension, widows: Widows' pension, sickness: Sickness benefit}}
  path: {kind: paths, count: 300, seed: 1}
  rank: [5, 25, 50, 75, 95]
outputs: [balance, spending, levy_due, final_surplus]
rules:
  levy_rate:
    title: Levy rate
    basis: law
    source: Levy Act, s. 1
    values:
      - {from: 2029-04-06, value: 10%}
      - {from: 2033-04-06, value: 9%, source: {cite: "Levy (Reduction) Act, s. 2", verified: false}}
  payroll: {title: Payroll, basis: assumed, source: Treasury forecast, unit: GBP million, table: data/payroll.csv, by: [year]}
  growth: {title: Growth in benefits, basis: assumed, source: Treasury forecast, value: 6%}
  first_spending:
    title: Spending in the first year
    basis: published
    source: Fund accounts
    unit: GBP million
    table: {old_age: 7000, widows: 1500, sickness: 500}
    by: [benefit]
  opening: {title: Opening balance, basis: published, source: Fund accounts, unit: GBP million, value: 6000}
  collection: {title: Share collected, basis: calibrated, source: Fitted to receipts, value: 0.98}
  receipts: {title: Receipts, basis: method, source: "Levy Act, s. 3", formula: payroll * levy_rate * collection}
  spending: {title: Spending, basis: method, source: Our method, formula: "first_spending * (1 + growth) ^ (year - 2030)"}
  payments: {title: Payments, basis: method, source: Our method, formula: "sum(spending, over = benefit)"}
  excess: {title: Excess of receipts, basis: method, source: Our method, formula: receipts - payments}
  balance: {title: Balance, basis: method, source: Our method, formula: "previous(balance, opening) + excess"}
  floor: {title: Least balance, basis: policy, source: Fund charter, formula: payments / 6}
  cover_ratio: {title: Balance as a share of payments, basis: method, source: Our method, formula: balance / payments}
  grant_needed: {title: Grant needed, basis: method, source: Our method, formula: balance < floor}
  grant:
    title: Grant
    basis: law
    source: Levy Act, s. 9
    formula: if grant_needed then min(floor - balance, 17% * payments) / (1 - (growth - levy_rate) / 2) else 0
  levy_due: {title: Levy due, basis: law, source: "Levy Act, s. 4", value: 2031-01-31}
  shock: {title: Shock, basis: method, source: Our method, random: normal, by: [year, path]}
  surplus:
    title: Balance with shocks
    basis: method
    source: Our method
    formula: balance + cumulative_sum(shock * receipts * 4%, along = year)
  final_surplus: {title: Final balance with shocks, basis: method, source: Our method, formula: "last(surplus, along = year)"}
  mean_surplus: {title: Mean final balance, basis: method, source: Our method, formula: "mean(final_surplus, over = path)"}
  spread: {title: Percentiles, basis: method, source: Our method, formula: "percentile(surplus, rank / 100, over = path)"}
