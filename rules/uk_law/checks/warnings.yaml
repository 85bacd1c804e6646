# Facts that the pack has had to assume, and facts that cannot all be true.
rules:
  qualifying_years_exceed_working_life:
    title: Whether more qualifying years are given than the date of birth allows
    basis: method
    source: A working life runs from the tax year of the 16th birthday to the last that ends before pension age
    formula: >-
      exists(date_of_birth) and (years_before_2016 > max(2016 - first_working_year, 0)
      or years_from_2016 > band(year_of(start_of(tax_year_of(state_pension_date))), max(first_working_year, 2016)))

  first_working_year:
    title: Calendar year in which the tax year of the 16th birthday starts
    basis: method
    source: The calendar
    formula: year_of(start_of(tax_year_of(date_of_birth))) + 16

  service_follows_leaving:
    title: Whether the tranche's day of service is after the day of leaving
    basis: method
    source: A comparison
    formula: supplied(service_date) and exists(leaving_date) and service_date > leaving_date

  weeks_are_given_for_an_employee:
    title: Whether a director's weeks are given for someone who is not a director
    basis: method
    source: A comparison
    formula: >-
      supplied(director_weeks) and director_weeks < weeks_in_year and not is_director
      and not (supplied(law_date) and paid_as_director)

warnings:
  director_weeks_unused:
    about: director_weeks
    when: weeks_are_given_for_an_employee
    message: "`director_weeks` is given for someone who is not a director, so it has not been used"
    hint: for a director, give `director_method` too

  leaving_date_assumed:
    about: revaluation_factor
    when: early_service_without_leaving_date
    message: service before 1985 is revalued only for someone who left in 1991 or later, and that has been assumed
    hint: give `leaving_date`

  service_after_leaving:
    about: revaluation_factor
    when: service_follows_leaving
    message: the day of service is after the day of leaving, so the wrong cap may have been applied
    hint: give as `service_date` a day on which the tranche was earned

  too_many_qualifying_years:
    about: undeferred_state_pension
    when: qualifying_years_exceed_working_life
    message: more qualifying years are given than the date of birth allows, and all of them have been counted
    hint: leave out the tax year in which State Pension age is reached, and any later one

  annual_allowance_of_2015:
    about: annual_allowance_left
    when: annual_allowance_year_is_transitional
    message: 2015-16 was split at 8 July 2015 and allowed up to £80,000, but is taken as one year with £40,000
    hint: for that year, give as `pension_input_amount` the £40,000 less whatever could be carried forward from it
