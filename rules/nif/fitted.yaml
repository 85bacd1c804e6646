# What the report does not publish. `ruletrace calibrate nif` rewrites these numbers, and nothing else ever does, so a
# change to the law is never absorbed. checks/calibrations.yaml says what each is fitted to. None is fitted to a
# variant.
rules:
  earnings_spread:
    title: Standard deviation of the logarithm of pay
    basis: calibrated
    source: Fitted to the growth of Class 1 into 2024-25 in Table F.1
    value: 0.6985

  payment_lag:
    title: Delay in paying Class 1 contributions, as a share of a year
    basis: calibrated
    source: Fitted to the effect of the Act in 2023-24 in Table 2.3
    value: 0.108585

  class_alignment:
    title: Alignment of each class
    basis: calibrated
    source: Fitted to Table F.1, as the report aligns its own model in paragraphs E.10 to E.15
    by: [contribution_class, contribution_part]
    table:
      class1_primary: {whole: 0.933002, nhs: 0.968557}
      class1_secondary: {whole: 1.01255, nhs: 1.00862}
      class1a_1b: {whole: 1.01621, nhs: 1.01545}
      class2: {whole: 0.948594, nhs: 0.948163}
      class3: {whole: 1.07956, nhs: 1.08718}
      class4: {whole: 0.742762, nhs: 0.596864}

  new_rate_share:
    title: Share of a year's benefit payments made at that year's rates
    basis: calibrated
    source: Fitted to the effect of the Order in Table 2.2
    value: 94.27203%

  state_pension_alignment:
    title: Alignment of the basic and new State Pensions
    basis: calibrated
    source: Fitted to Table 2.2, as the report aligns its own model in paragraph E.28
    by: [benefit, year]
    table:
      new_state_pension: {2023-24: 1.006102, 2024-25: 1.014473}
      basic_state_pension: {2023-24: 1.072063, 2024-25: 1.072992}

  opening_additional_pension:
    title: Mean Additional Pension in 2022-23
    basis: calibrated
    source: Fitted to Table 2.2
    unit: GBP/week
    opens: 2023-24
    value: 38.5779

  additional_pension_gearing:
    title: Gross Additional Pension as a multiple of what is paid
    basis: calibrated
    source: Fitted to the effect of the Order in Table 2.2
    value: 1.51331

  additional_pension_lapse:
    title: Additional Pension that ends on a death, as a share of the mean
    basis: calibrated
    source: Fitted to Table 2.2; paragraphs E.62 and E.64 say why it is below one
    value: 77.0799%

  benefit_caseload:
    title: Number paid each of the smaller benefits, as an equivalent at the full rate
    basis: calibrated
    source: Fitted to Table 2.2
    unit: thousand
    by: [benefit, year]
    table:
      incapacity_benefit: {2023-24: 0.304771, 2024-25: 0.2851582}
      widows_benefits: {2023-24: 19.68032, 2024-25: 19.32343}
      esa: {2023-24: 764.9256, 2024-25: 764.1948}
      jsa: {2023-24: 32.73443, 2024-25: 28.45213}
      maternity_allowance: {2023-24: 46.81278, 2024-25: 47.66876}
      bereavement_support: {2023-24: 47.4322, 2024-25: 47.23707}
      guardians_allowance: {2023-24: 3.862682, 2024-25: 3.616754}
      christmas_bonus: {2023-24: 12609, 2024-25: 12809}

  statutory_pay_weeks:
    title: Weeks of statutory pay recovered for each employee
    basis: calibrated
    source: Fitted to Table 2.1
    unit: week
    by: [year]
    table: {2023-24: 0.428186, 2024-25: 0.425869}

  compensated_share:
    title: Share of recoveries that the Consolidated Fund makes good
    basis: calibrated
    source: Fitted to Table 2.1
    by: [year]
    table: {2023-24: 98.3612%, 2024-25: 99.5128%}

  opening_administration_costs:
    title: Administration costs in 2022-23
    basis: calibrated
    source: Fitted to 2023-24 in Table 2.1
    unit: GBP million
    opens: 2023-24
    value: 420.904

  opening_other_payments:
    title: Other payments in 2022-23
    basis: calibrated
    source: Fitted to 2023-24 in Table 2.1
    unit: GBP million
    opens: 2023-24
    value: 111.111

  early_investment_return:
    title: Return on the Fund in the first two years
    basis: calibrated
    source: Fitted to Table 2.1
    by: [year]
    table: {2023-24: 4.945005%, 2024-25: 4.87045%}

  northern_ireland_payment_ratio:
    title: Payments of the Northern Ireland fund relative to Great Britain's
    basis: calibrated
    source: Fitted to the transfer in Table 2.1
    by: [year]
    table: {2023-24: 2.626917%, 2024-25: 2.718898%}

  contribution_alignment:
    title: Yearly alignment of Class 1 contributions
    basis: calibrated
    source: Fitted to total receipts in Table 2.4
    by: [year]
    table: {2024-25: 0.9988418, 2025-26: 0.9935583, 2026-27: 0.9952973, 2027-28: 0.9946166, 2028-29: 0.9958769}

  pension_alignment:
    title: Yearly alignment of State Pensions
    basis: calibrated
    source: Fitted to total payments in Table 2.4
    by: [year]
    table: {2025-26: 1.00719, 2026-27: 1.015786, 2027-28: 1.016755, 2028-29: 1.008589}
