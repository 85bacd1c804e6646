rules:
  published_net_earnings_index:
    title: Published net earnings, first year 100
    basis: published
    source: Sweeting (2016), Figure 6
    table: data/figure_6.csv
    by: [year, multiple]

  published_net_earnings:
    title: Published net earnings
    basis: published
    source: Sweeting (2016), Figure 7
    unit: GBP
    table: data/figure_7.csv
    column: net
    by: [year]

  published_value_dc:
    title: Published net earnings with a defined contribution pension
    basis: published
    source: Sweeting (2016), Figure 7
    unit: GBP
    table: data/figure_7.csv
    column: net_with_dc
    by: [year]

  published_value_db:
    title: Published net earnings with a defined benefit pension
    basis: published
    source: Sweeting (2016), Figure 7
    unit: GBP
    table: data/figure_7.csv
    column: net_with_db
    by: [year]

  value_db_at_published_cost:
    title: Net earnings with a defined benefit pension, at the cost in Figure 1
    basis: method
    source: Sweeting (2016), equation 12
    formula: employee_value_db(cost_of_accrual = published_cost)

  published_db_cost_growth:
    title: Published growth in cost, defined benefit
    basis: published
    source: Sweeting (2016), section 5.3
    value: 4.8%

  published_dc_cost_growth:
    title: Published growth in cost, defined contribution
    basis: published
    source: Sweeting (2016), section 5.3
    value: 3.7%

  published_cost_growth_gap:
    title: Published extra growth in cost
    basis: published
    source: Sweeting (2016), section 5.3
    value: 1.1%

  published_db_value_growth:
    title: Published growth in value, defined benefit
    basis: published
    source: Sweeting (2016), section 5.4
    value: 4.8%

  published_dc_value_growth:
    title: Published growth in value, defined contribution
    basis: published
    source: Sweeting (2016), section 5.4
    value: 3.8%

  published_value_growth_gap:
    title: Published extra growth in value
    basis: published
    source: Sweeting (2016), section 5.4
    value: 1.0%

reconciliations:
  figure_6:
    title: Figure 6, net earnings at 1 and 2 times the average
    ours: net_earnings_index_by_multiple
    published: published_net_earnings_index
    claim: exact
    within: 0.001
    note: The series for 4 and 8 times the average were not available to compare.

  figure_7_net:
    title: Figure 7, net earnings
    ours: net_earnings
    published: published_net_earnings
    claim: exact
    within: 0.001

  figure_7_dc:
    title: Figure 7, with a defined contribution pension
    ours: employee_value_dc
    published: published_value_dc
    claim: exact
    within: 0.001

  figure_7_db_given_cost:
    title: Figure 7, with a defined benefit pension, given Figure 1
    ours: value_db_at_published_cost
    published: published_value_db
    claim: exact
    within: 0.001

  figure_7_db:
    title: Figure 7, with a defined benefit pension
    ours: employee_value_db
    published: published_value_db
    claim: fitted
    within_relative: 0.5%
    note: It carries the differences from Figure 1.

  db_cost_growth:
    title: Growth in cost, defined benefit
    ours: db_cost_growth
    published: published_db_cost_growth
    claim: fitted
    within: 0.1%
    note: Taking employers' rates as slices was inferred from this figure and the next two.

  dc_cost_growth:
    title: Growth in cost, defined contribution
    ours: dc_cost_growth
    published: published_dc_cost_growth
    claim: fitted
    within: 0.05%

  cost_growth_gap:
    title: Extra growth in cost
    ours: cost_growth_gap
    published: published_cost_growth_gap
    claim: fitted
    within: 0.1%

  db_value_growth:
    title: Growth in value, defined benefit
    ours: db_value_growth
    published: published_db_value_growth
    claim: fitted
    within: 0.1%

  dc_value_growth:
    title: Growth in value, defined contribution
    ours: dc_value_growth
    published: published_dc_value_growth
    claim: exact
    within: 0.05%

  value_growth_gap:
    title: Extra growth in value
    ours: value_growth_gap
    published: published_value_growth_gap
    claim: fitted
    within: 0.1%
