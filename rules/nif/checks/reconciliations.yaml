# The pack beside the report. Tolerances are in £ million unless they are percentages.
reconciliations:
  benefit_rates:
    title: Benefit rates (Table B.1)
    note: The rates for April 2024 are worked out from the up-rating rules and their rounding.
    ours: benefit_rate_table
    published: published_benefit_rates
    claim: exact

  contribution_limits:
    title: Contribution limits and flat rates (Table C.1)
    ours: contribution_limit_table
    published: published_contribution_limits
    claim: exact

  contribution_percentages:
    title: Contribution percentages (Table C.1)
    ours: contribution_percentage_table
    published: published_contribution_percentages
    claim: exact

  uprating_prices:
    title: Price rises behind the Triple Lock (Table 3.3)
    note: These are inputs, from the published indices to April 2024 and from Table D.4 after that.
    ours: april_cpi
    published: published_april_cpi
    claim: input

  uprating_earnings:
    title: Earnings rises behind the Triple Lock (Table 3.3)
    note: These are inputs too.
    ours: april_earnings
    published: published_april_earnings
    claim: input

  triple_lock:
    title: Triple Lock increases (Table 3.3)
    ours: april_triple_lock
    published: published_april_triple_lock
    claim: exact

  triple_lock_value:
    title: Value of £100 after Triple Lock increases (Table 3.3)
    ours: triple_lock_value
    published: published_triple_lock_value
    claim: exact

  variant_effects:
    title: Effect of each variant on the balance in 2028-29 (Tables G.1, G.4 and G.5)
    ours: variant_effect
    published: published_variant_effect
    at: {year: 2028-29}
    claim: predicted
    within_relative: 6%
    caveat: The levels are fitted. Only the response to the change is predicted.

  variant_effects_earlier:
    title: Effect of each variant on the balance in the earlier years (Tables G.1, G.4 and G.5)
    ours: variant_effect
    published: published_variant_effect
    except: {year: 2028-29}
    claim: predicted
    within_relative: 6%
    caveat: The levels are fitted. Only the response to the change is predicted.

  variant_receipts:
    title: Effect of each variant on receipts in 2028-29 (Tables G.1 and G.5)
    ours: variant_receipts_effect
    published: published_variant_receipts_effect
    at: {year: 2028-29}
    except: {variant: earnings_linkage}
    claim: predicted
    within_relative: 6%
    caveat: The levels are fitted. Only the response to the change is predicted.

  variant_payments:
    title: Effect of each variant on payments in 2028-29 (Tables G.1 and G.4)
    ours: variant_payments_effect
    published: published_variant_payments_effect
    at: {year: 2028-29}
    except: {variant: higher_class1}
    claim: predicted
    within_relative: 6%
    caveat: The levels are fitted. Only the response to the change is predicted.

  linkage_interest:
    title: Effect of earnings linkage on receipts in 2028-29 (Table G.4)
    ours: variant_receipts_effect
    published: published_variant_receipts_effect
    at: {year: 2028-29, variant: earnings_linkage}
    claim: predicted
    within_relative: 6%
    known_miss: This is interest alone. The report's Bank Rate is not printed, and ours seems to be a little higher.

  class1_transfer:
    title: Effect of higher Class 1 rates on payments in 2028-29 (Table G.5)
    ours: variant_payments_effect
    published: published_variant_payments_effect
    at: {year: 2028-29, variant: higher_class1}
    claim: predicted
    within_relative: 6%
    known_miss: This is the transfer to Northern Ireland alone. Its fund is modelled only as a share of Great Britain's.

  variant_grants:
    title: Variants that need a Treasury Grant (paragraphs 3.11, 3.13 and 3.16)
    ours: variant_needs_grant
    published: published_grant_needed
    claim: predicted
    caveat: The principal balance is fitted. Only each variant's distance from it is predicted.

  sensitivities:
    title: Effect of earnings and employment on contributions (Table 3.1)
    ours: sensitivity_effect
    published: published_sensitivity_effect
    claim: predicted
    within_relative: 3%
    caveat: The levels are fitted. Only the response to the change is predicted.

  sensitivities_on_balance:
    title: Effect of earnings and employment on the balance at 31 March 2025 (Table 3.1)
    ours: sensitivity_balance_effect
    published: published_sensitivity_balance_effect
    claim: predicted
    within_relative: 3%
    caveat: The levels are fitted. Only the response to the change is predicted.

  act_in_2024:
    title: Effect of the Act in 2024-25 (paragraph 2.10)
    ours: act_effect
    published: published_act_effect
    at: {year: 2024-25}
    claim: predicted
    within_relative: 3%
    caveat: Contributions with the Act are fitted, as is its effect in 2023-24. Its effect in 2024-25 is not.

  growth_without_act:
    title: Growth in contributions into 2024-25 without the Act (paragraph 2.15)
    ours: growth_without_act
    published: published_growth_without_act
    claim: predicted
    within_relative: 3%
    caveat: Contributions with the Act are fitted, as is its effect in 2023-24. Its effect in 2024-25 is not.

  running_costs:
    title: Administration and other payments in 2024-25 (Table 2.1)
    note: They are the fitted costs of 2023-24, grown for a year.
    ours: fund_account
    published: published_account
    at: {account_line: [administration, other_payments], year: 2024-25}
    claim: fitted
    within: 1

  principal_balance:
    title: Balance at the end of each year (Table 2.4)
    note: The yearly alignment is fitted to it, and to receipts and payments.
    ours: fund_balance
    published: published_balance
    claim: fitted
    within: 25

  principal_receipts:
    title: Total receipts (Table 2.4)
    ours: total_receipts
    published: published_receipts
    claim: fitted
    within: 5

  principal_payments:
    title: Total payments (Table 2.4)
    ours: total_payments
    published: published_payments
    claim: fitted
    within: 5

  principal_cover:
    title: Balance as a percentage of benefit payments (Table 2.4)
    ours: fund_cover
    published: published_cover
    claim: fitted
    within: 0.1%

  account:
    title: The Fund's account (Table 2.1)
    note: Redundancy payments and other receipts are inputs, taken as published.
    ours: fund_account
    published: published_account
    except: {account_line: [administration, other_payments], year: 2024-25}
    claim: fitted
    within: 5

  benefits:
    title: Expenditure on each benefit (Table 2.2)
    ours: benefit_expenditure
    published: published_benefits
    claim: fitted
    within: 1

  order_in_total:
    title: Effect of the Order in total (Table 2.2)
    ours: total_order_effect
    published: published_total_order_effect
    claim: fitted
    within_relative: 1%

  order_by_benefit:
    title: Effect of the Order on each benefit (Table 2.2)
    note: Two values are fitted to these figures, the share paid at the new rates and the gearing of Additional Pension.
    ours: order_effect
    published: published_order_effect
    claim: fitted
    within: 1
    within_relative: 2%

  contributions:
    title: Contributions and their NHS allocation (Table F.1)
    note: Classes 1A, 1B, 2 and 4 in 2023-24 are inputs, taken as published.
    ours: contributions_paid
    published: published_contributions
    claim: fitted
    within: 1
    within_relative: 0.5%

  fund_contributions:
    title: Contributions to the Fund (Tables 2.3 and F.1)
    ours: fund_contributions_by_class
    published: published_fund_contributions
    claim: fitted
    within: 2
    within_relative: 0.5%

  act_in_2023:
    title: Class 1 contributions in 2023-24 without the Act (Table 2.3)
    ours: class1_without_act
    published: published_class1_without_act
    claim: fitted
    within: 1

  revision_from_economy:
    title: Revision from earnings and employment (paragraph A.3)
    ours: economic_revision
    published: published_economic_revision
    claim: fitted
    within: 50

  revision_from_payments:
    title: Revision from other effects (paragraph A.3)
    ours: payments_revision_effect
    published: published_payments_revision_effect
    claim: fitted
    within: 50
