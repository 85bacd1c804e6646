# Tables 2 and 4 to 8. Each figure has a sampling error, under the same name ending in _error.
rules:
  benefit_level:
    title: Average level of benefits compared with current benefits
    basis: method
    source: CISG report, Table 4
    formula: mean(path_benefit_level, over = path)

  chance_below_db:
    title: Chance that members receive less than current benefits
    basis: method
    source: CISG report, Tables 2 and 4
    shown_as: percent
    formula: mean(is_below_db, over = path)

  chance_at_target:
    title: Chance that indexation ends at target
    basis: method
    source: CISG report, Table 6
    shown_as: percent
    formula: mean(ends_at_target, over = path)

  chance_never_cut:
    title: Chance of the full increase every year
    basis: method
    source: CISG report, Appendix B2
    shown_as: percent
    formula: mean(not is_ever_cut, over = path)

  downside_benefit_level:
    title: Expected level of benefits where members receive less
    basis: method
    source: CISG report, Table 2
    formula: mean(path_benefit_level, over = path, where = is_below_db)

  in_comparison:
    title: Whether a path belongs in a column of Table 4
    basis: method
    source: CISG report, Table 4
    formula: path_comparison = comparison

  comparison_share:
    title: Likelihood of receiving less, or more, than current benefits
    basis: method
    source: CISG report, Table 4
    formula: mean(in_comparison, over = path)

  level_by_comparison:
    title: Expected level of benefit provision
    basis: method
    source: CISG report, Table 4
    formula: mean(path_benefit_level, over = path, where = in_comparison)

  catch_up_by_comparison:
    title: Likelihood that catch-up is required at some point
    basis: method
    source: CISG report, Table 4
    formula: mean(is_ever_cut, over = path, where = in_comparison)

  cut_by_comparison:
    title: Likelihood that indexation is below target in any given year
    basis: method
    source: CISG report, Table 4
    formula: mean(mean(is_cut, over = year), over = path, where = in_comparison)

  weak_db_by_comparison:
    title: Likelihood of weak average funding under the existing structure
    basis: method
    source: CISG report, Table 4
    formula: mean(db_funding_is_weak, over = path, where = in_comparison)

  weak_ci_by_comparison:
    title: Likelihood of weak average funding under CI
    basis: method
    source: CISG report, Table 4
    formula: mean(ci_funding_is_weak, over = path, where = in_comparison)

  db_rating_share:
    title: Share of paths by the rating of the DB comparator
    basis: method
    source: CISG report, Table 5
    shown_as: percent
    formula: mean(db_rating = rating, over = path)

  outcome_share:
    title: Share of paths by CI outcome
    basis: method
    source: CISG report, Table 6
    shown_as: percent
    formula: mean(path_outcome = outcome, over = path)

  outcome_by_rating:
    title: CI outcomes among the paths with each DB rating
    basis: method
    source: CISG report, Table 7
    formula: mean(path_outcome = outcome, over = path, where = db_rating = rating)

  at_target_by_rating:
    title: Chance that indexation ends at target, among the paths with each DB rating
    basis: method
    source: CISG report, Table 7
    shown_as: percent
    formula: mean(ends_at_target, over = path, where = db_rating = rating)

  db_is_strained:
    title: Whether the DB comparator is rated amber or red
    basis: method
    source: CISG report, Appendix B5 ("changes would almost certainly be required")
    formula: db_rating in ("amber", "red")

  chance_above_strained_db:
    title: Chance that CI pays at least current benefits where DB is strained
    basis: method
    source: CISG report, Appendix B5
    shown_as: percent
    formula: mean(not is_below_db, over = path, where = db_is_strained)

  surplus_outcome_share:
    title: Share of paths by outcome, allowing for surplus distribution
    basis: method
    source: CISG report, Table 8
    shown_as: percent
    formula: mean(path_surplus_outcome = surplus_outcome, over = path)

  indexation_over_target:
    title: Average indexation over target
    basis: method
    source: CISG report, Appendix B6
    formula: mean(path_indexation_over_target, over = path)

  average_contribution_reduction:
    title: Average reduction in contributions, as a share of pay
    basis: method
    source: CISG report, Appendix B6
    formula: mean(mean(contribution_reduction / payroll, over = year), over = path)
