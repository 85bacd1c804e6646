title: National Insurance Contributions (Upper Limits) Bill
note: >-
  An example. The main rates run on above the upper earnings limit and the upper profits limit. Employers' zero rates
  still end at the old limit.

changes:
  main_band_earnings:
    title: No upper earnings limit
    source: Amends the Social Security Contributions and Benefits Act 1992, s. 8(1)(a)
    from: 2027-04-06
    formula: band(class1_earnings, employee_threshold)

  upper_band_earnings:
    title: No upper earnings limit
    source: Repeals the Social Security Contributions and Benefits Act 1992, s. 8(1)(b)
    from: 2027-04-06
    value: 0

  class4_main_band_profits:
    title: No upper profits limit
    source: Amends the Social Security Contributions and Benefits Act 1992, s. 15(3)(a)
    from: 2027-04-06
    formula: band(class4_profits, lower_profits_limit)

  class4_upper_band_profits:
    title: No upper profits limit
    source: Repeals the Social Security Contributions and Benefits Act 1992, s. 15(3)(b)
    from: 2027-04-06
    value: 0
