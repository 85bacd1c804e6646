# Appendix C. Each pair of a contribution rate and a target is a whole projection. The margin applies "both pre and
# post-retirement", so Design 1, which has it only before retirement, lies off the grid.
rules:
  grid_contribution_rate:
    title: Contribution rate examined
    basis: method
    source: CISG report, Appendix C
    formula: contribution_points / 100

  grid_margin:
    title: Target over CPI examined, before and after retirement
    basis: method
    source: CISG report, Appendix C
    formula: margin_points / 100

  chance_at_target_if_db_sound:
    title: Chance that indexation ends at target, where DB is never in deficit
    basis: method
    source: CISG report, Chart 2
    formula: mean(ends_at_target, over = path, where = db_rating = "green")

  benefit_level_if_db_sound:
    title: Average level of benefits, where DB is never in deficit
    basis: method
    source: CISG report, Chart 2
    formula: mean(path_benefit_level, over = path, where = db_rating = "green")

  chance_above_db:
    title: Chance that total benefits are higher than under DB
    basis: method
    source: CISG report, Chart 3
    formula: mean(path_benefit_level > 1, over = path)

  grid_benefit_level:
    title: Average level of benefits, by design
    basis: method
    source: CISG report, Chart 1
    formula: >-
      benefit_level(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_chance_at_target:
    title: Chance of ending at target, by design
    basis: method
    source: CISG report, Chart 1
    formula: >-
      chance_at_target(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_chance_at_target_error:
    title: Sampling error of that chance
    basis: method
    source: CISG report, Chart 1
    formula: >-
      chance_at_target_error(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_benefit_level_if_db_sound:
    title: Average level of benefits where DB is never in deficit, by design
    basis: method
    source: CISG report, Chart 2
    formula: >-
      benefit_level_if_db_sound(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_chance_at_target_if_db_sound:
    title: Chance of ending at target where DB is never in deficit, by design
    basis: method
    source: CISG report, Chart 2
    formula: >-
      chance_at_target_if_db_sound(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_chance_at_target_if_db_sound_error:
    title: Sampling error of that chance
    basis: method
    source: CISG report, Chart 2
    formula: >-
      chance_at_target_if_db_sound_error(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_chance_above_db:
    title: Chance of higher benefits than under DB, by design
    basis: method
    source: CISG report, Chart 3
    formula: >-
      chance_above_db(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)

  grid_chance_above_db_error:
    title: Sampling error of that chance
    basis: method
    source: CISG report, Chart 3
    formula: >-
      chance_above_db_error(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)
