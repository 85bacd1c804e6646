# Scottish and Welsh tax, and the three ways of saving for a pension.
examples:
  relief_at_source_extends_the_bands:
    source: 20% of £43,700 and 40% of £3,730
    given: {law_date: 2022-10-01, income: 60000, relief_at_source_contributions: 6000}
    expect: {income_tax: 10232, relief_added_by_scheme: 1200}

  net_pay_lowers_income:
    source: 20% of £37,700 and 40% of £3,730
    given: {law_date: 2022-10-01, income: 60000, net_pay_contributions: 6000}
    expect: {income_tax: 9032}

  relief_at_source_restores_the_allowance:
    source: 20% of £47,700 and 40% of £49,730
    given: {law_date: 2024-10-01, income: 110000, relief_at_source_contributions: 6000, gift_aid_donations: 4000}
    expect: {personal_allowance: 12570, income_tax: 29432}

  relief_is_limited_to_earnings:
    source: Someone with no earnings has relief on £3,600
    given: {law_date: 2024-10-01, income: 0, relief_at_source_contributions: 5000}
    expect: {relief_added_by_scheme: 720}

  no_slice_bears_two_rates:
    source: 20% of £130,000 and 45% of £10,000
    given: {law_date: 2024-10-01, income: 140000, basic_rate_limit: 130000}
    expect: {income_tax: 30500}

  every_scottish_band:
    source: 19% of £2,306, 20% of £11,685, 21% of £17,101, 42% of £31,338, 45% of £62,710 and 48% of £24,860
    given: {law_date: 2024-10-01, income: 150000, tax_region: scotland}
    expect: {income_tax: 59680.61}

  scotland_had_three_bands_in_2017_18:
    source: 20% of £31,500, 40% of £118,500 and 45% of £10,000
    given: {law_date: 2017-10-01, income: 160000, tax_region: scotland}
    expect: {income_tax: 58200}

  scotland_had_no_bands_before_2017:
    source: 20% of £32,000 and 40% of £7,000
    given: {law_date: 2016-10-01, income: 50000, tax_region: scotland}
    expect: {income_tax: 9200}

  scottish_relief_leaves_the_starter_band:
    source: 19% of £2,306, 20% of £21,685 and 21% of £13,439
    given: {law_date: 2024-10-01, income: 50000, tax_region: scotland, relief_at_source_contributions: 10000}
    expect: {income_tax: 7597.33}

  wales_pays_as_england_does:
    source: 20% of £37,700, 40% of £87,440 and 45% of £24,860
    given: {law_date: 2019-04-06, income: 150000, tax_region: wales, basic_rate_limit: 37700, higher_rate_limit: 125140}
    expect: {income_tax: 53703}

  a_welsh_rate_moves_only_wales:
    source: 21% of £10,000
    given: {law_date: 2024-10-01, income: 22570, tax_region: wales, welsh_basic_rate: 11%}
    expect: {income_tax: 2100}

  the_three_ways_to_save:
    source: £6,000 less tax at 40%, and for sacrifice less contributions at 2%, with 15% saved by the employer
    given: {law_date: 2026-10-01, earnings: 60000, proposed_pension_saving: 6000}
    expect:
      net_pay_cost: 3600
      relief_at_source_cost: 3600
      salary_sacrifice_cost: 3480
      salary_sacrifice_employer_saving: 900

  the_limit_takes_most_of_the_gain:
    source: Only £2,000 is free of contributions
    given: {law_date: 2029-10-01, earnings: 60000, proposed_pension_saving: 6000}
    expect: {salary_sacrifice_cost: 3560, salary_sacrifice_employer_saving: 300}

  net_pay_gives_a_low_earner_nothing:
    source: No tax is due, but the scheme reclaims 20% under relief at source
    given: {law_date: 2023-10-01, earnings: 10000, proposed_pension_saving: 1000}
    expect: {net_pay_cost: 1000, relief_at_source_cost: 800}

  carried_forward_allowance_lessens_the_excess:
    source: £80,000 less £60,000 and £13,000
    given: {law_date: 2024-10-01, pension_input_amount: 80000, carried_forward_allowance: 13000}
    expect: {annual_allowance_excess: 7000}

  the_scottish_charge_starts_at_the_basic_rate:
    source: 20% of £1,000
    given: {law_date: 2024-10-01, income: 12570, tax_region: scotland, pension_input_amount: 61000}
    expect: {annual_allowance_charge: 200}
