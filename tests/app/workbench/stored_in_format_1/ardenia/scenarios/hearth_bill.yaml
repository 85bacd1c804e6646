title: Hearth Bill
based_on: boom
changes:
  fee:
    title: Hearth Bill
    basis: assumed
    source: Bill, cl. 1
    from: 2032-04-06
    act: hearth_bill
    formula: fee(without = "hearth_bill") + £5
  houses:
    title: Hearth Bill
    basis: assumed
    source: Bill, cl. 1
    from: 2033-04-06
    formula: baseline + houses_step
  house_duty:
    title: Hearth Bill
    basis: assumed
    source: Bill, cl. 1
    formula: baseline
    exceptions:
      - when: hearths > 10
        formula: baseline + thatch_surcharge
        source: Bill, cl. 1
  duty_rate:
    title: Hearth Bill
    basis: law
    source: Bill, cl. 1
    from: 2033-04-06
    formula: £4
rules:
  houses_step:
    title: 'Houses: the change'
    basis: policy
    source: Bill, cl. 1
    unit: house
    value: 25
  thatch_surcharge:
    title: Thatch surcharge
    basis: law
    source: Bill, cl. 1
    unit: GBP
    value: 2
examples:
  two_pounds:
    title: Two pounds
    source: Bill, cl. 1
    expect:
      thatch_surcharge: 2
