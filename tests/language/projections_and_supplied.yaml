- name: dated/a projection runs in from before the first period
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2033-34, to: 2034-35}
      rules:
        rise:
          values: [{from: 2030-04-06, value: 100%}, {from: 2032-04-06, value: 50%}]
        fee:
          within_period: end
          values: [{from: 2030-04-06, value: 1}, {from: 2030-04-09, value: 10}]
          lasts: tax_year
          thereafter: previous(fee) * (1 + rise)
        before_time: {formula: fee(law_date = "2031-10-01")}
        within_time: {formula: fee(law_date = "2034-10-01")}
  args: [run, p, --show, fee, --show, before_time, --show, within_time, --format, json]
  expect:
    fee: [45, 67.5]
    before_time: [20]
    within_time: [67.5]

- name: dated/a change made before the first period carries into the projection
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2033, to: 2034}
      rules:
        fee:
          values: [{from: 2030-01-01, value: 10}]
          lasts: calendar_year
          thereafter: previous(fee) + 1
      changes:
        fee: {from: 2031-01-01, until: 2031-12-31, value: 100}
  args: [run, p, --show, fee, --format, json]
  expect:
    fee: [102, 103]

- name: dated/an assumption by period lends nothing to the periods before the first
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2033, to: 2034}
      rules:
        rise: {by: [year], table: {2033: 1, 2034: 2}}
        fee:
          values: [{from: 2030-01-01, value: 10}]
          lasts: calendar_year
          thereafter: previous(fee) + rise
  args: [run, p, --show, fee, --format, json]
  error: [E061, before the first]

- name: supplied/a setting, a record and a what-if each supply an input, and a default does not
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        bonus: {input: {default: 5}}
        tips: {input: {}}
        has_pay: {formula: supplied(pay)}
        has_bonus: {formula: supplied(bonus)}
        has_tips: {formula: supplied(tips)}
        given_bonus: {formula: has_bonus(bonus = 1)}
    people.csv: "name,pay\na,0\nb,\n"
  args: [run, p, --records, people.csv, --set, tips=1, --show, has_pay, --show, has_bonus, --show, has_tips,
         --show, given_bonus, --format, json]
  expect:
    has_pay: [true, false]
    has_bonus: [false]
    has_tips: [true]
    given_bonus: [true]

- name: supplied/only an input can be supplied
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {value: 1}
        has_pay: {formula: supplied(pay)}
  args: [run, p, --show, has_pay, --format, json]
  error: [E023, pay]

- name: supplied/what follows an input that nothing supplies is left out, and none is no value
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
      rules:
        born: {input: {default: none}}
        is_adult: {formula: supplied(born) and year - born >= 18}
        given: {formula: is_adult(born = 2013)}
        given_none: {formula: is_adult(born = none)}
  args: [run, p, --show, is_adult, --show, given, --show, given_none, --format, json]
  expect:
    is_adult: [false]
    given: [false, true]
    given_none: [false, false]

- name: supplied/an average over days has its own stretches where a what-if supplies an input
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        member: {input: {type: boolean, default: false}}
        fee: {values: [{from: 2020-04-06, value: 0}, {from: 2030-10-06, value: 1}]}
        due: {formula: if supplied(member) and fee > 0 then 365 else 0}
        mean_due: {formula: average_over_days(due)}
        as_member: {formula: mean_due(member = true)}
  args: [run, p, --show, mean_due, --show, as_member, --format, json]
  expect:
    mean_due: [0, 0]
    as_member: [182, 365]

- name: supplied/an average over days sees the law behind an input that a solve supplies
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2032, to: 2032}
      rules:
        limit: {values: [{from: 2030-01-01, value: 10}, {from: 2032-07-02, value: 20}]}
        claim: {input: {type: number, default: none}}
        paid: {formula: if supplied(claim) and limit > 15 then 2 * claim else claim}
        needed: {solve: paid = 10, vary: claim, between: [0, 100]}
        typical: {formula: 'round(average_over_days(needed), 0.01)'}
  args: [run, p, --format, json, --show, typical]
  expect:
    typical: [7.5]
