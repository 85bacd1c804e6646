format: 1
title: Net premium reserves of endowments, by backward recursion
note: A workload, not a model of any office.
dimensions:
  duration: {from: 0, to: 39}
  age: {from: 20, to: 100}
outputs: [premium, total_reserve]
rules:
  entry_age: {input: {}}
  policy_term: {input: {}}
  sum_assured: {input: {}}
  mortality: {formula: 1 - exp(-0.0005 - 0.00007 * 1.09 ^ age)}
  death_rate: {formula: 'mortality[age = entry_age + duration]'}
  discount: {formula: 1 / 1.04}
  is_running: {formula: duration < policy_term}
  assurance:
    formula: >-
      if is_running then discount * (death_rate + (1 - death_rate) * next(assurance, 1, along = duration)) else 1
  annuity:
    formula: if is_running then 1 + discount * (1 - death_rate) * next(annuity, 0, along = duration) else 0
  premium: {formula: 'round(sum_assured * assurance[duration = 0] / annuity[duration = 0], 0.01)'}
  reserve: {formula: if is_running then sum_assured * assurance - premium * annuity else 0}
  total_reserve: {formula: 'sum(reserve, over = record)'}
