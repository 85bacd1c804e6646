format: 1
title: The account of the National Insurance Fund
note: >-
  What any projection of the Great Britain National Insurance Fund needs: its account, the transfer to Northern Ireland,
  the Treasury Grant, mean benefits and tables of rates. It follows the Government Actuary's up-rating report of January
  2024. The packs nif and ni_fund each supply its inputs.
uses: [uk_law]
projects_law: true

dimensions:
  year: {kind: tax_year, from: 2023-24, to: 2028-29}
  pensioner_sex:
    title: Sex
    labels:
      male: Men
      female: Women
  contribution_class:
    title: Class
    labels:
      class1_primary: Class 1 primary
      class1_secondary: Class 1 secondary
      class1a_1b: Classes 1A and 1B
      class2: Class 2
      class3: Class 3
      class4: Class 4
  contribution_part:
    title: Part
    labels:
      whole: Whole contribution
      nhs: NHS allocation
  account_line:
    title: Line of the account
    labels:
      contributions: Contributions
      recoveries: Less recoveries of statutory payments
      net_contributions: Net contribution income
      compensation: Compensation for statutory payments
      investment_income: Income from investments
      other_receipts: Other receipts
      receipts: Total receipts
      benefits: Benefits
      administration: Administration costs
      redundancy: Redundancy payments (net)
      northern_ireland: Transfer to Northern Ireland
      other_payments: Other payments
      payments: Total payments
      excess: Excess of receipts over payments
  benefit_rate_line:
    title: Rate
    labels:
      new_state_pension: New State Pension, full rate
      basic_state_pension: Basic State Pension, Category A or B
      category_bl: Basic State Pension, Category BL
      graduated_unit: Graduated Retirement Benefit, one unit
      bereavement_lump_standard: Bereavement Support Payment, standard lump sum
      bereavement_lump_higher: Bereavement Support Payment, higher lump sum
      bereavement_monthly_standard: Bereavement Support Payment, standard monthly payment
      bereavement_monthly_higher: Bereavement Support Payment, higher monthly payment
      widowed_parent: Widowed Parent's Allowance, maximum
      esa_personal: ESA personal allowance, age 25 or over
      esa_work_related: ESA work-related activity component
      esa_support: ESA support component
      jsa_under_25: Jobseeker's Allowance, age 18 to 24
      jsa_25_or_over: Jobseeker's Allowance, age 25 or over
      maternity: Maternity Allowance and statutory parental pay
      guardian: Guardian's Allowance
      child_increase: Increase for a child
      eldest_child_increase: Increase for an eldest child with Child Benefit
      christmas_bonus: Christmas bonus, a lump sum
  limit_line:
    title: Limit or flat rate
    labels:
      lower_earnings_limit: Lower earnings limit, a week
      upper_earnings_limit: Upper earnings limit, a week
      primary_threshold: Primary threshold, a week
      secondary_threshold: Secondary threshold, a week
      under_21_threshold: Upper secondary threshold under age 21, a week
      apprentice_threshold: Upper secondary threshold for apprentices, a week
      class2_rate: Class 2 contribution, a week
      small_profits_threshold: Small profits threshold, a year
      lower_profits_threshold: Lower profits threshold, a year
      class3_rate: Class 3 contribution, a week
      lower_profits_limit: Lower profits limit, a year
      upper_profits_limit: Upper profits limit, a year
  percentage_line:
    title: Percentage
    labels:
      primary_main: Employee, between the primary threshold and upper limit
      primary_upper: Employee, above the upper limit
      primary_main_nhs: NHS allocation, between the primary threshold and upper limit
      primary_upper_nhs: NHS allocation, above the upper limit
      secondary: Employer, above the secondary threshold
      secondary_relief: Employer, under 21s and apprentices up to their upper threshold
      secondary_nhs: NHS allocation, on all the pay of those above the primary threshold
      class1a: Class 1A and 1B rate
      class1a_nhs: NHS allocation from Classes 1A and 1B
      class2_nhs: NHS share of Class 2
      class3_nhs: NHS share of Class 3
      class4_main: Class 4, between the profits limits
      class4_upper: Class 4, above the upper profits limit
      class4_main_nhs: NHS allocation, between the profits limits
      class4_upper_nhs: NHS allocation, above the upper profits limit

outputs: [benefit_rate_table]
