# The annual and lifetime allowances of one person. The lifetime allowance protections are not modelled.
rules:
  threshold_income:
    title: Threshold income
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    note: Broadly, income after the member's own pension contributions. Nil stands for an income too low for the taper.
    unit: GBP
    input: {min: 0, default: 0}

  adjusted_income:
    title: Adjusted income
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    note: Broadly, income with all pension saving added.
    unit: GBP
    input: {min: 0, default: 0}

  annual_allowance_reduction:
    title: Annual allowance lost to the taper
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    unit: GBP
    formula: round_down(annual_allowance_taper_rate * band(adjusted_income, adjusted_income_limit), 1)

  annual_allowance:
    title: Annual allowance
    basis: law
    source: Finance Act 2004, s. 228 (per the excerpts in rulespec-uk)
    unit: GBP
    formula: standard_annual_allowance
    exceptions:
      - when: exists(threshold_income_limit) and threshold_income > threshold_income_limit
        formula: max(standard_annual_allowance - annual_allowance_reduction, minimum_annual_allowance)
        source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
        exceptions:
          - when: adjusted_income = 0
            formula: >-
              refuse("With this threshold_income the annual allowance may be tapered, so set adjusted_income too")
            source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)

  pension_input_amount:
    title: Pension saving in the tax year
    basis: law
    source: Finance Act 2004, s. 229
    unit: GBP
    input: {min: 0}

  carried_forward_allowance:
    title: Unused annual allowance carried forward from the three years before
    basis: law
    source: Finance Act 2004, s. 228A
    note: The rule allowance_brought_forward works it out from a person's years.
    unit: GBP
    input: {min: 0, default: 0}

  available_annual_allowance:
    title: Most pension saving in the tax year that bears no charge
    basis: law
    source: {cite: "Finance Act 2004, s. 228A(2)", verified: true}
    unit: GBP
    formula: annual_allowance + carried_forward_allowance
    exceptions:
      - when: carried_forward_allowance > 0 and law_date < "2011-04-06"
        formula: refuse("Annual allowance could not be carried forward to a year before 2011-12")
        source:
          cite: Finance Act 2011, Sch. 17
          verified: false

  annual_allowance_excess:
    title: Pension saving above the annual allowance
    basis: law
    source: Finance Act 2004, s. 227
    unit: GBP
    formula: band(pension_input_amount, available_annual_allowance)

  crystallised_amount:
    title: Value of all the benefits taken
    basis: law
    source:
      cite: Finance Act 2004, s. 216
      verified: false
    unit: GBP
    input: {min: 0}

  lifetime_allowance_excess:
    title: Benefits above the lifetime allowance
    basis: law
    source:
      cite: Finance Act 2004, s. 214
      verified: false
    unit: GBP
    formula: band(crystallised_amount, lifetime_allowance)
