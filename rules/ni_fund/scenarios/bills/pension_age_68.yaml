title: State Pension Age Bill
note: An example. State Pension age rises from 67 to 68 between April 2037 and March 2039, seven years early.

changes:
  state_pension_date:
    title: Pension age 68 from 2037
    source: Amends the Pensions Act 1995, Sch. 4, para. 1
    note: Each month of birth from 6 April 1970 adds a month, up to twelve.
    formula: >-
      if date_of_birth < "1970-04-06" then baseline
      else add_months(date_of_birth, 12 * 67 + min(months_between("1970-03-06", date_of_birth), 12),
      missing_day = "last")
