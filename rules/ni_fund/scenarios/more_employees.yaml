title: 200,000 more employees
note: In Great Britain, from the April after the edition, with the same spread of pay and age.

changes:
  uk_employees:
    source: Up-rating report (2024), paragraph 3.6
    formula: if year >= order_year then baseline + 200000 / britain_share else baseline
