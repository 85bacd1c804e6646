title: National Insurance Contributions (Pension Age) Bill
note: An example. Employees and the self-employed go on paying contributions after State Pension age.

changes:
  pension_age_exemption:
    title: Contributions above pension age
    source: Repeals the Social Security Contributions and Benefits Act 1992, s. 6(3), and its like for the self-employed
    from: 2027-04-06
    value: false
