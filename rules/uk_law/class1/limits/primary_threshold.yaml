# Where the employee's contributions start. In 1999-00 it is the lower earnings limit. An entry stands for every tax
# year, changed or not, because the figure is set one year at a time.
rules:
  primary_threshold_weekly:
    title: Primary threshold, weekly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/week
    values:
      - {from: 1999-04-06, value: 66, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 76, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 87, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 89, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 89, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2004-04-06, value: 91, source: per HMRC calculator}
      - {from: 2005-04-06, value: 94, source: per HMRC calculator}
      - {from: 2006-04-06, value: 97, source: per HMRC calculator}
      - {from: 2007-04-06, value: 100, source: per HMRC calculator}
      - {from: 2008-04-06, value: 105, source: per HMRC calculator}
      - {from: 2009-04-06, value: 110, source: per HMRC calculator}
      - {from: 2010-04-06, value: 110, source: per HMRC calculator}
      - {from: 2011-04-06, value: 139, source: per HMRC calculator}
      - {from: 2012-04-06, value: 146, source: per HMRC calculator}
      - {from: 2013-04-06, value: 149,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 10, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 153, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 155, source: per HMRC calculator}
      - {from: 2016-04-06, value: 155, source: per HMRC calculator}
      - {from: 2017-04-06, value: 157, source: per HMRC calculator}
      - {from: 2018-04-06, value: 162, source: per HMRC calculator}
      - {from: 2019-04-06, value: 166, source: per HMRC calculator}
      - {from: 2020-04-06, value: 183, source: per HMRC calculator}
      - {from: 2021-04-06, value: 184, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 190, source: {cite: "SI 2022/232, reg. 6(2)", read: as made}}
      - {from: 2022-07-06, value: 242, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 1(2)",
                  read: as enacted}}
      - {from: 2023-04-06, value: 242, act: nic_thresholds_act_2022,
         source: {cite: "SI 2023/236, reg. 5", read: 2023-04-06}}
      - {from: 2024-04-06, value: 242, act: nic_thresholds_act_2022,
         source: {cite: "SI 2024/249, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 242, act: nic_thresholds_act_2022,
         source: {cite: "SI 2025/288, reg. 5", read: 2025-04-06}}
      - {from: 2026-04-06, value: 242, act: nic_thresholds_act_2022,
         source: {cite: "SI 2026/231, reg. 5", read: as made}}
    lasts: tax_year
    thereafter: round(primary_threshold_annual / weeks_in_year, 1)

  primary_threshold_monthly:
    title: Primary threshold, monthly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/month
    values:
      - {from: 1999-04-06, value: 286, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 329, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2001-04-06, value: 378, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2002-04-06, value: 385, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2003-04-06, value: 385, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2004-04-06, value: 395, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2005-04-06, value: 408, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2006-04-06, value: 420, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2007-04-06, value: 435, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2008-04-06, value: 453, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2009-04-06, value: 476, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2010-04-06, value: 476, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2011-04-06, value: 602, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 634, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 646,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 663, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 672, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: 672, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2017-04-06, value: 680, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 702, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 719, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2020-04-06, value: 792, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2021-04-06, value: 797, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2022-04-06, value: 823, source: {cite: "SI 2022/232, reg. 6(3)", read: as made}}
      - {from: 2022-07-06, value: 1048, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 1(3)",
                  read: as enacted}}
      - {from: 2023-04-06, value: 1048, act: nic_thresholds_act_2022,
         source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 1048, act: nic_thresholds_act_2022,
         source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 1048, act: nic_thresholds_act_2022,
         source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 1048, act: nic_thresholds_act_2022,
         source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(primary_threshold_annual / months_in_year, 1)

  primary_threshold_annual:
    title: Primary threshold, annual
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    note: >-
      2022-23 had two figures, so a projection for 2023-24 takes the lower profits limit, which the same Act had already
      fixed for that year at the same level.
    unit: GBP
    values:
      - {from: 1999-04-06, value: 3432, source: per HMRC calculator}
      - {from: 2000-04-06, value: 3952, source: per HMRC calculator}
      - {from: 2001-04-06, value: 4535, source: per HMRC calculator}
      - {from: 2002-04-06, value: 4615, source: per HMRC calculator}
      - {from: 2003-04-06, value: 4615, source: per HMRC calculator}
      - {from: 2004-04-06, value: 4745, source: per HMRC calculator}
      - {from: 2005-04-06, value: 4895, source: per HMRC calculator}
      - {from: 2006-04-06, value: 5035, source: per HMRC calculator}
      - {from: 2007-04-06, value: 5225, source: per HMRC calculator}
      - {from: 2008-04-06, value: 5435, source: per HMRC calculator}
      - {from: 2009-04-06, value: 5715, source: per HMRC calculator}
      - {from: 2010-04-06, value: 5715, source: per HMRC calculator}
      - {from: 2011-04-06, value: 7225, source: per HMRC calculator}
      - {from: 2012-04-06, value: 7605, source: per HMRC calculator}
      - {from: 2013-04-06, value: 7755,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 7956, source: per HMRC calculator}
      - {from: 2015-04-06, value: 8060, source: per HMRC calculator}
      - {from: 2016-04-06, value: 8060, source: per HMRC calculator}
      - {from: 2017-04-06, value: 8164, source: per HMRC calculator}
      - {from: 2018-04-06, value: 8424, source: per HMRC calculator}
      - {from: 2019-04-06, value: 8632, source: per HMRC calculator}
      - {from: 2020-04-06, value: 9500, source: per HMRC calculator}
      - {from: 2021-04-06, value: 9568, source: per HMRC calculator}
      - {from: 2022-04-06, value: 9880, source: {cite: "SI 2022/232, reg. 6(3)", read: as made}}
      - {from: 2022-07-06, value: 12570, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 1(3)",
                  read: as enacted}}
      - {from: 2023-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: "SI 2025/288, reg. 5 (per HMRC calculator)"}
      - {from: 2026-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: >-
      if tax_year_of(law_date) = "2023-24" then lower_profits_limit
      else round(previous(primary_threshold_annual) * (1 + threshold_indexation), 1)
