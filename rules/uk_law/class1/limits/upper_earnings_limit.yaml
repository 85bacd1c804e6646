# Where the main rate ends, and where contracted-out rebates ended from 2009. An entry stands for every tax year,
# changed or not, because the figure is set one year at a time.
rules:
  upper_earnings_limit_weekly:
    title: Upper earnings limit, weekly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 440, source: "HMRC calculator, annual figure / 52"}
      - {from: 1996-04-06, value: 455, source: "HMRC calculator, annual figure / 52"}
      - {from: 1997-04-06, value: 465, source: "HMRC calculator, annual figure / 52"}
      - {from: 1998-04-06, value: 485, source: "HMRC calculator, annual figure / 52"}
      - {from: 1999-04-06, value: 500, source: "HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 535, source: "HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 575, source: "HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 585, source: "HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 595, source: HMRC calculator}
      - {from: 2004-04-06, value: 610, source: HMRC calculator}
      - {from: 2005-04-06, value: 630, source: HMRC calculator}
      - {from: 2006-04-06, value: 645, source: HMRC calculator}
      - {from: 2007-04-06, value: 670, source: HMRC calculator}
      - {from: 2008-04-06, value: 770, source: HMRC calculator}
      - {from: 2009-04-06, value: 844, source: HMRC calculator}
      - {from: 2010-04-06, value: 844, source: HMRC calculator}
      - {from: 2011-04-06, value: 817, source: HMRC calculator}
      - {from: 2012-04-06, value: 817, source: HMRC calculator}
      - {from: 2013-04-06, value: 797, source: HMRC calculator}
      - {from: 2014-04-06, value: 805, source: "HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 815, source: HMRC calculator}
      - {from: 2016-04-06, value: 827, source: HMRC calculator}
      - {from: 2017-04-06, value: 866, source: HMRC calculator}
      - {from: 2018-04-06, value: 892, source: HMRC calculator}
      - {from: 2019-04-06, value: 962, source: HMRC calculator}
      - {from: 2020-04-06, value: 962, source: HMRC calculator}
      - {from: 2021-04-06, value: 967, source: "HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 967, enacted: 2022-03-07,
         source: "SI 2022/232 (per HMRC calculator, annual figure / 52)"}
      - {from: 2023-04-06, value: 967, enacted: 2023-03-01,
         source: "SI 2023/236 (per HMRC calculator, annual figure / 52)"}
      - {from: 2024-04-06, value: 967, enacted: 2024-02-29,
         source: "SI 2024/249 (per HMRC calculator, annual figure / 52)"}
      - {from: 2025-04-06, value: 967, enacted: 2025-03-05, source: "SI 2025/288, reg. 5"}
      - {from: 2026-04-06, value: 967, enacted: 2026-03-03, source: "SI 2026/231, reg. 5"}
    lasts: tax_year
    thereafter: round(upper_earnings_limit_annual / weeks_in_year, 1)

  upper_earnings_limit_monthly:
    title: Upper earnings limit, monthly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP/month
    values:
      - {from: 1995-04-06, value: 1907, source: "HMRC calculator, annual figure / 12"}
      - {from: 1996-04-06, value: 1972, source: "HMRC calculator, annual figure / 12"}
      - {from: 1997-04-06, value: 2015, source: "HMRC calculator, annual figure / 12"}
      - {from: 1998-04-06, value: 2102, source: "HMRC calculator, annual figure / 12"}
      - {from: 1999-04-06, value: 2167, source: "HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 2319, source: HMRC calculator}
      - {from: 2001-04-06, value: 2492, source: "HMRC calculator, annual figure / 12"}
      - {from: 2002-04-06, value: 2535, source: "HMRC calculator, annual figure / 12"}
      - {from: 2003-04-06, value: 2579, source: HMRC calculator}
      - {from: 2004-04-06, value: 2644, source: HMRC calculator}
      - {from: 2005-04-06, value: 2730, source: "HMRC calculator, annual figure / 12"}
      - {from: 2006-04-06, value: 2795, source: "HMRC calculator, annual figure / 12"}
      - {from: 2007-04-06, value: 2904, source: HMRC calculator}
      - {from: 2008-04-06, value: 3337, source: "HMRC calculator, annual figure / 12"}
      - {from: 2009-04-06, value: 3656, source: "HMRC calculator, annual figure / 12"}
      - {from: 2010-04-06, value: 3656, source: "HMRC calculator, annual figure / 12"}
      - {from: 2011-04-06, value: 3540, source: "HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 3540, source: "HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 3454, source: "HMRC calculator, annual figure / 12"}
      - {from: 2014-04-06, value: 3489, source: "HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 3532, source: "HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: 3583, source: "HMRC calculator, annual figure / 12"}
      - {from: 2017-04-06, value: 3750, source: "HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 3863, source: "HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 4167, source: "HMRC calculator, annual figure / 12"}
      - {from: 2020-04-06, value: 4167, source: "HMRC calculator, annual figure / 12"}
      - {from: 2021-04-06, value: 4189, source: "HMRC calculator, annual figure / 12"}
      - {from: 2022-04-06, value: 4189, enacted: 2022-03-07,
         source: "SI 2022/232 (per HMRC calculator, annual figure / 12)"}
      - {from: 2023-04-06, value: 4189, enacted: 2023-03-01,
         source: "SI 2023/236 (per HMRC calculator, annual figure / 12)"}
      - {from: 2024-04-06, value: 4189, enacted: 2024-02-29,
         source: "SI 2024/249 (per HMRC calculator, annual figure / 12)"}
      - {from: 2025-04-06, value: 4189, enacted: 2025-03-05, source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 4189, enacted: 2026-03-03, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(upper_earnings_limit_annual / months_in_year, 1)

  upper_earnings_limit_annual:
    title: Upper earnings limit, annual
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP
    values:
      - {from: 1995-04-06, value: 22880, source: HMRC calculator}
      - {from: 1996-04-06, value: 23660, source: HMRC calculator}
      - {from: 1997-04-06, value: 24180, source: HMRC calculator}
      - {from: 1998-04-06, value: 25220, source: HMRC calculator}
      - {from: 1999-04-06, value: 26000, source: HMRC calculator}
      - {from: 2000-04-06, value: 27820, source: HMRC calculator}
      - {from: 2001-04-06, value: 29900, source: HMRC calculator}
      - {from: 2002-04-06, value: 30420, source: HMRC calculator}
      - {from: 2003-04-06, value: 30940, source: HMRC calculator}
      - {from: 2004-04-06, value: 31720, source: HMRC calculator}
      - {from: 2005-04-06, value: 32760, source: HMRC calculator}
      - {from: 2006-04-06, value: 33540, source: HMRC calculator}
      - {from: 2007-04-06, value: 34840, source: HMRC calculator}
      - {from: 2008-04-06, value: 40040, source: HMRC calculator}
      - {from: 2009-04-06, value: 43875, source: HMRC calculator}
      - {from: 2010-04-06, value: 43875, source: HMRC calculator}
      - {from: 2011-04-06, value: 42475, source: HMRC calculator}
      - {from: 2012-04-06, value: 42475, source: HMRC calculator}
      - {from: 2013-04-06, value: 41450, source: HMRC calculator}
      - {from: 2014-04-06, value: 41865, source: HMRC calculator}
      - {from: 2015-04-06, value: 42385, source: HMRC calculator}
      - {from: 2016-04-06, value: 43000, source: HMRC calculator}
      - {from: 2017-04-06, value: 45000, source: HMRC calculator}
      - {from: 2018-04-06, value: 46350, source: HMRC calculator}
      - {from: 2019-04-06, value: 50000, source: HMRC calculator}
      - {from: 2020-04-06, value: 50000, source: HMRC calculator}
      - {from: 2021-04-06, value: 50270, source: HMRC calculator}
      - {from: 2022-04-06, value: 50270, enacted: 2022-03-07, source: SI 2022/232 (per HMRC calculator)}
      - {from: 2023-04-06, value: 50270, enacted: 2023-03-01, source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 50270, enacted: 2024-02-29, source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 50270, enacted: 2025-03-05, source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 50270, enacted: 2026-03-03, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(previous(upper_earnings_limit_annual) * (1 + threshold_indexation), 1)

  upper_accrual_point_weekly:
    title: Upper accrual point, weekly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 122; Social Security (Contributions) Regulations 2001,
      reg. 11
    unit: GBP/week
    values:
      - {from: 2009-04-06, value: 770, source: HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: HMRC calculator}

  upper_accrual_point_monthly:
    title: Upper accrual point, monthly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 122; Social Security (Contributions) Regulations 2001,
      reg. 11
    unit: GBP/month
    values:
      - {from: 2009-04-06, value: 3337, source: "HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: ceased, source: HMRC calculator}

  upper_accrual_point_annual:
    title: Upper accrual point, annual
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 122; Social Security (Contributions) Regulations 2001,
      reg. 11
    unit: GBP
    values:
      - {from: 2009-04-06, value: 40040, source: HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: HMRC calculator}
