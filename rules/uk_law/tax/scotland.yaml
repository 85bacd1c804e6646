# Income tax on a Scottish taxpayer's earnings and pensions. A band that does not exist in the year is empty, and none
# ends below the one before it. Relief at source extends every band but the starter band.
rules:
  pays_scottish_rates:
    title: Whether the Scottish rates and bands apply
    basis: law
    source: Income Tax Act 2007, s. 11A
    note: Until 2017-18 a Scottish taxpayer paid the same as any other.
    formula: tax_region = "scotland" and exists(scottish_basic_rate)

  scottish_starter_band_end:
    title: End of the taxpayer's Scottish starter band
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: if exists(scottish_starter_limit) then scottish_starter_limit else 0

  scottish_basic_band_end:
    title: End of the taxpayer's Scottish basic band
    basis: law
    source: Income Tax Act 2007, s. 11A; Finance Act 2004, s. 192(4A)
    unit: GBP
    formula: max(scottish_basic_limit + rate_band_extension, scottish_starter_band_end)

  scottish_intermediate_band_end:
    title: End of the taxpayer's Scottish intermediate band
    basis: law
    source: Income Tax Act 2007, s. 11A; Finance Act 2004, s. 192(4A)
    unit: GBP
    formula: >-
      if exists(scottish_intermediate_limit)
      then max(scottish_intermediate_limit + rate_band_extension, scottish_basic_band_end)
      else scottish_basic_band_end

  scottish_higher_band_end:
    title: End of the taxpayer's Scottish higher band
    basis: law
    source: Income Tax Act 2007, s. 11A; Finance Act 2004, s. 192(4A)
    unit: GBP
    formula: max(scottish_higher_limit + rate_band_extension, scottish_intermediate_band_end)

  scottish_advanced_band_end:
    title: End of the taxpayer's Scottish advanced band
    basis: law
    source: Income Tax Act 2007, s. 11A; Finance Act 2004, s. 192(4A)
    unit: GBP
    formula: >-
      if exists(scottish_advanced_limit)
      then max(scottish_advanced_limit + rate_band_extension, scottish_higher_band_end)
      else scottish_higher_band_end

  scottish_starter_tax:
    title: Tax at the Scottish starter rate
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: >-
      if not exists(scottish_starter_rate) then 0
      else scottish_starter_rate * band(taxable_income, 0, scottish_starter_band_end)

  scottish_basic_tax:
    title: Tax at the Scottish basic rate
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: scottish_basic_rate * band(taxable_income, scottish_starter_band_end, scottish_basic_band_end)

  scottish_intermediate_tax:
    title: Tax at the Scottish intermediate rate
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: >-
      if not exists(scottish_intermediate_rate) then 0
      else scottish_intermediate_rate * band(taxable_income, scottish_basic_band_end, scottish_intermediate_band_end)

  scottish_higher_tax:
    title: Tax at the Scottish higher rate
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: scottish_higher_rate * band(taxable_income, scottish_intermediate_band_end, scottish_higher_band_end)

  scottish_advanced_tax:
    title: Tax at the Scottish advanced rate
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: >-
      if not exists(scottish_advanced_rate) then 0
      else scottish_advanced_rate * band(taxable_income, scottish_higher_band_end, scottish_advanced_band_end)

  scottish_top_tax:
    title: Tax at the Scottish top rate
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: scottish_top_rate * band(taxable_income, scottish_advanced_band_end)

  scottish_income_tax:
    title: Income tax at the Scottish rates, unrounded
    basis: law
    source: Income Tax Act 2007, s. 11A
    unit: GBP
    formula: >-
      scottish_starter_tax + scottish_basic_tax + scottish_intermediate_tax
      + scottish_higher_tax + scottish_advanced_tax + scottish_top_tax
