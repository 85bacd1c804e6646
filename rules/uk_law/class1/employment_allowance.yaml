# The Employment Allowance, set against one employer's secondary Class 1 contributions for a tax year.
rules:
  employer_class1_total:
    title: Employer's secondary Class 1 contributions for the tax year, on all its employees
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 1(1)(b)", verified: true}
    note: Leave out any on domestic staff or off-payroll workers, which section 2(3) and (4) exclude.
    unit: GBP
    input: {min: 0}

  employer_class1_last_year:
    title: Employer's secondary Class 1 contributions for the tax year before, with those of connected employers
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 2(4B)", verified: true}
    note: The default takes the employer to be the same size as in this year.
    unit: GBP
    input: {min: 0, default: employer_class1_total}

  employer_is_excluded:
    title: Whether the employer is a public authority, or leaves the allowance to a connected company or charity
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, ss. 2(1) and 3", verified: true}
    input: {type: boolean, default: false}

  pays_only_one_director:
    title: Whether the employer is a company whose only earner is a director
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 2(4A)", verified: true}
    input: {type: boolean, default: false}

  employment_allowance_withheld:
    title: Whether the employer's kind or size rules out the Employment Allowance
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, ss. 2 and 3", verified: true}
    values:
      - {from: 2014-04-06, formula: employer_is_excluded,
         source: {cite: "National Insurance Contributions Act 2014, ss. 2(1) and 3", verified: true}}
      - from: 2016-04-06
        formula: employer_is_excluded or pays_only_one_director
        source:
          cite: National Insurance Contributions Act 2014, s. 2(4A), as inserted; start date not checked
          verified: false
      - from: 2020-04-06
        formula: employer_is_excluded or pays_only_one_director or employer_class1_last_year >= £100000
        source: {cite: "National Insurance Contributions Act 2014, s. 2(4B), as inserted", verified: true}
      - from: 2025-04-06
        formula: employer_is_excluded or pays_only_one_director
        act: nic_act_2025
        source:
          cite: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 3(3)
          read: as enacted

  employment_allowance_used:
    title: Employment Allowance that the employer receives
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 1(2)", verified: true}
    unit: GBP
    cases:
      - when: not exists(employment_allowance) or employment_allowance_withheld
        value: 0
    otherwise: min(employment_allowance, employer_class1_total)

  employer_class1_after_allowance:
    title: Employer's secondary Class 1 contributions for the tax year, less the Employment Allowance
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 4", verified: true}
    unit: GBP
    formula: employer_class1_total - employment_allowance_used
