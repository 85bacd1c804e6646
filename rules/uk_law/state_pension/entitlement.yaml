# The new State Pension from a record of qualifying years, at the rates of law_date. Before pension age it is therefore
# a forecast at that day's rates.
rules:
  years_from_2016:
    title: Qualifying years from 6 April 2016
    basis: law
    source: {cite: "Pensions Act 2014, s. 4(4)", verified: true}
    input: {min: 0, max: 60}

  years_for_full_pension:
    title: Qualifying years for the full new State Pension
    basis: law
    source: {cite: "Pensions Act 2014, ss. 2(1) and 3(2)", verified: true}
    value: 35

  minimum_qualifying_years:
    title: Fewest qualifying years for any new State Pension
    basis: law
    source: State Pension Regulations 2015, reg. 13
    value: 10

  has_minimum_qualifying_years:
    title: Whether the record has enough qualifying years for a pension
    basis: law
    source: {cite: "Pensions Act 2014, ss. 2(2) and 4(1)", verified: true}
    formula: round_down(years_before_2016, 1) + round_down(years_from_2016, 1) >= minimum_qualifying_years

  post_2016_amount:
    title: Pension for the qualifying years from 2016
    basis: law
    source: {cite: "Pensions Act 2014, s. 3(2) and Sch. 1, para. 7", verified: true}
    unit: GBP/week
    formula: new_state_pension_rate * round_down(years_from_2016, 1) / years_for_full_pension

  undeferred_state_pension:
    title: New State Pension before any increase for deferral
    basis: law
    source: {cite: "Pensions Act 2014, ss. 3 and 5(1)", verified: true}
    unit: GBP/week
    cases:
      - when: over_pension_age(law_date = "2016-04-05")
        formula: refuse("Someone born on {date_of_birth} reached pension age before April 2016, under the old system")
        source: {cite: "Pensions Act 2014, s. 1(2)", verified: true}
      - when: not has_minimum_qualifying_years
        value: 0
    otherwise: round(min(revalued_starting_amount + post_2016_amount, new_state_pension_rate), 0.01) + protected_payment

  weeks_deferred:
    title: Weeks for which the new State Pension was deferred
    basis: law
    source: {cite: "Pensions Act 2014, ss. 16 and 17", verified: true}
    unit: week
    input: {min: 0, default: 0}

  deferral_increment_rate:
    title: Increase for each week of deferral
    basis: law
    source: State Pension Regulations 2015, reg. 10
    value: 1/900

  least_deferral_increase:
    title: Least increase for deferral that is paid
    basis: law
    source: {cite: "Pensions Act 2014, s. 17(2)", verified: true}
    note: It takes nine weeks to earn.
    value: 1%

  deferral_share:
    title: Increase earned by deferral, as a share of the pension
    basis: law
    source: Pensions Act 2014, s. 17; State Pension Regulations 2015, reg. 12
    note: A part of a week counts as a week.
    shown_as: percent
    formula: deferral_increment_rate * round_up(weeks_deferred, 1) / single_week

  deferral_end_date:
    title: Day at whose rates the increase for deferral is fixed
    basis: law
    source: {cite: "Pensions Act 2014, s. 17(4)", verified: true}
    note: Deferral is taken to start at pension age. With no date of birth, it is taken to end at the rates of law_date.
    formula: >-
      if not exists(date_of_birth) then none
      else min(add_days(state_pension_date, 7 * round_up(weeks_deferred, 1) / single_week - 1), law_date)

  deferral_increase:
    title: Increase in the new State Pension for deferral
    basis: law
    source: {cite: "Pensions Act 2014, s. 17", verified: true}
    note: Once in payment, it rises with prices and not with the full rate.
    unit: GBP/week
    cases:
      - when: deferral_share < least_deferral_increase
        value: 0
      - when: exists(deferral_end_date) and deferral_end_date < law_date
        formula: >-
          round(deferral_share * undeferred_state_pension(law_date = deferral_end_date)
          * protected_payment_factor / protected_payment_factor(law_date = deferral_end_date), 0.01)
    otherwise: round(deferral_share * undeferred_state_pension, 0.01)

  new_state_pension:
    title: New State Pension
    basis: law
    source: Pensions Act 2014, Part 1
    unit: GBP/week
    formula: undeferred_state_pension + deferral_increase
