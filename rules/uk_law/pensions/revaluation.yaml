# The least that a defined benefit scheme must add to a deferred pension, for one tranche of service.
rules:
  pension_at_leaving:
    title: Yearly pension from the tranche on the day of leaving
    basis: law
    source: {cite: "Pension Schemes Act 1993, Sch. 3, para. 1", verified: true}
    unit: GBP
    input: {min: 0}

  leaving_date:
    title: Last day of pensionable service
    basis: law
    source: {cite: "Pension Schemes Act 1993, s. 83(1)(a)", verified: true}
    input: {type: date, default: none}

  known_leaving_date:
    title: Last day of pensionable service, where the answer needs one
    basis: law
    source: {cite: "Pension Schemes Act 1993, s. 83(1)(a)", verified: true}
    formula: if exists(leaving_date) then leaving_date else refuse("Revaluation runs from leaving, so set leaving_date")

  normal_pension_date:
    title: Day on which normal pension age is reached
    basis: law
    source: {cite: "Pension Schemes Act 1993, s. 83(1)(a)", verified: true}
    note: For a guaranteed minimum pension it is a man's 65th birthday or a woman's 60th. By default it is law_date.
    input:
      type: date
      default: >-
        if supplied(law_date) then first(law_date, along = year)
        else refuse("Revaluation needs normal_pension_date")

  revaluation_years:
    title: Complete years between leaving and normal pension age
    basis: law
    source: Pension Schemes Act 1993, s. 83(1)(a) and Sch. 3, para. 2
    input:
      min: 0
      max: 60
      default: >-
        max(round_down(months_between(add_days(known_leaving_date, 1), add_days(normal_pension_date, 1)) / 12, 1), 0)

  revaluation_inflation:
    title: Total rise in prices over the revaluation period
    basis: law
    source: Pension Schemes Act 1993, Sch. 3, para. 2
    note: The period is that many calendar years, ending with the one before normal pension age is reached.
    shown_as: percent
    input:
      min: -1
      default: >-
        pension_order_prices[pension_order_year = year_of(normal_pension_date)]
        / pension_order_prices[pension_order_year = year_of(normal_pension_date) - revaluation_years] - 1

  service_is_revalued:
    title: Whether the law requires the tranche to be revalued
    basis: law
    source: {cite: "Pension Schemes Act 1993, s. 83(1)(a)(i) and Sch. 3, para. 1", verified: true}
    note: With no leaving date, the member is taken to have left in 1991 or later.
    formula: >-
      not exists(leaving_date) or leaving_date >= "1991-01-01"
      or (leaving_date >= "1986-01-01" and service_date >= "1985-01-01")

  revaluation_factor:
    title: Factor by which a deferred pension is revalued
    basis: law
    source: Pension Schemes Act 1993, Sch. 3, para. 2
    note: The cap compounds over the whole period, so a year of high inflation can use room left by a low one.
    formula: min(1 + max(revaluation_inflation, 0), (1 + revaluation_cap) ^ revaluation_years)
    exceptions:
      - when: not service_is_revalued
        value: 1
        source: {cite: "Pension Schemes Act 1993, s. 83(1)(a)(i) and Sch. 3, para. 1(1B)", verified: true}

  revaluation_percentage:
    title: Revaluation percentage, as an Order states it
    basis: law
    source: {cite: "Occupational Pensions (Revaluation) Order 2025 (SI 2025/1211), art. 2", verified: true}
    formula: round(revaluation_factor - 1, 0.1%)

  gmp_fixed_rate:
    title: Fixed rate at which a guaranteed minimum pension is revalued
    basis: law
    source:
      cite: Pension Schemes Act 1993, s. 16(2) and (3)
      verified: false
    keyed_on: known_leaving_date
    values:
      - {from: 1978-04-06, value: 8.5%, source: per pruadviser.co.uk}
      - {from: 1988-04-06, value: 7.5%, source: per abfpensions.com}
      - {from: 1993-04-06, value: 7%, source: per abfpensions.com}
      - {from: 1997-04-06, value: 6.25%, source: per abfpensions.com}
      - {from: 2002-04-06, value: 4.5%, source: per abfpensions.com}
      - {from: 2007-04-06, value: 4%, source: per abfpensions.com}
      - {from: 2012-04-06, value: 4.75%, source: per abfpensions.com}
      - {from: 2017-04-06, value: 3.5%, source: per abfpensions.com}
      - {from: 2022-04-06, value: 3.25%, source: per abfpensions.com}

  gmp_revaluation_years:
    title: Complete tax years between leaving and the age at which a guaranteed minimum pension is due
    basis: law
    source:
      cite: Pension Schemes Act 1993, s. 16(3)
      verified: false
    formula: >-
      max(year_of(start_of(tax_year_of(normal_pension_date))) - year_of(end_of(tax_year_of(known_leaving_date))), 0)

  revalued_pension:
    title: Least yearly pension from the tranche at normal pension age
    basis: law
    source: Pension Schemes Act 1993, s. 84 and Sch. 3, para. 1
    unit: GBP
    formula: round(pension_at_leaving * (1 + revaluation_percentage), 0.01)
    exceptions:
      - when: is_gmp
        formula: round(pension_at_leaving * (1 + gmp_fixed_rate) ^ gmp_revaluation_years, 0.01)
        note: The scheme is taken to revalue guaranteed minimum pensions at the fixed rate.

  early_service_without_leaving_date:
    title: Whether service before 1985 is revalued with no leaving date to go on
    basis: method
    source: {cite: "Pension Schemes Act 1993, Sch. 3, para. 1(1B)", verified: true}
    formula: supplied(service_date) and service_date < "1985-01-01" and not exists(leaving_date)
