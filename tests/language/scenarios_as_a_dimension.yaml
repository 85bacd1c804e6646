- name: scenarios as a dimension/each label is a scenario, whatever the run's
  files:
    p/pack.yaml: &variants |
      format: 1
      dimensions:
        variant: [base, dearer]
        size: [1, 2]
      rules:
        rate: {value: 2}
        hearths: {value: 10}
        choice: {input: {type: label, one_of: [dearer, base], default: dearer}}
        total: {formula: rate * hearths}
        by_variant: {formula: total(scenario = variant)}
        with_more: {formula: "total(scenario = variant, hearths = size)"}
        chosen: {formula: total(scenario = choice)}
    p/scenarios/dearer.yaml: &dearer "changes:\n  rate: {value: 3}\n"
  args: [run, p, --scenario, dearer, --show, by_variant, --show, with_more, --show, chosen, --format, json]
  expect:
    by_variant: [20, 30]
    with_more: [2, 4, 3, 6]
    chosen: [30]
  warning: []

- name: scenarios as a dimension/a label that is no scenario
  files: {p/pack.yaml: *variants, p/scenarios/deerer.yaml: *dearer}
  args: [check, p]
  error: [E019, "there is no scenario `dearer`", deerer]

- name: scenarios as a dimension/a scenario's name without its quotes
  files: {p/pack.yaml: *variants, p/scenarios/dearer.yaml: *dearer}
  args: [run, p, --set, "chosen=total(scenario = dearer)"]
  error: [E026, put it in quotes]

- name: scenarios as a dimension/a value that a rule takes
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {value: 1}
        fee_under: {takes: [view], formula: fee(scenario = view)}
  args: [check, p]
  error: [E026, in the call]

- name: scenarios as a dimension/a dimension of numbers
  files: {p/pack.yaml: *variants, p/scenarios/dearer.yaml: *dearer}
  args: [run, p, --set, "chosen=total(scenario = size)"]
  error: [E026, whose labels are scenarios]

- name: scenarios as a dimension/a rule named scenario is replaced like any other
  files:
    p/pack.yaml: |
      format: 1
      rules:
        scenario: {value: 1}
        bill_clauses: {value: 1}
        total: {formula: 10 * scenario + bill_clauses}
        other: {formula: "total(scenario = 2, bill_clauses = 3)"}
  args: [run, p, --show, other, --format, json]
  expect: {other: [23]}
