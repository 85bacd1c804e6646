# Which of an edition's data came later than the edition itself, and which was read from the publishers' own files.
rules:
  source_day:
    title: Day from which the data is taken to have been known
    basis: assumed
    source: The day of publication where that was seen, and otherwise the end of the likeliest month
    by: [fund_source]
    table: {payrolls: 2026-05-19, population: 2025-01-28, long_term: 2025-06-19, profits: 2026-03-31,
            pension_amounts: 2026-08-31, pensions_abroad: 2026-04-30, caseloads: 2024-11-30, sacrifice: 2026-07-31,
            northern_ireland: 2025-11-30}

  source_is_later:
    title: Whether only data later than the edition is to hand
    basis: method
    source: A comparison of days
    formula: source_day > edition_day

  file_was_read:
    title: Whether the publisher's own file was read, in place of the pack's summary
    basis: method
    source: The option --data
    by: [fund_file]
    formulas:
      forecasts: >-
        data_supplied() and any(exists(workbook_march_2025) or exists(workbook_november_2025)
        or exists(workbook_march_2026) or exists(downloaded_workbook), over = (year, forecast_measure))
      payrolls: data_supplied() and any(exists(workbook_monthly_pay), over = (payroll_year, payroll_month))
      population: population_files_read

  forecast_last_year:
    title: Last year of the forecast
    basis: method
    source: OBR, Economic and fiscal outlook
    formula: maximum(year, over = year, where = exists(obr_forecast[forecast_measure = "earnings_growth"]))
