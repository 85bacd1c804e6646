# Employees of the United Kingdom, by age. Each age keeps the rate of employment that it had in the latest payrolls.
rules:
  youngest_age:
    title: Youngest age in the group
    basis: method
    source: The ages of the payroll statistics, with a further break at 21
    by: [employee_age]
    table: {under_18: 16, from_18: 18, from_21: 21, from_25: 25, from_35: 35, from_50: 50, from_65: 65}

  oldest_age:
    title: Oldest age in the group
    basis: method
    source: The year below the next group
    formula: next(youngest_age, 105, along = employee_age) - 1

  payroll_age_of_group:
    title: Column of the payroll statistics in which the group lies
    basis: method
    source: Payroll statistics, sheet Employees (Age)
    by: [employee_age]
    table: {under_18: 0 to 17, from_18: 18 to 24, from_21: 18 to 24, from_25: 25 to 34, from_35: 35 to 49,
            from_50: 50 to 64, from_65: 65 and over}

  young_share:
    title: Share of employees aged 18 to 24 who are under 21
    basis: assumed
    source: A round figure; three ages of seven, at a lower rate of employment
    shown_as: percent
    value: 1/3

  young_relative_pay:
    title: Pay at ages 18 to 20, relative to that at 18 to 24
    basis: assumed
    source: A round figure, from the steep rise with age in ONS, Annual Survey of Hours and Earnings 2023, Table 6.1a
    value: 65%

  recorded_group_employees:
    title: Employees in the age group, as recorded
    basis: method
    source: Payroll statistics, sheet Employees (Age)
    by: [employee_age]
    formulas:
      from_18: young_share * recorded_employees_by_age[payroll_age = payroll_age_of_group]
      from_21: (1 - young_share) * recorded_employees_by_age[payroll_age = payroll_age_of_group]
    otherwise: recorded_employees_by_age[payroll_age = payroll_age_of_group]

  recorded_group_pay:
    title: Mean pay in the age group, as recorded
    basis: method
    source: Payroll statistics, sheet Mean pay (Age)
    unit: GBP/month
    by: [employee_age]
    formulas:
      from_18: young_relative_pay * recorded_pay_by_age[payroll_age = payroll_age_of_group]
      from_21: >-
        (1 - young_share * young_relative_pay) / (1 - young_share)
        * recorded_pay_by_age[payroll_age = payroll_age_of_group]
    otherwise: recorded_pay_by_age[payroll_age = payroll_age_of_group]

  retirement_rate:
    title: Fall in the rate of employment with each year of age after 65
    basis: assumed
    source: A round figure; the payroll statistics give only the total for 65 and over
    note: It does not respond to State Pension age.
    value: 20%

  working_weight:
    title: Rate of employment at the cohort's age, relative to the youngest in its group
    basis: method
    source: A geometric decline
    formula: (1 - retirement_rate) ^ max(cohort_age - 65, 0)

  in_age_group:
    title: Whether the cohort is in the age group
    basis: method
    source: Its age on 30 June
    formula: cohort_age >= youngest_age and cohort_age <= oldest_age

  group_population:
    title: Population from which the group's employees are drawn
    basis: method
    source: Up-rating report (2024), paragraph E.3
    note: Those over 65 are weighted by how likely they are to work.
    cases:
      - when: employee_age = "from_65"
        formula: >-
          sum(sum(cohort_people, over = pensioner_sex) * working_weight, over = birth_cohort, where = in_age_group)
      - when: population_files_read
        formula: workbook_working_age[population_year = starting_year]
    otherwise: interpolate(summary_working_age, along = summary_year, at = starting_year)

  group_share_over_pension_age:
    title: Share of the group's employees who are over State Pension age
    basis: method
    source: Up-rating report (2024), paragraph 2.19
    shown_as: percent
    formula: >-
      sum(sum(cohort_over_pension_age, over = (pensioner_sex, pension_system)) * working_weight, over = birth_cohort,
      where = in_age_group) / group_population

  group_growth:
    title: Population of the group, relative to that in the year of the latest payrolls
    basis: method
    source: Up-rating report (2024), paragraph E.3
    formula: group_population / group_population[year = max(tax_year_of(date(reference_year, 12, 31)), first(year))]

  employees_at_recorded_rates:
    title: Employees in the group if its rate of employment does not change
    basis: method
    source: Up-rating report (2024), paragraph E.3
    formula: recorded_group_employees[payroll_year = reference_year] * group_growth

  forecast_employees:
    title: Employees in the OBR's forecast, in millions
    basis: method
    source: Up-rating report (2024), paragraph D.9
    formula: obr_forecast[forecast_measure = "employees"]

  employee_growth:
    title: Increase in the number of employees on the year before
    basis: method
    source: Up-rating report (2024), paragraphs D.9 and E.3
    shown_as: percent
    cases:
      - when: follows_payrolls
        formula: >-
          recorded_growth(recorded_monthly_employees, next(forecast_employee_growth))[payroll_year = starting_year]
    otherwise: forecast_employee_growth

  forecast_employee_growth:
    title: Increase in the number of employees, as forecast and then as the population changes
    basis: method
    source: Up-rating report (2024), paragraphs D.9 and E.3
    shown_as: percent
    cases:
      - when: exists(forecast_employees)
        formula: forecast_employees / previous(forecast_employees) - 1
    otherwise: >-
      sum(employees_at_recorded_rates, over = employee_age)
      / previous(sum(employees_at_recorded_rates, over = employee_age)) - 1

  opening_employees:
    title: Employees in the United Kingdom in 2022-23
    basis: method
    source: Payroll statistics
    unit: million
    opens: 2023-24
    formula: mean(recorded_monthly_employees[payroll_year = 2022], over = payroll_month)

  uk_employees:
    title: Employees in the United Kingdom
    basis: method
    source: Up-rating report (2024), paragraph E.3
    unit: million
    formula: opening_employees * cumulative_product(1 + employee_growth)

  employee_index:
    title: Employees relative to 2023-24
    basis: method
    source: A ratio
    formula: cumulative_product(1 + employee_growth) / first(1 + employee_growth)
