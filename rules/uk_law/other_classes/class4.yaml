# Contributions on the profits of the self-employed.
rules:
  profits:
    title: Taxable profits from self-employment for the tax year
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(1)", read: 2024-04-01}
    note: A loss is entered as nil.
    unit: GBP
    input: {min: 0}

  class4_profits:
    title: Profits on which Class 4 contributions are due
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(1)", read: 2024-04-01}
    note: Class 4 is due for the whole of the tax year in which State Pension age is reached, unless that is on 6 April.
    unit: GBP
    formula: profits
    exceptions:
      - when: excepted_by_pension_age(law_date = start_of(tax_year_of(law_date)))
        value: 0
        source: {cite: "Social Security (Contributions) Regulations 2001, reg. 91(a)", read: 2013-04-18}

  class4_main_band_profits:
    title: Profits between the lower and upper profits limits
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3)(a)", read: 2024-04-01}
    unit: GBP
    formula: band(class4_profits, lower_profits_limit, upper_profits_limit)

  class4_upper_band_profits:
    title: Profits above the upper profits limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3)(b)", read: 2024-04-01}
    unit: GBP
    formula: band(class4_profits, max(upper_profits_limit, lower_profits_limit))

  class4_nic_unrounded:
    title: Class 4 contributions before the annual maximum, unrounded
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3)", read: 2024-04-01}
    unit: GBP
    formula: class4_main_rate * class4_main_band_profits + class4_additional_rate * class4_upper_band_profits

  class4_nic:
    title: Class 4 contributions
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3)", read: 2024-04-01}
    unit: GBP
    formula: round(class4_nic_unrounded, 0.01, ties = "down")
    exceptions:
      - when: class1_main_paid > 0
        formula: min(round(class4_nic_unrounded, 0.01, ties = "down"), class4_annual_maximum)
        source:
          cite: Social Security (Contributions) Regulations 2001, reg. 100(2); HMRC manual, NIM24170
          read: 2013-04-18
