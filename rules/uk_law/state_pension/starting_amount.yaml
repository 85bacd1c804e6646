# What the years before 6 April 2016 are worth under the new State Pension.
rules:
  years_before_2016:
    title: Qualifying years before 6 April 2016
    basis: law
    source: {cite: "Pensions Act 2014, s. 4(4)", verified: true}
    input: {min: 0, max: 55}

  additional_pension_2016:
    title: Additional State Pension earned by 5 April 2016, after any deduction for contracting out
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, para. 3", verified: true}
    note: It includes any Graduated Retirement Benefit.
    unit: GBP/week
    input: {min: 0, default: 0}

  rebate_derived_amount:
    title: Amount taken off the new system's pension to reflect contracting out
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, paras 4 and 5", verified: true}
    note: A State Pension forecast calls it the contracted-out pension equivalent.
    unit: GBP/week
    input: {min: 0, default: 0}

  years_for_full_basic_pension:
    title: Qualifying years for a full basic State Pension
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, Sch. 3, para. 5A
      verified: false
    value: 30

  full_rate_2016:
    title: Full rate of the new State Pension on 6 April 2016
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, para. 4", verified: true}
    unit: GBP/week
    formula: new_state_pension_rate(law_date = "2016-04-06")

  old_system_amount:
    title: Pension for the years before 2016 under the old system
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, para. 3", verified: true}
    note: The basic pension is at its rate for 2016-17.
    unit: GBP/week
    formula: >-
      basic_state_pension_rate(law_date = "2016-04-11")
      * min(round_down(years_before_2016, 1) / years_for_full_basic_pension, 1) + additional_pension_2016

  new_system_amount:
    title: Pension for the years before 2016 under the new system
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, para. 4", verified: true}
    unit: GBP/week
    formula: >-
      band(full_rate_2016 * min(round_down(years_before_2016, 1) / years_for_full_pension, 1), rebate_derived_amount)

  starting_amount:
    title: Starting amount at 6 April 2016
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, para. 2", verified: true}
    unit: GBP/week
    formula: round(max(old_system_amount, new_system_amount), 0.01)
    exceptions:
      - when: years_before_2016 < 1
        value: 0
        source: {cite: "Pensions Act 2014, s. 4(1)(c)", verified: true}

  protected_payment_factor:
    title: Factor by which prices have raised a protected payment since April 2016
    basis: published
    source: {cite: "Pensions Act 2014, Sch. 1, para. 6, and Sch. 2, para. 4", verified: true}
    within_period: end
    values:
      - {from: 2016-04-06, value: 1, source: {cite: "Pensions Act 2014, Sch. 1, para. 6", verified: true}}
      - {from: 2017-04-10, value: 1.01, source: HMRC's State Pension forecast service}
      - {from: 2018-04-09, value: 1.0403, source: HMRC's State Pension forecast service}
      - {from: 2019-04-08, value: 1.065267, source: HMRC's State Pension forecast service}
      - {from: 2020-04-06, value: 1.083377, source: "The year before's, raised by 1.7%"}
      - {from: 2021-04-12, value: 1.088794, source: HMRC's State Pension forecast service}
      - {from: 2022-04-11, value: 1.122547, source: HMRC's State Pension forecast service}
      - {from: 2023-04-10, value: 1.235924, enacted: 2023-03-14, source: HMRC's State Pension forecast service}
      - {from: 2024-04-08, value: 1.318731, enacted: 2024-03-05, source: HMRC's State Pension forecast service}
      - {from: 2025-04-07, value: 1.341149, enacted: 2025-03-12, source: HMRC's State Pension forecast service}
      - {from: 2026-04-06, value: 1.392113, source: "The year before's, raised by 3.8% under SI 2026/148, art. 6(3)"}
    lasts: tax_year
    thereafter: round(previous(protected_payment_factor) * (1 + price_uprating), 0.000001)

  revalued_starting_amount:
    title: Starting amount up to the full rate, raised with the full rate
    basis: law
    source: {cite: "Pensions Act 2014, Sch. 1, para. 6", verified: true}
    unit: GBP/week
    formula: round(min(starting_amount, full_rate_2016) * new_state_pension_rate / full_rate_2016, 0.01)

  protected_payment:
    title: Protected payment, which is the starting amount above the full rate, raised with prices
    basis: law
    source: {cite: "Pensions Act 2014, s. 5(1)(b) and Sch. 1, para. 6", verified: true}
    unit: GBP/week
    formula: round(band(starting_amount, full_rate_2016) * protected_payment_factor, 0.01)
