format: 1
title: The cost of a maturity guarantee, by simulation
note: A workload, not a model of any product.
dimensions:
  month: {from: 1, to: 120}
  policy: {from: 1, to: 9}
  path: {kind: paths, count: 10000, seed: 1}
outputs: [cost]
rules:
  shock: {random: normal, by: [month, path]}
  growth: {formula: exp((2% - 15% ^ 2 / 2) / 12 + 15% * sqrt(1 / 12) * shock)}
  guarantee: {value: 500000}
  fund: {formula: 'previous(fund, 275000 + 25000 * policy, along = month) * growth * (1 - 1% / 12)'}
  lapse_rate: {formula: '5% / 12 * min(max(fund / guarantee, 0.5), 1.5)'}
  in_force: {formula: 'previous(in_force, 100, along = month) * (1 - lapse_rate)'}
  payout: {formula: 'last(in_force * max(guarantee - fund, 0), along = month)'}
  cost: {formula: 'mean(payout, over = path) * exp(-2% * 10)'}
