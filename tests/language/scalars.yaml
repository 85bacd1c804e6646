- name: scalars/YAML 1.1 booleans stay labels
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        answer: [no, yes, on, off, y]
      rules:
        weight: {table: {no: 1, yes: 2, on: 4, off: 8, y: 16}, by: [answer]}
        picked: {formula: 'sum(if answer in ("no", "off") then weight else 0, over = answer)'}
        said: {formula: 'answer'}
  args: [run, p, --show, picked, --show, said, --format, json]
  expect:
    picked: [9]
    said: ['no', 'yes', 'on', 'off', y]

- name: scalars/no octal or base sixty
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        code: [010, "8", 12:30, 1.10, "1.1"]
      rules:
        ten: {value: 010}
        toll: {table: {010: 1, "8": 2, 12:30: 3, 1.10: 4, "1.1": 5}, by: [code]}
        picked: {formula: 'toll[code = "010"] * 100 + toll[code = "12:30"] * 10 + toll[code = "1.10"]'}
  args: [run, p, --show, ten, --show, picked, --format, json]
  expect:
    ten: [10]
    picked: [134]

- name: scalars/tax years across a century
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: tax_year, from: 2098-99, to: 2100-01}
      rules:
        started: {formula: 'year + 0'}
        turn: {formula: 'year = "2099-00"'}
        late: {formula: 'year >= "2100-01"'}
  args: [run, p, --show, started, --show, turn, --show, late, --format, json]
  expect:
    started: [2098, 2099, 2100]
    turn: [false, true, false]
    late: [false, false, true]

- name: scalars/a label input whose default is no
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        resident: {input: {type: label, one_of: [yes, no], default: no}}
        duty: {formula: 'if resident = "no" then 7 else 1'}
  args: [run, p, --show, resident, --show, duty, --format, json]
  expect:
    resident: ['no']
    duty: [7]
