# The ONS population projection: the publisher's workbooks if they were supplied, and otherwise a summary of them.
rules:
  workbook_population_england:
    title: Population of England at 30 June, in the publisher's workbook
    basis: published
    source: ONS, national population projections, principal projection
    by: [population_year, population_age, pensioner_sex]
    table: ons_npp2022_england.xlsx
    layout: ons_population_projection
    options: {heading: "Coverage: England Projection: Principal", also_named: en_ppp_*.xlsx, if_missing: gaps}

  workbook_population_wales:
    title: Population of Wales at 30 June, in the publisher's workbook
    basis: published
    source: ONS, national population projections, principal projection
    by: [population_year, population_age, pensioner_sex]
    table: ons_npp2022_wales.xlsx
    layout: ons_population_projection
    options: {heading: "Coverage: Wales Projection: Principal", also_named: wa_ppp_*.xlsx, if_missing: gaps}

  workbook_population_scotland:
    title: Population of Scotland at 30 June, in the publisher's workbook
    basis: published
    source: ONS, national population projections, principal projection
    by: [population_year, population_age, pensioner_sex]
    table: ons_npp2022_scotland.xlsx
    layout: ons_population_projection
    options: {heading: "Coverage: Scotland Projection: Principal", also_named: sc_ppp_*.xlsx, if_missing: gaps}

  workbook_population:
    title: Population of Great Britain at 30 June, from the publisher's workbooks
    basis: method
    source: Up-rating report (2024), paragraph E.27
    formula: workbook_population_england + workbook_population_wales + workbook_population_scotland

  population_files_read:
    title: Whether the workbooks of all three countries were supplied
    basis: method
    source: The option --data
    formula: >-
      data_supplied() and any(exists(workbook_population), over = (population_year, population_age, pensioner_sex))

  summary_opening_population:
    title: Population of Great Britain aged 60 and over in 2023
    basis: published
    source: ONS, 2022-based principal projection, 28 January 2025
    by: [population_age, pensioner_sex]
    table: data/population_2023.csv
    column: people

  summary_aged_60:
    title: Population of Great Britain aged 60
    basis: published
    source: ONS, 2022-based principal projection, 28 January 2025
    by: [population_year, pensioner_sex]
    table: data/population_aged_60.csv
    column: people

  summary_exit_rate:
    title: Share of an age that is lost within a year, to death and net emigration
    basis: published
    source: ONS, 2022-based principal projection, 28 January 2025
    by: [summary_year, summary_age, pensioner_sex]
    shown_as: percent
    table: data/population_exits.csv
    column: exit_rate

  summary_working_age:
    title: Population of Great Britain in each age group under 65
    basis: published
    source: ONS, 2022-based principal projection, 28 January 2025
    by: [summary_year, employee_age]
    table: data/population_groups.csv
    column: people

  workbook_exit_rate:
    title: Share of an age that is lost within a year, from the publisher's workbooks
    basis: method
    source: One less the ratio of a cohort's size in successive years
    shown_as: percent
    formula: >-
      1 - workbook_population[population_year = summary_year + 1, population_age = summary_age + 1]
      / workbook_population[population_year = summary_year, population_age = summary_age]

  workbook_working_age:
    title: Population in each age group, from the publisher's workbooks
    basis: method
    source: A sum over ages and sexes
    formula: >-
      sum(workbook_population, over = (population_age, pensioner_sex),
      where = population_age >= youngest_age and population_age <= oldest_age)
