- name: time/dated law by month, and a recurrence
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2031-11, to: 2032-03}
      rules:
        duty: {values: [{from: 2030-01-01, value: 10}, {from: 2032-01-01, value: 12}]}
        paid: {formula: "previous(paid, 0) + duty"}
        days: {formula: "day_of(end_of(month))"}
        on_leap_day: {formula: 'paid[month = date(2032, 2, 29)]'}
  args: [run, p, --show, paid, --show, days, --show, on_leap_day, --format, json]
  expect:
    paid:
      - {at: {month: 2031-11}, value: 10}
      - {at: {month: 2031-12}, value: 20}
      - {at: {month: 2032-01}, value: 32}
      - {at: {month: 2032-02}, value: 44}
      - {at: {month: 2032-03}, value: 56}
    days: [30, 31, 31, 29, 31]
    on_leap_day: [44]

- name: time/a year that starts on 1 July
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: fiscal_year, starts: 1 July, from: 2030-31, to: 2031-32}
      rules:
        duty: {values: [{from: 2030-07-01, value: 10}, {from: 2031-07-01, value: 12}]}
        last_day: {formula: end_of(year)}
  args: [run, p, --show, duty, --show, last_day, --format, json]
  expect:
    duty: [10, 12]
    last_day: ["2031-06-30", "2032-06-30"]

- name: time/months beside years
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
        month: {kind: month, from: 2030-10, to: 2031-02}
      rules:
        fee: {by: [year], table: {2030: 5, 2031: 7}}
        monthly: {formula: "fee[year = start_of(month)]"}
        yearly: {formula: "sum(monthly, over = month, into = year, at = start_of(month))"}
  args: [run, p, --show, monthly, --show, yearly, --format, json]
  expect:
    monthly: [5, 5, 5, 7, 7]
    yearly: [15, 14]

- name: packs/a calendar year starts in January whoever uses it
  files:
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2023, to: 2024}
      rules:
        born: {value: 2024-02-10}
        new_year: {formula: start_of(year_of(born))}
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      dimensions:
        year: {kind: tax_year, from: 2023-24, to: 2024-25}
  args: [run, p, --show, new_year, --format, json]
  expect:
    new_year: ["2024-01-01"]

- name: time/months move, subtract and compare
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        later: {formula: month + 2}
        gone: {formula: month - first(month)}
        start: {value: 2012-01}
        started: {formula: 'month >= start or month = "2011-12"'}
        latest: {formula: "maximum(month - 1, over = month)"}
        edge: {formula: 'end_of("2011-12")'}
        holding: {formula: 'month[month = "2011-12-31"]'}
  args: [run, p, --show, later, --show, gone, --show, started, --show, latest, --show, edge, --show, holding, --format, json]
  expect:
    later: [2012-01, 2012-02, 2012-03, 2012-04]
    gone: [0, 1, 2, 3]
    started: [false, true, true, true]
    latest: [2012-01]
    edge: ['2011-12-31']
    holding: [2011-12]

- name: time/half a month
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        x: {formula: month + 0.5}
  args: [run, p, --show, x]
  error: [whole number of months]

- name: time/a month is not a number or a date
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        x: {formula: month * 2}
        y: {formula: "month > date(2030, 1, 1)"}
        z: {formula: month + month}
  args: [check, p]
  error: ['needs a number, not a month', start_of, cannot join]

- name: time/a date beyond the months
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        x: {formula: "month[month = date(2012, 3, 1)]"}
  args: [run, p, --show, x]
  error: [E073, 2012-03]

- name: time/quarters, with law that changes inside one
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        quarter: {kind: quarter, from: 2030-Q3, to: 2031-Q1}
      rules:
        rate: {within_period: average, values: [{from: 2030-01-01, value: 0}, {from: 2030-12-01, value: 92}]}
        opens: {formula: start_of(quarter)}
        closes: {formula: end_of(quarter)}
        fee: {by: [quarter], table: {2030-Q3: 1, 2030-Q4: 2, 2031-Q1: 3}}
        edges: {formula: '10 * fee[quarter = date(2030, 9, 30)] + fee[quarter = "2030-10-01"]'}
  args: [run, p, --show, rate, --show, opens, --show, closes, --show, edges, --format, json]
  expect:
    rate: [0, 31, 92]
    opens: ['2030-07-01', '2030-10-01', '2031-01-01']
    closes: ['2030-09-30', '2030-12-31', '2031-03-31']
    edges: [12]

