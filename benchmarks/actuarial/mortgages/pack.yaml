format: 1
title: Repayment mortgages, to the penny
note: A workload, not a model of any lender.
dimensions:
  month: {from: 1, to: 300}
outputs: [total_interest]
rules:
  loan: {input: {}}
  rate: {input: {}}
  instalment: {input: {}}
  opening: {formula: 'previous(balance, loan, along = month)'}
  interest: {formula: 'round(opening * rate / 12, 0.01)'}
  balance: {formula: 'max(opening + interest - instalment, 0)'}
  total_interest: {formula: 'sum(interest, over = month)'}
