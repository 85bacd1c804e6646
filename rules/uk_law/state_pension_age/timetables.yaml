# The tables of the Pensions Act 1995, Schedule 4. Each row starts at a date of birth. state_pension_date says which
# table applies, and when it was enacted.
rules:
  womens_timetable_date:
    title: Day on which a woman born from 6 April 1950 to 5 December 1953 reaches State Pension age
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1, table 1 (per Pensions Act 2011, s. 1, which amends it)
    keyed_on: date_of_birth
    values:
      - {from: 1950-04-06, value: 2010-05-06, source: Pensions Act 1995}
      - {from: 1950-05-06, value: 2010-07-06, source: Pensions Act 1995}
      - {from: 1950-06-06, value: 2010-09-06, source: Pensions Act 1995}
      - {from: 1950-07-06, value: 2010-11-06, source: Pensions Act 1995}
      - {from: 1950-08-06, value: 2011-01-06, source: Pensions Act 1995}
      - {from: 1950-09-06, value: 2011-03-06, source: Pensions Act 1995}
      - {from: 1950-10-06, value: 2011-05-06, source: Pensions Act 1995}
      - {from: 1950-11-06, value: 2011-07-06, source: Pensions Act 1995}
      - {from: 1950-12-06, value: 2011-09-06, source: Pensions Act 1995}
      - {from: 1951-01-06, value: 2011-11-06, source: Pensions Act 1995}
      - {from: 1951-02-06, value: 2012-01-06, source: Pensions Act 1995}
      - {from: 1951-03-06, value: 2012-03-06, source: Pensions Act 1995}
      - {from: 1951-04-06, value: 2012-05-06, source: Pensions Act 1995}
      - {from: 1951-05-06, value: 2012-07-06, source: Pensions Act 1995}
      - {from: 1951-06-06, value: 2012-09-06, source: Pensions Act 1995}
      - {from: 1951-07-06, value: 2012-11-06, source: Pensions Act 1995}
      - {from: 1951-08-06, value: 2013-01-06, source: Pensions Act 1995}
      - {from: 1951-09-06, value: 2013-03-06, source: Pensions Act 1995}
      - {from: 1951-10-06, value: 2013-05-06, source: Pensions Act 1995}
      - {from: 1951-11-06, value: 2013-07-06, source: Pensions Act 1995}
      - {from: 1951-12-06, value: 2013-09-06, source: Pensions Act 1995}
      - {from: 1952-01-06, value: 2013-11-06, source: Pensions Act 1995}
      - {from: 1952-02-06, value: 2014-01-06, source: Pensions Act 1995}
      - {from: 1952-03-06, value: 2014-03-06, source: Pensions Act 1995}
      - {from: 1952-04-06, value: 2014-05-06, source: Pensions Act 1995}
      - {from: 1952-05-06, value: 2014-07-06, source: Pensions Act 1995}
      - {from: 1952-06-06, value: 2014-09-06, source: Pensions Act 1995}
      - {from: 1952-07-06, value: 2014-11-06, source: Pensions Act 1995}
      - {from: 1952-08-06, value: 2015-01-06, source: Pensions Act 1995}
      - {from: 1952-09-06, value: 2015-03-06, source: Pensions Act 1995}
      - {from: 1952-10-06, value: 2015-05-06, source: Pensions Act 1995}
      - {from: 1952-11-06, value: 2015-07-06, source: Pensions Act 1995}
      - {from: 1952-12-06, value: 2015-09-06, source: Pensions Act 1995}
      - {from: 1953-01-06, value: 2015-11-06, source: Pensions Act 1995}
      - {from: 1953-02-06, value: 2016-01-06, source: Pensions Act 1995}
      - {from: 1953-03-06, value: 2016-03-06, source: Pensions Act 1995}
      - {from: 1953-04-06, value: 2016-07-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-05-06, value: 2016-11-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-06-06, value: 2017-03-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-07-06, value: 2017-07-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-08-06, value: 2017-11-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-09-06, value: 2018-03-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-10-06, value: 2018-07-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}
      - {from: 1953-11-06, value: 2018-11-06, source: {cite: "Pensions Act 2011, s. 1(4)", read: 2023-12-31}}

  timetable_to_66_date:
    title: Day on which State Pension age is reached, during the rise to 66
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1, table 2 (per Pensions Act 2011, s. 1, which amends it)
    keyed_on: date_of_birth
    values:
      - {from: 1953-12-06, value: 2019-03-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-01-06, value: 2019-05-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-02-06, value: 2019-07-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-03-06, value: 2019-09-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-04-06, value: 2019-11-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-05-06, value: 2020-01-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-06-06, value: 2020-03-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-07-06, value: 2020-05-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-08-06, value: 2020-07-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}
      - {from: 1954-09-06, value: 2020-09-06, source: {cite: "Pensions Act 2011, s. 1(5)", read: 2023-12-31}}

  timetable_to_67_months:
    title: Months past the 66th birthday at which State Pension age is reached, during the rise to 67
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1, table 3 (per Pensions Act 2014, s. 26, which amends it)
    keyed_on: date_of_birth
    values:
      - {from: 1960-04-06, value: 1, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-05-06, value: 2, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-06-06, value: 3, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-07-06, value: 4, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-08-06, value: 5, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-09-06, value: 6, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-10-06, value: 7, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-11-06, value: 8, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1960-12-06, value: 9, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1961-01-06, value: 10, source: {cite: "Pensions Act 2014, s. 26", verified: true}}
      - {from: 1961-02-06, value: 11, source: {cite: "Pensions Act 2014, s. 26", verified: true}}

  timetable_to_68_date:
    title: Day on which State Pension age is reached, during the rise to 68
    basis: law
    source: Pensions Act 1995, Sch. 4, para. 1, table 4
    keyed_on: date_of_birth
    values:
      - {from: 1977-04-06, value: 2044-05-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-05-06, value: 2044-07-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-06-06, value: 2044-09-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-07-06, value: 2044-11-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-08-06, value: 2045-01-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-09-06, value: 2045-03-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-10-06, value: 2045-05-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-11-06, value: 2045-07-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1977-12-06, value: 2045-09-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1978-01-06, value: 2045-11-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1978-02-06, value: 2046-01-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
      - {from: 1978-03-06, value: 2046-03-06, source: "Pensions Act 2007, Sch. 3 (per GOV.UK calculator)"}
