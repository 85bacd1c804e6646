# Classes 1A and 1B have one rate for the whole tax year.
rules:
  class1a_rate:
    title: Class 1A percentage
    basis: law
    source: {cite: "Social Security Contributions and Benefits Act 1992, s. 10", read: 2024-04-01}
    note: The blended rate for 2022-23 does not apply to termination awards or sporting testimonials.
    values:
      - {from: 1995-04-06, value: 10.2%, source: {cite: Figure not checked, verified: false}}
      - {from: 1997-04-06, value: 10%, source: {cite: Figure not checked, verified: false}}
      - {from: 1999-04-06, value: 12.2%, source: {cite: Figure not checked, verified: false}}
      - {from: 2001-04-06, value: 11.9%, source: {cite: Figure not checked, verified: false}}
      - {from: 2002-04-06, value: 11.8%, source: {cite: Figure not checked, verified: false}}
      - {from: 2003-04-06, value: 12.8%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 2(1) and Sch. 1, para. 2", verified: true}}
      - {from: 2011-04-06, value: 13.8%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 1(2)", read: as enacted}}
      - {from: 2022-04-06, value: 15.05%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(b)", read: as enacted}}
      - {from: 2022-04-06, value: 14.53%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 1", read: as enacted}}
      - {from: 2023-04-06, value: 13.8%, enacted: 2021-10-20, act: levy_act_2021,
         source: {cite: "Social Security Contributions and Benefits Act 1992, ss. 10(5) and 9(2), once the increase for
                  2022-23 had ended",
                  read: 2024-04-01}}
      - from: 2025-04-06
        value: 15%
        act: nic_act_2025
        source:
          cite: National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 1(1)
          read: as enacted

  class1b_rate:
    title: Class 1B percentage
    basis: law
    source: >-
      Social Security Contributions and Benefits Act 1992, s. 10A (per Health and Social Care Levy (Repeal) Act 2022,
      Schedule, para. 3)
    values:
      - {from: 1999-04-06, value: 12.2%, source: {cite: Figure not checked, verified: false}}
      - {from: 2001-04-06, value: 11.9%, source: {cite: Figure not checked, verified: false}}
      - {from: 2002-04-06, value: 11.8%, source: {cite: Figure not checked, verified: false}}
      - {from: 2003-04-06, value: 12.8%, act: nic_act_2002,
         source: {cite: "National Insurance Contributions Act 2002, s. 2(1) and Sch. 1, para. 3", verified: true}}
      - {from: 2011-04-06, value: 13.8%, act: nic_act_2011,
         source: {cite: "National Insurance Contributions Act 2011, s. 1(2)", read: as enacted}}
      - {from: 2022-04-06, value: 15.05%, act: levy_act_2021,
         source: {cite: "Health and Social Care Levy Act 2021, s. 5(2)(b)", read: as enacted}}
      - {from: 2022-04-06, value: 14.53%, act: levy_repeal_act_2022,
         source: {cite: "Health and Social Care Levy (Repeal) Act 2022, Schedule, para. 3", read: as enacted}}
      - {from: 2023-04-06, value: 13.8%, enacted: 2021-10-20, act: levy_act_2021,
         source: "Social Security Contributions and Benefits Act 1992, s. 10A(6), once the increase for 2022-23 had
           ended (per the secondary percentage)"}
      - from: 2025-04-06
        value: 15%
        act: nic_act_2025
        source: >-
          National Insurance Contributions (Secondary Class 1 Contributions) Act 2025, s. 1(1) (per the secondary
          percentage)
