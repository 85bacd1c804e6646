title: The paper's own component figures
source: Platanakis and Sutcliffe, Tables 3 and 4, and sections III and Va
note: Replaces the simulated rows of Tables 3 and 4, so that the totals test the arithmetic alone.
outputs: [total_subsidy, undisputed_subsidy, sponsor_gross_gain, sponsor_net_gain, funding_change]

changes:
  member_relief_per_head:
    formula: table3_a

  sponsor_relief_per_head:
    formula: table3_e

  member_tax_adjustment:
    formula: table3_txm

  sponsor_tax_adjustment:
    formula: table3_txs

  fund_tax_per_head:
    formula: table3_i

  pension_tax_per_head:
    formula: table3_h

  risk_premium_relief:
    formula: table3_risk_premium_relief

  lower_rate_relief:
    formula: table3_lower_rate_relief

  member_sacrifice_per_head:
    formula: table4_b

  member_exemption_per_head:
    formula: table4_d

  member_sacrifice_adjustment:
    formula: table4_ssm

  member_nic_adjustment:
    formula: table4_nrm

  sponsor_sacrifice_per_head:
    formula: table4_j

  sponsor_exemption_per_head:
    formula: table4_l

  sponsor_sacrifice_adjustment:
    formula: table4_sss

  sponsor_nic_adjustment:
    formula: table4_nrs

  sponsor_gross_cost:
    formula: published_sponsor_gross_cost

  sponsor_net_cost:
    formula: published_sponsor_net_cost

  opening_surplus:
    formula: published_opening_surplus

  closing_surplus:
    formula: published_closing_surplus

  allowance_charges_per_head:
    value: 0
