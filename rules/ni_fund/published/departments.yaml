# Figures of DWP, the Treasury and HMRC, to compare with. Nothing is fitted to them.
rules:
  dwp_state_pension:
    title: State Pension, as published
    basis: published
    source:
      cite: DWP, Benefit expenditure and caseload tables, spring 2026 (per a public research note)
      verified: false
    unit: GBP million
    by: [year]
    table: {2023-24: 124106.1, 2024-25: 136584.4, 2025-26: 146071.2, 2026-27: 154174.5, 2027-28: 158924.3,
            2028-29: 163988.1, 2029-30: 172195.0, 2030-31: 180695.3}

  dwp_pension_abroad:
    title: State Pension paid abroad, as published
    basis: published
    source:
      cite: DWP, Benefit expenditure and caseload tables, spring 2026 (per a public research note)
      verified: false
    unit: GBP million
    by: [year]
    table: {2023-24: 5107.0, 2024-25: 5329.9, 2025-26: 5629.1, 2026-27: 5905.2, 2027-28: 6077.4, 2028-29: 6227.2,
            2029-30: 6419.8, 2030-31: 6630.5}

  dwp_lock_saving:
    title: Saving from the adjusted lock, as published
    basis: published
    source: DWP, State Pension uprating, 29 September 2026, Tables 1 and 2 (per PolicyEngine UK)
    unit: GBP billion
    by: [year]
    table: {2039-40: 15, 2049-50: 50}

  treasury_rate_yield:
    title: Static yield of the employer's rate of 15%, at the old threshold, as published
    basis: published
    source: HM Treasury, written answer 24423
    unit: GBP million
    by: [year]
    table: {2025-26: 11105, 2026-27: 11440, 2027-28: 11770, 2028-29: 12080, 2029-30: 12440}

  treasury_threshold_yield:
    title: Static yield of the employer's threshold of £5,000, at 15%, as published
    basis: published
    source: HM Treasury, written answer 24423
    unit: GBP million
    by: [year]
    table: {2025-26: 17230, 2026-27: 17350, 2027-28: 17460, 2028-29: 18040, 2029-30: 18600}

  treasury_allowance_cost:
    title: Cost of raising the Employment Allowance to £10,500, as published
    basis: published
    source: HM Treasury, written answer 16322
    unit: GBP million
    by: [year]
    table: {2025-26: 3730, 2026-27: 3555, 2027-28: 3570, 2028-29: 3600, 2029-30: 3630}

  reckoner_employer_rate:
    title: Yield of one point on the employer's rate, as published
    basis: published
    source: HMRC, Direct effects of illustrative tax changes, June 2025
    unit: GBP million
    by: [year]
    table: {2026-27: 11150, 2027-28: 11250, 2028-29: 11550}

  reckoner_main_rate:
    title: Yield of one point on the employee's main rate, as published
    basis: published
    source: HMRC, Direct effects of illustrative tax changes, June 2025
    unit: GBP million
    by: [year]
    table: {2026-27: 5350, 2027-28: 5300, 2028-29: 5400}

  reckoner_additional_rate:
    title: Yield of one point on the employee's additional rate, as published
    basis: published
    source: HMRC, Direct effects of illustrative tax changes, June 2025
    unit: GBP million
    by: [year]
    table: {2026-27: 2000, 2027-28: 2000, 2028-29: 2050}

  treasury_exemption_cost:
    title: Cost of the exemption over State Pension age, as published
    basis: published
    source: HM Treasury, written answer HL10668
    unit: GBP million
    by: [year]
    table: {2023-24: 1400, 2024-25: 1100}
