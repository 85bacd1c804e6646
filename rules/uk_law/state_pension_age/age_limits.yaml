# The ages between which contributions are due. Each is considered only when date_of_birth is given.
rules:
  over_pension_age:
    title: Whether a date of birth is given, and State Pension age has been reached
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1 (per Pensions Act 2011, s. 1, which amends it)
    formula: supplied(date_of_birth) and pension_age_reached

  pension_age_reached:
    title: Whether State Pension age has been reached
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1 (per Pensions Act 2011, s. 1, which amends it)
    note: For a birth before 6 December 1953, the sex is needed only between the ages of 60 and 65.
    cases:
      - when: known_date_of_birth < "1953-12-06" and age_attained >= 65
        value: true
      - when: known_date_of_birth < "1953-12-06" and age_attained < 60
        value: false
    otherwise: law_date >= state_pension_date

  age_attained:
    title: Age in complete years
    basis: law
    source: {cite: "Family Law Reform Act 1969, s. 9", read: 2004-07-01}
    formula: >-
      year_of(law_date) - year_of(date_of_birth)
      - (if law_date < birthday(birthday_age = year_of(law_date) - year_of(date_of_birth)) then 1 else 0)

  under_contribution_age:
    title: Whether the earner is under 16, so that no contributions are due
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 6(1) and 11(7)", read: 2018-04-06}
    formula: supplied(date_of_birth) and age_attained < 16

  pension_age_exemption:
    title: Whether contributions stop at State Pension age
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, ss. 6(3) and 11(7); Social Security (Contributions)
        Regulations 2001, reg. 91(a)
      read: 2013-04-18
    note: The employee's Class 1, and Classes 2 and 4, all turn on this rule. The employer pays at every age.
    value: true

  excepted_by_pension_age:
    title: Whether the earner has stopped paying contributions, through having reached State Pension age
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 6(3) and 11(7)", read: 2018-04-06}
    formula: pension_age_exemption and over_pension_age
