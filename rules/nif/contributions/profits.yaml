# The profits of the self-employed, banded in the same way as employees' pay.
rules:
  self_employed:
    title: Number of self-employed people with a profit
    basis: assumed
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10
    note: The figure for the United Kingdom, held constant. The alignment of each class takes out Northern Ireland.
    unit: million
    value: 4.7

  opening_mean_profits:
    title: Mean profit in 2022-23
    basis: assumed
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10, less a year's growth in earnings
    unit: GBP
    opens: 2023-24
    value: 23600

  profits_spread:
    title: Standard deviation of the logarithm of profits
    basis: assumed
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10, where the mean is about twice the median
    value: 1.2

  mean_profits:
    title: Mean profit
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.7
    unit: GBP
    formula: opening_mean_profits * earnings_index

  class2_threshold:
    title: Profits at which Class 2 starts
    basis: method
    source: Government Actuary's up-rating report, January 2024, Table C.1, note 2
    unit: GBP
    formula: if exists(lower_profits_threshold) then lower_profits_threshold else small_profits_threshold

  profit_band_top:
    title: Top of the profit band
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.7 and Table C.1
    note: The last band has no top. Any further bands are each twice as high as the one before.
    unit: GBP
    cases:
      - when: profit_band = 1
        formula: min(class2_threshold, lower_profits_limit)
      - when: profit_band = 2
        formula: max(class2_threshold, lower_profits_limit)
    otherwise: max(class2_threshold, lower_profits_limit, upper_profits_limit) * 2 ^ (profit_band - 3)

  self_employed_up_to_band:
    title: Share of the self-employed in this band or a lower one
    basis: method
    source: The lognormal distribution function
    cases:
      - when: profit_band = maximum(profit_band, over = profit_band)
        value: 1
      - when: profit_band_top > 0
        formula: normal_cdf(ln(profit_band_top / mean_profits) / profits_spread + profits_spread / 2)
    otherwise: 0

  profits_up_to_band:
    title: Share of all profits that are made in this band or a lower one
    basis: method
    source: The lognormal partial expectation
    cases:
      - when: profit_band = maximum(profit_band, over = profit_band)
        value: 1
      - when: profit_band_top > 0
        formula: normal_cdf(ln(profit_band_top / mean_profits) / profits_spread - profits_spread / 2)
    otherwise: 0

  profit_band_share:
    title: Share of the self-employed in the band
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.7
    formula: self_employed_up_to_band - previous(self_employed_up_to_band, 0, along = profit_band)

  band_profits:
    title: Mean profit in the band
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.7
    unit: GBP
    formula: >-
      mean_profits * (profits_up_to_band - previous(profits_up_to_band, 0, along = profit_band)) / profit_band_share
    exceptions:
      - when: profit_band_share < empty_band_share
        value: 0
        source: An empty band has no mean

changes:
  profits:
    title: The law is applied to the mean profit of each band
    source: Government Actuary's up-rating report, January 2024, paragraph E.7
    formula: band_profits
