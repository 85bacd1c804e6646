# What a run should say before its figures are used.
rules:
  alignment_has_drifted:
    title: Whether the model no longer meets the accounts to which it is aligned
    basis: method
    source: A check of the alignment, to about a thousandth of the largest lines
    formula: is_aligned and abs(line_aligned_to_its_year - accounts_line)[year = accounts_year] > £100 million

  lacks_alignment:
    title: Whether the edition is not aligned to any accounts
    basis: method
    source: No accounts before 2023-24 are held
    formula: not is_aligned

  forecast_is_stale:
    title: Whether the forecast ends two years or more before the report does
    basis: method
    source: A current forecast covers five years ahead
    formula: forecast_last_year < tax_year_of(date(edition_january + 3, 12, 31))

  no_file_was_read:
    title: Whether --data was given, but holds none of the files that the pack looks for
    basis: method
    source: The option --data
    formula: data_supplied() and not any(file_was_read, over = fund_file)

  employers_bill_is_pending:
    title: Whether the rise in employers' contributions had been announced but not enacted
    basis: method
    source: Autumn Budget 2024; National Insurance Contributions (Secondary Class 1 Contributions) Act 2025
    formula: edition_day >= "2024-10-30" and edition_day < "2025-04-03"

  rate_cut_is_pending:
    title: Whether a cut in employees' contributions had been announced but not enacted
    basis: method
    source: Autumn Statement 2023 and Spring Budget 2024, and the Acts that followed them
    formula: >-
      edition_day < measure_day[fund_measure = "nic_act_2023"]
      or (edition_day >= "2024-03-06" and edition_day < measure_day[fund_measure = "nic_act_2024"])

  has_cliff_edge:
    title: Whether a payslip's contributions jump between one level of pay and the next
    basis: method
    source: A change of more than the whole rise in pay
    formula: >-
      abs(next(employee_pays + employer_pays, employee_pays + employer_pays, along = pay_level)
      - employee_pays - employer_pays) > level_pay * (level_step - 1)
      and pay_level < last(pay_level, along = pay_level) - 1 and payslip_kind = "standard"

warnings:
  drifted_alignment:
    about: alignment
    when: alignment_has_drifted
    message: this run changes a year that has accounts, and that year's receipts, payments and balance stay as they were
    hint: start a reform after the latest accounts with `from`; after new data, run `ruletrace calibrate`

  no_alignment:
    about: alignment
    when: lacks_alignment
    message: no accounts are held for this edition, so it is not aligned, and its contributions are about 2% too high
    hint: the pack `nif` reproduces the report of January 2024

  stale_forecast:
    about: pay_growth
    when: forecast_is_stale
    message: >-
      the latest forecast that the pack holds is too old for this edition, so long-term assumptions fill its place
    hint: add the new forecast to `obr_forecast`, as the guide to next January's edition shows

  unread_data:
    about: pay_growth
    when: no_file_was_read
    message: the --data folder holds none of the publishers' files that the Fund reads, so its summaries were used
    hint: the pack's manual lists their names

  pending_bill:
    about: class1_due
    when: employers_bill_is_pending
    message: the rise in employers' contributions announced in October 2024 was not yet law, and is not counted
    hint: it yields over £20 billion a year; a --law-as-of from 3 April 2025 counts it

  pending_cut:
    about: class1_due
    when: rate_cut_is_pending
    message: a cut of two points in employees' contributions had been announced but was not yet law, and is not counted
    hint: it costs about £10 billion a year; the cuts count from 18 December 2023 and 20 March 2024

  cliff_edge:
    about: class1_due
    when: has_cliff_edge
    message: contributions jump at some level of pay, and the projection places the jump only to within 2.5% of that pay
    hint: try the threshold a little higher and a little lower, to see how much that matters

  limits_out_of_step:
    about: class1_due
    when: period_limits_disagree
    message: the monthly and annual Class 1 limits disagree, and the Fund follows only the annual ones
    hint: change a limit's weekly, monthly and annual figures together
