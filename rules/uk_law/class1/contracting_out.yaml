# Rebates for a job contracted out of the additional State Pension, which ended on 5 April 2016.
rules:
  rebate_ceiling:
    title: Earnings up to which the rebates run
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: if exists(upper_accrual_point_weekly) then upper_accrual_point else upper_earnings_limit

  rebate_band_earnings:
    title: Earnings that attract the contracted-out rebate
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: band(earnings, lower_earnings_limit, rebate_ceiling)

  employee_rebate_applies:
    title: Whether the employee has a rebate
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    formula: contracted_out and not pays_reduced_rate and not pays_no_primary

  employee_rebate:
    title: Employee's contracted-out rebate
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    cases:
      - when: not employee_rebate_applies
        value: 0
      - when: pays_deferred_rate
        formula: employee_rebate_rate * band(earnings, lower_earnings_limit, employee_threshold)
    otherwise: employee_rebate_rate * rebate_band_earnings

  employer_rebate_rate:
    title: Employer's rebate rate for the kind of scheme
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    formula: if contracted_out_money_purchase then money_purchase_rebate_rate else salary_related_rebate_rate

  employer_rebate:
    title: Employer's contracted-out rebate
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: if contracted_out then employer_rebate_rate * rebate_band_earnings else 0

  unused_employee_rebate:
    title: Rebate that the employee cannot use, which goes to the employer
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    unit: GBP
    formula: max(-employee_nic_rounded, 0)
