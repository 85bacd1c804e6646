# Where the employer's contributions start. An entry stands for every tax year, changed or not, because the figure is
# set one year at a time.
rules:
  secondary_threshold_weekly:
    title: Secondary threshold, weekly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/week
    values:
      - {from: 1999-04-06, value: 83, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2000-04-06, value: 84, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2001-04-06, value: 87, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2002-04-06, value: 89, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2003-04-06, value: 89, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2004-04-06, value: 91, source: per HMRC calculator}
      - {from: 2005-04-06, value: 94, source: per HMRC calculator}
      - {from: 2006-04-06, value: 97, source: per HMRC calculator}
      - {from: 2007-04-06, value: 100, source: per HMRC calculator}
      - {from: 2008-04-06, value: 105, source: per HMRC calculator}
      - {from: 2009-04-06, value: 110, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2010-04-06, value: 110, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2011-04-06, value: 136, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2012-04-06, value: 144, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2013-04-06, value: 148,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 10, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 153, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2015-04-06, value: 156, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2016-04-06, value: 156, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2017-04-06, value: 157, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2018-04-06, value: 162, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2019-04-06, value: 166, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2020-04-06, value: 169, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2021-04-06, value: 170, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 175, source: {cite: "SI 2022/232, reg. 6(2)", read: as made}}
      - {from: 2023-04-06, value: 175, source: {cite: "SI 2023/236, reg. 5", read: 2023-04-06}}
      - {from: 2024-04-06, value: 175, source: {cite: "SI 2024/249, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 96, act: nic_act_2025,
         source: {cite: "National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 2(2)",
                  read: as enacted}}
      - {from: 2026-04-06, value: 96, act: nic_act_2025, source: {cite: "SI 2026/231, reg. 5", read: as made}}
    lasts: tax_year
    thereafter: round(secondary_threshold_annual / weeks_in_year, 1)

  secondary_threshold_monthly:
    title: Secondary threshold, monthly
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP/month
    values:
      - {from: 1999-04-06, value: 361, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2000-04-06, value: 365, source: "per HMRC calculator, annual figure / 12"}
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
      - {from: 2011-04-06, value: 589, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2012-04-06, value: 624, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2013-04-06, value: 641,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 663, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2015-04-06, value: 676, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2016-04-06, value: 676, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2017-04-06, value: 680, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2018-04-06, value: 702, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2019-04-06, value: 719, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2020-04-06, value: 732, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2021-04-06, value: 737, source: "per HMRC calculator, annual figure / 12"}
      - {from: 2022-04-06, value: 758, source: {cite: "SI 2022/232, reg. 6(3)", read: as made}}
      - {from: 2023-04-06, value: 758, source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 758, source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 417, act: nic_act_2025,
         source: {cite: "National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 2(3)",
                  read: as enacted}}
      - {from: 2026-04-06, value: 417, act: nic_act_2025, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(secondary_threshold_annual / months_in_year, 1)

  secondary_threshold_annual:
    title: Secondary threshold, annual
    basis: law
    source:
      cite: >-
        Social Security Contributions and Benefits Act 1992, s. 5; Social Security (Contributions) Regulations 2001,
        regs 10 and 11
      read: 2013-04-18
    unit: GBP
    values:
      - {from: 1999-04-06, value: 4335, source: per HMRC calculator}
      - {from: 2000-04-06, value: 4385, source: per HMRC calculator}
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
      - {from: 2011-04-06, value: 7072, source: per HMRC calculator}
      - {from: 2012-04-06, value: 7488, source: per HMRC calculator}
      - {from: 2013-04-06, value: 7696,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 11, as it stood on 18 April 2013",
                  read: 2013-04-18}}
      - {from: 2014-04-06, value: 7956, source: per HMRC calculator}
      - {from: 2015-04-06, value: 8112, source: per HMRC calculator}
      - {from: 2016-04-06, value: 8112, source: per HMRC calculator}
      - {from: 2017-04-06, value: 8164, source: per HMRC calculator}
      - {from: 2018-04-06, value: 8424, source: per HMRC calculator}
      - {from: 2019-04-06, value: 8632, source: per HMRC calculator}
      - {from: 2020-04-06, value: 8788, source: per HMRC calculator}
      - {from: 2021-04-06, value: 8840, source: per HMRC calculator}
      - {from: 2022-04-06, value: 9100, source: {cite: "SI 2022/232, reg. 6(3)", read: as made}}
      - {from: 2023-04-06, value: 9100, source: "SI 2023/236, reg. 5 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 9100, source: "SI 2024/249, reg. 2 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 5000, act: nic_act_2025,
         source: {cite: "National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 2(3)",
                  read: as enacted}}
      - {from: 2026-04-06, value: 5000, act: nic_act_2025, source: "SI 2026/231, reg. 5 (per HMRC calculator)"}
    lasts: tax_year
    thereafter: round(previous(secondary_threshold_annual) * (1 + threshold_indexation), 1)
