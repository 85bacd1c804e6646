# The September rises in prices behind each year's Orders. The Order in force in a calendar year uses the September
# before.
rules:
  order_date:
    title: First day of the calendar year whose Orders apply
    basis: method
    source: Each revaluation Order comes into force on 1 January
    formula: date(year_of(law_date), 1, 1)

  held_september_rpi_rise:
    title: Rise in the RPI in the year to the September before, as the Orders used it
    basis: published
    source: Office for National Statistics
    keyed_on: order_date
    values:
      - {from: 1987-01-01, value: 3.1%, source: "Implied (per SI 2025/1211, art. 2)"}
      - {from: 1988-01-01, value: 4.2%, source: "Implied (per SI 2025/1211, art. 2)"}
      - {from: 1989-01-01, value: 5.7%, source: "Implied; the index itself gives 5.9% (per SI 2025/1211, art. 2)"}
      - {from: 1990-01-01, value: 7.6%, source: "Office for National Statistics, series CHAW"}
      - {from: 1991-01-01, value: 10.9%, source: "Office for National Statistics, series CHAW"}
      - {from: 1992-01-01, value: 4.1%, source: "Office for National Statistics, series CHAW"}
      - {from: 1993-01-01, value: 3.6%, source: "Office for National Statistics, series CHAW"}
      - {from: 1994-01-01, value: 1.8%, source: "Office for National Statistics, series CHAW"}
      - {from: 1995-01-01, value: 2.2%, source: "Office for National Statistics, series CHAW"}
      - {from: 1996-01-01, value: 3.9%, source: "Office for National Statistics, series CHAW"}
      - {from: 1997-01-01, value: 2.1%, source: "Office for National Statistics, series CHAW"}
      - {from: 1998-01-01, value: 3.6%, source: "Office for National Statistics, series CHAW"}
      - {from: 1999-01-01, value: 3.2%, source: "Office for National Statistics, series CHAW"}
      - {from: 2000-01-01, value: 1.1%, source: "Office for National Statistics, series CHAW"}
      - {from: 2001-01-01, value: 3.3%, source: "Office for National Statistics, series CHAW"}
      - {from: 2002-01-01, value: 1.7%, source: "Office for National Statistics, series CHAW"}
      - {from: 2003-01-01, value: 1.7%, source: "Office for National Statistics, series CHAW"}
      - {from: 2004-01-01, value: 2.8%, source: "Office for National Statistics, series CHAW"}
      - {from: 2005-01-01, value: 3.1%, source: "Office for National Statistics, series CHAW"}
      - {from: 2006-01-01, value: 2.7%, source: "Office for National Statistics, series CHAW"}
      - {from: 2007-01-01, value: 3.6%, source: "Office for National Statistics, series CHAW"}
      - {from: 2008-01-01, value: 3.9%, source: "Office for National Statistics, series CHAW"}
      - {from: 2009-01-01, value: 5.0%, source: "Office for National Statistics, series CHAW"}
      - {from: 2010-01-01, value: -1.4%, source: "Office for National Statistics, series CHAW"}
      - {from: 2011-01-01, value: ceased, source: The Orders moved to the CPI}

  september_rpi_rise:
    title: Rise in the RPI in the year to the September before
    basis: published
    source: Office for National Statistics
    shown_as: percent
    input: {min: -1, default: held_september_rpi_rise}

  september_cpi_rise:
    title: Rise in the CPI in the year to the September before
    basis: published
    source: Office for National Statistics
    shown_as: percent
    input:
      min: -1
      default: uprating_cpi(law_date = date(year_of(law_date), 4, 6))

  statutory_price_index:
    title: Index by which the Secretary of State measures prices
    basis: policy
    source: Pension Schemes Act 1993, Sch. 3, para. 2
    note: The statute names no index. The yearly revaluation orders moved to the CPI with the one for 2011.
    values:
      - {from: 1987-01-01, value: RPI,
         source: {cite: Occupational Pensions (Revaluation) Orders to 2009, verified: false}}
      - {from: 2011-01-01, value: CPI, source: {cite: Occupational Pensions (Revaluation) Order 2010, verified: false}}

  price_inflation:
    title: The year's rise in prices, on the statutory index
    basis: policy
    source: Pension Schemes Act 1993, Sch. 3, para. 2
    formula: if statutory_price_index = "CPI" then september_cpi_rise else september_rpi_rise

  pension_order_day:
    title: Day in each year on which pensions in payment are taken to rise
    basis: assumed
    source: A scheme chooses its own day, and guaranteed minimum pensions rise on 6 April
    formula: date(pension_order_year, 4, 6)

  forecast_cpi_for_law_date:
    title: Forecast rise in the CPI for the tax year that holds law_date
    basis: method
    source: A forecast that differs by year is read for the Order's own year, and not for the year of the result
    formula: projected_uprating_cpi[year = start_of(tax_year_of(law_date))]

  pension_order_inflation:
    title: Rise in prices behind each year's Orders
    basis: method
    source: Pension Schemes Act 1993, Sch. 3, para. 2
    formula: >-
      price_inflation(law_date = pension_order_day,
      projected_uprating_cpi = forecast_cpi_for_law_date(law_date = pension_order_day))

  pension_order_prices:
    title: Prices at the September before each year's Orders, relative to September 1985
    basis: method
    source: Compound growth
    formula: >-
      cumulative_product(if pension_order_year > 1986 then 1 + pension_order_inflation else 1,
      along = pension_order_year)
