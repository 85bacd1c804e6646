# Class 4 limits and percentages. A limit has an entry for every tax year, changed or not.
rules:
  lower_profits_limit:
    title: Lower profits limit
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 15(3)
    unit: GBP
    values:
      - {from: 1995-04-06, value: 6640, source: HMRC calculator}
      - {from: 1996-04-06, value: 6860, source: HMRC calculator}
      - {from: 1997-04-06, value: 7010, source: HMRC calculator}
      - {from: 1998-04-06, value: 7310, source: HMRC calculator}
      - {from: 1999-04-06, value: 7530, source: HMRC calculator}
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
      - {from: 2011-04-06, value: 7225, source: SI 2011/938 (per HMRC calculator)}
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
      - {from: 2022-04-06, value: 11908, enacted: 2022-03-31, act: nic_thresholds_act_2022,
         source: National Insurance Contributions (Increase of Thresholds) Act 2022}
      - {from: 2023-04-06, value: 12570, enacted: 2022-03-31, act: nic_thresholds_act_2022,
         source: National Insurance Contributions (Increase of Thresholds) Act 2022}
      - {from: 2024-04-06, value: 12570, enacted: 2024-02-29, act: nic_thresholds_act_2022,
         source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 12570, enacted: 2025-03-05, act: nic_thresholds_act_2022,
         source: Left unchanged by SI 2025/288 (per HMRC calculator)}
      - {from: 2026-04-06, value: 12570, enacted: 2026-03-03, act: nic_thresholds_act_2022,
         source: Left unchanged by SI 2026/231 (per HMRC calculator)}
    lasts: tax_year
    thereafter: round(previous(lower_profits_limit) * (1 + threshold_indexation), 1)

  upper_profits_limit:
    title: Upper profits limit
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 15(3)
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
      - {from: 2011-04-06, value: 42475, source: SI 2011/938 (per HMRC calculator)}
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
      - {from: 2022-04-06, value: 50270, source: HMRC calculator}
      - {from: 2023-04-06, value: 50270, source: HMRC calculator}
      - {from: 2024-04-06, value: 50270, enacted: 2024-02-29,
         source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 50270, enacted: 2025-03-05,
         source: Left unchanged by SI 2025/288 (per HMRC calculator)}
      - {from: 2026-04-06, value: 50270, enacted: 2026-03-03,
         source: Left unchanged by SI 2026/231 (per HMRC calculator)}
    lasts: tax_year
    thereafter: round(previous(upper_profits_limit) * (1 + threshold_indexation), 1)

  class4_main_rate:
    title: Main Class 4 percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 15(3ZA)
    values:
      - {from: 1995-04-06, value: 7.3%, source: HMRC calculator}
      - {from: 1996-04-06, value: 6%, source: HMRC calculator}
      - {from: 2000-04-06, value: 7%, source: HMRC calculator}
      - {from: 2003-04-06, value: 8%, enacted: 2002-07-08, act: nic_act_2002,
         source: National Insurance Contributions Act 2002 (per HMRC calculator)}
      - {from: 2011-04-06, value: 9%, enacted: 2011-03-22, act: nic_act_2011,
         source: National Insurance Contributions Act 2011}
      - {from: 2022-04-06, value: 10.25%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2022-04-06, value: 9.73%, enacted: 2022-10-25, act: levy_repeal_act_2022,
         source: Health and Social Care Levy (Repeal) Act 2022}
      - {from: 2023-04-06, value: 9%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2024-04-06, value: 8%, enacted: 2023-12-18, act: nic_act_2023,
         source: National Insurance Contributions (Reduction in Rates) Act 2023}
      - {from: 2024-04-06, value: 6%, enacted: 2024-03-20, act: nic_act_2024,
         source: National Insurance Contributions (Reduction in Rates) Act 2024}

  class4_additional_rate:
    title: Additional Class 4 percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 15(3ZA)
    values:
      - {from: 1995-04-06, value: 0%, source: HMRC calculator}
      - {from: 2003-04-06, value: 1%, enacted: 2002-07-08, act: nic_act_2002,
         source: National Insurance Contributions Act 2002 (per HMRC calculator)}
      - {from: 2011-04-06, value: 2%, enacted: 2011-03-22, act: nic_act_2011,
         source: National Insurance Contributions Act 2011}
      - {from: 2022-04-06, value: 3.25%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2022-04-06, value: 2.73%, enacted: 2022-10-25, act: levy_repeal_act_2022,
         source: Health and Social Care Levy (Repeal) Act 2022}
      - {from: 2023-04-06, value: 2%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
