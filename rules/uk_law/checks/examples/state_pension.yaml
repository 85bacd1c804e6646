# The new State Pension from a record, and the adjusted Triple Lock.
examples:
  nine_years_give_nothing:
    source: State Pension Regulations 2015, reg. 13
    given: {law_date: 2025-10-01, years_before_2016: 4, years_from_2016: 5}
    expect: {new_state_pension: 0}

  ten_years_give_ten_35ths:
    source: £230.25 times 10/35
    given: {law_date: 2025-10-01, years_before_2016: 0, years_from_2016: 10}
    expect: {new_state_pension: 65.79}

  the_old_system_can_give_more:
    source: £119.30 and £3.70, then two years at £155.65/35
    given:
      law_date: 2016-10-01
      years_before_2016: 30
      years_from_2016: 2
      additional_pension_2016: 3.70
      rebate_derived_amount: 100
    expect: {starting_amount: 123, new_state_pension: 131.89}

  the_new_system_can_give_more:
    source: £155.65 times 31/35
    given: {law_date: 2016-10-01, years_before_2016: 31, years_from_2016: 0}
    expect: {old_system_amount: 119.30, new_state_pension: 137.86}

  later_years_stop_at_the_full_rate:
    source: Pensions Act 2014, s. 5(1)(a)
    given: {law_date: 2026-10-01, years_before_2016: 30, years_from_2016: 10}
    expect: {new_state_pension: 241.30, protected_payment: 0}

  a_protected_payment_follows_prices:
    source: £44.35 above the full rate of 2016, raised by 1%
    given: {law_date: 2017-10-01, years_before_2016: 30, years_from_2016: 1, additional_pension_2016: 80.70}
    expect: {protected_payment: 44.79, new_state_pension: 204.34}

  eight_weeks_of_deferral_earn_nothing:
    source: 8/900 is less than 1%
    given: {law_date: 2026-10-01, years_before_2016: 35, years_from_2016: 0, weeks_deferred: 8}
    expect: {new_state_pension: 241.30}

  a_part_week_of_deferral_counts:
    source: 9/900 of £241.30
    given: {law_date: 2026-10-01, years_before_2016: 35, years_from_2016: 0, weeks_deferred: 8.2}
    expect: {new_state_pension: 243.71}

  a_deferral_increase_follows_prices:
    source: 52/900 of £230.25, raised by 3.8%
    given:
      law_date: 2026-10-01
      years_before_2016: 35
      years_from_2016: 0
      weeks_deferred: 52
      date_of_birth: 1958-06-01
    expect: {deferral_increase: 13.81}

  the_old_state_pension_is_refused:
    source: Pensions Act 2014, s. 1(2)
    given: {law_date: 2026-10-01, years_before_2016: 35, years_from_2016: 0, date_of_birth: 1950-01-01}
    expect: {new_state_pension: fault}

  the_adjusted_lock_starts_level_with_earnings:
    source: The greatest of 4%, 2% and 2.5%
    given: {law_date: 2030-04-06, projected_uprating_earnings: 4%}
    expect: {adjusted_triple_lock: 4%, state_pension_uprating: 4%}

  the_adjusted_lock_was_unknown_until_announced:
    source: It was announced on 29 September 2026
    law_as_of: 2026-09-28
    given: {law_date: 2030-04-06}
    expect: {adjusted_triple_lock: fault, state_pension_uprating: 3.5%}
