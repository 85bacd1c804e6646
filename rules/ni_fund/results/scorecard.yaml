# What the bills of a run do, clause by clause. Each clause is costed on top of those before it, so they add up. The
# figures are static, are counted when the cash is paid, and are all nothing if there is no bill.
rules:
  yield_without_bill:
    title: The Fund's contributions less its benefits, without the bill
    basis: method
    source: The same rules, with no clause in force
    unit: GBP million
    formula: direct_yield(bill_clauses = 0)

  yield_up_to_clause:
    title: The Fund's contributions less its benefits, with the clause and those before it
    basis: method
    source: The same rules, with no later clause in force
    unit: GBP million
    formula: direct_yield(bill_clauses = bill_clause)

  clause_fund_effect:
    title: Direct effect of the clause on the Fund
    basis: method
    source: Contributions less benefits, with the clause and without it
    unit: GBP million
    formula: yield_up_to_clause - previous(yield_up_to_clause, yield_without_bill, along = bill_clause)

  clause_nhs_effect:
    title: Effect of the clause on the NHS allocation
    basis: method
    source: The allocation with the clause and without it
    unit: GBP million
    formula: nhs_contributions(bill_clauses = bill_clause) - nhs_contributions(bill_clauses = bill_clause - 1)

  bill_fund_effect:
    title: Direct effect of the bill on the Fund
    basis: method
    source: Contributions less benefits, with the bill and without it
    unit: GBP million
    formula: direct_yield - yield_without_bill

  bill_nhs_effect:
    title: Effect of the bill on the NHS allocation
    basis: method
    source: The allocation with the bill and without it
    unit: GBP million
    formula: nhs_contributions - nhs_contributions(bill_clauses = 0)

  bill_total_effect:
    title: Direct effect of the bill on the Fund and the NHS together
    basis: method
    source: A sum
    unit: GBP million
    formula: bill_fund_effect + bill_nhs_effect

  bill_effect_by_class:
    title: Effect of the bill on contributions to the Fund and the NHS together
    basis: method
    source: Contributions with the bill and without it
    unit: GBP million
    formula: all_contributions_by_class - all_contributions_by_class(bill_clauses = 0)

  bill_benefit_saving:
    title: Benefits saved by the bill
    basis: method
    source: Benefits without the bill and with it
    unit: GBP million
    formula: projected_benefits(bill_clauses = 0) - projected_benefits

  bill_balance_effect:
    title: Effect of the bill on the balance, with interest and the transfer to Northern Ireland
    basis: method
    source: The balance with the bill and without it
    unit: GBP million
    formula: fund_balance - fund_balance(bill_clauses = 0)

  exhaustion_without_bill:
    title: Year in which the Fund runs out without the bill
    basis: method
    source: The same rules, with no clause in force
    formula: exhaustion_year(bill_clauses = 0)

  bill_size:
    title: Money that the bill moves in the year, whichever way
    basis: method
    source: The sizes of its effects on each class, on the NHS and on benefits
    unit: GBP million
    formula: sum(abs(bill_effect_by_class), over = contribution_class) + abs(bill_nhs_effect) + abs(bill_benefit_saving)

  bill_bites:
    title: Whether the bill moves as much as £1 million in the year
    basis: method
    source: The least that the scorecard can show
    formula: year >= edition_year and bill_size >= £1 million

  bill_bites_in_report:
    title: Whether the bill has any effect in the report's six years
    basis: method
    source: The least that the scorecard can show
    formula: any(bill_bites and in_report, over = year)

  bill_weight:
    title: Money that the bill moves, as a share of GDP, in the years from which one is chosen to show its effect
    basis: method
    source: The report's six years if it has any effect in them, and otherwise every later year
    formula: if bill_bites and (in_report or not bill_bites_in_report) then bill_size / gdp else 0

  scorecard_year:
    title: Year for which gains and losses are shown
    basis: method
    source: The first year in which the bill has nine tenths of its greatest effect
    formula: >-
      minimum(year, over = year,
      where = year >= edition_year and bill_weight >= 0.9 * maximum(bill_weight, over = year))

  is_scorecard_year:
    title: Whether gains and losses are shown for the year
    basis: method
    source: A comparison
    formula: year = scorecard_year
