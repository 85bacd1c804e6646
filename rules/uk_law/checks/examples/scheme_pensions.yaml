# A scheme pension's revaluation and increases, from the prices that the pack holds.
examples:
  service_before_1985_is_revalued_for_a_leaver_from_1991:
    source: SI 2025/1211, art. 2, for 35 years
    given:
      service_date: 1984-06-01
      leaving_date: 1991-01-01
      normal_pension_date: 2026-06-01
      pension_at_leaving: 1000
    expect: {revaluation_years: 35, revalued_pension: 2672}

  service_before_1985_is_not_for_an_earlier_leaver:
    source: Pension Schemes Act 1993, Sch. 3, para. 1(1B)
    given:
      service_date: 1984-12-31
      leaving_date: 1990-12-31
      normal_pension_date: 2026-06-01
      pension_at_leaving: 1000
    expect: {revalued_pension: 1000}

  service_from_1985_is_for_a_leaver_from_1986:
    source: SI 2025/1211, art. 2, for 40 years
    given:
      service_date: 1985-01-01
      leaving_date: 1986-01-01
      normal_pension_date: 2026-06-01
      pension_at_leaving: 1000
    expect: {revalued_pension: 3620}

  a_leaver_before_1986_has_no_revaluation:
    source: Pension Schemes Act 1993, s. 83(1)(a)(i)
    given: {service_date: 1985-06-01, leaving_date: 1985-12-31, normal_pension_date: 2026-06-01}
    expect: {revaluation_factor: 1}

  only_complete_years_count:
    source: A day short of ten years, so SI 2025/1211, art. 2, for nine
    given: {service_date: 2010-06-01, leaving_date: 2016-06-02, normal_pension_date: 2026-06-01}
    expect: {revaluation_years: 9, revaluation_percentage: 24.9%}

  a_gmp_is_revalued_at_its_fixed_rate:
    source: Two complete tax years at 3.5%
    given: {is_gmp: true, leaving_date: 2020-06-01, normal_pension_date: 2023-06-01, pension_at_leaving: 1000}
    expect: {revalued_pension: 1071.23}

  a_years_increase_needs_no_index:
    source: The CPI rose by 10.1% to September 2022
    given: {law_date: 2023-04-10, service_date: 1990-06-01}
    expect: {price_inflation: 10.1%, gmp_increase: 3%}

  increases_compound_from_retirement:
    source: Half of 5%, then 5% and 1.7%
    given:
      law_date: 2025-10-01
      service_date: 2000-06-01
      leaving_date: 2022-10-06
      normal_pension_date: 2022-10-06
      pension_at_leaving: 1000
    expect: {pension_in_payment: 1094.55}

  a_gmp_rises_in_full_at_once:
    source: 3%, 3% and 1.7%
    given:
      law_date: 2025-10-01
      service_date: 1990-06-01
      is_gmp: true
      leaving_date: 2022-10-06
      normal_pension_date: 2022-10-06
      pension_at_leaving: 1000
    expect: {pension_in_payment: 1078.94}
