# What this pack supplies to the Fund's account, which is in fund_common. A year that has accounts shows them.
rules:
  estimated_running_costs:
    title: Administration costs in 2023-24, as estimated in January 2023
    basis: published
    source: Up-rating report (2024), Table A.1
    note: It is used only by an edition for which no accounts are held.
    unit: GBP million
    opens: 2023-24
    value: 1008

  estimated_sundry_payments:
    title: Redundancy and other payments in 2023-24, as estimated in January 2023
    basis: published
    source: Up-rating report (2024), Table A.1
    note: It is used only by an edition for which no accounts are held.
    unit: GBP million
    opens: 2023-24
    value: 525

  redundancy_share:
    title: Share of redundancy and other payments that is for redundancy
    basis: published
    source: Up-rating report (2024), Table A.1, the estimates of January 2023
    note: The accounts' own division was not seen.
    shown_as: percent
    value: 413/525

  sundry_payments:
    title: Redundancy and other payments
    basis: method
    source: Up-rating report (2024), paragraph E.73
    unit: GBP million
    cases:
      - when: has_accounts
        formula: >-
          in_accounts("payments") - in_accounts("benefits") - in_accounts("administration")
          - in_accounts("northern_ireland")
    otherwise: previous(sundry_payments, a_year_before(estimated_sundry_payments)) * (1 + pay_growth)

changes:
  net_contributions:
    title: A year that has accounts shows them
    source: The Fund's accounts
    formula: if has_accounts then in_accounts("contributions") else baseline

  receipts_before_interest:
    title: A year that has accounts shows them
    source: The Fund's accounts
    formula: if has_accounts then in_accounts("receipts") - in_accounts("investment_income") else baseline

  investment_income:
    title: A year that has accounts shows them
    source: The Fund's accounts
    formula: if has_accounts then in_accounts("investment_income") else baseline

  total_benefits:
    title: Benefits are those in the accounts, and then the projection's
    source: Up-rating report (2024), Table 2.2
    formula: if has_accounts then in_accounts("benefits") else projected_benefits

  administration_costs:
    title: Administration costs follow earnings from the latest accounts
    source: Up-rating report (2024), paragraph E.79
    formula: >-
      if has_accounts then in_accounts("administration")
      else previous(administration_costs, a_year_before(estimated_running_costs)) * (1 + pay_growth)

  redundancy_payments:
    title: Redundancy payments follow earnings from the latest accounts
    source: Up-rating report (2024), paragraph E.73
    formula: redundancy_share * sundry_payments

  other_payments:
    title: Other payments follow earnings from the latest accounts
    source: Up-rating report (2024), Table 2.1
    formula: (1 - redundancy_share) * sundry_payments

  northern_ireland_relative_payments:
    title: Northern Ireland's benefits keep their proportion of 2024-25
    basis: published
    source:
      cite: Northern Ireland National Insurance Fund Account 2024-25, HC 1361 (per a public research note)
      verified: false
    formula: 3861.647 / 143197.101

  northern_ireland_transfer:
    title: A year that has accounts shows them
    source: The Fund's accounts
    formula: if has_accounts then in_accounts("northern_ireland") else baseline

  fund_balance:
    title: A year that has accounts shows them
    source: The Fund's accounts
    formula: if has_accounts then in_accounts("balance") else baseline
