# Employers' contributions on benefits in kind and on settlement agreements.
rules:
  taxable_benefits:
    title: Taxable value of a year's benefits in kind
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 10", read: 2024-04-01}
    unit: GBP
    input: {min: 0}

  class1a_nic:
    title: Class 1A contributions
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 10", read: 2024-04-01}
    unit: GBP
    formula: round(class1a_rate * taxable_benefits, 0.01, ties = "down")

  settlement_amount:
    title: Earnings in a PAYE settlement agreement, with the tax paid under it
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 10A (per Health and Social Care Levy (Repeal) Act 2022,
      Schedule, para. 3)
    unit: GBP
    input: {min: 0}

  class1b_nic:
    title: Class 1B contributions
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 10A (per Health and Social Care Levy (Repeal) Act 2022,
      Schedule, para. 3)
    unit: GBP
    formula: round(class1b_rate * settlement_amount, 0.01, ties = "down")
