format: 1
title: Income protection as a Markov chain
note: A workload, not a model of any product. The benchmark writes its table beside a copy of this file.
dimensions:
  term: {from: 1, to: 40}
  age: {from: 20, to: 100}
  origin: {from: 1, to: 4}
  state: {from: 1, to: 4}
outputs: [reserve, expected_lives]
rules:
  entry_age: {input: {}}
  benefit: {input: {}}
  premium: {input: {}}
  interest: {input: {}}
  transition: {table: data/transition.csv, by: [age, origin, state]}
  opening: {formula: 'previous(occupancy, if state = 1 then 1 else 0, along = term)'}
  occupancy: {formula: 'sum(opening[state = origin] * transition[age = entry_age + term - 1], over = origin)'}
  outgo: {formula: 'benefit * (occupancy[state = 2] + occupancy[state = 3] / 2) - premium * occupancy[state = 1]'}
  reserve: {formula: 'sum(outgo * (1 + interest) ^ -term, over = term, where = entry_age + term <= 65)'}
  expected_lives: {formula: 'sum(occupancy, over = record)'}
