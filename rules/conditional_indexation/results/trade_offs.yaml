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
    shown_as: percent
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
    shown_as: percent
    formula: mean(path_benefit_level > 1, over = path)

  design_measures:
    title: The figures by which a design is judged
    basis: method
    source: CISG report, Charts 1 to 3
    cases:
      - when: design_measure = "benefit_level"
        formula: benefit_level
      - when: design_measure = "chance_at_target"
        formula: chance_at_target
      - when: design_measure = "chance_at_target_error"
        formula: chance_at_target_error
      - when: design_measure = "benefit_level_if_db_sound"
        formula: benefit_level_if_db_sound
      - when: design_measure = "chance_at_target_if_db_sound"
        formula: chance_at_target_if_db_sound
      - when: design_measure = "chance_at_target_if_db_sound_error"
        formula: chance_at_target_if_db_sound_error
      - when: design_measure = "chance_above_db"
        formula: chance_above_db
      - when: design_measure = "chance_above_db_error"
        formula: chance_above_db_error

  trade_offs:
    title: Those figures for each contribution rate and target
    basis: method
    source: CISG report, Charts 1 to 3
    formula: >-
      design_measures(contribution_rate = grid_contribution_rate,
      pre_retirement_margin = grid_margin, post_retirement_margin = grid_margin)
