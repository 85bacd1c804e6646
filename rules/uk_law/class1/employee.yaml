# Primary Class 1 contributions: what the employee pays on one earnings period's pay.
rules:
  assessed_as_director:
    title: Whether the directors' annual figures apply
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    cases:
      - when: is_director and earnings_period != "year"
        formula: >-
          refuse("A director is assessed on the whole year,
          so give the year's earnings and set earnings_period to year")
    otherwise: is_director

  employee_upper_rate:
    title: Employee's rate above the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(b)", read: 2024-04-01}
    cases:
      - when: pays_no_primary
        value: 0
      - when: assessed_as_director
        formula: director_additional_rate
    otherwise: class1_additional_rate

  employee_main_rate:
    title: Employee's rate up to the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(a)", read: 2024-04-01}
    cases:
      - when: pays_no_primary
        value: 0
      - when: pays_deferred_rate
        formula: employee_upper_rate
      - when: pays_reduced_rate
        formula: if assessed_as_director then director_reduced_rate else class1_reduced_rate
    otherwise: if assessed_as_director then director_main_rate else class1_main_rate

  employee_threshold:
    title: Earnings above which the employee pays the main rate
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(a)", read: 2024-04-01}
    unit: GBP
    cases:
      - when: exists(class1_initial_rate)
        formula: lower_earnings_limit
      - when: assessed_as_director
        formula: primary_threshold(primary_threshold_annual = director_primary_threshold)
    otherwise: primary_threshold

  employee_initial_nic:
    title: Employee's contribution on earnings up to the lower limit, before April 1999
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 8, before April 1999
    note: It fell due in full once pay reached the limit, so a penny more could leave the employee worse off.
    unit: GBP
    cases:
      - when: not exists(class1_initial_rate)
        value: 0
      - when: earnings < lower_earnings_limit
        value: 0
      - when: pays_reduced_rate or pays_no_primary
        formula: employee_main_rate * lower_earnings_limit
    otherwise: class1_initial_rate * lower_earnings_limit

  main_band_earnings:
    title: Earnings between the employee's threshold and the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(a)", read: 2024-04-01}
    unit: GBP
    formula: band(class1_earnings, employee_threshold, upper_earnings_limit)

  upper_band_earnings:
    title: Earnings above the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 6(1) and 8(1)(b)", read: 2018-04-06}
    note: If a reform lifts the threshold above the limit, nothing is due below the threshold.
    unit: GBP
    formula: band(class1_earnings, max(upper_earnings_limit, employee_threshold))

  employee_main_nic:
    title: Employee's contribution on earnings up to the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(a)", read: 2024-04-01}
    unit: GBP
    formula: employee_main_rate * main_band_earnings

  employee_upper_nic:
    title: Employee's contribution on earnings above the upper earnings limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)(b)", read: 2024-04-01}
    unit: GBP
    formula: employee_upper_rate * upper_band_earnings

  employee_nic_unrounded:
    title: Employee's contributions less any rebate, unrounded
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(1)", read: 2024-04-01}
    note: It is negative where the rebate is more than the contributions.
    unit: GBP
    formula: employee_initial_nic + employee_main_nic + employee_upper_nic - employee_rebate

  employee_nic:
    title: Employee's Class 1 contributions
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8", read: 2024-04-01}
    unit: GBP
    formula: max(employee_nic_rounded, 0)

  earnings_after_nic:
    title: Pay after the employee's Class 1 contributions
    basis: method
    source: Earnings less contributions, before income tax
    unit: GBP
    formula: earnings - employee_nic
