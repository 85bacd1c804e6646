# The State Pension, by cohort and sex: people, times the proportion entitled, times the mean entitlement. An
# entitlement is counted in full rates, or for the parts that follow prices in pounds a week at the time of the survey.
rules:
  age_at_survey:
    title: Age of the cohort at the survey of pensions
    basis: method
    source: Its age on 30 June of that year
    formula: pension_survey_year - birth_cohort

  pension_at_age:
    title: Mean pension at an age in the survey, or at the nearest age that it has
    basis: method
    source: Up-rating report (2024), paragraphs E.39 and E.54
    unit: GBP/week
    takes: [age]
    formula: interpolate(surveyed_pension, along = survey_age, at = age, outside = "flat")

  inheritance_age:
    title: Age from which the rise in women's pensions with age is put down to inheritance
    basis: assumed
    source: In the survey, women's pensions on the old system are lowest at this age
    value: 76

  inherited_pension:
    title: Change in a cohort's mean pension since the survey, from inheriting a husband's
    basis: assumed
    source: Up-rating report (2024), paragraph E.64
    note: >-
      Women on the old system gain as they age what older women had in the survey. This form was chosen with DWP's
      forecast in view.
    unit: GBP/week
    cases:
      - when: pensioner_sex = "female" and pension_system = "old"
        formula: >-
          pension_at_age(max(cohort_age, inheritance_age)) - pension_at_age(max(age_at_survey, inheritance_age))
    otherwise: 0

  full_rate_proportion:
    title: Mean proportion of the full rate that is payable
    basis: method
    source: Up-rating report (2024), paragraphs E.38 and E.55
    note: Later cohorts are paid in all what the youngest in the survey was, but none of it as a Protected Payment.
    shown_as: percent
    cases:
      - when: pension_system = "old"
        formula: basic_pension_proportion
      - when: age_at_survey < first(survey_age, along = survey_age)
        formula: pension_at_age(age_at_survey) / surveyed_full_rate
    otherwise: min(new_pension_proportion, pension_at_age(age_at_survey) / surveyed_full_rate)

  price_linked_pension:
    title: Part of the mean pension that follows prices, at the time of the survey
    basis: method
    source: Up-rating report (2024), paragraphs E.63 and E.69
    unit: GBP/week
    formula: pension_at_age(age_at_survey) + inherited_pension - full_rate_proportion * surveyed_full_rate

  resident_pensioners:
    title: Residents of Great Britain in the cohort who are paid a State Pension
    basis: method
    source: Up-rating report (2024), paragraphs E.35 and E.55
    formula: cohort_over_pension_age * (if pension_system = "old" then basic_pension_entitled else new_pension_entitled)

  mortality_advantage:
    title: Share by which mortality is lower when weighted by Additional Pension
    basis: assumed
    source: Up-rating report (2024), paragraph E.62; about what adds half a year to life from 65
    value: 5%

  survival_gain:
    title: Growth since the first year in the cohort's mean Additional Pension, as those with more of it live longer
    basis: method
    source: Up-rating report (2024), paragraph E.62
    formula: cumulative_product(1 + mortality_advantage * previous(cohort_exit_rate, 0))

  longer_lives:
    title: That growth since the survey of pensions
    basis: method
    source: Up-rating report (2024), paragraph E.62
    formula: survival_gain / survival_gain[year = tax_year_of(date(pension_survey_year, 3, 31))]

  resident_entitlement:
    title: Entitlement of the cohort's residents
    basis: method
    source: Up-rating report (2024), paragraphs E.31, E.50, E.61 and E.67
    by: [pension_part]
    formulas:
      new_state_pension: (resident_pensioners * full_rate_proportion)[pension_system = "new"]
      protected_payments: (resident_pensioners * price_linked_pension / (£1 per week))[pension_system = "new"]
      basic_state_pension: (resident_pensioners * full_rate_proportion)[pension_system = "old"]
      additional_pension: >-
        (resident_pensioners * price_linked_pension / (£1 per week))[pension_system = "old"] * longer_lives

  overseas_loading:
    title: Pensions paid abroad for each pound paid at home, before any are frozen further
    basis: published
    source:
      cite: DWP, Benefit expenditure and caseload tables, spring 2026, outturn for 2022-23 (per a public research note)
      verified: false
    note: The same is assumed of every cohort.
    value: 4541/105992.4

  frozen_share:
    title: Share of the pensions paid abroad that are never up-rated
    basis: assumed
    source: A round figure; the up-rating report (2024), paragraph E.47, gives none
    value: 25%

  pension_rate:
    title: Weekly rate of the part of the State Pension
    basis: method
    source: Up-rating report (2024), paragraphs E.43 and E.56
    unit: GBP/week
    formula: weekly_benefit_rate[fund_benefit = pension_part]

  frozen_rate:
    title: Rate at which the cohort's frozen pensions stay
    basis: method
    source: Up-rating report (2024), paragraphs E.47 and E.60
    note: It is the rate in the year of the cohort's first pensions, or in the first year of the projection.
    unit: GBP/week
    formula: >-
      if previous(sum(resident_pensioners, over = (pensioner_sex, pension_system)), 0) > 0
      then previous(frozen_rate, 0) else pension_rate

  cohort_pension_at_home:
    title: State Pension paid to the cohort in Great Britain, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs E.31 and E.50
    unit: GBP million
    formula: >-
      sum(resident_entitlement, over = pensioner_sex) * weekly_rate_paid[fund_benefit = pension_part] * weeks_paid

  cohort_pension_abroad:
    title: State Pension paid to the cohort abroad, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs E.44 to E.47 and E.58 to E.60
    unit: GBP million
    formula: >-
      overseas_loading * ((1 - frozen_share) * cohort_pension_at_home
      + frozen_share * sum(resident_entitlement, over = pensioner_sex) * frozen_rate * weeks_paid)

  unaligned_pension:
    title: State Pension paid, before alignment
    basis: method
    source: Up-rating report (2024), paragraph E.22
    unit: GBP million
    formula: sum(cohort_pension_at_home + cohort_pension_abroad, over = birth_cohort)

  state_pension_spending:
    title: State Pension
    basis: method
    source: Up-rating report (2024), paragraph E.28
    unit: GBP million
    formula: alignment[aligned_line = "state_pension"] * sum(unaligned_pension, over = pension_part)

  state_pension_abroad:
    title: State Pension paid abroad
    basis: method
    source: Up-rating report (2024), paragraphs E.44 and E.58
    unit: GBP million
    formula: alignment[aligned_line = "state_pension"] * sum(cohort_pension_abroad, over = (birth_cohort, pension_part))
