# The paper's totals, worked out by this pack's rules from the paper's own components.
reconciliations:
  table3_tee_tax_total:
    title: Total tax paid under pure TEE, from the paper's components (Table 3)
    scenario: published_components
    ours: tee_tax_total
    published: table3_tee_tax_total
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table3_eet_tax_total:
    title: Total tax paid under actual EET, from the paper's components (Table 3)
    scenario: published_components
    ours: eet_tax_total
    published: table3_eet_tax_total
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table3_income_tax_subsidy:
    title: Tax subsidy to members, from the paper's components (Table 3)
    scenario: published_components
    ours: income_tax_subsidy
    published: table3_income_tax_subsidy
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table3_disputed_reliefs:
    title: Total of these two tax reliefs, from the paper's components (Table 3)
    scenario: published_components
    ours: disputed_reliefs
    published: table3_disputed_reliefs
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table3_undisputed_subsidy:
    title: Tax subsidy excluding these two reliefs, from the paper's components (Table 3)
    scenario: published_components
    ours: undisputed_subsidy
    published: table3_undisputed_subsidy
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table4_member_nic_on_higher_salary:
    title: NICs on the increase in the cost-neutral salary under TEE, members, from the paper's components (footnote 21)
    scenario: published_components
    ours: member_nic_on_higher_salary
    published: table4_member_nic_on_higher_salary
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table4_member_nic_subsidy:
    title: Total NIC relief to members, from the paper's components (Table 4)
    scenario: published_components
    ours: member_nic_subsidy
    published: table4_member_nic_subsidy
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table4_sponsor_nic_on_higher_salary:
    title: NICs on the increase in the cost-neutral salary under TEE, sponsor, from the paper's components (footnote 21)
    scenario: published_components
    ours: sponsor_nic_on_higher_salary
    published: table4_sponsor_nic_on_higher_salary
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table4_sponsor_nic_subsidy:
    title: Total NIC relief to sponsor, from the paper's components (Table 4)
    scenario: published_components
    ours: sponsor_nic_subsidy
    published: table4_sponsor_nic_subsidy
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_income_tax_subsidy:
    title: Income tax subsidy to members from Table 3, from the paper's components (Table 5)
    scenario: published_components
    ours: income_tax_subsidy
    published: table5_income_tax_subsidy
    except: {scheme_rules: pre_2011, young_cohort: 17}
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_income_tax_subsidy_misprint:
    title: Income tax subsidy to members from Table 3, where it is misprinted (Table 5)
    scenario: published_components
    ours: income_tax_subsidy
    published: table5_income_tax_subsidy
    at: {scheme_rules: pre_2011, young_cohort: 17}
    claim: exact
    within: 1
    known_miss: >-
      A misprint in the paper. For final salary cohort 17 it carries 25,403 into Table 5, where Table 3 has 25,044, the
      sum of its components.
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_member_nic_subsidy:
    title: NIC subsidy to members from Table 4, from the paper's components (Table 5)
    scenario: published_components
    ours: member_nic_subsidy
    published: table5_member_nic_subsidy
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_member_subsidy:
    title: Total subsidy to members, from the paper's components (Table 5)
    scenario: published_components
    ours: member_subsidy
    published: table5_member_subsidy
    except: {scheme_rules: pre_2011, young_cohort: 17}
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_member_subsidy_misprint:
    title: Total subsidy to members, where it is misprinted (Table 5)
    scenario: published_components
    ours: member_subsidy
    published: table5_member_subsidy
    at: {scheme_rules: pre_2011, young_cohort: 17}
    claim: exact
    within: 1
    known_miss: The paper's total for final salary cohort 17 inherits Table 5's misprint, and should be 46,651.
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_sponsor_nic_subsidy:
    title: NIC subsidy to the sponsor from Table 4, from the paper's components (Table 5)
    scenario: published_components
    ours: sponsor_nic_subsidy
    published: table5_sponsor_nic_subsidy
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_total_subsidy:
    title: Total subsidy to members and sponsor, from the paper's components (Table 5)
    scenario: published_components
    ours: total_subsidy
    published: table5_total_subsidy
    except: {scheme_rules: pre_2011, young_cohort: 17}
    claim: exact
    within: 1
    caveat: This tests the paper's arithmetic, and not the simulation.

  table5_total_subsidy_misprint:
    title: Total subsidy to members and sponsor, where it is misprinted (Table 5)
    scenario: published_components
    ours: total_subsidy
    published: table5_total_subsidy
    at: {scheme_rules: pre_2011, young_cohort: 17}
    claim: exact
    within: 1
    known_miss: The paper's total for final salary cohort 17 inherits Table 5's misprint, and should be 69,878.
    caveat: This tests the paper's arithmetic, and not the simulation.

  text_sponsor_gross_gain:
    title: Sponsor's gross gain, from the paper's costs (section III)
    scenario: published_components
    ours: sponsor_gross_gain
    published: published_sponsor_gross_gain
    claim: exact
    within: 0.005
    caveat: This tests the paper's arithmetic, and not the simulation.

  text_sponsor_net_gain:
    title: Sponsor's net gain, from the paper's costs (section III)
    scenario: published_components
    ours: sponsor_net_gain
    published: published_sponsor_net_gain
    claim: exact
    within: 0.005
    caveat: This tests the paper's arithmetic, and not the simulation.

  text_funding_change:
    title: Change in funding, from the paper's surpluses (section Va)
    scenario: published_components
    ours: funding_change
    published: published_funding_change
    claim: exact
    within: 0.005
    caveat: This tests the paper's arithmetic, and not the simulation.

  text_nic_share:
    title: NICs as a share of the subsidy, from the paper's components (abstract)
    note: The paper rounds to the nearest ten points.
    scenario: published_components
    ours: nic_share_of_subsidy
    published: published_nic_share
    claim: exact
    within: 5%
    caveat: This tests the paper's arithmetic, and not the simulation.

  footnote33_member_rate:
    title: Members' blended NIC rate, from the law of 2010-11 (footnote 33)
    ours: member_blended_rate
    published: published_member_blended_rate
    claim: exact

  footnote32_sponsor_rate:
    title: Sponsor's blended NIC rate, from the law of 2010-11 (footnote 32)
    ours: sponsor_blended_rate
    published: published_sponsor_blended_rate
    claim: exact
