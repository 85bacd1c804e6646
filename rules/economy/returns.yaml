# A return is its central value times a lognormal surprise. Past surprises build up a mispricing, which fades, and part
# of which is paid back in later returns.
rules:
  asset_early_years:
    title: Years for which the early returns apply
    basis: published
    source: CISG report, Table 9
    value: 10

  asset_central_real_return:
    title: Central return over CPI
    basis: method
    source: CISG report, Tables 9 and 10
    note: The returns of years 11 to 30 are assumed to carry on.
    formula: >-
      if projection_year <= asset_early_years then published_early_real_return[outlook = economic_outlook]
      else published_late_real_return[outlook = economic_outlook]

  asset_correlation:
    title: Correlation of the shocks to returns
    basis: method
    source: CISG report, Tables 11 and 12
    formula: published_correlation[outlook = economic_outlook]

  asset_draw:
    title: Correlated draws for returns
    basis: method
    source: Standard normal draws, independent from year to year
    by: [year, asset, path]
    random: normal
    correlation: asset_correlation
    across: asset

  growth_mean_reversion:
    title: Share of a surprise in equities or property that is reversed in time
    basis: calibrated
    source: Rounded from the value that the conditional_indexation pack fits to the CISG report, Appendix C
    note: Tables 9 to 12 describe single years and cannot identify it. No assumption matters more over sixty years.
    value: 0.3

  growth_mispricing_persistence:
    title: Share of a mispricing of equities or property that is left a year later
    basis: assumed
    source: Not published
    value: 0.9

  asset_persistence:
    title: Share of a mispricing that is left a year later
    basis: method
    source: The assumptions for growth assets and for gilt yields
    cases:
      - when: asset in ("equities", "property")
        formula: growth_mispricing_persistence
      - when: asset = "ldi"
        formula: gilt_yield_persistence
    otherwise: 0

  asset_payback:
    title: Share of a mispricing that is taken from the next year's return
    basis: method
    source: The assumptions for growth assets and for gilt yields
    note: A gilt that has risen in price gives the gain back as its yield recovers, and meanwhile earns a lower yield.
    cases:
      - when: asset in ("equities", "property")
        formula: growth_mean_reversion * (1 - asset_persistence)
      - when: asset = "ldi"
        formula: 1 - asset_persistence + 1 / ldi_duration
    otherwise: 0

  asset_inflation_link:
    title: Share of an inflation surprise that reaches the year's return
    basis: assumed
    source: Liability-driven investments are index-linked gilts
    formula: if asset = "ldi" then 1 else 0

  asset_relative_volatility:
    title: Standard deviation of a year's growth, as a share of its central value
    basis: method
    source: CISG report, Tables 9 and 10
    formula: >-
      published_volatility[outlook = economic_outlook]
      / ((1 + published_late_real_return[outlook = economic_outlook]) * (1 + long_run_inflation))

  asset_log_variance:
    title: Variance of the logarithm of a year's growth
    basis: method
    source: The lognormal distribution with that median and standard deviation
    formula: ln((1 + sqrt(1 + 4 * asset_relative_volatility ^ 2)) / 2)

  asset_inflation_variance:
    title: Part of the variance of a year's growth that inflation supplies
    basis: method
    source: The long-run variance of a first-order autoregression
    formula: >-
      (expected_inflation_volatility ^ 2 / (1 - expected_inflation_persistence ^ 2) + (asset_inflation_link
      * inflation_volatility) ^ 2 / (1 - inflation_persistence ^ 2)) / (1 + long_run_inflation) ^ 2

  asset_shock_volatility:
    title: Yearly shock that, with inflation and payback, gives the published standard deviation
    basis: method
    source: The long-run variance of a first-order autoregression
    formula: >-
      sqrt((asset_log_variance - asset_inflation_variance) / (1 + asset_payback ^ 2 / (1 - asset_persistence ^ 2)))
    exceptions:
      - when: asset_log_variance < asset_inflation_variance
        formula: >-
          refuse("Inflation alone moves {asset} by more than its published_volatility. Raise that, or steady inflation")
        source: A variance cannot be negative

  asset_shock:
    title: The year's shock to the logarithm of the return
    basis: method
    source: Lognormal returns
    formula: asset_shock_volatility * volatility_multiple * asset_draw

  asset_mispricing:
    title: Past shocks that have not yet faded, at the start of the year
    basis: method
    source: First-order autoregression
    formula: previous(asset_persistence * asset_mispricing + asset_shock, 0)

  asset_return_surprise:
    title: Logarithm of the year's growth over its central value
    basis: method
    source: Lognormal returns with partial mean reversion
    formula: asset_shock - asset_payback * asset_mispricing

  asset_return:
    title: Return in the year, in money terms
    basis: method
    source: CISG report, Appendix F
    formula: >-
      (1 + asset_central_real_return) * (1 + expected_inflation + asset_inflation_link * inflation_surprise)
      * exp(asset_return_surprise) - 1
