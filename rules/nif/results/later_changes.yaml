# What most moves contributions, so that the report can name any change in a later year.
rules:
  year_end_employer_rate:
    title: Employer's rate at the end of the year
    basis: method
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(2)", read: 2024-04-01}
    formula: class1_secondary_rate(law_date = end_of(year))

  year_end_employee_rate:
    title: Employee's main rate at the end of the year
    basis: method
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(a)", read: 2024-04-01}
    formula: class1_main_rate(law_date = end_of(year))

  year_end_secondary_threshold:
    title: Secondary threshold at the end of the year
    basis: method
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 5(1)(b)", read: 2024-04-01}
    unit: GBP
    formula: secondary_threshold_annual(law_date = end_of(year))

  year_end_employment_allowance:
    title: Employment Allowance at the end of the year
    basis: method
    source: {cite: "National Insurance Contributions Act 2014, s. 1", verified: true}
    unit: GBP
    formula: employment_allowance(law_date = end_of(year))
