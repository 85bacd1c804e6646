# The other benefits paid from the Fund, from 2023-24. Those that follow prices are projected past the last Order; the
# rest stay as they are until changed.
rules:
  widowed_parents_allowance_rate:
    title: Widowed Parent's Allowance, maximum rate
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 139.10, act: uprating_order_2023,
         source: "Up-rating Order 2023 (per Government Actuary's up-rating report, January 2024, Table B.1)"}
      - {from: 2024-04-08, value: 148.40, act: uprating_order_2024,
         source: "Up-rating Order 2024 (per Government Actuary's up-rating report, January 2024, Table B.1)"}
      - {from: 2025-04-07, value: 150.90, act: uprating_order_2025,
         source: "Up-rating Order 2025 (SI 2025/295) (per SI 2026/148, art. 18)"}
      - {from: 2026-04-06, value: 156.65, act: uprating_order_2026,
         source: {cite: "Social Security Benefits Up-rating Order 2026 (SI 2026/148), art. 18", verified: true}}
    lasts: tax_year
    thereafter: round(previous(widowed_parents_allowance_rate) * (1 + price_uprating), 0.05)

  esa_personal_allowance:
    title: Contributory Employment and Support Allowance, age 25 or over
    basis: law
    source: Welfare Reform Act 2007, ss. 2 and 4
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 84.80, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per royallondon.com)}
      - {from: 2024-04-08, value: 90.50, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per royallondon.com)}
      - {from: 2025-04-07, value: 92.05, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per royallondon.com)}
      - {from: 2026-04-06, value: 95.55, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per newsbeep.com)}
    lasts: tax_year
    thereafter: round(previous(esa_personal_allowance) * (1 + price_uprating), 0.05)

  esa_personal_allowance_under_25:
    title: Contributory Employment and Support Allowance, under 25
    basis: law
    source: Welfare Reform Act 2007, ss. 2 and 4
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 67.20, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per royallondon.com)}
      - {from: 2024-04-08, value: 71.70, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per royallondon.com)}
      - {from: 2025-04-07, value: 72.90, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per royallondon.com)}
      - {from: 2026-04-06, value: 75.65, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per newsbeep.com)}
    lasts: tax_year
    thereafter: round(previous(esa_personal_allowance_under_25) * (1 + price_uprating), 0.05)

  esa_work_related_component:
    title: Employment and Support Allowance, work-related activity component
    basis: law
    source: Welfare Reform Act 2007, ss. 2 and 4
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 33.70, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per askcpag.org.uk)}
      - {from: 2024-04-08, value: 35.95, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per askcpag.org.uk)}
      - {from: 2025-04-07, value: 36.55, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per had.org.uk)}
      - {from: 2026-04-06, value: 37.95, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per had.org.uk)}
    lasts: tax_year
    thereafter: round(previous(esa_work_related_component) * (1 + price_uprating), 0.05)

  esa_support_component:
    title: Employment and Support Allowance, support component
    basis: law
    source: Welfare Reform Act 2007, ss. 2 and 4
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 44.70, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per askcpag.org.uk)}
      - {from: 2024-04-08, value: 47.70, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per askcpag.org.uk)}
      - {from: 2025-04-07, value: 48.50, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per had.org.uk)}
      - {from: 2026-04-06, value: 50.35, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per had.org.uk)}
    lasts: tax_year
    thereafter: round(previous(esa_support_component) * (1 + price_uprating), 0.05)

  jsa_rate:
    title: Contribution-based Jobseeker's Allowance, age 25 or over
    basis: law
    source:
      cite: Jobseekers Act 1995, s. 4
      verified: false
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 84.80, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per askcpag.org.uk)}
      - {from: 2024-04-08, value: 90.50, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per southwalesargus.co.uk)}
      - {from: 2025-04-07, value: 92.05, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per southwalesargus.co.uk)}
      - {from: 2026-04-06, value: 95.55, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per PolicyEngine UK)}
    lasts: tax_year
    thereafter: round(previous(jsa_rate) * (1 + price_uprating), 0.05)

  jsa_rate_under_25:
    title: Contribution-based Jobseeker's Allowance, under 25
    basis: law
    source:
      cite: Jobseekers Act 1995, s. 4
      verified: false
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 67.20, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per askcpag.org.uk)}
      - {from: 2024-04-08, value: 71.70, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per southwalesargus.co.uk)}
      - {from: 2025-04-07, value: 72.90, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per southwalesargus.co.uk)}
      - {from: 2026-04-06, value: 75.65, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per PolicyEngine UK)}
    lasts: tax_year
    thereafter: round(previous(jsa_rate_under_25) * (1 + price_uprating), 0.05)

  maternity_allowance_rate:
    title: Maternity Allowance, standard rate
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    note: >-
      The same amount as Statutory Maternity Pay. Dropping the fraction of a penny gives the rate for April 2024, but is
      up to 3p from the later ones.
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 172.48, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per GOV.UK calculator)}
      - {from: 2024-04-08, value: 184.03, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per GOV.UK calculator)}
      - {from: 2025-04-07, value: 187.18, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per GOV.UK calculator)}
      - {from: 2026-04-06, value: 194.32, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per GOV.UK calculator)}
    lasts: tax_year
    thereafter: round_down(previous(maternity_allowance_rate) * (1 + price_uprating), 0.01)

  statutory_maternity_pay_rate:
    title: Statutory Maternity Pay, standard rate
    basis: law
    source:
      cite: Social Security Contributions and Benefits Act 1992, s. 166
      verified: false
    note: >-
      Also the rate of paternity, adoption, shared parental and parental bereavement pay. It changes on the first Sunday
      in April, which can fall in the old tax year, so read it on a date.
    unit: GBP/week
    values:
      - {from: 2023-04-02, value: 172.48, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per GOV.UK calculator)}
      - {from: 2023-04-06, value: 172.48, act: uprating_order_2023,
         source: Up-rating Order 2023 (SI 2023/316) (per GOV.UK calculator)}
      - {from: 2024-04-07, value: 184.03, act: uprating_order_2024,
         source: Up-rating Order 2024 (SI 2024/242) (per GOV.UK calculator)}
      - {from: 2025-04-06, value: 187.18, act: uprating_order_2025,
         source: Up-rating Order 2025 (SI 2025/295) (per GOV.UK calculator)}
      - {from: 2026-04-05, value: 194.32, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per GOV.UK calculator)}
      - {from: 2026-04-06, value: 194.32, act: uprating_order_2026,
         source: Up-rating Order 2026 (SI 2026/148) (per GOV.UK calculator)}
    lasts: tax_year
    thereafter: maternity_allowance_rate

  guardians_allowance_rate:
    title: Guardian's Allowance
    basis: law
    source: Social Security Contributions and Benefits Act 1992, Sch. 4, Part III, para. 5
    unit: GBP/week
    within_period: end
    values:
      - {from: 2023-04-10, value: 20.40, source: per rightsnet.org.uk}
      - {from: 2024-04-08, value: 21.75, source: {cite: "SI 2024/247, reg. 6", verified: true}}
      - {from: 2025-04-07, value: 22.10, source: {cite: "SI 2025/292, art. 3", verified: true}}
      - {from: 2026-04-06, value: 22.95, source: {cite: "SI 2026/232, art. 3", verified: true}}
    lasts: tax_year
    thereafter: round(previous(guardians_allowance_rate) * (1 + price_uprating), 0.05)

  bereavement_lump_sum_standard:
    title: Bereavement Support Payment, standard lump sum
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP
    values:
      - {from: 2023-04-06, value: 2500,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}

  bereavement_lump_sum_higher:
    title: Bereavement Support Payment, higher lump sum
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP
    values:
      - {from: 2023-04-06, value: 3500,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}

  bereavement_monthly_standard:
    title: Bereavement Support Payment, standard monthly payment
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP/month
    values:
      - {from: 2023-04-06, value: 100,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}

  bereavement_monthly_higher:
    title: Bereavement Support Payment, higher monthly payment
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP/month
    values:
      - {from: 2023-04-06, value: 350,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}

  child_increase_rate:
    title: Increase for a child, standard rate
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP/week
    values:
      - {from: 2023-04-06, value: 11.35,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}

  eldest_child_increase_rate:
    title: Increase for the eldest child for whom Child Benefit is paid
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP/week
    values:
      - {from: 2023-04-06, value: 8.00,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}

  christmas_bonus:
    title: Christmas bonus
    basis: law
    source:
      cite: Instrument not identified (per Government Actuary's up-rating report, January 2024, Table B.1)
      verified: false
    unit: GBP
    within_period: end
    values:
      - {from: 2023-04-06, value: 10,
         source: {cite: "Instrument not identified (per Government Actuary's up-rating report, January 2024, Table
                  B.1)",
                  verified: false}}
