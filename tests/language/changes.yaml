- name: changes/used pack, pack, scenario, then --set
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      uses: [../law]
      changes:
        toll: {formula: baseline * 10 + 3}
    law/pack.yaml: |
      format: 1
      title: Amending Act
      uses: [../old]
      changes:
        toll: {formula: baseline * 10 + 2}
    old/pack.yaml: |
      format: 1
      title: Toll Act
      rules:
        toll: {value: 1}
        duty: {formula: 'toll * 2'}
    p/scenarios/s.yaml: |
      title: s
      changes:
        toll: {formula: baseline * 10 + 4}
  args: [run, p, --show, toll, --show, duty, --format, json, --set, toll=baseline * 10 + 5, --scenario, s]
  expect:
    toll: [12345]
    duty: [24690]

- name: changes/a pack binds an input of a used pack
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      uses: [../law]
      dimensions:
        region: [south, north, isles]
      rules:
        wage: {table: {south: 100, north: 200, isles: 300}, by: [region]}
        flat: {formula: 'duty(pay = 50)'}
      changes:
        pay: {formula: wage}
    law/pack.yaml: |
      format: 1
      title: Wage Act
      rules:
        pay: {input: {type: number}}
        duty: {formula: 'pay * 10%'}
  args: [run, p, --show, duty, --show, flat, --format, json]
  expect:
    duty: [10, 20, 30]
    flat: [5]

- name: changes/a scenario file with its own law_as_of
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        salt_rate:
          values:
            - {from: 2032-04-06, value: 9%, enacted: 2032-03-01}
            - {from: 2030-04-06, value: 5%, enacted: 2030-01-10}
            - {from: 2032-04-06, value: 8%, enacted: 2031-11-20}
            - {from: 2031-04-06, value: 6%, enacted: 2031-01-10}
            - {from: 2033-04-06, value: 12%}
    mine.yaml: |
      title: As it stood
      law_as_of: 2031-06-01
      changes:
        salt_rate: {formula: baseline + 1%}
  args: [run, p, --show, salt_rate, --format, json, --scenario, mine.yaml]
  expect:
    salt_rate: [0.06, 0.07, 0.07, 0.07]

- name: changes/a change from the middle of a period is a fault
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        salt_rate: {value: 10%}
    p/scenarios/s.yaml: |
      title: s
      changes:
        salt_rate: {value: 20%, from: 2031-10-01}
  args: [run, p, --show, salt_rate, --format, json, --scenario, s]
  error: [salt_rate, 2031-32]

- name: changes/a new body for a step of a recurrence
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        growth: {value: 10%}
        prices: {formula: 'previous(prices, 100) * (1 + growth)'}
    p/scenarios/s.yaml: |
      title: s
      changes:
        growth: {table: {2032: 0%, 2033: 100%}, by: [year], from: 2032-01-01}
  args: [run, p, --show, prices, --format, json, --scenario, s]
  expect:
    prices: [110, 121, 121, 242]

- name: changes/baseline in another period is that period's law
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        frozen: &rising
          values: [{from: 2030-01-01, value: 100}, {from: 2031-01-01, value: 110}, {from: 2032-01-01, value: 120}]
        opening: *rising
        delayed: *rising
        handed_on: *rising
        averaged: *rising
        stepped: {value: 1}
        lag: {takes: [x], formula: 'previous(x, 0)'}
        late: {takes: [y], formula: lag(y)}
      changes:
        frozen: {formula: 'baseline[year = 2030]', from: 2031-01-01}
        opening: {formula: first(baseline)}
        delayed: {formula: 'previous(baseline, 0)'}
        handed_on: {formula: late(baseline)}
        averaged: {formula: 'average_over_days(baseline, "2030-12-31", "2031-01-01")'}
        stepped:
          - {value: 5, from: 2031-01-01}
          - {formula: cumulative_sum(baseline)}
  args: [run, p, --format, json, --show, frozen, --show, opening, --show, delayed, --show, handed_on, --show, averaged,
    --show, stepped]
  expect:
    frozen: [100, 100, 100]
    opening: [100, 100, 100]
    delayed: [0, 100, 110]
    handed_on: [0, 100, 110]
    averaged: [105, 105, 105]
    stepped: [1, 6, 11]

- name: changes/baseline in another month is that month's law
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2030}
        month: {kind: month, from: 2030-01, to: 2030-03}
      rules:
        fee: {values: [{from: 2030-01-01, value: 100}, {from: 2030-02-01, value: 110}]}
        monthly: {formula: fee(law_date = start_of(month))}
  args: [run, p, --format, json, --show, monthly, --set, 'fee=previous(baseline, 0, along = month)']
  expect:
    monthly: [0, 100, 110]

