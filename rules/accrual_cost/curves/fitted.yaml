# Written by `ruletrace calibrate accrual_cost --data DIR`. These stand in for files that cannot be shipped.
rules:
  nominal_curve_factors:
    title: Fitted factors of the nominal curve
    basis: calibrated
    source: Least-squares fit to the Bank of England's nominal spot curves
    by: [valuation, curve_factor]
    table:
      1995-03-31: {level: 0.0774656, slope: -0.017127, near_hump: 0.0507779, far_hump: -0.00259557}
      1996-03-31: {level: 0.0520458, slope: 0.00603669, near_hump: 0.0195455, far_hump: 0.0953532}
      1997-03-31: {level: 0.0594815, slope: 0.00127627, near_hump: 0.0179105, far_hump: 0.0495787}
      1998-03-31: {level: 0.0356703, slope: 0.0363459, near_hump: -0.00645197, far_hump: 0.0553227}
      1999-03-31: {level: 0.0193189, slope: 0.0290496, near_hump: 0.0022764, far_hump: 0.0715918}
      2000-03-31: {level: 0.0484376, slope: 0.0117905, near_hump: 0.0378936, far_hump: -0.0413226}
      2001-03-31: {level: 0.0268376, slope: 0.023385, near_hump: 0.00730971, far_hump: 0.0487659}
      2002-03-31: {level: 0.0300789, slope: 0.0107092, near_hump: 0.0342434, far_hump: 0.0464072}
      2003-03-31: {level: 0.0267697, slope: 0.00517698, near_hump: 0.00126242, far_hump: 0.0611607}
      2004-03-31: {level: 0.0347344, slope: 0.0066483, near_hump: 0.0118764, far_hump: 0.0302063}
      2005-03-31: {level: 0.0320389, slope: 0.015184, near_hump: 0.00304945, far_hump: 0.0367953}
      2006-03-31: {level: 0.0231335, slope: 0.0206293, near_hump: 0.0131822, far_hump: 0.0444646}
      2007-03-31: {level: 0.0210387, slope: 0.0337187, near_hump: 0.0185955, far_hump: 0.0532156}
      2008-03-31: {level: -0.00632002, slope: 0.054436, near_hump: -0.0196143, far_hump: 0.159202}
      2009-03-31: {level: 0.0518584, slope: -0.0481721, near_hump: -0.0160076, far_hump: 0.000333118}
      2010-03-31: {level: 0.0185324, slope: -0.0202691, near_hump: 0.0140837, far_hump: 0.0989853}
      2011-03-31: {level: 0.0174838, slope: -0.0148355, near_hump: 0.00307893, far_hump: 0.09947}
      2012-03-31: {level: 0.0234039, slope: -0.0177143, near_hump: -0.0516849, far_hump: 0.0716061}
      2013-03-31: {level: 0.0363547, slope: -0.0333579, near_hump: -0.05675, far_hump: 0.027312}
      2014-03-31: {level: 0.0230312, slope: -0.0231336, near_hump: -0.00800878, far_hump: 0.0578945}
      2015-03-31: {level: 0.0214118, slope: -0.0191534, near_hump: -0.0189391, far_hump: 0.0238249}
      2016-03-31: {level: 0.00690635, slope: -0.00203422, near_hump: -0.0328169, far_hump: 0.0716318}
      2016-09-30: {level: 0.00331392, slope: 0.0000739767, near_hump: -0.0337036, far_hump: 0.0561918}

  inflation_curve_factors:
    title: Fitted factors of the implied inflation curve
    basis: calibrated
    source: Least-squares fit to the Bank of England's implied inflation spot curves
    by: [valuation, curve_factor]
    table:
      1995-03-31: {level: 0.0390644, slope: 0.00165666, near_hump: 0.0167096, far_hump: 0.00629896}
      1996-03-31: {level: -0.0212884, slope: 0.0568204, near_hump: 0.0134064, far_hump: 0.191299}
      1997-03-31: {level: -0.00366941, slope: 0.041886, near_hump: 0.00748816, far_hump: 0.124382}
      1998-03-31: {level: 0.0144023, slope: 0.0189768, near_hump: 0.00232793, far_hump: 0.0329883}
      1999-03-31: {level: 0.0160484, slope: -0.00559324, near_hump: 0.0264233, far_hump: 0.0264216}
      2000-03-31: {level: 0.0360976, slope: -0.0219876, near_hump: 0.0412937, far_hump: -0.0441419}
      2001-03-31: {level: 0.0237641, slope: -0.0078099, near_hump: -0.00546933, far_hump: 0.00887851}
      2002-03-31: {level: 0.0250384, slope: 0.00534894, near_hump: -0.00316751, far_hump: 0.00931715}
      2003-03-31: {level: 0.0219425, slope: 0.00493545, near_hump: -0.00367915, far_hump: 0.0104518}
      2004-03-31: {level: 0.0259092, slope: 0.00797562, near_hump: -0.00512912, far_hump: 0.00892227}
      2005-03-31: {level: 0.0322414, slope: -0.00349751, near_hump: -0.00502952, far_hump: -0.00571947}
      2006-03-31: {level: 0.0230599, slope: 0.00522352, near_hump: -0.00557609, far_hump: 0.022762}
      2007-03-31: {level: 0.0210398, slope: 0.00860266, near_hump: -0.00743812, far_hump: 0.0351796}
      2008-03-31: {level: 0.00767054, slope: 0.0240058, near_hump: -0.00722338, far_hump: 0.0892619}
      2009-03-31: {level: 0.055204, slope: -0.0543297, near_hump: -0.0336937, far_hump: -0.03497}
      2010-03-31: {level: 0.025647, slope: 0.00333644, near_hump: -0.018894, far_hump: 0.051504}
      2011-03-31: {level: 0.0272975, slope: 0.00742917, near_hump: -0.0292816, far_hump: 0.0430512}
      2012-03-31: {level: 0.0528665, slope: -0.024194, near_hump: -0.0331935, far_hump: -0.0349183}
      2013-03-31: {level: 0.0472621, slope: -0.0138956, near_hump: -0.0175579, far_hump: -0.0244942}
      2014-03-31: {level: 0.0458146, slope: -0.0165313, near_hump: -0.0198307, far_hump: -0.0168401}
      2015-03-31: {level: 0.0485163, slope: -0.0233283, near_hump: -0.0244843, far_hump: -0.0314313}
      2016-03-31: {level: 0.0434586, slope: -0.0172637, near_hump: -0.0346386, far_hump: -0.0119489}
      2016-09-30: {level: 0.0340075, slope: -0.00316806, near_hump: -0.0263616, far_hump: 0.012501}

  stored_rpi_cpi_gap:
    title: Stored gap between RPI and CPI inflation
    basis: calibrated
    source: Worked out from ONS series CHAW and D7BT
    note: The CPI starts in 1988, so there is no ten-year gap before 1998.
    by: [valuation]
    table:
      1998-03-31: 0.00646
      1999-03-31: 0.004122
      2000-03-31: 0.004033
      2001-03-31: 0.003965
      2002-03-31: 0.006726
      2003-03-31: 0.008877
      2004-03-31: 0.01033
      2005-03-31: 0.01079
      2006-03-31: 0.01118
      2007-03-31: 0.01186
      2008-03-31: 0.01142
      2009-03-31: 0.007771
      2010-03-31: 0.006761
      2011-03-31: 0.006854
      2012-03-31: 0.00714
      2013-03-31: 0.006111
      2014-03-31: 0.005374
      2015-03-31: 0.004927
