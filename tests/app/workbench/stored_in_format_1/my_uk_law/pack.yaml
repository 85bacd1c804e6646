format: 1
title: UK National Insurance, income tax and pensions law
note: National Insurance, income tax and pensions law for Great Britain, with England's income tax, from 1995-96 to 2026-27. Later years are projections, and are shown as such. "HMRC calculator" is the settings file of HMRC's calculate-ni-frontend, "GOV.UK calculator" is alphagov/smart-answers, and "PolicyEngine UK" is that project's parameters. "Per" names the secondary source in which a figure was seen.
uses:
  - uk_law
outputs:
  - class1_main_rate
  - class4_main_rate
  - basic_rate
  - standard_personal_allowance
