# Income tax on earnings in England. Rate limits are amounts of taxable income, after the personal allowance. The two
# indexed figures have an entry for every tax year, changed or not.
rules:
  standard_personal_allowance:
    title: Personal allowance before the taper
    basis: law
    source: Income Tax Act 2007, s. 35(1); Income and Corporation Taxes Act 1988, s. 257
    unit: GBP
    values:
      - {from: 1995-04-06, value: 3525, source: SI 1994/3012 (per vlex.co.uk)}
      - {from: 1996-04-06, value: 3765, act: finance_act_1996,
         source: {cite: "Finance Act 1996, s. 74; figure not checked", verified: false}}
      - {from: 1997-04-06, value: 4045, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 1998-04-06, value: 4195, source: SI 1998/755 (per vlex.co.uk)}
      - {from: 1999-04-06, value: 4335, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2000-04-06, value: 4385, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2001-04-06, value: 4535, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2002-04-06, value: 4615, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2003-04-06, value: 4615, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2004-04-06, value: 4745, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2005-04-06, value: 4895, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2006-04-06, value: 5035, source: "per Hansard, written answer of 3 July 2006"}
      - {from: 2007-04-06, value: 5225, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2008-04-06, value: 6035, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2009-04-06, value: 6475, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2010-04-06, value: 6475, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2011-04-06, value: 7475, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2012-04-06, value: 8105, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2013-04-06, value: 9440, source: per icalculator.com}
      - {from: 2014-04-06, value: 10000, source: per icalculator.com}
      - {from: 2015-04-06, value: 10600, source: per icalculator.com}
      - {from: 2016-04-06, value: 11000, source: per icalculator.com}
      - {from: 2017-04-06, value: 11500, act: finance_act_2016,
         source: {cite: "Finance Act 2016, ss. 2 and 3", verified: false}}
      - {from: 2018-04-06, value: 11850, source: per icalculator.com}
      - {from: 2019-04-06, value: 12500, source: per icalculator.com}
      - {from: 2020-04-06, value: 12500, source: per icalculator.com}
      - {from: 2021-04-06, value: 12570, source: per PolicyEngine UK}
      - {from: 2022-04-06, value: 12570, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2023-04-06, value: 12570, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2024-04-06, value: 12570, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2025-04-06, value: 12570, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2026-04-06, value: 12570, act: finance_act_2023, source: "Finance Act 2023, s. 5"}
      - {from: 2027-04-06, value: 12570, act: finance_act_2023, source: "Finance Act 2023, s. 5"}
      - {from: 2028-04-06, value: 12570, act: finance_act_2026,
         source: {cite: "Finance Act 2026, s. 10", read: 2026-05-18}}
      - {from: 2029-04-06, value: 12570, act: finance_act_2026,
         source: {cite: "Finance Act 2026, s. 10", read: 2026-05-18}}
      - {from: 2030-04-06, value: 12570, act: finance_act_2026,
         source: {cite: "Finance Act 2026, s. 10", read: 2026-05-18}}
    lasts: tax_year
    thereafter: round_up(previous(standard_personal_allowance) * (1 + threshold_indexation), 10)

  allowance_taper_threshold:
    title: Income above which the personal allowance is reduced
    basis: law
    source: {cite: "Income Tax Act 2007, s. 35(2)", read: 2012-07-19}
    unit: GBP
    values:
      - {from: 2010-04-06, value: 100000, act: finance_act_2009,
         source: "Finance Act 2009, s. 4 (per excelexchange.com)"}

  allowance_taper_rate:
    title: Allowance lost for each pound of income above the threshold
    basis: law
    source: {cite: "Income Tax Act 2007, s. 35(2)", read: 2012-07-19}
    values:
      - {from: 2010-04-06, value: 50%, act: finance_act_2009, source: "Finance Act 2009, s. 4 (per PolicyEngine UK)"}

  starting_rate:
    title: Starting rate (the lower rate until April 1999)
    basis: law
    source: Income and Corporation Taxes Act 1988, s. 1
    values:
      - {from: 1995-04-06, value: 20%, enacted: 1995-05-01, act: finance_act_1995,
         source: {cite: "Finance Act 1995, s. 35; date of enactment not checked", verified: false}}
      - {from: 1999-04-06, value: 10%, source: per scopulus.co.uk}
      - {from: 2008-04-06, value: ceased,
         source: {cite: "Instrument not identified (per excelexchange.com's copy of HMRC's rates and allowances)",
                  verified: false}}

  starting_rate_limit:
    title: Starting rate limit (the lower rate limit until April 1999)
    basis: law
    source: Income and Corporation Taxes Act 1988, s. 1
    unit: GBP
    values:
      - {from: 1995-04-06, value: 3200, enacted: 1995-05-01, act: finance_act_1995,
         source: {cite: "Finance Act 1995, s. 35; date of enactment not checked", verified: false}}
      - {from: 1996-04-06, value: 3900, enacted: 1996-04-29, act: finance_act_1996,
         source: {cite: "Finance Act 1996, s. 72; date of enactment not checked", verified: false}}
      - {from: 1997-04-06, value: 4100, enacted: 1997-03-19, act: finance_act_1997,
         source: {cite: "Finance Act 1997, s. 54; date of enactment not checked", verified: false}}
      - {from: 1998-04-06, value: 4300, source: SI 1998/755 (per vlex.co.uk)}
      - {from: 1999-04-06, value: 1500, source: per scopulus.co.uk}
      - {from: 2000-04-06, value: 1520, source: SI 2000/806}
      - {from: 2001-04-06, value: 1880, source: per scopulus.co.uk}
      - {from: 2002-04-06, value: 1920, source: per scopulus.co.uk}
      - {from: 2003-04-06, value: 1960, source: per scopulus.co.uk}
      - {from: 2004-04-06, value: 2020, source: per scopulus.co.uk}
      - {from: 2005-04-06, value: 2090, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2006-04-06, value: 2150, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2007-04-06, value: 2230,
         source: {cite: "Instrument not identified (per excelexchange.com's copy of HMRC's rates and allowances)",
                  verified: false}}
      - {from: 2008-04-06, value: ceased,
         source: {cite: "Instrument not identified (per excelexchange.com's copy of HMRC's rates and allowances)",
                  verified: false}}

  basic_rate:
    title: Basic rate
    basis: law
    source: Income Tax Act 2007, s. 6; Income and Corporation Taxes Act 1988, s. 1
    values:
      - {from: 1995-04-06, value: 25%, enacted: 1995-05-01, act: finance_act_1995,
         source: {cite: "Finance Act 1995, s. 35; date of enactment not checked", verified: false}}
      - {from: 1996-04-06, value: 24%, enacted: 1996-04-29, act: finance_act_1996,
         source: {cite: "Finance Act 1996, s. 72; date of enactment not checked", verified: false}}
      - {from: 1997-04-06, value: 23%, enacted: 1997-03-19, act: finance_act_1997,
         source: {cite: "Finance Act 1997, s. 54; date of enactment not checked", verified: false}}
      - {from: 2000-04-06, value: 22%, source: per scopulus.co.uk}
      - {from: 2008-04-06, value: 20%, source: per excelexchange.com's copy of HMRC's rates and allowances}

  basic_rate_limit:
    title: Basic rate limit
    basis: law
    source: Income Tax Act 2007, s. 10; Income and Corporation Taxes Act 1988, s. 1
    unit: GBP
    values:
      - {from: 1995-04-06, value: 24300, source: SI 1994/3012 (per vlex.co.uk)}
      - {from: 1996-04-06, value: 25500, enacted: 1996-04-29, act: finance_act_1996,
         source: {cite: "Finance Act 1996, s. 72; date of enactment not checked", verified: false}}
      - {from: 1997-04-06, value: 26100, source: {cite: Figure not checked, verified: false}}
      - {from: 1998-04-06, value: 27100, source: SI 1998/755 (per vlex.co.uk)}
      - {from: 1999-04-06, value: 28000, source: per scopulus.co.uk}
      - {from: 2000-04-06, value: 28400, source: SI 2000/806}
      - {from: 2001-04-06, value: 29400, source: per scopulus.co.uk}
      - {from: 2002-04-06, value: 29900, source: per scopulus.co.uk}
      - {from: 2003-04-06, value: 30500, source: per scopulus.co.uk}
      - {from: 2004-04-06, value: 31400, source: per scopulus.co.uk}
      - {from: 2005-04-06, value: 32400, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2006-04-06, value: 33300, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2007-04-06, value: 34600, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2008-04-06, value: 34800, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2009-04-06, value: 37400, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2010-04-06, value: 37400, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2011-04-06, value: 35000, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2012-04-06, value: 34370, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2013-04-06, value: 32010, source: per icalculator.com}
      - {from: 2014-04-06, value: 31865, source: per icalculator.com}
      - {from: 2015-04-06, value: 31785, source: per icalculator.com}
      - {from: 2016-04-06, value: 32000, source: per icalculator.com}
      - {from: 2017-04-06, value: 33500, act: finance_act_2016,
         source: {cite: "Finance Act 2016, ss. 2 and 3", verified: false}}
      - {from: 2018-04-06, value: 34500, source: per icalculator.com}
      - {from: 2019-04-06, value: 37500, source: per icalculator.com}
      - {from: 2020-04-06, value: 37500, source: per icalculator.com}
      - {from: 2021-04-06, value: 37700, source: SI 2021/111}
      - {from: 2022-04-06, value: 37700, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2023-04-06, value: 37700, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2024-04-06, value: 37700, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2025-04-06, value: 37700, act: finance_act_2021, source: "Finance Act 2021, s. 5"}
      - {from: 2026-04-06, value: 37700, act: finance_act_2023, source: "Finance Act 2023, s. 5"}
      - {from: 2027-04-06, value: 37700, act: finance_act_2023, source: "Finance Act 2023, s. 5"}
      - {from: 2028-04-06, value: 37700, act: finance_act_2026,
         source: {cite: "Finance Act 2026, s. 10", read: 2026-05-18}}
      - {from: 2029-04-06, value: 37700, act: finance_act_2026,
         source: {cite: "Finance Act 2026, s. 10", read: 2026-05-18}}
      - {from: 2030-04-06, value: 37700, act: finance_act_2026,
         source: {cite: "Finance Act 2026, s. 10", read: 2026-05-18}}
    lasts: tax_year
    thereafter: round_up(previous(basic_rate_limit) * (1 + threshold_indexation), 100)

  higher_rate:
    title: Higher rate
    basis: law
    source: Income Tax Act 2007, s. 6; Income and Corporation Taxes Act 1988, s. 1
    values:
      - {from: 1995-04-06, value: 40%, enacted: 1995-05-01, act: finance_act_1995,
         source: {cite: "Finance Act 1995, s. 35; date of enactment not checked", verified: false}}

  higher_rate_limit:
    title: Higher rate limit
    basis: law
    source: {cite: "Income Tax Act 2007, s. 10(5A)", read: 2012-07-19}
    unit: GBP
    values:
      - {from: 2010-04-06, value: 150000, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - from: 2023-04-06
        formula: 2 * standard_personal_allowance + allowance_taper_threshold
        act: finance_act_2023
        source: Finance Act 2023, s. 6 (per the Ways and Means resolution of 22 November 2022)

  additional_rate:
    title: Additional rate
    basis: law
    source: {cite: "Income Tax Act 2007, s. 6", read: 2012-07-19}
    values:
      - {from: 2010-04-06, value: 50%, source: per excelexchange.com's copy of HMRC's rates and allowances}
      - {from: 2013-04-06, value: 45%, source: {cite: legislation.gov.uk; start date not checked, verified: false}}
