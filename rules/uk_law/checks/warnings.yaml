# Facts that the pack has had to assume.
warnings:
  leaving_date_assumed:
    about: revaluation_factor
    when: early_service_without_leaving_date
    message: service before 1985 is revalued only for someone who left in 1991 or later, and that has been assumed
    hint: give `leaving_date`

  annual_allowance_of_2015:
    about: annual_allowance_left
    when: annual_allowance_year_is_transitional
    message: 2015-16 was split at 8 July 2015 and allowed up to £80,000, but is taken as one year with £40,000
    hint: for that year, give as `pension_input_amount` the £40,000 less whatever could be carried forward from it
