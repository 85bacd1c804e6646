# The least that a defined benefit scheme must add to pensions in payment.
rules:
  service_date:
    title: A day of the pensionable service that earned the pension
    basis: law
    source: Pensions Act 1995, s. 51
    input: {type: date}

  lpi_increase:
    title: Limited price indexation of a pension in payment
    basis: law
    source: Pensions Act 1995, s. 51
    formula: min(max(price_inflation, 0), lpi_cap)
    exceptions:
      - when: service_date < "1997-04-06"
        value: 0
        source: Pensions Act 1995, s. 51(1), which reaches only service from 6 April 1997

  gmp_increase:
    title: Increase in a guaranteed minimum pension in payment
    basis: law
    source:
      cite: Pension Schemes Act 1993, s. 109
      verified: false
    formula: min(max(price_inflation, 0), gmp_increase_cap)

  is_gmp:
    title: Whether the tranche is a guaranteed minimum pension
    basis: law
    source:
      cite: Pension Schemes Act 1993, s. 14
      verified: false
    input: {type: boolean, default: false}

  first_increase_share:
    title: Share of each year's increase that the tranche receives
    basis: law
    source:
      cite: Pensions Act 1995, s. 54(2)
      verified: false
    note: A first increase is a twelfth for each complete month in payment. A guaranteed minimum pension's is in full.
    cases:
      - when: pension_order_day <= normal_pension_date
        value: 0
      - when: is_gmp
        value: 1
    otherwise: min(months_between(normal_pension_date, pension_order_day) / 12, 1)

  tranche_increase:
    title: Increase in the tranche at each April
    basis: law
    source: Pensions Act 1995, s. 51; Pension Schemes Act 1993, s. 109
    cases:
      - when: pension_order_day > law_date
        value: 0
      - when: first_increase_share = 0
        value: 0
      - when: is_gmp
        formula: gmp_increase(price_inflation = pension_order_inflation)
    otherwise: first_increase_share * lpi_increase(price_inflation = pension_order_inflation)

  pension_in_payment:
    title: Least yearly pension from the tranche, with its increases to date
    basis: law
    source: Pensions Act 1995, s. 51; Pension Schemes Act 1993, s. 109
    note: The pension is taken to start at normal pension age.
    unit: GBP
    cases:
      - when: law_date < normal_pension_date
        value: none
      - when: year_of(law_date) > maximum(pension_order_year, over = pension_order_year)
        formula: refuse("Increases are projected only as far as the dimension pension_order_year runs")
    otherwise: round(revalued_pension * product(1 + tranche_increase, over = pension_order_year), 0.01)
