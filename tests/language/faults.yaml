- name: faults/a division by zero names where it began
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        headcount: {table: {south: 4, north: 0, isles: 5}, by: [region]}
        per_head: {formula: '20 / headcount'}
        doubled: {formula: 'per_head * 2'}
        shown: {formula: 'min(doubled, 1000)'}
  args: [run, p, --show, shown, --format, json]
  error: [per_head, north, 'pack.yaml:7']

- name: faults/a fault in a condition is not false
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        headcount: {table: {south: 4, north: 0, isles: 5}, by: [region]}
        per_head: {formula: '20 / headcount'}
        doubled: {formula: 'per_head * 2'}
        shown: {formula: 'if doubled > 9 then 1 else 0'}
  args: [run, p, --show, shown, --format, json]
  error: [per_head, north, 'pack.yaml:7']

- name: faults/a gap in a table is not a zero in a sum
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        ferry_toll: {table: {south: 1, north: 2}, by: [region]}
        total: {formula: 'sum(ferry_toll, over = region)'}
  args: [run, p, --show, total, --format, json]
  error: [ferry_toll, isles, 'pack.yaml:6']

- name: faults/carried forward by a recurrence
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        inflow: {table: {2030-31: 1, 2031-32: 2, 2033-34: 4}, by: [year]}
        balance: {formula: 'previous(balance, 0) + inflow'}
        early: {formula: 'balance[year = "2031-32"]'}
        late: {formula: 'balance[year = "2033-34"]'}
  args: [run, p, --show, late, --format, json]
  error: [inflow, 2032-33, 'pack.yaml:6']

- name: faults/later years and unused edges are harmless
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        inflow: {table: {2030-31: 1, 2031-32: 2, 2033-34: 4}, by: [year]}
        balance: {formula: 'previous(balance, 0) + inflow'}
        early: {formula: 'balance[year = "2031-32"]'}
        late: {formula: 'balance[year = "2033-34"]'}
        reset: {formula: 'if year = "2032-33" then 10 else previous(reset, 0) + inflow'}
        lagged: {formula: 'previous(1 / (2033 - year), 0)'}
  args: [run, p, --show, early, --show, reset, --show, lagged, --format, json]
  expect:
    early: [3]
    reset: [1, 3, 10, 14]
    lagged: [0, 0.3333333333333333, 0.5, 1]

- name: faults/a total over the records points at the blank cell
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        total: {formula: "sum(pay, over = record)"}
    r.csv: "name,pay\nAnn,10\nBob,\n"
  args: [run, p, --records, r.csv]
  error: [E064, "r.csv:3", this cell is blank]
