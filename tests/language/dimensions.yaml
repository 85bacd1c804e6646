- name: dimensions/operands line up by name
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        tier: [lo, hi]
        place: [in_town, rural]
        age: {from: 60, to: 63}
      rules:
        a: {table: {lo: {in_town: 1, rural: 2}, hi: {in_town: 3, rural: 4}}, by: [tier, place]}
        b: {table: {in_town: {lo: 10, hi: 20}, rural: {lo: 30, hi: 40}}, by: [place, tier]}
        c: {formula: 'a + b'}
        d: {formula: 'sum(c, over = tier)'}
  args: [run, p, --show, c, --show, d, --format, json]
  expect:
    c:
    - {at: {tier: lo, place: in_town}, value: 11}
    - {at: {tier: lo, place: rural}, value: 32}
    - {at: {tier: hi, place: in_town}, value: 23}
    - {at: {tier: hi, place: rural}, value: 44}
    d: [34, 76]

- name: dimensions/percentiles
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        path: {kind: paths, count: 5, seed: 7}
        age: {from: 60, to: 63}
      rules:
        f1: {formula: 'percentile(path * path, 95%, over = path)'}
        f2: {formula: 'percentile(-path, 10%, over = path)'}
        f3: {formula: 'percentile(path, 0%, over = path)'}
        f4: {formula: 'percentile(path, 100%, over = path)'}
        f5: {formula: 'percentile(path * age, 50%, over = path)'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --format, json]
  expect:
    f1: [23.2]
    f2: [-4.6]
    f3: [1]
    f4: [5]
    f5: [180, 183, 186, 189]

- name: dimensions/running totals and steps
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
        age: {from: 60, to: 63}
      rules:
        x: {table: {60: 4, 61: 1, 62: 3, 63: 2}, by: [age]}
        f1: {formula: 'cumulative_sum(x, along = age)'}
        f2: {formula: 'cumulative_product(x, along = age)'}
        f3: {formula: 'previous(x, 9, along = age)'}
        f4: {formula: 'next(x, 9, along = age)'}
        f5: {formula: 'previous(previous(x, 8, along = age), 9, along = age)'}
        f6: {formula: 'previous(year - 2000, 5)'}
        f7: {formula: 'previous(x, x * 10, along = age)'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --show, f6, --show, f7, --format, json]
  expect:
    f1: [4, 5, 8, 10]
    f2: [4, 4, 12, 24]
    f3: [9, 4, 1, 3]
    f4: [1, 3, 2, 9]
    f5: [9, 8, 4, 1]
    f6: [5, 30, 31, 32]
    f7: [40, 4, 1, 3]

- name: dimensions/a cohort reads the diagonal
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
        age: {from: 60, to: 63}
      rules:
        q: {formula: 'age * 100 + (year - 2030)'}
        f1: {formula: 'q[age = 60 + year - 2030]'}
  args: [run, p, --show, f1, --format, json]
  expect:
    f1: [6000, 6101, 6202, 6303]
