# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  benefits: Benefit rates and up-rating
  calendar: The calendar
  checks: Figures used only in checks
  class1: "Class 1: other provisions"
  class1/annual: "Class 1: a whole year's contributions"
  class1/annual_maximum: "Class 1: the annual maximum"
  class1/categories: "Class 1: category letters"
  class1/contracting_out: "Class 1: contracting out"
  class1/directors: "Class 1: directors"
  class1/earnings_periods: "Class 1: earnings periods"
  class1/employee: "Class 1: what the employee pays"
  class1/employer: "Class 1: what the employer pays"
  class1/employment_allowance: "Class 1: Employment Allowance"
  class1/inputs: "Class 1: facts about the earner"
  class1/limits: "Class 1: limits and thresholds"
  class1/period_limits: "Class 1: limits for the earnings period"
  class1/rates: "Class 1: rates"
  class1/reliefs: "Class 1: employers' reliefs"
  class1/rounding: "Class 1: rounding"
  class1/salary_sacrifice: "Class 1: salary sacrifice"
  handbook: Worked figures for the handbook
  nhs: The NHS allocation
  other_classes: Classes 1A, 1B, 2, 3 and 4
  payroll: A year's payslips
  pensions: Occupational pensions
  projection: Assumptions for projecting the law
  state_pension: State Pension entitlement
  state_pension_age: State Pension age
  tax: Income tax and corporation tax
  tax/carry_forward: Tax on pensions
  tax/pension_allowance_rates: Tax on pensions
  tax/pension_allowances: Tax on pensions
  tax/pension_charges: Tax on pensions
  tax/pension_relief: Tax on pensions

synonyms:
  NI: contributions
  NIC: contributions
  NICs: contributions
  National Insurance: contributions
  SSCR: Social Security Contributions Regulations
  rate: percentage
  boss: employer
  worker: employee
  wages: earnings
  salary: earnings
  retirement age: pension age
  OAP: State Pension
  uprating: up-rating
  inflation: CPI

search_words:
  class1_main_rate:
    [employee rate, employee's Class 1 rate, employee contributions, employee contribution rate, main rate,
     main primary rate, contributions rate]
  class1_additional_rate: [employee's additional rate, rate above the upper earnings limit]
  class1_secondary_rate:
    [employer rate, employer's Class 1 rate, employer contributions, employer contribution rate, secondary rate,
     jobs tax]
  primary_threshold_weekly: [primary threshold, PT, employee threshold, contributions threshold]
  secondary_threshold_weekly: [secondary threshold, ST, employer threshold]
  lower_earnings_limit_weekly: [lower earnings limit, LEL]
  upper_earnings_limit_weekly: [upper earnings limit, UEL, contributions ceiling]
  employment_allowance: [small employers' allowance]
  salary_sacrifice_limit: [salary sacrifice, salary sacrifice cap]
  pension_age_exemption: [contributions above pension age, working pensioners]
  class2_weekly_rate: [Class 2, Class 2 rate]
  class3_weekly_rate: [Class 3, Class 3 rate, voluntary contributions]
  class4_main_rate: [Class 4, Class 4 rate, self-employed rate, self-employed contributions]
  lower_profits_limit: [self-employed threshold, LPL]
  new_state_pension_rate: [State Pension, State Pension rate, new State Pension, pension amount]
  basic_state_pension_rate: [basic State Pension, old State Pension]
  triple_lock: [Triple Lock, double lock, pension increase]
  state_pension_date: [State Pension age, pension age, SPA]
  jsa_rate: [JSA, unemployment benefit]
  esa_personal_allowance: [ESA, sickness benefit]
  statutory_maternity_pay_rate: [SMP, maternity pay]
  standard_personal_allowance: [personal allowance, tax-free allowance, income tax threshold]
  basic_rate: [income tax rate, basic rate]
  basic_rate_limit: [higher rate threshold]
  additional_rate: [top rate, top rate of tax]
  standard_annual_allowance: [annual allowance]
  lump_sum_allowance: [tax-free lump sum, tax-free cash]
  auto_enrolment_trigger: [auto-enrolment, automatic enrolment threshold]