- name: time/a date selects a fiscal year, and law lasts for one
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: fiscal_year, starts: 1 July, from: 2030-31, to: 2032-33}
      rules:
        fee: {lasts: fiscal_year, values: [{from: 2030-07-01, value: 10}], thereafter: previous(fee) * 2}
        edges: {formula: "fee[year = date(2031, 6, 30)] + fee[year = date(2031, 7, 1)]"}
        on_a_day: {formula: fee(law_date = "2032-06-30")}
        next_start: {formula: start_of(year + 1)}
        tax_start: {formula: "start_of(tax_year_of(date(2031, 5, 1)) + 1)"}
        opening: {value: 5, opens: 2030-31}
  args: [run, p, --show, fee, --show, edges, --show, on_a_day, --show, next_start, --show, tax_start, --show, opening, --format, json]
  expect:
    fee: [10, 20, 40]
    edges: [30]
    on_a_day: [20]
    next_start: ['2031-07-01', '2032-07-01', '2033-07-01']
    tax_start: ['2032-04-06']
    opening: [5]

- name: time/a fiscal year is not a tax year
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: fiscal_year, starts: 1 July, from: 2030-31, to: 2032-33}
      rules:
        x: {formula: year = tax_year_of(law_date)}
  args: [check, p]
  error: [a year from 1 July, a tax year]

- name: time/no year starts on 29 February
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: fiscal_year, starts: 29 February, from: 2030-31, to: 2032-33}
      rules:
  args: [check, p]
  error: [not every year]

- name: time/a bare year is one of its own pack's
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      dimensions:
        year: {kind: fiscal_year, starts: 1 July, from: 2030-31, to: 2032-33}
      rules:
        own: {formula: start_of(2031)}
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
      rules:
        theirs: {formula: end_of(2031)}
  args: [run, p, --show, own, --show, theirs, --format, json]
  expect:
    own: ['2031-07-01']
    theirs: ['2031-12-31']

- name: time/an opening value belongs to its own calendar
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      dimensions:
        year: {kind: fiscal_year, starts: 1 July, from: 2030-31, to: 2032-33}
      rules:
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
      rules:
        opening: {value: 1, opens: 2030-31}
  args: [run, p, --show, opening]
  error: [E046, '2030-07-01', '2030-04-06']

- name: time/years are time beside months
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2030-12, to: 2031-01}
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty: {values: [{from: 2030-01-01, value: 1}, {from: 2031-01-01, value: 2}]}
        paid: {formula: "previous(paid, 0, along = month) + duty(law_date = start_of(month))"}
  args: [run, p, --show, duty, --show, paid, --format, json]
  expect:
    duty: [1, 2, 2]
    paid: [1, 3]
  warning: []

- name: time/a monthly step in a run whose time is years
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
    lib/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        paid: {formula: 'previous(paid, 0) + 1'}
  args: [check, p]
  warning: [W041, written for months]

- name: time/monthly law in a run to which another pack brings years
  files:
    p/pack.yaml: "format: 1\nuses: [../monthly, ../yearly]\n"
    yearly/pack.yaml: "format: 1\ndimensions:\n  year: {kind: calendar_year, from: 2030, to: 2030}\n"
    monthly/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2030-01, to: 2030-03}
      rules:
        fee: {within_period: start, values: [{from: 2030-01-01, value: 1}, {from: 2030-02-01, value: 2}]}
        fees: {formula: "sum(fee, over = month)"}
  args: [run, p, --show, fees]
  warning: [W041, fee, written for months]

- name: time/a yearly projection in a run whose time is months
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        fee: {lasts: calendar_year, values: [{from: 2011-01-01, value: 1}], thereafter: previous(fee) * 2}
  args: [check, p]
  warning: [W041, a month at a time]

- name: time/two dimensions of months and no years
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        a: {kind: month, from: 2030-01, to: 2030-02}
        b: {kind: month, from: 2030-01, to: 2030-02}
  args: [check, p]
  error: [E014]

- name: time/months in a table, as people write them
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        fee: {by: [month], table: fees.csv}
    p/fees.csv: |
      month,fee
      2011 OCT,0
      Nov-11,1
      2011-12,2
      January 2012,3
      29/02/2012,4
      2012M03,5
  args: [run, p, --show, fee, --format, json]
  expect:
    fee: [1, 2, 3, 4]

- name: time/quarters in a table, as people write them
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        quarter: {kind: quarter, from: 2030-Q3, to: 2031-Q1}
      rules:
        fee: {by: [quarter], table: fees.csv}
    p/fees.csv: |
      quarter,fee
      Q3 2030,1
      4Q30,2
      2031-03-31,3
  args: [run, p, --show, fee, --format, json]
  expect:
    fee: [1, 2, 3]

- name: time/months in records
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        start: {input: {type: month}}
        gone: {formula: last(month) - start}
    r.csv: |
      start
      12/2011
      201201
      2011-11-15
  args: [run, p, --show, start, --show, gone, --records, r.csv, --format, json]
  expect:
    start: [2011-12, 2012-01, 2011-11]
    gone: [2, 1, 3]

- name: time/a month that is not one
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        month: {kind: month, from: 2011-11, to: 2012-02}
      rules:
        start: {input: {type: month}}
    r.csv: |
      start
      2011-13
  args: [run, p, --show, start, --records, r.csv]
  error: ['`2011-13` is not a month']
