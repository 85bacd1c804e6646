# The weekly amount that each benefit pays, from the rates in uk_law. Where a benefit has several rates, the mix is
# assumed: it decides how much a change to one of them matters, and the fitted caseload sets the level.
rules:
  category_bl_share:
    title: Share of basic State Pensions paid at the Category BL rate
    basis: assumed
    source: A round figure; paragraph E.43 gives the rate but not the share
    value: 4%

  graduated_units:
    title: Mean units of Graduated Retirement Benefit for each basic State Pension
    basis: assumed
    source: A round figure; Table 2.2, note 2, includes the benefit but does not give its size
    value: 25

  mean_basic_pension:
    title: Mean full rate of the basic State Pension, with Graduated Retirement Benefit
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.43 and Table 2.2, note 2
    unit: GBP/week
    formula: >-
      (1 - category_bl_share) * basic_state_pension_rate + category_bl_share * category_bl_pension_rate
      + graduated_units * graduated_retirement_benefit_unit

  additional_pension_increase:
    title: Increase in Additional Pension, net of contracting-out deductions
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.63
    note: Prices raise the gross pension but not most of the deduction, so what is paid rises faster than prices.
    formula: additional_pension_gearing * price_uprating

  mean_additional_pension:
    title: Mean Additional Pension
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.63
    unit: GBP/week
    formula: previous(mean_additional_pension, opening_additional_pension) * (1 + additional_pension_increase)

  opening_incapacity_benefit:
    title: Incapacity Benefit in 2022-23
    basis: assumed
    source: A round figure; Table B.1 gives no rate, and the fitted caseload sets the level
    unit: GBP/week
    opens: 2023-24
    value: 120

  mean_incapacity_benefit:
    title: Mean Incapacity Benefit
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.71
    unit: GBP/week
    formula: previous(mean_incapacity_benefit, opening_incapacity_benefit) * (1 + price_uprating)

  benefit_rate:
    title: Weekly rate of the benefit
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table B.1
    note: A lump sum is spread over the year.
    unit: GBP/week
    by: [benefit]
    formulas:
      new_state_pension: new_state_pension_rate
      basic_state_pension: mean_basic_pension
      additional_pension: mean_additional_pension
      incapacity_benefit: mean_incapacity_benefit
      widows_benefits: widowed_parents_allowance_rate
      esa: mean_esa
      jsa: mean_jsa
      maternity_allowance: maternity_allowance_rate
      bereavement_support: mean_bereavement_award / weeks_paid
      guardians_allowance: guardians_allowance_rate
      christmas_bonus: christmas_bonus / weeks_paid

  opening_benefit_rate:
    title: Weekly rate of the benefit in 2022-23, worked back from the increase of April 2023
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    unit: GBP/week
    cases:
      - when: benefit in ("new_state_pension", "basic_state_pension")
        formula: first(benefit_rate / (1 + state_pension_uprating), along = year)
      - when: benefit = "additional_pension"
        formula: opening_additional_pension
      - when: benefit in ("bereavement_support", "christmas_bonus")
        formula: first(benefit_rate, along = year)
    otherwise: first(benefit_rate / (1 + price_uprating), along = year)

  benefit_rate_paid:
    title: Mean weekly rate paid during the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.2
    note: >-
      New rates start in the second week of April and are paid in arrears, so the first payments are at the old rate.
    unit: GBP/week
    formula: new_rate_share * benefit_rate + (1 - new_rate_share) * previous(benefit_rate, opening_benefit_rate)
    exceptions:
      - when: benefit = "christmas_bonus"
        formula: benefit_rate
        source: It is paid once, in December
