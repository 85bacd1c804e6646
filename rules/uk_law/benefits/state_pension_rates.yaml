# Full weekly rates. Each Order takes effect in the first benefit week of the tax year; read by year, a rate is the one
# after that Order. Past the last Order a rate is projected and taken to the nearest 5p, as is the custom under s.
# 150A(4) of the Administration Act.
rules:
  new_state_pension_rate:
    title: New State Pension, full rate
    basis: law
    source: Pensions Act 2014, Part 1
    unit: GBP/week
    within_period: end
    values:
      - {from: 2016-04-06, value: 155.65, source: per PolicyEngine UK}
      - {from: 2017-04-10, value: 159.55, act: uprating_order_2017,
         source: "per Up-rating Order 2017 (per PolicyEngine UK, for the Up-rating Order of 2017)"}
      - {from: 2018-04-09, value: 164.35, act: uprating_order_2018,
         source: Up-rating Order 2018 (SI 2018/281) (per PolicyEngine UK)}
      - {from: 2019-04-08, value: 168.60, act: uprating_order_2019,
         source: "per Up-rating Order 2019 (per PolicyEngine UK, for the Up-rating Order of 2019)"}
      - {from: 2020-04-06, value: 175.20, act: uprating_order_2020,
         source: "per Up-rating Order 2020 (per PolicyEngine UK, for the Up-rating Order of 2020)"}
      - {from: 2021-04-12, value: 179.60, act: uprating_order_2021,
         source: "per Up-rating Order 2021 (per PolicyEngine UK, for the Up-rating Order of 2021)"}
      - {from: 2022-04-11, value: 185.15, act: uprating_order_2022,
         source: Up-rating Order 2022 (SI 2022/292) (per PolicyEngine UK)}
      - {from: 2023-04-10, value: 203.85, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per PolicyEngine UK)}
      - {from: 2024-04-08, value: 221.20, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per PolicyEngine UK)}
      - {from: 2025-04-07, value: 230.25, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per PolicyEngine UK)}
      - {from: 2026-04-06, value: 241.30, act: uprating_order_2026,
         source: {cite: "Social Security Benefits Up-rating Order 2026 (SI 2026/148), art. 6(1)", verified: true}}
    lasts: tax_year
    thereafter: round(previous(new_state_pension_rate) * (1 + state_pension_uprating), 0.05)

  basic_state_pension_rate:
    title: Basic State Pension, Category A or B
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 44(4)
    unit: GBP/week
    within_period: end
    values:
      - {from: 2010-04-12, value: 97.65, act: uprating_order_2010,
         source: Up-rating Order 2010 (SI 2010/793) (per PolicyEngine UK)}
      - {from: 2011-04-11, value: 102.15, act: uprating_order_2011,
         source: Up-rating Order 2011 (SI 2011/821) (per PolicyEngine UK)}
      - {from: 2012-04-09, value: 107.45, act: uprating_order_2012,
         source: Up-rating Order 2012 (SI 2012/780) (per GOV.UK calculator)}
      - {from: 2013-04-08, value: 110.15, act: uprating_order_2013,
         source: "per Up-rating Order 2013 (per GOV.UK calculator, for the Up-rating Order of 2013)"}
      - {from: 2014-04-07, value: 113.10, act: uprating_order_2014,
         source: "per Up-rating Order 2014 (per GOV.UK calculator, for the Up-rating Order of 2014)"}
      - {from: 2015-04-06, value: 115.95, act: uprating_order_2015,
         source: Up-rating Order 2015 (SI 2015/457) (per GOV.UK calculator)}
      - {from: 2016-04-11, value: 119.30, act: uprating_order_2016,
         source: "per Up-rating Order 2016 (per GOV.UK calculator, for the Up-rating Order of 2016)"}
      - {from: 2017-04-10, value: 122.30, act: uprating_order_2017,
         source: "per Up-rating Order 2017 (per GOV.UK calculator, for the Up-rating Order of 2017)"}
      - {from: 2018-04-09, value: 125.95, act: uprating_order_2018,
         source: Up-rating Order 2018 (SI 2018/281) (per GOV.UK calculator)}
      - {from: 2019-04-08, value: 129.20, act: uprating_order_2019,
         source: "per Up-rating Order 2019 (per GOV.UK calculator, for the Up-rating Order of 2019)"}
      - {from: 2020-04-06, value: 134.25, act: uprating_order_2020,
         source: "per Up-rating Order 2020 (per GOV.UK calculator, for the Up-rating Order of 2020)"}
      - {from: 2021-04-12, value: 137.60, act: uprating_order_2021,
         source: "per Up-rating Order 2021 (per GOV.UK calculator, for the Up-rating Order of 2021)"}
      - {from: 2022-04-11, value: 141.85, act: uprating_order_2022,
         source: Up-rating Order 2022 (SI 2022/292) (per GOV.UK calculator)}
      - {from: 2023-04-10, value: 156.20, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per GOV.UK calculator)}
      - {from: 2024-04-08, value: 169.50, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per GOV.UK calculator)}
      - {from: 2025-04-07, value: 176.45, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per GOV.UK calculator)}
      - {from: 2026-04-06, value: 184.90, act: uprating_order_2026,
         source: {cite: "Social Security Benefits Up-rating Order 2026 (SI 2026/148), art. 4(2)", verified: true}}
    lasts: tax_year
    thereafter: round(previous(basic_state_pension_rate) * (1 + state_pension_uprating), 0.05)

  category_bl_pension_rate:
    title: Basic State Pension, Category BL
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, Sch. 4, Part I
      verified: false
    unit: GBP/week
    within_period: end
    values:
      - {from: 2010-04-12, value: 58.50, act: uprating_order_2010,
         source: Up-rating Order 2010 (SI 2010/793) (per news.bbc.co.uk)}
      - {from: 2011-04-11, value: 61.20, act: uprating_order_2011,
         source: {cite: Up-rating Order 2011 (SI 2011/821); figure not checked, verified: false}}
      - {from: 2012-04-09, value: 64.40, act: uprating_order_2012,
         source: {cite: Up-rating Order 2012 (SI 2012/780); figure not checked, verified: false}}
      - {from: 2013-04-08, value: 66.00, act: uprating_order_2013,
         source: "per Up-rating Order 2013 (per lrdpublications.org.uk, for the Up-rating Order of 2013)"}
      - {from: 2014-04-07, value: 67.80, act: uprating_order_2014,
         source: "per Up-rating Order 2014 (per GOV.UK calculator, for the Up-rating Order of 2014)"}
      - {from: 2015-04-06, value: 69.50, act: uprating_order_2015,
         source: Up-rating Order 2015 (SI 2015/457) (per GOV.UK calculator)}
      - {from: 2016-04-11, value: 71.50, act: uprating_order_2016,
         source: "per Up-rating Order 2016 (per GOV.UK calculator, for the Up-rating Order of 2016)"}
      - {from: 2017-04-10, value: 73.30, act: uprating_order_2017,
         source: "per Up-rating Order 2017 (per GOV.UK calculator, for the Up-rating Order of 2017)"}
      - {from: 2018-04-09, value: 75.50, act: uprating_order_2018,
         source: Up-rating Order 2018 (SI 2018/281) (per GOV.UK calculator)}
      - {from: 2019-04-08, value: 77.45, act: uprating_order_2019,
         source: "per Up-rating Order 2019 (per GOV.UK calculator, for the Up-rating Order of 2019)"}
      - {from: 2020-04-06, value: 80.45, act: uprating_order_2020,
         source: "per Up-rating Order 2020 (per GOV.UK calculator, for the Up-rating Order of 2020)"}
      - {from: 2021-04-12, value: 82.45, act: uprating_order_2021,
         source: "per Up-rating Order 2021 (per GOV.UK calculator, for the Up-rating Order of 2021)"}
      - {from: 2022-04-11, value: 85.00, act: uprating_order_2022,
         source: Up-rating Order 2022 (SI 2022/292) (per GOV.UK calculator)}
      - {from: 2023-04-10, value: 93.60, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per GOV.UK calculator)}
      - {from: 2024-04-08, value: 101.55, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per GOV.UK calculator)}
      - {from: 2025-04-07, value: 105.70, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per GOV.UK calculator)}
      - {from: 2026-04-06, value: 110.75, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per GOV.UK calculator)}
    lasts: tax_year
    thereafter: round(previous(category_bl_pension_rate) * (1 + state_pension_uprating), 0.05)

  graduated_retirement_benefit_unit:
    title: Graduated Retirement Benefit, one unit
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, paragraph B.2)
      verified: false
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 0.1643, act: uprating_order_2023,
         source: "Up-rating Order 2023 (per Government Actuary's up-rating report, January 2024, Table B.1)"}
      - {from: 2024-04-08, value: 0.1753, act: uprating_order_2024,
         source: "Up-rating Order 2024 (per Government Actuary's up-rating report, January 2024, Table B.1)"}
      - {from: 2025-04-07, value: 0.1783, act: uprating_order_2025,
         source: "Up-rating Order 2025 (SI 2025/295) (per SI 2026/148, art. 11(1))"}
      - {from: 2026-04-06, value: 0.1851, act: uprating_order_2026,
         source: {cite: "Social Security Benefits Up-rating Order 2026 (SI 2026/148), art. 11(1)", verified: true}}
    lasts: tax_year
    thereafter: round(previous(graduated_retirement_benefit_unit) * (1 + price_uprating), 0.0001)
