# A change that does nothing says so, and so does a run that rests on projected law.

- name: silence/a change that no shown result rests on
  files:
    p/pack.yaml: |
      format: 1
      rules:
        salt_duty: {value: 2}
        hearth_duty: {value: 3}
        receipts: {formula: 100 * hearth_duty}
    p/scenarios/both.yaml: |
      changes:
        salt_duty: {value: 4}
        hearth_duty: {value: 5}
  args: [run, p, --scenario, both, --show, receipts, --format, json]
  expect:
    receipts: [500]
  warning: [salt_duty]

- name: silence/a change that starts after the last period
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
      rules:
        hearth_duty: {values: [{from: 2030-01-01, value: 3}]}
        receipts: {formula: 100 * hearth_duty}
    p/scenarios/late.yaml: |
      changes:
        hearth_duty: {value: 5, from: 2035-01-01}
  args: [run, p, --scenario, late, --show, receipts, --format, json]
  expect:
    receipts: [300, 300]
  warning: [hearth_duty]

- name: silence/a change that a later one wholly hides
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        hearth_duty: {values: [{from: 2030-01-01, value: 3}]}
    p/scenarios/steps.yaml: |
      changes:
        hearth_duty:
          - {value: 6, from: 2032-01-01}
          - {value: 5, from: 2031-01-01}
  args: [run, p, --scenario, steps, --show, hearth_duty, --format, json]
  expect:
    hearth_duty: [3, 5, 5]
  warning: [hearth_duty]

- name: silence/a change that does its work is quiet
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 10%}
        receipts: {formula: 100 * rate}
    p/scenarios/dearer.yaml: |
      changes:
        rate: {value: 12%}
  args: [run, p, --scenario, dearer, --show, receipts, --format, json]
  expect:
    receipts: [12]
  warning: []

- name: silence/a change that ends before the first period
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty: {value: 5, until: 2025-01-01}
  args: [run, p, --scenario, s]
  expect: {}
  warning: [W023, before the first period]

- name: silence/a change that two later ones hide between them
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty:
          - {value: 4, from: 2031-01-01}
          - {value: 5, until: 2031-12-31}
          - {value: 6, from: 2032-01-01}
  args: [run, p, --scenario, s]
  expect: {}
  warning: [W024]

- name: silence/a change that a later one builds on
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty:
          - {value: 6, from: 2032-01-01}
          - {formula: baseline + 1, from: 2031-01-01}
  args: [run, p, --scenario, s]
  expect: {}
  warning: []

- name: silence/a change that a setting hides
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty: {value: 5}
  args: [run, p, --scenario, s, --set, duty=7]
  expect: {}
  warning: [W024, duty]

- name: silence/a rule that is set twice
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
  args: [run, p, --set, duty=6, --set, duty=7]
  expect: {}
  warning: [W024, duty]

- name: silence/a bill's clause that nothing reads
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
        other: {value: 1}
    p/scenarios/s.yaml: |
      changes:
        other: {value: 5}
  args: [run, p, --bill, s, --show, duty]
  expect: {}
  warning: [W022, other]

- name: silence/a change after the day that is asked about
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty: {value: 5, from: 2032-01-01}
  args: [run, p, --scenario, s, --set, law_date=2031-01-01]
  expect: {}
  warning: [W022, duty]

- name: silence/a change after every record's day
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty: {value: 5, from: 2032-01-01}
    r.csv: "law_date\n2030-05-01\n2031-05-01\n"
  args: [run, p, --scenario, s, --records, r.csv]
  expect: {}
  warning: [W022, duty]

- name: silence/a change that one record's day reaches
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
    p/scenarios/s.yaml: |
      changes:
        duty: {value: 5, from: 2032-01-01}
    r.csv: "law_date\n2030-05-01\n2032-05-01\n"
  args: [run, p, --scenario, s, --records, r.csv]
  expect: {}
  warning: []

- name: silence/a change to a year that is not selected
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
        opening: {formula: 'duty[year = 2030]'}
    p/scenarios/s.yaml: |
      changes:
        duty: {value: 5, from: 2032-01-01}
  args: [run, p, --scenario, s, --show, opening]
  expect: {}
  warning: [W022, duty]

- name: silence/a pack's own change that starts too late
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2020-01-01, value: 3}]}
      changes:
        duty: {value: 5, from: 2040-01-01}
  args: [run, p, --show, duty]
  expect: {}
  warning: [W023]

- name: silence/projected law
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        growth: {value: 5%, basis: assumed}
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + growth)
  args: [run, p, --show, fee]
  expect: {}
  warning: [W021, fee, '`growth` = 5%', used after 2031-04-05]

- name: silence/a day of enacted law, beside projected years
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        growth: {value: 5%, basis: assumed}
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + growth)
  args: [run, p, --show, fee, --set, law_date=2030-06-01]
  expect: {}
  warning: []

- name: silence/an enacted year, selected from projected ones
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        growth: {value: 5%, basis: assumed}
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + growth)
        opening: {formula: first(fee)}
  args: [run, p, --show, opening]
  expect: {}
  warning: []

