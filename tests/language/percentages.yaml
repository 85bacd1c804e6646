- name: percentages/a bare 8 given for a percentage
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
  args: [run, p, --set, rate=8, --show, due, --format, json]
  expect:
    due: [800]
  warning: [rate, 8%]

- name: percentages/a percentage is not an amount
  files:
    p/pack.yaml: |
      format: 1
      rules:
        student: {value: true}
        duty:
          unit: GBP
          formula: £100
          exceptions:
            - {when: student, value: 50%}
  args: [run, p, --show, duty, --format, json]
  error: [50%]

- name: percentages/a bare 8 in a change
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
      changes:
        rate: {value: 8}
  args: [run, p, --show, due, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 added to the baseline
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
      changes:
        rate: {formula: baseline + 8}
  args: [run, p, --show, due, --format, json]
  expect:
    due: [810]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in a scenario
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
    p/scenarios/s.yaml: |
      changes:
        rate: {value: 8}
  args: [run, p, --show, due, --scenario, s, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 through a scenario's own rule
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
    p/scenarios/s.yaml: |
      rules:
        new: {value: 8}
      changes:
        rate: {formula: new}
  args: [run, p, --show, due, --scenario, s, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in a bill
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
    b.yaml: |
      changes:
        rate: {value: 8}
  args: [run, p, --show, due, --bill, b.yaml, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in an exception
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%, exceptions: [{when: region = "north", value: 8}]}
        due: {formula: £100 * rate}
  args: [run, p, --show, due, --format, json]
  expect:
    due: [10, 800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in a dated entry
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {values: [{from: 2030-01-01, value: 10%}, {from: 2031-01-01, value: 8}]}
        due: {formula: £100 * rate}
  args: [run, p, --show, due, --set, law_date=2031-01-01, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in a table
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {by: [region], table: {south: 10%, north: 8}}
        due: {formula: £100 * rate}
  args: [run, p, --show, due, --format, json]
  expect:
    due: [10, 800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in a file of a table
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
      changes:
        rate: {by: [region], table: rates.csv}
    p/rates.csv: |
      region,rate
      south,0.5
      north,8
  args: [run, p, --show, due, --format, json]
  expect:
    due: [50, 800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in records
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {input: {default: 10%}}
        due: {formula: £100 * rate}
    r.csv: |
      rate
      0.5
      150%
      8
  args: [run, p, --show, due, --records, r.csv, --format, json]
  expect:
    due: [50, 150, 800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in a what-if
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
        other: {formula: due(rate = 8)}
  args: [run, p, --show, due, --format, json]
  expect:
    due: [10]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 for a rule that only says that it is one
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {shown_as: percent, formula: £1 / £10}
        due: {formula: £100 * rate}
  args: [run, p, --show, due, --set, rate=8, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 for a rule that follows from others
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {formula: "(floored(mean(prices, over = region)) + 1%) / 2"}
        due: {formula: £100 * rate}
        prices: {by: [region], table: {south: 1%, north: 3%}}
        floored: {takes: [x], formula: 'max(x, 2.5%)'}
  args: [run, p, --show, due, --set, rate=8, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 for a value whose default is one
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: charge(8)}
        charge: {takes: {rate: 10%}, formula: £100 * rate}
  args: [run, p, --show, due, --format, json]
  expect:
    due: [800]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in an example
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
      examples:
        high: {given: {rate: 8}, expect: {due: 800}}
  args: [check, p]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 8 in an invariant
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
      invariants:
        paid: {given: {rate: 8}, holds: due > 0}
  args: [check, p]
  warning: [W040, '`rate`', 800%, 8%]

- name: percentages/a bare 100 as a limit
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 10%, max: 100}
  args: [check, p]
  warning: [W040, '10,000%']

- name: percentages/fractions, 1 and large percentages pass in silence
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
        a: {formula: due(rate = 0.08) + due(rate = 1) + due(rate = 800%) + due(rate = 8 / 100)}
  args: [run, p, --show, a, --format, json]
  expect:
    a: [916]
  warning: []

- name: percentages/a factor, a product and a declared number are not percentages
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
        factor: {formula: 1 + rate}
        points: {formula: 100 * rate}
        multiple: {value: 150%, shown_as: number}
        a: {formula: factor + points + multiple}
  args: [run, p, --show, a, --set, factor=2, --set, points=8, --set, multiple=3, --format, json]
  expect:
    a: [13]
  warning: []

- name: percentages/not an amount, when set
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
  args: [run, p, --show, due, --set, due=50%]
  error: [E048, 50%, GBP]

- name: percentages/not an amount, in a what-if
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
        twice: {formula: 2 * due}
        a: {formula: twice(due = -50%)}
  args: [check, p]
  error: [E048, 50%]

- name: percentages/not an amount, in a table
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
        fee: {unit: GBP, by: [region], table: {south: 5, north: 50%}}
  args: [check, p]
  error: [E048, 50%]

- name: percentages/not an amount, in a file of a table
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        rate: {value: 10%}
        due: {formula: £100 * rate}
        fee: {unit: GBP, by: [region], table: fees.csv}
    p/fees.csv: |
      region,fee
      south,5
      north,50%
  args: [check, p]
  error: [E048, 50%, 'fees.csv:3']

- name: percentages/not an amount, in records
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {unit: GBP, input: {}}
    r.csv: |
      pay
      5
      50%
  args: [run, p, --show, pay, --records, r.csv]
  error: [50%, is a percentage]

- name: percentages/an amount cannot be shown as one
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {formula: £1, shown_as: percent}
  args: [check, p]
  error: [E048]

- name: percentages/a share of a bare amount, and a rate for each year
  files:
    p/pack.yaml: |
      format: 1
      rules:
        half: {unit: GBP, formula: 100 * 50%}
        force: {unit: 1/year, value: 5%}
  args: [run, p, --show, half, --show, force, --format, json]
  expect:
    half: [50]
    force: [0.05]

- name: percentages/not an amount, where only a pound sign says that it is one
  files: &pounds_with_no_unit
    p/pack.yaml: |
      format: 1
      rules:
        fee: {value: £5}
  args: [run, p, --show, fee, --set, fee=baseline + 10%]
  error: [E048, 10%]

- name: percentages/a share of such an amount
  files: *pounds_with_no_unit
  args: [run, p, --show, fee, --set, fee=baseline * (1 + 10%), --format, json]
  expect:
    fee: [5.5]
  warning: []

- name: percentages/an average whose weights are written out is one
  files: &weighted_by_hand
    p/pack.yaml: |
      format: 1
      rules:
        prices: {value: 2%}
        earnings: {value: 4%}
        blend: {formula: 0.25 * prices + earnings * 75%}
        points: {formula: 50 * prices + 50 * earnings}
  args: [run, p, --show, blend, --set, blend=3, --format, json]
  expect: {blend: [3]}
  warning: [W040, 300%]

- name: percentages/a sum whose weights do not come to one is not
  files: *weighted_by_hand
  args: [run, p, --show, points, --set, points=3, --format, json]
  expect: {points: [3]}
  warning: []

- name: percentages/a value with no default is one if its rule sets it beside one
  files: &taken_rates
    p/pack.yaml: |
      format: 1
      rules:
        capped: {takes: [rate], formula: '100 * min(rate, 12%)'}
        tested: {takes: [rate], formula: if rate > 5% then 1 else 0}
        charged: {takes: [pay, rate], formula: pay * rate}
        usual: {formula: 'charged(100, 8%)'}
        x: {value: 1}
  args: [run, p, --show, x, --set, x=capped(8), --format, json]
  expect: {x: [12]}
  warning: [W040, "`rate` is a percentage", 800%]

- name: percentages/or compares it with one
  files: *taken_rates
  args: [run, p, --show, x, --set, x=tested(3), --format, json]
  expect: {x: [1]}
  warning: [W040, 300%]

- name: percentages/or if other calls give it one
  files: *taken_rates
  args: [run, p, --show, x, --set, 'x=charged(100, 8)', --format, json]
  expect: {x: [800]}
  warning: [W040, 800%]

- name: percentages/but the rule's other values are not
  files: *taken_rates
  args: [run, p, --show, x, --set, 'x=charged(200, 5%)', --format, json]
  expect: {x: [10]}
  warning: []
