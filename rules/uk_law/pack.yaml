format: 1
title: UK National Insurance, income tax and pensions law
note: >-
  National Insurance, income tax and pensions law for Great Britain, from 1995-96 to 2026-27.
  Later years are projections, and are shown as such. "HMRC calculator" is the settings file of HMRC's
  calculate-ni-frontend, "GOV.UK calculator" is alphagov/smart-answers, and "PolicyEngine UK" is that project's
  parameters. "Per" names the secondary source in which a figure was seen.

dimensions:
  year: {kind: tax_year, from: 1995-96, to: 2030-31}
  pension_order_year: {title: Year in which an Order is in force, from: 1986, to: 2086}
  handbook_income: {from: 0, to: 160000, step: 1000, unit: GBP}
  handbook_letter: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, S, V, Z]
  handbook_birth: [1953-12-06, 1954-10-06, 1960-04-06, 1961-03-06, 1977-04-06, 1978-04-06]
  handbook_service: [1997-04-06, 2005-04-06, 2009-04-06]

outputs: [class1_main_rate, class4_main_rate, basic_rate, standard_personal_allowance]
