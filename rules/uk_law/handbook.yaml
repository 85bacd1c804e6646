# Figures that only the handbook (ruletrace report uk_law) needs.
rules:
  handbook_year:
    title: Tax year that the handbook describes
    basis: method
    source: The year of law_date if that is set, or else the last year for which the law is stated
    formula: >-
      if first(law_date, along = year) = last(law_date, along = year) then tax_year_of(first(law_date, along = year))
      else "2026-27"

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
    shown_as: percent
    formula: >-
      (employee_nic(earnings = earnings + marginal_step, contributions_are_rounded = false)
      - employee_nic(contributions_are_rounded = false)) / marginal_step

  marginal_employer_nic_rate:
    title: Marginal rate of the employer's contributions
    basis: method
    source: The contributions on the next two pounds of earnings, as a share of them
    shown_as: percent
    formula: >-
      (employer_nic(earnings = earnings + marginal_step, contributions_are_rounded = false)
      - employer_nic(contributions_are_rounded = false)) / marginal_step

  marginal_class4_rate:
    title: Marginal rate of Class 4 contributions
    basis: method
    source: The contributions on the next two pounds of profits, as a share of them
    shown_as: percent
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
    formula: >-
      marginal_employee_nic_rate(earnings = handbook_income, earnings_period = "year", law_date = handbook_last_day)

  handbook_employer_rate:
    title: Employer's contributions
    basis: method
    source: The marginal rate at each annual salary, on the last day of the year
    formula: >-
      marginal_employer_nic_rate(earnings = handbook_income, earnings_period = "year", law_date = handbook_last_day)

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
      employee_nic(category = handbook_letter, earnings = handbook_example_pay,
      earnings_period = "month", law_date = handbook_last_day)

  handbook_letter_employer_nic:
    title: Employer's contributions on the example pay, by letter
    basis: method
    source: The payslip rule, on the last day of the year
    unit: GBP
    formula: >-
      employer_nic(category = handbook_letter, earnings = handbook_example_pay,
      earnings_period = "month", law_date = handbook_last_day)

  handbook_employee_kind:
    title: Kind of employee that a letter is for
    basis: method
    source: The handbook's words for the letter
    cases:
      - when: pays_no_primary
        value: Pays nothing
      - when: pays_deferred_rate
        value: Deferred
      - when: pays_reduced_rate
        value: Reduced rate
    otherwise: '"Standard"'

  handbook_job_kind:
    title: Kind of job that a letter is for
    basis: method
    source: The handbook's words for the letter
    cases:
      - when: contracted_out and under_21_relief
        value: Contracted out, under 21
      - when: contracted_out_salary_related
        value: Contracted out, salary related
      - when: contracted_out_money_purchase
        value: Contracted out, money purchase
      - when: under_21_relief
        value: Under 21
      - when: category_letter = "H"
        value: Apprentice
      - when: category_letter = "V"
        value: Veteran
      - when: freeport_relief
        value: Freeport
      - when: investment_zone_relief
        value: Investment zone
    otherwise: '"Ordinary"'

  handbook_letter_employee:
    title: Kind of employee, by letter
    basis: method
    source: The letter's meaning on the last day of the year
    formula: handbook_employee_kind(category = handbook_letter, law_date = handbook_last_day)

  handbook_letter_job:
    title: Kind of job, by letter
    basis: method
    source: The letter's meaning on the last day of the year
    formula: handbook_job_kind(category = handbook_letter, law_date = handbook_last_day)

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

  handbook_pension_date:
    title: Reaches State Pension age on
    basis: method
    source: The timetable, at the first date of birth in each of its stages
    formula: state_pension_date(date_of_birth = handbook_birth)

  handbook_lpi_cap:
    title: Cap on increases in payment
    basis: method
    source: The cap, at each date of service from which one changed
    formula: lpi_cap(service_date = handbook_service)

  handbook_revaluation_cap:
    title: Cap on revaluation in deferment
    basis: method
    source: The cap, at each date of service from which one changed
    formula: revaluation_cap(service_date = handbook_service)
