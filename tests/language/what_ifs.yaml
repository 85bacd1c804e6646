- name: whatif/arguments belong to the caller
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        pay: {input: {default: 100}}
        rate: {value: 10%}
        allowance: {value: 20}
        taxable: {formula: 'max(pay - allowance, 0)'}
        duty: {formula: 'taxable * rate'}
        f1: {formula: 'duty(pay = pay + 50) - duty'}
        f2: {formula: 'duty(pay = allowance * 10, allowance = pay)'}
        f3: {formula: 'duty(taxable = 7)'}
        f4: {formula: 'duty(pay = duty * 10)'}
        f5: {formula: 'duty'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --format, json]
  expect:
    f1: [5]
    f2: [10]
    f3: [0.7]
    f4: [6]
    f5: [8]

- name: whatif/nested calls with shadowing
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        x: {value: 1}
        y: {value: 2}
        leaf: {formula: 'x * 100 + y'}
        fixed: {formula: 'leaf(x = 5) + x'}
        bumped: {formula: 'leaf(x = x + 1)'}
        a: {formula: 'fixed(x = 7, y = 3)'}
        b: {formula: 'bumped(x = x * 4)'}
        c: {formula: 'fixed(y = x * 9)'}
        d: {formula: 'leaf(x = leaf(x = y, y = x))'}
  args: [run, p, --show, a, --show, b, --show, c, --show, d, --format, json]
  expect:
    a: [510]
    b: [502]
    c: [510]
    d: [20102]

- name: whatif/a whole recurrence, in every period
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2033}
      rules:
        rate: {table: {2030: 10%, 2031: 0%, 2032: 20%, 2033: 10%}, by: [year]}
        opening: {value: 100}
        balance: {formula: 'previous(balance, opening) * (1 + rate)'}
        higher: {formula: 'balance(rate = rate + 10%)'}
        restarted: {formula: 'balance(opening = balance[year = 2031])'}
        gap: {formula: 'previous(higher - balance, 0)'}
  args: [run, p, --show, higher, --show, restarted, --show, gap, --format, json]
  expect:
    higher: [120, 132, 171.6, 205.92]
    restarted: [121, 121, 145.2, 159.72]
    gap: [0, 10, 22, 39.6]

- name: whatif/law_date per cell
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        rate: {values: [{from: 2030-01-01, value: 10%}, {from: 2031-07-01, value: 20%}, {from: 2033-01-01, value: 30%}]}
        sold: {input: {type: date}}
        duty: {formula: '100 * rate'}
        by_sale: {formula: 'duty(law_date = sold)'}
        frozen: {formula: 'duty(law_date = "2031-06-30")'}
        rise: {formula: 'by_sale - frozen'}
    r.csv: |
      sold
      2033-01-01
      2030-01-01
      2031-07-01
  args: [run, p, --show, by_sale, --show, frozen, --show, rise, --format, json, --records, r.csv]
  expect:
    by_sale: [30, 10, 20]
    frozen: [10]
    rise: [20, 0, 10]

- name: whatif/a replacement cuts off a fault and a dimension
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        region: [south, north, isles]
      rules:
        gappy: {table: {south: 1}, by: [region]}
        duty: {formula: 'gappy * 2'}
        mended: {formula: 'duty(gappy = 4)'}
  args: [run, p, --show, mended, --format, json]
  expect:
    mended: [8]

- name: whatif/replacing an unknown name
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        pay: {input: {default: 100}}
        rate: {value: 10%}
        allowance: {value: 20}
        taxable: {formula: 'max(pay - allowance, 0)'}
        duty: {formula: 'taxable * rate'}
        other: {formula: 'duty(alowance = 0)'}
  args: [check, p]
  error: [alowance, allowance, 'pack.yaml:9']
