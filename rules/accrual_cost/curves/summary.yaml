# Without --data each curve has Svensson's form, with a third hump and fixed decay times: five fitted numbers a date.
rules:
  decay_time:
    title: Years over which each factor of a curve fades
    basis: method
    source: Spread over the 25 years of the curves
    by: [curve_factor]
    table:
      slope: 2
      near_hump: 2
      mid_hump: 6
      far_hump: 15

  curve_decay:
    title: How far each factor has faded at each maturity
    basis: method
    source: Svensson's form of the yield curve
    formula: exp(-maturity / decay_time)

  average_curve_decay:
    title: Average of that fading up to each maturity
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
    title: The fitted factors of one of the curves
    basis: method
    source: Svensson's form of the yield curve
    input:
      type: number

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
    cases:
      - when: not any(valuation = market_date, over = valuation)
        formula: refuse("The fitted curves do not cover {market_date}. Give the Bank of England's workbooks with --data")
      - when: longest_maturity != summary_longest_maturity
        formula: >-
          refuse("The fitted curves end at {summary_longest_maturity} years. For {longest_maturity}, give the Bank of England's workbooks with --data")
    otherwise: sum(curve_factors[valuation = market_date] * curve_loading, over = curve_factor)

  gilt_spot_from_summary:
    title: Gilt spot rate to each payment, from the summary
    basis: method
    source: What the nominal factors are fitted on
    formula: gilt_spot(curves_from_files = false)

  gilt_spot_from_files:
    title: Gilt spot rate to each payment, from the Bank of England's curves
    basis: method
    source: What the nominal factors are fitted to
    formula: gilt_spot(curves_from_files = true)

  rpi_spot_from_summary:
    title: Implied RPI inflation to each year, from the summary
    basis: method
    source: What the inflation factors are fitted on
    formula: rpi_term_spot(curves_from_files = false)

  rpi_spot_from_files:
    title: Implied RPI inflation to each year, from the Bank of England's curves
    basis: method
    source: What the inflation factors are fitted to
    formula: rpi_term_spot(curves_from_files = true)

calibrations:
  nominal_curve_summary:
    title: Summary of the nominal curves
    note: Fitted to the extended curve, because the cost is sensitive to the last forward rate.
    fit: [nominal_curve_factors]
    targets:
      - ours: gilt_spot_from_summary
        published: gilt_spot_from_files

  inflation_curve_summary:
    title: Summary of the implied inflation curves
    fit: [inflation_curve_factors]
    targets:
      - ours: rpi_spot_from_summary
        published: rpi_spot_from_files

  rpi_cpi_gap_summary:
    title: Gap between RPI and CPI inflation
    fit: [stored_rpi_cpi_gap]
    digits: 4
    targets:
      - ours: stored_rpi_cpi_gap
        published: measured_rpi_cpi_gap
        at:
          valuation: [
            1998-03-31, 1999-03-31, 2000-03-31, 2001-03-31, 2002-03-31, 2003-03-31, 2004-03-31, 2005-03-31, 2006-03-31,
            2007-03-31, 2008-03-31, 2009-03-31, 2010-03-31, 2011-03-31, 2012-03-31, 2013-03-31, 2014-03-31, 2015-03-31]
