- name: as_of/the pack's day, and a what-if's
  files:
    p/pack.yaml: |
      format: 1
      law_as_of: 2031-01-01
      rules:
        known_on: {formula: as_of()}
        forecast:
          keyed_on: known_on
          values:
            - {from: 2030-03-01, value: 1}
            - {from: 2030-11-01, value: 2}
        in_june: {formula: forecast(law_as_of = "2030-06-01")}
        latest: {formula: if exists(as_of()) then forecast else 9}
  args: [run, p, --show, known_on, --show, forecast, --show, in_june, --format, json]
  expect:
    known_on: ['2031-01-01']
    forecast: [2]
    in_june: [1]

- name: as_of/the flag wins
  files:
    p/pack.yaml: |
      format: 1
      law_as_of: 2031-01-01
      rules:
        known_on: {formula: as_of()}
        forecast:
          keyed_on: known_on
          values:
            - {from: 2030-03-01, value: 1}
            - {from: 2030-11-01, value: 2}
        in_june: {formula: forecast(law_as_of = "2030-06-01")}
        latest: {formula: if exists(as_of()) then forecast else 9}
  args: [run, p, --show, forecast, --law-as-of, '2030-04-01', --format, json]
  expect:
    forecast: [1]

- name: as_of/with none it does not exist
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        forecast:
          keyed_on: known_on
          values:
            - {from: 2030-03-01, value: 1}
            - {from: 2030-11-01, value: 2}
        in_june: {formula: forecast(law_as_of = "2030-06-01")}
        latest: {formula: if exists(as_of()) then forecast else 9}
  args: [run, p, --show, latest, --show, in_june, --format, json]
  expect:
    latest: [9]
    in_june: [1]

- name: as_of/and reading it is a fault
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        forecast:
          keyed_on: known_on
          values:
            - {from: 2030-03-01, value: 1}
            - {from: 2030-11-01, value: 2}
        in_june: {formula: forecast(law_as_of = "2030-06-01")}
        latest: {formula: if exists(as_of()) then forecast else 9}
  args: [run, p, --show, forecast]
  error: [E047, --law-as-of]

- name: as_of/a what-if's day may be built from it
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        earlier:
          formula: known_on(law_as_of = date(year_of(start_of(tax_year_of(as_of()))), 1, 15))
  args: [run, p, --show, earlier, --law-as-of, '2031-02-01', --format, json]
  expect: {earlier: ['2030-01-15']}

- name: as_of/a what-if's day may be some months before
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        earlier:
          formula: known_on(law_as_of = add_months(as_of(), -1, missing_day = "last"))
  args: [run, p, --show, earlier, --law-as-of, '2031-03-31', --format, json]
  expect: {earlier: ['2031-02-28']}

- name: as_of/a day built from it is a fault when there is none
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        earlier:
          formula: known_on(law_as_of = add_days(as_of(), -1))
  args: [run, p, --show, earlier, --format, json]
  error: [E047]

- name: as_of/a what-if's day cannot rest on a rule
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        earlier:
          formula: known_on(law_as_of = known_on)
  args: [run, p, --show, earlier, --law-as-of, '2031-02-01', --format, json]
  error: [E608, names no rule]

- name: as_of/a what-if's day must be a real one
  files:
    p/pack.yaml: |
      format: 1
      rules:
        known_on: {formula: as_of()}
        earlier:
          formula: known_on(law_as_of = date(year_of(as_of()), 2, 30))
  args: [run, p, --show, earlier, --law-as-of, '2031-02-01', --format, json]
  error: [E608]
