# Everyone aged 60 to 104, by year of birth and sex, and the part of each year that they spend over State Pension age.
rules:
  cohort_age:
    title: Age of the cohort on 30 June
    basis: method
    source: The population is counted at the middle of each calendar year
    formula: starting_year - birth_cohort

  cohort_is_followed:
    title: Whether the cohort is aged from 60 to 104
    basis: method
    source: Fewer than one pensioner in a thousand is older
    formula: cohort_age >= 60 and cohort_age <= 104

  log_exit_rate:
    title: Logarithm of the summary's rate of exit in the year
    basis: method
    source: A straight line between the summary's years
    formula: interpolate(ln(summary_exit_rate), along = summary_year, at = starting_year)

  cohort_exit_rate:
    title: Share of the cohort that is lost in the year from 30 June
    basis: method
    source: Gompertz's law, by which mortality rises geometrically, between the summary's ages
    shown_as: percent
    cases:
      - when: population_files_read and cohort_age >= 60 and cohort_age < 104
        formula: >-
          1 - workbook_population[population_year = starting_year + 1, population_age = cohort_age + 1]
          / workbook_population[population_year = starting_year, population_age = cohort_age]
    otherwise: exp(interpolate(log_exit_rate, along = summary_age, at = cohort_age, outside = "flat"))

  cohort_size:
    title: Number in the cohort on 30 June
    basis: method
    source: Up-rating report (2024), paragraphs E.33 and E.51
    cases:
      - when: not cohort_is_followed
        value: 0
      - when: population_files_read
        formula: workbook_population[population_year = starting_year, population_age = cohort_age]
      - when: cohort_age = 60
        formula: summary_aged_60[population_year = starting_year]
    otherwise: previous(cohort_size * (1 - cohort_exit_rate), opening_cohort_size)

  opening_cohort_size:
    title: Number in the cohort on 30 June 2023
    basis: method
    source: ONS, 2022-based principal projection
    opens: 2023-24
    formula: summary_opening_population[population_age = 2023 - birth_cohort]

  cohort_people:
    title: Number in the cohort in the middle of the tax year
    basis: method
    source: The middle of the tax year is 97 days after 30 June
    formula: if cohort_is_followed then cohort_size * (1 - cohort_exit_rate * 97 / 365) else 0

  cohort_birthday:
    title: Date of birth that stands for one month of the cohort
    basis: method
    source: The timetables of pension age change on the 6th of a month, so the 21st is the middle of a step
    note: Anyone born before 1931 is long past State Pension age, and is given a birthday in that year.
    formula: add_months(date(max(birth_cohort, 1932) - 1, 6, 21), birth_month, missing_day = "last")

  cohort_pension_date:
    title: Day on which those born in the month reach State Pension age
    basis: method
    source: Up-rating report (2024), paragraph E.23
    formula: state_pension_date(date_of_birth = cohort_birthday, legal_sex = pensioner_sex)

  checked_pension_date:
    title: Day on which those born in the month reach State Pension age, if that is at 60 or later
    basis: method
    source: The population is followed by cohort from age 60
    cases:
      - when: months_between(cohort_birthday, cohort_pension_date) < 720
        formula: refuse("The projection cannot follow a State Pension age below 60")
    otherwise: cohort_pension_date

  cohort_system:
    title: System under which those born in the month draw their pension
    basis: law
    source: {cite: "Pensions Act 2014, s. 1(2)", verified: true}
    formula: if checked_pension_date < "2016-04-06" then "old" else "new"

  share_of_year_retired:
    title: Share of the tax year for which those born in the month are over State Pension age
    basis: method
    source: Up-rating report (2024), paragraph E.23
    shown_as: percent
    formula: >-
      band((days_between(checked_pension_date, end_of(year)) + 1) / (days_between(start_of(year), end_of(year)) + 1),
      0, 1)

  cohort_over_pension_age:
    title: Number in the cohort who are over State Pension age, on average in the year
    basis: method
    source: Up-rating report (2024), paragraphs E.31 and E.50
    formula: >-
      cohort_people * mean(if cohort_system = pension_system then share_of_year_retired else 0, over = birth_month)

  people_over_pension_age:
    title: Number over State Pension age
    basis: method
    source: Up-rating report (2024), Table D.1
    unit: million
    formula: sum(cohort_over_pension_age, over = (birth_cohort, pensioner_sex, pension_system))

  people_of_working_age:
    title: Number aged from 16 to State Pension age
    basis: method
    source: ONS, 2022-based principal projection
    unit: million
    formula: >-
      sum(group_population, over = employee_age, where = employee_age != "from_65")
      + sum(cohort_people, over = (birth_cohort, pensioner_sex), where = cohort_age >= 65) - people_over_pension_age

  dependency_ratio:
    title: People over State Pension age for each person of working age
    basis: method
    source: A ratio
    shown_as: percent
    formula: people_over_pension_age / people_of_working_age
