- name: changes_within_period/law that starts or moves inside a period
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        rate:
          within_period: average
          values:
            - {from: 2030-07-01, value: 10%}
            - {from: 2031-03-01, value: 10%}
            - {from: 2032-03-01, value: 12%}
        moves: {formula: changes_within_period(rate)}
        on_a_day: {formula: moves(law_date = "2032-03-01")}
  args: [run, p, --show, moves, --show, on_a_day, --format, json]
  expect:
    moves: [true, false, true]
    on_a_day: [false]
