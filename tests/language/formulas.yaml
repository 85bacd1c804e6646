- name: formulas/arithmetic precedence
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        f1: {formula: '-2 ^ 2'}
        f2: {formula: '2 ^ 3 ^ 2'}
        f3: {formula: '10 - 4 - 3'}
        f4: {formula: '24 / 4 / 2'}
        f5: {formula: '2 + 3 * 4 ^ 2'}
        f6: {formula: '2 * -3'}
        f7: {formula: '200 * 2.5%'}
        f8: {formula: '2024 - 25'}
        f9: {formula: '2 ^ (-2)'}
        f10: {formula: '7 / 2'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --show, f6, --show, f7, --show, f8, --show, f9, --show, f10, --format,
    json]
  expect:
    f1: [-4]
    f2: [512]
    f3: [3]
    f4: [3]
    f5: [50]
    f6: [-6]
    f7: [5]
    f8: [1999]
    f9: [0.25]
    f10: [3.5]

- name: formulas/cell by cell functions
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        f1: {formula: 'min(3, 1, 2)'}
        f2: {formula: 'max(-3, -1, -2)'}
        f3: {formula: 'abs(-2.5)'}
        f4: {formula: 'exp(1)'}
        f5: {formula: 'ln(10)'}
        f6: {formula: 'sqrt(2)'}
        f7: {formula: 'normal_cdf(1)'}
        f8: {formula: 'normal_inverse(97.5%)'}
        f9: {formula: '1.21 ^ 0.5'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --show, f4, --show, f5, --show, f6, --show, f7, --show, f8, --show, f9, --format, json]
  expect:
    f1: [1]
    f2: [-1]
    f3: [2.5]
    f4: [2.718281828459045]
    f5: [2.302585092994046]
    f6: [1.4142135623730951]
    f7: [0.8413447460685429]
    f8: [1.959963984540054]
    f9: [1.1]

- name: formulas/band
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        age: {from: 60, to: 63}
      rules:
        pay: {table: {60: -50, 61: 100, 62: 250, 63: 500}, by: [age]}
        f1: {formula: 'band(pay, 100, 300)'}
        f2: {formula: 'band(pay, 100)'}
  args: [run, p, --show, f1, --show, f2, --format, json]
  expect:
    f1: [0, 0, 150, 200]
    f2: [0, 0, 150, 400]

- name: formulas/large whole numbers do not wrap
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      dimensions:
        age: {from: 60, to: 63}
      rules:
        f1: {formula: 'age ^ 12'}
        f2: {formula: 'age ^ (-1)'}
        f3: {formula: 'product(age * age * age, over = age)'}
  args: [run, p, --show, f1, --show, f2, --show, f3, --format, json]
  expect:
    f1: [2.176782336e+21, 2.6543489742975863e+21, 3.2262667623979e+21, 3.909188328478828e+21]
    f2: [0.016666666666666666, 0.01639344262295082, 0.016129032258064516, 0.015873015873015872]
    f3: [2.9217292813307006e+21]
