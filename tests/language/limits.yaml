- name: limits/any rule may have them
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 10%, min: 0%, max: 100%}
        due: {formula: £100 * rate}
  args: [run, p, --set, rate=8, --show, due, --format, json]
  error: [rate, 100%]

- name: limits/in the rule's unit, and including their ends
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {unit: GBP thousand, value: 2, min: 1, max: 3}
        due: {formula: 2 * fee}
  args: [run, p, --show, due, --set, fee=£3000, --format, json]
  expect:
    due: [6]

- name: limits/they bind a what-if
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {unit: GBP thousand, value: 2, min: 1, max: 3}
        due: {formula: 2 * fee}
        other: {formula: due(fee = 0.5)}
  args: [run, p, --show, other]
  error: [E072, at least 1]

- name: limits/they bind a change
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {unit: GBP thousand, value: 2, min: 1, max: 3}
        due: {formula: 2 * fee}
      changes:
        fee: {formula: baseline * 2}
  args: [run, p, --show, due]
  error: [E072, at most 3]

- name: limits/they bind each stretch of an average
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2030}
      rules:
        due: {value: 10%, max: 100%, within_period: average}
      changes:
        due: {value: 150%, from: 2030-12-01}
  args: [run, p, --show, due]
  error: [E072, 150%]

- name: limits/they bind a formula's own result
  files:
    p/pack.yaml: |
      format: 1
      rules:
        due: {formula: £1 - £2, min: 0}
  args: [run, p, --show, due]
  error: [E072, '-1']

- name: limits/on a date
  files:
    p/pack.yaml: |
      format: 1
      rules:
        due: {value: 2030-01-01, min: 2030-01-01}
  args: [run, p, --show, due, --set, due=2029-12-31]
  error: [E072, '2030-01-01']

- name: limits/beside an input
  files:
    p/pack.yaml: |
      format: 1
      rules:
        due: {input: {}, max: 5}
  args: [run, p, --show, due, --set, due=6]
  error: [E072]

- name: limits/of another kind
  files:
    p/pack.yaml: |
      format: 1
      rules:
        due: {value: true, max: 5}
  args: [check, p]
  error: [E012]
