# How those amounts grew.
rules:
  yearly_amount:
    title: A series of amounts by tax year
    basis: method
    source: A parameter of rebased_amount and average_growth
    unit: GBP
    input: {type: number}

  rebased_amount:
    title: A series with its first year as 100
    basis: method
    source: Sweeting (2016), Figures 4 and 6
    takes: {yearly_amount: yearly_amount}
    formula: 100 * yearly_amount / first(yearly_amount, along = year)

  years_of_growth:
    title: Years from the first tax year to the last
    basis: method
    source: Sweeting (2016), section 5.3
    formula: sum(1, over = year) - 1

  average_growth:
    title: Compound yearly growth of a series
    basis: method
    source: Sweeting (2016), equations 8 to 12
    takes: {yearly_amount: yearly_amount}
    formula: (last(yearly_amount, along = year) / first(yearly_amount, along = year)) ^ (1 / years_of_growth) - 1

  gross_earnings_index:
    title: Gross earnings, first year 100
    basis: method
    source: Sweeting (2016), Figure 6
    formula: rebased_amount(gross_earnings)

  net_earnings_index:
    title: Net earnings, first year 100
    basis: method
    source: Sweeting (2016), Figure 6
    formula: rebased_amount(net_earnings)

  net_earnings_index_by_multiple:
    title: Net earnings at multiples of the average, first year 100
    basis: method
    source: Sweeting (2016), Figure 6
    formula: net_earnings_index(earnings_multiple = multiple)

  employment_cost_index:
    title: Cost of employment before pensions, first year 100
    basis: method
    source: Sweeting (2016), Figure 4
    formula: rebased_amount(employment_cost)

  employment_cost_index_by_multiple:
    title: Cost of employment at multiples of average earnings, first year 100
    basis: method
    source: Sweeting (2016), Figure 4
    formula: employment_cost_index(earnings_multiple = multiple)

  db_cost_growth:
    title: Yearly growth in the cost of employment, defined benefit
    basis: method
    source: Sweeting (2016), section 5.3
    formula: average_growth(employment_cost_db)

  dc_cost_growth:
    title: Yearly growth in the cost of employment, defined contribution
    basis: method
    source: Sweeting (2016), section 5.3
    formula: average_growth(employment_cost_dc)

  cost_growth_gap:
    title: Extra yearly growth in cost under defined benefit
    basis: method
    source: Sweeting (2016), section 5.3
    formula: db_cost_growth - dc_cost_growth

  db_value_growth:
    title: Yearly growth in the value of earnings, defined benefit
    basis: method
    source: Sweeting (2016), section 5.4
    formula: average_growth(employee_value_db)

  dc_value_growth:
    title: Yearly growth in the value of earnings, defined contribution
    basis: method
    source: Sweeting (2016), section 5.4
    formula: average_growth(employee_value_dc)

  value_growth_gap:
    title: Extra yearly growth in value under defined benefit
    basis: method
    source: Sweeting (2016), section 5.4
    formula: db_value_growth - dc_value_growth
