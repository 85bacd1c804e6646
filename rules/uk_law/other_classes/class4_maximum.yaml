# The most Class 4 that someone who is also employed pays in a year. The steps are those of regulation 100(3). Before
# April 2003 there was no additional rate, and the same steps give the maximum of that time.
rules:
  class1_main_paid:
    title: Primary Class 1 contributions paid for the year at the main percentage
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Step Four", read: 2013-04-18}
    note: Contributions paid at a reduced or contracted-out rate count as if paid at the full main percentage.
    unit: GBP
    input: {min: 0, default: 0}

  class2_paid:
    title: Class 2 contributions paid for the year, by default the amount due
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Step Four", read: 2013-04-18}
    unit: GBP
    input: {min: 0, default: class2_nic}

  class2_counted:
    title: Class 2 contributions counted against the maximum
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Step Four", read: 2013-04-18}
    note: Class 2 was taken out of the regulation when it stopped being compulsory.
    unit: GBP
    formula: if class2_compulsory then class2_paid else 0

  class4_full_main_nic:
    title: Class 4 on the whole of the main band
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Steps One and Two", read: 2013-04-18}
    unit: GBP
    formula: class4_main_rate * band(upper_profits_limit, lower_profits_limit)

  class2_full_year:
    title: Class 2 for 53 weeks
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Step Three", read: 2013-04-18}
    unit: GBP
    formula: if class2_compulsory then maximum_weeks * class2_rate_payable else 0

  class4_main_rate_room:
    title: Most Class 4 payable at the main percentage
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Step Four", read: 2013-04-18}
    unit: GBP
    formula: max(class4_full_main_nic + class2_full_year - class1_main_paid - class2_counted, 0)

  class4_displaced_profits:
    title: Profits in the main band that bear only the additional percentage
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 100(3), Steps Five to Seven
      read: 2013-04-18
    unit: GBP
    formula: band(class4_main_band_profits, class4_main_rate_room / class4_main_rate)

  class4_annual_maximum:
    title: Annual maximum of Class 4 contributions
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3)", read: 2013-04-18}
    unit: GBP
    cases:
      - when: class4_main_rate_room > class1_main_paid + class2_counted + class4_main_rate * class4_main_band_profits
        formula: round(class4_main_rate_room, 0.01, ties = "down")
        source: {cite: "Social Security (Contributions) Regulations 2001, reg. 100(3), Case 1", read: 2013-04-18}
    otherwise: >-
      round(class4_main_rate_room + class4_additional_rate * (class4_displaced_profits + class4_upper_band_profits),
      0.01, ties = "down")
