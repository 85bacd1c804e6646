# How the workbench titles this pack's topics, and helps a reader to find its rules.
topics:
  benefits: Benefits
  checks: Figures used only in checks
  contributions: Contributions
  economy: The economy
  edition: The edition
  fund: The Fund's account
  people: People
  published: Published figures
  results: Variants, measures and the long term
  results/distribution: Who pays
  results/scorecard: The scorecard of a bill
  results/winners: Winners and losers
  sources: Public data

search_words:
  pay_growth: [earnings growth, pay growth, pay rises]
  september_inflation: [inflation, CPI, prices]
  exhaustion_year: [run out, exhaustion]

previews:
  scorecard:
    title: The scorecard
    note: >-
      A positive figure is a gain to the Fund. Each clause is costed on top of those before it, and people do not
      change their behaviour.
    rules: [clause_fund_effect, bill_fund_effect, bill_nhs_effect, bill_balance_effect]
  employees:
    title: Winners and losers among employees
    note: A positive figure is a gain over the year. An employer's contributions are not passed on in pay.
    rules:
      [scorecard_year, employee_gain_by_decile, employer_gain_by_decile, gainers_by_decile, losers_by_decile,
       employee_gain_by_age, employer_gain_by_age, gainers_by_age, losers_by_age]
  pensioners:
    title: Winners and losers among pensioners
    rules: [scorecard_year, pension_gain_by_age, pension_gain_per_person]
