title: Class 1 rounded as regulation 12 words it, on the whole contribution with only an exact half penny going down
changes:
  rounded_contribution:
    formula: round(unrounded_contribution, 0.01, ties = "down")
    source: Social Security (Contributions) Regulations 2001, reg. 12(1)
  employee_first_part:
    value: 0
    source: Social Security (Contributions) Regulations 2001, reg. 12(1), which says nothing of bands
  employer_first_part:
    value: 0
    source: Social Security (Contributions) Regulations 2001, reg. 12(1), which says nothing of bands
examples:
  more_than_half_a_penny_goes_up:
    source: 13.8% of £0.04 is £0.00552
    given: {law_date: 2024-05-03, earnings: 175.04, earnings_period: week}
    expect: {employer_nic: 0.01}
  the_total_is_rounded_once:
    source: 13.8% of £794 is £109.572
    given: {law_date: 2024-05-03, earnings: 969, earnings_period: week}
    expect: {employer_nic: 109.57}
