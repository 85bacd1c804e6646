# How often indexation is cut in the first thirty years, and which test cuts it.
rules:
  early_cuts:
    title: Cuts in the first thirty years
    basis: method
    source: CISG report, Appendix F, 1.2, step 4
    formula: sum(is_cut, over = year, where = within_statistics_horizon)

  affordability_cuts:
    title: Cuts in the first thirty years in which only the affordability test fails
    basis: method
    source: CISG report, Appendix F, 1.2, step 4
    formula: sum(is_cut and sustainability_surplus >= 0, over = year, where = within_statistics_horizon)

  early_cut_rate:
    title: Share of the first thirty years with a cut
    basis: method
    source: CISG report, Appendix F, 1.2, step 4
    shown_as: percent
    formula: mean(is_cut, over = year, where = within_statistics_horizon)

  annual_cut_chance:
    title: Average annual chance of a cut over thirty years
    basis: method
    source: CISG report, Appendix F, 1.2, step 4
    formula: mean(early_cut_rate, over = path)

  affordability_share_of_cuts:
    title: Share of cuts in which only the affordability test fails
    basis: method
    source: CISG report, Appendix F, 1.2, step 4
    shown_as: percent
    formula: >-
      if sum(early_cuts, over = path) > 0 then sum(affordability_cuts, over = path) / sum(early_cuts, over = path)
      else none

  affordability_share_of_cuts_error:
    title: Sampling error of the share of cuts due to affordability alone
    basis: method
    source: The standard error of a ratio of two totals, with the path as the unit sampled
    formula: >-
      if sum(early_cuts, over = path) > 0 then sqrt(sum((affordability_cuts - affordability_share_of_cuts * early_cuts)
      ^ 2, over = path)) / sum(early_cuts, over = path) else none
