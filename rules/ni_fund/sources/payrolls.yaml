# Payroll statistics: the publisher's workbook if it was supplied, and otherwise a summary of the release of May 2026.
rules:
  workbook_monthly_employees:
    title: Payrolled employees in the month, in the publisher's workbook
    basis: published
    source: Payroll statistics, sheet Payrolled employees (UK)
    by: [payroll_year, payroll_month]
    table: ons_rti_sa.xlsx
    layout: ons_payroll
    options:
      sheet: Payrolled employees (UK)
      tax_year: payroll_year
      group: Payrolled employees
      heading: industries, seasonally adjusted
      also_named: rti_sa*.xlsx | rtisa*.xlsx
      if_missing: gaps

  summary_monthly_employees:
    title: Payrolled employees in the month
    basis: published
    source: Payroll statistics, 19 May 2026, sheet Payrolled employees (UK)
    by: [payroll_year, payroll_month]
    table: data/payroll_months.csv
    column: monthly_employees

  recorded_monthly_employees:
    title: Payrolled employees in the month, as recorded
    basis: method
    source: Payroll statistics
    formula: file_or_summary(workbook_monthly_employees, summary_monthly_employees)

  workbook_monthly_pay:
    title: Mean pay in the month, in the publisher's workbook
    basis: published
    source: Payroll statistics, sheet Mean pay (UK)
    unit: GBP/month
    by: [payroll_year, payroll_month]
    table: ons_rti_sa.xlsx
    layout: ons_payroll
    options:
      sheet: Mean pay (UK)
      tax_year: payroll_year
      group: Mean pay
      heading: industries, seasonally adjusted
      also_named: rti_sa*.xlsx | rtisa*.xlsx
      if_missing: gaps

  summary_monthly_pay:
    title: Mean pay in the month
    basis: published
    source: Payroll statistics, 19 May 2026, sheet Mean pay (UK)
    unit: GBP/month
    by: [payroll_year, payroll_month]
    table: data/payroll_months.csv
    column: monthly_pay

  recorded_monthly_pay:
    title: Mean pay in the month, as recorded
    basis: method
    source: Payroll statistics
    unit: GBP/month
    formula: file_or_summary(workbook_monthly_pay, summary_monthly_pay)

  workbook_employees_by_age:
    title: Payrolled employees by age, in the publisher's workbook
    basis: published
    source: Payroll statistics, sheet Employees (Age)
    by: [payroll_year, payroll_month, payroll_age]
    table: ons_rti_sa.xlsx
    layout: ons_payroll
    options:
      sheet: Employees (Age)
      tax_year: payroll_year
      group: payroll_age
      heading: industries, seasonally adjusted
      also_named: rti_sa*.xlsx | rtisa*.xlsx
      if_missing: gaps

  summary_employees_by_age:
    title: Payrolled employees by age, averaged over the tax year
    basis: published
    source: Payroll statistics, 19 May 2026, sheet Employees (Age)
    by: [payroll_year, payroll_age]
    table: data/payroll_ages.csv
    column: employees_by_age

  recorded_employees_by_age:
    title: Payrolled employees by age, in the tax year, as recorded
    basis: method
    source: Payroll statistics
    formula: >-
      if data_supplied() and all(exists(workbook_employees_by_age), over = payroll_month)
      then mean(workbook_employees_by_age, over = payroll_month) else summary_employees_by_age

  workbook_pay_by_age:
    title: Mean pay by age, in the publisher's workbook
    basis: published
    source: Payroll statistics, sheet Mean pay (Age)
    unit: GBP/month
    by: [payroll_year, payroll_month, payroll_age]
    table: ons_rti_sa.xlsx
    layout: ons_payroll
    options:
      sheet: Mean pay (Age)
      tax_year: payroll_year
      group: payroll_age
      heading: industries, seasonally adjusted
      also_named: rti_sa*.xlsx | rtisa*.xlsx
      if_missing: gaps

  summary_pay_by_age:
    title: Mean pay by age, averaged over the tax year
    basis: published
    source: Payroll statistics, 19 May 2026, sheet Mean pay (Age)
    unit: GBP/month
    by: [payroll_year, payroll_age]
    table: data/payroll_ages.csv
    column: pay_by_age

  recorded_pay_by_age:
    title: Mean pay by age, in the tax year, as recorded
    basis: method
    source: Payroll statistics
    unit: GBP/month
    formula: >-
      if data_supplied() and all(exists(workbook_pay_by_age), over = payroll_month)
      then mean(workbook_pay_by_age, over = payroll_month) else summary_pay_by_age

  workbook_pay_percentiles:
    title: Percentiles of pay, in the publisher's workbook
    basis: published
    source: Payroll statistics, sheet Pay distribution (UK)
    unit: GBP/month
    by: [payroll_year, payroll_month, payroll_percentile]
    table: ons_rti_sa.xlsx
    layout: ons_payroll
    options:
      sheet: Pay distribution (UK)
      tax_year: payroll_year
      group: payroll_percentile
      heading: industries, seasonally adjusted
      also_named: rti_sa*.xlsx | rtisa*.xlsx
      if_missing: gaps

  summary_pay_percentiles:
    title: Percentiles of pay, averaged over the tax year
    basis: published
    source: Payroll statistics, 19 May 2026, sheet Pay distribution (UK)
    unit: GBP/month
    by: [payroll_year, payroll_percentile]
    table: data/payroll_percentiles.csv
    column: pay_percentiles

  recorded_pay_percentiles:
    title: Percentiles of pay, in the tax year, as recorded
    basis: method
    source: Payroll statistics
    unit: GBP/month
    formula: >-
      if data_supplied() and all(exists(workbook_pay_percentiles), over = payroll_month)
      then mean(workbook_pay_percentiles, over = payroll_month) else summary_pay_percentiles
