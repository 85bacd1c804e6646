- name: time/an opening value belongs to its year
  files:
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
      rules:
        opening: {value: 100, opens: 2030}
        balance: {formula: "previous(balance, opening) + 1"}
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: calendar_year, from: 2033, to: 2034}
  args: [run, p, --show, balance, --format, json]
  error: [opening, 2030, 2033]

- name: opens/a longer run from the same start
  files:
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 100, opens: 2030-31}
        balance: {formula: "previous(balance, opening) + 1"}
  args: [run, p, --show, balance, --format, json]
  expect:
    balance: [101, 102, 103]

- name: opens/a change replaces it
  files:
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: tax_year, from: 2033-34, to: 2034-35}
      changes:
        opening: {value: 200, opens: 2033-34}
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 100, opens: 2030-31}
        balance: {formula: "previous(balance, opening) + 1"}
  args: [run, p, --show, balance, --format, json]
  expect:
    balance: [201, 202]

- name: opens/so does a setting
  files:
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: tax_year, from: 2033-34, to: 2034-35}
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 100, opens: 2030-31}
        balance: {formula: "previous(balance, opening) + 1"}
  args: [run, p, --show, balance, --set, opening=5, --format, json]
  expect:
    balance: [6, 7]

- name: opens/a change that builds on it does not
  files:
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: tax_year, from: 2033-34, to: 2034-35}
      changes:
        opening: {formula: baseline + 1}
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 100, opens: 2030-31}
        balance: {formula: "previous(balance, opening) + 1"}
  args: [run, p, --show, balance]
  error: [E046, 2030-31, 2033-34]

- name: opens/a change has its own period
  files:
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: tax_year, from: 2033-34, to: 2034-35}
      changes:
        opening: {value: 200, opens: 2032-33}
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 100, opens: 2030-31}
        balance: {formula: "previous(balance, opening) + 1"}
  args: [run, p, --show, balance]
  error: [E046, 2032-33, 2033-34]

- name: opens/a calendar year is not the tax year that starts in it
  files:
    p/pack.yaml: |
      format: 1
      uses: [../fund]
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
    fund/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 100, opens: 2030-31}
        balance: {formula: "previous(balance, opening) + 1"}
  args: [run, p, --show, balance]
  error: [E046, 2030-31]

- name: opens/a month beside years is held against the months
  files: &months_beside_years
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2030}
        month: {kind: month, from: 2030-07, to: 2030-08}
      rules:
        january: {value: 100, opens: 2030-01}
        july: {value: 200, opens: 2030-07}
        stale: {formula: "previous(stale, january, along = month) + 1"}
        balance: {formula: "previous(balance, july, along = month) + 1"}
  args: [run, p, --show, balance, --format, json]
  expect:
    balance: [201, 202]

- name: opens/and not against the year that starts with it
  files: *months_beside_years
  args: [run, p, --show, stale]
  error: [E046, 2030-01, 2030-07]
