format: 1
title: The redemption yield of each of many bonds
note: A workload, not a model of any market.
dimensions:
  term: {from: 1, to: 30}
outputs: [redemption_yield]
rules:
  price: {input: {}}
  coupon: {input: {}}
  maturity: {input: {}}
  interest: {value: 4%}
  cash_flow: {formula: (if term <= maturity then coupon else 0) + (if term = maturity then 100 else 0)}
  value: {formula: 'cash_flow + next(value, 0, along = term) / (1 + interest)'}
  redemption_yield:
    solve: value[term = 1] / (1 + interest) = price
    vary: interest
    between: [-5%, 50%]
