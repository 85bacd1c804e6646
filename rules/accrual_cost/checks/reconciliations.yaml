# The pack beside the study. Tolerances are in points of earnings, or in the figure's own unit.
reconciliations:
  figure_1:
    title: Cost of accrual (Figure 1)
    note: >-
      The study leaves several choices unstated. They were picked to match this figure, so the match is no test of them.
    ours: cost_of_accrual
    published: published_cost
    claim: fitted
    within: 0.5%

  conditional_cost:
    title: Cost with conditional indexation (Figure 1)
    note: It follows from Figure 1. The abstract calls it the employer's cost, but it includes the member's 5%.
    ours: cost_with_conditional_indexation
    published: published_conditional_cost
    claim: fitted
    within: 0.5%

  conditional_effect:
    title: Effect of conditional indexation (section 5.2)
    note: It follows from the cost that is fitted to Figure 1.
    ours: conditional_indexation_effect
    published: published_conditional_effect
    claim: fitted
    within: 0.5%

  employer_cost:
    title: Cost after the member's contribution (section 6)
    note: These follow from Figure 1, by which the last would be 31.6%.
    ours: employer_cost_of_accrual
    published: published_employer_cost
    claim: fitted
    within: 0.5%

  benefit_components:
    title: Yearly changes from benefits (section 5.2)
    note: It follows from the cost that is fitted to Figure 1.
    ours: benefit_component
    published: published_benefit_component
    claim: fitted
    within: 0.05%

  interest_components:
    title: Yearly changes from interest rates (section 5.2)
    note: >-
      Interest rates are nearly all of each change in Figure 1, so these follow from that fit. By the study's own Figure
      1 the last would be 11.0%.
    ours: interest_component
    published: published_interest_component
    claim: fitted
    within: 0.5%

  longevity_components:
    title: Yearly changes from longevity (section 5.2)
    ours: longevity_component
    published: published_longevity_component
    claim: fitted
    known_miss: The study says that these two years added more than 0.3% of earnings. Here they add a little less.

  mean_longevity:
    title: Average change from longevity (section 6)
    note: It follows from the cost that is fitted to Figure 1.
    ours: mean_longevity_component
    published: published_mean_longevity
    claim: fitted
    within: 0.05%

  mean_benefit:
    title: Average change from benefits (section 6)
    note: This figure decided that movements in the RPI-CPI gap count as interest rates, not as benefits.
    ours: mean_benefit_component
    published: published_mean_benefit
    claim: fitted
    within: 0.01%

  mean_interest:
    title: Average change from interest rates (section 6)
    note: It is most of the average change in Figure 1.
    ours: mean_interest_component
    published: published_mean_interest
    claim: fitted
    within: 0.05%

  figure_6:
    title: Net earnings at 1 and 2 times the average (Figure 6)
    note: The series for 4 and 8 times the average were not available to compare.
    ours: net_earnings_index_by_multiple
    published: published_net_earnings_index
    claim: exact
    within: 0.001

  figure_7_net:
    title: Net earnings (Figure 7)
    ours: net_earnings
    published: published_net_earnings
    claim: exact
    within: 0.001

  figure_7_dc:
    title: Net earnings with a defined contribution pension (Figure 7)
    ours: employee_value_dc
    published: published_value_dc
    claim: exact
    within: 0.001

  figure_7_db_given_cost:
    title: Net earnings with a defined benefit pension, at the published cost (Figure 7)
    ours: value_db_at_published_cost
    published: published_value_db
    claim: exact
    within: 0.001
    caveat: The study's own cost of accrual is put in, so this tests the tax and NICs alone.

  figure_7_db:
    title: Net earnings with a defined benefit pension (Figure 7)
    note: It carries the differences from Figure 1.
    ours: employee_value_db
    published: published_value_db
    claim: fitted
    within_relative: 0.5%

  db_cost_growth:
    title: Growth in cost, defined benefit (section 5.3)
    note: Taking employers' rates as slices was inferred from this figure and the next two.
    ours: db_cost_growth
    published: published_db_cost_growth
    claim: fitted
    within: 0.1%

  dc_cost_growth:
    title: Growth in cost, defined contribution (section 5.3)
    ours: dc_cost_growth
    published: published_dc_cost_growth
    claim: fitted
    within: 0.05%

  cost_growth_gap:
    title: Extra growth in cost (section 5.3)
    ours: cost_growth_gap
    published: published_cost_growth_gap
    claim: fitted
    within: 0.1%

  db_value_growth:
    title: Growth in value, defined benefit (section 5.4)
    ours: db_value_growth
    published: published_db_value_growth
    claim: fitted
    within: 0.1%

  dc_value_growth:
    title: Growth in value, defined contribution (section 5.4)
    ours: dc_value_growth
    published: published_dc_value_growth
    claim: exact
    within: 0.05%

  value_growth_gap:
    title: Extra growth in value (section 5.4)
    ours: value_growth_gap
    published: published_value_growth_gap
    claim: fitted
    within: 0.1%

  final_salary_uplift:
    title: Extra value of final salary (section 5.3)
    note: >-
      The study calls this the drop on moving to career average, but it is the rise on moving back. The tolerance is the
      effect of its rounding real earnings growth to 1.4%.
    ours: final_salary_uplift
    published: published_final_salary_gap
    claim: predicted
    within: 1.8%
    caveat: A ratio of two costs, in which their fitted level all but cancels.

  final_salary_premium:
    title: Extra cost of employing a final salary member (section 5.3)
    note: It follows from the cost that is fitted to Figure 1.
    ours: final_salary_employment_premium
    published: published_final_salary_premium
    claim: fitted
    within: 0.5%

  db_premium:
    title: Extra cost of employing a career average member (section 5.3)
    note: The study gives this for March 2016, but by its own Figure 1 it is that of March 2015.
    ours: db_employment_premium
    published: published_db_premium
    claim: fitted
    within: 0.5%

  employment_saving:
    title: Cut in the cost of employment (section 5.3)
    ours: career_average_employment_saving
    published: published_employment_saving
    claim: fitted
    within: 0.5%
    known_miss: The study says "some 10%", the difference between its 24.1% and 13.5%. As a cut, those give 8.5%.

  career_average_uplift:
    title: Extra value of career average at recent growth (section 5.3)
    note: The tolerance is the effect of the study's rounding real earnings growth to -0.2%.
    ours: career_average_uplift_at_recent_growth
    published: published_career_average_uplift
    claim: predicted
    within: 1.3%
    caveat: A ratio of two costs, in which their fitted level all but cancels.
