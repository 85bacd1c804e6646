- name: amended_to/a later change of the pack's own outlasts the pack's date, but not a what-if's
  files:
    p/pack.yaml: &amended |
      format: 1
      law_as_of: 2030-01-01
      amended_to: 2031-01-01
      rules:
        rate: {value: 1}
        long_ago: {formula: rate(law_as_of = "2030-01-01")}
      changes:
        rate:
          - {formula: baseline + 10, enacted: 2031-01-01}
          - {formula: baseline + 100, enacted: 2031-01-02}
  args: [run, p, --show, rate, --show, long_ago, --format, json]
  expect: {rate: [11], long_ago: [1]}

- name: amended_to/it outlasts a scenario's date
  files: {p/pack.yaml: *amended, p/scenarios/early.yaml: "law_as_of: 2029-01-01\n"}
  args: [run, p, --show, rate, --scenario, early, --format, json]
  expect: {rate: [11]}

- name: amended_to/a date that the run names leaves it out
  files: {p/pack.yaml: *amended}
  args: [run, p, --show, rate, --law-as-of, 2030-01-01, --format, json]
  expect: {rate: [1]}
