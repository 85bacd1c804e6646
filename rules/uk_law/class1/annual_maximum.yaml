# The most that someone with several jobs pays in a year, from 2003-04. The steps are those of regulation 21(2).
rules:
  maximum_weeks:
    title: Weeks counted in an annual maximum
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, regs 21 and 100", read: 2013-04-18}
    unit: week
    value: 53

  all_jobs_main_band_earnings:
    title: The year's earnings between the primary threshold and the upper earnings limit, added over all jobs
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 21(2), Step Three", read: 2013-04-18}
    unit: GBP
    input: {min: 0}

  all_jobs_upper_band_earnings:
    title: The year's earnings above the upper earnings limit, added over all jobs
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 21(2), Step Six", read: 2013-04-18}
    unit: GBP
    input: {min: 0, default: 0}

  class1_maximum_main_band:
    title: Most earnings that bear the main rate in a year
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 21(2), Step One", read: 2013-04-18}
    unit: GBP
    values:
      - from: 2003-04-06
        formula: maximum_weeks * (upper_earnings_limit_weekly - primary_threshold_weekly)
        source: per HMRC manual, NIM01163
      - from: 2022-04-06
        formula: maximum_weeks * (upper_earnings_limit_weekly - £229 per week)
        act: nic_thresholds_act_2022
        source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 4(1)", read: as enacted}
      - from: 2023-04-06
        formula: maximum_weeks * (upper_earnings_limit_weekly - primary_threshold_weekly)
        act: nic_thresholds_act_2022
        source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 4(3)", read: as enacted}

  class1_maximum_excess:
    title: Earnings that bear the additional rate under the maximum
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 21(2), Steps Four and Six", read: 2013-04-18}
    unit: GBP
    formula: band(all_jobs_main_band_earnings, class1_maximum_main_band) + all_jobs_upper_band_earnings

  class1_annual_maximum:
    title: Annual maximum of Class 1 and Class 2 contributions
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 21(2), Step Eight", read: 2013-04-18}
    note: >-
      The directors' rates are the ones for a whole year, and differ from the ordinary ones only in 2022-23 and 2023-24.
    unit: GBP
    formula: >-
      round(director_main_rate * class1_maximum_main_band + director_additional_rate * class1_maximum_excess, 0.01,
      ties = "down")
