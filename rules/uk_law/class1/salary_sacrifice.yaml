# Pay given up for an employer's pension contribution bears no contributions, until a yearly limit starts in 2029-30.
rules:
  sacrificed_pay:
    title: Pay given up in the earnings period in return for an employer's pension contribution
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 4(6A)", read: 2026-04-29}
    note: It is no part of `earnings` or `income`, which are what is left after the sacrifice.
    unit: GBP
    input: {min: 0, default: 0}

  salary_sacrifice_limit:
    title: Most pay that can be sacrificed for a pension in a tax year free of contributions
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 4(6B) and (6C)", read: 2026-04-29}
    note: Like the freezes, the limit is projected from the day of its announcement, and the trail then says so.
    unit: GBP
    values:
      - {from: 2029-04-06, value: 2000, enacted: 2025-11-26, act: nic_act_2026,
         source: {cite: "Announced in the Budget of 26 November 2025, and not then law", verified: false}}
      - {from: 2029-04-06, value: 2000, act: nic_act_2026,
         source: {cite: "National Insurance Contributions (Employer Pensions Contributions) Act 2026, s. 1(3) and (4)",
                  verified: true}}

  salary_sacrifice_period_limit:
    title: Salary sacrifice limit for the earnings period
    basis: assumed
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 4(6C)(a)", read: 2026-04-29}
    note: Regulations may set an equivalent for each period. None is held, so the limit is spread evenly over the year.
    unit: GBP
    cases:
      - when: earnings_period = "year"
        formula: salary_sacrifice_limit
      - when: earnings_period = "month"
        formula: salary_sacrifice_limit * months_in_period / months_in_year
    otherwise: salary_sacrifice_limit * weeks_in_period / weeks_in_year

  sacrifice_treated_as_earnings:
    title: Sacrificed pay that is treated as earnings
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 4(6A) and (6B)", read: 2026-04-29}
    unit: GBP
    formula: if exists(salary_sacrifice_limit) then band(sacrificed_pay, salary_sacrifice_period_limit) else 0

  sacrifice_over_limit:
    title: Part of one payment's sacrificed pay that is treated as earnings
    basis: method
    source: What is over the limit with this payment, less what was over it before
    unit: GBP
    takes: [sacrificed_so_far]
    formula: >-
      sacrifice_treated_as_earnings(sacrificed_pay = sacrificed_so_far)
      - (if sacrificed_so_far > sacrificed_pay
      then sacrifice_treated_as_earnings(sacrificed_pay = sacrificed_so_far - sacrificed_pay) else 0)

  class1_earnings:
    title: Earnings on which Class 1 contributions are worked out
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 3(1) and 4(6A)", read: 2024-04-01}
    unit: GBP
    formula: earnings + sacrifice_treated_as_earnings
