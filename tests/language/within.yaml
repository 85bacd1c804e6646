- name: within/each function starts afresh, in mixed rows
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
        to_come: {formula: "cumulative_sum(pay, along = record, within = person, reverse = true)"}
        grown: {formula: "cumulative_product(pay / 10, along = record, within = person)"}
        before: {formula: "previous(pay, 0, along = record, within = person)"}
        after: {formula: "next(pay, none, along = record, within = person)"}
        opening: {formula: "first(record, along = record, within = person)"}
        closing: {formula: "last(record, along = record, within = person)"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [run, p, --records, rows.csv, --show, to_date, --show, to_come, --show, grown, --show, before, --show, after, --show, opening, --show, closing, --format, json]
  expect:
    to_date: [80, 200, 160, 210, 170]
    to_come: [170, 210, 90, 10, 10]
    grown: [8, 20, 64, 20, 64]
    before: [0, 0, 80, 200, 80]
    after: [80, 10, 10, null, null]
    opening: [1, 2, 1, 2, 1]
    closing: [5, 4, 5, 4, 5]
  warning: []

- name: within/a recurrence
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
        paid_before: {formula: "previous(paid_before + paid, 0, along = record, within = person)"}
        paid: {formula: "min(band(to_date, 100) / 10 - paid_before, 5)"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [run, p, --records, rows.csv, --show, paid, --format, json]
  expect:
    paid: [0, 5, 5, 5, 2]

- name: within/a recurrence through a running total
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
        paid_before: {formula: "previous(cumulative_sum(paid, along = record, within = person), 0, along = record, within = person)"}
        paid: {formula: "min(band(to_date, 100) / 10 - paid_before, 5)"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [run, p, --records, rows.csv, --show, paid, --format, json]
  expect:
    paid: [0, 5, 5, 5, 2]

- name: within/a recurrence that runs back
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        left: {formula: "pay + next(left, 0, along = record, within = person) / 2"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [run, p, --records, rows.csv, --show, left, --format, json]
  expect:
    left: [122.5, 205, 85, 10, 10]

- name: within/a recurrence through two kinds of group
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        firm: {input: {type: label}}
        x: {formula: "pay + previous(x, 0, along = record, within = person) + previous(x, 0, along = record, within = firm)"}
    rows.csv: "person,firm,pay\na,f,1\nb,g,10\nb,f,100\nc,f,1000\na,g,10000\n"
  args: [run, p, --records, rows.csv, --show, x, --format, json]
  expect:
    x: [1, 10, 111, 1111, 10011]

- name: within/a recurrence inside one over the years
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        x: {formula: "pay + previous(x, 0, along = record, within = person) + previous(x, 0)"}
    rows.csv: "person,pay\na,1\nb,10\na,100\n"
  args: [run, p, --records, rows.csv, --show, x, --format, json]
  expect:
    x: [1, 10, 101, 2, 20, 203]

- name: within/several keys
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        paid_on: {input: {type: date}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = (person, tax_year_of(paid_on)))"}
    rows.csv: "person,pay,paid_on\na,1,2024-03-31\nb,2,2024-03-31\na,4,2024-04-05\na,8,2024-04-30\n"
  args: [run, p, --records, rows.csv, --show, to_date, --format, json]
  expect:
    to_date: [1, 2, 5, 8]

- name: within/along any dimension
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        age: {from: 60, to: 63}
      rules:
        to_date: {formula: "cumulative_sum(age, along = age, within = age >= 62)"}
  args: [run, p, --show, to_date, --format, json]
  expect:
    to_date: [60, 121, 62, 125]

- name: within/none stands alone
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label, default: none}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
    rows.csv: "person,pay\n,1\na,2\n,4\na,8\n"
  args: [run, p, --records, rows.csv, --show, to_date, --format, json]
  expect:
    to_date: [1, 2, 4, 10]

- name: within/with no column and no default, nobody is known
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
    rows.csv: "pay,note\n1,x\n2,y\n"
  args: [run, p, --records, rows.csv]
  error: ["E064", "`person`"]

- name: within/with no column, a default makes one group, and a warning
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label, default: anyone}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
    rows.csv: "pay,note\n1,x\n2,y\n"
  args: [run, p, --records, rows.csv, --show, to_date, --format, json]
  expect:
    to_date: [1, 3]
  warning: ["W111", "`person`", "all 2 records"]

- name: within/with no records, the one record stands alone
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
        before: {formula: "previous(before + pay, 0, along = record, within = person)"}
  args: [run, p, --set, pay=7, --show, to_date, --show, before, --format, json]
  expect:
    to_date: [{"at": {}, "value": 7}]
    before: [0]
  warning: []

- name: within/a record with no person could belong with any later one
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
        third: {formula: "to_date[record = 3]"}
    rows.csv: "person,pay\na,1\n,2\na,4\n"
  args: [run, p, --records, rows.csv, --show, third]
  error: ["E064", "`person`"]

- name: within/nothing stands in at the edge
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        before: {formula: "previous(pay, along = record, within = person)"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [run, p, --records, rows.csv]
  error: ["E061", "first of each `person`"]

- name: within/a trail lists that person's rows only
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        to_date: {formula: "cumulative_sum(pay, along = record, within = person)"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [explain, p, --records, rows.csv, to_date, --at, record=4, --format, json]
  expect:
    pay: [200, 10]

- name: within/takes a value, not the dimension
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        people: {kind: groups, of: person}
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        x: {formula: "cumulative_sum(pay, along = record, within = people)"}
  args: [run, p]
  error: ["E078", "write `within = person`"]

- name: within/every step of a loop needs it
  files:
    p/pack.yaml: |
      format: 1
      rules:
        person: {input: {type: label}}
        pay: {input: {}}
        x: {formula: "previous(x, 0, along = record, within = person) + previous(x, 0, along = record)"}
    rows.csv: "person,pay\na,80\nb,200\na,80\nb,10\na,10\n"
  args: [run, p, --records, rows.csv, --show, x]
  error: ["E053", "needs one"]
