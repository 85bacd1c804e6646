# Where the employee's contributions start. In 1999-00 it is the lower earnings limit. An entry stands for every tax
# year, changed or not, because the figure is set one year at a time.
rules:
  primary_threshold_weekly:
    title: Primary threshold, weekly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP/week
    values:
      - {from: 1999-04-06, value: 66, source: "HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 76, source: "HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 87, source: "HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 89, source: "HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 89, source: "HMRC calculator, annual figure / 52"}
      - {from: 2004-04-06, value: 91, source: HMRC calculator}
      - {from: 2005-04-06, value: 94, source: HMRC calculator}
      - {from: 2006-04-06, value: 97, source: HMRC calculator}
      - {from: 2007-04-06, value: 100, source: HMRC calculator}
      - {from: 2008-04-06, value: 105, source: HMRC calculator}
      - {from: 2009-04-06, value: 110, source: HMRC calculator}
      - {from: 2010-04-06, value: 110, source: HMRC calculator}
      - {from: 2011-04-06, value: 139, source: HMRC calculator}
      - {from: 2012-04-06, value: 146, source: HMRC calculator}
      - {from: 2013-04-06, value: 149, source: HMRC calculator}
      - {from: 2014-04-06, value: 153, source: "HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 155, source: HMRC calculator}
      - {from: 2016-04-06, value: 155, source: HMRC calculator}
      - {from: 2017-04-06, value: 157, source: HMRC calculator}
      - {from: 2018-04-06, value: 162, source: HMRC calculator}
      - {from: 2019-04-06, value: 166, source: HMRC calculator}
      - {from: 2020-04-06, value: 183, source: HMRC calculator}
      - {from: 2021-04-06, value: 184, source: "HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 190, enacted: 2022-03-07, source: SI 2022/232}
      - {from: 2022-07-06, value: 242, enacted: 2022-03-31, act: nic_thresholds_act_2022,
         source: National Insurance Contributions (Increase of Thresholds) Act 2022}
      - {from: 2023-04-06, value: 242, enacted: 2023-03-01, act: nic_thresholds_act_2022,
         source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 242, enacted: 2024-02-29, act: nic_thresholds_act_2022,
         source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 242, enacted: 2025-03-05, act: nic_thresholds_act_2022, source: "SI 2025/288, reg. 5"}
      - {from: 2026-04-06, value: 242, enacted: 2026-03-03, act: nic_thresholds_act_2022, source: "SI 2026/231, reg. 5"}
    lasts: tax_year
    thereafter: round(primary_threshold_annual / weeks_in_year, 1)

  primary_threshold_monthly:
    title: Primary threshold, monthly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP/month
    values:
      - {from: 1999-04-06, value: 286, source: "HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 329, source: "HMRC calculator, annual figure / 12"}
      - {from: 2001-04-06, value: 378, source: "HMRC calculator, annual figure / 12"}
      - {from: 2002-04-06, value: 385, source: "HMRC calculator, annual figure / 12"}
      - {from: 2003-04-06, value: 385, source: "HMRC calculator, annual figure / 12"}
      - {from: 2004-04-06, value: 395, source: "HMRC calculator, annual figure / 12"}
      - {from: 2005-04-06, value: 408, source: "HMRC calculator, annual figure / 12"}
      - {from: 2006-04-06, value: 420, source: "HMRC calculator, annual figure / 12"}
      - {from: 2007-04-06, value: 435, source: "HMRC calculator, annual figure / 12"}
      - {from: 2008-04-06, value: 453, source: "HMRC calculator, annual figure / 12"}
      - {from: 2009-04-06, value: 476, source: "HMRC calculator, annual figure / 12"}
      - {from: 2010-04-06, value: 476, source: "HMRC calculator, annual figure / 12"}
      - {from: 2011-04-06, value: 602, source: "HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 634, source: "HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 646, source: "HMRC calculator, annual figure / 12"}
      - {from: 2014-04-06, value: 663, source: "HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 672, source: "HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: 672, source: "HMRC calculator, annual figure / 12"}
      - {from: 2017-04-06, value: 680, source: "HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 702, source: "HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 719, source: "HMRC calculator, annual figure / 12"}
      - {from: 2020-04-06, value: 792, source: "HMRC calculator, annual figure / 12"}
      - {from: 2021-04-06, value: 797, source: "HMRC calculator, annual figure / 12"}
      - {from: 2022-04-06, value: 823, enacted: 2022-03-07, source: SI 2022/232}
      - {from: 2022-07-06, value: 1048, enacted: 2022-03-31, act: nic_thresholds_act_2022,
         source: National Insurance Contributions (Increase of Thresholds) Act 2022}
      - {from: 2023-04-06, value: 1048, enacted: 2023-03-01, act: nic_thresholds_act_2022,
         source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 1048, enacted: 2024-02-29, act: nic_thresholds_act_2022,
         source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 1048, enacted: 2025-03-05, act: nic_thresholds_act_2022,
         source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 1048, enacted: 2026-03-03, act: nic_thresholds_act_2022,
         source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(primary_threshold_annual / months_in_year, 1)

  primary_threshold_annual:
    title: Primary threshold, annual
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    note: >-
      2022-23 had two figures, so a projection for 2023-24 takes the lower profits limit, which the same Act had already
      fixed for that year at the same level.
    unit: GBP
    values:
      - {from: 1999-04-06, value: 3432, source: HMRC calculator}
      - {from: 2000-04-06, value: 3952, source: HMRC calculator}
      - {from: 2001-04-06, value: 4535, source: HMRC calculator}
      - {from: 2002-04-06, value: 4615, source: HMRC calculator}
      - {from: 2003-04-06, value: 4615, source: HMRC calculator}
      - {from: 2004-04-06, value: 4745, source: HMRC calculator}
      - {from: 2005-04-06, value: 4895, source: HMRC calculator}
      - {from: 2006-04-06, value: 5035, source: HMRC calculator}
      - {from: 2007-04-06, value: 5225, source: HMRC calculator}
      - {from: 2008-04-06, value: 5435, source: HMRC calculator}
      - {from: 2009-04-06, value: 5715, source: HMRC calculator}
      - {from: 2010-04-06, value: 5715, source: HMRC calculator}
      - {from: 2011-04-06, value: 7225, source: HMRC calculator}
      - {from: 2012-04-06, value: 7605, source: HMRC calculator}
      - {from: 2013-04-06, value: 7755, source: HMRC calculator}
      - {from: 2014-04-06, value: 7956, source: HMRC calculator}
      - {from: 2015-04-06, value: 8060, source: HMRC calculator}
      - {from: 2016-04-06, value: 8060, source: HMRC calculator}
      - {from: 2017-04-06, value: 8164, source: HMRC calculator}
      - {from: 2018-04-06, value: 8424, source: HMRC calculator}
      - {from: 2019-04-06, value: 8632, source: HMRC calculator}
      - {from: 2020-04-06, value: 9500, source: HMRC calculator}
      - {from: 2021-04-06, value: 9568, source: HMRC calculator}
      - {from: 2022-04-06, value: 9880, enacted: 2022-03-07, source: SI 2022/232}
      - {from: 2022-07-06, value: 12570, enacted: 2022-03-31, act: nic_thresholds_act_2022,
         source: National Insurance Contributions (Increase of Thresholds) Act 2022}
      - {from: 2023-04-06, value: 12570, enacted: 2023-03-01, act: nic_thresholds_act_2022,
         source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 12570, enacted: 2024-02-29, act: nic_thresholds_act_2022,
         source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 12570, enacted: 2025-03-05, act: nic_thresholds_act_2022,
         source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 12570, enacted: 2026-03-03, act: nic_thresholds_act_2022,
         source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: >-
      if tax_year_of(law_date) = "2023-24" then lower_profits_limit
      else round(previous(primary_threshold_annual) * (1 + threshold_indexation), 1)
