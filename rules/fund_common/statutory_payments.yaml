# Employers deduct most statutory maternity and parental pay from their contributions, and the Consolidated Fund makes
# the Fund good. Maternity pay stands for all five payments.
rules:
  statutory_pay_earnings_share:
    title: Earnings-related rate of statutory maternity pay
    basis: law
    source: Government Actuary's up-rating report, January 2024, Table B.1, note 7
    value: 90%

  earnings_related_weeks_share:
    title: Share of the weeks of statutory maternity pay that have no upper limit
    basis: law
    source: Government Actuary's up-rating report, January 2024, Table B.1, note 7
    shown_as: percent
    value: 6/39

  earnings_related_statutory_pay:
    title: Earnings-related statutory pay at mean earnings
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.19
    unit: GBP/week
    formula: statutory_pay_earnings_share * mean_earnings / weeks_in_year

  mean_statutory_pay:
    title: Mean weekly statutory pay
    basis: method
    source: Government Actuary's up-rating report, January 2024, paragraph E.19
    unit: GBP/week
    formula: >-
      earnings_related_weeks_share * earnings_related_statutory_pay
      + (1 - earnings_related_weeks_share) * min(maternity_allowance_rate, earnings_related_statutory_pay)
