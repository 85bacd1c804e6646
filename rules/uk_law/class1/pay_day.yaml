# With no law_date, a rate that changed inside the tax year reads as its average. That suits a projection but never a
# payslip.
rules:
  primary_rates_are_averages:
    title: Whether the employee's rates are averages over a year in which they changed
    basis: method
    source: The dates on which the rates changed
    formula: >-
      changes_within_period(class1_main_rate) or changes_within_period(class1_additional_rate)
      or changes_within_period(class1_reduced_rate)

  secondary_rate_is_an_average:
    title: Whether the employer's rate is an average over a year in which it changed
    basis: method
    source: The dates on which the rate changed
    formula: changes_within_period(class1_secondary_rate)
