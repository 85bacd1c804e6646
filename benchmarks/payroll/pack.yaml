format: 1
title: Six million payslips
note: A workload, not a statement of law.
outputs: [employee, employer, nhs]
rules:
  earnings: {input: {min: 0}, unit: GBP/week}
  primary_threshold: {value: 242, unit: GBP/week}
  upper_limit: {value: 967, unit: GBP/week}
  secondary_threshold: {value: 175, unit: GBP/week}
  main:
    formula: band(earnings, primary_threshold, upper_limit)
  upper:
    formula: band(earnings, upper_limit)
  secondary:
    formula: band(earnings, secondary_threshold)
  employee:
    formula: round(10% * main + 2% * upper, 0.01, ties = "down")
  employer:
    formula: round(13.8% * secondary, 0.01, ties = "down")
  nhs:
    formula: round(2.05% * main + 1% * upper + 1.9% * secondary, 0.01, ties = "down")
