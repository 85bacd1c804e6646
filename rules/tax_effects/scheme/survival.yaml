# What becomes of £1 of accrued pension as the cohort ages.
rules:
  national_survivors:
    title: Survivors of 100,000 births, mean of men and women
    basis: published
    source: Office for National Statistics, National Life Tables, United Kingdom, 2011-2013
    by: [life_table_age]
    table:
      20: 99314
      30: 98903
      40: 98119
      50: 96416
      55: 94875
      60: 92468
      65: 88846
      70: 83466
      75: 75122
      80: 62917
      85: 45618
      90: 25529
      95: 9308
      100: 1718

  longevity_uplift:
    title: Years by which members are younger than the life table
    basis: published
    source: Platanakis and Sutcliffe, section III
    input: {min: -10, max: 15, default: 6}

  survivors:
    title: Members surviving to the cohort's age, of 100,000 births
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: >-
      exp(interpolate(ln(national_survivors), along = life_table_age, at = age - longevity_uplift, outside = "linear"))

  age_first_counted:
    title: Age from which the cohort's survival is counted
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: max(cohort, average_entry_age)

  member_survival:
    title: Chance that the member is alive
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: min(survivors / survivors(age = age_first_counted), 1)

  spouse_age_gap:
    title: Years by which a spouse is younger
    basis: assumed
    source: USS actuarial valuation at 31 March 2014, Appendix A.2
    value: 3

  share_married:
    title: Share of members who leave a spouse or partner
    basis: assumed
    source: USS actuarial valuation at 31 March 2014, Appendix A.2, at age 45
    value: 70%

  spouse_survival:
    title: Chance that the spouse is alive
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: min(survivors(age = age - spouse_age_gap) / survivors(age = age_first_counted - spouse_age_gap), 1)

  share_paid_to_members:
    title: Share of accrued pension that is paid to members in the year
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: share_retired * member_survival

  share_paid_to_spouses:
    title: Share of accrued pension that is paid to spouses in the year
    basis: method
    source: Platanakis and Sutcliffe, section I
    note: The spouse of a member who dies early is paid from the member's pension age.
    formula: share_retired * (1 - member_survival) * share_married * spouse_survival * spouse_fraction

  share_retiring:
    title: Share of accrued pension that first comes into payment in the year
    basis: method
    source: Platanakis and Sutcliffe, Appendix 1 (C)
    formula: (share_retired - share_retired(age = age - 1)) * member_survival

  benefit_per_pound:
    title: Pensions and lump sums paid in the year for £1 of accrued pension
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: share_paid_to_members + share_paid_to_spouses + lump_sum_multiple * share_retiring

  net_rate:
    title: Discount rate net of pension increases
    basis: method
    source: A parameter of annuity
    input: {min: -50%}

  annuity:
    title: Value of £1 of accrued pension, with its lump sum and spouse's pension
    basis: method
    source: Platanakis and Sutcliffe, section III
    takes: {net_rate: net_rate}
    formula: sum(benefit_per_pound(age = age + years_ahead) / (1 + net_rate) ^ years_ahead, over = years_ahead)

  expected_age_at_death:
    title: Age to which a member of 65 can expect to live
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: 64.5 + sum(survivors(age = 65 + years_ahead), over = years_ahead) / survivors(age = 65)
