# Tax on pension saving above the allowances.
rules:
  pension_input_factor:
    title: Factor that values a year's rise in a defined benefit pension
    basis: law
    source:
      cite: Finance Act 2004, s. 234
      verified: false
    values:
      - {from: 2006-04-06, value: 10, source: {cite: "Finance Act 2004, s. 234", verified: false}}
      - {from: 2011-04-06, value: 16, source: {cite: "Finance Act 2011, Sch. 17", verified: false}}

  relevant_valuation_factor:
    title: Factor that values a defined benefit pension against the lifetime allowance
    basis: law
    source:
      cite: Finance Act 2004, s. 276
      verified: false
    value: 20

  annual_allowance_top_slice:
    title: Pension saving that is taxed as the top slice of income
    basis: law
    source:
      cite: Finance Act 2004, s. 227
      verified: false
    unit: GBP
    formula: annual_allowance_excess
    exceptions:
      - when: exists(threshold_income_limit) and net_income > threshold_income_limit and threshold_income = 0
        formula: >-
          refuse("At this income the annual allowance may be tapered, so set threshold_income and adjusted_income")
        source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)

  tax_at_charge_rates:
    title: Income tax at the rates by which the annual allowance charge is measured
    basis: law
    source: Finance Act 2004, s. 227(4A) and (4AA)
    note: In Scotland the least rate of the charge is the basic rate, and not the starter rate.
    unit: GBP
    formula: income_tax_unrounded
    exceptions:
      - when: pays_scottish_rates and exists(scottish_starter_rate)
        formula: income_tax_unrounded(scottish_starter_rate = scottish_basic_rate)
        source: {cite: "Finance Act 2004, s. 227(4AA)", verified: true}

  annual_allowance_charge:
    title: Annual allowance charge
    basis: law
    source:
      cite: Finance Act 2004, s. 227
      verified: false
    note: From 2011-12 the excess is taxed as the top slice of income, but does not itself taper the personal allowance.
    unit: GBP
    values:
      - from: 2006-04-06
        formula: 40% * annual_allowance_excess
        source:
          cite: Finance Act 2004, s. 227(4)
          verified: false
      - from: 2011-04-06
        formula: >-
          tax_at_charge_rates(taxable_income = taxable_income + annual_allowance_top_slice) - tax_at_charge_rates
        source:
          cite: Finance Act 2011, Sch. 17
          verified: false

  lifetime_allowance_charge_rate:
    title: Rate of the lifetime allowance charge on an excess taken as pension
    basis: law
    source:
      cite: Finance Act 2004, s. 215
      verified: false
    values:
      - {from: 2006-04-06, value: 25%, source: {cite: "Finance Act 2004, s. 215", verified: false}}
      - {from: 2023-04-06, value: 0%, source: {cite: "Finance (No. 2) Act 2023, s. 18", verified: false}}

  lifetime_allowance_charge:
    title: Lifetime allowance charge on an excess taken as pension
    basis: law
    source:
      cite: Finance Act 2004, s. 215
      verified: false
    unit: GBP
    formula: lifetime_allowance_charge_rate * lifetime_allowance_excess
