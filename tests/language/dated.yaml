- name: dated/latest from, then later enacted, in any order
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
  args: [run, p, --show, salt_rate, --format, json]
  expect:
    salt_rate: [0.05, 0.06, 0.09, 0.12]

- name: dated/--law-as-of, and enacted defaults to from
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
  args: [run, p, --show, salt_rate, --format, json, --law-as-of, '2033-04-05']
  expect:
    salt_rate: [0.05, 0.06, 0.09, 0.09]

- name: dated/law_date set, with a formula entry
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        floor_rate: {values: [{from: 2030-01-01, value: 1%}, {from: 2031-03-01, value: 2%}]}
        rate: {values: [{from: 2030-01-01, value: 5%}, {from: 2031-01-01, formula: floor_rate + 10%}]}
        before: {formula: 'rate(law_date = "2031-02-28")'}
  args: [run, p, --show, rate, --show, before, --format, json, --set, law_date=2031-03-01]
  expect:
    rate: [0.12]
    before: [0.11]

- name: dated/read after it ceased
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        window_tax: {values: [{from: 2030-04-06, value: 5}, {from: 2032-04-06, value: ceased}, {from: 2033-04-06, value: 7}]}
        duty: {formula: 'window_tax * 2'}
        guarded: {formula: 'if year = "2032-33" then 0 else duty'}
  args: [run, p, --show, duty, --format, json]
  error: [window_tax, 2032-33, 'pack.yaml:6']

- name: dated/ceased, guarded and revived
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        window_tax: {values: [{from: 2030-04-06, value: 5}, {from: 2032-04-06, value: ceased}, {from: 2033-04-06, value: 7}]}
        duty: {formula: 'window_tax * 2'}
        guarded: {formula: 'if year = "2032-33" then 0 else duty'}
  args: [run, p, --show, guarded, --format, json]
  expect:
    guarded: [10, 10, 0, 14]

- name: dated/start, end and average by days in a leap year
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2033-34}
      rules:
        at_start: {within_period: start, values: [{from: 2030-04-06, value: 12}, {from: 2032-01-06, value: 10}, {from: 2033-04-05, value: 8}]}
        at_end: {within_period: end, values: [{from: 2030-04-06, value: 12}, {from: 2032-01-06, value: 10}, {from: 2033-04-05, value: 8}]}
        at_average: {within_period: average, values: [{from: 2030-04-06, value: 12}, {from: 2032-01-06, value: 10}, {from: 2033-04-05, value: 8}]}
  args: [run, p, --show, at_start, --show, at_end, --show, at_average, --format, json]
  expect:
    at_start: [12, 12, 10, 8]
    at_end: [12, 10, 8, 8]
    at_average: [12, 11.502732240437158, 9.994520547945205, 8]

- name: dated/law_as_of removes a change inside a calendar year
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        rate: {values: [{from: 2030-01-01, value: 1}, {from: 2031-01-01, value: 2, enacted: 2030-06-01}, {from: 2032-07-01, value: 3, enacted: 2032-06-01}]}
  args: [run, p, --show, rate, --format, json, --law-as-of, '2032-05-31']
  expect:
    rate: [1, 2, 2, 2]
