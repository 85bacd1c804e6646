format: 1
title: A pension scheme valued member by member
note: A workload, not a model of any scheme. The benchmark writes its table beside a copy of this file.
dimensions:
  term: {from: 0, to: 89}
  sex: [male, female]
  age: {from: 20, to: 120}
  cohort_year: {from: 2025, to: 2114}
outputs: [liability, cash_flow]
rules:
  member_age: {input: {}}
  member_sex: {input: {type: label, one_of: [male, female]}}
  pension: {input: {}}
  retirement_age: {input: {}}
  mortality: {table: data/mortality.csv, by: [sex, age, cohort_year]}
  attained: {formula: 'min(member_age + term, 120)'}
  death_rate: {formula: 'mortality[sex = member_sex, age = attained, cohort_year = 2025 + term]'}
  alive: {formula: 'cumulative_product(1 - death_rate, along = term)'}
  payment: {formula: if attained >= retirement_age then pension * 1.025 ^ term * alive else 0}
  liability: {formula: 'sum(payment / 1.045 ^ (term + 1), over = term)'}
  cash_flow: {formula: 'sum(payment, over = record)'}
