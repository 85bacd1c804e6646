- name: solve/cell by cell, with bounds that are formulas
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        side: {input: {type: number}}
        area: {table: {south: 4, north: 2, isles: 900}, by: [region]}
        square: {formula: 'side * side'}
        root: {solve: square = area, vary: side, between: [0, area]}
        falling: {solve: area - square = 0, vary: side, between: [1, area + 1]}
  args: [run, p, --show, root, --show, falling, --format, json]
  expect:
    root: [2, 1.4142135623730951, 30]
    falling: [2, 1.4142135623730951, 30]

- name: solve/inside a recurrence, with an age loop in its body
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
        age: {from: 60, to: 62}
      rules:
        factor: {input: {type: number}}
        assets: {formula: 'previous(assets * 1.05 - pension, 100)'}
        annuity: {formula: '0.9 * (1 + factor) * next(1 + annuity, 0, along = age)'}
        opening_pension: {formula: 'previous(pension, 10)'}
        liability: {formula: 'opening_pension * annuity[age = 60]'}
        increase: {solve: liability = assets, vary: factor, between: [-0.5, 5]}
        pension: {formula: 'opening_pension * (1 + increase / 10)'}
  args: [run, p, --show, increase, --format, json]
  expect:
    increase: [2.0017356874626935, 1.5868926874530027, 1.2270791059548145, 0.8994446914863585]

- name: solve/no sign change is a fault in that cell
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        side: {input: {type: number}}
        area: {table: {south: 4, north: 9, isles: 900}, by: [region]}
        field_width: {solve: side * side = area, vary: side, between: [0, 10]}
        mainland: {formula: 'if region = "isles" then 0 else field_width'}
  args: [run, p, --show, field_width, --format, json]
  error: [field_width, isles, 'pack.yaml:8']

- name: solve/gross from net across a kink, under a what-if
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        gross: {input: {type: number}}
        wanted: {value: 80}
        net: {formula: 'gross - 20% * band(gross, 100) - 30% * band(gross, 200)'}
        needed: {solve: net = wanted, vary: gross, between: [0, 1000]}
        more: {formula: 'needed(wanted = 140)'}
        most: {formula: 'needed(wanted = 230)'}
  args: [run, p, --show, needed, --show, more, --show, most, --format, json]
  expect:
    needed: [80]
    more: [150]
    most: [300]
