# A yearly VAR(1) about the sample means, fitted directly. Only the scenario `sample_means` reads it.
rules:
  direct_factor_mean:
    title: Long-run mean of each factor, fitted to changes over a year
    basis: calibrated
    source: Fitted to the Bank of England's nominal curves and the RPI and CPI, 1993 to 2010
    by: [factor]
    table: {level: 0.0558362, slope: -0.0130172, curvature: 0.00160433, rpi: 0.0272469, cpi: 0.0201456}

  direct_var_coefficient:
    title: VAR coefficients, fitted to changes over a year
    basis: calibrated
    source: Fitted to the Bank of England's nominal curves and the RPI and CPI, 1993 to 2010
    note: Each row gives one factor's distance from its mean, from the distances of all five a year earlier.
    by: [factor, other_factor]
    table:
      level: {level: 0.610856, slope: -0.255325, curvature: 0.0676672, rpi: 0.11474, cpi: 0.184491}
      slope: {level: 0.210317, slope: 0.54569, curvature: 0.0591228, rpi: 0.102393, cpi: -0.86955}
      curvature: {level: 1.1255, slope: 1.36843, curvature: 0.252125, rpi: -0.915137, cpi: -0.223283}
      rpi: {level: -0.0999972, slope: -0.244937, curvature: 0.0212101, rpi: -0.144577, cpi: -0.255043}
      cpi: {level: -0.154739, slope: -0.264637, curvature: -0.0479757, rpi: 0.208675, cpi: 0.0951912}

  direct_shock_volatility:
    title: Standard deviation of each factor's yearly shock, fitted to changes over a year
    basis: calibrated
    source: Fitted to the Bank of England's nominal curves and the RPI and CPI, 1993 to 2010
    by: [factor]
    table: {level: 0.00575065, slope: 0.01524, curvature: 0.0301881, rpi: 0.0117244, cpi: 0.00751911}

  direct_shock_correlation:
    title: Correlation between the yearly shocks, fitted to changes over a year
    basis: calibrated
    source: Fitted to the Bank of England's nominal curves and the RPI and CPI, 1993 to 2010
    by: [factor, other_factor]
    table:
      level: {level: 1, slope: -0.581769, curvature: 0.300996, rpi: -0.142119, cpi: 0.169254}
      slope: {level: -0.581769, slope: 1, curvature: -0.120298, rpi: 0.673783, cpi: -0.0341147}
      curvature: {level: 0.300996, slope: -0.120298, curvature: 1, rpi: -0.101114, cpi: -0.331331}
      rpi: {level: -0.142119, slope: 0.673783, curvature: -0.101114, rpi: 1, cpi: 0.533195}
      cpi: {level: 0.169254, slope: -0.0341147, curvature: -0.331331, rpi: 0.533195, cpi: 1}
