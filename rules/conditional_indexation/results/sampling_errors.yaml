# One standard error of each figure, from the number of paths alone. It says nothing of error in the model, and is nil
# where no path, or every path, shows the event.
rules:
  estimated_chance:
    title: A chance estimated from paths
    basis: method
    source: A parameter of chance_error
    shown_as: percent
    input: {min: 0, max: 1}

  path_is_counted:
    title: Whether a path is among those that a figure is estimated from
    basis: method
    source: A parameter of chance_error and mean_error
    input: {type: boolean, default: true}

  paths_counted:
    title: Paths that a figure is estimated from
    basis: method
    source: Counting
    formula: sum(path_is_counted, over = path)

  chance_error:
    title: Standard error of a chance
    basis: method
    source: The binomial distribution
    takes: {estimated_chance: estimated_chance, path_is_counted: path_is_counted}
    formula: if paths_counted > 0 then sqrt(estimated_chance * (1 - estimated_chance) / paths_counted) else none

  path_observation:
    title: A figure measured on each path
    basis: method
    source: A parameter of mean_error
    input: {type: number}

  observation_variance:
    title: Variance over paths of a figure measured on each
    basis: method
    source: The mean square less the square of the mean
    formula: >-
      mean(path_observation ^ 2, over = path, where = path_is_counted)
      - mean(path_observation, over = path, where = path_is_counted) ^ 2

  mean_error:
    title: Standard error of a mean
    basis: method
    source: The sample standard deviation over the square root of the count
    takes: {path_observation: path_observation, path_is_counted: path_is_counted}
    formula: if paths_counted > 1 then sqrt(max(observation_variance, 0) / (paths_counted - 1)) else none

  benefit_level_error:
    title: Sampling error of the average level of benefits
    basis: method
    source: One standard error
    formula: mean_error(path_benefit_level)

  chance_below_db_error:
    title: Sampling error of the chance of receiving less
    basis: method
    source: One standard error
    formula: chance_error(chance_below_db)

  chance_at_target_error:
    title: Sampling error of the chance of ending at target
    basis: method
    source: One standard error
    formula: chance_error(chance_at_target)

  chance_never_cut_error:
    title: Sampling error of the chance of the full increase every year
    basis: method
    source: One standard error
    formula: chance_error(chance_never_cut)

  downside_benefit_level_error:
    title: Sampling error of the level of benefits in the downside
    basis: method
    source: One standard error
    formula: mean_error(path_benefit_level, path_is_counted = is_below_db)

  comparison_share_error:
    title: Sampling error of the likelihood of less or more
    basis: method
    source: One standard error
    formula: chance_error(comparison_share)

  level_by_comparison_error:
    title: Sampling error of the expected level of provision
    basis: method
    source: One standard error
    formula: mean_error(path_benefit_level, path_is_counted = in_comparison)

  catch_up_by_comparison_error:
    title: Sampling error of the likelihood of catch-up
    basis: method
    source: One standard error
    formula: chance_error(catch_up_by_comparison, path_is_counted = in_comparison)

  cut_by_comparison_error:
    title: Sampling error of the likelihood of a cut in a given year
    basis: method
    source: One standard error
    formula: mean_error(mean(is_cut, over = year), path_is_counted = in_comparison)

  weak_db_by_comparison_error:
    title: Sampling error of the likelihood of weak DB funding
    basis: method
    source: One standard error
    formula: chance_error(weak_db_by_comparison, path_is_counted = in_comparison)

  weak_ci_by_comparison_error:
    title: Sampling error of the likelihood of weak CI funding
    basis: method
    source: One standard error
    formula: chance_error(weak_ci_by_comparison, path_is_counted = in_comparison)

  db_rating_share_error:
    title: Sampling error of the share with each rating
    basis: method
    source: One standard error
    formula: chance_error(db_rating_share)

  outcome_share_error:
    title: Sampling error of the share with each outcome
    basis: method
    source: One standard error
    formula: chance_error(outcome_share)

  outcome_by_rating_error:
    title: Sampling error of the outcomes by rating
    basis: method
    source: One standard error
    formula: chance_error(outcome_by_rating, path_is_counted = (db_rating = rating))

  at_target_by_rating_error:
    title: Sampling error of the chance of ending at target, by rating
    basis: method
    source: One standard error
    formula: chance_error(at_target_by_rating, path_is_counted = (db_rating = rating))

  chance_above_strained_db_error:
    title: Sampling error of the chance of matching a strained DB scheme
    basis: method
    source: One standard error
    formula: chance_error(chance_above_strained_db, path_is_counted = db_is_strained)

  surplus_outcome_share_error:
    title: Sampling error of the outcomes with surplus distribution
    basis: method
    source: One standard error
    formula: chance_error(surplus_outcome_share)

  annual_cut_chance_error:
    title: Sampling error of the annual chance of a cut
    basis: method
    source: One standard error
    formula: mean_error(early_cut_rate)

  zone_share_error:
    title: Sampling error of the share in each zone
    basis: method
    source: One standard error
    formula: chance_error(zone_share)

  chance_at_target_if_db_sound_error:
    title: Sampling error of the chance of ending at target where DB is sound
    basis: method
    source: One standard error
    formula: chance_error(chance_at_target_if_db_sound, path_is_counted = (db_rating = "green"))

  chance_above_db_error:
    title: Sampling error of the chance of higher benefits
    basis: method
    source: One standard error
    formula: chance_error(chance_above_db)
