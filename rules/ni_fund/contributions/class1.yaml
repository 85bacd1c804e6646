# Class 1 in the United Kingdom, from one day's law to a year's cash, before alignment.
rules:
  gross_employer_class1:
    title: Employers' contributions for a year, before the Employment Allowance
    basis: method
    source: Up-rating report (2024), paragraph E.4
    unit: GBP million
    formula: sum(payslips * employer_nic, over = (pay_level, payslip_kind))

  class1_on_day:
    title: A year's Class 1 contributions under one day's law
    basis: method
    source: Up-rating report (2024), paragraphs E.4 and E.15
    unit: GBP million
    by: [contribution_class, contribution_part]
    formulas:
      class1_primary:
        whole: sum(payslips * employee_nic, over = (pay_level, payslip_kind))
        nhs: sum(payslips * employee_nic_nhs, over = (pay_level, payslip_kind))
      class1_secondary:
        whole: gross_employer_class1 - allowance_cost
        nhs: sum(payslips * level_employer_nhs, over = (pay_level, payslip_kind))
    otherwise: 0

  class1_in_spell:
    title: A year's Class 1 contributions under the law of one spell
    basis: method
    source: Contributions are due under the law of the pay day
    unit: GBP million
    formula: class1_on_day(law_date = spell_pay_day)

  class1_due:
    title: Class 1 contributions that fall due for the year
    basis: method
    source: Up-rating report (2024), paragraph E.4
    unit: GBP million
    formula: sum(share_of_pay_days * class1_in_spell, over = law_spell)

  yearly_allowance_cost:
    title: Cost of the Employment Allowance for the year
    basis: method
    source: Its cost under each spell of law
    unit: GBP million
    formula: sum(share_of_pay_days * allowance_cost(law_date = spell_pay_day), over = law_spell)

  class1_delay:
    title: Delay in paying Class 1 contributions, as a share of a year
    basis: assumed
    source: Up-rating report (2024), paragraph 2.10; employers pay on the 22nd of the month after the pay day
    note: Five and a half weeks.
    value: 5.5/52

  class1_unpaid:
    title: Class 1 contributions due but unpaid at the end of the year
    basis: method
    source: Up-rating report (2024), paragraph 2.10
    unit: GBP million
    formula: class1_delay * class1_in_spell[law_spell = 1]

  a_year_before:
    title: An amount for the year before the projection, worked back from its first year
    basis: assumed
    source: The projection holds no pay or law for 2022-23, so the amount is taken to have grown with pay
    takes: [amount]
    formula: amount / (1 + pay_growth)

  class1_cash:
    title: Class 1 contributions paid in the year
    basis: method
    source: Up-rating report (2024), paragraphs 2.5 and 2.10
    unit: GBP million
    formula: class1_due + previous(class1_unpaid, a_year_before(class1_delay * class1_due)) - class1_unpaid
