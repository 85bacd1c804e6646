# The simulation beside the paper. No number is calibrated to the paper's results, but they were in view when the
# readings of its method were chosen, so those that are met count as fitted.
reconciliations:
  simulated_a:
    title: Tax on members' contributions, effect A (Table 3)
    ours: member_relief_per_head
    published: table3_a
    claim: fitted
    within_relative: 35%

  simulated_b:
    title: Salary sacrifice on members' NICs, effect B (Table 4)
    ours: member_sacrifice_per_head
    published: table4_b
    claim: fitted
    within_relative: 35%

  simulated_d:
    title: NICs on the sponsor's pension contributions, effect D (Table 4)
    ours: member_exemption_per_head
    published: table4_d
    claim: fitted
    within_relative: 35%

  simulated_e:
    title: Tax on the sponsor's contributions, effect E (Table 3)
    ours: sponsor_relief_per_head
    published: table3_e
    claim: fitted
    within_relative: 35%

  simulated_h:
    title: Tax on members' pensions, effect H (Table 3)
    ours: pension_tax_per_head
    published: table3_h
    claim: fitted
    within_relative: 35%
    known_miss: >-
      CARE pensions are worth more here. They follow CPI, which the VAR puts only 0.4 points below the RPI that pay
      follows. Scenario lower_cpi closes a third or more of the gap.

  simulated_j:
    title: Effect of salary sacrifice on the sponsor's NICs, effect J (Table 4)
    ours: sponsor_sacrifice_per_head
    published: table4_j
    claim: fitted
    within_relative: 35%

  simulated_l:
    title: NICs on the sponsor's pension contributions, effect L (Table 4)
    ours: sponsor_exemption_per_head
    published: table4_l
    claim: fitted
    within_relative: 35%

  simulated_i:
    title: Stamp duty and dividends, effect I (Table 3)
    ours: fund_tax_per_head
    published: table3_i
    claim: fitted
    within_relative: 35%
    known_miss: >-
      The tax on dividends alone is within 12% of the printed figure. The excess is stamp duty, which grows here with a
      fund that keeps its 2011 share in UK equities. The paper's asset mix is not published.

  simulated_lower_rate:
    title: Lower income tax rate in retirement (Table 3)
    ours: lower_rate_relief
    published: table3_lower_rate_relief
    claim: fitted
    within_relative: 35%
    known_miss: It is in proportion to effect H.

  simulated_rate_gap:
    title: Fall in the tax rate at retirement (section Va)
    ours: mean_retirement_rate_gap
    published: published_rate_gap
    claim: fitted
    within_relative: 35%

  simulated_risk_premium:
    title: Risk premium (Table 3)
    ours: risk_premium_relief
    published: table3_risk_premium_relief
    claim: fitted
    within_relative: 35%
    known_miss: The paper's returns are not published, and it calls its split illustrative.

  simulated_income_tax_subsidy:
    title: Income tax subsidy (Table 3)
    ours: income_tax_subsidy
    published: table3_income_tax_subsidy
    claim: fitted
    within_relative: 35%
    caveat: The fund is taken to earn less than the rate of discount.

  simulated_member_nic_subsidy:
    title: NIC subsidy to members (Table 4)
    ours: member_nic_subsidy
    published: table4_member_nic_subsidy
    claim: fitted
    within_relative: 35%
    caveat: The fund is taken to earn less than the rate of discount.

  simulated_sponsor_nic_subsidy:
    title: NIC subsidy to the sponsor (Table 4)
    ours: sponsor_nic_subsidy
    published: table4_sponsor_nic_subsidy
    claim: fitted
    within_relative: 35%
    caveat: The fund is taken to earn less than the rate of discount.

  simulated_total_subsidy:
    title: Total subsidy to members and sponsor (Table 5)
    ours: total_subsidy
    published: table5_total_subsidy
    claim: fitted
    within_relative: 35%
    caveat: The fund is taken to earn less than the rate of discount.

  simulated_gross_joining_gain:
    title: Gross gain from joining (section IV)
    ours: gross_joining_gain
    published: published_gross_joining_gain
    claim: fitted
    within_relative: 35%
    known_miss: >-
      CARE pensions are worth more here. They follow CPI, which the VAR puts only 0.4 points below the RPI that pay
      follows. Scenario lower_cpi closes a third or more of the gap.

  simulated_net_joining_gain:
    title: Net gain from joining (section IV)
    ours: net_joining_gain
    published: published_net_joining_gain
    claim: fitted
    within_relative: 35%
    known_miss: It includes the gross gain from joining.

  simulated_closing_surplus:
    title: Present value of the surplus in 2065 (section Va)
    ours: closing_surplus
    published: published_closing_surplus
    claim: fitted
    within_relative: 35%
    known_miss: Each is the small difference of large sums, and is £4bn to £7bn below the paper's.

  simulated_sponsor_cost:
    title: Sponsor's gross cost (section III)
    ours: sponsor_gross_cost
    published: published_sponsor_gross_cost
    claim: fitted
    within_relative: 35%

  simulated_sponsor_gain:
    title: Sponsor's gross gain from the rule change (section III)
    note: It turns on the limits on contributions, which the paper does not publish and which are not fitted.
    ours: sponsor_gross_gain
    published: published_sponsor_gross_gain
    claim: fitted
    within_relative: 35%
    caveat: The fund is taken to earn less than the rate of discount.

  simulated_government_gain:
    title: Government's gain from the rule change (section III)
    ours: government_gain
    published: published_government_gain
    claim: fitted
    within_relative: 35%
    caveat: The fund is taken to earn less than the rate of discount.

  simulated_age_at_death:
    title: Age to which a member of 65 can expect to live (section III)
    ours: expected_age_at_death
    published: published_age_at_death
    claim: predicted
    within: 1

  valuation_liabilities:
    title: Liabilities in the scheme's 2011 valuation (USS valuation)
    ours: liabilities_on_actuary_basis
    published: actuary_liabilities
    claim: predicted
    within_relative: 15%

  valuation_accrual_cost:
    title: Cost of final salary accrual in the scheme's 2011 valuation (USS valuation)
    ours: accrual_cost_on_actuary_basis
    published: actuary_accrual_cost
    claim: predicted
    within_relative: 15%

  membership:
    title: Active members (USS valuations)
    ours: total_active_members
    published: published_active_members
    claim: fitted
    within_relative: 5%

  flexible_sponsor_gain:
    title: Sponsor's gross gain from the rule change, when contributions fall with a surplus (section III)
    scenario: flexible_contributions
    ours: sponsor_gross_gain
    published: published_sponsor_gross_gain
    claim: fitted
    within_relative: 35%
    caveat: The government's gain is then two thirds too high.

  average_yield_sponsor_gain:
    title: Sponsor's gross gain from the rule change, when the fund earns its rate of discount (section III)
    scenario: average_yield
    ours: sponsor_gross_gain
    published: published_sponsor_gross_gain
    claim: fitted
    within_relative: 35%
    caveat: The government's gain is then 60% too high, and effect H is two to three times the paper's.

  flexible_government_gain:
    title: Government's gain from the rule change, when contributions fall with a surplus (section III)
    scenario: flexible_contributions
    ours: government_gain
    published: published_government_gain
    claim: fitted
    within_relative: 35%
    known_miss: With no floor on contributions, the reliefs on them fall further than in the paper.
