# The taxes that the fund itself bears, which make up effect I.
rules:
  opening_uk_dividends:
    title: Net UK dividends in 2011
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (10)
    unit: GBP million
    value: 236

  opening_withholding_tax:
    title: Withholding tax in 2011
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (10)
    unit: GBP million
    value: 13

  dividend_growth:
    title: Yearly growth of dividends
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (10)
    value: 3.3%

  dividend_tax_factor:
    title: Corporation tax behind £1 of net dividend
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (7)
    note: The paper prints 1/(1 - 0.26), which is 135%. Its figure of 35% is 0.26/(1 - 0.26).
    formula: company_tax_rate / (1 - company_tax_rate)

  dividend_tax:
    title: Tax on the fund's dividends
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (10)
    unit: GBP million
    formula: >-
      (dividend_tax_factor * opening_uk_dividends + opening_withholding_tax) * (1 + dividend_growth) ^ years_elapsed

  opening_uk_equities:
    title: UK equities held in 2011
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (11)
    unit: GBP million
    value: 7154

  equity_turnover:
    title: Share of UK equities bought each year
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (11), a holding period of 17 months
    value: 12/17

  equity_purchases:
    title: UK equities bought in the year, with a fixed asset mix
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (11)
    unit: GBP million
    formula: opening_uk_equities * equity_turnover * max(scheme_assets / opening_assets, 0)

  stamp_duty_rate:
    title: Stamp duty on shares
    basis: law
    source: Platanakis and Sutcliffe, Appendix 1 (I)
    value: 0.5%

  property_stamp_duty:
    title: Stamp duty on UK property
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (12)
    unit: GBP million
    value: 0
