changes:
  fee:
    title: Second Bill
    basis: assumed
    source: Bill, cl. 1
    from: 2031-04-06
    act: second_bill
    formula: fee(without = "second_bill") + £10
invariants:
  never_negative:
    title: Never negative
    source: Bill, cl. 1
    for_any:
      hearths:
        min: 0
        max: 20
    holds: house_duty >= £0
    scenario: hearth_bill
