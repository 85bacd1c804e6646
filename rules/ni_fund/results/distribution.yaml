# The gains and losses of winners.yaml, by decile of pay and by age, and those of pensioners by age.
rules:
  pay_by_decile:
    title: Mean pay, in the decile
    basis: method
    source: A weighted mean
    unit: GBP
    formula: decile_mean(in_scorecard_year(level_pay))

  employee_gain_by_decile:
    title: Mean gain to an employee, in the decile
    basis: method
    source: A weighted mean
    unit: GBP
    formula: decile_mean(employee_gain)

  employer_gain_by_decile:
    title: Mean gain to the employer of an employee, in the decile
    basis: method
    source: A weighted mean
    unit: GBP
    formula: decile_mean(employer_gain)

  gainers_by_decile:
    title: Share of employees who gain, in the decile
    basis: method
    source: A weighted mean
    shown_as: percent
    formula: decile_mean(share_who_gain(1))

  losers_by_decile:
    title: Share of employees who lose, in the decile
    basis: method
    source: A weighted mean
    shown_as: percent
    formula: decile_mean(share_who_gain(-1))

  gain_share_by_decile:
    title: Gain to employees as a share of their pay, in the decile
    basis: method
    source: A ratio
    shown_as: percent
    formula: employee_gain_by_decile / pay_by_decile

  pay_by_age:
    title: Mean pay, in the age group
    basis: method
    source: A weighted mean
    unit: GBP
    formula: age_mean(in_scorecard_year(level_pay))

  employee_gain_by_age:
    title: Mean gain to an employee, in the age group
    basis: method
    source: A weighted mean
    unit: GBP
    formula: age_mean(employee_gain)

  employer_gain_by_age:
    title: Mean gain to the employer of an employee, in the age group
    basis: method
    source: A weighted mean
    unit: GBP
    formula: age_mean(employer_gain)

  gainers_by_age:
    title: Share of employees who gain, in the age group
    basis: method
    source: A weighted mean
    shown_as: percent
    formula: age_mean(share_who_gain(1))

  losers_by_age:
    title: Share of employees who lose, in the age group
    basis: method
    source: A weighted mean
    shown_as: percent
    formula: age_mean(share_who_gain(-1))

  gain_share_by_age:
    title: Gain to employees as a share of their pay, in the age group
    basis: method
    source: A ratio
    shown_as: percent
    formula: employee_gain_by_age / pay_by_age

  pensioner_age_group:
    title: Band of age in which the cohort lies
    basis: method
    source: Its age on 30 June
    cases:
      - {when: cohort_age < 65, formula: '"from_60"'}
      - {when: cohort_age < 70, formula: '"from_65"'}
      - {when: cohort_age < 80, formula: '"from_70"'}
    otherwise: '"from_80"'

  pension_by_age:
    title: State Pension paid in Great Britain to those in the band of age
    basis: method
    source: Up-rating report (2024), paragraph E.32
    unit: GBP million
    formula: >-
      alignment[aligned_line = "state_pension"]
      * sum(sum(cohort_pension_at_home, over = pension_part), over = birth_cohort,
      where = pensioner_age_group = pensioner_age)

  pension_gain_by_age:
    title: Gain in State Pension to all those in the band of age
    basis: method
    source: The pension with the bill, less that without it
    unit: GBP million
    formula: in_scorecard_year(pension_by_age - pension_by_age(bill_clauses = 0))

  pension_gain_per_person:
    title: Mean gain in State Pension to a person in the band of age, whether a pensioner or not
    basis: method
    source: A ratio
    unit: GBP
    formula: >-
      pension_gain_by_age / in_scorecard_year(sum(cohort_people, over = (birth_cohort, pensioner_sex),
      where = pensioner_age_group = pensioner_age))

  change_in_pensioners:
    title: Change in the number over State Pension age
    basis: method
    source: The number with the bill, less that without it
    unit: thousand
    formula: in_scorecard_year(people_over_pension_age - people_over_pension_age(bill_clauses = 0))
