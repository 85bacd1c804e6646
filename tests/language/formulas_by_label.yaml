- name: labels/a formula for each label, or otherwise
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        line: [salt, hearths, windows]
        age: {from: 60, to: 61, unit: year}
      rules:
        rate: {value: 2}
        account:
          unit: GBP thousand
          by: [line]
          formulas:
            hearths: {value: 7, source: "Hearth Act, s. 1"}
            salt: £10 * rate
          otherwise: 1
  args: [run, p, --show, account, --format, json]
  expect:
    account: [0.02, 7, 1]

- name: labels/by two dimensions, ignoring numbers beyond them
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        line: [salt, hearths, windows]
        age: {from: 60, to: 61, unit: year}
      rules:
        account:
          by: [line, age]
          formulas:
            salt: {60: 1, 61: 2, 62: 9}
            hearths: {61: 3}
          otherwise: none
  args: [run, p, --show, account, --format, json]
  expect:
    account: [1, 2, null, 3, null, null]

- name: labels/a change may give them
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        line: [salt, hearths, windows]
        age: {from: 60, to: 61, unit: year}
      rules:
        account: {value: 1}
      changes:
        account: {by: [line], formulas: {salt: baseline + 1}, otherwise: baseline}
  args: [run, p, --show, account, --format, json]
  expect:
    account: [2, 1, 1]

- name: labels/a label left out
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        line: [salt, hearths, windows]
        age: {from: 60, to: 61, unit: year}
      rules:
        account: {by: [line], formulas: {salt: 1}}
  args: [check, p]
  error: [E045, '`hearths`, `windows`', otherwise]

- name: labels/a label mistyped
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        line: [salt, hearths, windows]
        age: {from: 60, to: 61, unit: year}
      rules:
        account: {by: [line], formulas: {slat: 1}, otherwise: 0}
  args: [check, p]
  error: [E032, did you mean `salt`]

- name: labels/every formula has the one unit
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        line: [salt, hearths, windows]
        age: {from: 60, to: 61, unit: year}
      rules:
        account: {by: [line], formulas: {salt: £1, hearths: £1 per week}, otherwise: 0}
  args: [check, p]
  error: [E041]
