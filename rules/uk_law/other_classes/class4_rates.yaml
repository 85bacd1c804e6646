# Class 4 limits and percentages. A limit has an entry for every tax year, changed or not.
rules:
  lower_profits_limit:
    title: Lower profits limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3)", read: 2024-04-01}
    unit: GBP
    values:
      - {from: 1995-04-06, value: 6640, source: per HMRC calculator}
      - {from: 1996-04-06, value: 6860, source: per HMRC calculator}
      - {from: 1997-04-06, value: 7010, source: per HMRC calculator}
      - {from: 1998-04-06, value: 7310, source: per HMRC calculator}
      - {from: 1999-04-06, value: 7530, source: per HMRC calculator}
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
      - {from: 2011-04-06, value: 7225, source: SI 2011/938 (per HMRC calculator)}
      - {from: 2012-04-06, value: 7605, source: per HMRC calculator}
      - {from: 2013-04-06, value: 7755, source: per HMRC calculator}
      - {from: 2014-04-06, value: 7956, source: per HMRC calculator}
      - {from: 2015-04-06, value: 8060, source: per HMRC calculator}
      - {from: 2016-04-06, value: 8060, source: per HMRC calculator}
      - {from: 2017-04-06, value: 8164, source: per HMRC calculator}
      - {from: 2018-04-06, value: 8424, source: per HMRC calculator}
      - {from: 2019-04-06, value: 8632, source: per HMRC calculator}
      - {from: 2020-04-06, value: 9500, source: per HMRC calculator}
      - {from: 2021-04-06, value: 9568, source: per HMRC calculator}
      - {from: 2022-04-06, value: 9880, source: {cite: "SI 2022/232, reg. 5", read: as made}}
      - {from: 2022-04-06, value: 11908, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 2(1)",
                  read: as enacted}}
      - {from: 2023-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 2(3)",
                  read: as enacted}}
      - {from: 2024-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: Left unchanged by SI 2025/288 (per HMRC calculator)}
      - {from: 2026-04-06, value: 12570, act: nic_thresholds_act_2022,
         source: Left unchanged by SI 2026/231 (per HMRC calculator)}
    lasts: tax_year
    thereafter: round(previous(lower_profits_limit) * (1 + threshold_indexation), 1)

  upper_profits_limit:
    title: Upper profits limit
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3)", read: 2024-04-01}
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
      - {from: 2011-04-06, value: 42475, source: SI 2011/938 (per HMRC calculator)}
      - {from: 2012-04-06, value: 42475, source: per HMRC calculator}
      - {from: 2013-04-06, value: 41450, source: per HMRC calculator}
      - {from: 2014-04-06, value: 41865, source: per HMRC calculator}
      - {from: 2015-04-06, value: 42385, source: per HMRC calculator}
      - {from: 2016-04-06, value: 43000, source: per HMRC calculator}
      - {from: 2017-04-06, value: 45000, source: per HMRC calculator}
      - {from: 2018-04-06, value: 46350, source: per HMRC calculator}
      - {from: 2019-04-06, value: 50000, source: per HMRC calculator}
      - {from: 2020-04-06, value: 50000, source: per HMRC calculator}
      - {from: 2021-04-06, value: 50270, source: per HMRC calculator}
      - {from: 2022-04-06, value: 50270, source: per HMRC calculator}
      - {from: 2023-04-06, value: 50270, source: per HMRC calculator}
      - {from: 2024-04-06, value: 50270, source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 50270, source: Left unchanged by SI 2025/288 (per HMRC calculator)}
      - {from: 2026-04-06, value: 50270, source: Left unchanged by SI 2026/231 (per HMRC calculator)}
    lasts: tax_year
    thereafter: round(previous(upper_profits_limit) * (1 + threshold_indexation), 1)

  class4_main_rate:
    title: Main Class 4 percentage
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3ZA)", read: 2024-04-01}
    values:
      - {from: 1995-04-06, value: 7.3%, source: per HMRC calculator}
      - {from: 1996-04-06, value: 6%, source: per HMRC calculator}
      - {from: 2000-04-06, value: 7%, source: per HMRC calculator}
      - {from: 2003-04-06, value: 8%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 3(1)", verified: true}}
      - {from: 2011-04-06, value: 9%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 2(1)", read: as enacted}}
      - {from: 2022-04-06, value: 10.25%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(c)", read: as enacted}}
      - {from: 2022-04-06, value: 9.73%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, s. 2(2)", read: as enacted}}
      - {from: 2023-04-06, value: 9%, enacted: 2021-10-20, act: levy_act_2021,
         source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3ZA), once the increase for 2022-23
                  had ended",
                  read: 2024-04-01}}
      - {from: 2024-04-06, value: 8%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 2(1)", read: as enacted}}
      - {from: 2024-04-06, value: 6%, act: nic_act_2024,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2024, s. 1(3)", read: 2024-04-06}}

  class4_additional_rate:
    title: Additional Class 4 percentage
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3ZA)", read: 2024-04-01}
    values:
      - {from: 1995-04-06, value: 0%, source: per HMRC calculator}
      - {from: 2003-04-06, value: 1%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 3(1)", verified: true}}
      - {from: 2011-04-06, value: 2%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 2(1)", read: as enacted}}
      - {from: 2022-04-06, value: 3.25%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(c)", read: as enacted}}
      - {from: 2022-04-06, value: 2.73%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, s. 2(2)", read: as enacted}}
      - {from: 2023-04-06, value: 2%, enacted: 2021-10-20, act: levy_act_2021,
         source: {cite: "Social Security Contributions and Benefits Act 1992, s. 15(3ZA), once the increase for 2022-23
                  had ended",
                  read: 2024-04-01}}
