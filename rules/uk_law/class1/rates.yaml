# Class 1 percentages. Read by tax year, a rate that changed inside the year is its average over the days.
rules:
  class1_main_rate:
    title: Class 1 main primary percentage
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(a)", read: 2024-04-01}
    within_period: average
    values:
      - {from: 1995-04-06, value: 10%, source: per HMRC calculator}
      - {from: 2003-04-06, value: 11%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 1(1)", verified: true}}
      - {from: 2011-04-06, value: 12%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 1(1)", read: as enacted}}
      - {from: 2022-04-06, value: 13.25%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(a)", read: as enacted}}
      - {from: 2022-11-06, value: 12%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, ss. 1 and 2(1)", read: as enacted}}
      - {from: 2023-04-06, value: 12%, enacted: 2021-10-20, act: levy_act_2021,
         source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(a), once the increase for 2022-23
                  had ended",
                  read: 2018-04-06}}
      - {from: 2024-01-06, value: 10%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 1(1)", read: as enacted}}
      - {from: 2024-04-06, value: 10%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 1(1)", read: as enacted}}
      - {from: 2024-04-06, value: 8%, act: nic_act_2024,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2024, s. 1(1)", read: 2024-04-06}}

  class1_additional_rate:
    title: Class 1 additional primary percentage
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(b)", read: 2024-04-01}
    within_period: average
    values:
      - {from: 1995-04-06, value: 0%, source: per HMRC calculator}
      - {from: 2003-04-06, value: 1%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 1(1)", verified: true}}
      - {from: 2011-04-06, value: 2%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 1(1)", read: as enacted}}
      - {from: 2022-04-06, value: 3.25%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(a)", read: as enacted}}
      - {from: 2022-11-06, value: 2%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, ss. 1 and 2(1)", read: as enacted}}
      - {from: 2023-04-06, value: 2%, enacted: 2021-10-20, act: levy_act_2021,
         source: {cite: "Social Security Contributions and Benefits Act 1992, s. 8(2)(b), once the increase for 2022-23
                  had ended",
                  read: 2024-04-01}}

  class1_reduced_rate:
    title: Reduced rate for married women and widows
    basis: law
    source: {cite: "Social Security (Contributions) Regulations 2001, reg. 131", read: 2013-04-18}
    within_period: average
    values:
      - {from: 1995-04-06, value: 3.85%, source: Social Security (Contributions) Regulations 1979 (per HMRC calculator)}
      - {from: 2003-04-06, value: 4.85%, source: per HMRC calculator}
      - {from: 2011-04-06, value: 5.85%,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 131, as amended", read: 2013-04-18}}
      - {from: 2022-04-06, value: 7.1%, act: levy_act_2021, source: {cite: "SI 2022/416, reg. 2", read: 2022-10-25}}
      - {from: 2022-11-06, value: 5.85%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 4", read: as enacted}}
      - {from: 2023-04-06, value: 5.85%, enacted: 2022-03-31, act: levy_act_2021,
         source: {cite: "Social Security (Contributions) Regulations 2001, reg. 131, once the increase for 2022-23 had
                  ended",
                  read: 2013-04-18}}
      - {from: 2024-01-06, value: 3.85%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 1(3)", read: as enacted}}
      - {from: 2024-04-06, value: 3.85%, act: nic_act_2023,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2023, s. 1(3)", read: as enacted}}
      - {from: 2024-04-06, value: 1.85%, act: nic_act_2024,
         source: {cite: "National Insurance Contributions (Reduction in Rates) Act 2024, s. 1(2)", read: 2024-04-06}}

  class1_initial_rate:
    title: Initial primary percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 8, before April 1999
    values:
      - {from: 1995-04-06, value: 2%, source: per HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: per HMRC calculator}

  class1_secondary_rate:
    title: Class 1 secondary percentage
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(2)", read: 2024-04-01}
    within_period: average
    values:
      - {from: 1999-04-06, value: 12.2%, source: per HMRC calculator}
      - {from: 2001-04-06, value: 11.9%, source: per HMRC calculator}
      - {from: 2002-04-06, value: 11.8%, source: per HMRC calculator}
      - {from: 2003-04-06, value: 12.8%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 2(1)", verified: true}}
      - {from: 2011-04-06, value: 13.8%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 1(2)", read: as enacted}}
      - {from: 2022-04-06, value: 15.05%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(b)", read: as enacted}}
      - {from: 2022-11-06, value: 13.8%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, ss. 1 and 2(1)", read: as enacted}}
      - {from: 2023-04-06, value: 13.8%, enacted: 2021-10-20, act: levy_act_2021,
         source: {cite: "Social Security Contributions and Benefits Act 1992, s. 9(2), once the increase for 2022-23 had
                  ended",
                  read: 2024-04-01}}
      - {from: 2025-04-06, value: 15%, act: nic_act_2025,
         source: {cite: "National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 1(1)",
                  read: as enacted}}

  employee_rebate_rate:
    title: Employee's contracted-out rebate
    basis: law
    source: >-
      Pension Schemes Act 1993, ss. 41 and 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    values:
      - {from: 1995-04-06, value: 1.8%, source: "per HMRC calculator, full rate less contracted-out rate"}
      - {from: 1997-04-06, value: 1.6%, source: "per HMRC calculator, full rate less contracted-out rate"}
      - {from: 2012-04-06, value: 1.4%, source: per HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: "per HMRC manual, NIM01208"}

  salary_related_rebate_rate:
    title: Employer's rebate, salary-related scheme
    basis: law
    source: Pension Schemes Act 1993, s. 41 (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    values:
      - {from: 1995-04-06, value: 3%, source: "per HMRC calculator, full rate less contracted-out rate"}
      - {from: 2002-04-06, value: 3.5%, source: per HMRC calculator}
      - {from: 2007-04-06, value: 3.7%, source: per HMRC calculator}
      - {from: 2012-04-06, value: 3.4%, source: per HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: "per HMRC manual, NIM01208"}

  money_purchase_rebate_rate:
    title: Employer's flat rebate, money purchase scheme
    basis: law
    source: Pension Schemes Act 1993, s. 42A (per Social Security (Contributions) Regulations 2001, reg. 11(1)(b))
    values:
      - {from: 1997-04-06, value: 1.5%, source: "per HMRC calculator, full rate less contracted-out rate"}
      - {from: 1999-04-06, value: 0.6%, source: per HMRC calculator}
      - {from: 2002-04-06, value: 1%, source: per HMRC calculator}
      - {from: 2007-04-06, value: 1.4%, source: per HMRC calculator}
      - {from: 2012-04-06, value: ceased, source: "per HMRC manual, NIM01208"}

  employment_allowance:
    title: Employment Allowance
    basis: law
    source: {cite: "National Insurance Contributions Act 2014, s. 1", verified: true}
    note: Set against an employer's whole bill for the year, so it is not taken off any one payslip.
    unit: GBP
    values:
      - {from: 2014-04-06, value: 2000,
         source: "National Insurance Contributions Act 2014, s. 1(2)(a), as enacted (per SI 2016/63, reg. 2)"}
      - {from: 2016-04-06, value: 3000, source: {cite: "SI 2016/63, reg. 2", read: as made}}
      - {from: 2020-04-06, value: 4000,
         source: {cite: "National Insurance Contributions Act 2014, s. 1(2)(a), as it stood on 6 April 2020",
                  verified: true}}
      - {from: 2022-04-06, value: 5000, source: {cite: "SI 2022/364, reg. 2", read: as made}}
      - {from: 2025-04-06, value: 10500, act: nic_act_2025,
         source: {cite: "National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 3(2)",
                  read: as enacted}}
