# What each fitted value is fitted to. Those of the economy need the publishers' files in economy/history.yaml.
calibrations:
  quarterly_var:
    title: Quarterly VAR(1) with an intercept, by least squares on 1993 to 2010
    fit: [quarterly_intercept, quarterly_coefficient]
    targets:
      - ours: quarterly_forecast
        published: quarterly_outturn

  factor_means:
    title: Long-run means of the yield factors and inflation, from the quarterly VAR
    fit: [factor_mean]
    targets:
      - ours: implied_intercept
        published: quarterly_intercept

  quarterly_covariances:
    title: Long-run covariances, from the quarterly VAR
    fit: [quarterly_covariance]
    targets:
      - ours: implied_error_covariance
        published: quarterly_error_covariance
        weight: 10000

  var_coefficients:
    title: Yearly coefficients that keep the quarterly VAR's one-year autocovariances
    fit: [var_coefficient]
    targets:
      - ours: yearly_lagged_covariance
        published: implied_lagged_covariance
        weight: 10000

  var_shocks:
    title: Yearly shocks that keep the quarterly VAR's variances and covariances
    fit: [shock_volatility, shock_correlation]
    targets:
      - ours: shock_volatility
        published: implied_shock_volatility
      - ours: shock_correlation
        published: implied_shock_correlation

  direct_means:
    title: Sample means of the yield factors and inflation, 1993 to 2010
    fit: [direct_factor_mean]
    targets:
      - ours: direct_factor_mean
        published: sample_mean

  direct_coefficients:
    title: Yearly VAR(1) about the sample means, by least squares on changes over four quarters
    fit: [direct_var_coefficient]
    targets:
      - ours: forecast_factor
        published: factor_to_forecast

  direct_shocks:
    title: Volatility and correlation of its forecast errors
    fit: [direct_shock_volatility, direct_shock_correlation]
    targets:
      - ours: direct_shock_volatility
        published: error_volatility
      - ours: direct_shock_correlation
        published: error_correlation

  opening_factors:
    title: Yield curve and inflation at 31 March 2011
    fit: [opening_factor]
    targets:
      - ours: opening_factor
        published: factor_in_march_2011

  intake:
    title: Number who join, from the trend in the scheme's membership
    fit: [first_intake, trend_intake_growth]
    digits: 4
    targets:
      - ours: total_active_members
        published: membership_trend
        relative: true
