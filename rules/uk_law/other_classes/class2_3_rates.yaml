# Flat-rate contributions. An entry stands for every tax year, changed or not, because the figure is set one year at a
# time.
rules:
  class2_weekly_rate:
    title: Class 2 weekly rate
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 5.75, source: per HMRC calculator}
      - {from: 1996-04-06, value: 6.05, source: per HMRC calculator}
      - {from: 1997-04-06, value: 6.15, source: per HMRC calculator}
      - {from: 1998-04-06, value: 6.35, source: per HMRC calculator}
      - {from: 1999-04-06, value: 6.55, source: per HMRC calculator}
      - {from: 2000-04-06, value: 2.00, source: per HMRC calculator}
      - {from: 2001-04-06, value: 2.00, source: per HMRC calculator}
      - {from: 2002-04-06, value: 2.00, source: per HMRC calculator}
      - {from: 2003-04-06, value: 2.00, source: per HMRC calculator}
      - {from: 2004-04-06, value: 2.05, source: per HMRC calculator}
      - {from: 2005-04-06, value: 2.10, source: per HMRC calculator}
      - {from: 2006-04-06, value: 2.10, source: per HMRC calculator}
      - {from: 2007-04-06, value: 2.20, source: per HMRC calculator}
      - {from: 2008-04-06, value: 2.30, source: per HMRC calculator}
      - {from: 2009-04-06, value: 2.40, source: per HMRC calculator}
      - {from: 2010-04-06, value: 2.40, source: per HMRC calculator}
      - {from: 2011-04-06, value: 2.50, source: SI 2011/938 (per HMRC calculator)}
      - {from: 2012-04-06, value: 2.65, source: SI 2012/807 (per HMRC calculator)}
      - {from: 2013-04-06, value: 2.70, source: per HMRC calculator}
      - {from: 2014-04-06, value: 2.75, source: per HMRC calculator}
      - {from: 2015-04-06, value: 2.80, source: per HMRC calculator}
      - {from: 2016-04-06, value: 2.80, source: per HMRC calculator}
      - {from: 2017-04-06, value: 2.85, source: per HMRC calculator}
      - {from: 2018-04-06, value: 2.95, source: per HMRC calculator}
      - {from: 2019-04-06, value: 3.00, source: per HMRC calculator}
      - {from: 2020-04-06, value: 3.05, source: per HMRC calculator}
      - {from: 2021-04-06, value: 3.05, source: per HMRC calculator}
      - {from: 2022-04-06, value: 3.15, source: {cite: "SI 2022/232, reg. 3", read: as made}}
      - {from: 2023-04-06, value: 3.45, source: {cite: "SI 2023/236, reg. 3", read: 2023-04-06}}
      - {from: 2024-04-06, value: 3.45, source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 3.50, source: {cite: "SI 2025/288, reg. 3", read: 2025-04-06}}
      - {from: 2026-04-06, value: 3.65, source: {cite: "SI 2026/231, reg. 3", read: as made}}
    lasts: tax_year
    thereafter: round(previous(class2_weekly_rate) * (1 + flat_rate_indexation), 0.05)

  share_fisherman_weekly_rate:
    title: Class 2 weekly rate for share fishermen
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 125
      verified: false
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 7.30, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1996-04-06, value: 7.20, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1997-04-06, value: 6.80, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1998-04-06, value: 7.00, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1999-04-06, value: 7.20, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 2000-04-06, value: 2.65, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 2001-04-06, value: 2.65, source: per HMRC calculator}
      - {from: 2002-04-06, value: 2.65, source: per HMRC calculator}
      - {from: 2003-04-06, value: 2.65, source: per HMRC calculator}
      - {from: 2004-04-06, value: 2.70, source: per HMRC calculator}
      - {from: 2005-04-06, value: 2.75, source: per HMRC calculator}
      - {from: 2006-04-06, value: 2.75, source: per HMRC calculator}
      - {from: 2007-04-06, value: 2.85, source: per HMRC calculator}
      - {from: 2008-04-06, value: 2.95, source: per HMRC calculator}
      - {from: 2009-04-06, value: 3.05, source: per HMRC calculator}
      - {from: 2010-04-06, value: 3.05, source: per HMRC calculator}
      - {from: 2011-04-06, value: 3.15, source: per HMRC calculator}
      - {from: 2012-04-06, value: 3.30, source: per HMRC calculator}
      - {from: 2013-04-06, value: 3.35, source: per HMRC calculator}
      - {from: 2014-04-06, value: 3.40, source: per HMRC calculator}
      - {from: 2015-04-06, value: 3.45, source: per HMRC calculator}
      - {from: 2016-04-06, value: 3.45, source: per HMRC calculator}
      - {from: 2017-04-06, value: 3.50, source: per HMRC calculator}
      - {from: 2018-04-06, value: 3.60, source: per HMRC calculator}
      - {from: 2019-04-06, value: 3.65, source: per HMRC calculator}
      - {from: 2020-04-06, value: 3.70, source: per HMRC calculator}
      - {from: 2021-04-06, value: 3.70, source: per HMRC calculator}
      - {from: 2022-04-06, value: 3.80, source: per HMRC calculator}
      - {from: 2023-04-06, value: 4.10, source: per HMRC calculator}
      - {from: 2024-04-06, value: 4.10, source: per HMRC calculator}
      - {from: 2025-04-06, value: 4.15, source: per HMRC calculator}
      - {from: 2026-04-06, value: 4.30, source: per HMRC calculator}
    lasts: tax_year
    thereafter: round(previous(share_fisherman_weekly_rate) * (1 + flat_rate_indexation), 0.05)

  development_worker_weekly_rate:
    title: Class 2 weekly rate for volunteer development workers
    basis: law
    source:
      cite: Social Security (Contributions) Regulations 2001, reg. 152
      verified: false
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 2.90, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1996-04-06, value: 3.05, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1997-04-06, value: 3.10, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1998-04-06, value: 3.20, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 1999-04-06, value: 3.30, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 2000-04-06, value: 3.35, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 2001-04-06, value: 3.60, source: per HMRC calculator}
      - {from: 2002-04-06, value: 3.75, source: per HMRC calculator}
      - {from: 2003-04-06, value: 3.85, source: per HMRC calculator}
      - {from: 2004-04-06, value: 3.95, source: per HMRC calculator}
      - {from: 2005-04-06, value: 4.10, source: per HMRC calculator}
      - {from: 2006-04-06, value: 4.20, source: per HMRC calculator}
      - {from: 2007-04-06, value: 4.35, source: per HMRC calculator}
      - {from: 2008-04-06, value: 4.50, source: per HMRC calculator}
      - {from: 2009-04-06, value: 4.75, source: per HMRC calculator}
      - {from: 2010-04-06, value: 4.85, source: per HMRC calculator}
      - {from: 2011-04-06, value: 5.10, source: per HMRC calculator}
      - {from: 2012-04-06, value: 5.35, source: per HMRC calculator}
      - {from: 2013-04-06, value: 5.45, source: per HMRC calculator}
      - {from: 2014-04-06, value: 5.55, source: per HMRC calculator}
      - {from: 2015-04-06, value: 5.60, source: per HMRC calculator}
      - {from: 2016-04-06, value: 5.60, source: per HMRC calculator}
      - {from: 2017-04-06, value: 5.65, source: per HMRC calculator}
      - {from: 2018-04-06, value: 5.80, source: per HMRC calculator}
      - {from: 2019-04-06, value: 5.90, source: per HMRC calculator}
      - {from: 2020-04-06, value: 6.00, source: per HMRC calculator}
      - {from: 2021-04-06, value: 6.00, source: per HMRC calculator}
      - {from: 2022-04-06, value: 6.15, source: per HMRC calculator}
      - {from: 2023-04-06, value: 6.15, source: per HMRC calculator}
      - {from: 2024-04-06, value: 6.15, source: per HMRC calculator}
      - {from: 2025-04-06, value: 6.25, source: per HMRC calculator}
      - {from: 2026-04-06, value: 6.45, source: per HMRC calculator}
    lasts: tax_year
    thereafter: round(previous(development_worker_weekly_rate) * (1 + flat_rate_indexation), 0.05)

  small_profits_threshold:
    title: Small profits threshold (the small earnings exception until 2015)
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    unit: GBP
    values:
      - {from: 1995-04-06, value: 3260, source: per HMRC calculator}
      - {from: 1996-04-06, value: 3430, source: per HMRC calculator}
      - {from: 1997-04-06, value: 3480, source: per HMRC calculator}
      - {from: 1998-04-06, value: 3590, source: per HMRC calculator}
      - {from: 1999-04-06, value: 3770, source: per HMRC calculator}
      - {from: 2000-04-06, value: 3825, source: per HMRC calculator}
      - {from: 2001-04-06, value: 3955, source: per HMRC calculator}
      - {from: 2002-04-06, value: 4025, source: per HMRC calculator}
      - {from: 2003-04-06, value: 4095, source: per HMRC calculator}
      - {from: 2004-04-06, value: 4215, source: per HMRC calculator}
      - {from: 2005-04-06, value: 4345, source: per HMRC calculator}
      - {from: 2006-04-06, value: 4465, source: per HMRC calculator}
      - {from: 2007-04-06, value: 4635, source: per HMRC calculator}
      - {from: 2008-04-06, value: 4825, source: per HMRC calculator}
      - {from: 2009-04-06, value: 5075, source: per HMRC calculator}
      - {from: 2010-04-06, value: 5075, source: per HMRC calculator}
      - {from: 2011-04-06, value: 5315, source: SI 2011/938 (per HMRC calculator)}
      - {from: 2012-04-06, value: 5595, source: SI 2012/807 (per HMRC calculator)}
      - {from: 2013-04-06, value: 5725, source: per HMRC calculator}
      - {from: 2014-04-06, value: 5885, source: per HMRC calculator}
      - {from: 2015-04-06, value: 5965, source: per HMRC calculator}
      - {from: 2016-04-06, value: 5965, source: per HMRC calculator}
      - {from: 2017-04-06, value: 6025, source: per HMRC calculator}
      - {from: 2018-04-06, value: 6205, source: per HMRC calculator}
      - {from: 2019-04-06, value: 6365, source: per HMRC calculator}
      - {from: 2020-04-06, value: 6475, source: per HMRC calculator}
      - {from: 2021-04-06, value: 6515, source: per HMRC calculator}
      - {from: 2022-04-06, value: 6725, source: {cite: "SI 2022/232, reg. 3", read: as made}}
      - {from: 2023-04-06, value: 6725, source: per HMRC calculator}
      - {from: 2024-04-06, value: 6725, source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 6845, source: {cite: "SI 2025/288, reg. 3", read: 2025-04-06}}
      - {from: 2026-04-06, value: 7105, source: {cite: "SI 2026/231, reg. 3", read: as made}}
    lasts: tax_year
    thereafter: round(previous(small_profits_threshold) * (1 + flat_rate_indexation), 5)

  lower_profits_threshold:
    title: Lower profits threshold
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    unit: GBP
    values:
      - {from: 2022-04-06, value: 11908, source: "SI 2022/1329, reg. 2"}
      - {from: 2023-04-06, value: 12570, source: {cite: "SI 2023/236, reg. 3", read: 2023-04-06}}
      - {from: 2024-04-06, value: ceased, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 3(1)", read: as enacted}}

  class2_compulsory:
    title: Whether Class 2 is compulsory
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 11", read: 2024-04-01}
    values:
      - {from: 1995-04-06, value: true, source: "per HMRC manual, NIM24113 and NIM24153"}
      - {from: 2024-04-06, value: false, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 3(1)", read: as enacted}}

  class3_weekly_rate:
    title: Class 3 weekly rate
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 13", read: 2024-04-01}
    unit: GBP/week
    values:
      - {from: 1995-04-06, value: 5.65, source: per HMRC calculator}
      - {from: 1996-04-06, value: 5.95, source: per HMRC calculator}
      - {from: 1997-04-06, value: 6.05, source: per HMRC calculator}
      - {from: 1998-04-06, value: 6.25, source: per HMRC calculator}
      - {from: 1999-04-06, value: 6.45, source: per HMRC calculator}
      - {from: 2000-04-06, value: 6.55, source: per HMRC calculator}
      - {from: 2001-04-06, value: 6.75, source: per HMRC calculator}
      - {from: 2002-04-06, value: 6.85, source: per HMRC calculator}
      - {from: 2003-04-06, value: 6.95, source: per HMRC calculator}
      - {from: 2004-04-06, value: 7.15, source: per HMRC calculator}
      - {from: 2005-04-06, value: 7.35, source: per HMRC calculator}
      - {from: 2006-04-06, value: 7.55, source: per HMRC calculator}
      - {from: 2007-04-06, value: 7.80, source: per HMRC calculator}
      - {from: 2008-04-06, value: 8.10, source: per HMRC calculator}
      - {from: 2009-04-06, value: 12.05, source: per HMRC calculator}
      - {from: 2010-04-06, value: 12.05, source: per HMRC calculator}
      - {from: 2011-04-06, value: 12.60, source: SI 2011/938 (per HMRC calculator)}
      - {from: 2012-04-06, value: 13.25, source: SI 2012/807 (per HMRC calculator)}
      - {from: 2013-04-06, value: 13.55, source: per HMRC calculator}
      - {from: 2014-04-06, value: 13.90, source: per HMRC calculator}
      - {from: 2015-04-06, value: 14.10, source: per HMRC calculator}
      - {from: 2016-04-06, value: 14.10, source: per HMRC calculator}
      - {from: 2017-04-06, value: 14.25, source: per HMRC calculator}
      - {from: 2018-04-06, value: 14.65, source: per HMRC calculator}
      - {from: 2019-04-06, value: 15.00, source: per HMRC calculator}
      - {from: 2020-04-06, value: 15.30, source: per HMRC calculator}
      - {from: 2021-04-06, value: 15.40, source: per HMRC calculator}
      - {from: 2022-04-06, value: 15.85, source: {cite: "SI 2022/232, reg. 4", read: as made}}
      - {from: 2023-04-06, value: 17.45, source: {cite: "SI 2023/236, reg. 4", read: 2023-04-06}}
      - {from: 2024-04-06, value: 17.45, source: Left unchanged by SI 2024/249 (per HMRC calculator)}
      - {from: 2025-04-06, value: 17.75, source: {cite: "SI 2025/288, reg. 4", read: 2025-04-06}}
      - {from: 2026-04-06, value: 18.40, source: {cite: "SI 2026/231, reg. 4", read: as made}}
    lasts: tax_year
    thereafter: round(previous(class3_weekly_rate) * (1 + flat_rate_indexation), 0.05)
