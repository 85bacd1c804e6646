examples:
  three_hearths:
    given: {hearths: 3, law_date: 2031-06-01}
    expect: {house_duty: 6}
invariants:
  one_more_hearth_costs_no_more_than_the_rate:
    for_any:
      hearths: {min: 0, max: 20, step: 1}
    holds: house_duty(hearths = hearths + 1) - house_duty <= duty_rate
