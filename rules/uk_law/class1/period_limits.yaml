# The limits for the earnings period in hand.
rules:
  lower_earnings_limit:
    title: Lower earnings limit for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(lower_earnings_limit_weekly, lower_earnings_limit_monthly, lower_earnings_limit_annual)

  primary_threshold:
    title: Primary threshold for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(primary_threshold_weekly, primary_threshold_monthly, primary_threshold_annual)

  secondary_threshold:
    title: Secondary threshold for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(secondary_threshold_weekly, secondary_threshold_monthly, secondary_threshold_annual)

  upper_earnings_limit:
    title: Upper earnings limit for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(upper_earnings_limit_weekly, upper_earnings_limit_monthly, upper_earnings_limit_annual)

  upper_accrual_point:
    title: Upper accrual point for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(upper_accrual_point_weekly, upper_accrual_point_monthly, upper_accrual_point_annual)

  upper_secondary_threshold:
    title: Upper secondary threshold (under 21) for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: >-
      period_limit(upper_secondary_threshold_weekly, upper_secondary_threshold_monthly,
      upper_secondary_threshold_annual)

  apprentice_threshold:
    title: Apprentice upper secondary threshold for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(apprentice_threshold_weekly, apprentice_threshold_monthly, apprentice_threshold_annual)

  veteran_threshold:
    title: Veterans upper secondary threshold for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(veteran_threshold_weekly, veteran_threshold_monthly, veteran_threshold_annual)

  freeport_threshold:
    title: Freeport upper secondary threshold for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(freeport_threshold_weekly, freeport_threshold_monthly, freeport_threshold_annual)

  investment_zone_threshold:
    title: Investment zone upper secondary threshold for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: >-
      period_limit(investment_zone_threshold_weekly, investment_zone_threshold_monthly,
      investment_zone_threshold_annual)

  bracket2_start:
    title: Start of the second bracket for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(bracket2_start_weekly, bracket2_start_monthly, bracket2_start_annual)

  bracket3_start:
    title: Start of the third bracket for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(bracket3_start_weekly, bracket3_start_monthly, bracket3_start_annual)

  bracket4_start:
    title: Start of the fourth bracket for the earnings period
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11", read: 2013-04-18}
    unit: GBP
    formula: period_limit(bracket4_start_weekly, bracket4_start_monthly, bracket4_start_annual)