- name: changes/baseline in a solve follows the value that is tried
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 1}
        due: {formula: 3 * rate}
      changes:
        due: {solve: baseline + rate = 20, vary: rate, between: [0, 100]}
  args: [run, p, --format, json, --show, due]
  expect:
    due: [5]

- name: changes/the baseline without an Act is not the rule without it
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        fee: {formula: 100 + year - 2030}
        old: {formula: 'previous(fee(without = "rise"), 0)'}
      changes:
        fee:
          - {formula: 'previous(baseline(without = "rise"), 0) + 10', act: rise}
          - {formula: baseline * 2}
  args: [run, p, --format, json, --show, fee, --show, old]
  expect:
    fee: [20, 220, 222]
    old: [0, 200, 202]

- name: changes/a freeze and a delay hold on any one day
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        frozen: &rising
          values: [{from: 2030-01-01, value: 100}, {from: 2031-01-01, value: 110}, {from: 2032-01-01, value: 120}]
        delayed: *rising
        projected: {values: [{from: 2030-01-01, value: 100}], lasts: calendar_year, thereafter: 2 * previous(projected)}
      changes:
        frozen: {formula: 'baseline[year = 2030]', from: 2031-01-01}
        delayed: {formula: 'previous(baseline, 0)'}
        projected: {formula: 'baseline(without = "freeze")[year = 2031]', from: 2032-01-01, act: freeze}
  args: [run, p, --format, json, --show, frozen, --show, delayed, --show, projected, --set, law_date=2032-06-01]
  expect:
    frozen: [100]
    delayed: [110]
    projected: [200]

- name: changes/a longer delay and a freeze of more than the old figure hold on any one day
  files: &frozen_formulas
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        weekly: &rising
          values: [{from: 2030-01-01, value: 100}, {from: 2031-01-01, value: 110}, {from: 2032-01-01, value: 120}]
        delayed: *rising
        frozen: *rising
        yearly: {formula: 52 * weekly}
        each_year: {formula: yearly(law_date = start_of(year))}
        averaged: {formula: average_over_days(yearly)}
        staff: {formula: year - 2000}
      changes:
        delayed: {formula: 'previous(previous(baseline, 0), 0)'}
        frozen: {formula: '(baseline + 1)[year = 2030]'}
        yearly: {formula: 'baseline[year = 2030]', from: 2031-01-01}
        staff: {formula: 'previous(baseline, 0)', from: 2031-01-01}
  args: [run, p, --format, json, --show, delayed, --show, frozen, --show, each_year, --show, staff,
         --set, law_date=2032-06-01]
  expect:
    delayed: [100]
    frozen: [101]
    each_year: [5200, 5200, 5200]
    staff: [0, 30, 31]
  warning: []

- name: changes/a freeze of a formula is doubted on one day
  files: *frozen_formulas
  args: [run, p, --format, json, --show, yearly, --set, law_date=2032-06-01]
  expect: {yearly: [6240]}
  warning: [W027, yearly]

- name: changes/a freeze of a formula is doubted in an average over days
  files: *frozen_formulas
  args: [run, p, --format, json, --show, averaged]
  expect: {averaged: [5200, 5720, 6240]}
  warning: [W027, yearly]

- name: changes/a rule that is projected from itself can be frozen at an enacted figure
  files: &self_projected
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        rate:
          values: [{from: 2030-04-06, value: 100}, {from: 2031-04-06, value: 110}]
          lasts: tax_year
          thereafter: 2 * previous(rate)
  args: [run, p, --format, json, --set, 'rate=baseline[year = "2031-32"] - baseline[year = "2030-31"]']
  expect: {rate: [10, 10, 10, 10]}
  warning: []

- name: changes/such a freeze holds on any one day
  files: *self_projected
  args: [run, p, --format, json, --set, 'rate=baseline[year = "2030-31"]', --set, law_date=2033-06-01]
  expect: {rate: [100]}

- name: changes/a freeze at a projected figure is told to leave out its own Act
  files: *self_projected
  args: [run, p, --set, 'rate=baseline[year = "2032-33"]']
  error: [E053, baseline(without = "that_act")]

- name: changes/a rule that is projected from itself can be averaged over its days
  files: *self_projected
  args: [run, p, --format, json, --set, rate=average_over_days(baseline)]
  expect: {rate: [100, 110, 220, 440]}

- name: changes/but not over the days of another projected period
  files: *self_projected
  args: [run, p, --set, 'rate=average_over_days(baseline, "2032-04-06", "2033-04-05")']
  error: [E063, days of another period]
