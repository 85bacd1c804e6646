format: 1
title: UK National Insurance, income tax and pensions law
dimensions:
  # The law is stated to 2026-27. Later years are projections, and are shown as such.
  year: {kind: tax_year, from: 1995-96, to: 2030-31}
  handbook_income: {from: 0, to: 160000, step: 1000, unit: GBP}
  handbook_letter: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, S, V, Z]
outputs: [class1_main_rate, class4_main_rate, basic_rate, standard_personal_allowance]
