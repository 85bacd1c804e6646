# The handbook's own figures.
examples:
  handbook_is_for_the_last_stated_year:
    source: Worked from the stated rates and limits
    expect: {handbook_first_day: 2026-04-06, handbook_last_day: 2027-04-05}

  handbook_follows_law_date:
    source: Worked from the stated rates and limits
    given: {law_date: 2016-01-01}
    expect: {handbook_first_day: 2015-04-06}

  handbook_rates_at_30000:
    source: Worked from the stated rates and limits
    at: {handbook_income: 30000}
    expect: {handbook_employed_rate: 28%, handbook_self_employed_rate: 26%, handbook_employer_rate: 15%}

  handbook_letter_m:
    source: 8% of £1,952, and nothing from the employer
    at: {handbook_letter: M}
    expect:
      handbook_letter_in_use: true
      handbook_letter_employee_nic: 156.16
      handbook_letter_employer_nic: 0
      handbook_letter_rate: 8%
      handbook_letter_threshold: 4189
      handbook_letter_contracted_out: false
