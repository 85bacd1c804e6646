# Pension is linked to salary while a final salary member is active. Otherwise it is preserved and rises with prices.
# "Past" is service before 2011, whose terms did not change; "later" is service after it.
rules:
  long_run_real_yield:
    title: Long-run rate of discount, net of CPI
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: (1 + long_run_discount_rate) / (1 + factor_mean[factor = "cpi"]) - 1

  neutral_annuity:
    title: Value of £1 of past pension at the long-run rate of discount
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: annuity(long_run_real_yield, age = max(cohort, youngest_entry_age))

  late_retirement_factor:
    title: Uplift to past pension for being paid after the original pension age
    basis: assumed
    source: Neutral at the long-run rate of discount, since accrued rights cannot be reduced
    formula: neutral_annuity(pension_age = original_pension_age) / neutral_annuity

  past_service:
    title: Years of past service of those still active
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: previous(past_service * (1 - exit_rate), opening_service)

  later_service:
    title: Years of later final salary service of those still active
    basis: method
    source: Platanakis and Sutcliffe, section I
    formula: if earns_career_average then 0 else previous((later_service + active_members) * (1 - exit_rate), 0)

  linked_past_pension:
    title: Past pension still linked to salary, at 2011 pay
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: accrual_rate * past_service * pay_per_member * late_retirement_factor

  linked_later_pension:
    title: Later pension still linked to salary, at 2011 pay
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: accrual_rate * later_service * pay_per_member

  linked_pension:
    title: All pension still linked to salary, at 2011 pay
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: linked_past_pension + linked_later_pension

  pension_earned:
    title: Pension earned by the year's service, at 2011 pay
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: accrual_rate * real_payroll

  later_pension_unlinked:
    title: Later pension that is preserved at the end of the year, at 2011 pay
    basis: method
    source: Platanakis and Sutcliffe, section I
    note: >-
      Career average pension is preserved as it is earned, and final salary pension when the member leaves or retires.
    unit: GBP
    formula: if earns_career_average then pension_earned else (linked_later_pension + pension_earned) * exit_rate

  preserved_past_pension:
    title: Past pension of deferred members and pensioners
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: >-
      previous(preserved_past_pension + linked_past_pension * exit_rate * pay_index,
      opening_pensions * late_retirement_factor) * (1 + full_increase)

  preserved_later_pension:
    title: Later pension of career average members, deferred members and pensioners
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: previous(preserved_later_pension + later_pension_unlinked * pay_index, 0) * (1 + later_increase)

  accrued_pension:
    title: Yearly pension accrued by the cohort, before allowing for deaths
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: preserved_past_pension + preserved_later_pension + linked_pension * pay_index

  benefits_paid:
    title: Pensions and lump sums paid to the cohort
    basis: method
    source: Platanakis and Sutcliffe, section I
    unit: GBP
    formula: accrued_pension * benefit_per_pound
