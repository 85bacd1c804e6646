# The edition. The date of the law decides the report's years, and which accounts, payrolls and forecast were known.
rules:
  edition_day:
    title: Day on which this edition's knowledge ends
    basis: method
    source: The date of the law
    note: A pack that uses this one and gives no date has the January 2027 edition.
    cases:
      - when: not exists(as_of())
        value: 2026-12-01
      - when: as_of() < "2023-11-22"
        formula: refuse("The first forecast held is that of 22 November 2023, so give a later --law-as-of")
    otherwise: as_of()

  edition_year:
    title: Tax year in which the edition appears
    basis: method
    source: Up-rating report (2024), Table 2.1
    formula: tax_year_of(edition_day)

  edition_january:
    title: Year of the edition's January
    basis: method
    source: The up-rating report appears each January
    formula: year_of(end_of(edition_year))

  previous_edition_day:
    title: Day of the edition before
    basis: method
    source: Up-rating report (2024), which is dated 15 January
    formula: date(edition_january - 1, 1, 15)

  has_previous_edition:
    title: Whether the pack holds what was known at the edition before
    basis: method
    source: The first forecast held
    formula: exists(as_of()) and previous_edition_day >= "2023-11-22"

  order_year:
    title: Tax year that the next up-rating opens
    basis: method
    source: Up-rating report (2024), paragraph 1.5
    formula: tax_year_of(date(edition_january, 12, 31))

  last_report_year:
    title: Last of the report's six years
    basis: method
    source: Up-rating report (2024), Table 2.4
    formula: tax_year_of(date(edition_january + 4, 12, 31))

  in_report:
    title: Whether the year is one of the report's six
    basis: method
    source: Up-rating report (2024), Table 2.4
    formula: year >= edition_year and year <= last_report_year

  in_long_term:
    title: Whether the law is being read for a day after the report's six years
    basis: method
    source: Up-rating report (2024), paragraph 1.14
    formula: law_date > end_of(last_report_year)

  accounts_day:
    title: Day by which the accounts must have been known
    basis: method
    source: The edition's day, kept apart so that the effect of new accounts can be measured
    formula: edition_day

  payroll_day:
    title: Day by which payroll statistics must have been known
    basis: method
    source: The edition's day, kept apart so that the effect of new payrolls can be measured
    formula: edition_day

  forecast_day:
    title: Day by which the forecast must have been known
    basis: method
    source: The edition's day, kept apart so that the effect of a new forecast can be measured
    formula: edition_day

  starting_year:
    title: Calendar year in which the tax year starts
    basis: method
    source: The calendar
    formula: year_of(start_of(year))
