- name: rounding/down and up on exact multiples
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        f1: {formula: 'round_down(0.29, 0.01)'}
        f2: {formula: 'round_down(4.35 * 100, 1)'}
        f3: {formula: 'round_up(1.1 * 100, 1)'}
        f4: {formula: 'round_up(0.07, 0.01)'}
        f5: {formula: 'round_up(0.1 + 0.2, 0.1)'}
        f6: {formula: 'round_down(0.7 + 0.1, 0.1)'}
        f7: {formula: 'round_down(1 / 49 * 49, 1)'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --show, f6, --show, f7, --format, json]
  expect:
    f1: [0.29]
    f2: [435]
    f3: [110]
    f4: [0.07]
    f5: [0.3]
    f6: [0.8]
    f7: [1]

- name: rounding/negatives and odd steps
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        f1: {formula: 'round_down(-1.239, 0.01)'}
        f2: {formula: 'round_up(-1.231, 0.01)'}
        f3: {formula: 'round_down(-0.29, 0.01)'}
        f4: {formula: 'round(-1.26, 0.1)'}
        f5: {formula: 'round(203.875, 0.05)'}
        f6: {formula: 'round(12550, 100)'}
        f7: {formula: 'round(12450, 100, ties = "even")'}
        f8: {formula: 'round_up(3.1%, 0.25%)'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --show, f6, --show, f7, --show, f8, --format, json]
  expect:
    f1: [-1.23]
    f2: [-1.24]
    f3: [-0.29]
    f4: [-1.3]
    f5: [203.9]
    f6: [12600]
    f7: [12400]
    f8: [0.0325]

- name: rounding/thresholds
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        age: {from: 60, to: 63}
      rules:
        x: {table: {60: 0.7, 61: 0.1, 62: 0.1, 63: 0.1}, by: [age]}
        f1: {formula: '0.1 + 0.2 <= 0.3'}
        f2: {formula: '0.1 + 0.2 = 0.3'}
        f3: {formula: '0.1 + 0.2 > 0.3'}
        f4: {formula: '1.1 * 1.1 != 1.21'}
        f5: {formula: '0.7 + 0.1 < 0.8'}
        f6: {formula: 'cumulative_sum(x, along = age) >= 0.8'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --show, f6, --format, json]
  expect:
    f1: [true]
    f2: [true]
    f3: [false]
    f4: [false]
    f5: [false]
    f6: [false, true, true, true]

- name: rounding/ties after subtracting a large threshold
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        age: {from: 60, to: 63}
      rules:
        pay: {table: {60: 5000.05, 61: 5000.15, 62: 5000.35, 63: 5001.45}, by: [age]}
        f1: {formula: 'round((pay - 5000) * 10%, 0.01)'}
        f2: {formula: 'round(band(pay, 5000) * 10%, 0.01, ties = "down")'}
        f3: {formula: 'pay - 5000 = 0.15'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --format, json]
  expect:
    f1: [0.01, 0.02, 0.04, 0.15]
    f2: [0, 0.01, 0.03, 0.14]
    f3: [false, true, false, false]

- name: rounding/a difference that is exactly zero
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        f1: {formula: '0.1 + 0.2 - 0.3 = 0'}
        f2: {formula: '0.1 + 0.2 - 0.3 > 0'}
        f3: {formula: 'round_up(0.1 + 0.2 - 0.3, 0.01)'}
        f4: {formula: 'if 1.1 * 3 - 3.3 > 0 then 100 else 1'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --format, json]
  expect:
    f1: [true]
    f2: [false]
    f3: [0]
    f4: [1]
