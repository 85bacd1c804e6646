# Each expected value is printed in the paper, or is worked out beside it.
examples:
  law_of_2010_11:
    source: Platanakis and Sutcliffe, Appendix 2
    expect:
      tax_free_income: 6475
      higher_rate_start: 43875
      pensioner_allowance: 9500
      basic_slice_rate: 20%
      higher_slice_rate: 40%
      member_blended_rate: 9.6%
      member_upper_rate: 1%
      sponsor_blended_rate: 9.5%
      sponsor_upper_rate: 12.8%
      company_tax_rate: 26%

  law_of_2024_25:
    source: Contracting out and the age allowance have ended
    given: {tax_law_date: 2024-04-06}
    expect: {higher_rate_start: 50270, pensioner_allowance: 12570, member_blended_rate: 8%, sponsor_blended_rate: 13.8%}

  relief_for_a_higher_rate_taxpayer:
    source: Platanakis and Sutcliffe, section II, where relief at 40% on 7.5% of pay is 3% of pay
    given: {member_relief_rate: 40%, member_rate: 7.5%, payroll: 100}
    expect: {effect_a: 3}

  rates_on_a_salary_of_50000:
    source: Platanakis and Sutcliffe, equations A13, A15 and A16
    note: The slices are £37,400 and £6,125, which are 74.8% and 12.25% of the salary.
    given: {assessed_income: 50000}
    expect: {active_tax_rate: 19.86%, sponsor_nic_rate: 8.674%, member_nic_rate: 7.3033%}
    within: 0.0000001

  rate_on_a_pension:
    source: Platanakis and Sutcliffe, equation A14a
    note: 20% of £25,000 less £9,500 is £3,100.
    given: {pensioner_income: 25000}
    expect: {pensioner_tax_rate: 12.4%}
    within: 0.0000001

  effects_on_contributions:
    source: Platanakis and Sutcliffe, equations A1, A2, A4, A5 and A10 to A12
    given:
      member_contributions: 1000
      sponsor_contributions: 2000
      active_tax_rate: 17%
      member_nic_rate: 8%
      sponsor_nic_rate: 9%
      sponsor_pays_corporation_tax: true
    expect: {effect_a: 170, effect_b: 72, effect_d: 160, effect_e: 340, effect_j: 81, effect_k: 520, effect_l: 180}
    within: 0.001

  effects_on_benefits:
    source: Platanakis and Sutcliffe, equations A3a, A6 and A8a
    note: F is 1% of 23 times the pension.
    given:
      taxable_pension: 20000
      share_retiring: 1
      share_paid_to_members: 1
      share_paid_to_spouses: 0
      pensioner_tax_rate: 12%
      lifetime_tax_factor: 1%
    expect: {effect_c: 7200, effect_f: 4600, effect_h: 2400}
    within: 0.001

  taxes_on_the_fund_in_2011:
    source: Platanakis and Sutcliffe, Appendix 2 (10) and (11)
    note: £83 million and £13 million on dividends, and 0.5% of £5,050 million.
    given: {years_elapsed: 0, scheme_assets: 32.4}
    expect: {dividend_tax: 96, equity_purchases: 5050, effect_i: 121.25}
    within: 0.5

  high_earner_within_the_lifetime_allowance_of_2011:
    source: 23 times £70,000 is £1,610,000, against an allowance of £1,800,000
    given: {career_pension: 70000}
    expect: {lifetime_tax_factor: 0}

  high_earner_above_the_lifetime_allowance_of_2016:
    source: 25% of £610,000, over £1,610,000
    given: {tax_law_date: 2016-04-06, law_pay_level: 1, career_pension: 70000}
    expect: {lifetime_tax_factor: 0.0947205}
    within: 0.0000001

  high_earner_above_the_tapered_annual_allowance_of_2016:
    source: Adjusted income of £246,000 cuts the allowance to £10,000. The other £50,000 is taxed at 45%
    given: {tax_law_date: 2016-04-06, band_salary: 200000, band_saving: 60000, member_base_rate: 7%}
    expect: {band_annual_charge: 22500}
    within: 0.01

  soft_cap_on_increases:
    source: Inflation of 9% is matched to 5%, and half of the rest
    given: {full_increase: 9%}
    at: {scheme_rules: post_2011}
    expect: {later_increase: 7%}
    within: 0.0000001

  cap_and_share:
    source: Platanakis and Sutcliffe, Appendix 1 (I)
    note: A joint rate of 27.5% is four points above the cap, split 35 to 65.
    given: {agreed_rate: 27.5%, average_base_rate: 7.5%}
    at: {scheme_rules: post_2011, year: 2014-15}
    expect: {member_surcharge: 1.4%, sponsor_rate: 18.6%}
    within: 0.0000001

  balance_of_cost:
    source: Platanakis and Sutcliffe, section I
    note: The sponsor pays all but the members' 6.35%, and the rate holds until the next valuation.
    given: {agreed_rate: 27.5%}
    at: {scheme_rules: pre_2011, year: 2016-17}
    expect: {member_surcharge: 0, sponsor_rate: 21.15%}
    within: 0.0000001

  funding_adjustments_of_care_cohort_17:
    source: Platanakis and Sutcliffe, equations A17 to A22, and Tables 3 and 4
    note: The amounts and rates are those that TXM, TXS, NRM and NRS imply at a tax rate of 17.02%. SSM and SSS follow.
    given:
      member_funding: 4847
      sponsor_funding: 11816
      active_tax_rate: 17.02%
      member_nic_rate: 7.80%
      sponsor_nic_rate: 7.964%
    at: {scheme_rules: post_2011, young_cohort: 17}
    expect:
      member_tax_adjustment: -825
      sponsor_tax_adjustment: -2011
      member_sacrifice_adjustment: -340
      sponsor_sacrifice_adjustment: -847
      member_nic_adjustment: -378
      sponsor_nic_adjustment: -941
    within: 1

  lower_rate_relief_of_care_cohort_17:
    source: Platanakis and Sutcliffe, Table 3 and section Va
    note: The printed H and rate gap of 5.12 points give the printed row.
    given: {pension_tax_per_head: 11705, working_tax_rate: 17.02%, retired_tax_rate: 11.9%}
    expect: {lower_rate_relief: 5037}
    within: 1

  risk_premium_on_one_contribution:
    source: Platanakis and Sutcliffe, equation A25 and Table 3
    note: >-
      £1,000 earns 10% for one year and is discounted at 5%. At a tax rate of 21%, the extra £50 bears tax worth £10.
      That is more tax under EET, and so less subsidy.
    paths: 1
    given:
      pot_contribution: if year = "2011-12" then £1000 else 0
      pot_return: if year = "2011-12" then 10% else 0
      pot_discount_rate: if year = "2011-12" then 5% else 0
      working_tax_rate: 21%
      retired_tax_rate: 21%
      funding_change: 0
    expect: {timing_term: 10, risk_premium_relief: -10}
    within: 0.001

  net_wealth_under_cap_and_share:
    source: Platanakis and Sutcliffe, Appendix 1
    note: With every effect worth £100, members receive five, pay three and bear 35% of effect I.
    given:
      benefit_value: 5000
      benefits_after_horizon: 2000
      member_contribution_value: 3000
      lifetime_effect_value: 100
    at: {scheme_rules: post_2011}
    expect: {gross_wealth: 4000, net_wealth: 4165}
    within: 0.001
