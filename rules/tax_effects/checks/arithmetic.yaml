# The paper's totals, worked out by this pack's rules from the paper's own components.
reconciliations:
  table3_tee_tax_total:
    title: Table 3, from the paper's components. Total tax paid (pure TEE)
    ours: tee_tax_total
    published: table3_tee_tax_total
    claim: exact
    scenario: published_components
    within: 1

  table3_eet_tax_total:
    title: Table 3, from the paper's components. Total tax paid (actual EET)
    ours: eet_tax_total
    published: table3_eet_tax_total
    claim: exact
    scenario: published_components
    within: 1

  table3_income_tax_subsidy:
    title: Table 3, from the paper's components. Tax subsidy to members
    ours: income_tax_subsidy
    published: table3_income_tax_subsidy
    claim: exact
    scenario: published_components
    within: 1

  table3_disputed_reliefs:
    title: Table 3, from the paper's components. Total of these two tax reliefs
    ours: disputed_reliefs
    published: table3_disputed_reliefs
    claim: exact
    scenario: published_components
    within: 1

  table3_undisputed_subsidy:
    title: Table 3, from the paper's components. Tax subsidy excluding these two reliefs
    ours: undisputed_subsidy
    published: table3_undisputed_subsidy
    claim: exact
    scenario: published_components
    within: 1

  table4_member_nic_on_higher_salary:
    title: Footnote 21, from the paper's components. NICs on the increase in the cost-neutral salary under TEE, members
    ours: member_nic_on_higher_salary
    published: table4_member_nic_on_higher_salary
    claim: exact
    scenario: published_components
    within: 1

  table4_member_nic_subsidy:
    title: Table 4, from the paper's components. Total NIC relief to members
    ours: member_nic_subsidy
    published: table4_member_nic_subsidy
    claim: exact
    scenario: published_components
    within: 1

  table4_sponsor_nic_on_higher_salary:
    title: Footnote 21, from the paper's components. NICs on the increase in the cost-neutral salary under TEE, sponsor
    ours: sponsor_nic_on_higher_salary
    published: table4_sponsor_nic_on_higher_salary
    claim: exact
    scenario: published_components
    within: 1

  table4_sponsor_nic_subsidy:
    title: Table 4, from the paper's components. Total NIC relief to sponsor
    ours: sponsor_nic_subsidy
    published: table4_sponsor_nic_subsidy
    claim: exact
    scenario: published_components
    within: 1

  table5_income_tax_subsidy:
    title: Table 5, from the paper's components. Income tax subsidy to members from Table 3
    ours: income_tax_subsidy
    published: table5_income_tax_subsidy
    claim: exact
    scenario: published_components
    within: 1
    except: {scheme_rules: pre_2011, young_cohort: 17}

  table5_income_tax_subsidy_misprint:
    title: Table 5's misprint. Income tax subsidy to members from Table 3
    ours: income_tax_subsidy
    published: table5_income_tax_subsidy
    claim: exact
    scenario: published_components
    within: 1
    at: {scheme_rules: pre_2011, young_cohort: 17}
    known_miss: >-
      A misprint in the paper. For final salary cohort 17 it carries 25,403 into Table 5, where Table 3 has 25,044,
      the sum of its components.

  table5_member_nic_subsidy:
    title: Table 5, from the paper's components. NIC subsidy to members from Table 4
    ours: member_nic_subsidy
    published: table5_member_nic_subsidy
    claim: exact
    scenario: published_components
    within: 1

  table5_member_subsidy:
    title: Table 5, from the paper's components. Total subsidy to members
    ours: member_subsidy
    published: table5_member_subsidy
    claim: exact
    scenario: published_components
    within: 1
    except: {scheme_rules: pre_2011, young_cohort: 17}

  table5_member_subsidy_misprint:
    title: Table 5's misprint. Total subsidy to members
    ours: member_subsidy
    published: table5_member_subsidy
    claim: exact
    scenario: published_components
    within: 1
    at: {scheme_rules: pre_2011, young_cohort: 17}
    known_miss: >-
      The paper's total for final salary cohort 17 inherits Table 5's misprint, and should be 46,651.

  table5_sponsor_nic_subsidy:
    title: Table 5, from the paper's components. NIC subsidy to the sponsor from Table 4
    ours: sponsor_nic_subsidy
    published: table5_sponsor_nic_subsidy
    claim: exact
    scenario: published_components
    within: 1

  table5_total_subsidy:
    title: Table 5, from the paper's components. Total subsidy to members and sponsor
    ours: total_subsidy
    published: table5_total_subsidy
    claim: exact
    scenario: published_components
    within: 1
    except: {scheme_rules: pre_2011, young_cohort: 17}

  table5_total_subsidy_misprint:
    title: Table 5's misprint. Total subsidy to members and sponsor
    ours: total_subsidy
    published: table5_total_subsidy
    claim: exact
    scenario: published_components
    within: 1
    at: {scheme_rules: pre_2011, young_cohort: 17}
    known_miss: >-
      The paper's total for final salary cohort 17 inherits Table 5's misprint, and should be 69,878.

  text_sponsor_gross_gain:
    title: Sponsor's gross gain, from the paper's costs
    ours: sponsor_gross_gain
    published: published_sponsor_gross_gain
    claim: exact
    scenario: published_components
    within: 0.005

  text_sponsor_net_gain:
    title: Sponsor's net gain, from the paper's costs
    ours: sponsor_net_gain
    published: published_sponsor_net_gain
    claim: exact
    scenario: published_components
    within: 0.005

  text_funding_change:
    title: Change in funding, from the paper's surpluses
    ours: funding_change
    published: published_funding_change
    claim: exact
    scenario: published_components
    within: 0.005

  text_nic_share:
    title: NICs as a share of the subsidy, from the paper's components
    ours: nic_share_of_subsidy
    published: published_nic_share
    claim: exact
    scenario: published_components
    within: 5%
    note: The paper rounds to the nearest ten points.

  footnote33_member_rate:
    title: Members' blended NIC rate, from the law of 2010-11
    ours: member_blended_rate
    published: published_member_blended_rate
    claim: exact

  footnote32_sponsor_rate:
    title: Sponsor's blended NIC rate, from the law of 2010-11
    ours: sponsor_blended_rate
    published: published_sponsor_blended_rate
    claim: exact
