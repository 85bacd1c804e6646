title: Contributions taxed and pensions exempt (TEE)
note: >-
  The first reform, from 2011. Pension earned before then had relief, so it is still taxed. NICs do not change.
source: Platanakis and Sutcliffe, section VI
changes:
  member_relief_rate:
    value: 0
  sponsor_relief_rate:
    value: 0
    note: The proposal did not say whether the sponsor's contributions would be taxed (footnote 25). Here they are.
  taxable_pension:
    formula: preserved_past_pension + linked_past_pension * pay_index
  annual_tax_factor:
    value: 0
    note: There is no relief for the annual allowance to limit.
  risk_premium_relief:
    value: 0
    note: Tax is no longer deferred, so there is none for the fund to invest.
