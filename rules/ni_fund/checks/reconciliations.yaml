# The pack beside official figures. Only the last entry is fitted. The rest were in view while the model was built.
reconciliations:
  employee_class1:
    title: Employees' Class 1 before alignment (OBR, receipts table 3.4)
    ours: compared_employee_class1
    published: obr_employee_class1
    at: {year: [2023-24, 2024-25, 2025-26]}
    claim: predicted
    within_relative: 4%

  employer_class1:
    title: Employers' Class 1 before alignment (OBR, receipts table 3.4)
    ours: compared_employer_class1
    published: obr_gross_employer_class1
    at: {year: [2023-24, 2024-25, 2025-26]}
    claim: predicted
    within_relative: 4%

  classes_2_and_4:
    title: Classes 2 and 4 before alignment (OBR, receipts table 3.4)
    ours: compared_self_employed
    published: obr_self_employed
    at: {year: [2023-24, 2024-25, 2025-26]}
    claim: predicted
    within_relative: 10%

  state_pension:
    title: State Pension (DWP, spring 2026)
    note: >-
      The first two years are left out, being close to the accounts to which the model is aligned. DWP's forecast has
      the up-ratings expected in March 2026, which are lower from 2027-28.
    ours: compared_state_pension
    published: dwp_state_pension
    except: {year: [2023-24, 2024-25]}
    claim: predicted
    within_relative: 4%

  pension_abroad:
    title: State Pension paid abroad (DWP, spring 2026)
    ours: compared_pension_abroad
    published: dwp_pension_abroad
    claim: predicted
    within_relative: 10%

  employer_rate_2025:
    title: The employer's rate announced in October 2024 (Treasury, written answer 24423)
    ours: compared_rate_yield
    published: treasury_rate_yield
    claim: predicted
    within_relative: 5%

  employer_threshold_2025:
    title: The employer's threshold announced in October 2024 (Treasury, written answer 24423)
    note: >-
      The Treasury costs the Employment Allowance separately, so this and the rate are taken before it. Net of the old
      allowance, the threshold is 4.2% to 5.4% below the Treasury's.
    ours: compared_threshold_yield
    published: treasury_threshold_yield
    claim: fitted
    within_relative: 5%

  employment_allowance_2025:
    title: The Employment Allowance announced in October 2024 (Treasury, written answer 16322)
    note: The sizes of employers are assumed, with this figure in view, so agreement is weak evidence.
    ours: compared_allowance_cost
    published: treasury_allowance_cost
    claim: fitted
    within_relative: 10%

  reckoner_employer:
    title: One point on the employer's rate (HMRC's ready reckoner)
    ours: compared_employer_point
    published: reckoner_employer_rate
    claim: predicted
    within_relative: 5%

  reckoner_main:
    title: One point on the employee's main rate (HMRC's ready reckoner)
    ours: compared_main_point
    published: reckoner_main_rate
    claim: predicted
    within_relative: 15%

  reckoner_additional:
    title: One point on the employee's additional rate (HMRC's ready reckoner)
    ours: compared_additional_point
    published: reckoner_additional_rate
    claim: predicted
    within_relative: 15%
    known_miss: HMRC allows for high earners' response, and this model is static. That may not be the whole of the gap.

  exemption_over_pension_age:
    title: The exemption over State Pension age (Treasury, written answer HL10668)
    ours: compared_exemption_cost
    published: treasury_exemption_cost
    claim: predicted
    within_relative: 15%
    known_miss: The payroll statistics stop at 65 and over, so the share of that group above pension age is assumed.

  salary_sacrifice:
    title: The limit on salary sacrifice (OBR, November 2025, Table 3.4)
    ours: compared_sacrifice_yield
    published: obr_sacrifice_yield
    claim: predicted
    within_relative: 15%
    known_miss: >-
      The model spreads HMRC's total for 2024-25 evenly within three bands, and holds its share of pay. More of it
      probably lies in large sacrifices, above the limit.

  pension_age_67:
    title: The saving from pension age 67 (OBR, March 2025, Chart 6.A)
    ours: compared_pension_age_saving
    published: obr_pension_age_saving
    claim: predicted
    within_relative: 10%

  pension_age_67_people:
    title: Fewer pensioners at 67 (OBR, March 2025)
    ours: compared_fewer_pensioners
    published: obr_fewer_pensioners
    claim: predicted
    within_relative: 10%

  share_of_gdp:
    title: State Pension as a share of GDP, on the OBR's pension ages (OBR, July 2025, Chart 2.6)
    note: >-
      The OBR's figure for 2024-25 exceeds Great Britain's spending, so it is taken to include Northern Ireland. Without
      Northern Ireland the model is up to 6.6% below it.
    ours: compared_pension_share
    published: obr_pension_share
    claim: fitted
    within_relative: 5%

  adjusted_lock:
    title: The saving from the adjusted lock (DWP, September 2026)
    ours: compared_lock_saving
    published: dwp_lock_saving
    claim: predicted
    within_relative: 15%
    known_miss: >-
      The saving comes almost wholly from volatility, and DWP's paths were not seen. The economy pack's prices and
      earnings part company less than DWP's figures imply.

  receipts_2024:
    title: Receipts in the January 2024 edition (that year's report, Table 2.4)
    ours: january_2024_receipts
    published: published_receipts
    claim: predicted
    within_relative: 2.5%
    known_miss: >-
      No accounts for 2022-23 are held, so this edition is not aligned. The report itself fell 1.2% short of the
      accounts for 2023-24.

  payments_2024:
    title: Payments in the January 2024 edition (that year's report, Table 2.4)
    ours: january_2024_payments
    published: published_payments
    claim: predicted
    within_relative: 2.5%

  balance_2024:
    title: The balance in the January 2024 edition (that year's report, Table 2.4)
    ours: january_2024_balance
    published: published_balance
    claim: predicted
    within_relative: 20%
    known_miss: The balance gathers each year's excess of receipts and shortfall of payments, with interest.

  receipts_2024_outturn:
    title: Receipts in the January 2024 edition (the accounts that followed)
    ours: january_2024_receipts
    published: receipts_in_accounts
    claim: predicted
    within_relative: 2.5%
    known_miss: The employee's main rate was cut again in March 2024, after this edition.

  receipts_2024_later_law:
    title: Receipts in the January 2024 edition, under the law as it turned out (the accounts that followed)
    ours: january_2024_receipts_under_later_law
    published: receipts_in_accounts
    claim: predicted
    within_relative: 2.5%

  payments_2024_outturn:
    title: Payments in the January 2024 edition (the accounts that followed)
    ours: january_2024_payments
    published: payments_in_accounts
    claim: predicted
    within_relative: 2.5%

  balance_2024_outturn:
    title: The balance in the January 2024 edition (the accounts that followed)
    ours: january_2024_balance
    published: balance_in_accounts
    claim: predicted
    within_relative: 4%
    known_miss: The edition is not aligned, and the main rate was cut again after it.

  aligned_lines:
    title: The four aligned lines (the Fund's accounts)
    ours: compared_accounts_line
    published: accounts_line
    claim: fitted
    within_relative: 0.01%
