# What most moves contributions, so that the report can name any change in a later year.
rules:
  year_end_employer_rate:
    title: Employer's rate at the end of the year
    basis: method
    source: Social Security Contributions and Benefits Act 1992, s. 9(2)
    formula: class1_secondary_rate(law_date = end_of(year))

  year_end_employee_rate:
    title: Employee's main rate at the end of the year
    basis: method
    source: Social Security Contributions and Benefits Act 1992, s. 8(2)(a)
    formula: class1_main_rate(law_date = end_of(year))

  year_end_secondary_threshold:
    title: Secondary threshold at the end of the year
    basis: method
    source: Social Security Contributions and Benefits Act 1992, s. 5(1)(b)
    formula: secondary_threshold_annual(law_date = end_of(year))

  year_end_employment_allowance:
    title: Employment Allowance at the end of the year
    basis: method
    source: National Insurance Contributions Act 2014, s. 1
    formula: employment_allowance(law_date = end_of(year))
