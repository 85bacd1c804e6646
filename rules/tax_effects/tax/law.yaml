# The study holds one day's tax law for ever, with thresholds rising in line with pay. That law is read from uk_law.
rules:
  tax_law_date:
    title: Date of the tax law that applies throughout
    basis: assumed
    source: Platanakis and Sutcliffe, Appendix 2
    note: >-
      The paper's "2011" figures are those of 2010-11, with the corporation tax rate that began on 1 April 2011. All
      were in force on 5 April 2011.
    input: {type: date, min: 1995-04-06, max: 2027-04-05, default: 2011-04-05}

  april_earnings:
    title: Average weekly earnings in April
    basis: published
    source: Office for National Statistics, series KAB9, July 2026
    unit: GBP/week
    by: [pay_year]
    table:
      2000: 309
      2001: 326
      2002: 338
      2003: 347
      2004: 362
      2005: 379
      2006: 395
      2007: 412
      2008: 432
      2009: 438
      2010: 442
      2011: 451
      2012: 460
      2013: 478
      2014: 469
      2015: 481
      2016: 495
      2017: 502
      2018: 515
      2019: 534
      2020: 529
      2021: 576
      2022: 606
      2023: 652
      2024: 688
      2025: 720
      2026: 754

  early_earnings_growth:
    title: Yearly growth of earnings before 2000, when the series starts
    basis: assumed
    source: The growth of series KAB9 from 2000 to 2002
    value: 4.5%

  law_year:
    title: Calendar year in which the tax year of the law starts
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2
    formula: year_of(start_of(tax_year_of(tax_law_date)))

  law_pay_level:
    title: Pay in the year of the law, relative to 2010-11
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (1), where thresholds rise with incomes
    note: Incomes are restated at this level before they meet another year's thresholds.
    formula: >-
      april_earnings[pay_year = max(law_year, 2000)] / april_earnings[pay_year = 2010]
      / (1 + early_earnings_growth) ^ max(2000 - law_year, 0)

  tax_free_income:
    title: Personal allowance
    basis: law
    source: Platanakis and Sutcliffe, Appendix 2 (1)
    unit: GBP
    formula: standard_personal_allowance(law_date = tax_law_date)

  higher_rate_start:
    title: Income at which the higher rate starts
    basis: law
    source: Platanakis and Sutcliffe, Appendix 2 (1)
    unit: GBP
    formula: standard_personal_allowance(law_date = tax_law_date) + basic_rate_limit(law_date = tax_law_date)

  basic_slice_rate:
    title: Income tax rate on the basic slice
    basis: law
    source: Platanakis and Sutcliffe, equation A13
    formula: basic_rate(law_date = tax_law_date)

  higher_slice_rate:
    title: Income tax rate on the higher slice
    basis: law
    source: Platanakis and Sutcliffe, equation A13 and footnote 31
    note: The paper takes the higher rate as the top rate.
    formula: higher_rate(law_date = tax_law_date)

  age_allowance:
    title: Pensioners' personal allowance in 2011
    basis: published
    source: Platanakis and Sutcliffe, Appendix 2 (2)
    unit: GBP
    value: 9500

  pensioner_allowance:
    title: Pensioners' personal allowance
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (2)
    note: uk_law has no age-related allowances, so the paper's figure moves with pay until they end.
    unit: GBP
    formula: max(age_allowance * law_pay_level, tax_free_income)
    exceptions:
      - when: tax_law_date >= "2016-04-06"
        formula: tax_free_income
        source:
          cite: Finance Act 2012, s. 4, and Finance Act 2015, s. 5, which ended age-related allowances
          verified: false

  rebate_share:
    title: Share of the main NIC band that earns the contracted-out rebate
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (3) and (4)
    cases:
      - when: exists(upper_accrual_point_annual)
        formula: >-
          (rebate_ceiling(earnings_period = "year") - annual_employee_threshold)
          / (annual_upper_limit - annual_employee_threshold)
    otherwise: 1

  member_rebate:
    title: Members' contracted-out rebate, spread over the main band
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (4)
    formula: if exists(employee_rebate_rate) then employee_rebate_rate * rebate_share else 0

  sponsor_rebate:
    title: Sponsor's contracted-out rebate, spread over the main band
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (3)
    formula: if exists(salary_related_rebate_rate) then salary_related_rebate_rate * rebate_share else 0

  top_slice_pay:
    title: Pay at which the NIC rates on the higher slice are read
    basis: method
    source: Twice the upper earnings limit, which is inside the higher slice in every year
    unit: GBP
    formula: 2 * annual_upper_limit

  top_employer_rate:
    title: Employer's full NIC rate
    basis: law
    source: Platanakis and Sutcliffe, Appendix 2 (3)
    note: It is read from the payslip's own rules. Before April 1999 it is the rate of the top bracket.
    formula: marginal_employer_nic_rate(earnings = top_slice_pay, earnings_period = "year")

  member_main_band_rate:
    title: Members' full NIC rate between the threshold and the upper earnings limit
    basis: law
    source: Platanakis and Sutcliffe, footnote 33
    note: It is read from the payslip's own rules, as the average over the band.
    formula: >-
      (annual_employee_nic(earnings = annual_upper_limit) - annual_employee_nic(earnings = annual_employee_threshold))
      / (annual_upper_limit - annual_employee_threshold)

  member_top_rate:
    title: Members' NIC rate above the upper earnings limit
    basis: law
    source: Platanakis and Sutcliffe, equation A16
    formula: marginal_employee_nic_rate(earnings = top_slice_pay, earnings_period = "year")

  blending_step:
    title: Precision of the blended NIC rates
    basis: method
    source: Platanakis and Sutcliffe, footnotes 32 and 33
    value: 0.1%

  member_blended_rate:
    title: Members' NIC rate on the basic slice
    basis: method
    source: Platanakis and Sutcliffe, footnote 33
    formula: >-
      round(member_main_band_rate(law_date = tax_law_date) - member_rebate(law_date = tax_law_date), blending_step)

  member_upper_rate:
    title: Members' NIC rate on the higher slice
    basis: law
    source: Platanakis and Sutcliffe, equation A16
    formula: member_top_rate(law_date = tax_law_date)

  sponsor_blended_rate:
    title: Sponsor's NIC rate on the basic slice
    basis: method
    source: Platanakis and Sutcliffe, footnote 32
    formula: round(sponsor_upper_rate - sponsor_rebate(law_date = tax_law_date), blending_step)

  sponsor_upper_rate:
    title: Sponsor's NIC rate on the higher slice
    basis: law
    source: Platanakis and Sutcliffe, equation A15
    formula: top_employer_rate(law_date = tax_law_date)

  company_tax_rate:
    title: Corporation tax rate
    basis: law
    source: Platanakis and Sutcliffe, Appendix 2 (6)
    formula: corporation_tax_rate(law_date = tax_law_date)

  state_pension_income:
    title: State Pension of a pensioner in 2011
    basis: method
    source: Platanakis and Sutcliffe, Appendix 2 (2), which rounds it to £5,300
    unit: GBP
    formula: basic_state_pension_rate(law_date = "2011-04-11") * weeks_in_year
