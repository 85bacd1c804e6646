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
