title: Contributions taxed and pensions exempt (TEE)
source: Platanakis and Sutcliffe, section VI
note: The first reform, from 2011. Pension earned before then had relief, so it is still taxed. NICs do not change.

changes:
  member_relief_rate:
    value: 0

  sponsor_relief_rate:
    note: The proposal did not say whether the sponsor's contributions would be taxed (footnote 25). Here they are.
    value: 0

  taxable_pension:
    formula: preserved_past_pension + linked_past_pension * pay_index

  annual_tax_factor:
    note: There is no relief for the annual allowance to limit.
    value: 0
