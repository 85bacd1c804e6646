# The share of each class that goes to the NHS and not to the National Insurance Fund. The extra allocation of 2022-23,
# which stood in for the Health and Social Care Levy, is left out.
rules:
  class1_main_nhs_rate:
    title: NHS allocation, on earnings in the main band
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 1.05%,
         source: "per National Insurance Contributions Act 2002, s. 4(2), which replaced it"}
      - {from: 2003-04-06, value: 2.05%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 4(2)", verified: true}}
      - {from: 2022-04-06, value: 2.05%, act: nic_act_2002,
         source: {cite: The extra allocation of 2022-23 is left out, verified: false}}
      - {from: 2023-04-06, value: 2.05%, act: nic_act_2002,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  class1_secondary_nhs_rate:
    title: NHS allocation from the employer, on total earnings
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 0.9%,
         source: "per National Insurance Contributions Act 2002, s. 4(2), which replaced it"}
      - {from: 2003-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 4(2)", verified: true}}
      - {from: 2022-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: The extra allocation of 2022-23 is left out, verified: false}}
      - {from: 2023-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  class1a_nhs_rate:
    title: NHS allocation from Class 1A
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 0.9%,
         source: "per National Insurance Contributions Act 2002, s. 4(2), which replaced it"}
      - {from: 2003-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 4(2)", verified: true}}
      - {from: 2022-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: The extra allocation of 2022-23 is left out, verified: false}}
      - {from: 2023-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  class1b_nhs_rate:
    title: NHS allocation from Class 1B
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1999-04-06, value: 0.9%, source: {cite: Figure not checked, verified: false}}
      - {from: 2003-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 4(2)", verified: true}}
      - {from: 2022-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: The extra allocation of 2022-23 is left out, verified: false}}
      - {from: 2023-04-06, value: 1.9%, act: nic_act_2002,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  class2_nhs_share:
    title: NHS share of Class 2 contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 15.5%,
         source: {cite: "Social Security Administration Act 1992, s. 162(5); figure not checked", verified: false}}
      - {from: 2023-04-06, value: 15.5%,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  class3_nhs_share:
    title: NHS share of Class 3 contributions
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 15.5%,
         source: {cite: "Social Security Administration Act 1992, s. 162(5); figure not checked", verified: false}}
      - {from: 2023-04-06, value: 15.5%,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  class4_main_nhs_rate:
    title: NHS allocation, on profits in the main band
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 1.15%,
         source: "per National Insurance Contributions Act 2002, s. 4(2), which replaced it"}
      - {from: 2003-04-06, value: 2.15%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 4(2)", verified: true}}
      - {from: 2022-04-06, value: 2.15%, act: nic_act_2002,
         source: {cite: The extra allocation of 2022-23 is left out, verified: false}}
      - {from: 2023-04-06, value: 2.15%, act: nic_act_2002,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}

  additional_rate_nhs_share:
    title: NHS share of contributions at the additional rates
    basis: law
    source: {cite: "Social Security Administration Act 1992, s. 162(5)", read: 2014-05-06}
    values:
      - {from: 1995-04-06, value: 0%,
         source: "per National Insurance Contributions Act 2002, s. 4(2), which brought it in"}
      - {from: 2003-04-06, value: 100%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 4(2)", verified: true}}
      - {from: 2011-04-06, value: 50%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 3", read: as enacted}}
      - {from: 2022-04-06, value: 50%, act: nic_act_2011,
         source: {cite: The extra allocation of 2022-23 is left out, verified: false}}
      - {from: 2023-04-06, value: 50%, act: nic_act_2011,
         source: {cite: "Social Security Administration Act 1992, s. 162(5), as amended", read: 2014-05-06}}
