# The main rate only: the small profits rate and marginal relief are not modelled.
rules:
  corporation_tax_rate:
    title: Corporation tax, main rate
    basis: law
    source: Corporation Tax Act 2010, s. 3; annual Finance Acts
    note: >-
      A financial year starts on 1 April. Read by tax year, this is the rate of the financial year that began five days
      earlier.
    within_period: start
    values:
      - {from: 1995-04-01, value: 33%,
         source: {cite: "Instrument not identified (per HMRC manual, CTM01750)", verified: false}}
      - {from: 1997-04-01, value: 31%,
         source: {cite: "Instrument not identified (per HMRC manual, CTM01750)", verified: false}}
      - {from: 1999-04-01, value: 30%,
         source: {cite: "Instrument not identified (per HMRC manual, CTM01750)", verified: false}}
      - {from: 2008-04-01, value: 28%,
         source: {cite: "Instrument not identified (per HMRC manual, CTM01750)", verified: false}}
      - {from: 2011-04-01, value: 26%, source: per help-iris.co.uk}
      - {from: 2012-04-01, value: 24%, source: per help-iris.co.uk}
      - {from: 2013-04-01, value: 23%, source: per help-iris.co.uk}
      - {from: 2014-04-01, value: 21%, source: per help-iris.co.uk}
      - {from: 2015-04-01, value: 20%, source: per lambert-chapman.co.uk}
      - {from: 2017-04-01, value: 19%, source: per devdiscourse.com}
      - {from: 2023-04-01, value: 25%, source: per devdiscourse.com}

  company_profits:
    title: Taxable profits of the company for the financial year
    basis: law
    source: Corporation Tax Act 2010, s. 3; annual Finance Acts
    unit: GBP
    input: {min: 0}

  corporation_tax:
    title: Corporation tax at the main rate
    basis: law
    source: Corporation Tax Act 2010, s. 3; annual Finance Acts
    unit: GBP
    formula: round(corporation_tax_rate * company_profits, 0.01)
