# Figures that only the handbook (ruletrace report uk_law) needs.
rules:
  handbook_year:
    title: Tax year that the handbook describes
    basis: method
    source: The year of law_date if that is set, or else the last year for which the law is stated
    formula: >-
      if first(law_date, along = year) = last(law_date, along = year)
      then tax_year_of(first(law_date, along = year)) else "2026-27"

  handbook_first_day:
    title: First day of the handbook's year
    basis: method
    source: The tax year starts on 6 April
    formula: start_of(handbook_year)

  handbook_last_day:
    title: Last day of the handbook's year
    basis: method
    source: The tax year ends on 5 April
    formula: end_of(handbook_year)

  marginal_employee_nic_rate:
    title: Marginal rate of the employee's contributions
    basis: method
    source: The contributions on the next two pounds of earnings, as a share of them
    formula: (employee_nic_unrounded(earnings = earnings + marginal_step) - employee_nic_unrounded) / marginal_step

  marginal_employer_nic_rate:
    title: Marginal rate of the employer's contributions
    basis: method
    source: The contributions on the next two pounds of earnings, as a share of them
    formula: (employer_nic_unrounded(earnings = earnings + marginal_step) - employer_nic_unrounded) / marginal_step

  marginal_class4_rate:
    title: Marginal rate of Class 4 contributions
    basis: method
    source: The contributions on the next two pounds of profits, as a share of them
    formula: (class4_nic_unrounded(profits = profits + marginal_step) - class4_nic_unrounded) / marginal_step

  handbook_tax_rate:
    title: Income tax
    basis: method
    source: The marginal rate at each income, on the last day of the year
    formula: marginal_income_tax_rate(income = handbook_income, law_date = handbook_last_day)

  handbook_employee_rate:
    title: Employee's contributions
    basis: method
    source: The marginal rate at each annual salary, on the last day of the year
    formula: marginal_employee_nic_rate(earnings = handbook_income, earnings_period = "year", law_date = handbook_last_day)

  handbook_employer_rate:
    title: Employer's contributions
    basis: method
    source: The marginal rate at each annual salary, on the last day of the year
    formula: marginal_employer_nic_rate(earnings = handbook_income, earnings_period = "year", law_date = handbook_last_day)

  handbook_class4_rate:
    title: Class 4 contributions
    basis: method
    source: The marginal rate at each level of profits, on the last day of the year
    formula: marginal_class4_rate(profits = handbook_income, law_date = handbook_last_day)

  handbook_employed_rate:
    title: Income tax and contributions together, for an employee
    basis: method
    source: The sum of the two marginal rates
    formula: handbook_tax_rate + handbook_employee_rate

  handbook_self_employed_rate:
    title: Income tax and contributions together, for the self-employed
    basis: method
    source: The sum of the two marginal rates
    formula: handbook_tax_rate + handbook_class4_rate

  handbook_letter_in_use:
    title: Whether each letter exists at the end of the year
    basis: method
    source: HMRC, National Insurance rates and categories
    formula: category_in_use(category = handbook_letter, law_date = handbook_last_day)

  handbook_letter_employee_nic:
    title: Employee's contributions on the example pay, by letter
    basis: method
    source: The payslip rule, on the last day of the year
    unit: GBP
    formula: >-
      employee_nic(category = handbook_letter, earnings = handbook_example_pay, earnings_period = "month",
      law_date = handbook_last_day)

  handbook_letter_employer_nic:
    title: Employer's contributions on the example pay, by letter
    basis: method
    source: The payslip rule, on the last day of the year
    unit: GBP
    formula: >-
      employer_nic(category = handbook_letter, earnings = handbook_example_pay, earnings_period = "month",
      law_date = handbook_last_day)

  handbook_letter_rate:
    title: Employee's rate, by letter
    basis: method
    source: The rate up to the upper earnings limit and before any rebate, on the last day of the year
    formula: employee_main_rate(category = handbook_letter, law_date = handbook_last_day)

  handbook_letter_contracted_out:
    title: Whether each letter is contracted out
    basis: method
    source: The letter's meaning on the last day of the year
    formula: contracted_out(category = handbook_letter, law_date = handbook_last_day)

  handbook_letter_threshold:
    title: Monthly pay above which the employer pays, by letter
    basis: method
    source: The threshold or zero-rate ceiling on the last day of the year
    unit: GBP
    formula: employer_threshold(category = handbook_letter, earnings_period = "month", law_date = handbook_last_day)

  handbook_example_pay:
    title: Monthly pay in the handbook's worked examples
    basis: assumed
    source: An illustration
    unit: GBP
    value: 3000
