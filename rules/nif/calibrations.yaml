# Run in this order, each builds only on those above it, so one pass settles them all.
calibrations:
  contributions:
    title: Contributions by class
    note: The levels and the lag are met exactly. The spread of pay is the best fit to the four Class 1 figures for 2024-25.
    fit: [earnings_spread, payment_lag, class_alignment]
    targets:
      - ours: contributions_before_yearly_alignment
        published: published_contributions
        at: {year: 2023-24, contribution_class: [class1_primary, class1_secondary, class3]}
        weight: 1000
      - ours: contributions_before_yearly_alignment
        published: published_contributions
        at: {year: 2024-25, contribution_class: [class1a_1b, class2, class4]}
        weight: 1000
      - ours: class1_without_act
        published: published_class1_without_act
        at: {year: 2023-24}
        weight: 1000
      - ours: contributions_before_yearly_alignment
        published: published_contributions
        at: {year: 2024-25, contribution_class: [class1_primary, class1_secondary]}

  benefits:
    title: Benefits and the effect of the Order
    fit:
      - new_rate_share
      - state_pension_alignment
      - opening_additional_pension
      - additional_pension_gearing
      - additional_pension_lapse
      - benefit_caseload
    targets:
      - ours: benefit_expenditure
        published: published_benefits
        weight: 1000
      - ours: order_effect
        published: published_order_effect

  smaller_lines:
    title: Statutory payments and running costs
    fit: [statutory_pay_weeks, compensated_share, opening_administration_costs, opening_other_payments]
    targets:
      - ours: fund_account
        published: published_account
        at: {account_line: [recoveries, compensation]}
      - ours: fund_account
        published: published_account
        at: {account_line: [administration, other_payments], year: 2023-24}

  projection:
    title: Interest, the transfer and the yearly alignment
    fit: [early_investment_return, northern_ireland_payment_ratio, contribution_alignment, pension_alignment]
    targets:
      - ours: fund_account
        published: published_account
        at: {account_line: [investment_income, northern_ireland]}
      - ours: total_receipts
        published: published_receipts
        at: {year: [2024-25, 2025-26, 2026-27, 2027-28, 2028-29]}
      - ours: total_payments
        published: published_payments
        at: {year: [2025-26, 2026-27, 2027-28, 2028-29]}
