# Limits on tax-relieved pension saving, from 6 April 2006.
rules:
  standard_annual_allowance:
    title: Annual allowance before the taper
    basis: law
    source: Finance Act 2004, s. 228 (per the excerpts in rulespec-uk)
    note: The transitional rules of 2015-16, which allowed up to £80,000, are not modelled.
    unit: GBP
    values:
      - {from: 2006-04-06, value: 215000, source: per royallondon.com}
      - {from: 2007-04-06, value: 225000, source: per royallondon.com}
      - {from: 2008-04-06, value: 235000, source: per royallondon.com}
      - {from: 2009-04-06, value: 245000, source: per royallondon.com}
      - {from: 2010-04-06, value: 255000, source: per royallondon.com}
      - {from: 2011-04-06, value: 50000, source: per royallondon.com}
      - {from: 2014-04-06, value: 40000, source: per royallondon.com}
      - {from: 2023-04-06, value: 60000, source: per royallondon.com}

  money_purchase_annual_allowance:
    title: Money purchase annual allowance
    basis: law
    source:
      cite: Finance Act 2004, s. 227ZA
      verified: false
    unit: GBP
    values:
      - {from: 2015-04-06, value: 10000, source: per royallondon.com}
      - {from: 2017-04-06, value: 4000, source: per royallondon.com}
      - {from: 2023-04-06, value: 10000, source: per royallondon.com}

  threshold_income_limit:
    title: Threshold income above which the annual allowance may be tapered
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    unit: GBP
    values:
      - {from: 2016-04-06, value: 110000, source: per tfpcalculators.co.uk}
      - {from: 2020-04-06, value: 200000, source: per tfpcalculators.co.uk}

  adjusted_income_limit:
    title: Adjusted income above which the annual allowance is tapered
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    unit: GBP
    values:
      - {from: 2016-04-06, value: 150000, source: per tfpcalculators.co.uk}
      - {from: 2020-04-06, value: 240000, source: per tfpcalculators.co.uk}
      - {from: 2023-04-06, value: 260000, source: per tfpcalculators.co.uk}

  annual_allowance_taper_rate:
    title: Annual allowance lost for each pound of adjusted income above the limit
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    values:
      - {from: 2016-04-06, value: 50%, source: per tfpcalculators.co.uk}

  minimum_annual_allowance:
    title: Least annual allowance after the taper
    basis: law
    source: Finance Act 2004, s. 228ZA (per the excerpts in rulespec-uk)
    unit: GBP
    values:
      - {from: 2016-04-06, value: 10000, source: per tfpcalculators.co.uk}
      - {from: 2020-04-06, value: 4000, source: per tfpcalculators.co.uk}
      - {from: 2023-04-06, value: 10000, source: per tfpcalculators.co.uk}

  lifetime_allowance:
    title: Standard lifetime allowance
    basis: law
    source:
      cite: Finance Act 2004, s. 218
      verified: false
    unit: GBP
    values:
      - {from: 2006-04-06, value: 1500000, source: per royallondon.com}
      - {from: 2007-04-06, value: 1600000, source: per royallondon.com}
      - {from: 2008-04-06, value: 1650000, source: per royallondon.com}
      - {from: 2009-04-06, value: 1750000, source: per royallondon.com}
      - {from: 2010-04-06, value: 1800000, source: per royallondon.com}
      - {from: 2012-04-06, value: 1500000, source: per royallondon.com}
      - {from: 2014-04-06, value: 1250000, source: per royallondon.com}
      - {from: 2016-04-06, value: 1000000, source: per royallondon.com}
      - {from: 2018-04-06, value: 1030000, source: per royallondon.com}
      - {from: 2019-04-06, value: 1055000, source: per royallondon.com}
      - {from: 2020-04-06, value: 1073100, source: per royallondon.com}
      - {from: 2024-04-06, value: ceased, source: per royallondon.com}

  lump_sum_allowance:
    title: Lump sum allowance
    basis: law
    source:
      cite: Income Tax (Earnings and Pensions) Act 2003, s. 637P
      verified: false
    unit: GBP
    values:
      - {from: 2024-04-06, value: 268275, source: per royallondon.com}

  lump_sum_and_death_benefit_allowance:
    title: Lump sum and death benefit allowance
    basis: law
    source:
      cite: Income Tax (Earnings and Pensions) Act 2003, s. 637R
      verified: false
    unit: GBP
    values:
      - {from: 2024-04-06, value: 1073100, source: per royallondon.com}
