# The facts about one payment of earnings.
rules:
  earnings:
    title: Gross earnings paid in the earnings period
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 3 and 6", read: 2018-04-06}
    unit: GBP
    input: {min: 0}

  earnings_period:
    title: Earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 2", read: 2013-04-18}
    input: {type: label, one_of: [week, fortnight, four_weeks, month, year]}

  category:
    title: Category letter
    basis: method
    source: HMRC, National Insurance rates and categories
    input: {type: label, one_of: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, S, V, Z], default: A}

  is_director:
    title: Whether the earner is a company director, assessed on the whole year
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    note: By default an earner is a director if director_method is given.
    input: {type: boolean, default: exists(director_method)}

  director_method:
    title: Way in which a director's contributions are collected during the year
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8(3) and (6)", read: 2013-04-18}
    note: A director for whom none is given is on the annual method.
    input: {type: label, one_of: [annual, alternative], default: none}

  director_weeks:
    title: Weeks from the week of a director's appointment to the end of the tax year
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 8(2); HMRC manual, NIM12022
      read: 2013-04-18
    note: A year counts as 52 weeks even if it has 53, and an appointment in week 53 gives one week.
    unit: week
    input: {min: 1, max: 53, default: 52}
