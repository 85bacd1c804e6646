- name: weights/the mean pay of each half
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        half: {from: 1, to: 2}
      rules:
        pay: {input: {}}
        people: {input: {}}
        median: {formula: "percentile(pay, 50%, over = record, weight = people)"}
        own_half: {formula: "quantile_group(pay, 2, over = record, weight = people)"}
        mean_pay: {formula: "mean(pay, over = record, weight = people, into = half, at = own_half)"}
        total: {formula: "sum(pay, over = record, weight = people)"}
        top: {formula: "percentile(pay, 90%, over = record, weight = people, into = half, at = own_half)"}
    rows.csv: "pay,people\n40,1\n10,3\n30,4\n20,2\n"
  args: [run, p, --records, rows.csv, --show, median, --show, own_half, --show, mean_pay, --show, total, --show, top, --format, json]
  expect:
    median: [20]
    own_half: [2, 1, 2, 1]
    mean_pay: [14, 32]
    total: [230]
    top: [20, 40]

- name: weights/a percentile at each share, and on each boundary
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        share: [0, 0.1, 0.3, 0.30001, 0.9, 1]
      rules:
        pay: {input: {}}
        people: {input: {}}
        points: {formula: "percentile(pay, share, over = record, weight = people)"}
    rows.csv: "pay,people\n40,0.1\n10,0.1\n20,0.2\n30,0.6\n"
  args: [run, p, --records, rows.csv, --show, points, --format, json]
  expect:
    points: [10, 10, 20, 30, 30, 40]

- name: weights/equal values share a group
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        quarter: {formula: "quantile_group(pay + 0.1 * record - record / 10, 4, over = record)"}
    rows.csv: "pay\n5\n1\n5\n9\n5\n0.3\n0.3\n7\n"
  args: [run, p, --records, rows.csv, --show, quarter, --format, json]
  expect:
    quarter: [2, 2, 2, 4, 2, 1, 1, 4]

- name: weights/a record of no weight at the top is in the last group
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        half: {formula: "quantile_group(pay, 2, over = record, weight = people)"}
    rows.csv: "pay,people\n1,1\n2,1\n3,0\n"
  args: [run, p, --records, rows.csv, --show, half, --format, json]
  expect:
    half: [1, 2, 2]

- name: weights/ranks among some, and within each area
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        area: {input: {type: label}}
        among: {formula: "quantile_group(pay, 2, over = record, where = pay > 1)"}
        local: {formula: "quantile_group(pay, 2, over = record, within = area)"}
    rows.csv: "pay,people,area\n1,1,n\n2,1,n\n3,1,s\n4,1,s\n"
  args: [run, p, --records, rows.csv, --show, among, --show, local, --format, json]
  expect:
    among: [null, 1, 1, 2]
    local: [1, 2, 1, 2]

- name: weights/no weight at all gives none
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        average: {formula: "mean(pay, over = record, weight = people)"}
        median: {formula: "percentile(pay, 50%, over = record, weight = people)"}
        half: {formula: "quantile_group(pay, 2, over = record, weight = people)"}
    rows.csv: "pay,people\n1,0\n2,0\n"
  args: [run, p, --records, rows.csv, --show, average, --show, median, --show, half, --format, json]
  expect:
    average: [null]
    median: [null]
    half: [null, null]

- name: weights/a weighted sum has the unit of both
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}, unit: GBP/person}
        people: {input: {}, unit: thousand person}
        total: {formula: "sum(pay, over = record, weight = people)", unit: GBP million}
    rows.csv: "pay,people\n40,1\n10,3\n30,4\n20,2\n"
  args: [run, p, --records, rows.csv, --show, total, --format, json]
  expect:
    total: [0.23]

- name: weights/cannot be negative
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        average: {formula: "mean(pay, over = record, weight = people)"}
    rows.csv: "pay,people\n1,3\n2,-1\n"
  args: [run, p, --records, rows.csv]
  error: ["E083", "record = 2"]

- name: weights/a share beyond the whole
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        top: {formula: "percentile(pay, 90, over = record, weight = people)"}
    rows.csv: "pay,people\n40,1\n10,3\n30,4\n20,2\n"
  args: [run, p, --records, rows.csv]
  error: ["E084", "from 0 to 1"]

- name: weights/a fraction of a group
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        own: {formula: "quantile_group(pay, 2.5, over = record, weight = people)"}
    rows.csv: "pay,people\n40,1\n10,3\n30,4\n20,2\n"
  args: [run, p, --records, rows.csv]
  error: ["E084", "whole number"]

- name: weights/the number of groups is one for all the records
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {input: {}}
        people: {input: {}}
        own: {formula: "quantile_group(pay, people, over = record)"}
    rows.csv: "pay,people\n40,1\n10,3\n30,4\n20,2\n"
  args: [run, p, --records, rows.csv]
  error: ["E031", "cannot vary"]
