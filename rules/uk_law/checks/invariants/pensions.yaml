# Up-rating, indexation and State Pension age.
invariants:
  triple_lock_is_at_least_each_limb:
    title: Outside April 2022 the Triple Lock is at least each of its three limbs
    prove: true
    for_any:
      law_date: {type: date, min: 2012-04-06, max: 2027-04-05}
      uprating_earnings: {min: -0.1, max: 0.25}
      uprating_cpi: {min: -0.1, max: 0.25}
    assuming: law_date < "2022-04-06" or law_date > "2023-04-05"
    holds: triple_lock >= uprating_earnings and triple_lock >= uprating_cpi and triple_lock >= triple_lock_minimum

  triple_lock_was_at_least_each_limb:
    title: The same holds on the published figures of each year from 2011
    prove: true
    for_any:
      law_date: {type: date, min: 2011-04-06, max: 2027-04-05}
    assuming: law_date < "2022-04-06" or law_date > "2023-04-05"
    holds: triple_lock >= max(uprating_earnings, uprating_cpi, triple_lock_minimum)

  the_pension_never_falls:
    title: The State Pension never falls, enacted or projected, whatever prices and earnings do
    prove: true
    for_any:
      projected_uprating_earnings: {min: -0.1, max: 0.25}
      projected_uprating_cpi: {min: -0.1, max: 0.25}
    holds: >-
      year < "2017-18" or (new_state_pension_rate >= previous(new_state_pension_rate)
      and basic_state_pension_rate >= previous(basic_state_pension_rate))

  every_order_followed_the_triple_lock:
    title: Each enacted State Pension is the last one raised by the Triple Lock, to the nearest 5p
    prove: true
    holds: >-
      year < "2011-12" or (basic_state_pension_rate = round(previous(basic_state_pension_rate) * (1 + triple_lock),
      0.05) and category_bl_pension_rate = round(previous(category_bl_pension_rate) * (1 + triple_lock), 0.05))

  lpi_stays_between_zero_and_its_cap:
    title: Limited price indexation stays between zero and its cap
    prove: true
    for_any:
      service_date: {type: date, min: 1997-04-06, max: 2027-04-05}
      price_inflation: {min: -0.1, max: 0.25}
    holds: lpi_increase >= 0 and lpi_increase <= lpi_cap

  revaluation_never_cuts_or_outruns_prices:
    title: Revaluation never cuts a pension, and never adds more than prices rose
    prove: true
    for_any:
      service_date: {type: date, min: 1995-04-06, max: 2027-04-05}
      revaluation_years: {min: 0, max: 45}
      revaluation_inflation: {min: -0.5, max: 5}
    holds: revaluation_factor >= 1 and revaluation_factor <= 1 + max(revaluation_inflation, 0)

  born_later_never_retires_earlier:
    title: Someone born a day later never reaches State Pension age earlier
    prove: true
    for_any:
      date_of_birth: {type: date, min: 1930-04-06, max: 2020-12-31}
      legal_sex: {type: label, one_of: [male, female]}
    holds: state_pension_date(date_of_birth = add_days(date_of_birth, 1)) >= state_pension_date

  pension_age_is_between_60_and_68:
    title: State Pension age is never below 60 or above 68
    prove: true
    for_any:
      date_of_birth: {type: date, min: 1930-04-06, max: 2020-12-31}
      legal_sex: {type: label, one_of: [male, female]}
    holds: state_pension_date >= birthday(60) and state_pension_date <= birthday(68)

  every_order_followed_prices:
    title: Each enacted working-age rate is the last one raised by the CPI, to the nearest 5p
    prove: true
    holds: >-
      year < "2024-25" or (esa_personal_allowance = round(previous(esa_personal_allowance) * (1 + price_uprating), 0.05)
      and esa_support_component = round(previous(esa_support_component) * (1 + price_uprating), 0.05)
      and esa_work_related_component = round(previous(esa_work_related_component) * (1 + price_uprating), 0.05)
      and jsa_rate_under_25 = round(previous(jsa_rate_under_25) * (1 + price_uprating), 0.05)
      and guardians_allowance_rate = round(previous(guardians_allowance_rate) * (1 + price_uprating), 0.05)
      and jsa_rate = esa_personal_allowance and esa_personal_allowance_under_25 = jsa_rate_under_25)
