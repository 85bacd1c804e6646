rules:
  published_cost:
    title: Published cost of accrual
    basis: published
    source: Sweeting (2016), Figure 1
    table: data/figure_1.csv
    by: [valuation]

  published_conditional_cost:
    title: Published cost with conditional indexation
    basis: published
    source: Sweeting (2016), Figure 1
    by: [valuation]
    table:
      2016-09-30: 27.038730963807854%

  published_conditional_effect:
    title: Published effect of conditional indexation
    basis: published
    source: Sweeting (2016), section 5.2
    by: [valuation]
    table:
      2016-09-30: -9.6%

  published_employer_cost:
    title: Published cost after the member's contribution
    basis: published
    source: Sweeting (2016), section 6
    by: [valuation]
    table:
      1995-03-31: -0.8%
      2015-03-31: 20.4%
      2016-03-31: 20.6%
      2016-09-30: 31.7%

  published_benefit_component:
    title: Published change from benefits
    basis: published
    source: Sweeting (2016), section 5.2
    by: [valuation]
    table:
      1997-03-31: 1.5%
      2005-03-31: -0.3%

  published_interest_component:
    title: Published change from interest rates
    basis: published
    source: Sweeting (2016), section 5.2
    by: [valuation]
    table:
      1998-03-31: 2.0%
      1999-03-31: 2.9%
      2001-03-31: -2.4%
      2006-03-31: 2.6%
      2009-03-31: -6.1%
      2010-03-31: 4.0%
      2015-03-31: 6.9%
      2016-09-30: 10.9%

  published_longevity_component:
    title: Published change from longevity, given as "more than"
    basis: published
    source: Sweeting (2016), section 5.2
    by: [valuation]
    table:
      2006-03-31: 0.3%
      2013-03-31: 0.3%

  published_mean_longevity:
    title: Published average change from longevity
    basis: published
    source: Sweeting (2016), section 6
    value: 0.2%

  published_mean_benefit:
    title: Published average change from benefits
    basis: published
    source: Sweeting (2016), section 6
    value: -0.05%

  published_mean_interest:
    title: Published average change from interest rates
    basis: published
    source: Sweeting (2016), section 6
    value: 0.9%

reconciliations:
  figure_1:
    title: Figure 1, cost of accrual
    ours: cost_of_accrual
    published: published_cost
    claim: fitted
    within: 0.5%
    note: >-
      The study leaves several choices unstated. They were picked to match this figure, so the match is no test of
      them.

  conditional_cost:
    title: Figure 1, conditional indexation
    ours: cost_with_conditional_indexation
    published: published_conditional_cost
    claim: predicted
    within: 0.5%
    note: The abstract calls this the employer's cost, but it includes the member's 5%.

  conditional_effect:
    title: Effect of conditional indexation
    ours: conditional_indexation_effect
    published: published_conditional_effect
    claim: predicted
    within: 0.5%

  employer_cost:
    title: Cost after the member's contribution
    ours: employer_cost_of_accrual
    published: published_employer_cost
    claim: fitted
    within: 0.5%
    note: These follow from Figure 1, by which the last would be 31.6%.

  benefit_components:
    title: Yearly changes from benefits
    ours: benefit_component
    published: published_benefit_component
    claim: predicted
    within: 0.5%

  interest_components:
    title: Yearly changes from interest rates
    ours: interest_component
    published: published_interest_component
    claim: predicted
    within: 0.5%
    note: By the study's own Figure 1 the last would be 11.0%.

  longevity_components:
    title: Yearly changes from longevity
    ours: longevity_component
    published: published_longevity_component
    claim: predicted
    within: 0.1%
    note: The study says that these two years added more than 0.3%. Here they add a little less.

  mean_longevity:
    title: Average change from longevity
    ours: mean_longevity_component
    published: published_mean_longevity
    claim: predicted
    within: 0.05%

  mean_benefit:
    title: Average change from benefits
    ours: mean_benefit_component
    published: published_mean_benefit
    claim: fitted
    within: 0.01%
    note: This figure decided that movements in the RPI-CPI gap count as interest rates, not as benefits.

  mean_interest:
    title: Average change from interest rates
    ours: mean_interest_component
    published: published_mean_interest
    claim: predicted
    within: 0.05%
