# The Employment Allowance, through uk_law's rule for one employer, on employers of twenty-one sizes.
rules:
  allowance_claimants:
    title: Employers who claim the Employment Allowance in 2023-24
    basis: published
    source: HMRC, Employment Allowance take-up statistics, June 2024, Table 1
    unit: thousand
    value: 1173

  large_employers:
    title: Private employers in 2023-24 whose contributions come to £100,000 or more
    basis: assumed
    source: A round figure; no count by size of bill was found
    unit: thousand
    value: 80

  large_employer_size:
    title: Contributions of such an employer, as a multiple of those on an average employee
    basis: assumed
    source: A round figure; all that matters is that it is far above the allowance
    value: 100

  median_claimant_size:
    title: Contributions of the median claimant, as a multiple of those on an average employee
    basis: assumed
    source: A round figure; no count by size of bill was found
    note: It was chosen with the Treasury's costings of the allowance in view.
    value: 1

  claimant_spread:
    title: Standard deviation of the logarithm of claimants' contributions
    basis: assumed
    source: A round figure; no count by size of bill was found
    value: 1.5

  allowance_for_size:
    title: Employment Allowance of an employer whose contributions are a multiple of those on an average employee
    basis: method
    source: {cite: "National Insurance Contributions Act 2014, s. 1", verified: true}
    note: In the long term the allowance follows earnings.
    unit: GBP
    takes: [size]
    formula: >-
      long_term_indexation * employment_allowance_used(employer_class1_total
      = size * max(gross_employer_class1, 0) / uk_employees / long_term_indexation)

  claimant_score:
    title: Standard deviations from the median to the middle of the twentieth
    basis: method
    source: The normal distribution
    by: [claimant_size]
    table: {1: -1.9600, 2: -1.4395, 3: -1.1503, 4: -0.9346, 5: -0.7554, 6: -0.5978, 7: -0.4538, 8: -0.3186,
            9: -0.1891, 10: -0.0627, 11: 0.0627, 12: 0.1891, 13: 0.3186, 14: 0.4538, 15: 0.5978, 16: 0.7554,
            17: 0.9346, 18: 1.1503, 19: 1.4395, 20: 1.9600}

  claimant_multiple:
    title: Contributions of a claimant in the twentieth, as a multiple of those on an average employee
    basis: method
    source: The lognormal distribution
    note: It stops at 12, since these are the employers whose contributions came to less than £100,000.
    formula: min(median_claimant_size * exp(claimant_spread * claimant_score), 12)

  allowance_cost:
    title: Cost of the Employment Allowance
    basis: method
    source: Up-rating report (2024), paragraph E.13
    unit: GBP million
    formula: >-
      employee_index * (allowance_claimants * mean(allowance_for_size(claimant_multiple), over = claimant_size)
      + large_employers * allowance_for_size(large_employer_size))
