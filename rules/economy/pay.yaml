# Growth in average earnings, about a forecast that the using pack supplies.
rules:
  pay_inflation_pass_through:
    title: Points of earnings growth for each point of CPI inflation
    basis: assumed
    source: &ons ONS series KAC3 (May to July) against D7G7 (September), 2001 to 2025
    note: The least-squares slope, leaving out 2020 and 2021, which furlough distorted.
    value: 0.37

  pay_persistence:
    title: Share of an earnings surprise that is left a year later
    basis: assumed
    source: *ons
    note: The first-order autoregression of what that slope leaves unexplained.
    value: 0.55

  pay_volatility:
    title: Yearly shock to earnings growth
    basis: assumed
    source: *ons
    note: The standard error of that autoregression.
    value: 1.4%

  pay_shock:
    title: Draw for earnings growth
    basis: method
    source: Independent standard normal draws
    random: normal
    by: [year, path]

  pay_surprise:
    title: Earnings growth that inflation does not explain
    basis: method
    source: First-order autoregression
    formula: pay_persistence * previous(pay_surprise, 0) + pay_volatility * pay_shock

  pay_growth_deviation:
    title: Earnings growth less its average
    basis: method
    source: For a pack to add to its own central forecast
    formula: pay_inflation_pass_through * inflation_deviation + pay_surprise
