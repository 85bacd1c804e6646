# Where the employer's contributions start. An entry stands for every tax year, changed or not, because the figure is
# set one year at a time.
rules:
  secondary_threshold_weekly:
    title: Secondary threshold, weekly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP/week
    values:
      - {from: 1999-04-06, value: 83, source: "HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 84, source: "HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 87, source: "HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 89, source: "HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 89, source: "HMRC calculator, annual figure / 52"}
      - {from: 2004-04-06, value: 91, source: HMRC calculator}
      - {from: 2005-04-06, value: 94, source: HMRC calculator}
      - {from: 2006-04-06, value: 97, source: HMRC calculator}
      - {from: 2007-04-06, value: 100, source: HMRC calculator}
      - {from: 2008-04-06, value: 105, source: HMRC calculator}
      - {from: 2009-04-06, value: 110, source: "HMRC calculator, annual figure / 52"}
      - {from: 2010-04-06, value: 110, source: "HMRC calculator, annual figure / 52"}
      - {from: 2011-04-06, value: 136, source: "HMRC calculator, annual figure / 52"}
      - {from: 2012-04-06, value: 144, source: "HMRC calculator, annual figure / 52"}
      - {from: 2013-04-06, value: 148, source: "HMRC calculator, annual figure / 52"}
      - {from: 2014-04-06, value: 153, source: "HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 156, source: "HMRC calculator, annual figure / 52"}
      - {from: 2016-04-06, value: 156, source: "HMRC calculator, annual figure / 52"}
      - {from: 2017-04-06, value: 157, source: "HMRC calculator, annual figure / 52"}
      - {from: 2018-04-06, value: 162, source: "HMRC calculator, annual figure / 52"}
      - {from: 2019-04-06, value: 166, source: "HMRC calculator, annual figure / 52"}
      - {from: 2020-04-06, value: 169, source: "HMRC calculator, annual figure / 52"}
      - {from: 2021-04-06, value: 170, source: "HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 175, enacted: 2022-03-07, source: SI 2022/232}
      - {from: 2023-04-06, value: 175, enacted: 2023-03-01, source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 175, enacted: 2024-02-29, source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 96, enacted: 2025-04-03, act: nic_act_2025,
         source: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025 (per HMRC calculator)}
      - {from: 2026-04-06, value: 96, enacted: 2026-03-03, act: nic_act_2025, source: "SI 2026/231, reg. 5"}
    lasts: tax_year
    thereafter: round(secondary_threshold_annual / weeks_in_year, 1)

  secondary_threshold_monthly:
    title: Secondary threshold, monthly
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP/month
    values:
      - {from: 1999-04-06, value: 361, source: "HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 365, source: "HMRC calculator, annual figure / 12"}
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
      - {from: 2011-04-06, value: 589, source: "HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 624, source: "HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 641, source: "HMRC calculator, annual figure / 12"}
      - {from: 2014-04-06, value: 663, source: "HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 676, source: "HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: 676, source: "HMRC calculator, annual figure / 12"}
      - {from: 2017-04-06, value: 680, source: "HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 702, source: "HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 719, source: "HMRC calculator, annual figure / 12"}
      - {from: 2020-04-06, value: 732, source: "HMRC calculator, annual figure / 12"}
      - {from: 2021-04-06, value: 737, source: "HMRC calculator, annual figure / 12"}
      - {from: 2022-04-06, value: 758, enacted: 2022-03-07, source: SI 2022/232}
      - {from: 2023-04-06, value: 758, enacted: 2023-03-01, source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 758, enacted: 2024-02-29, source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 417, enacted: 2025-04-03, act: nic_act_2025,
         source: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025 (per HMRC calculator)}
      - {from: 2026-04-06, value: 417, enacted: 2026-03-03, act: nic_act_2025,
         source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(secondary_threshold_annual / months_in_year, 1)

  secondary_threshold_annual:
    title: Secondary threshold, annual
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001, regs
      10 and 11
    unit: GBP
    values:
      - {from: 1999-04-06, value: 4335, source: HMRC calculator}
      - {from: 2000-04-06, value: 4385, source: HMRC calculator}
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
      - {from: 2011-04-06, value: 7072, source: HMRC calculator}
      - {from: 2012-04-06, value: 7488, source: HMRC calculator}
      - {from: 2013-04-06, value: 7696, source: HMRC calculator}
      - {from: 2014-04-06, value: 7956, source: HMRC calculator}
      - {from: 2015-04-06, value: 8112, source: HMRC calculator}
      - {from: 2016-04-06, value: 8112, source: HMRC calculator}
      - {from: 2017-04-06, value: 8164, source: HMRC calculator}
      - {from: 2018-04-06, value: 8424, source: HMRC calculator}
      - {from: 2019-04-06, value: 8632, source: HMRC calculator}
      - {from: 2020-04-06, value: 8788, source: HMRC calculator}
      - {from: 2021-04-06, value: 8840, source: HMRC calculator}
      - {from: 2022-04-06, value: 9100, enacted: 2022-03-07, source: SI 2022/232}
      - {from: 2023-04-06, value: 9100, enacted: 2023-03-01, source: SI 2023/236 (per HMRC calculator)}
      - {from: 2024-04-06, value: 9100, enacted: 2024-02-29, source: SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 5000, enacted: 2025-04-03, act: nic_act_2025,
         source: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025 (per HMRC calculator)}
      - {from: 2026-04-06, value: 5000, enacted: 2026-03-03, act: nic_act_2025,
         source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(previous(secondary_threshold_annual) * (1 + threshold_indexation), 1)
