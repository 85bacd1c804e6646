format: 1
title: A fund over 5,000 paths, 60 years and 80 ages
note: A workload, not a model of any scheme. The benchmark writes data/economy.csv beside a copy of this file.
dimensions:
  year: {kind: calendar_year, from: 2001, to: 2060}
  age: {from: 0, to: 79}
  path: {kind: paths, count: 5000}
outputs: [funding]
rules:
  cpi: {table: data/economy.csv, by: [year, path]}
  asset_return: {table: data/economy.csv, by: [year, path]}
  survival:
    formula: 1 - 0.0002 * exp(0.09 * age)
  paid:
    formula: if age >= 45 then 1 else 0
  annuity:
    formula: survival * next(paid + annuity, 0, along = age) / 1.03
  contribution:
    formula: 100 * annuity[age = 0]
  opening_pension:
    formula: previous(opening_pension * survival, 100, along = age)
  factor:
    formula: min(max((previous(funding, 1) - 0.9) / 0.2, 0), 1)
  growth:
    formula: 1 + min(max(cpi, 0), 5%) * factor
  pension:
    formula: previous(previous(pension, opening_pension) * survival * growth, 100, along = age)
  liability:
    formula: sum(pension * annuity, over = age)
  outgo:
    formula: sum(pension * paid, over = age)
  assets:
    formula: previous(assets, sum(opening_pension * annuity, over = age)) * (1 + asset_return) + contribution - outgo
  funding:
    formula: assets / liability
