# Where the main rate ends, and where contracted-out rebates ended from 2009. An entry stands for every tax year,
# changed or not, because the figure is set one year at a time.
rules:
  upper_earnings_limit_weekly:
    title: Upper earnings limit, weekly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 440, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1996-04-06, value: 455, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1997-04-06, value: 465, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1998-04-06, value: 485, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1999-04-06, value: 500, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 535, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 575, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 585, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 595, source: per HMRC calculator}
      - {from: 2004-04-06, value: 610, source: per HMRC calculator}
      - {from: 2005-04-06, value: 630, source: per HMRC calculator}
      - {from: 2006-04-06, value: 645, source: per HMRC calculator}
      - {from: 2007-04-06, value: 670, source: per HMRC calculator}
      - {from: 2008-04-06, value: 770, source: per HMRC calculator}
      - {from: 2009-04-06, value: 844, source: per HMRC calculator}
      - {from: 2010-04-06, value: 844, source: per HMRC calculator}
      - {from: 2011-04-06, value: 817, source: per HMRC calculator}
      - {from: 2012-04-06, value: 817, source: per HMRC calculator}
      - {from: 2013-04-06, value: 797,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 10, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 805, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 815, source: per HMRC calculator}
      - {from: 2016-04-06, value: 827, source: per HMRC calculator}
      - {from: 2017-04-06, value: 866, source: per HMRC calculator}
      - {from: 2018-04-06, value: 892, source: per HMRC calculator}
      - {from: 2019-04-06, value: 962, source: per HMRC calculator}
      - {from: 2020-04-06, value: 962, source: per HMRC calculator}
      - {from: 2021-04-06, value: 967, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 967, source: {cite: "SI 2022/232, reg. 6(2)", read: as made}}
      - {from: 2023-04-06, value: 967, source: {cite: "SI 2023/236, reg. 5", read: 2023-04-06}}
      - {from: 2024-04-06, value: 967, source: {cite: "SI 2024/249, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 967, source: {cite: "SI 2025/288, reg. 5", read: 2025-04-06}}
      - {from: 2026-04-06, value: 967, source: {cite: "SI 2026/231, reg. 5", read: as made}}
    lasts: tax_year
    thereafter: round(upper_earnings_limit_annual / weeks_in_year, 1)

  upper_earnings_limit_monthly:
    title: Upper earnings limit, monthly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/month
    values:
      - {from: 1995-04-06, value: 1907, source: "per HMRC calculator, annual figure / 12"}
      - {from: 1996-04-06, value: 1972, source: "per HMRC calculator, annual figure / 12"}
      - {from: 1997-04-06, value: 2015, source: "per HMRC calculator, annual figure / 12"}
      - {from: 1998-04-06, value: 2102, source: "per HMRC calculator, annual figure / 12"}
      - {from: 1999-04-06, value: 2167, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 2319, source: per HMRC calculator}
      - {from: 2001-04-06, value: 2492, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2002-04-06, value: 2535, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2003-04-06, value: 2579, source: per HMRC calculator}
      - {from: 2004-04-06, value: 2644, source: per HMRC calculator}
      - {from: 2005-04-06, value: 2730, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2006-04-06, value: 2795, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2007-04-06, value: 2904, source: per HMRC calculator}
      - {from: 2008-04-06, value: 3337, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2009-04-06, value: 3656, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2010-04-06, value: 3656, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2011-04-06, value: 3540, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 3540, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 3454,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 3489, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 3532, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: 3583, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2017-04-06, value: 3750, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 3863, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 4167, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2020-04-06, value: 4167, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2021-04-06, value: 4189, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2022-04-06, value: 4189, source: "SI 2022/232, reg. 6(2) (per HMRC calculator, annual figure / 12)"}
      - {from: 2023-04-06, value: 4189, source: "SI 2023/236, reg. 5 (per HMRC calculator, annual figure / 12)"}
      - {from: 2024-04-06, value: 4189, source: "SI 2024/249, reg. 2 (per HMRC calculator, annual figure / 12)"}
      - {from: 2025-04-06, value: 4189, source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 4189, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(upper_earnings_limit_annual / months_in_year, 1)

  upper_earnings_limit_annual:
    title: Upper earnings limit, annual
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP
    values:
      - {from: 1995-04-06, value: 22880, source: per HMRC calculator}
      - {from: 1996-04-06, value: 23660, source: per HMRC calculator}
      - {from: 1997-04-06, value: 24180, source: per HMRC calculator}
      - {from: 1998-04-06, value: 25220, source: per HMRC calculator}
      - {from: 1999-04-06, value: 26000, source: per HMRC calculator}
      - {from: 2000-04-06, value: 27820, source: per HMRC calculator}
      - {from: 2001-04-06, value: 29900, source: per HMRC calculator}
      - {from: 2002-04-06, value: 30420, source: per HMRC calculator}
      - {from: 2003-04-06, value: 30940, source: per HMRC calculator}
      - {from: 2004-04-06, value: 31720, source: per HMRC calculator}
      - {from: 2005-04-06, value: 32760, source: per HMRC calculator}
      - {from: 2006-04-06, value: 33540, source: per HMRC calculator}
      - {from: 2007-04-06, value: 34840, source: per HMRC calculator}
      - {from: 2008-04-06, value: 40040, source: per HMRC calculator}
      - {from: 2009-04-06, value: 43875, source: per HMRC calculator}
      - {from: 2010-04-06, value: 43875, source: per HMRC calculator}
      - {from: 2011-04-06, value: 42475, source: per HMRC calculator}
      - {from: 2012-04-06, value: 42475, source: per HMRC calculator}
      - {from: 2013-04-06, value: 41450,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 41865, source: per HMRC calculator}
      - {from: 2015-04-06, value: 42385, source: per HMRC calculator}
      - {from: 2016-04-06, value: 43000, source: per HMRC calculator}
      - {from: 2017-04-06, value: 45000, source: per HMRC calculator}
      - {from: 2018-04-06, value: 46350, source: per HMRC calculator}
      - {from: 2019-04-06, value: 50000, source: per HMRC calculator}
      - {from: 2020-04-06, value: 50000, source: per HMRC calculator}
      - {from: 2021-04-06, value: 50270, source: per HMRC calculator}
      - {from: 2022-04-06, value: 50270, source: "SI 2022/232, reg. 6(2) (per HMRC calculator)"}
      - {from: 2023-04-06, value: 50270, source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 50270, source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 50270, source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 50270, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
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
      - {from: 2009-04-06, value: 770, source: per HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: per HMRC calculator}

  upper_accrual_point_monthly:
    title: Upper accrual point, monthly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 122; Social Security (Contributions) Regulations 2001,
      reg. 11
    unit: GBP/month
    values:
      - {from: 2009-04-06, value: 3337, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: ceased, source: per HMRC calculator}

  upper_accrual_point_annual:
    title: Upper accrual point, annual
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 122; Social Security (Contributions) Regulations 2001,
      reg. 11
    unit: GBP
    values:
      - {from: 2009-04-06, value: 40040, source: per HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: per HMRC calculator}
