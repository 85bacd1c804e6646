# The rates and bands that the Scottish Parliament sets each year. A limit is an amount of taxable income, and has an
# entry for every tax year. Past the last resolution, limits are projected as England's are.
rules:
  scottish_starter_rate:
    title: Scottish starter rate
    basis: law
    source: Scotland Act 1998, s. 80C
    values:
      - {from: 2018-04-06, value: 19%, source: "per bowkerorford.com, for the rate resolution of 2018-19"}

  scottish_starter_limit:
    title: Taxable income at which the Scottish starter rate ends
    basis: law
    source: Scotland Act 1998, s. 80C
    unit: GBP
    values:
      - {from: 2018-04-06, value: 2000, source: "per bowkerorford.com, for the rate resolution of 2018-19"}
      - {from: 2019-04-06, value: 2049, source: "per bowkerorford.com, for the rate resolution of 2019-20"}
      - {from: 2020-04-06, value: 2085, source: "per theyworkforyou.com, for the rate resolution of 2020-21"}
      - {from: 2021-04-06, value: 2097, source: "per hmrc/tax-kalculator, for the rate resolution of 2021-22"}
      - {from: 2022-04-06, value: 2162, source: "per hmrc/tax-kalculator, for the rate resolution of 2022-23"}
      - {from: 2023-04-06, value: 2162, source: "per hmrc/tax-kalculator, for the rate resolution of 2023-24"}
      - {from: 2024-04-06, value: 2306, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}
      - {from: 2025-04-06, value: 2827, source: "per hmrc/tax-kalculator, for the rate resolution of 2025-26"}
      - {from: 2026-04-06, value: 3967, source: "per hmrc/tax-kalculator, for the rate resolution of 2026-27"}
    lasts: tax_year
    thereafter: round_up(previous(scottish_starter_limit) * (1 + threshold_indexation), 1)

  scottish_basic_rate:
    title: Scottish basic rate
    basis: law
    source: Scotland Act 1998, s. 80C
    values:
      - {from: 2017-04-06, value: 20%, source: "per PolicyEngine UK, for the rate resolution of 2017-18"}

  scottish_basic_limit:
    title: Taxable income at which the Scottish basic rate ends
    basis: law
    source: Scotland Act 1998, s. 80C
    unit: GBP
    values:
      - {from: 2017-04-06, value: 31500, source: "per PolicyEngine UK, for the rate resolution of 2017-18"}
      - {from: 2018-04-06, value: 12150, source: "per bowkerorford.com, for the rate resolution of 2018-19"}
      - {from: 2019-04-06, value: 12444, source: "per bowkerorford.com, for the rate resolution of 2019-20"}
      - {from: 2020-04-06, value: 12658, source: "per theyworkforyou.com, for the rate resolution of 2020-21"}
      - {from: 2021-04-06, value: 12726, source: "per hmrc/tax-kalculator, for the rate resolution of 2021-22"}
      - {from: 2022-04-06, value: 13118, source: "per hmrc/tax-kalculator, for the rate resolution of 2022-23"}
      - {from: 2023-04-06, value: 13118, source: "per hmrc/tax-kalculator, for the rate resolution of 2023-24"}
      - {from: 2024-04-06, value: 13991, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}
      - {from: 2025-04-06, value: 14921, source: "per hmrc/tax-kalculator, for the rate resolution of 2025-26"}
      - {from: 2026-04-06, value: 16956, source: "per hmrc/tax-kalculator, for the rate resolution of 2026-27"}
    lasts: tax_year
    thereafter: round_up(previous(scottish_basic_limit) * (1 + threshold_indexation), 1)

  scottish_intermediate_rate:
    title: Scottish intermediate rate
    basis: law
    source: Scotland Act 1998, s. 80C
    values:
      - {from: 2018-04-06, value: 21%, source: "per bowkerorford.com, for the rate resolution of 2018-19"}

  scottish_intermediate_limit:
    title: Taxable income at which the Scottish intermediate rate ends
    basis: law
    source: Scotland Act 1998, s. 80C
    unit: GBP
    values:
      - {from: 2018-04-06, value: 31580, source: "per bowkerorford.com, for the rate resolution of 2018-19"}
      - {from: 2019-04-06, value: 30930, source: "per bowkerorford.com, for the rate resolution of 2019-20"}
      - {from: 2020-04-06, value: 30930, source: "per theyworkforyou.com, for the rate resolution of 2020-21"}
      - {from: 2021-04-06, value: 31092, source: "per hmrc/tax-kalculator, for the rate resolution of 2021-22"}
      - {from: 2022-04-06, value: 31092, source: "per hmrc/tax-kalculator, for the rate resolution of 2022-23"}
      - {from: 2023-04-06, value: 31092, source: "per hmrc/tax-kalculator, for the rate resolution of 2023-24"}
      - {from: 2024-04-06, value: 31092, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}
      - {from: 2025-04-06, value: 31092, source: "per hmrc/tax-kalculator, for the rate resolution of 2025-26"}
      - {from: 2026-04-06, value: 31092, source: "per hmrc/tax-kalculator, for the rate resolution of 2026-27"}
    lasts: tax_year
    thereafter: round_up(previous(scottish_intermediate_limit) * (1 + threshold_indexation), 1)

  scottish_higher_rate:
    title: Scottish higher rate
    basis: law
    source: Scotland Act 1998, s. 80C
    values:
      - {from: 2017-04-06, value: 40%, source: "per PolicyEngine UK, for the rate resolution of 2017-18"}
      - {from: 2018-04-06, value: 41%, source: "per bowkerorford.com, for the rate resolution of 2018-19"}
      - {from: 2023-04-06, value: 42%, source: "per hmrc/tax-kalculator, for the rate resolution of 2023-24"}

  scottish_higher_limit:
    title: Taxable income at which the Scottish higher rate ends
    basis: law
    source: Scotland Act 1998, s. 80C
    unit: GBP
    values:
      - {from: 2017-04-06, value: 150000, source: "per PolicyEngine UK, for the rate resolution of 2017-18"}
      - {from: 2018-04-06, value: 150000, source: "per bowkerorford.com, for the rate resolution of 2018-19"}
      - {from: 2019-04-06, value: 150000, source: "per bowkerorford.com, for the rate resolution of 2019-20"}
      - {from: 2020-04-06, value: 150000, source: "per theyworkforyou.com, for the rate resolution of 2020-21"}
      - {from: 2021-04-06, value: 150000, source: "per hmrc/tax-kalculator, for the rate resolution of 2021-22"}
      - {from: 2022-04-06, value: 150000, source: "per hmrc/tax-kalculator, for the rate resolution of 2022-23"}
      - {from: 2023-04-06, value: 125140, source: "per hmrc/tax-kalculator, for the rate resolution of 2023-24"}
      - {from: 2024-04-06, value: 62430, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}
      - {from: 2025-04-06, value: 62430, source: "per hmrc/tax-kalculator, for the rate resolution of 2025-26"}
      - {from: 2026-04-06, value: 62430, source: "per hmrc/tax-kalculator, for the rate resolution of 2026-27"}
    lasts: tax_year
    thereafter: round_up(previous(scottish_higher_limit) * (1 + threshold_indexation), 1)

  scottish_advanced_rate:
    title: Scottish advanced rate
    basis: law
    source: Scotland Act 1998, s. 80C
    values:
      - {from: 2024-04-06, value: 45%, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}

  scottish_advanced_limit:
    title: Taxable income at which the Scottish advanced rate ends
    basis: law
    source: Scotland Act 1998, s. 80C
    unit: GBP
    values:
      - {from: 2024-04-06, value: 125140, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}
      - {from: 2025-04-06, value: 125140, source: "per hmrc/tax-kalculator, for the rate resolution of 2025-26"}
      - {from: 2026-04-06, value: 125140, source: "per hmrc/tax-kalculator, for the rate resolution of 2026-27"}
    lasts: tax_year
    thereafter: higher_rate_limit

  scottish_top_rate:
    title: Scottish top rate
    basis: law
    source: Scotland Act 1998, s. 80C
    values:
      - {from: 2017-04-06, value: 45%, source: "per PolicyEngine UK, for the rate resolution of 2017-18"}
      - {from: 2018-04-06, value: 46%, source: "per bowkerorford.com, for the rate resolution of 2018-19"}
      - {from: 2023-04-06, value: 47%, source: "per hmrc/tax-kalculator, for the rate resolution of 2023-24"}
      - {from: 2024-04-06, value: 48%, source: "per hmrc/tax-kalculator, for the rate resolution of 2024-25"}
