# The paper's quarterly VAR(1), and the yearly one that has the same means, variances and one-year autocovariances.
# Only `calibrate` reads these rules. It stores the yearly form in coefficients.yaml, which is what a run reads.
rules:
  quarterly_intercept:
    title: Intercepts of the quarterly VAR
    basis: calibrated
    source: Fitted to the Bank of England's nominal curves and the RPI and CPI, 1993 to 2010
    by: [factor]
    table: {level: 0.00471544, slope: -0.00664096, curvature: -0.00079039, rpi: 0.0241116, cpi: 0.0167317}

  quarterly_coefficient:
    title: Coefficients of the quarterly VAR
    basis: calibrated
    source: Fitted to the Bank of England's nominal curves and the RPI and CPI, 1993 to 2010
    note: Each row gives one factor from all five a quarter earlier.
    by: [factor, other_factor]
    table:
      level: {level: 0.906055, slope: -0.0513363, curvature: 0.0137664, rpi: -0.0242057, cpi: -0.00267932}
      slope: {level: 0.0575612, slope: 0.876464, curvature: 0.0531783, rpi: 0.165918, cpi: -0.145178}
      curvature: {level: 0.189806, slope: 0.171336, curvature: 0.849175, rpi: -0.163661, cpi: -0.156735}
      rpi: {level: 0.00565971, slope: -0.237233, curvature: -0.0748321, rpi: 0.632931, cpi: -0.828242}
      cpi: {level: 0.0907032, slope: -0.100647, curvature: -0.188869, rpi: 0.194597, cpi: -0.376141}

  a_quarter_earlier:
    title: A series at the end of the quarter before
    basis: method
    source: Platanakis and Sutcliffe, section III
    takes: [series]
    formula: >-
      previous(series, previous(series[history_month = 12], none, along = history_year), along = history_month)

  factor_is_inflation:
    title: Whether the factor is a rate of inflation
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: factor in ("rpi", "cpi")

  quarterly_factor:
    title: Yield factors at each quarter end, and the quarter's inflation at a yearly rate, 1993 to 2010
    basis: method
    source: Platanakis and Sutcliffe, section III
    cases:
      - when: history_year < 1993 or history_year > 2010
        value: none
      - when: factor = "rpi"
        formula: 4 * (rpi_history / a_quarter_earlier(rpi_history) - 1)
      - when: factor = "cpi"
        formula: 4 * (cpi_history / a_quarter_earlier(cpi_history) - 1)
    otherwise: observed_factor

  last_quarterly_factor:
    title: Sampled factors a quarter earlier
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: a_quarter_earlier(quarterly_factor)

  quarterly_forecast:
    title: The quarterly VAR's forecast
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: >-
      quarterly_intercept
      + sum(quarterly_coefficient * last_quarterly_factor[factor = other_factor], over = other_factor)

  quarterly_outturn:
    title: Sampled factors that have a quarterly forecast
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: if exists(last_quarterly_factor) then quarterly_factor else none

  quarterly_error_covariance:
    title: Covariance of the quarterly forecast errors
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: >-
      error_covariance(forecast_error = quarterly_outturn - quarterly_forecast, factor_to_forecast = quarterly_outturn)

  matrix_product:
    title: Product of two matrices of factors
    basis: method
    source: Matrix multiplication
    takes: [left, right]
    formula: sum(left[other_factor = inner_factor] * right[factor = inner_factor], over = inner_factor)

  transposed:
    title: A matrix of factors with its rows and columns exchanged
    basis: method
    source: Matrix transposition
    takes: [matrix]
    formula: matrix[factor = inner_factor][other_factor = factor][inner_factor = other_factor]

  implied_intercept:
    title: Intercepts at which the quarterly VAR would settle at the long-run means
    basis: method
    source: The stationary mean of a VAR(1)
    formula: factor_mean - sum(quarterly_coefficient * factor_mean[factor = other_factor], over = other_factor)

  quarterly_covariance:
    title: Long-run covariance of the quarterly factors
    basis: calibrated
    source: Solved from the quarterly VAR's coefficients and errors
    by: [factor, other_factor]
    table:
      level: {level: 0.00013423, slope: -0.000169636, curvature: -0.0000736701, rpi: 0.0000538649, cpi: 0.0000510951}
      slope: {level: -0.000169636, slope: 0.000848234, curvature: 0.00101094, rpi: -0.0000615164, cpi: -0.000223065}
      curvature: {level: -0.0000736701, slope: 0.00101094, curvature: 0.00286104, rpi: -0.0000969494, cpi: -0.000407224}
      rpi: {level: 0.0000538649, slope: -0.0000615164, curvature: -0.0000969494, rpi: 0.000709147, cpi: 0.000444007}
      cpi: {level: 0.0000510951, slope: -0.000223065, curvature: -0.000407224, rpi: 0.000444007, cpi: 0.000476821}

  implied_error_covariance:
    title: Covariance of the errors at which the quarterly VAR would settle at that covariance
    basis: method
    source: The discrete Lyapunov equation
    formula: >-
      quarterly_covariance
      - matrix_product(matrix_product(quarterly_coefficient, quarterly_covariance), transposed(quarterly_coefficient))

  quarterly_autocovariance:
    title: Long-run covariance of each quarterly factor with each other some quarters earlier
    basis: method
    source: The Yule-Walker equations
    formula: >-
      previous(matrix_product(quarterly_coefficient, quarterly_autocovariance), quarterly_covariance,
      along = quarter_lag)

  covariance_at_lag:
    title: The same at any lag, which is negative where the other factor is the later
    basis: method
    source: The Yule-Walker equations
    takes: [lag]
    formula: >-
      if lag >= 0 then quarterly_autocovariance[quarter_lag = lag]
      else transposed(quarterly_autocovariance)[quarter_lag = -lag]

  quarter_weight:
    title: Weight of each of the year's quarters, counted back from its end, in the yearly factor
    basis: method
    source: A yield is that at the end of the year, and inflation is the mean of four quarters
    cases:
      - when: factor_is_inflation
        value: 1/4
      - when: quarters_back = 0
        value: 1
    otherwise: 0

  implied_autocovariance:
    title: Long-run covariance of the yearly factors with those some quarters earlier
    basis: method
    source: The covariance of two weighted sums
    takes: [lag]
    formula: >-
      sum(quarter_weight * quarter_weight[factor = other_factor, quarters_back = other_quarters_back]
      * covariance_at_lag(lag + other_quarters_back - quarters_back), over = (quarters_back, other_quarters_back))

  implied_covariance:
    title: Long-run covariance of the yearly factors
    basis: method
    source: The Yule-Walker equations
    formula: implied_autocovariance(0)

  implied_lagged_covariance:
    title: Long-run covariance of the yearly factors with those a year earlier
    basis: method
    source: The Yule-Walker equations
    formula: implied_autocovariance(4)

  yearly_lagged_covariance:
    title: Covariance with the factors a year earlier that the yearly coefficients give
    basis: method
    source: The Yule-Walker equations
    formula: matrix_product(var_coefficient, implied_covariance)

  implied_shock_covariance:
    title: Covariance of the yearly shocks that keeps the long-run covariance
    basis: method
    source: The Yule-Walker equations
    formula: implied_covariance - matrix_product(yearly_lagged_covariance, transposed(var_coefficient))

  implied_shock_volatility:
    title: Volatility of those shocks
    basis: method
    source: The Yule-Walker equations
    formula: error_volatility(error_covariance = implied_shock_covariance)

  implied_shock_correlation:
    title: Correlation of those shocks
    basis: method
    source: The Yule-Walker equations
    formula: error_correlation(error_covariance = implied_shock_covariance)
