# Each year's percentages and flat rates against the others that they are tied to, and against the day on which they can
# change.
invariants:
  the_employers_classes_share_a_rate:
    title: Classes 1A and 1B are charged at the employer's rate for the whole year, and before 1999 at the top bracket's
    source: Social Security Contributions and Benefits Act 1992, ss. 10(5) and 10A(6)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      if start_year < 1999 then class1a_rate = bracket4_rate
      else class1a_rate = director_secondary_rate and class1b_rate = class1a_rate

  the_reduced_rate_keeps_its_distance:
    title: The reduced rate has moved point for point with the main rate, for directors too
    source: Each Act that changed the main rate changed the reduced rate by as much
    given:
      law_date: date(start_year, start_month, 6)
    for_any:
      start_year: {min: 1996, max: 2026, step: 1}
      start_month: {min: 1, max: 12, step: 1}
    holds: >-
      class1_main_rate - class1_reduced_rate
      = class1_main_rate(law_date = "1995-04-06") - class1_reduced_rate(law_date = "1995-04-06")
      and director_main_rate - director_reduced_rate = class1_main_rate - class1_reduced_rate

  class4_shares_the_additional_rate:
    title: The additional Class 4 percentage is the employee's additional percentage for the whole year
    source: National Insurance Contributions Acts 2002 and 2011
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: class4_additional_rate = director_additional_rate

  blended_figures_are_averages:
    title: A director's rates and threshold are the year's own, weighted by the months or weeks for which each applied
    source: The Acts of 2022 and 2023, which changed them on 6 July 2022, 6 November 2022 and 6 January 2024
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2022, max: 2023, step: 1}
    holds: >-
      director_main_rate = round((months_at_first_rates * class1_main_rate
      + (12 - months_at_first_rates) * class1_main_rate(law_date = day_rates_changed)) / 12, 0.01%)
      and director_additional_rate = round((months_at_first_rates * class1_additional_rate
      + (12 - months_at_first_rates) * class1_additional_rate(law_date = day_rates_changed)) / 12, 0.01%)
      and director_secondary_rate = round((months_at_first_rates * class1_secondary_rate
      + (12 - months_at_first_rates) * class1_secondary_rate(law_date = day_rates_changed)) / 12, 0.01%)
      and (start_year = 2023 or director_primary_threshold = ((13 * primary_threshold_weekly + 39
      * primary_threshold_weekly(law_date = date(start_year, 7, 6))) * single_week))

  the_nhs_takes_one_rate_from_employers:
    title: The NHS allocation is the same from Classes 1, 1A and 1B, and the same share of Classes 2 and 3
    source: Social Security Administration Act 1992, s. 162(5)
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      class1a_nhs_rate = class1_secondary_nhs_rate
      and (start_year < 1999 or class1b_nhs_rate = class1a_nhs_rate)
      and class2_nhs_share = class3_nhs_share

  the_nhs_had_the_point_of_2003:
    title: The point added to each rate in April 2003 all went to the NHS, and no later rise did
    source: National Insurance Contributions Acts 2002 and 2011
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2003, max: 2026, step: 1}
    holds: >-
      class1_main_nhs_rate = class1_main_nhs_rate(law_date = "2003-04-05") + 1%
      and class1_secondary_nhs_rate = class1_secondary_nhs_rate(law_date = "2003-04-05") + 1%
      and class4_main_nhs_rate = class4_main_nhs_rate(law_date = "2003-04-05") + 1%
      and (start_year = 2022 or class1_additional_nhs_rate = 1%)

  special_class2_rates_follow_their_rules:
    title: >-
      A development worker pays 5% of the lower earnings limit, and since 1997 a share fisherman's extra has been fixed
    source: Social Security (Contributions) Regulations 2001, regs 125 and 152
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      development_worker_weekly_rate = 5% * lower_earnings_limit_weekly
      and (start_year < 1997 or share_fisherman_weekly_rate - class2_weekly_rate
      = share_fisherman_weekly_rate(law_date = "1997-04-06") - class2_weekly_rate(law_date = "1997-04-06"))

  class3_was_just_below_class2:
    title: Until April 2000 Class 3 was 10p a week below Class 2
    source: The link kept by each year's re-rating Order
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 1999, step: 1}
    holds: class3_weekly_rate = class2_weekly_rate - £0.10 per week

  contribution_figures_last_a_tax_year:
    title: Class 4 figures, rebates and the Employment Allowance are set for a whole tax year
    source: Social Security Contributions and Benefits Act 1992, s. 15(3); Pension Schemes Act 1993, s. 41
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      class4_main_rate = class4_main_rate(law_date = end_of_this_year)
      and lower_profits_limit = lower_profits_limit(law_date = end_of_this_year)
      and small_profits_threshold = small_profits_threshold(law_date = end_of_this_year)
      and share_fisherman_weekly_rate = share_fisherman_weekly_rate(law_date = end_of_this_year)
      and lasts_the_year(employee_rebate_rate, employee_rebate_rate(law_date = end_of_this_year))
      and lasts_the_year(salary_related_rebate_rate, salary_related_rebate_rate(law_date = end_of_this_year))
      and lasts_the_year(money_purchase_rebate_rate, money_purchase_rebate_rate(law_date = end_of_this_year))
      and lasts_the_year(employment_allowance, employment_allowance(law_date = end_of_this_year))
      and lasts_the_year(class1_initial_rate, class1_initial_rate(law_date = end_of_this_year))
      and lasts_the_year(bracket1_rate, bracket1_rate(law_date = end_of_this_year))
      and lasts_the_year(bracket2_rate, bracket2_rate(law_date = end_of_this_year))
      and lasts_the_year(bracket3_rate, bracket3_rate(law_date = end_of_this_year))
      and lasts_the_year(bracket4_rate, bracket4_rate(law_date = end_of_this_year))
      and lasts_the_year(bracket2_start_weekly, bracket2_start_weekly(law_date = end_of_this_year))
      and lasts_the_year(bracket2_start_monthly, bracket2_start_monthly(law_date = end_of_this_year))
      and lasts_the_year(bracket2_start_annual, bracket2_start_annual(law_date = end_of_this_year))
      and lasts_the_year(bracket3_start_weekly, bracket3_start_weekly(law_date = end_of_this_year))
      and lasts_the_year(bracket3_start_monthly, bracket3_start_monthly(law_date = end_of_this_year))
      and lasts_the_year(bracket3_start_annual, bracket3_start_annual(law_date = end_of_this_year))
      and lasts_the_year(bracket4_start_weekly, bracket4_start_weekly(law_date = end_of_this_year))
      and lasts_the_year(bracket4_start_monthly, bracket4_start_monthly(law_date = end_of_this_year))
      and lasts_the_year(bracket4_start_annual, bracket4_start_annual(law_date = end_of_this_year))
      and lasts_the_year(veteran_relief_available, veteran_relief_available(law_date = end_of_this_year))
      and lasts_the_year(class2_compulsory, class2_compulsory(law_date = end_of_this_year))
      and lasts_the_year(lower_profits_threshold, lower_profits_threshold(law_date = end_of_this_year))

  letters_last_a_tax_year:
    title: A category letter keeps its meaning for a whole tax year
    source: HMRC, National Insurance rates and categories
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
      category: {}
    holds: >-
      category_in_use = category_in_use(law_date = end_of_this_year)
      and (not category_in_use or (pays_reduced_rate = pays_reduced_rate(law_date = end_of_this_year)
      and pays_deferred_rate = pays_deferred_rate(law_date = end_of_this_year)
      and pension_age_letter = pension_age_letter(law_date = end_of_this_year)
      and contracted_out_salary_related = contracted_out_salary_related(law_date = end_of_this_year)
      and contracted_out_money_purchase = contracted_out_money_purchase(law_date = end_of_this_year)
      and under_21_relief = under_21_relief(law_date = end_of_this_year)
      and freeport_relief = freeport_relief(law_date = end_of_this_year)
      and investment_zone_relief = investment_zone_relief(law_date = end_of_this_year)))

  tax_figures_last_a_tax_year:
    title: Income tax and the pension allowances are set for a whole tax year
    source: Income Tax Act 2007, s. 4; Finance Act 2004, ss. 218 and 228
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: >-
      lasts_the_year(standard_personal_allowance, standard_personal_allowance(law_date = end_of_this_year))
      and lasts_the_year(basic_rate_limit, basic_rate_limit(law_date = end_of_this_year))
      and lasts_the_year(starting_rate, starting_rate(law_date = end_of_this_year))
      and lasts_the_year(starting_rate_limit, starting_rate_limit(law_date = end_of_this_year))
      and lasts_the_year(basic_rate, basic_rate(law_date = end_of_this_year))
      and lasts_the_year(higher_rate, higher_rate(law_date = end_of_this_year))
      and lasts_the_year(higher_rate_limit, higher_rate_limit(law_date = end_of_this_year))
      and lasts_the_year(additional_rate, additional_rate(law_date = end_of_this_year))
      and lasts_the_year(allowance_taper_threshold, allowance_taper_threshold(law_date = end_of_this_year))
      and lasts_the_year(allowance_taper_rate, allowance_taper_rate(law_date = end_of_this_year))
      and lasts_the_year(standard_annual_allowance, standard_annual_allowance(law_date = end_of_this_year))
      and lasts_the_year(money_purchase_annual_allowance, money_purchase_annual_allowance(law_date = end_of_this_year))
      and lasts_the_year(minimum_annual_allowance, minimum_annual_allowance(law_date = end_of_this_year))
      and lasts_the_year(annual_allowance_taper_rate, annual_allowance_taper_rate(law_date = end_of_this_year))
      and lasts_the_year(lifetime_allowance, lifetime_allowance(law_date = end_of_this_year))
      and lasts_the_year(pension_input_factor, pension_input_factor(law_date = end_of_this_year))
      and lasts_the_year(lifetime_allowance_charge_rate, lifetime_allowance_charge_rate(law_date = end_of_this_year))

  scottish_figures_last_a_tax_year:
    title: A Scottish rate resolution is for a whole tax year
    source: Scotland Act 1998, s. 80C
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2017, max: 2026, step: 1}
    holds: >-
      lasts_the_year(scottish_starter_rate, scottish_starter_rate(law_date = end_of_this_year))
      and lasts_the_year(scottish_starter_limit, scottish_starter_limit(law_date = end_of_this_year))
      and lasts_the_year(scottish_basic_rate, scottish_basic_rate(law_date = end_of_this_year))
      and lasts_the_year(scottish_basic_limit, scottish_basic_limit(law_date = end_of_this_year))
      and lasts_the_year(scottish_intermediate_rate, scottish_intermediate_rate(law_date = end_of_this_year))
      and lasts_the_year(scottish_intermediate_limit, scottish_intermediate_limit(law_date = end_of_this_year))
      and lasts_the_year(scottish_higher_rate, scottish_higher_rate(law_date = end_of_this_year))
      and lasts_the_year(scottish_higher_limit, scottish_higher_limit(law_date = end_of_this_year))
      and lasts_the_year(scottish_advanced_rate, scottish_advanced_rate(law_date = end_of_this_year))
      and lasts_the_year(scottish_advanced_limit, scottish_advanced_limit(law_date = end_of_this_year))
      and lasts_the_year(scottish_top_rate, scottish_top_rate(law_date = end_of_this_year))

  corporation_tax_lasts_a_financial_year:
    title: Corporation tax is set for a financial year, from 1 April
    source: Corporation Tax Act 2010, s. 3
    given:
      law_date: date(start_year, 4, 1)
    for_any:
      start_year: {min: 1995, max: 2026, step: 1}
    holds: corporation_tax_rate = corporation_tax_rate(law_date = date(start_year + 1, 3, 31))

  the_scottish_top_rate_starts_with_the_additional_rate:
    title: Scotland's top rate starts where England's additional rate does
    source: Each Scottish rate resolution
    given:
      law_date: date(start_year, 4, 6)
    for_any:
      start_year: {min: 2017, max: 2026, step: 1}
    holds: >-
      higher_rate_limit = (if exists(scottish_advanced_limit) then scottish_advanced_limit else scottish_higher_limit)
