# Employees' pay is lognormal. It is cut into bands at the law's own thresholds, and the law is applied to the mean of
# each band. That is exact for any rule that is a straight line between the thresholds.
rules:
  opening_mean_earnings:
    title: Mean annual pay in 2022-23
    basis: published
    source: Office for National Statistics, Annual Survey of Hours and Earnings 2023 (provisional), Table 6.7a
    unit: GBP
    opens: 2023-24
    value: 35404

  payroll:
    title: Pay of all employees
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.3
    unit: GBP million
    formula: employees * mean_earnings

  earnings_bands:
    title: Number of earnings bands
    basis: method
    source: The dimension earnings_band, which needs at least four
    formula: maximum(earnings_band, over = earnings_band)

  upper_limit_band:
    title: Band whose top is the upper earnings limit
    basis: method
    source: The bands above the two thresholds are shared equally on either side of the limit
    formula: round_down(earnings_bands / 2, 1) + 1

  earnings_band_top:
    title: Top of the earnings band
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.3 and Table C.1
    note: The last band has no top. Those above the upper limit are spread up to six times it.
    unit: GBP
    cases:
      - when: earnings_band = 1
        formula: min(modelled_primary_threshold, modelled_secondary_threshold)
      - when: earnings_band <= upper_limit_band
        formula: >-
          higher_threshold + band(modelled_upper_limit, higher_threshold) * (earnings_band - 2) / (upper_limit_band - 2)
    otherwise: >-
      max(modelled_upper_limit, higher_threshold)
      * 6 ^ ((earnings_band - upper_limit_band) / (earnings_bands - upper_limit_band))

  higher_threshold:
    title: Higher of the primary and secondary thresholds
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1
    unit: GBP
    formula: max(modelled_primary_threshold, modelled_secondary_threshold)

  employees_up_to_band:
    title: Share of employees in this band or a lower one
    basis: method
    source: The lognormal distribution function
    cases:
      - when: earnings_band = earnings_bands
        value: 1
      - when: earnings_band_top > 0
        formula: normal_cdf(ln(earnings_band_top / mean_earnings) / earnings_spread + earnings_spread / 2)
    otherwise: 0

  pay_up_to_band:
    title: Share of all pay that is earned in this band or a lower one
    basis: method
    source: The lognormal partial expectation
    cases:
      - when: earnings_band = earnings_bands
        value: 1
      - when: earnings_band_top > 0
        formula: normal_cdf(ln(earnings_band_top / mean_earnings) / earnings_spread - earnings_spread / 2)
    otherwise: 0

  band_share:
    title: Share of employees in the band
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.3
    formula: employees_up_to_band - previous(employees_up_to_band, 0, along = earnings_band)

  band_earnings:
    title: Mean annual pay in the band
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.3
    unit: GBP
    formula: mean_earnings * (pay_up_to_band - previous(pay_up_to_band, 0, along = earnings_band)) / band_share
    exceptions:
      - when: band_share < empty_band_share
        value: 0
        source: An empty band has no mean

  empty_band_share:
    title: Share below which a band counts as empty
    basis: method
    source: Less than one person
    value: 0.000000001

changes:
  earnings:
    title: The law is applied to the mean pay of each band
    source: Government Actuary's up-rating report, January 2024, paragraph E.4
    formula: band_earnings

  mean_earnings:
    title: Mean annual pay
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.3
    formula: opening_mean_earnings * earnings_index
