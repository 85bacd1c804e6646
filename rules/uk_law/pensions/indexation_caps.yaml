# Caps on the increases that an occupational scheme must give. Each entry is dated by the pensionable service that it
# governs.
rules:
  lpi_cap:
    title: Cap on increases to a pension in payment
    basis: law
    source: Pensions Act 1995, s. 51; Pensions Act 2004, s. 278
    keyed_on: service_date
    values:
      - {from: 1997-04-06, value: 5%, enacted: 1995-07-19, act: pensions_act_1995,
         source: {cite: "Pensions Act 1995, s. 51; date of enactment not checked", verified: false}}
      - {from: 2005-04-06, value: 2.5%, enacted: 2004-11-18, act: pensions_act_2004,
         source: {cite: "Pensions Act 2004, s. 278; day and date of enactment not checked", verified: false}}

  revaluation_cap:
    title: Yearly cap on revaluation of a deferred pension
    basis: law
    source:
      cite: Pension Schemes Act 1993, s. 84 and Sch. 3
      verified: false
    keyed_on: service_date
    values:
      - from: 1900-01-01
        value: 5%
        source: Pension Schemes Act 1993, Sch. 3, paras 1 and 2 (per abfpensions.com)
        note: The cap covers all earlier service. Whether that service is revalued turns on the day of leaving.
      - from: 2009-04-06
        value: 2.5%
        enacted: 2008-11-26
        act: pensions_act_2008
        source:
          cite: Pensions Act 2008, s. 101, Sch. 2 (per abfpensions.com); date of enactment not checked
          verified: false

  gmp_increase_cap:
    title: Cap on increases to a guaranteed minimum pension
    basis: law
    source:
      cite: Pension Schemes Act 1993, s. 109
      verified: false
    keyed_on: service_date
    values:
      - {from: 1978-04-06, value: 0%, source: per bspspensions.com}
      - {from: 1988-04-06, value: 3%, source: "Pension Schemes Act 1993, s. 109 (per bspspensions.com)"}
      - {from: 1997-04-06, value: ceased,
         source: {cite: Pensions Act 1995; no guaranteed minimum pension accrued after 5 April 1997, verified: false}}
