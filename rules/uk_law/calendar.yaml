# The lengths by which a limit for one period is turned into another's.
rules:
  weeks_in_year:
    title: Weeks in a year, for converting limits
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: week
    value: 52

  months_in_year:
    title: Months in a year
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: month
    value: 12

  single_week:
    title: One week
    basis: method
    source: The unit in which a count of weeks is given
    unit: week
    value: 1
