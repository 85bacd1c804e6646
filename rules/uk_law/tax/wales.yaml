# From 2019-20 each main rate is cut by ten points for a Welsh taxpayer, and the Senedd's rate is added. The two have so
# far cancelled.
rules:
  pays_welsh_rates:
    title: Whether the Welsh rates apply
    basis: law
    source:
      cite: Income Tax Act 2007, s. 11B
      verified: false
    formula: tax_region = "wales" and exists(welsh_reduction)

  welsh_reduction:
    title: Points taken off each main rate for a Welsh taxpayer
    basis: law
    source:
      cite: Income Tax Act 2007, s. 6B
      verified: false
    values:
      - {from: 2019-04-06, value: 10%, source: {cite: "Income Tax Act 2007, s. 6B, as inserted", verified: false}}

  welsh_basic_rate:
    title: Welsh rate added to the reduced basic rate
    basis: law
    source:
      cite: Government of Wales Act 2006, s. 116D
      verified: false
    values:
      - {from: 2019-04-06, value: 10%, source: {cite: Each year's Welsh rate resolution, verified: false}}

  basic_rate_charged:
    title: Basic rate charged in England or Wales
    basis: law
    source:
      cite: Income Tax Act 2007, ss. 6 and 6B
      verified: false
    formula: if pays_welsh_rates then basic_rate - welsh_reduction + welsh_basic_rate else basic_rate

  welsh_higher_rate:
    title: Welsh rate added to the reduced higher rate
    basis: law
    source:
      cite: Government of Wales Act 2006, s. 116D
      verified: false
    values:
      - {from: 2019-04-06, value: 10%, source: {cite: Each year's Welsh rate resolution, verified: false}}

  higher_rate_charged:
    title: Higher rate charged in England or Wales
    basis: law
    source:
      cite: Income Tax Act 2007, ss. 6 and 6B
      verified: false
    formula: if pays_welsh_rates then higher_rate - welsh_reduction + welsh_higher_rate else higher_rate

  welsh_additional_rate:
    title: Welsh rate added to the reduced additional rate
    basis: law
    source:
      cite: Government of Wales Act 2006, s. 116D
      verified: false
    values:
      - {from: 2019-04-06, value: 10%, source: {cite: Each year's Welsh rate resolution, verified: false}}

  additional_rate_charged:
    title: Additional rate charged in England or Wales
    basis: law
    source:
      cite: Income Tax Act 2007, ss. 6 and 6B
      verified: false
    formula: if pays_welsh_rates then additional_rate - welsh_reduction + welsh_additional_rate else additional_rate
