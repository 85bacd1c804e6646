# How Classes 1A to 4 divide between the NHS and the National Insurance Fund. The shares are not rounded.
rules:
  class1a_nic_nhs:
    title: NHS allocation from Class 1A contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: class1a_nhs_rate * taxable_benefits

  class1a_nic_fund:
    title: The Fund's share of Class 1A contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP
    formula: (class1a_rate - class1a_nhs_rate) * taxable_benefits

  class1b_nic_nhs:
    title: NHS allocation from Class 1B contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: class1b_nhs_rate * settlement_amount

  class1b_nic_fund:
    title: The Fund's share of Class 1B contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP
    formula: (class1b_rate - class1b_nhs_rate) * settlement_amount

  class2_nic_nhs:
    title: NHS allocation from Class 2 contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: class2_nhs_share * class2_nic

  class2_nic_fund:
    title: The Fund's share of Class 2 contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP
    formula: (1 - class2_nhs_share) * class2_nic

  class3_nic_nhs:
    title: NHS allocation from Class 3 contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: class3_nhs_share * class3_nic

  class3_nic_fund:
    title: The Fund's share of Class 3 contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP
    formula: (1 - class3_nhs_share) * class3_nic

  class4_additional_nhs_rate:
    title: NHS allocation, on profits above the upper profits limit
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    shown_as: percent
    formula: additional_rate_nhs_share * class4_additional_rate

  class4_nic_nhs:
    title: NHS allocation from Class 4 contributions, before the annual maximum
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    unit: GBP
    formula: class4_main_nhs_rate * class4_main_band_profits + class4_additional_nhs_rate * class4_upper_band_profits

  class4_nic_fund:
    title: The Fund's share of Class 4 contributions, before the annual maximum
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(1)", read: 2014-05-06}
    unit: GBP
    formula: >-
      (class4_main_rate - class4_main_nhs_rate) * class4_main_band_profits
      + (class4_additional_rate - class4_additional_nhs_rate) * class4_upper_band_profits
