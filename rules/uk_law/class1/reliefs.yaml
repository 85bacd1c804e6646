# The employer's zero rates, and when each ends. After its end a letter is charged as letter A. The tests of the job
# itself, such as a veteran's first year and a special tax site's first three, are taken as met.
rules:
  too_old_for_under_21_relief:
    title: Whether the date of birth rules out the zero rate for those under 21
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9A", read: 2015-04-06}
    formula: supplied(date_of_birth) and age_attained >= 21

  apprentice_relief:
    title: Whether the employer has the zero rate for an apprentice under 25
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9B", read: 2016-04-06}
    formula: category_letter = "H" and not (supplied(date_of_birth) and age_attained >= 25)

  veteran_relief_available:
    title: Whether the tax year is one for which the zero rate for veterans is given
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 6(4) and (5)", verified: true}
    values:
      - {from: 2021-04-06, value: true,
         source: {cite: "National Insurance Contributions Act 2022, s. 6(4) and (5)", verified: true}}
      - {from: 2024-04-06, value: false,
         source: {cite: "National Insurance Contributions Act 2022, s. 6(4)", verified: true}}
      - {from: 2024-04-06, value: true, source: {cite: "SI 2024/249, reg. 6", read: as made}}
      - {from: 2025-04-06, value: false, source: {cite: "SI 2024/249, reg. 6", read: as made}}
      - {from: 2025-04-06, value: true, source: {cite: "SI 2025/288, reg. 6(2)", read: 2025-04-06}}
      - {from: 2026-04-06, value: false, source: {cite: "SI 2025/288, reg. 6(2)", read: 2025-04-06}}
      - {from: 2026-04-06, value: true, source: {cite: "SI 2026/231, reg. 6(2)", read: as made}}
      - {from: 2028-04-06, value: false, source: {cite: "SI 2026/231, reg. 6(2)", read: as made}}

  veteran_relief:
    title: Whether the employer has the zero rate for a veteran
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 6(1)", verified: true}
    formula: category_letter = "V" and veteran_relief_available

  tax_site_sunset_date:
    title: Last day on which a job at the special tax site can begin and qualify
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 2(2A)", verified: true}
    note: Without it, the site is taken to have the latest date of any.
    input: {type: date, default: none}

  own_tax_site_relief_has_ended:
    title: Whether three years have passed since the site's sunset date
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 2(1)(b) and (6)", verified: true}
    formula: law_date > add_months(tax_site_sunset_date, 36, missing_day = "last")

  all_tax_site_relief_has_ended:
    title: Whether three years have passed since the latest sunset date of any site
    basis: law
    source:
      cite: National Insurance Contributions Act 2022, s. 2(2A) and (6); the dates set for the sites are not checked
      verified: false
    note: >-
      The sunset date is 30 September 2031 for English freeports, and 30 September 2034 for other freeports and for
      investment zones.
    formula: law_date > "2037-09-30"

  tax_site_relief_has_ended:
    title: Whether the zero rate at the special tax site has ended
    basis: law
    source: {cite: "National Insurance Contributions Act 2022, s. 2(1)(b) and (6)", verified: true}
    formula: >-
      (supplied(tax_site_sunset_date) and own_tax_site_relief_has_ended)
      or (not supplied(tax_site_sunset_date) and all_tax_site_relief_has_ended)
