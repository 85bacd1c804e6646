title: Flexible contributions, valued with no risk premium
source: Risk-neutral valuation
note: >-
  A way of valuing, not a forecast. The fund is taken to earn the rate of discount, so that no expected gain or loss
  from investing is counted as a sure one. A surplus lowers the sponsor's rate.
based_on: average_yield

changes:
  minimum_sponsor_rate:
    value: 0
