format: 1
title: The twelve pension tax effects
note: >-
  An independent reproduction of E. Platanakis and C. Sutcliffe, "Taxation, Pension Schemes and Stakeholder Wealth",
  cited as "Platanakis and Sutcliffe". It follows twelve taxes and reliefs through the Universities Superannuation
  Scheme (USS), under its rules before and after October 2011. The USS actuarial valuation at 31 March 2014 (Mercer,
  July 2015) also gives the figures for 2011.
uses: [uk_law]

dimensions:
  year: {kind: tax_year, from: 2011-12, to: 2065-66}
  path: {kind: paths, count: 5000, seed: 2011}
  scheme_rules:
    title: Scheme rules
    labels:
      post_2011: Rules from 2011
      pre_2011: Rules before 2011
  section:
    title: Section
    labels:
      existing: Members in 2011
      joiners: Later joiners
  cohort:
    note: Five-year bands, named by the middle age in 2011. The youngest are born later and join before 2065.
    labels: [-28, -23, -18, -13, -8, -3, 2, 7, 12, 17, 22, 27, 32, 37, 42, 47, 52, 57, 62, 67, 72, 77, 82, 87, 92]
  young_cohort: [17, 22]
  effect:
    title: Effect
    labels:
      A: Income tax relief on members' contributions (A)
      B: Members' NICs saved by salary sacrifice (B)
      C: Income tax relief on lump sums (C)
      D: Members' NIC exemption on the sponsor's contributions (D)
      E: Members' income tax relief on the sponsor's contributions (E)
      F: Lifetime allowance charge (F)
      G: Annual allowance charge (G)
      H: Income tax on pensions (H)
      I: Stamp duty and dividend tax (I)
      J: Sponsor's NICs saved by salary sacrifice (J)
      K: Corporation tax relief on the sponsor's contributions (K)
      L: Sponsor's NIC exemption on its contributions (L)
  party:
    title: Party
    labels:
      members: Members
      sponsor: Sponsor
      government: Government
  reform:
    title: Reform
    labels:
      tee: TEE
      flat_rate_relief: Flat rate
  gross_flow:
    title: Payment
    labels:
      member_contributions: Members' contributions
      sponsor_contributions: Sponsor's contributions
      benefits: Pensions and lump sums
  factor:
    labels:
      level: Level
      slope: Slope
      curvature: Curvature
      rpi: RPI
      cpi: CPI
  other_factor:
    labels:
      level: Level
      slope: Slope
      curvature: Curvature
      rpi: RPI
      cpi: CPI
  inner_factor:
    labels:
      level: Level
      slope: Slope
      curvature: Curvature
      rpi: RPI
      cpi: CPI
  quarter_lag: {from: 0, to: 7}
  quarters_back: {from: 0, to: 3}
  other_quarters_back: {from: 0, to: 3}
  maturity: {from: 1, to: 20}
  history_year: {from: 1992, to: 2011}
  history_month: [3, 6, 9, 12]
  survey_age: [22, 27, 32, 37, 42, 47, 52, 57, 62]
  withdrawal_age: [25, 35, 45, 55]
  life_table_age: [20, 30, 40, 50, 55, 60, 65, 70, 75, 80, 85, 90, 95, 100]
  pay_band: {from: 1, to: 20}
  pay_year: {from: 2000, to: 2026}
  years_ahead: {from: 0, to: 85}
  net_rate_knot: [0.02, 0.04, 0.06, 0.08]

outputs: [effect_present_value]
