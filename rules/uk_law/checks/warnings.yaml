# Facts that the pack has had to assume.
warnings:
  leaving_date_assumed:
    about: revaluation_factor
    when: early_service_without_leaving_date
    message: service before 1985 is revalued only for someone who left in 1991 or later, and that has been assumed
    hint: give `leaving_date`
