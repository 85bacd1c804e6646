# The figures behind each April's up-rating, as reported at the time. An entry is dated by the tax year that the up-
# rating opens; the figure itself was measured the year before. `enacted` is the day on which the up-rating was
# announced.
rules:
  uprating_cpi:
    title: Rise in the CPI in the year to the September before
    basis: published
    source: Social Security Administration Act 1992, s. 150; Office for National Statistics
    values:
      - {from: 2011-04-06, value: 3.1%, source: fidelity.co.uk}
      - {from: 2012-04-06, value: 5.2%, source: fidelity.co.uk}
      - {from: 2013-04-06, value: 2.2%, source: fidelity.co.uk}
      - {from: 2014-04-06, value: 2.7%, source: fidelity.co.uk}
      - {from: 2015-04-06, value: 1.2%, source: fidelity.co.uk}
      - {from: 2016-04-06, value: -0.1%, source: fidelity.co.uk}
      - {from: 2017-04-06, value: 1.0%, source: fidelity.co.uk}
      - {from: 2018-04-06, value: 3.0%, source: fidelity.co.uk}
      - {from: 2019-04-06, value: 2.4%, source: fidelity.co.uk}
      - {from: 2020-04-06, value: 1.7%, source: npwm.co.uk}
      - {from: 2021-04-06, value: 0.5%, source: npwm.co.uk}
      - {from: 2022-04-06, value: 3.1%, source: luxuryadviser.com}
      - {from: 2023-04-06, value: 10.1%, source: which.co.uk}
      - {from: 2024-04-06, value: 6.7%, enacted: 2023-11-22,
         source: "Government Actuary's up-rating report, January 2024, Table D.4"}
      - {from: 2025-04-06, value: 1.7%, enacted: 2024-10-30, source: "Hansard, Lords Grand Committee, 3 March 2025"}
      - {from: 2026-04-06, value: 3.8%, enacted: 2025-11-26, source: "Written statement HCWS1100, 26 November 2025"}
    lasts: tax_year
    thereafter: projected_uprating_cpi

  uprating_earnings:
    title: Rise in average weekly earnings in the year to the May-July before
    basis: published
    source: Social Security Administration Act 1992, s. 150A; Office for National Statistics
    note: >-
      For April 2022 the Government Actuary's January 2024 report prints 8.6%. Earnings were left out that year, so
      nothing turns on it.
    values:
      - {from: 2011-04-06, value: 1.3%, source: fidelity.co.uk}
      - {from: 2012-04-06, value: 2.8%, source: fidelity.co.uk}
      - {from: 2013-04-06, value: 1.6%, source: fidelity.co.uk}
      - {from: 2014-04-06, value: 1.2%, source: fidelity.co.uk}
      - {from: 2015-04-06, value: 0.6%, source: fidelity.co.uk}
      - {from: 2016-04-06, value: 2.9%, source: fidelity.co.uk}
      - {from: 2017-04-06, value: 2.4%, source: fidelity.co.uk}
      - {from: 2018-04-06, value: 2.2%, source: fidelity.co.uk}
      - {from: 2019-04-06, value: 2.6%, source: fidelity.co.uk}
      - {from: 2020-04-06, value: 3.9%, source: npwm.co.uk}
      - {from: 2021-04-06, value: -1.0%, source: npwm.co.uk}
      - {from: 2022-04-06, value: 8.3%, source: cspa.co.uk}
      - {from: 2023-04-06, value: 5.5%, source: employeebenefits.co.uk}
      - {from: 2024-04-06, value: 8.5%, enacted: 2023-11-22,
         source: "Government Actuary's up-rating report, January 2024, Table D.4"}
      - {from: 2025-04-06, value: 4.1%, enacted: 2024-10-30, source: PolicyEngine UK}
      - {from: 2026-04-06, value: 4.8%, enacted: 2025-11-26,
         source: "Techlink bulletin, October 2025 (revised ONS figure)"}
    lasts: tax_year
    thereafter: projected_uprating_earnings

  uprating_rpi:
    title: Rise in the RPI in the year to the September before, used in April 2011 only
    basis: published
    source: Office for National Statistics
    values:
      - {from: 2011-04-06, value: 4.6%, source: fidelity.co.uk}
      - {from: 2012-04-06, value: ceased, source: fidelity.co.uk}
