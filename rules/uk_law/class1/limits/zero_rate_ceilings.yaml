# The employer pays nothing up to these ceilings. The first three have always equalled the upper earnings limit and are
# projected with it.
rules:
  upper_secondary_threshold_weekly:
    title: Upper secondary threshold (under 21), weekly
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9A", read: 2015-04-06}
    unit: GBP/week
    values:
      - {from: 2015-04-06, value: 815, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2016-04-06, value: 827, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2017-04-06, value: 866, source: per HMRC calculator}
      - {from: 2018-04-06, value: 892, source: per HMRC calculator}
      - {from: 2019-04-06, value: 962, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2020-04-06, value: 962, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2021-04-06, value: 967, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 967, source: {cite: "SI 2022/232, reg. 6(2)", read: as made}}
      - {from: 2023-04-06, value: 967, source: {cite: "SI 2023/236, reg. 5", read: 2023-04-06}}
      - {from: 2024-04-06, value: 967, source: {cite: "SI 2024/249, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 967, source: {cite: "SI 2025/288, reg. 5", read: 2025-04-06}}
      - {from: 2026-04-06, value: 967, source: {cite: "SI 2026/231, reg. 5", read: as made}}
    lasts: tax_year
    thereafter: >-
      if upper_secondary_threshold_annual = upper_earnings_limit_annual then upper_earnings_limit_weekly
      else round(upper_secondary_threshold_annual / weeks_in_year, 1)

  upper_secondary_threshold_monthly:
    title: Upper secondary threshold (under 21), monthly
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9A", read: 2015-04-06}
    unit: GBP/month
    values:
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
    thereafter: >-
      if upper_secondary_threshold_annual = upper_earnings_limit_annual then upper_earnings_limit_monthly
      else round(upper_secondary_threshold_annual / months_in_year, 1)

  upper_secondary_threshold_annual:
    title: Upper secondary threshold (under 21), annual
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9A", read: 2015-04-06}
    unit: GBP
    values:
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
    thereafter: upper_earnings_limit_annual

  apprentice_threshold_weekly:
    title: Apprentice upper secondary threshold, weekly
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9B", read: 2016-04-06}
    unit: GBP/week
    values:
      - {from: 2016-04-06, value: 827, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2017-04-06, value: 866, source: per HMRC calculator}
      - {from: 2018-04-06, value: 892, source: per HMRC calculator}
      - {from: 2019-04-06, value: 962, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2020-04-06, value: 962, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2021-04-06, value: 967, source: "per HMRC calculator, annual figure / 52"}
      - {from: 2022-04-06, value: 967, source: {cite: "SI 2022/232, reg. 6(2)", read: as made}}
      - {from: 2023-04-06, value: 967, source: {cite: "SI 2023/236, reg. 5", read: 2023-04-06}}
      - {from: 2024-04-06, value: 967, source: {cite: "SI 2024/249, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 967, source: {cite: "SI 2025/288, reg. 5", read: 2025-04-06}}
      - {from: 2026-04-06, value: 967, source: {cite: "SI 2026/231, reg. 5", read: as made}}
    lasts: tax_year
    thereafter: >-
      if apprentice_threshold_annual = upper_earnings_limit_annual then upper_earnings_limit_weekly
      else round(apprentice_threshold_annual / weeks_in_year, 1)

  apprentice_threshold_monthly:
    title: Apprentice upper secondary threshold, monthly
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9B", read: 2016-04-06}
    unit: GBP/month
    values:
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
    thereafter: >-
      if apprentice_threshold_annual = upper_earnings_limit_annual then upper_earnings_limit_monthly
      else round(apprentice_threshold_annual / months_in_year, 1)

  apprentice_threshold_annual:
    title: Apprentice upper secondary threshold, annual
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9B", read: 2016-04-06}
    unit: GBP
    values:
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
    thereafter: upper_earnings_limit_annual

  veteran_threshold_weekly:
    title: Veterans upper secondary threshold, weekly
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP/week
    values:
      - {from: 2021-04-06, value: 967,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(2)", verified: true}}
      - {from: 2022-04-06, value: 967,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(2)", verified: true}}
      - {from: 2023-04-06, value: 967, source: "SI 2023/236, reg. 6 (per HMRC calculator, annual figure / 52)"}
      - {from: 2024-04-06, value: 967, source: "SI 2024/249, reg. 3 (per HMRC calculator, annual figure / 52)"}
      - {from: 2025-04-06, value: 967, source: {cite: "SI 2025/288, reg. 6(3)", read: 2025-04-06}}
      - {from: 2026-04-06, value: 967, source: {cite: "SI 2026/231, reg. 6(3)", read: as made}}
      - {from: 2027-04-06, value: 967, source: {cite: "SI 2026/231, reg. 6(3)", read: as made}}
    lasts: tax_year
    thereafter: >-
      if veteran_threshold_annual = upper_earnings_limit_annual then upper_earnings_limit_weekly
      else round(veteran_threshold_annual / weeks_in_year, 1)

  veteran_threshold_monthly:
    title: Veterans upper secondary threshold, monthly
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP/month
    values:
      - {from: 2021-04-06, value: 4189,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(2)", verified: true}}
      - {from: 2022-04-06, value: 4189,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(2)", verified: true}}
      - {from: 2023-04-06, value: 4189, source: "SI 2023/236, reg. 6 (per HMRC calculator, annual figure / 12)"}
      - {from: 2024-04-06, value: 4189, source: "SI 2024/249, reg. 3 (per HMRC calculator, annual figure / 12)"}
      - {from: 2025-04-06, value: 4189, source: {cite: "SI 2025/288, reg. 6(3)", read: 2025-04-06}}
      - {from: 2026-04-06, value: 4189, source: {cite: "SI 2026/231, reg. 6(3)", read: as made}}
      - {from: 2027-04-06, value: 4189, source: {cite: "SI 2026/231, reg. 6(3)", read: as made}}
    lasts: tax_year
    thereafter: >-
      if veteran_threshold_annual = upper_earnings_limit_annual then upper_earnings_limit_monthly
      else round(veteran_threshold_annual / months_in_year, 1)

  veteran_threshold_annual:
    title: Veterans upper secondary threshold, annual
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP
    values:
      - {from: 2021-04-06, value: 50270,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(2)", verified: true}}
      - {from: 2022-04-06, value: 50270,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(2)", verified: true}}
      - {from: 2023-04-06, value: 50270, source: "SI 2023/236, reg. 6 (per HMRC calculator)"}
      - {from: 2024-04-06, value: 50270, source: "SI 2024/249, reg. 3 (per HMRC calculator)"}
      - {from: 2025-04-06, value: 50270, source: {cite: "SI 2025/288, reg. 6(3)", read: 2025-04-06}}
      - {from: 2026-04-06, value: 50270, source: {cite: "SI 2026/231, reg. 6(3)", read: as made}}
      - {from: 2027-04-06, value: 50270, source: {cite: "SI 2026/231, reg. 6(3)", read: as made}}
    lasts: tax_year
    thereafter: upper_earnings_limit_annual

  freeport_threshold_weekly:
    title: Freeport upper secondary threshold, weekly
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP/week
    values:
      - {from: 2022-04-06, value: 481,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(1)", verified: true}}

  freeport_threshold_monthly:
    title: Freeport upper secondary threshold, monthly
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP/month
    values:
      - {from: 2022-04-06, value: 2083,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(1)", verified: true}}

  freeport_threshold_annual:
    title: Freeport upper secondary threshold, annual
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP
    values:
      - {from: 2022-04-06, value: 25000,
         source: {cite: "National Insurance Contributions Act 2022, s. 8(1)", verified: true}}

  investment_zone_threshold_weekly:
    title: Investment zone upper secondary threshold, weekly
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP/week
    values:
      - {from: 2024-04-06, value: 481, enacted: 2023-07-11,
         source: "Finance (No. 2) Act 2023, Sch. 23 (per HMRC calculator)"}

  investment_zone_threshold_monthly:
    title: Investment zone upper secondary threshold, monthly
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP/month
    values:
      - {from: 2024-04-06, value: 2083, enacted: 2023-07-11,
         source: "Finance (No. 2) Act 2023, Sch. 23 (per HMRC calculator)"}

  investment_zone_threshold_annual:
    title: Investment zone upper secondary threshold, annual
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 8", verified: true}
    unit: GBP
    values:
      - {from: 2024-04-06, value: 25000, enacted: 2023-07-11,
         source: "Finance (No. 2) Act 2023, Sch. 23 (per HMRC calculator)"}
