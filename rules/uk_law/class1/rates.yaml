# Class 1 percentages. Read by tax year, a rate that changed inside the year is its average over the days.
rules:
  class1_main_rate:
    title: Class 1 main primary percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 8(2)(a)
    within_period: average
    values:
      - {from: 1995-04-06, value: 10%, source: HMRC calculator}
      - {from: 2003-04-06, value: 11%, enacted: 2002-07-08, act: nic_act_2002,
         source: National Insurance Contributions Act 2002 (per HMRC calculator)}
      - {from: 2011-04-06, value: 12%, enacted: 2011-03-22, act: nic_act_2011,
         source: National Insurance Contributions Act 2011}
      - {from: 2022-04-06, value: 13.25%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2022-11-06, value: 12%, enacted: 2022-10-25, act: levy_repeal_act_2022,
         source: Health and Social Care Levy (Repeal) Act 2022}
      - {from: 2023-04-06, value: 12%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2024-01-06, value: 10%, enacted: 2023-12-18, act: nic_act_2023,
         source: National Insurance Contributions (Reduction in Rates) Act 2023}
      - {from: 2024-04-06, value: 10%, enacted: 2023-12-18, act: nic_act_2023,
         source: National Insurance Contributions (Reduction in Rates) Act 2023}
      - {from: 2024-04-06, value: 8%, enacted: 2024-03-20, act: nic_act_2024,
         source: National Insurance Contributions (Reduction in Rates) Act 2024}

  class1_additional_rate:
    title: Class 1 additional primary percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 8(2)(b)
    within_period: average
    values:
      - {from: 1995-04-06, value: 0%, source: HMRC calculator}
      - {from: 2003-04-06, value: 1%, enacted: 2002-07-08, act: nic_act_2002,
         source: National Insurance Contributions Act 2002 (per HMRC calculator)}
      - {from: 2011-04-06, value: 2%, enacted: 2011-03-22, act: nic_act_2011,
         source: National Insurance Contributions Act 2011}
      - {from: 2022-04-06, value: 3.25%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2022-11-06, value: 2%, enacted: 2022-10-25, act: levy_repeal_act_2022,
         source: Health and Social Care Levy (Repeal) Act 2022}
      - {from: 2023-04-06, value: 2%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}

  class1_reduced_rate:
    title: Reduced rate for married women and widows
    basis: law
    source: Social Security (Contributions) Regulations 2001, reg. 131
    within_period: average
    values:
      - {from: 1995-04-06, value: 3.85%, source: HMRC calculator}
      - {from: 2003-04-06, value: 4.85%, source: HMRC calculator}
      - {from: 2011-04-06, value: 5.85%, source: HMRC calculator}
      - {from: 2022-04-06, value: 7.1%, enacted: 2022-03-31, act: levy_act_2021, source: "SI 2022/416, reg. 2"}
      - {from: 2022-11-06, value: 5.85%, enacted: 2022-10-25, act: levy_repeal_act_2022,
         source: Health and Social Care Levy (Repeal) Act 2022 (per HMRC calculator)}
      - {from: 2023-04-06, value: 5.85%, enacted: 2022-03-31, act: levy_act_2021,
         source: "SI 2022/416, which raised the rate for 2022-23 only"}
      - {from: 2024-01-06, value: 3.85%, enacted: 2023-12-18, act: nic_act_2023,
         source: National Insurance Contributions (Reduction in Rates) Act 2023}
      - {from: 2024-04-06, value: 3.85%, enacted: 2023-12-18, act: nic_act_2023,
         source: National Insurance Contributions (Reduction in Rates) Act 2023}
      - {from: 2024-04-06, value: 1.85%, enacted: 2024-03-20, act: nic_act_2024,
         source: National Insurance Contributions (Reduction in Rates) Act 2024}

  class1_initial_rate:
    title: Initial primary percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 8, before April 1999
    values:
      - {from: 1995-04-06, value: 2%, source: HMRC calculator}
      - {from: 1999-04-06, value: ceased, source: HMRC calculator}

  class1_secondary_rate:
    title: Class 1 secondary percentage
    basis: law
    source: Social Security Contributions and Benefits Act 1992, s. 9(2)
    within_period: average
    values:
      - {from: 1999-04-06, value: 12.2%, source: HMRC calculator}
      - {from: 2001-04-06, value: 11.9%, source: HMRC calculator}
      - {from: 2002-04-06, value: 11.8%, source: HMRC calculator}
      - {from: 2003-04-06, value: 12.8%, enacted: 2002-07-08, act: nic_act_2002,
         source: National Insurance Contributions Act 2002 (per HMRC calculator)}
      - {from: 2011-04-06, value: 13.8%, enacted: 2011-03-22, act: nic_act_2011,
         source: National Insurance Contributions Act 2011}
      - {from: 2022-04-06, value: 15.05%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2022-11-06, value: 13.8%, enacted: 2022-10-25, act: levy_repeal_act_2022,
         source: Health and Social Care Levy (Repeal) Act 2022}
      - {from: 2023-04-06, value: 13.8%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Health and Social Care Levy Act 2021, s. 5"}
      - {from: 2025-04-06, value: 15%, enacted: 2025-04-03, act: nic_act_2025,
         source: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025}

  employee_rebate_rate:
    title: Employee's contracted-out rebate
    basis: law
    source: Pension Schemes Act 1993, ss. 41 and 42A
    values:
      - {from: 1995-04-06, value: 1.8%, source: "HMRC calculator, full rate less contracted-out rate"}
      - {from: 1997-04-06, value: 1.6%, source: "HMRC calculator, full rate less contracted-out rate"}
      - {from: 2012-04-06, value: 1.4%, source: HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: "HMRC manual, NIM01208"}

  salary_related_rebate_rate:
    title: Employer's rebate, salary-related scheme
    basis: law
    source: Pension Schemes Act 1993, s. 41
    values:
      - {from: 1995-04-06, value: 3%, source: "HMRC calculator, full rate less contracted-out rate"}
      - {from: 2002-04-06, value: 3.5%, source: HMRC calculator}
      - {from: 2007-04-06, value: 3.7%, source: HMRC calculator}
      - {from: 2012-04-06, value: 3.4%, source: HMRC calculator}
      - {from: 2016-04-06, value: ceased, source: "HMRC manual, NIM01208"}

  money_purchase_rebate_rate:
    title: Employer's flat rebate, money purchase scheme
    basis: law
    source: Pension Schemes Act 1993, s. 42A
    values:
      - {from: 1997-04-06, value: 1.5%, source: "HMRC calculator, full rate less contracted-out rate"}
      - {from: 1999-04-06, value: 0.6%, source: HMRC calculator}
      - {from: 2002-04-06, value: 1%, source: HMRC calculator}
      - {from: 2007-04-06, value: 1.4%, source: HMRC calculator}
      - {from: 2012-04-06, value: ceased, source: "HMRC manual, NIM01208"}

  employment_allowance:
    title: Employment Allowance
    basis: law
    source: National Insurance Contributions Act 2014, s. 1
    note: Set against an employer's whole bill for the year, so it is not taken off any one payslip.
    unit: GBP
    values:
      - {from: 2014-04-06, value: 2000, source: {cite: busbys.co.uk; start date not checked, verified: false}}
      - {from: 2016-04-06, value: 3000, source: busbys.co.uk}
      - {from: 2020-04-06, value: 4000,
         source: "National Insurance Contributions Act 2014, s. 1(2)(a), as it stood on 6 April 2020"}
      - {from: 2022-04-06, value: 5000, source: anthonycowen.com}
      - {from: 2025-04-06, value: 10500, enacted: 2025-04-03, act: nic_act_2025,
         source: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025}
