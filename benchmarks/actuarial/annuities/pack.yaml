format: 1
title: Annuities under stochastic mortality and interest
note: A workload, after Lee and Carter's model. It is not fitted to any population.
dimensions:
  term: {from: 1, to: 45}
  entry_age: {from: 60, to: 79}
  path: {kind: paths, count: 5000, seed: 2}
outputs: [best_estimate, stressed]
rules:
  mortality_shock: {random: normal, by: [term, path]}
  interest_shock: {random: normal, by: [term, path]}
  trend: {formula: 'previous(trend, 0, along = term) - 1.5 + 2 * mortality_shock'}
  age: {formula: entry_age + term}
  force: {formula: exp(-10.5 + 0.095 * age + 0.02 * (1 - age / 140) * trend)}
  alive: {formula: 'cumulative_product(exp(-force), along = term)'}
  short_rate: {formula: '3% + 0.85 * (previous(short_rate, 4%, along = term) - 3%) + 0.8% * interest_shock'}
  discount: {formula: 'cumulative_product(1 / (1 + short_rate), along = term)'}
  liability: {formula: 'sum(1000 * (85 - entry_age) * alive * discount, over = (term, entry_age))'}
  best_estimate: {formula: 'mean(liability, over = path)'}
  stressed: {formula: 'percentile(liability, 99.5%, over = path)'}
