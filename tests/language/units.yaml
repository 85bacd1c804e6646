- name: units/scale words convert by themselves
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        fund: {value: 2.5, unit: GBP million}
        grant: {value: 500000, unit: GBP}
        total: {formula: fund + grant, unit: GBP million}
        in_pounds: {formula: grant + fund, unit: GBP}
        large: {formula: "max(fund, grant)", unit: GBP billion}
        ratio: {formula: 'grant / fund'}
        richer: {formula: 'fund > grant'}
  args: [run, p, --show, total, --show, in_pounds, --show, large, --show, ratio, --show, richer, --format, json]
  expect:
    total: [3]
    in_pounds: [3000000]
    large: [0.0025]
    ratio: [0.2]
    richer: [true]

- name: units/weeks and years never convert
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        weekly: {value: 1, unit: GBP/week}
        yearly: {value: 52, unit: GBP/year}
        muddle: {formula: 'weekly + yearly'}
  args: [check, p]
  error: ['pack.yaml:6']

- name: units/a declared unit is checked
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        monthly: {value: 1, unit: GBP/month}
        annual: {formula: monthly * 12, unit: GBP/year}
  args: [check, p]
  error: ['pack.yaml:5']

- name: units/zero suits any amount, in a scaled recurrence and with --set
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        fund: {value: 2.5, unit: GBP million}
        grant: {value: 500000, unit: GBP}
        spend: {input: {type: number}, unit: GBP million}
        balance: {formula: "max(previous(balance, fund) + grant - spend, 0)", unit: GBP million}
        solvent: {formula: 'balance > 0'}
  args: [run, p, --show, balance, --show, solvent, --format, json, --set, spend=1.5]
  expect:
    balance: [1.5, 0.5, 0, 0]
    solvent: [true, true, false, false]

- name: units/a what-if argument converts its scale
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        fund: {value: 2.5, unit: GBP million}
        grant: {value: 500000, unit: GBP}
        pay: {input: {type: number}, unit: GBP}
        duty: {formula: pay * 10%, unit: GBP}
        on_fund: {formula: duty(pay = fund), unit: GBP}
  args: [run, p, --show, on_fund, --format, json]
  expect:
    on_fund: [250000]
