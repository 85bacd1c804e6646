# The principal projection of the up-rating report of January 2024, as printed.
rules:
  published_receipts:
    title: Total receipts, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.4
    unit: GBP million
    by: [year]
    table: {2023-24: 143761, 2024-25: 142283, 2025-26: 144977, 2026-27: 149455, 2027-28: 154753, 2028-29: 160023}

  published_payments:
    title: Total payments, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.4
    unit: GBP million
    by: [year]
    table: {2023-24: 132126, 2024-25: 145530, 2025-26: 153702, 2026-27: 158127, 2027-28: 160732, 2028-29: 164653}

  published_balance:
    title: Balance at end of year, as published
    basis: published
    source: Government Actuary's up-rating report, January 2024, Table 2.4
    unit: GBP million
    by: [year]
    table: {2023-24: 84121, 2024-25: 80874, 2025-26: 72149, 2026-27: 63477, 2027-28: 57498, 2028-29: 52868}
