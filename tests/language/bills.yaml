- name: bills/a bill lies beneath every scenario
  files:
    p/pack.yaml: &hearths |
      format: 1
      dimensions:
        clause: {kind: clauses}
      rules:
        rate:
          values:
            - {from: 2030-01-01, value: 1}
            - {from: 2031-01-01, value: 2, act: hearth_act, enacted: 2030-12-01}
        hearths: {value: 10}
        receipts: {formula: rate(law_date = "2032-01-01") * hearths}
        principal: {formula: receipts(scenario = "base")}
        with_growth: {formula: receipts(scenario = "growth")}
        long_ago: {formula: receipts(law_as_of = "2030-06-01")}
        unamended: {formula: receipts(bill_clauses = 0)}
        by_clause: {formula: receipts(bill_clauses = clause) - receipts(bill_clauses = clause - 1)}
        by_clause_with_growth: {formula: by_clause(scenario = "growth")}
    p/scenarios/growth.yaml: &growth |
      changes:
        hearths: {formula: baseline + 1}
    bill.yaml: &bill |
      title: Hearth Bill
      changes:
        rate: {formula: baseline + 1, act: hearth_bill, enacted: 2040-01-01}
  args: [run, p, --bill, bill.yaml, --show, receipts, --show, principal, --show, with_growth, --show, long_ago, --show, unamended, --format, json]
  expect: {receipts: [30], principal: [30], with_growth: [33], long_ago: [20], unamended: [20]}
  warning: []

- name: bills/a what-if leaves a bill out by its act
  files: {p/pack.yaml: *hearths, p/scenarios/growth.yaml: *growth, bill.yaml: *bill}
  args: [run, p, --bill, bill.yaml, --set, 'principal=receipts(without = "hearth_bill")', --show, principal, --format, json]
  expect: {principal: [20]}

- name: bills/clauses are numbered through all the bills, and changes that share a title are one
  files:
    p/pack.yaml: *hearths
    p/scenarios/growth.yaml: *growth
    bill.yaml: *bill
    second.yaml: &second |
      without: [hearth_act]
      rules:
        surcharge: {value: 5}
      changes:
        rate: {title: Doubling, formula: baseline * 2}
        receipts: {formula: baseline + surcharge}
        hearths: {title: Doubling, formula: baseline * 2}
  args: [run, p, --bill, bill.yaml, --bill, second.yaml, --show, by_clause, --show, by_clause_with_growth, --show, receipts, --format, json]
  expect:
    by_clause: [10, -10, 60, 5]
    by_clause_with_growth: [11, -11, 62, 5]
    receipts: [85]

- name: bills/only the first clauses
  files: {p/pack.yaml: *hearths, p/scenarios/growth.yaml: *growth, second.yaml: *second}
  args: [run, p, --bill, second.yaml, --clauses, 2, --show, receipts, --format, json]
  expect: {receipts: [40]}

- name: bills/with no bill there is one clause, which changes nothing
  files: {p/pack.yaml: *hearths, p/scenarios/growth.yaml: *growth}
  args: [run, p, --show, by_clause, --format, json]
  expect: {by_clause: [0]}

- name: bills/a scenario that is also a bill is applied once
  files: {p/pack.yaml: *hearths, p/scenarios/growth.yaml: *growth}
  args: [run, p, --bill, growth, --bill, p/scenarios/growth.yaml, --show, with_growth, --show, by_clause_with_growth, --format, json]
  expect: {with_growth: [22], by_clause_with_growth: [0]}

- name: bills/a scenario that undoes a bill is named
  files:
    p/pack.yaml: *hearths
    p/scenarios/growth.yaml: "changes:\n  rate: {value: 7}\n"
    bill.yaml: *bill
  args: [run, p, --bill, bill.yaml, --show, with_growth, --format, json]
  expect: {with_growth: [70]}
  warning: [W011, growth, rate]

- name: bills/a bill among the pack's own files would be applied twice
  files:
    p/pack.yaml: *hearths
    p/scenarios/growth.yaml: *growth
    p/bill.yaml: "changes:\n  rate: {formula: baseline + 1}\n"
  args: [run, p, --bill, p/bill.yaml]
  error: [E025, p/bill.yaml]

- name: bills/check finds a mistake in a bill
  files:
    p/pack.yaml: *hearths
    p/scenarios/growth.yaml: *growth
    bill.yaml: "changes:\n  rat: {value: 1}\n"
  args: [check, p, --bill, bill.yaml]
  error: [E030, "bill.yaml:2:3"]

- name: bills/a change that is not under `changes`
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 10%}
    bill.yaml: |
      rate: {value: 12%}
  args: [run, p, --bill, bill.yaml]
  error: ["put it under `changes:`"]
