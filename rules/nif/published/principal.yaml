# The principal projection as published. These are targets: no result depends on them.
rules:
  published_account:
    title: The Fund's account, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.1
    unit: GBP million
    by: [account_line, year]
    table:
      contributions: {2023-24: 139937, 2024-25: 138280}
      recoveries: {2023-24: 2929, 2024-25: 3079}
      net_contributions: {2023-24: 137008, 2024-25: 135201}
      compensation: {2023-24: 2881, 2024-25: 3064}
      investment_income: {2023-24: 3872, 2024-25: 4018}
      other_receipts: {2023-24: 0, 2024-25: 0}
      receipts: {2023-24: 143761, 2024-25: 142283}
      benefits: {2023-24: 130441, 2024-25: 143779}
      administration: {2023-24: 447, 2024-25: 462}
      redundancy: {2023-24: 446, 2024-25: 404}
      northern_ireland: {2023-24: 673, 2024-25: 763}
      other_payments: {2023-24: 118, 2024-25: 122}
      payments: {2023-24: 132126, 2024-25: 145530}
      excess: {2023-24: 11635, 2024-25: -3247}

  published_benefits:
    title: Expenditure on each benefit, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.2
    unit: GBP million
    by: [benefit, year]
    table:
      new_state_pension: {2023-24: 36465, 2024-25: 47104}
      basic_state_pension: {2023-24: 68780, 2024-25: 70044}
      additional_pension: {2023-24: 19216, 2024-25: 20283}
      incapacity_benefit: {2023-24: 2, 2024-25: 2}
      widows_benefits: {2023-24: 142, 2024-25: 149}
      esa: {2023-24: 4902, 2024-25: 5235}
      jsa: {2023-24: 141, 2024-25: 131}
      maternity_allowance: {2023-24: 419, 2024-25: 456}
      bereavement_support: {2023-24: 243, 2024-25: 242}
      guardians_allowance: {2023-24: 4, 2024-25: 4}
      christmas_bonus: {2023-24: 126, 2024-25: 128}

  published_order_effect:
    title: Effect of the Order on each benefit, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.2
    unit: GBP million
    by: [benefit]
    table:
      new_state_pension: 3497
      basic_state_pension: 5150
      additional_pension: 1770
      incapacity_benefit: 0
      widows_benefits: 9
      esa: 310
      jsa: 8
      maternity_allowance: 27
      bereavement_support: 0
      guardians_allowance: 0
      christmas_bonus: 0

  published_total_order_effect:
    title: Effect of the Order, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.2
    unit: GBP million
    value: 10772

  published_contributions:
    title: Contributions and their NHS allocation, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table F.1
    unit: GBP million
    by: [contribution_class, contribution_part, year]
    table:
      class1_primary: {whole: {2023-24: 60022, 2024-25: 53879}, nhs: {2023-24: 12043, 2024-25: 12594}}
      class1_secondary: {whole: {2023-24: 106926, 2024-25: 112338}, nhs: {2023-24: 19343, 2024-25: 20155}}
      class1a_1b: {whole: {2023-24: 1695, 2024-25: 1759}, nhs: {2023-24: 304, 2024-25: 242}}
      class2: {whole: {2023-24: 393, 2024-25: 426}, nhs: {2023-24: 61, 2024-25: 66}}
      class3: {whole: {2023-24: 392, 2024-25: 392}, nhs: {2023-24: 61, 2024-25: 61}}
      class4: {whole: {2023-24: 4009, 2024-25: 3345}, nhs: {2023-24: 1687, 2024-25: 741}}

  published_fund_contributions:
    title: Contributions to the Fund, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Tables 2.3 and F.1
    unit: GBP million
    by: [contribution_class, year]
    table:
      class1_primary: {2023-24: 47979, 2024-25: 41285}
      class1_secondary: {2023-24: 87583, 2024-25: 92183}
      class1a_1b: {2023-24: 1390, 2024-25: 1517}
      class2: {2023-24: 332, 2024-25: 360}
      class3: {2023-24: 331, 2024-25: 331}
      class4: {2023-24: 2322, 2024-25: 2604}

  published_class1_without_act:
    title: Class 1 contributions without the Act, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.3
    unit: GBP million
    by: [year]
    table: {2023-24: 136924}

  published_act_effect:
    title: Effect of the Act, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph 2.10
    unit: GBP billion
    by: [year]
    table: {2023-24: -1.4, 2024-25: -10.0}

  published_growth_without_act:
    title: Growth in contributions without the Act, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph 2.15
    unit: GBP billion
    value: 7.0

  published_cover:
    title: Balance as a percentage of benefit payments, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.4
    unit: "%"
    by: [year]
    table: {2023-24: 64.3%, 2024-25: 56.1%, 2025-26: 47.4%, 2026-27: 40.5%, 2027-28: 36.1%, 2028-29: 32.4%}

  published_economic_revision:
    title: Revision from earnings and employment, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph A.3
    unit: GBP billion
    value: 9.4

  published_payments_revision_effect:
    title: Revision from other effects, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph A.3
    unit: GBP billion
    value: 0.9
