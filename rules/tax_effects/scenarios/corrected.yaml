title: Equations A20 and A21 corrected
source: Platanakis and Sutcliffe, Appendices 1 and 3
note: Each funding adjustment uses the contributions of the effect that it adjusts.
outputs: [member_nic_subsidy, sponsor_nic_subsidy]

changes:
  adjustments_as_printed:
    value: false
