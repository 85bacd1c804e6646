title: The OBR's pension ages
note: State Pension age rises to 68 from April 2037 and to 69 from April 2071, which is not the law.

changes:
  state_pension_date:
    source:
      cite: OBR, Fiscal risks and sustainability, July 2025; the years are read from the dips in its Chart 2.6
      verified: false
    formula: >-
      if date_of_birth < "1970-04-06" then baseline
      else add_months(date_of_birth, 12 * 67 + band(months_between("1970-03-06", date_of_birth), 0, 12)
      + band(months_between("2003-03-06", date_of_birth), 0, 12), missing_day = "last")
