# Secondary Class 1 contributions: what the employer pays on one earnings period's pay.
rules:
  bracket_rate:
    title: Employer's rate on all pay, before April 1999
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9, before April 1999
    cases:
      - when: earnings >= bracket4_start
        formula: bracket4_rate
      - when: earnings >= bracket3_start
        formula: bracket3_rate
      - when: earnings >= bracket2_start
        formula: bracket2_rate
      - when: earnings >= lower_earnings_limit
        formula: bracket1_rate
    otherwise: 0

  employer_rate:
    title: Employer's rate
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(2)", read: 2024-04-01}
    cases:
      - when: under_contribution_age
        value: 0
      - when: exists(bracket1_rate)
        formula: bracket_rate
      - when: assessed_as_director
        formula: director_secondary_rate
    otherwise: class1_secondary_rate

  zero_rate_ceiling:
    title: Earnings up to which the employer has a zero rate
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, ss. 9A and 9B; National Insurance Contributions Act 2022,
        s. 8
      verified: true
    unit: GBP
    cases:
      - when: under_21_relief and not too_old_for_under_21_relief
        formula: upper_secondary_threshold
      - when: apprentice_relief
        formula: apprentice_threshold
      - when: veteran_relief
        formula: veteran_threshold
      - when: freeport_relief and not tax_site_relief_has_ended
        formula: freeport_threshold
      - when: investment_zone_relief and not tax_site_relief_has_ended
        formula: investment_zone_threshold
    otherwise: 0

  employer_threshold:
    title: Earnings above which the employer pays
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(1)", read: 2024-04-01}
    unit: GBP
    formula: if exists(bracket1_rate) then 0 else max(secondary_threshold, zero_rate_ceiling)

  secondary_band_earnings:
    title: Earnings on which the employer pays
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(1)", read: 2024-04-01}
    unit: GBP
    formula: band(class1_earnings, employer_threshold)

  employer_nic_unrounded:
    title: Employer's contributions less the employer's rebate, unrounded
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(1)", read: 2024-04-01}
    unit: GBP
    formula: employer_rate * secondary_band_earnings - employer_rebate

  employer_nic:
    title: Employer's Class 1 contributions
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9", read: 2024-04-01}
    note: A negative figure is a contracted-out rebate, which the employer sets against other contributions.
    unit: GBP
    formula: employer_nic_rounded - unused_employee_rebate
