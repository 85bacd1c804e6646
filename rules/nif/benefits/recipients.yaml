# Who is paid. State Pensions are people, times the proportion entitled, times the mean proportion of the rate.
rules:
  pensioners:
    title: Number over State Pension age in the middle of the year
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table D.1
    unit: million
    formula: >-
      (pensioners_at_start + next(pensioners_at_start, pensioners_at_start * (1 + pensioner_growth_in_last_year))) / 2

  old_system_pensioners_by_sex:
    title: Number who reached State Pension age before 6 April 2016, in the middle of the year
    basis: assumed
    source: Office for National Statistics, 2022-based principal projection for England, Wales and Scotland
    note: >-
      Men born before 6 April 1951 and women born before 6 April 1953. The Government Actuary used the 2020-based
      interim projection.
    unit: thousand
    by: [pensioner_sex, year]
    table:
      male: {2023-24: 3421, 2024-25: 3201, 2025-26: 2985, 2026-27: 2774, 2027-28: 2566, 2028-29: 2364}
      female: {2023-24: 4923, 2024-25: 4668, 2025-26: 4418, 2026-27: 4171, 2027-28: 3927, 2028-29: 3687}

  old_system_pensioners:
    title: Number who reached State Pension age before 6 April 2016
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.31
    unit: million
    formula: sum(old_system_pensioners_by_sex, over = pensioner_sex)

  new_system_pensioners:
    title: Number who reached State Pension age on or after 6 April 2016
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.50
    unit: million
    formula: pensioners - old_system_pensioners

  old_system_run_off:
    title: Fall since the year before in the number on the old system
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.61
    formula: 1 - old_system_pensioners / previous(old_system_pensioners, old_system_pensioners)

  additional_pensions:
    title: Number of Additional Pensions in payment, counting those inherited
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.61 to E.64
    unit: million
    formula: previous(additional_pensions, old_system_pensioners) * (1 - additional_pension_lapse * old_system_run_off)

  benefit_recipients:
    title: Number paid, as an equivalent at the full rate
    basis: method
    source: Government Actuary's up-rating report, January 2024, Appendix E
    unit: million
    cases:
      - when: benefit = "new_state_pension"
        formula: new_system_pensioners * new_pension_entitled * new_pension_proportion * state_pension_factor
        source: Government Actuary's up-rating report, January 2024, paragraph E.50
      - when: benefit = "basic_state_pension"
        formula: >-
          sum(old_system_pensioners_by_sex * basic_pension_entitled * basic_pension_proportion, over = pensioner_sex)
          * state_pension_factor
        source: Government Actuary's up-rating report, January 2024, paragraph E.31
      - when: benefit = "additional_pension"
        formula: additional_pensions * yearly_pension_factor
        source: Government Actuary's up-rating report, January 2024, paragraph E.61
    otherwise: benefit_caseload[year = latest_detailed_year]

  state_pension_factor:
    title: Alignment, which allows for pensioners overseas, deferral and Protected Payments
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.28 and E.29
    formula: state_pension_alignment[year = latest_detailed_year] * yearly_pension_factor

  yearly_pension_factor:
    title: Alignment of State Pensions in the years that the report gives only in total
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table 2.4
    formula: if year > "2024-25" then pension_alignment else 1
