# The lower earnings limit. An entry stands for every tax year, changed or not, because the figure is set one year at a
# time.
rules:
  lower_earnings_limit_weekly:
    title: Lower earnings limit, weekly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 58, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1996-04-06, value: 61, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1997-04-06, value: 62, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1998-04-06, value: 64, source: "per HMRC calculator, annual figure / 52"}
      - {from: 1999-04-06, value: 66, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 67, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 72, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 75, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 77, source: per HMRC calculator}
      - {from: 2004-04-06, value: 79, source: per HMRC calculator}
      - {from: 2005-04-06, value: 82, source: per HMRC calculator}
      - {from: 2006-04-06, value: 84, source: per HMRC calculator}
      - {from: 2007-04-06, value: 87, source: per HMRC calculator}
      - {from: 2008-04-06, value: 90, source: per HMRC calculator}
      - {from: 2009-04-06, value: 95, source: per HMRC calculator}
      - {from: 2010-04-06, value: 97, source: per HMRC calculator}
      - {from: 2011-04-06, value: 102, source: per HMRC calculator}
      - {from: 2012-04-06, value: 107, source: per HMRC calculator}
      - {from: 2013-04-06, value: 109,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 10, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 111, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 112, source: per HMRC calculator}
      - {from: 2016-04-06, value: 112, source: per HMRC calculator}
      - {from: 2017-04-06, value: 113, source: per HMRC calculator}
      - {from: 2018-04-06, value: 116, source: per HMRC calculator}
      - {from: 2019-04-06, value: 118, source: per HMRC calculator}
      - {from: 2020-04-06, value: 120, source: per HMRC calculator}
      - {from: 2021-04-06, value: 120, source: per HMRC calculator}
      - {from: 2022-04-06, value: 123, source: {cite: "SI 2022/232, reg. 6(2)", read: as made}}
      - {from: 2023-04-06, value: 123, source: {cite: "SI 2023/236, reg. 5", read: 2023-04-06}}
      - {from: 2024-04-06, value: 123, source: {cite: "SI 2024/249, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 125, source: {cite: "SI 2025/288, reg. 5", read: 2025-04-06}}
      - {from: 2026-04-06, value: 129, source: {cite: "SI 2026/231, reg. 5", read: as made}}
    lasts: tax_year
    thereafter: round_down(previous(lower_earnings_limit_weekly) * (1 + flat_rate_indexation), 1)

  lower_earnings_limit_monthly:
    title: Lower earnings limit, monthly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/month
    values:
      - {from: 1995-04-06, value: 252, source: per HMRC calculator}
      - {from: 1996-04-06, value: 265, source: per HMRC calculator}
      - {from: 1997-04-06, value: 269, source: "per HMRC calculator, annual figure / 12"}
      - {from: 1998-04-06, value: 278, source: per HMRC calculator}
      - {from: 1999-04-06, value: 286, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 291, source: per HMRC calculator}
      - {from: 2001-04-06, value: 312, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2002-04-06, value: 325, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2003-04-06, value: 334, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2004-04-06, value: 343, source: per HMRC calculator}
      - {from: 2005-04-06, value: 356, source: per HMRC calculator}
      - {from: 2006-04-06, value: 364, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2007-04-06, value: 377, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2008-04-06, value: 390, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2009-04-06, value: 412, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2010-04-06, value: 421, source: per HMRC calculator}
      - {from: 2011-04-06, value: 442, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 464, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 473, source: per HMRC calculator}
      - {from: 2014-04-06, value: 481, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 486, source: per HMRC calculator}
      - {from: 2016-04-06, value: 486, source: per HMRC calculator}
      - {from: 2017-04-06, value: 490, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 503, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 512, source: per HMRC calculator}
      - {from: 2020-04-06, value: 520, source: per HMRC calculator}
      - {from: 2021-04-06, value: 520, source: per HMRC calculator}
      - {from: 2022-04-06, value: 533, source: "SI 2022/232, reg. 6(2) (per HMRC calculator)"}
      - {from: 2023-04-06, value: 533, source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 533, source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 542, source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 559, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round_up(lower_earnings_limit_weekly * weeks_in_year / months_in_year, 1)

  lower_earnings_limit_annual:
    title: Lower earnings limit, annual
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP
    values:
      - {from: 1995-04-06, value: 3016, source: per HMRC calculator}
      - {from: 1996-04-06, value: 3172, source: per HMRC calculator}
      - {from: 1997-04-06, value: 3224, source: per HMRC calculator}
      - {from: 1998-04-06, value: 3328, source: per HMRC calculator}
      - {from: 1999-04-06, value: 3432, source: per HMRC calculator}
      - {from: 2000-04-06, value: 3484, source: per HMRC calculator}
      - {from: 2001-04-06, value: 3744, source: per HMRC calculator}
      - {from: 2002-04-06, value: 3900, source: per HMRC calculator}
      - {from: 2003-04-06, value: 4004, source: per HMRC calculator}
      - {from: 2004-04-06, value: 4108, source: per HMRC calculator}
      - {from: 2005-04-06, value: 4264, source: per HMRC calculator}
      - {from: 2006-04-06, value: 4368, source: per HMRC calculator}
      - {from: 2007-04-06, value: 4524, source: per HMRC calculator}
      - {from: 2008-04-06, value: 4680, source: per HMRC calculator}
      - {from: 2009-04-06, value: 4940, source: per HMRC calculator}
      - {from: 2010-04-06, value: 5044, source: per HMRC calculator}
      - {from: 2011-04-06, value: 5304, source: per HMRC calculator}
      - {from: 2012-04-06, value: 5564, source: per HMRC calculator}
      - {from: 2013-04-06, value: 5668, source: per HMRC calculator}
      - {from: 2014-04-06, value: 5772, source: per HMRC calculator}
      - {from: 2015-04-06, value: 5824, source: per HMRC calculator}
      - {from: 2016-04-06, value: 5824, source: per HMRC calculator}
      - {from: 2017-04-06, value: 5876, source: per HMRC calculator}
      - {from: 2018-04-06, value: 6032, source: per HMRC calculator}
      - {from: 2019-04-06, value: 6136, source: per HMRC calculator}
      - {from: 2020-04-06, value: 6240, source: per HMRC calculator}
      - {from: 2021-04-06, value: 6240, source: per HMRC calculator}
      - {from: 2022-04-06, value: 6396, source: "SI 2022/232, reg. 6(2) (per HMRC calculator)"}
      - {from: 2023-04-06, value: 6396, source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 6396, source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 6500, source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 6708, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: lower_earnings_limit_weekly * weeks_in_year
