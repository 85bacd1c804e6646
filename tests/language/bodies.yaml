- name: bodies/a CSV table with shuffled rows and named columns
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
        age: {from: 9, to: 10}
      rules:
        q: {table: data/life.csv, by: [year, age]}
        lives: {table: data/life.csv, by: [age, year], column: count}
        deaths: {formula: 'sum(q * lives, over = age)'}
    p/data/life.csv: |
      count,age,q,year
      400,10,4%,2031-32
      100,9,0.01,2030-31
      300,9,3%,2031-32
      200,10,1/50,2030-31
  args: [run, p, --show, deaths, --format, json]
  expect:
    deaths: [5, 25]

- name: bodies/two siblings that both apply, even if they agree
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        age: {from: 60, to: 63}
      rules:
        hearth_duty:
          formula: 1
          exceptions:
            - {when: age >= 62, formula: 2, source: Hearth Act s. 2}
            - {when: age = 61 or age = 62, formula: 2, source: Hearth Act s. 3}
        clear: {formula: 'if age = 62 then 7 else hearth_duty'}
  args: [run, p, --show, hearth_duty, --format, json]
  error: [hearth_duty, '62']

- name: bodies/the first case that applies
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        age: {from: 60, to: 63}
      rules:
        duty:
          cases:
            - {when: age >= 62, formula: 30, source: Hearth Act s. 2}
            - {when: age >= 61, formula: 20, source: Hearth Act s. 3}
            - {when: age = 63, formula: 99, source: Hearth Act s. 4}
          otherwise: age / 6
  args: [run, p, --show, duty, --format, json]
  expect:
    duty: [10, 20, 30, 30]

- name: bodies/an input beyond its maximum
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        hearths: {input: {min: 0, max: 10}}
        duty: {formula: 'hearths * 2'}
    r.csv: |
      hearths
      3
      11
  args: [run, p, --show, duty, --format, json, --records, r.csv]
  error: [hearths]

- name: bodies/records supply inputs and law_date
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        pay: {input: {type: number}}
        guild: {input: {type: label, one_of: [no, smith]}}
        allowance: {input: {default: 10}}
        rate: {values: [{from: 2030-01-01, value: 10%}, {from: 2031-07-01, value: 20%}]}
        duty: {formula: 'if guild = "no" then (pay - allowance) * rate else record'}
        total: {formula: 'sum(duty, over = record)'}
    r.csv: |
      pay,law_date,guild
      110,2031-06-30,no
      110,2031-07-01,no
      500,2032-01-01,smith
  args: [run, p, --show, duty, --show, total, --format, json, --records, r.csv]
  expect:
    duty: [10, 20, 3]
    total: [33]

- name: bodies/draws survive a what-if and a scenario, and --paths counts
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
        path: {kind: paths, count: 500, seed: 7}
      rules:
        z: {random: normal, by: [year, path]}
        drift: {value: 0}
        growth: {formula: 'z + drift'}
        gap: {formula: 'maximum(maximum(abs(growth(drift = 1) - growth - 1) + abs(growth(scenario = "boom") - growth - 2), over = path), over = year) < 0.000001'}
        numbered: {formula: 'sum(path, over = path)'}
    p/scenarios/boom.yaml: |
      title: boom
      changes:
        drift: {value: 2}
  args: [run, p, --show, gap, --show, numbered, --format, json, --paths, '6']
  expect:
    gap: [true]
    numbered: [21]
