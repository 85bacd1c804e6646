# Optional heavier tails. One state, which persists and rises after equities fall, scales every asset's shock.
rules:
  turbulence_spread:
    title: Standard deviation of the logarithm of volatility
    basis: assumed
    source: CISG report, Appendix F, whose generator has "more extreme tail conditions" than a lognormal one
    note: At nil, returns are lognormal. The report prints nothing from which to fit it.
    input: {min: 0, max: 1, default: 0}

  turbulence_persistence:
    title: Share of a move in volatility that is left a year later
    basis: assumed
    source: Not published
    value: 0.7

  turbulence_leverage:
    title: Correlation between a fall in equities and the next year's volatility
    basis: assumed
    source: Not published
    value: 0.6

  turbulence_draw:
    title: Draw for volatility
    basis: method
    source: Standard normal draws, independent from year to year
    by: [year, path]
    random: normal

  opening_turbulence:
    title: State of volatility in the first year
    basis: method
    source: A standard normal draw
    by: [path]
    random: normal

  turbulence:
    title: State of volatility, as a standard normal score
    basis: method
    source: First-order autoregression
    formula: >-
      previous(turbulence_persistence * turbulence + sqrt(1 - turbulence_persistence ^ 2) * turbulence_news,
      opening_turbulence)

  turbulence_news:
    title: The year's shock to that state
    basis: method
    source: Two independent standard normal draws, mixed to have that correlation
    formula: sqrt(1 - turbulence_leverage ^ 2) * turbulence_draw - turbulence_leverage * asset_draw[asset = "equities"]

  volatility_multiple:
    title: The year's volatility over its usual level
    basis: method
    source: Lognormal stochastic volatility, scaled so that the mean variance does not change
    formula: if turbulence_spread = 0 then 1 else exp(turbulence_spread * turbulence - turbulence_spread ^ 2)
