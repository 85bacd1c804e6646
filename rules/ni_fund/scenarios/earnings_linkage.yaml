title: Earnings linkage
note: After the next up-rating, the basic and new State Pensions follow earnings.

changes:
  state_pension_uprating:
    source: Up-rating report (2024), paragraph 3.8
    formula: if year > order_year then max(uprating_earnings, 0) else baseline
