# Tax relief on a member's own pension contributions, and what each way of paying them costs.
rules:
  net_pay_contributions:
    title: Pension contributions taken from the year's pay before tax, and not already left out of income
    basis: law
    source:
      cite: Finance Act 2004, s. 193
      verified: false
    unit: GBP
    input: {min: 0, default: 0}

  relief_at_source_contributions:
    title: Pension contributions paid in the year under relief at source, gross of basic rate tax
    basis: law
    source: Finance Act 2004, s. 192
    unit: GBP
    input: {min: 0, default: 0}

  gift_aid_donations:
    title: Gift Aid donations in the year, gross of basic rate tax
    basis: law
    source:
      cite: Income Tax Act 2007, s. 414
      verified: false
    note: The donor is taken to pay enough tax to cover them.
    unit: GBP
    input: {min: 0, default: 0}

  pension_relief_basic_amount:
    title: Contributions that attract relief at source whatever the earnings
    basis: law
    source:
      cite: Finance Act 2004, s. 190(4)
      verified: false
    unit: GBP
    value: 3600

  relieved_at_source:
    title: Contributions that attract relief at source
    basis: law
    source:
      cite: Finance Act 2004, s. 190
      verified: false
    note: Relief is limited to the year's earnings. All of the income is taken to be earnings.
    unit: GBP
    formula: min(relief_at_source_contributions, band(max(income, pension_relief_basic_amount), net_pay_contributions))

  rate_band_extension:
    title: Amount by which the rate bands are extended
    basis: law
    source:
      cite: Finance Act 2004, s. 192(4); Income Tax Act 2007, s. 414(2)
      verified: false
    unit: GBP
    formula: relieved_at_source + gift_aid_donations

  relief_added_by_scheme:
    title: Tax that the pension scheme reclaims and adds to the member's payment
    basis: law
    source: {cite: "Finance Act 2004, s. 192(1)", verified: true}
    unit: GBP
    formula: relieved_at_source * (if pays_scottish_rates then scottish_basic_rate else basic_rate_charged)

  take_home_pay:
    title: A year's earnings after income tax, contributions and the member's pension payments
    basis: method
    source: Earnings less each deduction, for someone with no other income
    unit: GBP
    formula: >-
      earnings - income_tax(income = earnings) - employee_nic(earnings_period = "year")
      - net_pay_contributions - relief_at_source_contributions + relief_added_by_scheme(income = earnings)

  proposed_pension_saving:
    title: Further amount to be put into a pension in the year
    basis: assumed
    source: Supplied by the user
    unit: GBP
    input: {min: 0}

  net_pay_cost:
    title: Take-home pay given up to save by net pay
    basis: method
    source: Take-home pay without the saving, less take-home pay with it
    unit: GBP
    formula: take_home_pay - take_home_pay(net_pay_contributions = net_pay_contributions + proposed_pension_saving)

  relief_at_source_cost:
    title: Take-home pay given up to save by relief at source
    basis: method
    source: Take-home pay without the saving, less take-home pay with it
    unit: GBP
    formula: >-
      take_home_pay
      - take_home_pay(relief_at_source_contributions = relief_at_source_contributions + proposed_pension_saving)

  earnings_after_sacrifice:
    title: A year's earnings once the further saving is sacrificed
    basis: method
    source: Earnings less the saving
    unit: GBP
    formula: >-
      if proposed_pension_saving <= earnings then earnings - proposed_pension_saving
      else refuse("More pay cannot be sacrificed than is earned")

  salary_sacrifice_cost:
    title: Take-home pay given up to save by salary sacrifice
    basis: method
    source: Take-home pay without the saving, less take-home pay with it
    unit: GBP
    formula: >-
      take_home_pay
      - take_home_pay(earnings = earnings_after_sacrifice, sacrificed_pay = sacrificed_pay + proposed_pension_saving)

  salary_sacrifice_employer_saving:
    title: Contributions that the employer saves through the salary sacrifice
    basis: method
    source: The employer's contributions without the sacrifice, less those with it
    unit: GBP
    formula: >-
      employer_nic(earnings_period = "year") - employer_nic(earnings_period = "year",
      earnings = earnings_after_sacrifice, sacrificed_pay = sacrificed_pay + proposed_pension_saving)
