- name: explain/only the cells actually used
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        low: {value: 1}
        high: {table: {south: 5, north: 6, isles: 7}, by: [region]}
        duty: {formula: 'if region = "isles" then low else high * 2'}
  args: [explain, p, duty, --at, region=north, --format, json]
  expect:
    duty:
    - {at: {region: north}, value: 12}
    high:
    - {at: {region: north}, value: 6}
    low: []

- name: explain/the last of 300 years
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2329}
      rules:
        balance: {formula: 'previous(balance, 100) * 1.02 + 10'}
        closing: {formula: 'balance[year = 2329]'}
  args: [explain, p, closing, --format, json]
  expect:
    closing: [227640.70483692142]

- name: explain/an old entry that a change hands on is explained for many days at once
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2030}
      rules:
        rate: {values: [{from: 2030-01-01, value: 10}]}
        doubled: {takes: [amount], formula: 2 * amount}
        typical: {formula: average_over_days(rate)}
      changes:
        rate: {formula: doubled(baseline)}
  args: [explain, p, typical, --at, year=2030, --depth, '6', --format, json]
  expect: {typical: [20]}
