format: 1
title: Unit-linked policies with dynamic lapses, each over every path
note: A workload, not a model of any product. The benchmark writes its table beside a copy of this file.
dimensions:
  term: {from: 1, to: 30}
  age: {from: 30, to: 100}
  path: {kind: paths, count: 500, seed: 4}
outputs: [profit, yearly_profit]
rules:
  entry_age: {input: {}}
  premium: {input: {}}
  equity_share: {input: {}}
  mortality: {table: data/mortality.csv, by: [age]}
  shock: {random: normal, by: [term, path]}
  growth: {formula: 'equity_share * exp(3% - 18% ^ 2 / 2 + 18% * shock) + (1 - equity_share) * 1.03'}
  grown: {formula: '(previous(fund, 0, along = term) + premium) * growth'}
  fund: {formula: grown * (1 - 1%)}
  guarantee: {formula: premium * term}
  death_rate: {formula: 'mortality[age = entry_age + term]'}
  lapse_rate: {formula: '6% * min(max(fund / guarantee, 0.4), 1.6)'}
  in_force: {formula: 'previous(in_force * (1 - death_rate) * (1 - lapse_rate), 1, along = term)'}
  margin: {formula: 'in_force * (1% * grown - 40 - death_rate * max(guarantee - fund, 0)) / 1.03 ^ term'}
  profit: {formula: 'mean(sum(margin, over = term), over = path)'}
  yearly_profit: {formula: 'sum(mean(margin, over = path), over = record)'}
