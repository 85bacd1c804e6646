# The OBR's figures, to compare with. Nothing is fitted to them.
rules:
  obr_employee_class1:
    title: Employees' Class 1 contributions, as published
    basis: published
    source: OBR, Economic and fiscal outlook, receipts table 3.4, March 2025 for 2023-24 and then March 2026
    unit: GBP billion
    by: [year]
    table: {2023-24: 61.755, 2024-25: 47.375, 2025-26: 49.544, 2026-27: 51.474, 2027-28: 53.286, 2028-29: 55.048,
            2029-30: 57.374, 2030-31: 59.3}

  obr_employer_class1:
    title: Employers' Class 1 contributions, net of recoveries, as published
    basis: published
    source: OBR, Economic and fiscal outlook, receipts table 3.4, March 2025 for 2023-24 and then March 2026
    unit: GBP billion
    by: [year]
    table: {2023-24: 108.27, 2024-25: 115.447, 2025-26: 145.324, 2026-27: 150.989, 2027-28: 156.182, 2028-29: 161.665,
            2029-30: 169.991, 2030-31: 175.775}

  obr_recoveries:
    title: Recoveries of statutory payments, as published
    basis: published
    source: OBR, Economic and fiscal outlook, receipts table 3.4, March 2025 for 2023-24 and then March 2026
    unit: GBP billion
    by: [year]
    table: {2023-24: 3.113, 2024-25: 3.372, 2025-26: 3.438, 2026-27: 3.572, 2027-28: 3.67, 2028-29: 3.766,
            2029-30: 3.875, 2030-31: 3.981}

  obr_self_employed:
    title: Class 2 and 4 contributions, as published
    basis: published
    source: OBR, Economic and fiscal outlook, receipts table 3.4, March 2025 for 2023-24 and then March 2026
    unit: GBP billion
    by: [year]
    table: {2023-24: 3.847, 2024-25: 2.798, 2025-26: 2.903, 2026-27: 3.157, 2027-28: 3.394, 2028-29: 3.62,
            2029-30: 3.718, 2030-31: 3.895}

  obr_pension_share:
    title: State Pension as a share of GDP, as published
    basis: published
    source: OBR, Fiscal risks and sustainability, July 2025, Chart 2.6, central projection
    by: [year]
    table: {2024-25: 4.947%, 2030-31: 5.097%, 2040-41: 5.603%, 2050-51: 5.991%, 2060-61: 6.836%, 2070-71: 7.821%,
            2073-74: 7.651%}

  obr_pension_age_saving:
    title: Saving from State Pension age 67, as published
    basis: published
    source: OBR, Economic and fiscal outlook, March 2025, Chart 6.A
    unit: GBP billion
    by: [year]
    table: {2029-30: 10.2}

  obr_fewer_pensioners:
    title: Fewer people over State Pension age at 67, as published
    basis: published
    source: OBR, The fiscal impact of increases in the State Pension age, March 2025
    unit: thousand
    by: [year]
    table: {2029-30: 820}

  obr_sacrifice_yield:
    title: Static yield of the limit on salary sacrifice, as published
    basis: published
    source: OBR, Economic and fiscal outlook, November 2025, Table 3.4
    unit: GBP billion
    by: [year]
    table: {2029-30: 4.868, 2030-31: 5.07}
