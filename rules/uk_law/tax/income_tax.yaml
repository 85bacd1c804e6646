# Income tax on earnings and pensions, for someone with the ordinary personal allowance and no savings or dividends.
rules:
  income:
    title: Income for the tax year, after any reliefs not given separately
    basis: law
    source: Income Tax Act 2007, s. 23, Step 1 (per the excerpts in rulespec-uk)
    note: Pay given up by salary sacrifice is no part of it.
    unit: GBP
    input: {min: 0}

  tax_region:
    title: Country whose rates the taxpayer pays
    basis: law
    source:
      cite: Income Tax Act 2007, ss. 10, 11A and 11B
      verified: false
    note: Northern Ireland's rates are England's.
    input: {type: label, one_of: [england, wales, scotland], default: england}

  net_income:
    title: Net income
    basis: law
    source:
      cite: Income Tax Act 2007, s. 23, Step 2; Finance Act 2004, s. 193
      verified: false
    unit: GBP
    formula: band(income, net_pay_contributions)

  adjusted_net_income:
    title: Adjusted net income
    basis: law
    source: Income Tax Act 2007, s. 58
    unit: GBP
    formula: band(net_income, rate_band_extension)

  allowance_reduction:
    title: Personal allowance lost to the taper
    basis: law
    source: {cite: "Income Tax Act 2007, s. 35(2)", read: 2012-07-19}
    unit: GBP
    formula: >-
      if exists(allowance_taper_threshold)
      then allowance_taper_rate * band(adjusted_net_income, allowance_taper_threshold) else 0

  personal_allowance:
    title: Personal allowance
    basis: law
    source: {cite: "Income Tax Act 2007, s. 35(3)", read: 2012-07-19}
    unit: GBP
    formula: round_up(max(standard_personal_allowance - allowance_reduction, 0), 1)

  taxable_income:
    title: Income after the personal allowance
    basis: law
    source: Income Tax Act 2007, s. 23 (per the excerpts in rulespec-uk)
    unit: GBP
    formula: band(net_income, personal_allowance)

  basic_band_start:
    title: Taxable income at which the basic rate starts
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10", read: 2012-07-19}
    unit: GBP
    formula: if exists(starting_rate_limit) then starting_rate_limit else 0

  higher_band_start:
    title: Taxable income at which the higher rate starts
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10(5) and (6)", read: 2012-07-19}
    note: No band starts below the one before it, so that no slice of income bears two rates whatever a reform does.
    unit: GBP
    formula: max(basic_rate_limit + rate_band_extension, basic_band_start)

  additional_band_start:
    title: Taxable income at which the additional rate starts
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10(5A) and (6)", read: 2012-07-19}
    unit: GBP
    formula: max(higher_rate_limit + rate_band_extension, higher_band_start)

  starting_rate_tax:
    title: Tax at the starting or lower rate
    basis: law
    source: Income and Corporation Taxes Act 1988, s. 1
    unit: GBP
    formula: if exists(starting_rate) then starting_rate * min(taxable_income, starting_rate_limit) else 0

  basic_rate_tax:
    title: Tax at the basic rate, outside Scotland
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10(2)", read: 2012-07-19}
    unit: GBP
    formula: basic_rate_charged * band(taxable_income, basic_band_start, higher_band_start)

  higher_rate_tax:
    title: Tax at the higher rate, outside Scotland
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10(3)", read: 2012-07-19}
    unit: GBP
    formula: higher_rate_charged * band(taxable_income, higher_band_start)
    exceptions:
      - when: exists(higher_rate_limit)
        formula: higher_rate_charged * band(taxable_income, higher_band_start, additional_band_start)
        source: {cite: "Income Tax Act 2007, s. 10(3), from April 2010", read: 2012-07-19}

  additional_rate_tax:
    title: Tax at the additional rate, outside Scotland
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10(3A)", read: 2012-07-19}
    unit: GBP
    formula: >-
      if exists(additional_rate) then additional_rate_charged * band(taxable_income, additional_band_start) else 0

  income_tax_unrounded:
    title: Income tax, unrounded
    basis: law
    source: Income Tax Act 2007, s. 23 (per the excerpts in rulespec-uk)
    unit: GBP
    formula: starting_rate_tax + basic_rate_tax + higher_rate_tax + additional_rate_tax
    exceptions:
      - when: pays_scottish_rates
        formula: scottish_income_tax
        source: Income Tax Act 2007, s. 11A

  income_tax:
    title: Income tax
    basis: law
    source: Income Tax Act 2007, s. 23 (per the excerpts in rulespec-uk)
    unit: GBP
    formula: round(income_tax_unrounded, 0.01)

  marginal_step:
    title: Rise in income over which a marginal rate is measured
    basis: method
    source: Two pounds, because the tapered allowance moves by whole pounds
    unit: GBP
    value: 2

  marginal_income_tax_rate:
    title: Marginal rate of income tax
    basis: method
    source: The tax on the next two pounds of income, as a share of them
    shown_as: percent
    formula: (income_tax_unrounded(income = income + marginal_step) - income_tax_unrounded) / marginal_step
