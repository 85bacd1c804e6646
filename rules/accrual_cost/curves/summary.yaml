# Without --data each curve has Svensson's form, with a third hump and fixed decay times: five fitted numbers a date.
rules:
  decay_time:
    title: Years over which each factor of a curve fades
    basis: method
    source: Spread over the 25 years of the curves
    by: [curve_factor]
    table: {slope: 2, near_hump: 2, mid_hump: 6, far_hump: 15}

  curve_decay:
    title: Fading of each factor at each maturity
    basis: method
    source: Svensson's form of the yield curve
    formula: exp(-maturity / decay_time)

  average_curve_decay:
    title: Average fading of each factor up to each maturity
    basis: method
    source: Svensson's form of the yield curve
    formula: (1 - curve_decay) * decay_time / maturity

  curve_loading:
    title: Effect of each factor on the spot rate
    basis: method
    source: Svensson's form of the yield curve
    cases:
      - when: curve_factor = "level"
        value: 1
      - when: curve_factor = "slope"
        formula: average_curve_decay
    otherwise: average_curve_decay - curve_decay

  curve_factors:
    title: Fitted factors of one of the curves
    basis: method
    source: A parameter of summary_spot
    input: {type: number}

  summary_longest_maturity:
    title: Longest maturity to which the summaries were fitted
    basis: method
    source: The value of longest_maturity when they were fitted
    value: 25

  summary_gap_years:
    title: Years over which the stored gap was averaged
    basis: method
    source: The value of gap_years when it was stored
    value: 10

  summary_spot:
    title: Spot rate from a fitted summary
    basis: method
    source: Svensson's form of the yield curve
    takes: {curve_factors: curve_factors}
    cases:
      - when: not any(valuation = market_date, over = valuation)
        formula: >-
          refuse("The fitted curves do not cover {market_date}. Give the Bank of England's workbooks with --data")
      - when: longest_maturity != summary_longest_maturity
        formula: >-
          refuse("The fitted curves end at {summary_longest_maturity} years.
          For {longest_maturity}, give the Bank of England's workbooks with --data")
    otherwise: sum(curve_factors[valuation = market_date] * curve_loading, over = curve_factor)
