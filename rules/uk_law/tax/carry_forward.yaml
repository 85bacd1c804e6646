# Annual allowance left unused in the three years before. The year's own allowance is used first, and then the oldest.
# What is left of the past is therefore its most recent part, and can be no more than those three years left unused.
rules:
  was_scheme_member:
    title: Whether the person was a member of a registered pension scheme at some time in the tax year
    basis: law
    source:
      cite: Finance Act 2004, s. 228A(4)
      verified: false
    note: By default that is so of every year that has a figure for pension saving, even if it is nil.
    input: {type: boolean, default: exists(pension_input_amount)}

  annual_allowance_left:
    title: Annual allowance less the year's pension saving, which may be negative
    basis: law
    source:
      cite: Finance Act 2004, s. 228A(5) and (6)
      verified: false
    unit: GBP
    cases:
      - when: law_date < "2008-04-06" or not was_scheme_member
        value: 0
      - when: law_date < "2011-04-06"
        formula: band(standard_annual_allowance(law_date = "2011-04-06"), pension_input_amount)
        source:
          cite: Finance Act 2011, Sch. 17, para. 30
          verified: false
    otherwise: annual_allowance - pension_input_amount

  unused_annual_allowance:
    title: Annual allowance that the year left unused
    basis: law
    source:
      cite: Finance Act 2004, s. 228A(5)
      verified: false
    unit: GBP
    formula: max(annual_allowance_left, 0)

  saver_id:
    title: Person whose years are followed
    basis: method
    source: The column payroll_id
    formula: if exists(payroll_id) then payroll_id else refuse("Carry-forward follows one person, so give payroll_id")

  recent_unused_allowance:
    title: Annual allowance that the person's last three rows left unused
    basis: law
    source: {cite: "Finance Act 2004, s. 228A(3)", verified: true}
    unit: GBP
    formula: >-
      previous(unused_annual_allowance + previous(unused_annual_allowance
      + previous(unused_annual_allowance, 0, along = record, within = saver_id), 0, along = record, within = saver_id),
      0, along = record, within = saver_id)

  allowance_brought_forward:
    title: Unused annual allowance brought forward, from a file with a row for each of a person's years
    basis: law
    source: Finance Act 2004, s. 228A
    note: Nothing is brought into the first row, so start the file three years early, or at joining a scheme.
    unit: GBP
    cases:
      - when: not supplied(law_date)
        formula: refuse("Give each row its law_date, or use allowance_brought_forward_by_year")
      - when: >-
          previous(end_of(tax_year_of(law_date)), add_days(start_of(tax_year_of(law_date)), -1),
          along = record, within = saver_id) != add_days(start_of(tax_year_of(law_date)), -1)
        formula: refuse("Carry-forward needs one row for each of {payroll_id}'s tax years, in order")
    otherwise: >-
      min(previous(max(allowance_brought_forward + annual_allowance_left, 0), 0, along = record, within = saver_id),
      recent_unused_allowance)

  allowance_brought_forward_by_year:
    title: Unused annual allowance brought forward, where pension saving is given by year
    basis: law
    source: Finance Act 2004, s. 228A
    unit: GBP
    formula: >-
      min(previous(max(allowance_brought_forward_by_year + annual_allowance_left, 0), 0),
      previous(unused_annual_allowance + previous(unused_annual_allowance
      + previous(unused_annual_allowance, 0), 0), 0))

  annual_allowance_year_is_transitional:
    title: Whether the annual allowance of 2015-16 is used
    basis: method
    source: Finance Act 2004, s. 228C
    formula: supplied(pension_input_amount) and tax_year_of(law_date) = "2015-16" and was_scheme_member
