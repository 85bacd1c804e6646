format: 1
title: One of everything
dimensions:
  year: {kind: tax_year, from: 2022-23, to: 2025-26}
  age: {from: 0, to: 14}
  term: [0.5, 1, 2, 5]
  band: [A, B, b, 'a"b*']
  sex: [male, female]
  path: {kind: paths, count: 4, seed: 1}
rules:
  known_on: {formula: 'if exists(as_of()) then as_of() else day'}
  moves: {formula: changes_within_period(rate)}
  times_y: {takes: [amount], formula: amount * y}
  scaled_pay: {formula: times_y(pay) / times_y(£1)}
  was_supplied: {formula: supplied(unsupplied)}
  x: {value: 1.25}
  y: {value: 0.5}
  n: {value: 3}
  pay: {unit: GBP, input: {min: 0, max: 1000000, default: 3000}}
  day: {value: 2024-02-29}
  other_day: {value: 2020-08-31}
  flag: {value: true}
  grade: {input: {type: label, default: A, one_of: [A, B, b, 'a"b*']}}
  unsupplied: {input: {}}
  reserve: {unit: GBP million, value: 2.5}
  growth: {by: [year], table: {2022-23: 1%, 2023-24: 2%, 2024-25: 3%, 2025-26: 4%}}
  curve: {by: [term], table: {0.5: 1, 2: 4, 5: 3}}
  share: {by: [band], table: {A: 1, B: 2, b: 3, 'a"b*': 4}}
  names: {by: [sex], table: {male: '=1+1', female: '@SUM(1)'}}
  rate:
    values:
      - {from: 2020-04-06, value: 10%}
      - {from: 2024-01-06, value: 8%}
      - {from: 2025-04-06, value: ceased}
    within_period: average
  monthly:
    values:
      - {from: 2023-01-01, value: 1}
      - {from: 2023-02-01, value: 2}
      - {from: 2023-03-01, value: 3}
      - {from: 2023-04-01, value: 4}
      - {from: 2023-05-01, value: 5}
      - {from: 2023-06-01, value: 6}
      - {from: 2023-07-01, value: 7}
      - {from: 2023-08-01, value: 8}
      - {from: 2023-09-01, value: 9}
      - {from: 2023-10-01, value: 10}
      - {from: 2023-11-01, value: 11}
      - {from: 2023-12-01, value: 12}
    within_period: end
  by_birth: {keyed_on: other_day, values: [{from: 1950-01-01, value: 65}, {from: 2023-02-28, value: 66}]}
  excepted:
    formula: x
    exceptions:
      - {when: x > 1, formula: 2 * x}
      - {when: n = 2, formula: 7}
  cased: {cases: [{when: flag, formula: x}, {when: y > 5, formula: y}]}
  trial: {input: {default: 0}}
  pasted_root: {solve: trial ^ 2 = 2 + abs(x), vary: trial, between: [0, 9]}
  draw: {random: normal, by: [year, path]}
  arithmetic: {formula: 'x - (y - n) * -x / (n * 2) + 1 / 3'}
  power: {formula: '-x ^ 2 + 2 ^ -n + n ^ 2 ^ y * 0'}
  zero_power: {formula: 'abs(x) ^ abs(y)'}
  extremes: {formula: 'min(x, y, n) + max(x, 1) + abs(x) + band(x, y, n)'}
  root: {formula: 'sqrt(x)'}
  logarithm: {formula: 'ln(x) + exp(y)'}
  normal: {formula: 'normal_cdf(x) + normal_inverse(y)'}
  remainder: {formula: 'mod(x, y)'}
  down: {formula: 'round_down(x, y)'}
  up: {formula: 'round_up(x, y)'}
  nearest: {formula: 'round(x, y)'}
  ties_down: {formula: 'round(x, y, ties = "down")'}
  ties_even: {formula: 'round(x, y, ties = "even")'}
  pence: {formula: 'round(band(pay, £1048, £4189) * 10%, 0.01, ties = "down")'}
  scaled: {formula: 'reserve - pay'}
  scaled_product: {formula: 'reserve / pay * reserve'}
  scaled_test: {formula: 'reserve > pay * 100'}
  logic: {formula: '(x > 1 or not flag) and (y != 0.5 or n <= 3) and x >= y'}
  stops_early: {formula: 'y = 0 or x / y < 1'}
  truths: {formula: 'flag = (x > 0)'}
  member: {formula: 'grade in ("B", "A")'}
  other_grade: {formula: 'grade != "B"'}
  label: {formula: 'if flag then grade else "B"'}
  named: {formula: 'names'}
  made_date: {formula: 'date(2023, n, day_of(day))'}
  date_parts: {formula: 'year_of(day) * 10000 + month_of(day) * 100 + weekday(day)'}
  tax_year: {formula: 'tax_year_of(day)'}
  edges: {formula: 'days_between(start_of(tax_year_of(day)), end_of(year))'}
  later: {formula: 'add_days(day, n)'}
  months_on: {formula: 'add_months(day, n, missing_day = "next")'}
  months_last: {formula: 'add_months(day, n, missing_day = "last")'}
  months: {formula: 'months_between(other_day, day)'}
  earliest: {formula: 'min(day, other_day, "2023-06-01")'}
  is_after: {formula: 'day > "2024-01-31"'}
  a_date: {formula: 'if flag then "2024-01-01" else day'}
  by_age: {formula: 'x * age'}
  by_age_and_year: {formula: 'by_age * growth + sum(share, over = band)'}
  total: {formula: 'sum(by_age, over = age)'}
  total_of_two: {formula: 'sum(by_age_and_year, over = (year, age))'}
  total_over_time: {formula: 'sum(by_age_and_year * y, over = year)'}
  weighted: {formula: 'sum(by_age * by_age_and_year, over = age)'}
  counted: {formula: 'sum(by_age > 3, over = age)'}
  filtered: {formula: 'sum(by_age, over = age, where = age > n)'}
  average: {formula: 'mean(by_age, over = age, where = by_age > 3)'}
  fixed_filter: {formula: 'mean(by_age, over = age, where = age > 3)'}
  least: {formula: 'minimum(by_age + 1, over = age, where = age > n * 7)'}
  most: {formula: 'maximum(add_days(day, age), over = age)'}
  multiplied: {formula: 'product(1 + growth * x, over = year)'}
  some: {formula: 'any(by_age > 10, over = age)'}
  every: {formula: 'all(by_age > 1, over = age, where = age > n)'}
  median: {formula: 'percentile(by_age, y, over = age)'}
  gradient: {formula: 'slope(by_age ^ 2, age, over = age)'}
  own_third: {formula: 'quantile_group(abs(age - 7 * y) * x, 3, over = age, weight = age + 1)'}
  weighted_median: {formula: 'percentile(age * x, 50%, over = age, weight = abs(age - n))'}
  by_third: {formula: 'mean(age * y, over = age, into = path, at = own_third, where = age != n)'}
  top_of_third: {formula: 'maximum(age * y, over = age, into = path, at = own_third)'}
  own_running: {formula: 'cumulative_sum(age * x, along = age, within = mod(age, 3), reverse = true)'}
  running: {formula: 'cumulative_sum(by_age, along = age, reverse = true)'}
  index: {formula: 'cumulative_product(1 + growth * x)'}
  running_count: {formula: 'cumulative_sum(growth * x > 2%)'}
  balance: {formula: 'previous(balance, reserve) * (1 + growth) + pay'}
  annuity: {formula: 'x + next(annuity, 0, along = age) / 2'}
  no_edge: {formula: 'previous(growth)'}
  picked: {formula: 'by_age[age = n]'}
  picked_year: {formula: 'growth[year = tax_year_of(day)]'}
  picked_label: {formula: 'share[band = grade]'}
  picked_knot: {formula: 'curve[term = n]'}
  picked_sum: {formula: '(by_age + growth)[age = n]'}
  shifted: {formula: 'by_age[age = age + n]'}
  ends: {formula: 'first(by_age, along = age) + last(index, along = year)'}
  flat: {formula: 'interpolate(curve * y, along = term, at = x, outside = "flat")'}
  linear: {formula: 'interpolate(curve, along = term, at = x, outside = "linear")'}
  inside: {formula: 'interpolate(curve, along = term, at = x)'}
  maybe: {formula: 'if x > 1 then none else x'}
  has_value: {formula: 'exists(maybe)'}
  has_knot: {formula: 'exists(picked_knot)'}
  has_quotient: {formula: 'exists(x / y)'}
  refused: {formula: 'if n > 2 then x else refuse("No")'}
  on_day: {formula: 'rate(law_date = day)'}
  in_force: {formula: 'exists(rate(law_date = day))'}
  in_month: {formula: 'monthly(law_date = day)'}
  daily: {formula: 'average_over_days(if exists(rate) then rate * pay else 0)'}
  between_days: {formula: 'average_over_days(monthly, "2023-02-10", max(day, "2023-03-01"))'}
  what_if: {formula: 'arithmetic(x = y, y = x)'}
  supplied: {formula: 'if data_supplied() then 1 else x'}
  mean_draw: {formula: 'mean(draw * x, over = path)'}
  pasted_component: {formula: 'first_component(1 + age * growth * x, along = age, over = year)'}
  long: {formula: 'abs(x - 0) * y + abs(x - 1) * y + abs(x - 2) * y + abs(x - 3) * y + abs(x - 4) * y + abs(x - 5) * y + sum(abs(by_age - 1) * round(y + age, 0.5, ties = "even") + mod(age + x * 3 + y * 2 + n, 4), over = age)'}
