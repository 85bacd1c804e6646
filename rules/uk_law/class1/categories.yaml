# What a category letter means. D, E, F, I, K, L and S were withdrawn and later reused, so every rule here is dated.
rules:
  category_in_use:
    title: Whether the letter exists on the date
    basis: method
    source: HMRC, National Insurance rates and categories
    values:
      - from: 1995-04-06
        formula: category in ("A", "B", "C", "D", "E")
        source: HMRC calculator
      - from: 1997-04-06
        formula: category in ("A", "B", "C", "D", "E", "F", "G", "S")
        source: HMRC calculator
      - from: 2003-04-06
        formula: category in ("A", "B", "C", "D", "E", "F", "G", "J", "L", "S")
        source: HMRC calculator
      - from: 2012-04-06
        formula: category in ("A", "B", "C", "D", "E", "J", "L")
        source: HMRC calculator
      - from: 2015-04-06
        formula: category in ("A", "B", "C", "D", "E", "I", "J", "K", "L", "M", "Z")
        source: HMRC calculator
      - from: 2016-04-06
        formula: category in ("A", "B", "C", "H", "J", "M", "Z")
        source: HMRC calculator; HMRC manual, NIM01208
      - from: 2021-04-06
        formula: category in ("A", "B", "C", "H", "J", "M", "V", "Z")
        source: HMRC calculator
      - from: 2022-04-06
        formula: category in ("A", "B", "C", "F", "H", "I", "J", "L", "M", "S", "V", "Z")
        source: HMRC calculator
      - from: 2024-04-06
        formula: category in ("A", "B", "C", "D", "E", "F", "H", "I", "J", "K", "L", "M", "N", "S", "V", "Z")
        enacted: 2023-07-11
        source: Finance (No. 2) Act 2023, Sch. 23 (per HMRC calculator)

  category_letter:
    title: Category letter, checked against the date
    basis: method
    source: HMRC, National Insurance rates and categories
    formula: if category_in_use then category else refuse("Category letter {category} does not exist on {law_date}")

  pays_reduced_rate:
    title: Whether the employee has a married woman's or widow's election
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, regs 127 and 131", read: 2013-04-18}
    values:
      - from: 1995-04-06
        formula: category_letter in ("B", "E", "G")
        source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)
      - from: 2022-04-06
        formula: category_letter in ("B", "E", "I")
        source: per HMRC calculator

  pays_deferred_rate:
    title: Whether the employee has deferred the main rate because of another job
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 84", read: 2013-04-18}
    values:
      - {from: 1995-04-06, value: false, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - from: 2003-04-06
        formula: category_letter in ("J", "K", "L", "S", "Z")
        source: per HMRC calculator
      - from: 2016-04-06
        formula: category_letter in ("D", "J", "L", "Z")
        source: per HMRC calculator

  pays_no_primary:
    title: Whether the employee pays nothing, usually through being over State Pension age
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 6(1) and (3)", read: 2018-04-06}
    formula: (pension_age_letter and pension_age_exemption) or excepted_by_pension_age or under_contribution_age

  pension_age_letter:
    title: Whether the letter is one for an employee over State Pension age
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 6(3)", read: 2018-04-06}
    values:
      - from: 1995-04-06
        formula: category_letter in ("C", "S")
        source: per HMRC calculator
      - from: 2003-04-06
        formula: category_letter = "C"
        source: per HMRC calculator
      - from: 2022-04-06
        formula: category_letter in ("C", "K", "S")
        source: per HMRC calculator

  contracted_out_salary_related:
    title: Whether the job is contracted out through a salary-related scheme
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    values:
      - from: 1995-04-06
        formula: category_letter in ("D", "E", "I", "K", "L")
        source: per HMRC calculator
      - {from: 2016-04-06, value: false, source: "per HMRC manual, NIM01208"}

  contracted_out_money_purchase:
    title: Whether the job is contracted out through a money purchase scheme
    basis: law
    source: Pension Schemes Act 1993, s. 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    values:
      - from: 1995-04-06
        formula: category_letter in ("F", "G", "S")
        source: per HMRC calculator
      - {from: 2012-04-06, value: false, source: per HMRC calculator}

  contracted_out:
    title: Whether the job is contracted out
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    note: Contracted-out employment ended at State Pension age.
    formula: (contracted_out_salary_related or contracted_out_money_purchase) and not over_pension_age

  under_21_relief:
    title: Whether the employer has the zero rate for an employee under 21
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9A", read: 2015-04-06}
    values:
      - {from: 1995-04-06, value: false, source: per HMRC calculator}
      - from: 2015-04-06
        formula: category_letter in ("I", "K", "M", "Z")
        source: per HMRC calculator
      - from: 2016-04-06
        formula: category_letter in ("M", "Z")
        source: per HMRC calculator

  freeport_relief:
    title: Whether the employer has the zero rate for a freeport employee
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 1", verified: true}
    values:
      - {from: 1995-04-06, value: false,
         source: {cite: Instrument not identified (per HMRC calculator), verified: false}}
      - from: 2022-04-06
        formula: category_letter in ("F", "I", "L", "S")
        source: per HMRC calculator

  investment_zone_relief:
    title: Whether the employer has the zero rate for an investment zone employee
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 1", verified: true}
    values:
      - {from: 1995-04-06, value: false,
         source: {cite: Instrument not identified (per HMRC calculator), verified: false}}
      - from: 2024-04-06
        formula: category_letter in ("D", "E", "K", "N")
        enacted: 2023-07-11
        source: Finance (No. 2) Act 2023, Sch. 23 (per HMRC calculator)
