- name: takes/by position and by name, in any unit
  files:
    p/pack.yaml: |
      format: 1
      rules:
        amount: {value: 999}
        tapered:
          takes: [amount, income, limit]
          formula: max(amount - band(income, limit) / 2, 0)
        allowance: {formula: "tapered(£12000, £110000, £100000)"}
        weekly: {formula: "tapered(limit = £200 per week, income = £230 per week, amount = £50 per week)"}
  args: [run, p, --show, allowance, --show, weekly, --format, json]
  expect:
    allowance: [7000]
    weekly: [35]

- name: takes/a call with a value missing
  files:
    p/pack.yaml: |
      format: 1
      rules:
        share: {takes: [part, whole], formula: part / whole}
        x: {formula: share(1)}
  args: [check, p]
  error: [share, whole]

- name: takes/units are checked at the call
  files:
    p/pack.yaml: |
      format: 1
      rules:
        gap: {takes: [a, b], formula: a - b}
        x: {formula: "gap(£1, £1 per week)"}
  args: [check, p]
  error: [GBP/week, gap]

- name: takes/a bare number follows the unit of each call
  files:
    p/pack.yaml: |
      format: 1
      rules:
        whole: {takes: [x], formula: "round_down(x, 1)"}
        in_millions: {unit: GBP million, value: 2.5}
        in_pounds: {unit: GBP, value: 2500000}
        a: {formula: whole(in_millions)}
        b: {formula: whole(in_pounds)}
  args: [run, p, --show, a, --show, b, --format, json]
  expect:
    a: [2]
    b: [2500000]

- name: takes/the names are local, and calls nest
  files:
    p/pack.yaml: |
      format: 1
      rules:
        x: {value: 100}
        outer_x: {formula: x}
        plus: {takes: [x, y], formula: x + y + outer_x}
        twice: {takes: [y], formula: "plus(y, plus(y = 1, x = y))"}
        a: {formula: twice(twice(1))}
        b: {formula: a(x = 0)}
        c: {formula: "plus(1, 2, outer_x = 5)"}
  args: [run, p, --show, a, --show, b, --show, c, --format, json]
  expect:
    a: [607]
    b: [7]
    c: [8]
  warning: []

- name: takes/inside a recurrence, and with dimensions
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        grown: {takes: [amount, rate], formula: amount * (1 + rate)}
        opening: {takes: [series], formula: "previous(series, £100)"}
        balance: {formula: "grown(opening(balance), 10%)"}
        total: {takes: [year_by_year], formula: "sum(year_by_year, over = year)"}
        all_years: {formula: total(balance)}
  args: [run, p, --show, balance, --show, all_years, --format, json]
  expect:
    balance: [110, 121, 133.1]
    all_years: [364.1]
  warning: []

- name: takes/dates, labels and truths
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pick: {takes: [test, a, b], formula: if test then a else b}
        day: {formula: 'pick(true, "2030-01-02", "2031-01-01")'}
        word: {formula: 'pick(1 > 2, "salt", "hearth")'}
        nothing: {formula: "pick(false, £1, none)"}
  args: [run, p, --show, day, --show, word, --show, nothing, --format, json]
  expect:
    day: ['2030-01-02']
    word: [hearth]
    nothing: [null]

- name: takes/dated, excepted and amended
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
      rules:
        duty:
          takes: [pay]
          values:
            - {from: 2030-01-01, formula: pay * 10%}
            - {from: 2031-01-01, formula: pay * 20%}
        a: {formula: duty(£100)}
    p/scenarios/capped.yaml: |
      changes:
        duty:
          from: 2032-01-01
          formula: baseline + pay / 100
  args: [run, p, --show, a, --scenario, capped, --format, json]
  expect:
    a: [10, 20, 21]

- name: takes/set like any other rule
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay * 10%}
        a: {formula: duty(£100)}
  args: [run, p, --show, a, --set, duty=pay / 2, --format, json]
  expect:
    a: [50]

- name: takes/an amendment is checked at each call
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay * 10%}
        a: {formula: duty(£100 per week)}
      changes:
        duty: {formula: baseline + £1}
  args: [check, p]
  error: [GBP/week, baseline + £1, duty(£100 per week)]

- name: takes/a solve for each call
  files:
    p/pack.yaml: |
      format: 1
      rules:
        trial: {input: {}}
        root: {takes: [square], solve: trial * trial = square, vary: trial, between: [0, 100]}
        a: {formula: root(9) + root(16)}
  args: [run, p, --show, a, --format, json]
  expect:
    a: [7]

- name: takes/defaults
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {unit: GBP thousand, input: {default: 2}}
        duty: {takes: {pay: pay, rate: 10%}, formula: pay * rate}
        a: {formula: duty(5)}
        b: {formula: duty(rate = 50%) + duty}
        c: {formula: b(pay = 10)}
  args: [run, p, --show, duty, --show, a, --show, b, --show, c, --format, json]
  expect:
    duty: [0.2]
    a: [0.5]
    b: [1.2]
    c: [6]

- name: takes/it cannot be shown alone
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay / 10}
  args: [run, p, --show, duty]
  error: [E042, duty(pay)]

- name: takes/it cannot be read with no values
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay / 10}
        a: {formula: duty + 1}
  args: [check, p]
  error: [E042, duty(pay)]

- name: takes/too many values, one twice and one unknown
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay / 10}
        a: {formula: "duty(1, 2)"}
        b: {formula: "duty(1, pay = 2)"}
        c: {formula: duty(wage = 2)}
        d: {formula: a(2)}
  args: [check, p]
  error: [takes only 1, twice, no value called `wage`, '`a` takes no values']