- name: silence/records within enacted law
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        growth: {value: 5%, basis: assumed}
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + growth)
    r.csv: "law_date\n2030-05-01\n2031-04-05\n"
  args: [run, p, --show, fee, --records, r.csv]
  expect: {}
  warning: []

- name: silence/one record beyond enacted law
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        growth: {value: 5%, basis: assumed}
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + growth)
    r.csv: "law_date\n2030-05-01\n2031-04-06\n"
  args: [run, p, --show, fee, --records, r.csv]
  expect: {}
  warning: [W021]

- name: silence/a pack that exists to project
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        growth: {value: 5%, basis: assumed}
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + growth)
      projects_law: true
  args: [run, p, --show, fee]
  expect: {}
  warning: []

- name: silence/a projection that each record's own condition avoids
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2032-33}
      rules:
        fee:
          values: [{from: 2030-04-06, value: 100}]
          lasts: tax_year
          thereafter: previous(fee) * 1.05
        is_liable: {input: {type: boolean}}
        due: {formula: if is_liable then fee else 0}
    r.csv: "law_date,is_liable\n2030-05-01,yes\n2032-05-01,no\n"
  args: [run, p, --show, due, --records, r.csv]
  expect: {}
  warning: []

- name: silence/a bill that starts from the law without itself
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {value: 100}
    p/scenarios/dearer.yaml: |
      changes:
        fee: {formula: baseline + 1}
    bill.yaml: |
      changes:
        fee:
          - {formula: 'fee(without = "rise")', act: rise}
          - {formula: baseline + 10, act: rise}
  args: [run, p, --show, fee, --bill, bill.yaml]
  expect: {}
  warning: []

- name: silence/a scenario that such a bill makes twice
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {value: 100}
    p/scenarios/dearer.yaml: |
      changes:
        fee: {formula: baseline + 1}
    bill.yaml: |
      changes:
        fee:
          - {formula: 'fee(without = "rise")', act: rise}
          - {formula: baseline + 10, act: rise}
  args: [run, p, --show, fee, --bill, bill.yaml, --scenario, dearer]
  expect: {}
  warning: [W025, 'write `baseline(without = "rise")` in place of `fee(without = "rise")`']

- name: silence/a bill that starts from the baseline without itself takes a scenario once
  # Without the bill, the fee is 100 * 2, and then (200 + 5) * 2. With it, (100 + 10) * 2 and (205 + 10) * 2.
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        fee: {formula: "previous(fee, 95) + 5"}
    p/scenarios/dearer.yaml: "changes: {fee: {formula: baseline * 2}}"
    bill.yaml: |
      changes:
        fee: {formula: 'baseline(without = "rise") + 10', act: rise}
  args: [run, p, --show, fee, --bill, bill.yaml, --scenario, dearer, --format, json]
  expect: {fee: [220, 430]}
  warning: []

- name: silence/the baseline takes no other what-if
  files:
    p/pack.yaml: "format: 1\nrules: {pay: {value: 1}, fee: {formula: pay}}\nchanges: {fee: {formula: 'baseline(pay = 2)'}}"
  args: [check, p]
  error: [E022, 'baseline(without = "act")']

- name: silence/a bill's change to an input that every record gives
  files:
    p/pack.yaml: &paid |
      format: 1
      rules:
        pay: {input: {default: 10}}
        total: {formula: "sum(pay, over = record)"}
    rise.yaml: &rise "changes: {pay: {formula: baseline * 2}}"
    rows.csv: "name,pay\na,1\nb,2\n"
  args: [run, p, --records, rows.csv, --bill, rise.yaml, --format, json]
  expect: {total: [3]}
  warning: [W024, every record gives its own value]

- name: silence/a change that builds on an input reaches only the blank cells
  files:
    p/pack.yaml: *paid
    rise.yaml: *rise
    rows.csv: &one_blank "name,pay\na,1\nb,\n"
  args: [run, p, --records, rows.csv, --scenario, rise.yaml, --format, json]
  expect: {total: [21]}
  warning: [W024, 1 of 2 records]

- name: silence/a change may give the blank cells a value
  files:
    p/pack.yaml: *paid
    usual.yaml: "changes: {pay: {value: 5}}"
    rows.csv: *one_blank
  args: [run, p, --records, rows.csv, --scenario, usual.yaml, --format, json]
  expect: {total: [6]}
  warning: []

- name: silence/a setting builds on each record's own value
  files:
    p/pack.yaml: *paid
    rows.csv: *one_blank
  args: [run, p, --records, rows.csv, --set, pay=baseline * 2, --format, json]
  expect: {total: [22]}
  warning: []

- name: silence/a column named like a constant
  files:
    p/pack.yaml: &rated |
      format: 1
      rules:
        pay: {input: {}}
        rate: {value: 10%}
        fee: {value: 1}
        due: {formula: pay * rate}
    rows.csv: "pay,Rate\n100,20%\n"
  args: [run, p, --records, rows.csv, --show, due, --format, json]
  expect: {due: [10]}
  warning: [W101, "`rate` is not an input"]

- name: silence/columns named like a result, and like a constant that is not read
  files:
    p/pack.yaml: *rated
    rows.csv: "pay,due,fee\n100,10,2\n"
  args: [run, p, --records, rows.csv, --show, due, --format, json]
  expect: {due: [10]}
  warning: []
