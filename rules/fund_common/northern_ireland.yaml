# The parity transfer keeps Northern Ireland's fund at a fixed share of the two together. Funds at parity earn interest
# in the same proportion, so interest is left out.
rules:
  parity_ratio:
    title: Northern Ireland's share of the combined balance
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph E.81
    value: 2.77%

  northern_ireland_contribution_share:
    title: Northern Ireland's share of United Kingdom contributions
    basis: published
    source: Government Actuary's up-rating report, January 2024, paragraph E.12
    value: 2.1%

  northern_ireland_receipts:
    title: Receipts of the Northern Ireland fund, before interest and the transfer
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.12
    unit: GBP million
    formula: receipts_before_interest * northern_ireland_contribution_share / (1 - northern_ireland_contribution_share)

  northern_ireland_surplus:
    title: Surplus of the Northern Ireland fund, before interest and the transfer
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.80
    unit: GBP million
    formula: northern_ireland_receipts - northern_ireland_relative_payments * payments_before_transfer

  combined_surplus:
    title: Surplus of the two funds together, before interest
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.80
    unit: GBP million
    formula: receipts_before_interest - payments_before_transfer + northern_ireland_surplus

  northern_ireland_transfer:
    title: Transfer to Northern Ireland
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraphs E.80 and E.81
    unit: GBP million
    formula: parity_ratio * combined_surplus - northern_ireland_surplus
