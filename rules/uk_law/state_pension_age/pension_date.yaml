# Entries here are dated by date of birth. A timetable that a later Act replaced is not held, so a question that needs
# one, under law_as_of, is refused.
rules:
  date_of_birth:
    title: Date of birth
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1 (per Pensions Act 2011, s. 1, which amends it)
    note: Without it, age is not considered, and the category letter alone says who is over pension age.
    input: {type: date, default: none}

  known_date_of_birth:
    title: Date of birth, where the answer needs one
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1 (per Pensions Act 2011, s. 1, which amends it)
    formula: if exists(date_of_birth) then date_of_birth else refuse("This depends on age, so set date_of_birth")

  legal_sex:
    title: Sex, needed only for a birth before 6 December 1953
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1 (per Pensions Act 2011, s. 1, which amends it)
    input: {type: label, one_of: [male, female], default: none}

  birthday_age:
    title: Age in years
    basis: method
    source: A parameter of birthday
    input: {min: 0}

  birthday:
    title: Day on which an age is attained
    basis: law
    source: {cite: "Family Law Reform Act 1969, s. 9", read: 2004-07-01}
    note: Someone born on 29 February attains an age on 1 March when the year has no leap day.
    takes: {birthday_age: birthday_age}
    formula: add_months(known_date_of_birth, 12 * birthday_age, missing_day = "next")

  unequal_pension_date:
    title: Day on which someone born before 6 December 1953 reaches State Pension age
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1(1) to (3)
    cases:
      - when: not exists(legal_sex)
        formula: refuse("State Pension age for a birth on {date_of_birth} depends on sex, so set legal_sex")
      - when: legal_sex = "male"
        formula: birthday(65)
      - when: date_of_birth < "1950-04-06"
        formula: birthday(60)
    otherwise: womens_timetable_date

  state_pension_date:
    title: Day on which State Pension age is reached
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1 (per Pensions Act 2011, s. 1, which amends it)
    note: A man born before the first entry reached State Pension age before 1995-96, where this pack starts.
    keyed_on: known_date_of_birth
    values:
      - {from: 1930-04-06, formula: unequal_pension_date, enacted: 1995-07-19,
         source: {cite: "Pensions Act 1995, Sch. 4; date of enactment not checked", verified: false}}
      - from: 1953-04-06
        formula: refuse("The timetable that the Pensions Act 2011 replaced is not held")
        enacted: 1995-07-19
        source:
          cite: Pensions Act 1995, Sch. 4; date of enactment not checked
          verified: false
      - {from: 1953-04-06, formula: unequal_pension_date, act: pensions_act_2011,
         source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-12-06, formula: timetable_to_66_date, act: pensions_act_2011,
         source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - from: 1954-10-06
        formula: birthday(66)
        act: pensions_act_2011
        source: {cite: "Pensions Act 2011, s. 1(6)", read: 2023-12-31}
      - from: 1960-04-06
        formula: add_months(date_of_birth, 12 * 66 + timetable_to_67_months, missing_day = "last")
        act: pensions_act_2014
        source: {cite: "Pensions Act 2014, s. 26", verified: true}
        note: The Act names the last day of the month for births on 31 July and 31 December 1960 and 31 January 1961.
      - from: 1961-03-06
        formula: birthday(67)
        act: pensions_act_2014
        source: {cite: "Pensions Act 2014, s. 26", verified: true}
      - from: 1968-04-06
        formula: refuse("The timetable that the Pensions Act 2014 replaced is not held")
        enacted: 2007-07-26
        act: pensions_act_2007
        source:
          cite: Pensions Act 2007, Sch. 3; date of enactment not checked
          verified: false
      - from: 1968-04-06
        formula: birthday(67)
        act: pensions_act_2014
        source: {cite: "Pensions Act 2014, s. 26", verified: true}
      - from: 1969-04-06
        formula: birthday(67)
        enacted: 2007-07-26
        act: pensions_act_2007
        source:
          cite: Pensions Act 2007, Sch. 3; date of enactment not checked
          verified: false
      - {from: 1977-04-06, formula: timetable_to_68_date, enacted: 2007-07-26, act: pensions_act_2007,
         source: {cite: "Pensions Act 2007, Sch. 3; date of enactment not checked", verified: false}}
      - from: 1978-04-06
        formula: birthday(68)
        enacted: 2007-07-26
        act: pensions_act_2007
        source:
          cite: Pensions Act 2007, Sch. 3; date of enactment not checked
          verified: false
