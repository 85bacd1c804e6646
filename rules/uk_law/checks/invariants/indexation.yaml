# Each year's figure against the rule by which it was indexed, and the indices against second sources. A year in which
# Parliament set a figure in place of indexing it is left out by name.
invariants:
  cpi_rises_agree_with_the_index:
    title: Each September rise in the CPI is within rounding of the published index
    source: Office for National Statistics, series D7BT
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2011, max: 2026, step: 1}
    holds: >-
      abs(uprating_cpi - cpi_rise_from_levels) < 0.11%
      and uprating_earnings = uprating_earnings(law_date = end_of_this_year)

  rpi_rises_agree_with_the_index:
    title: Each September rise in the RPI is the rise in the published index, to a tenth of a point
    source: Office for National Statistics, series CHAW
    given:
      law_date: date(start_year, 1, 1)
    for_any:
      start_year: {min: 1990, max: 2010, step: 1}
    holds: held_september_rpi_rise = round(rpi_rise_from_levels(law_date = date(start_year, 4, 6)), 0.1%)

  held_prices_give_the_revaluation_order:
    title: The held rises in prices give every percentage in the Revaluation Order of 2025
    source: Occupational Pensions (Revaluation) Order 2025 (SI 2025/1211), art. 2
    given: {normal_pension_date: 2026-06-01}
    for_any:
      start_year: {min: 1986, max: 2025, step: 1}
    holds: >-
      revaluation_percentage(service_date = "2009-04-05", revaluation_years = 2026 - start_year)
      = order_2025_higher_percentage[pension_order_year = start_year]
      and (start_year < 2009 or revaluation_percentage(service_date = "2009-04-06", revaluation_years = 2026
      - start_year)
      = order_2025_lower_percentage[pension_order_year = start_year])

  the_allowance_was_indexed:
    title: Unless Parliament set it, the personal allowance rose with prices, the rise being rounded up to £10
    source: Income Tax Act 2007, s. 57; Income and Corporation Taxes Act 1988, s. 257C
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1998, max: 2021, step: 1}
    assuming: start_year not in (2003, 2008, 2009, 2011, 2012, 2013, 2014, 2015, 2016, 2017, 2019, 2020)
    holds: >-
      standard_personal_allowance = standard_personal_allowance(law_date = end_of_year_before)
      + round_up(standard_personal_allowance(law_date = end_of_year_before) * (rerating_factor - 1), 10)

  the_basic_rate_limit_was_indexed:
    title: Until 2008 the basic rate limit rose with prices, rounded up to £100
    source: Income and Corporation Taxes Act 1988, s. 1(4)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1997, max: 2007, step: 1}
    holds: basic_rate_limit = round_up(basic_rate_limit(law_date = end_of_year_before) * rerating_factor, 100)

  the_starting_rate_limit_was_indexed:
    title: Unless Parliament set it, the starting rate limit rose with prices, rounded up to £10 or before 1999 to £100
    source: Income and Corporation Taxes Act 1988, s. 1(4)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1998, max: 2007, step: 1}
    assuming: start_year not in (1999, 2001)
    holds: >-
      starting_rate_limit
      = round_up(starting_rate_limit(law_date = end_of_year_before) * rerating_factor, if start_year < 1999 then £100
      else £10)

  flat_rates_followed_prices:
    title: Unless they were reset or frozen, Classes 2 and 3 rose with prices, to within one step of 5p
    source: Social Security Administration Act 1992, s. 141
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1997, max: 2026, step: 1}
    assuming: start_year != 2024
    holds: >-
      (start_year in (2000, 2001, 2002, 2003, 2006)
      or abs(class2_weekly_rate - class2_weekly_rate(law_date = end_of_year_before) * rerating_factor) < £0.05 per week)
      and (start_year = 2009
      or abs(class3_weekly_rate - class3_weekly_rate(law_date = end_of_year_before) * rerating_factor) <= £0.05 per
      week)

  the_small_profits_threshold_followed_prices:
    title: From 2001, unless frozen, the small profits threshold rose with prices by whole steps of £10
    source: Social Security Administration Act 1992, s. 141
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2001, max: 2026, step: 1}
    holds: >-
      mod(small_profits_threshold - small_profits_threshold(law_date = end_of_year_before), £10) = 0
      and abs(small_profits_threshold - small_profits_threshold(law_date = end_of_year_before)
      * (if start_year in (2023, 2024) then 1 else rerating_factor)) < £15

  pensions_rose_on_the_first_monday:
    title: On the first Monday of each tax year the State Pensions rose by the up-rating, to the nearest 5p
    source: Social Security Administration Act 1992, ss. 150(10) and 150A
    given:
      law_date: add_days(date(start_year, 4, 6), mod(8 - weekday(date(start_year, 4, 6)), 7))
    for_any:
      start_year: {min: 2011, max: 2026, step: 1}
    holds: >-
      basic_state_pension_rate
      = round(basic_state_pension_rate(law_date = end_of_year_before) * (1 + state_pension_uprating), 0.05)
      and category_bl_pension_rate
      = round(category_bl_pension_rate(law_date = end_of_year_before) * (1 + state_pension_uprating), 0.05)
      and (start_year < 2017 or (new_state_pension_rate
      = round(new_state_pension_rate(law_date = end_of_year_before) * (1 + state_pension_uprating), 0.05)
      and abs(protected_payment_factor - protected_payment_factor(law_date = end_of_year_before) * (1 + price_uprating))
      < 0.000002))

  benefits_rose_on_the_first_monday:
    title: On the first Monday of each tax year the other benefits rose with prices
    source: Social Security Administration Act 1992, s. 150
    given:
      law_date: add_days(date(start_year, 4, 6), mod(8 - weekday(date(start_year, 4, 6)), 7))
    for_any:
      start_year: {min: 2024, max: 2026, step: 1}
    holds: >-
      widowed_parents_allowance_rate = round(widowed_parents_allowance_rate(law_date = end_of_year_before) * (1
      + price_uprating), 0.05)
      and esa_personal_allowance = round(esa_personal_allowance(law_date = end_of_year_before) * (1 + price_uprating),
      0.05)
      and esa_personal_allowance_under_25 = round(esa_personal_allowance_under_25(law_date = end_of_year_before) * (1
      + price_uprating), 0.05)
      and esa_work_related_component = round(esa_work_related_component(law_date = end_of_year_before) * (1
      + price_uprating), 0.05)
      and esa_support_component = round(esa_support_component(law_date = end_of_year_before) * (1 + price_uprating),
      0.05)
      and jsa_rate = round(jsa_rate(law_date = end_of_year_before) * (1 + price_uprating), 0.05)
      and jsa_rate_under_25 = round(jsa_rate_under_25(law_date = end_of_year_before) * (1 + price_uprating), 0.05)
      and guardians_allowance_rate = round(guardians_allowance_rate(law_date = end_of_year_before) * (1
      + price_uprating), 0.05)
      and graduated_retirement_benefit_unit = round(graduated_retirement_benefit_unit(law_date = end_of_year_before)
      * (1 + price_uprating), 0.0001)
      and abs(maternity_allowance_rate - maternity_allowance_rate(law_date = end_of_year_before) * (1 + price_uprating))
      < £0.04 per week

  maternity_pay_rises_on_the_first_sunday:
    title: From the first Sunday in April, Statutory Maternity Pay is the Maternity Allowance of the coming year
    source: Social Security Contributions and Benefits Act 1992, ss. 35A and 166
    given:
      law_date: add_days(date(start_year, 4, 1), 7 - weekday(date(start_year, 4, 1)))
    for_any:
      start_year: {min: 2023, max: 2026, step: 1}
    holds: >-
      statutory_maternity_pay_rate = maternity_allowance_rate(law_date = date(start_year, 4, 30))
      and statutory_maternity_pay_rate(law_date = date(start_year, 4, 30)) = statutory_maternity_pay_rate

  the_timetables_move_by_whole_months:
    title: Each month of births moves pension age on by the same number of months, from the sixth of the month
    source: Pensions Act 1995, Sch. 4, para. 1, tables 1 to 4
    given:
      legal_sex: female
      date_of_birth: add_months(date(1950, 4, 6), months_on, missing_day = "last")
    for_any:
      months_on: {min: 0, max: 340, step: 1}
    holds: >-
      (date_of_birth < "1950-04-06" or date_of_birth >= "1953-04-06"
      or state_pension_date = timetable_row_date(date(1950, 4, 6), date(2010, 5, 6), 2))
      and (date_of_birth < "1953-04-06" or date_of_birth >= "1953-12-06"
      or state_pension_date = timetable_row_date(date(1953, 4, 6), date(2016, 7, 6), 4))
      and (date_of_birth < "1953-12-06" or date_of_birth >= "1954-10-06"
      or state_pension_date = timetable_row_date(date(1953, 12, 6), date(2019, 3, 6), 2))
      and (date_of_birth < "1960-04-06" or date_of_birth >= "1961-04-06"
      or state_pension_date = timetable_row_date(date(1960, 4, 6), date(2026, 5, 6), 2))
      and (date_of_birth < "1977-04-06" or date_of_birth >= "1978-04-06"
      or state_pension_date = timetable_row_date(date(1977, 4, 6), date(2044, 5, 6), 2))
