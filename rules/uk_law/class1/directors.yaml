# A director is assessed on the whole year. In the two years when the law changed part-way, Parliament set blended
# figures.
rules:
  director_main_rate:
    title: Directors' main primary percentage
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    values:
      - {from: 1995-04-06, formula: class1_main_rate,
         source: {cite: "Social Security (Contributions) Regulations 1979; the regulation has not been identified",
                  verified: false}}
      - {from: 2022-04-06, value: 12.73%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}
      - {from: 2023-04-06, formula: class1_main_rate, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}
      - {from: 2023-04-06, value: 11.5%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, Schedule, para. 1",
                  read: as enacted}}
      - {from: 2024-04-06, formula: class1_main_rate, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, Schedule, para. 1",
                  read: as enacted}}

  director_additional_rate:
    title: Directors' additional primary percentage
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    values:
      - {from: 1995-04-06, formula: class1_additional_rate,
         source: {cite: "Social Security (Contributions) Regulations 1979; the regulation has not been identified",
                  verified: false}}
      - {from: 2022-04-06, value: 2.73%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}
      - {from: 2023-04-06, formula: class1_additional_rate, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}

  director_reduced_rate:
    title: Directors' reduced rate
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    values:
      - {from: 1995-04-06, formula: class1_reduced_rate,
         source: {cite: "Social Security (Contributions) Regulations 1979; the regulation has not been identified",
                  verified: false}}
      - {from: 2022-04-06, value: 6.58%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}
      - {from: 2023-04-06, formula: class1_reduced_rate, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}
      - {from: 2023-04-06, value: 5.35%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, Schedule, para. 1",
                  read: as enacted}}
      - {from: 2024-04-06, formula: class1_reduced_rate, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, Schedule, para. 1",
                  read: as enacted}}

  director_secondary_rate:
    title: Secondary percentage on directors' earnings
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    values:
      - {from: 1995-04-06, formula: class1_secondary_rate,
         source: {cite: "Social Security (Contributions) Regulations 1979; the regulation has not been identified",
                  verified: false}}
      - {from: 2022-04-06, value: 14.53%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}
      - {from: 2023-04-06, formula: class1_secondary_rate, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 5", read: as enacted}}

  director_primary_threshold:
    title: Directors' primary threshold
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 8", read: 2013-04-18}
    unit: GBP
    values:
      - {from: 1999-04-06, formula: primary_threshold_annual,
         source: {cite: "Social Security (Contributions) Regulations 1979; the regulation has not been identified",
                  verified: false}}
      - {from: 2022-04-06, value: 11908, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 4(2)",
                  read: as enacted}}
      - {from: 2023-04-06, formula: primary_threshold_annual, act: nic_thresholds_act_2022,
         source: {cite: "National Insurance Contributions (Increase of Thresholds) Act 2022, s. 4(3)",
                  read: as enacted}}
