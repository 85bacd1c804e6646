# The increase that each April's up-rating gives.
rules:
  triple_lock_minimum:
    title: Minimum increase under the Triple Lock
    basis: policy
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    values:
      - {from: 2011-04-06, value: 2.5%, source: "Government policy, not statute (per fidelity.co.uk)"}

  earnings_link_suspended:
    title: Whether earnings are left out of the up-rating
    basis: law
    source: {cite: "Social Security (Up-rating of Benefits) Act 2021, s. 1", read: as enacted}
    values:
      - {from: 2011-04-06, value: false, source: "Social Security Administration Act 1992, s. 150A, as inserted"}
      - {from: 2022-04-06, value: true, act: uprating_act_2021,
         source: {cite: "Social Security (Up-rating of Benefits) Act 2021, s. 1", read: as enacted}}
      - {from: 2023-04-06, value: false, act: uprating_act_2021,
         source: {cite: "Social Security (Up-rating of Benefits) Act 2021, s. 1", read: as enacted}}

  triple_lock:
    title: Triple Lock increase
    basis: policy
    source: Government Actuary's up-rating report, January 2024, Table 3.3
    formula: max(uprating_earnings, uprating_cpi, triple_lock_minimum)
    exceptions:
      - when: earnings_link_suspended
        formula: max(uprating_cpi, triple_lock_minimum)
        source: {cite: "Social Security (Up-rating of Benefits) Act 2021, s. 1", read: as enacted}
      - when: exists(uprating_rpi)
        formula: max(uprating_earnings, uprating_rpi, triple_lock_minimum)
        source: Social Security Benefits Up-rating Order 2011 (SI 2011/821), which measured prices by the RPI

  earnings_link_rise:
    title: Increase that would keep the State Pension at its 2029-30 value relative to earnings
    basis: policy
    source: Department for Work and Pensions, State Pension uprating, 29 September 2026 (per PolicyEngine UK)
    note: >-
      Announced, and not law. Whatever the pension gained on earnings in earlier years is taken off this year's rise in
      earnings.
    shown_as: percent
    values:
      - {from: 2030-04-06, formula: uprating_earnings, enacted: 2026-09-29, act: adjusted_triple_lock,
         source: "Announced on 29 September 2026, and not enacted"}
    lasts: tax_year
    thereafter: (1 + uprating_earnings) * previous(min((1 + earnings_link_rise) / (1 + adjusted_lock_floor), 1)) - 1

  adjusted_lock_floor:
    title: Least increase under the adjusted Triple Lock
    basis: policy
    source: Department for Work and Pensions, State Pension uprating, 29 September 2026 (per PolicyEngine UK)
    note: What it gives above earnings is taken back in later years.
    formula: max(uprating_cpi, triple_lock_minimum)

  adjusted_triple_lock:
    title: Adjusted Triple Lock increase, announced for April 2030 onward
    basis: policy
    source: Department for Work and Pensions, State Pension uprating, 29 September 2026 (per PolicyEngine UK)
    note: Announced, and not law. The statute still requires at least each year's rise in earnings.
    formula: max(earnings_link_rise, adjusted_lock_floor)

  state_pension_uprating:
    title: Increase in the basic and new State Pensions
    basis: policy
    source: Social Security Administration Act 1992, s. 150A
    note: The statute requires at least the rise in earnings. The Triple Lock is the Government's choice above that.
    formula: triple_lock
    exceptions:
      - when: exists(earnings_link_rise)
        formula: adjusted_triple_lock
        source: Announced on 29 September 2026, and not enacted

  price_uprating:
    title: Increase in benefits that follow prices
    basis: law
    source: Social Security Administration Act 1992, s. 150
    note: Benefits are not cut when prices fall.
    formula: max(uprating_cpi, 0)
