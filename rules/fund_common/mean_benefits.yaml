# What the average recipient is paid, from the rates in uk_law. Where a benefit has several rates the mix is assumed,
# and decides how much a change to one of them matters.
rules:
  basic_pension_entitled:
    title: Proportion entitled to any basic State Pension
    basis: assumed
    source: Government Actuary's up-rating report, January 2024, paragraph E.35
    note: The figure for men is published. That for women lies between the 92% and 99% published by marital status.
    by: [pensioner_sex]
    table: {male: 98%, female: 96%}

  basic_pension_proportion:
    title: Mean proportion of the basic State Pension that is payable
    basis: assumed
    source: Government Actuary's up-rating report, January 2024, paragraph E.38
    note: The figure for men is published. That for women lies between the 92% and 98% published by marital status.
    by: [pensioner_sex]
    table: {male: 97%, female: 95%}

  new_pension_entitled:
    title: Proportion entitled to any new State Pension
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph E.55
    value: 96%

  new_pension_proportion:
    title: Mean proportion of the new State Pension that is payable
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph E.55
    value: 95%

  esa_support_share:
    title: Share of Employment and Support Allowance claims with the support component
    basis: assumed
    source: A round figure; the report gives none
    value: 85%

  esa_work_related_share:
    title: Share of Employment and Support Allowance claims with the work-related activity component
    basis: assumed
    source: A round figure; Table B.1, note 5, says that it closed to new claims in 2017
    value: 2%

  mean_esa:
    title: Mean Employment and Support Allowance
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table B.1, note 5
    unit: GBP/week
    formula: >-
      esa_personal_allowance + esa_support_share * esa_support_component
      + esa_work_related_share * esa_work_related_component

  jsa_under_25_share:
    title: Share of Jobseeker's Allowance claims by people under 25
    basis: assumed
    source: A round figure; the report gives none
    value: 10%

  mean_jsa:
    title: Mean Jobseeker's Allowance
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table B.1
    unit: GBP/week
    formula: (1 - jsa_under_25_share) * jsa_rate + jsa_under_25_share * jsa_rate_under_25

  bereavement_higher_share:
    title: Share of Bereavement Support Payments at the higher rate
    basis: assumed
    source: A round figure; the report gives none
    value: 15%

  bereavement_months:
    title: Monthly payments in an award of Bereavement Support Payment
    basis: law
    source: Government Actuary's up-rating report, January 2024, Table B.1, note 4
    unit: month
    value: 18

  mean_bereavement_award:
    title: Mean award of Bereavement Support Payment
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table B.1, note 4
    unit: GBP
    formula: >-
      (1 - bereavement_higher_share)
      * (bereavement_lump_sum_standard + bereavement_months * bereavement_monthly_standard)
      + bereavement_higher_share * (bereavement_lump_sum_higher + bereavement_months * bereavement_monthly_higher)

  weeks_paid:
    title: Weeks of benefit paid in an average year
    basis: method
    source: The calendar
    unit: week
    value: 365.25/7
