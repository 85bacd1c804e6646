# Automatic enrolment, from the first staging date. The figures are taken as unchanged after 2025-26.
rules:
  auto_enrolment_trigger:
    title: Earnings trigger for automatic enrolment
    basis: law
    source:
      cite: Pensions Act 2008, s. 3
      verified: false
    unit: GBP
    values:
      - {from: 2012-10-01, value: 8105, source: per royallondon.com}
      - {from: 2013-04-06, value: 9440, source: per royallondon.com}
      - {from: 2014-04-06, value: 10000, source: per royallondon.com}

  qualifying_earnings_lower_limit:
    title: Lower limit of qualifying earnings
    basis: law
    source:
      cite: Pensions Act 2008, s. 13
      verified: false
    unit: GBP
    values:
      - {from: 2012-10-01, value: 5564, source: per royallondon.com}
      - {from: 2013-04-06, value: 5668, source: per royallondon.com}
      - {from: 2014-04-06, value: 5772, source: per royallondon.com}
      - {from: 2015-04-06, value: 5824, source: per royallondon.com}
      - {from: 2017-04-06, value: 5876, source: per royallondon.com}
      - {from: 2018-04-06, value: 6032, source: per royallondon.com}
      - {from: 2019-04-06, value: 6136, source: per royallondon.com}
      - {from: 2020-04-06, value: 6240, source: per royallondon.com}

  qualifying_earnings_upper_limit:
    title: Upper limit of qualifying earnings
    basis: law
    source:
      cite: Pensions Act 2008, s. 13
      verified: false
    unit: GBP
    values:
      - {from: 2012-10-01, value: 42475, source: per royallondon.com}
      - {from: 2013-04-06, value: 41450, source: per royallondon.com}
      - {from: 2014-04-06, value: 41865, source: per royallondon.com}
      - {from: 2015-04-06, value: 42385, source: per royallondon.com}
      - {from: 2016-04-06, value: 43000, source: per royallondon.com}
      - {from: 2017-04-06, value: 45000, source: per royallondon.com}
      - {from: 2018-04-06, value: 46350, source: per royallondon.com}
      - {from: 2019-04-06, value: 50000, source: per royallondon.com}
      - {from: 2021-04-06, value: 50270, source: per royallondon.com}

  auto_enrolment_employer_rate:
    title: Employer's minimum contribution rate
    basis: law
    source:
      cite: Pensions Act 2008, s. 20
      verified: false
    values:
      - {from: 2012-10-01, value: 1%, source: per rossmartin.co.uk}
      - {from: 2018-04-06, value: 2%, source: per rossmartin.co.uk}
      - {from: 2019-04-06, value: 3%, source: per rossmartin.co.uk}

  auto_enrolment_total_rate:
    title: Total minimum contribution rate
    basis: law
    source:
      cite: Pensions Act 2008, s. 20
      verified: false
    values:
      - {from: 2012-10-01, value: 2%, source: per rossmartin.co.uk}
      - {from: 2018-04-06, value: 5%, source: per rossmartin.co.uk}
      - {from: 2019-04-06, value: 8%, source: per rossmartin.co.uk}
