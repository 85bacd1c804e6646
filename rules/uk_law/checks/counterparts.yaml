# Second sources and small helpers, which only the checks read.
rules:
  checked_year:
    title: Calendar year in which the tax year under test begins
    basis: method
    source: The tax year starts on 6 April
    formula: year_of(start_of(tax_year_of(law_date)))

  end_of_year_before:
    title: Last day of the tax year before
    basis: method
    source: The tax year ends on 5 April
    formula: date(checked_year, 4, 5)

  end_of_this_year:
    title: Last day of the tax year
    basis: method
    source: The tax year ends on 5 April
    formula: date(checked_year + 1, 4, 5)

  september_rpi_level:
    title: The RPI in the September before each year
    basis: published
    source: Office for National Statistics, series CHAW
    by: [pension_order_year]
    table: {
      1989: 108.4, 1990: 116.6, 1991: 129.3, 1992: 134.6, 1993: 139.4, 1994: 141.9, 1995: 145.0, 1996: 150.6,
      1997: 153.8, 1998: 159.3, 1999: 164.4, 2000: 166.2, 2001: 171.7, 2002: 174.6, 2003: 177.6, 2004: 182.5,
      2005: 188.1, 2006: 193.1, 2007: 200.1, 2008: 208.0, 2009: 218.4, 2010: 215.3, 2011: 225.3}

  september_cpi_level:
    title: The CPI in the September before each year
    basis: published
    source: Office for National Statistics, series D7BT
    by: [pension_order_year]
    table: {
      2010: 87.1, 2011: 89.8, 2012: 94.4, 2013: 96.5, 2014: 99.1, 2015: 100.3, 2016: 100.2, 2017: 101.1, 2018: 104.1,
      2019: 106.6, 2020: 108.5, 2021: 109.1, 2022: 112.4, 2023: 123.8, 2024: 132.0, 2025: 134.2, 2026: 139.3}

  rpi_rise_from_levels:
    title: Rise in the RPI to the September before the tax year, from the index itself
    basis: method
    source: One September's index over the last
    formula: >-
      september_rpi_level[pension_order_year = checked_year]
      / september_rpi_level[pension_order_year = checked_year - 1] - 1

  cpi_rise_from_levels:
    title: Rise in the CPI to the September before the tax year, from the index itself
    basis: method
    source: One September's index over the last
    formula: >-
      september_cpi_level[pension_order_year = checked_year]
      / september_cpi_level[pension_order_year = checked_year - 1] - 1

  rerating_factor:
    title: Factor by which prices would raise last year's limits and flat rates
    basis: method
    source: The RPI until April 2011 and the CPI since, with no cut when prices fall
    formula: 1 + (if checked_year <= 2011 then max(rpi_rise_from_levels, 0) else price_uprating)

  order_2025_higher_percentage:
    title: Higher revaluation percentage for the period from each year to the end of 2025
    basis: published
    source: Occupational Pensions (Revaluation) Order 2025 (SI 2025/1211), art. 2
    by: [pension_order_year]
    table: {
      1986: 262.0%, 1987: 251.1%, 1988: 237.0%, 1989: 218.8%, 1990: 196.3%, 1991: 167.2%, 1992: 156.6%, 1993: 147.7%,
      1994: 143.3%, 1995: 138.1%, 1996: 129.2%, 1997: 124.4%, 1998: 116.6%, 1999: 109.9%, 2000: 107.6%, 2001: 101.0%,
      2002: 97.7%, 2003: 94.3%, 2004: 89.1%, 2005: 83.4%, 2006: 78.5%, 2007: 72.3%, 2008: 65.9%, 2009: 58.0%,
      2010: 60.2%, 2011: 55.4%, 2012: 47.7%, 2013: 44.5%, 2014: 40.7%, 2015: 39.1%, 2016: 39.2%, 2017: 37.8%,
      2018: 33.8%, 2019: 30.7%, 2020: 28.5%, 2021: 27.6%, 2022: 21.6%, 2023: 12.6%, 2024: 5.6%, 2025: 3.8%}

  order_2025_lower_percentage:
    title: Lower revaluation percentage for the period from each year to the end of 2025
    basis: published
    source: Occupational Pensions (Revaluation) Order 2025 (SI 2025/1211), art. 2
    by: [pension_order_year]
    table: {
      2009: 52.2%, 2010: 48.5%, 2011: 44.8%, 2012: 41.3%, 2013: 37.9%, 2014: 34.5%, 2015: 31.2%, 2016: 28.0%,
      2017: 24.9%, 2018: 21.8%, 2019: 18.9%, 2020: 16.0%, 2021: 13.1%, 2022: 10.4%, 2023: 7.7%, 2024: 5.1%, 2025: 2.5%}

  timetable_row_date:
    title: Day that a timetable gives if each month of births moves it on by the same number of months
    basis: method
    source: The pattern of the tables in the Pensions Act 1995, Sch. 4, para. 1
    takes: [first_birth, first_day, months_a_row]
    formula: add_months(first_day, months_a_row * months_between(first_birth, date_of_birth), missing_day = "last")

  day_rates_changed:
    title: Day on which the Class 1 rates changed inside 2022-23 or 2023-24
    basis: method
    source: The Acts of 2022 and 2023
    formula: if checked_year = 2022 then date(2022, 11, 6) else date(2024, 1, 6)

  months_at_first_rates:
    title: Months of the tax year before the Class 1 rates changed
    basis: method
    source: Counting
    formula: months_between(law_date, day_rates_changed)

  lasts_the_year:
    title: Whether a figure is the same on the first and last days of a year, or is absent on both
    basis: method
    source: A comparison
    takes: [first_figure, last_figure]
    formula: >-
      if exists(last_figure) then exists(first_figure) and first_figure = last_figure else not exists(first_figure)
