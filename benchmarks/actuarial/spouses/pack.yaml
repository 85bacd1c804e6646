format: 1
title: A scheme with accrual, pensions to the penny and spouses
note: A workload, not a model of any scheme. The benchmark writes its table beside a copy of this file.
dimensions:
  year: {kind: calendar_year, from: 2026, to: 2105}
  sex: [male, female]
  age: {from: 16, to: 120}
outputs: [liability, cash_flow]
rules:
  birth_year: {input: {}}
  member_sex: {input: {type: label, one_of: [male, female]}}
  status: {input: {type: label, one_of: [active, deferred, pensioner]}}
  opening_salary: {input: {}}
  opening_pension: {input: {}}
  base_mortality: {table: data/mortality.csv, by: [sex, age]}
  mortality: {formula: if age = 120 then 1 else base_mortality * (1 - 1.25%) ^ (year - 2026)}
  member_age: {formula: 'min(year - birth_year, 120)'}
  spouse_age: {formula: 'max(16, min(year - birth_year + (if member_sex = "male" then -3 else 3), 120))'}
  spouse_sex: {formula: 'if member_sex = "male" then "female" else "male"'}
  alive: {formula: 'previous(alive * (1 - mortality[sex = member_sex, age = member_age]), 1)'}
  spouse_alive: {formula: 'previous(spouse_alive * (1 - mortality[sex = spouse_sex, age = spouse_age]), 1)'}
  salary: {formula: 'previous(salary, opening_salary) * 1.03'}
  is_retired: {formula: 'status = "pensioner" or member_age >= 66'}
  accrual: {formula: 'if status = "active" and not is_retired then salary / 75 else 0'}
  pension: {formula: 'round(previous(pension, opening_pension) * (if is_retired then 1.025 else 1.02) + accrual, 0.01)'}
  paid: {formula: (if is_retired then alive * pension else 0) + 0.4 * (1 - alive) * spouse_alive * pension}
  liability: {formula: 'sum(paid * 1.04 ^ -(year - 2026 + 0.5), over = year)'}
  cash_flow: {formula: 'sum(paid, over = record)'}
