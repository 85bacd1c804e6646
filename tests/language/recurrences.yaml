- name: recurrences/300 years
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2329}
      rules:
        balance: {formula: 'previous(balance, 100) * 1.02 + 10'}
        last: {formula: 'balance[year = 2329]'}
  args: [run, p, --show, last, --format, json]
  expect:
    last: [227640.70483692142]

- name: recurrences/a loop through 3,000 rules
  files: {}
  generate: {name: chain, length: 3000, closed: true}
  args: [run, p, --show, r3000, --format, json]
  expect:
    r3000: [3000, 6000, 9000]

- name: recurrences/2^60 routes through 180 rules
  files: {}
  generate: {name: diamonds, depth: 60}
  args: [run, p, --show, d60, --show, tripled, --format, json]
  expect:
    d60: [1.152921504606847e+18]
    tripled: [3.458764513820541e+18]

- name: recurrences/backward over time feeding forward over time
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        owed: {formula: 'next(owed, 0) / 2 + 8'}
        paid: {formula: 'previous(paid, 0) + owed'}
  args: [run, p, --show, owed, --show, paid, --format, json]
  expect:
    owed: [15, 14, 12, 8]
    paid: [15, 29, 41, 49]

- name: recurrences/a reverse age loop inside a year loop
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
        age: {from: 60, to: 63}
      rules:
        discount: {formula: 'previous(balance, 100) / 1000'}
        annuity: {formula: '0.9 * next(1 + annuity, 0, along = age) / (1 + discount)'}
        balance: {formula: 'previous(balance, 100) + 20 - 5 * sum(annuity, over = age)'}
  args: [run, p, --show, balance, --format, json]
  expect:
    balance: [98.29451540195342, 96.5363893393096, 94.72374987834327, 92.85464237498]

- name: recurrences/one rule steps along two dimensions
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
        age: {from: 60, to: 63}
      rules:
        routes: {formula: 'previous(routes, 0) + next(routes, 0, along = age) + (if year = 2030 and age = 63 then 1 else 0)'}
  args: [run, p, --show, routes, --format, json]
  expect:
    routes:
    - {at: {year: 2030, age: 60}, value: 1}
    - {at: {year: 2030, age: 61}, value: 1}
    - {at: {year: 2030, age: 62}, value: 1}
    - {at: {year: 2030, age: 63}, value: 1}
    - {at: {year: 2031, age: 60}, value: 4}
    - {at: {year: 2031, age: 61}, value: 3}
    - {at: {year: 2031, age: 62}, value: 2}
    - {at: {year: 2031, age: 63}, value: 1}
    - {at: {year: 2032, age: 60}, value: 10}
    - {at: {year: 2032, age: 61}, value: 6}
    - {at: {year: 2032, age: 62}, value: 3}
    - {at: {year: 2032, age: 63}, value: 1}
    - {at: {year: 2033, age: 60}, value: 20}
    - {at: {year: 2033, age: 61}, value: 10}
    - {at: {year: 2033, age: 62}, value: 4}
    - {at: {year: 2033, age: 63}, value: 1}

- name: recurrences/a mean over paths feeds back
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
        path: {kind: paths, count: 3, seed: 7}
      rules:
        wealth: {formula: 'previous(wealth, 0) + path + previous(average_wealth, 0)'}
        average_wealth: {formula: 'mean(wealth, over = path)'}
  args: [run, p, --show, average_wealth, --format, json]
  expect:
    average_wealth: [2, 6, 14, 30]

- name: recurrences/a legal loop does not excuse a cycle beside it
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        balance: {formula: 'previous(balance, 0) + interest'}
        interest: {formula: 'balance * 5%'}
  args: [check, p]
  error: [balance, interest, 'pack.yaml:6', 'pack.yaml:7']

- name: recurrences/a cycle through a selection is not a loop
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        index_level: {formula: 'if year = 2030 then 1 else index_level[year = year - 1] * 2'}
  args: [check, p]
  error: [index_level, 'pack.yaml:6']
