# Tables that describe one date, and serve every edition.
rules:
  surveyed_self_employed:
    title: Number of people with a profit in the range, in 2023-24
    basis: published
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10
    note: A range is named by its lower limit in pounds. The figures are for the United Kingdom.
    unit: thousand
    by: [profit_range]
    table: {1: 111, 500: 110, 1000: 229, 2000: 201, 3000: 186, 4000: 174, 5000: 405, 7500: 397, 10000: 940, 15000: 515,
            20000: 645, 30000: 517, 50000: 172, 100000: 104}

  surveyed_top_profits:
    title: Profits of those in the top range, in 2023-24
    basis: published
    source: HMRC, Survey of Personal Incomes 2023-24, Table 3.10
    unit: GBP million
    value: 42000

  surveyed_pension:
    title: Mean State Pension of residents of Great Britain in March 2026, seen only at second hand
    basis: published
    source: {cite: "DWP, Stat-Xplore (per PolicyEngine UK's extract)", verified: false}
    note: Age 90 stands for 90 and over.
    unit: GBP/week
    by: [pension_system, pensioner_sex, survey_age]
    table:
      old:
        male: {74: 223.41, 75: 225.00, 76: 226.92, 77: 229.59, 78: 232.47, 79: 237.50, 80: 240.85, 81: 237.37,
               82: 242.16, 83: 246.04, 84: 248.91, 85: 250.49, 86: 252.02, 87: 254.37, 88: 254.46, 89: 255.97,
               90: 257.81}
        female: {72: 206.29, 73: 206.55, 74: 207.22, 75: 207.72, 76: 196.44, 77: 196.45, 78: 196.54, 79: 197.46,
                 80: 198.68, 81: 200.16, 82: 203.00, 83: 206.55, 84: 211.17, 85: 215.89, 86: 222.04, 87: 227.57,
                 88: 230.78, 89: 234.13, 90: 235.34}
      new:
        male: {66: 223.72, 67: 223.94, 68: 223.57, 69: 223.24, 70: 223.30, 71: 223.21, 72: 224.61, 73: 224.91,
               74: 224.01}
        female: {66: 222.91, 67: 222.30, 68: 221.24, 69: 219.42, 70: 218.30, 71: 216.20, 72: 213.19}

  pension_survey_year:
    title: Year of the survey of pensions
    basis: published
    source: {cite: "DWP, Stat-Xplore (per PolicyEngine UK's extract)", verified: false}
    value: 2026

  surveyed_full_rate:
    title: Full rate of the State Pension at the time of the survey
    basis: published
    source: Social Security Benefits Up-rating Order 2025
    note: It describes the survey, so it is not read from the law, where an amendment would cancel itself out.
    unit: GBP/week
    by: [pension_system]
    table: {old: 176.45, new: 230.25}

  surveyed_price_level:
    title: Benefits that follow prices at the time of the survey, relative to 2022-23
    basis: published
    source: The up-ratings of April 2023, 2024 and 2025
    formula: 1.101 * 1.067 * 1.017

  surveyed_sacrifice:
    title: Pay sacrificed for pensions in 2024-25
    basis: published
    source: HMRC, Private pension statistics, Table 6.1
    note: The relief from income tax at each rate, divided by that rate.
    unit: GBP million
    by: [sacrifice_band]
    table: {basic: 8000, higher: 13750, additional: 4000}

  surveyed_payroll:
    title: Pay of all employees in the year of the figures for salary sacrifice
    basis: published
    source: Payroll statistics, 19 May 2026, sheet Aggregate pay (UK), for 2024-25
    unit: GBP million
    value: 1188594

  surveyed_caseload:
    title: Number paid each smaller benefit in 2023-24
    basis: published
    source: DWP, Benefit expenditure and caseload tables, autumn 2024, Table 1c
    unit: thousand
    by: [fund_benefit]
    table: {esa: 763, jsa: 37, maternity_allowance: 48}

  surveyed_maternity_pay_caseload:
    title: Number paid Statutory Maternity Pay in 2023-24
    basis: published
    source: DWP, Benefit expenditure and caseload tables, autumn 2024, Table 1c
    unit: thousand
    value: 249
