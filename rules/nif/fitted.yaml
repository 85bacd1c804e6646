# What the report does not publish. `ruletrace calibrate nif` rewrites these numbers, and nothing else ever does, so a
# change to the law is never absorbed. calibrations.yaml says what each is fitted to. None is fitted to a variant.
rules:
  earnings_spread:
    title: Standard deviation of the logarithm of pay
    basis: calibrated
    source: Fitted to the growth of Class 1 into 2024-25 in Table F.1
    value: 0.630576

  payment_lag:
    title: Delay in paying Class 1 contributions, as a share of a year
    basis: calibrated
    source: Fitted to the effect of the Act in 2023-24 in Table 2.3
    value: 0.110172

  class_alignment:
    title: Alignment of each class
    basis: calibrated
    source: Fitted to Table F.1, as the report aligns its own model in paragraphs E.10 to E.15
    by: [contribution_class, contribution_part]
    table:
      class1_primary: {whole: 0.901436, nhs: 0.952514}
      class1_secondary: {whole: 0.984644, nhs: 1.00088}
      class1a_1b: {whole: 1.01621, nhs: 1.01545}
      class2: {whole: 0.948594, nhs: 0.948163}
      class3: {whole: 1.08001, nhs: 1.08427}
      class4: {whole: 0.742762, nhs: 0.596864}

  new_rate_share:
    title: Share of a year's benefit payments made at that year's rates
    basis: calibrated
    source: Fitted to the effect of the Order in Table 2.2
    value: 94.2817%

  state_pension_alignment:
    title: Alignment of the basic and new State Pensions
    basis: calibrated
    source: Fitted to Table 2.2, as the report aligns its own model in paragraph E.28
    by: [benefit, year]
    table:
      new_state_pension: {2023-24: 1.00609, 2024-25: 1.01446}
      basic_state_pension: {2023-24: 1.07205, 2024-25: 1.07298}

  opening_additional_pension:
    title: Mean Additional Pension in 2022-23
    basis: calibrated
    source: Fitted to Table 2.2
    unit: GBP/week
    value: 38.5765

  additional_pension_gearing:
    title: Gross Additional Pension as a multiple of what is paid
    basis: calibrated
    source: Fitted to the effect of the Order in Table 2.2
    value: 1.51354

  additional_pension_lapse:
    title: Additional Pension that ends on a death, as a share of the mean
    basis: calibrated
    source: Fitted to Table 2.2; paragraphs E.62 and E.64 say why it is below one
    value: 77.0968%

  benefit_caseload:
    title: Number paid each of the smaller benefits, as an equivalent at the full rate
    basis: calibrated
    source: Fitted to Table 2.2
    unit: thousand
    by: [benefit, year]
    table:
      incapacity_benefit: {2023-24: 0.291644, 2024-25: 0.272877}
      widows_benefits: {2023-24: 19.6677, 2024-25: 19.3116}
      esa: {2023-24: 764.905, 2024-25: 764.177}
      jsa: {2023-24: 32.7133, 2024-25: 28.4324}
      maternity_allowance: {2023-24: 46.8023, 2024-25: 47.6591}
      bereavement_support: {2023-24: 47.4146, 2024-25: 47.2195}
      guardians_allowance: {2023-24: 3.77765, 2024-25: 3.53714}
      christmas_bonus: {2023-24: 12600, 2024-25: 12800}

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
    value: 420.904

  opening_other_payments:
    title: Other payments in 2022-23
    basis: calibrated
    source: Fitted to 2023-24 in Table 2.1
    unit: GBP million
    value: 111.111

  early_investment_return:
    title: Return on the Fund in the first two years
    basis: calibrated
    source: Fitted to Table 2.1
    by: [year]
    table: {2023-24: 4.94477%, 2024-25: 4.87022%}

  northern_ireland_payment_ratio:
    title: Payments of the Northern Ireland fund relative to Great Britain's
    basis: calibrated
    source: Fitted to the transfer in Table 2.1
    by: [year]
    table: {2023-24: 2.62642%, 2024-25: 2.71873%}

  contribution_alignment:
    title: Yearly alignment of Class 1 contributions
    basis: calibrated
    source: Fitted to total receipts in Table 2.4
    by: [year]
    table: {2024-25: 1.0002, 2025-26: 0.995242, 2026-27: 0.997371, 2027-28: 0.997153, 2028-29: 0.998964}

  pension_alignment:
    title: Yearly alignment of State Pensions
    basis: calibrated
    source: Fitted to total payments in Table 2.4
    by: [year]
    table: {2025-26: 1.00721, 2026-27: 1.0158, 2027-28: 1.01677, 2028-29: 1.00861}
