# From the United Kingdom's liabilities to Great Britain's cash.
rules:
  britain_share:
    title: Great Britain's share of United Kingdom contributions
    basis: method
    source: Up-rating report (2024), paragraph E.12
    formula: 1 - northern_ireland_contribution_share

  standard_employer_rate:
    title: Employer's rate on an employee on letter A who has mean pay
    basis: method
    source: The payslip's own rule, so that an amendment to it or to the rate beneath it is followed
    shown_as: percent
    formula: employer_rate(level_pay = mean_earnings)[payslip_kind = "standard", employee_age = "from_35"]

  yearly_employer_rate:
    title: Employer's rate for the year as a whole
    basis: assumed
    source: A rate that changes inside the year is blended, as it was for 2022-23
    shown_as: percent
    formula: mean(standard_employer_rate(law_date = monthly_pay_day), over = pay_month)

  uk_contributions_due:
    title: Contributions that fall due for the year in the United Kingdom, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs E.2 to E.8
    unit: GBP million
    by: [contribution_class]
    formulas:
      class1_primary: class1_due
      class1_secondary: class1_due
      class1a_1b: uk_employees * class1a_1b_liability
      class2: self_employed_due
      class3: class3_liability
      class4: self_employed_due

  unaligned_contributions:
    title: Contributions paid in the year in Great Britain, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs 2.5 and 2.11
    note: Classes 1A, 1B, 2 and 4 are paid after the year has ended.
    unit: GBP million
    cases:
      - when: is_class1
        formula: britain_share * class1_cash
      - when: contribution_class = "class3"
        formula: britain_share * uk_contributions_due
    otherwise: britain_share * previous(uk_contributions_due, a_year_before(uk_contributions_due))

  statutory_pay_on_day:
    title: Mean weekly statutory pay under one day's law
    basis: method
    source: Up-rating report (2024), paragraph E.19
    unit: GBP/week
    formula: mean_statutory_pay(maternity_allowance_rate = statutory_maternity_pay_rate)

  unaligned_statutory_pay:
    title: Statutory payments made good by the Consolidated Fund, before alignment
    basis: method
    source: Up-rating report (2024), paragraphs E.19 and E.20
    unit: GBP million
    formula: >-
      surveyed_maternity_pay_caseload * employee_index * weeks_paid
      * mean(statutory_pay_on_day(law_date = monthly_pay_day), over = pay_month)

  share_made_good:
    title: Share of recoveries that the Consolidated Fund makes good
    basis: published
    source: Up-rating report (2024), Table A.1, the estimates of January 2023
    shown_as: percent
    value: 2859/2873

changes:
  taxable_benefits:
    title: The law is applied to the benefits in kind of an average employee
    source: Up-rating report (2024), paragraph E.6
    formula: benefits_in_kind_share * mean_earnings

  settlement_amount:
    title: The law is applied to the settlement agreements of an average employee
    source: Up-rating report (2024), paragraph E.6
    formula: settlements_share * mean_earnings

  class1a_rate:
    title: Class 1A is charged at the employer's rate, so it follows a bill that amends that
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 10(5)
    from: 2023-04-06
    formula: yearly_employer_rate

  class1b_rate:
    title: Class 1B is charged at the employer's rate, so it follows a bill that amends that
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 10A(6) (per the secondary percentage)
    from: 2023-04-06
    formula: yearly_employer_rate

  contributions_paid:
    title: Contributions are aligned to the latest accounts
    source: Up-rating report (2024), paragraphs E.10 and E.11
    formula: alignment[aligned_line = "contributions"] * unaligned_contributions

  statutory_compensation:
    title: Statutory payments are aligned to the latest accounts
    source: Up-rating report (2024), paragraph E.20
    formula: alignment[aligned_line = "statutory_payments"] * unaligned_statutory_pay

  statutory_recoveries:
    title: Employers recover a little more than is made good
    source: Up-rating report (2024), paragraphs E.18 and E.20
    formula: statutory_compensation / share_made_good
