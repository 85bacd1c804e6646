# Only `calibrate` reads these rules. The files are the publishers' own, in the folder given by --data.
rules:
  gilt_history:
    title: Nominal gilt spot yields at quarter ends
    basis: published
    source: Bank of England, government liability curve, month-end data 1970 to 2015
    by: [history_year, history_month, maturity]
    table: boe_nominal_monthend_1970_2015.xlsx
    layout: boe_yield_curve
    options:
      also_named: GLC Nominal month end data_1970*

  rpi_history:
    title: Retail Prices Index
    basis: published
    source: Office for National Statistics, series CHAW
    by: [history_year, history_month]
    table: ons_rpi_chaw.csv
    layout: ons_time_series
    options:
      heading: CHAW

  cpi_history:
    title: Consumer Prices Index
    basis: published
    source: Office for National Statistics, series D7BT
    by: [history_year, history_month]
    table: ons_cpi_d7bt.csv
    layout: ons_time_series
    options:
      heading: D7BT

  curvature_apart_from_slope:
    title: Part of the curvature loading that the slope loading does not explain
    basis: method
    source: Least squares on two regressors, one at a time (Frisch-Waugh)
    formula: curvature_loading - slope(curvature_loading, slope_loading, over = maturity) * slope_loading

  observed_curvature:
    title: Curvature factor of each past curve
    basis: method
    source: Least squares, after Diebold and Li (2006)
    formula: slope(gilt_history, curvature_apart_from_slope, over = maturity)

  observed_slope:
    title: Slope factor of each past curve
    basis: method
    source: Least squares, after Diebold and Li (2006)
    formula: slope(gilt_history - observed_curvature * curvature_loading, slope_loading, over = maturity)

  observed_level:
    title: Level factor of each past curve
    basis: method
    source: Least squares, after Diebold and Li (2006)
    formula: >-
      mean(gilt_history - observed_slope * slope_loading - observed_curvature * curvature_loading, over = maturity)

  observed_factor:
    title: Yield factors and yearly inflation at each past quarter end
    basis: method
    source: Platanakis and Sutcliffe, section III
    cases:
      - when: factor = "level"
        formula: observed_level
      - when: factor = "slope"
        formula: observed_slope
      - when: factor = "curvature"
        formula: observed_curvature
      - when: factor = "rpi"
        formula: rpi_history / previous(rpi_history, none, along = history_year) - 1
      - when: factor = "cpi"
        formula: cpi_history / previous(cpi_history, none, along = history_year) - 1

  sampled_factor:
    title: Factors over the paper's sample, 1993 to 2010
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: if history_year >= 1993 and history_year <= 2010 then observed_factor else none

  sample_mean:
    title: Mean of each factor over the sample
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: mean(sampled_factor, over = (history_year, history_month), where = exists(sampled_factor))

  factor_a_year_earlier:
    title: Sampled factors four quarters earlier
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: previous(sampled_factor, none, along = history_year)

  forecast_factor:
    title: The direct yearly VAR's forecast from four quarters earlier
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: >-
      direct_factor_mean + sum(direct_var_coefficient
      * (factor_a_year_earlier - direct_factor_mean)[factor = other_factor], over = other_factor)

  factor_to_forecast:
    title: Sampled factors that have a forecast
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: if exists(factor_a_year_earlier) then sampled_factor else none

  forecast_error:
    title: Error of each forecast
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: factor_to_forecast - forecast_factor

  error_covariance:
    title: Covariance of the forecast errors
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: >-
      mean(forecast_error * forecast_error[factor = other_factor],
      over = (history_year, history_month), where = exists(factor_to_forecast))

  error_volatility:
    title: Root mean square forecast error
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: sqrt(sum(error_covariance, over = other_factor, where = factor = other_factor))

  error_correlation:
    title: Correlation of the forecast errors
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: error_covariance / (error_volatility * error_volatility[factor = other_factor])

  factor_in_march_2011:
    title: Factors observed at 31 March 2011
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: observed_factor[history_year = 2011, history_month = 3]
