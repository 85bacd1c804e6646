format: 1
title: Great Britain National Insurance Fund
note: >-
  An independent reproduction of the Government Actuary's up-rating report of January 2024. It projects the Fund from
  the rates and limits in uk_law, as they were known on the day of that report, through the account in fund_common.
uses: [fund_common]
law_as_of: 2024-01-15
projects_law: true

dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2028-29}
  uprating_year: {title: Year of April up-rating, from: 2019, to: 2028}
  earnings_band: {title: Earnings band, from: 1, to: 5}
  earnings_point: {title: Point on the check's fine grid, from: -600, to: 800}
  profit_band: {title: Profit band, from: 1, to: 4}
  benefit:
    title: Benefit
    labels:
      new_state_pension: New State Pension
      basic_state_pension: Basic State Pension
      additional_pension: Additional Pension
      incapacity_benefit: Incapacity Benefit
      widows_benefits: Widows' and bereavement benefits
      esa: Contributory Employment and Support Allowance
      jsa: Contribution-based Jobseeker's Allowance
      maternity_allowance: Maternity Allowance
      bereavement_support: Bereavement Support Payment
      guardians_allowance: Guardian's Allowance
      christmas_bonus: Christmas bonus
  variant:
    title: Variant
    labels:
      higher_earnings: Earnings increases 1 point higher
      lower_earnings: Earnings increases 1 point lower
      higher_cpi_lower_earnings: CPI 1 point higher and earnings increases 1 point lower
      earnings_linkage: Earnings linkage
      higher_class1: Class 1 primary rates 1 point higher
      lower_class1: Class 1 primary rates 1 point lower
  sensitivity:
    title: Variant assumption
    labels:
      lower_earnings: Earnings increases 1 point lower
      higher_earnings: Earnings increases 1 point higher
      fewer_employees: 200,000 fewer employees
      more_employees: 200,000 more employees
  rate_date:
    title: Date
    labels:
      april_2023: 6 April 2023
      january_2024: 6 January 2024
      april_2024: 6 April 2024

outputs: [total_receipts, total_payments, fund_balance, fund_cover, treasury_grant, triple_lock]
