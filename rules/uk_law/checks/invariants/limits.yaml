# Each year's limits against one another. They are stated separately and were collected separately, so a slip in one
# breaks the arithmetic or the alignment that Parliament kept. Each check reads 6 April, the day on which limits start.
invariants:
  the_lower_limit_is_a_multiple_of_the_weekly_one:
    title: The annual lower earnings limit is 52 weekly ones, and the monthly one a twelfth of that, rounded up
    source: Social Security (Contributions) Regulations 2001, reg. 11(2) and (4)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      lower_earnings_limit_annual = lower_earnings_limit_weekly * weeks_in_year
      and lower_earnings_limit_monthly = round_up(lower_earnings_limit_annual / months_in_year, 1)

  the_upper_limit_was_a_multiple_of_the_weekly_one:
    title: Until April 2009 the upper earnings limit was worked out in the same way
    source: Social Security (Contributions) Regulations 2001, reg. 11(2) and (4)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2008, step: 1}
    holds: >-
      upper_earnings_limit_annual = upper_earnings_limit_weekly * weeks_in_year
      and upper_earnings_limit_monthly = round_up(upper_earnings_limit_annual / months_in_year, 1)

  the_brackets_were_multiples_of_the_weekly_ones:
    title: The employer's brackets were worked out in the same way
    source: The arithmetic of the prescribed equivalents
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 1998, step: 1}
    holds: >-
      bracket2_start_annual = bracket2_start_weekly * weeks_in_year
      and bracket2_start_monthly = round_up(bracket2_start_annual / months_in_year, 1)
      and bracket3_start_annual = bracket3_start_weekly * weeks_in_year
      and bracket3_start_monthly = round_up(bracket3_start_annual / months_in_year, 1)
      and bracket4_start_annual = bracket4_start_weekly * weeks_in_year
      and bracket4_start_monthly = round_up(bracket4_start_annual / months_in_year, 1)

  the_thresholds_are_shares_of_the_annual_ones:
    title: The weekly and monthly thresholds are the annual ones divided, to the nearest pound
    source: The arithmetic of the prescribed equivalents
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1999, max: 2026, step: 1}
    holds: >-
      primary_threshold_weekly = round(primary_threshold_annual / weeks_in_year, 1)
      and primary_threshold_monthly = round(primary_threshold_annual / months_in_year, 1)
      and secondary_threshold_weekly = round(secondary_threshold_annual / weeks_in_year, 1)
      and secondary_threshold_monthly = round(secondary_threshold_annual / months_in_year, 1)

  the_upper_limit_is_a_share_of_the_annual_one:
    title: From April 2009 the weekly and monthly upper limits are the annual one divided, to a neighbouring pound
    source: The weekly figure was rounded up in 2017-18 and 2018-19, and to the nearest pound in other years
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2009, max: 2026, step: 1}
    holds: >-
      upper_earnings_limit_monthly = round(upper_earnings_limit_annual / months_in_year, 1)
      and upper_earnings_limit_weekly = (if start_year in (2017, 2018)
      then round_up(upper_earnings_limit_annual / weeks_in_year, 1)
      else round(upper_earnings_limit_annual / weeks_in_year, 1))

  the_secondary_threshold_was_set_by_the_week:
    title: From April 2011 to April 2025 the annual secondary threshold was 52 weekly ones
    source: The arithmetic of the prescribed equivalents
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2011, max: 2024, step: 1}
    holds: secondary_threshold_annual = secondary_threshold_weekly * weeks_in_year

  the_upper_accrual_point_froze_the_upper_limit:
    title: The upper accrual point was the upper earnings limit of 2008-09, and ended with contracting out
    source: Social Security Contributions and Benefits Act 1992, s. 122
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2009, max: 2016, step: 1}
    holds: >-
      if start_year = 2016
      then not (exists(upper_accrual_point_weekly) or exists(upper_accrual_point_monthly)
      or exists(upper_accrual_point_annual))
      else upper_accrual_point_weekly = upper_earnings_limit_weekly(law_date = "2008-04-06")
      and upper_accrual_point_monthly = upper_earnings_limit_monthly(law_date = "2008-04-06")
      and upper_accrual_point_annual = upper_earnings_limit_annual(law_date = "2008-04-06")

  the_zero_rates_end_at_the_upper_limit:
    title: The zero rates for the young, apprentices and veterans have always ended at the upper earnings limit
    source: The alignment kept by each year's regulations
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2015, max: 2027, step: 1}
    holds: >-
      upper_secondary_threshold_weekly = upper_earnings_limit_weekly
      and upper_secondary_threshold_monthly = upper_earnings_limit_monthly
      and upper_secondary_threshold_annual = upper_earnings_limit_annual
      and (start_year < 2016 or (apprentice_threshold_weekly = upper_earnings_limit_weekly
      and apprentice_threshold_monthly = upper_earnings_limit_monthly
      and apprentice_threshold_annual = upper_earnings_limit_annual))
      and (start_year < 2021 or (veteran_threshold_weekly = upper_earnings_limit_weekly
      and veteran_threshold_monthly = upper_earnings_limit_monthly
      and veteran_threshold_annual = upper_earnings_limit_annual))

  special_tax_sites_share_one_ceiling:
    title: Freeports and investment zones have one ceiling, whose equivalents agree
    source: National Insurance Contributions Act 2022, s. 8(1)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2022, max: 2026, step: 1}
    holds: >-
      freeport_threshold_weekly = round(freeport_threshold_annual / weeks_in_year, 1)
      and freeport_threshold_monthly = round(freeport_threshold_annual / months_in_year, 1)
      and (start_year < 2024 or (investment_zone_threshold_weekly = freeport_threshold_weekly
      and investment_zone_threshold_monthly = freeport_threshold_monthly
      and investment_zone_threshold_annual = freeport_threshold_annual))

  class4_limits_follow_class1:
    title: >-
      The upper profits limit is the upper earnings limit, and from 2001 the lower one is the year's primary threshold
    source: The alignment of Classes 1 and 4
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      upper_profits_limit = upper_earnings_limit_annual
      and (start_year < 2001 or lower_profits_limit = director_primary_threshold)
      and (start_year not in (2022, 2023) or lower_profits_threshold = lower_profits_limit)

  thresholds_followed_the_personal_allowance:
    title: >-
      From 1999 to 2007 the employer's threshold was the personal allowance, and from 2001 the employee's was the same
    source: The alignment of contributions with income tax, which the allowance left in 2008
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1999, max: 2010, step: 1}
    holds: >-
      (start_year > 2007 or secondary_threshold_annual = standard_personal_allowance)
      and (start_year < 2001 or primary_threshold_annual = secondary_threshold_annual)
      and (start_year > 2000 or primary_threshold_annual = primary_threshold_weekly * weeks_in_year)

  the_upper_limit_is_the_higher_rate_threshold:
    title: From April 2009 the upper earnings limit is the income at which the higher rate of tax starts
    source: The alignment of contributions with income tax
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2009, max: 2030, step: 1}
    holds: upper_earnings_limit_annual = standard_personal_allowance + basic_rate_limit

  qualifying_earnings_followed_class1:
    title: Automatic enrolment's band was the Class 1 band until it was frozen, and its trigger at first the allowance
    source: The alignment kept by each year's Order
    given:
      law_date: max(date(start_year, 4, 6), "2012-10-01")
    for_any:
      start_year: {min: 2012, max: 2026, step: 1}
    holds: >-
      qualifying_earnings_upper_limit = upper_earnings_limit_annual
      and qualifying_earnings_lower_limit = lower_earnings_limit_annual(law_date = min(law_date, "2021-04-06"))
      and auto_enrolment_trigger = standard_personal_allowance(law_date = min(law_date, "2014-04-06"))

  pension_allowances_fit_together:
    title: >-
      The two income limits of the taper are one annual allowance apart, and the lump sum limits keep the lifetime one
    source: The design of the taper, and of the allowances that replaced the lifetime allowance
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2016, max: 2026, step: 1}
    holds: >-
      adjusted_income_limit - threshold_income_limit = standard_annual_allowance
      and (start_year < 2020 or minimum_annual_allowance = money_purchase_annual_allowance)
      and (start_year < 2024 or (not exists(lifetime_allowance)
      and lump_sum_and_death_benefit_allowance = lifetime_allowance(law_date = "2024-04-05")
      and lump_sum_allowance = 25% * lump_sum_and_death_benefit_allowance))
