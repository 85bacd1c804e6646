# The OBR's forecasts. To add one, give `obr_forecast` an entry from the day of its publication.
rules:
  obr_forecast:
    title: The OBR's latest forecast
    basis: published
    source: OBR, Economic and fiscal outlook
    keyed_on: forecast_day
    values:
      - {from: 2023-11-22, formula: forecast_november_2023, source: "OBR, November 2023"}
      - {from: 2024-10-30, formula: forecast_october_2024, source: "OBR, October 2024"}
      - from: 2025-03-26
        formula: file_or_summary(workbook_march_2025, forecast_march_2025)
        source: OBR, March 2025
      - from: 2025-11-26
        formula: file_or_summary(workbook_november_2025, forecast_november_2025)
        source: OBR, November 2025
      - from: 2026-03-31
        formula: file_or_summary(workbook_march_2026, forecast_march_2026)
        source: OBR, March 2026, counted from the end of that month
      - from: 2026-10-31
        formula: >-
          if exists(forecast_october_2026) then forecast_october_2026
          else file_or_summary(workbook_march_2026, forecast_march_2026)
        source: {cite: "OBR, October 2026, counted from the end of that month (per PolicyEngine UK)", verified: false}
        note: Only its prices and earnings were seen. Employees, Bank Rate and GDP are those of March 2026.

  file_or_summary:
    title: A publisher's figure if its file was supplied, and otherwise the pack's summary
    basis: method
    source: The option --data
    takes: [from_file, from_summary]
    formula: if data_supplied() and exists(from_file) then from_file else from_summary

  downloaded_forecast:
    title: A forecast later than those that the pack holds
    basis: method
    source: The option --data
    cases:
      - when: any(exists(downloaded_workbook), over = (year, forecast_measure))
        formula: downloaded_workbook
    otherwise: refuse("Save the OBR's economy tables as obr_economy.xlsx, and give their folder with --data")

  downloaded_workbook:
    title: Forecast in a newly downloaded workbook
    basis: published
    source: OBR, Economic and fiscal outlook, detailed forecast tables on the economy
    by: [year, forecast_measure]
    table: obr_economy.xlsx
    layout: obr_economy
    options: {if_missing: gaps}
    obtain: The OBR offers it with each Economic and fiscal outlook, at https://obr.uk

  forecast_november_2023:
    title: Forecast of November 2023
    basis: published
    source: OBR, Historical official forecasts database, March 2025
    note: >-
      The database has prices, earnings and employment by calendar year. A tax year takes three parts of one and one
      part of the next, and a quarter takes its year's figure. All in work stand for employees, since only growth is
      used.
    by: [forecast_measure, year]
    table:
      employees: {2023-24: 32.911, 2024-25: 32.963, 2025-26: 33.190, 2026-27: 33.518, 2027-28: 33.826}
      earnings_growth: {2023-24: 0.0600, 2024-25: 0.0335, 2025-26: 0.0214, 2026-27: 0.0216, 2027-28: 0.0260,
                        2028-29: 0.0280}
      earnings_growth_q2: {2024-25: 0.0375, 2025-26: 0.0217, 2026-27: 0.0203, 2027-28: 0.0253, 2028-29: 0.0280}
      cpi_inflation_q3: {2024-25: 0.0361, 2025-26: 0.0178, 2026-27: 0.0145, 2027-28: 0.0173, 2028-29: 0.0196}
      bank_rate: {2023-24: 0.0507, 2024-25: 0.0499, 2025-26: 0.0444, 2026-27: 0.0416, 2027-28: 0.0403, 2028-29: 0.0399}
      nominal_gdp: {2023-24: 2726, 2024-25: 2798, 2025-26: 2887, 2026-27: 2995, 2027-28: 3106, 2028-29: 3218}

  forecast_october_2024:
    title: Forecast of October 2024
    basis: published
    source: OBR, Historical official forecasts database, March 2025
    note: Calendar years are turned into tax years as for November 2023.
    by: [forecast_measure, year]
    table:
      employees: {2023-24: 33.146, 2024-25: 33.191, 2025-26: 33.510, 2026-27: 33.752, 2027-28: 33.976, 2028-29: 34.191}
      earnings_growth: {2024-25: 0.0443, 2025-26: 0.0325, 2026-27: 0.0206, 2027-28: 0.0206, 2028-29: 0.0233,
                        2029-30: 0.0255}
      earnings_growth_q2: {2024-25: 0.0469, 2025-26: 0.0364, 2026-27: 0.0208, 2027-28: 0.0199, 2028-29: 0.0226,
                           2029-30: 0.0255}
      cpi_inflation_q3: {2024-25: 0.0253, 2025-26: 0.0258, 2026-27: 0.0226, 2027-28: 0.0212, 2028-29: 0.0207,
                         2029-30: 0.0203}
      bank_rate: {2023-24: 0.0503, 2024-25: 0.0487, 2025-26: 0.0391, 2026-27: 0.0365, 2027-28: 0.0356, 2028-29: 0.0352,
                  2029-30: 0.0354}
      nominal_gdp: {2023-24: 2720, 2024-25: 2815, 2025-26: 2950, 2026-27: 3059, 2027-28: 3167, 2028-29: 3279,
                    2029-30: 3397}

  forecast_october_2026:
    title: Forecast of October 2026, seen only at second hand
    basis: published
    source: {cite: "OBR, October 2026 (per PolicyEngine UK's extract)", verified: false}
    by: [forecast_measure, year]
    table:
      earnings_growth: {2025-26: 0.035873, 2026-27: 0.035545, 2027-28: 0.028608, 2028-29: 0.021187, 2029-30: 0.023320,
                        2030-31: 0.025414}
      earnings_growth_q2: {2026-27: 0.041691, 2027-28: 0.032961, 2028-29: 0.021251, 2029-30: 0.022559,
                           2030-31: 0.024586}
      cpi_inflation_q3: {2026-27: 0.030520, 2027-28: 0.033820, 2028-29: 0.019854, 2029-30: 0.021368, 2030-31: 0.019680}

  forecast_march_2025:
    title: Forecast of March 2025
    basis: published
    source: OBR, Economic and fiscal outlook, March 2025, economy tables 1.2, 1.6, 1.7 and 1.9
    by: [year, forecast_measure]
    table: data/forecasts.csv
    column: march_2025

  workbook_march_2025:
    title: Forecast of March 2025, in the OBR's workbook
    basis: published
    source: OBR, Economic and fiscal outlook, March 2025, economy tables
    by: [year, forecast_measure]
    table: obr_economy_march2025.xlsx
    layout: obr_economy
    options: {heading: March 2025, also_named: "*economy*March_2025*.xlsx", if_missing: gaps}

  forecast_november_2025:
    title: Forecast of November 2025
    basis: published
    source: OBR, Economic and fiscal outlook, November 2025, economy tables 1.2, 1.6, 1.7 and 1.9
    by: [year, forecast_measure]
    table: data/forecasts.csv
    column: november_2025

  workbook_november_2025:
    title: Forecast of November 2025, in the OBR's workbook
    basis: published
    source: OBR, Economic and fiscal outlook, November 2025, economy tables
    by: [year, forecast_measure]
    table: obr_economy_november2025.xlsx
    layout: obr_economy
    options: {heading: November 2025, also_named: "*economy*November_2025*.xlsx", if_missing: gaps}

  forecast_march_2026:
    title: Forecast of March 2026
    basis: published
    source: OBR, Economic and fiscal outlook, March 2026, economy tables 1.2, 1.6, 1.7 and 1.9
    by: [year, forecast_measure]
    table: data/forecasts.csv
    column: march_2026

  workbook_march_2026:
    title: Forecast of March 2026, in the OBR's workbook
    basis: published
    source: OBR, Economic and fiscal outlook, March 2026, economy tables
    by: [year, forecast_measure]
    table: obr_economy_march2026.xlsx
    layout: obr_economy
    options: {heading: March 2026, also_named: "*economy*March_2026*.xlsx", if_missing: gaps}
