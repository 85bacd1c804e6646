format: 1
title: A chain-ladder reserve, by the bootstrap
note: A workload, not a model of any insurer. The benchmark writes its tables beside a copy of this file.
dimensions:
  origin: {from: 1, to: 12}
  delay: {from: 1, to: 12}
  pick: {from: 0, to: 77}
  path: {kind: paths, count: 20000, seed: 3}
outputs: [best_estimate, stressed]
rules:
  fitted: {table: data/fitted.csv, by: [origin, delay]}
  residual: {table: data/residuals.csv, by: [pick]}
  chance: {random: uniform, by: [origin, delay, path]}
  paid: {formula: 'fitted + residual[pick = round_down(78 * chance, 1)] * sqrt(fitted)'}
  paid_to_date: {formula: 'cumulative_sum(paid, along = delay)'}
  is_known: {formula: origin + delay <= 13}
  factor:
    formula: >-
      sum(paid_to_date, over = origin, where = is_known)
      / sum(previous(paid_to_date, 1, along = delay), over = origin, where = is_known)
  projected: {formula: 'if is_known then paid_to_date else previous(projected, 0, along = delay) * factor'}
  reserve: {formula: 'sum(last(projected, along = delay) - paid_to_date[delay = 13 - origin], over = origin)'}
  best_estimate: {formula: 'mean(reserve, over = path)'}
  stressed: {formula: 'percentile(reserve, 99.5%, over = path)'}
