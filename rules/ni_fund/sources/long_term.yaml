# What follows the end of a forecast.
rules:
  long_term_determinants:
    title: The OBR's long-term determinants, in the years at which they turn
    basis: published
    source: OBR, Long-term economic determinants, 19 June 2025
    by: [long_term_measure, long_term_year]
    table:
      earnings_growth: {2029: 2.25%, 2032: 3.32%, 2036: 3.80%}
      gdp_growth: {2029: 3.72%, 2030: 3.73%, 2032: 4.19%, 2035: 4.42%, 2037: 4.44%, 2040: 4.38%, 2043: 4.21%,
                   2046: 4.12%, 2050: 4.06%, 2055: 3.99%, 2060: 3.89%, 2065: 3.82%, 2070: 3.90%, 2073: 3.93%}
      bank_rate: {2029: 3.76%, 2035: 3.99%, 2040: 4.17%, 2045: 4.36%, 2050: 4.26%, 2055: 4.19%, 2060: 4.09%,
                  2065: 4.02%, 2073: 4.13%}

  long_term_assumption:
    title: Long-term assumption for the year
    basis: method
    source: A straight line between the years given, and level after the last
    formula: interpolate(long_term_determinants, along = long_term_year, at = starting_year, outside = "flat")

  long_term_cpi:
    title: CPI inflation in the long term
    basis: published
    source: OBR, Long-term economic determinants, 19 June 2025
    value: 2%

  volatility_margin:
    title: Average yearly gain of the Triple Lock on earnings in the long term
    basis: published
    source: OBR, Long-term economic determinants, 19 June 2025
    note: The lock gains whenever earnings dip below prices or its minimum, which they never do on a smooth path.
    value: 0.57%
