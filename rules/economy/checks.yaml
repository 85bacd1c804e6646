examples:
  opening_markets:
    source: USS Scheme Actuary's report at 31 March 2025, Appendix 2
    at: {year: 2025-26, path: 1}
    expect: {gilt_yield: 5.1%, expected_inflation: 3%}
    within: 0.000000001

  a_year_without_shocks_earns_the_published_return:
    source: CISG report, Table 9
    given: {asset_draw: 0, inflation_shock: 0, expected_inflation_shock: 0}
    at: {year: 2035-36, asset: equities}
    expect: {asset_return: 7.944%}
    within: 0.000000001

invariants:
  no_asset_loses_more_than_its_value:
    paths: 200
    holds: asset_return > -100%

  real_yields_fall_when_gilts_gain:
    paths: 200
    holds: (real_gilt_yield < central_real_gilt_yield) = (asset_mispricing[asset = "ldi"] > 0)