- name: takes/it cannot call itself
  files:
    p/pack.yaml: |
      format: 1
      rules:
        odd: {takes: [n], formula: if n = 0 then false else even(n - 1)}
        even: {takes: [n], formula: if n = 0 then true else odd(n - 1)}
        a: {formula: odd(3)}
  args: [check, p]
  error: [E044, even(n - 1), odd(n - 1)]

- name: takes/nor through a change
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay / 10}
        a: {formula: duty(1)}
      changes:
        duty: {formula: duty(pay * 2)}
  args: [check, p]
  error: [E044, baseline]

- name: takes/no one value replaces a rule of any unit
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [pay], formula: pay / 10}
        a: {formula: duty(£1)}
        b: {formula: a(duty = £1 per week)}
  args: [check, p]
  error: [E043]

- name: takes/a rule that is never called is still checked
  files:
    p/pack.yaml: |
      format: 1
      rules:
        duty: {takes: [wage], formula: wages / 10}
  args: [check, p]
  error: [E030, did you mean `wage`]

- name: takes/a value that stands for a rule
  files:
    p/pack.yaml: |
      format: 1
      rules:
        age: {input: {default: 1, max: 100}}
        months: {formula: 12 * age}
        weeks: {takes: {age: age}, formula: 4 * months}
        a: {formula: weeks(2) + weeks(age = 3)}
  args: [run, p, --show, weeks, --show, a, --format, json]
  expect:
    weeks: [48]
    a: [240]
  warning: []

- name: takes/that rule's limits bind it
  files:
    p/pack.yaml: |
      format: 1
      rules:
        age: {input: {max: 100}}
        months: {takes: {age: age}, formula: 12 * age}
        a: {formula: months(101)}
  args: [run, p, --show, a]
  error: [E072]

- name: takes/a change does not say again what its rule takes
  files:
    p/pack.yaml: |
      format: 1
      rules:
        twice: {takes: [x], formula: 2 * x}
        y: {formula: twice(1)}
      changes:
        twice: {takes: [x], formula: x}
  args: [check, p]
  error: ["can read the values that its rule takes"]

- name: takes/a change does not give limits
  files:
    p/pack.yaml: |
      format: 1
      rules:
        twice: {takes: [x], formula: 2 * x}
        y: {formula: twice(1)}
      changes:
        twice: {max: 5, formula: x}
  args: [check, p]
  error: ["keeps its rule's `max`"]

- name: takes/baseline is not called by position
  files:
    p/pack.yaml: |
      format: 1
      rules:
        twice: {takes: [x], formula: 2 * x}
        y: {formula: twice(1)}
      changes:
        twice: {formula: baseline(x + 1)}
  args: [check, p]
  error: ["write `baseline` alone"]

- name: takes/baseline is not called by name
  files:
    p/pack.yaml: |
      format: 1
      rules:
        twice: {takes: [x], formula: 2 * x}
        y: {formula: twice(1)}
      changes:
        twice: {formula: baseline(x = 1)}
  args: [check, p]
  error: ["write `baseline` alone"]

- name: takes/a default that is handed on is read under the what-ifs around it
  files:
    p/pack.yaml: |
      format: 1
      rules:
        pay: {value: 10}
        doubled: {takes: [x], formula: 2 * x}
        due: {takes: {amount: pay}, formula: doubled(amount + 1)}
        raised: {formula: due(pay = 20)}
        dear: {formula: due(scenario = "dear")}
    p/scenarios/dear.yaml: |
      changes: {pay: {value: 30}}
  args: [run, p, --format, json, --show, raised, --show, dear]
  expect:
    raised: [42]
    dear: [62]

- name: takes/a default is averaged over each day's law
  files:
    p/pack.yaml: |
      format: 1
      rules:
        fee: {values: [{from: 2030-01-01, value: 100}, {from: 2030-01-03, value: 200}]}
        mean_fee: {takes: {x: fee}, formula: 'average_over_days(x, "2030-01-01", "2030-01-04")'}
  args: [run, p, --format, json, --show, mean_fee]
  expect:
    mean_fee: [150]

- name: takes/a change may start from the baseline without an Act
  files:
    p/pack.yaml: |
      format: 1
      rules:
        rate: {value: 10%}
        levy: {takes: [amount], formula: amount * rate}
        due: {formula: levy(£200)}
      changes:
        rate: {value: 50%, act: rise}
        levy: {formula: 'baseline(without = "rise") + amount / 100', act: rise}
  args: [run, p, --format, json, --show, due]
  expect:
    due: [22]

- name: takes/a rule keeps its defaults when another pack's rule of the same name calls it
  files:
    law/pack.yaml: |
      format: 1
      rules:
        usual: {value: 10}
        doubled: {takes: [x], formula: 2 * x}
        fee: {takes: {count: 1, price: usual}, formula: count * doubled(price + 0)}
    p/pack.yaml: |
      format: 1
      uses: [../law]
      rules:
        fee: {takes: {count: 5, price: 7}, formula: law.fee(count) + 1000 * law.fee + price}
        due: {formula: 'fee(2, 3)'}
        dearer: {formula: due(usual = 20)}
  args: [run, p, --format, json, --show, due, --show, dearer]
  expect:
    due: [20043]
    dearer: [40083]

- name: takes/a projection that calls a rule is run in to the first period
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2033, to: 2034}
      rules:
        uprated: {takes: [amount], formula: 2 * amount}
        limit: {values: [{from: 2030-01-01, value: 100}], lasts: calendar_year, thereafter: uprated(previous(limit))}
  args: [run, p, --format, json, --show, limit]
  expect:
    limit: [800, 1600]
