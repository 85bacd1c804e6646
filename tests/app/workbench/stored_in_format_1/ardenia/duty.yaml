# The duty itself.
rules:
  duty_rate:
    title: Duty on each hearth
    basis: law
    source: Hearth Act, s. 1
    unit: GBP
    values:
      - {from: 2030-04-06, value: 2.50}  # as first enacted
      - {from: 2031-04-06, value: 3, enacted: 2030-11-20}

  # Free hearths.
  allowance:
    title: Hearths that are free of duty
    basis: law
    source: Hearth Act, s. 2, as amended by Bill, cl. 1
    value: 2  # never changed

  fee:
    title: Collector's fee
    source: Hearth Act, s. 4
    unit: GBP
    values:
      - {from: 2030-04-06, value: 100}
    lasts: tax_year
    thereafter: previous(fee) * 1.1

  hearths:
    title: Hearths in the house
    input: {min: 0, max: 50}

  house_duty:
    title: Duty on a house
    source: Hearth Act, s. 3
    unit: GBP
    formula: max(hearths - allowance, 0) * duty_rate

  houses:
    title: Houses
    unit: house
    by: [region]
    table:
      south: 400  # counted
      north: 250

  treasury:
    title: Paid to the Treasury
    formula: sum(houses * house_duty(hearths = 3), over = region) / one_house - fee

  one_house: {value: 1, unit: house}
