# Rules that follow one person through a file. The directors were appointed with 13 weeks of 2026-27 to run, so their
# limits are £1,250, £3,143 and £12,568.
examples:
  the_annual_method_charges_the_year_so_far:
    source: 8% of £6,857 and 15% of £8,750
    records: data/example_payslips.csv
    at: {record: 1}
    expect: {payslip_employee_nic: 548.56, payslip_employer_nic: 1312.50}

  the_alternative_method_pays_on_account:
    source: 8% of £3,141 and 2% of £5,811; 15% of £9,583
    records: data/example_payslips.csv
    at: {record: 2}
    expect: {payslip_employee_nic: 367.50, payslip_employer_nic: 1437.45}

  a_second_payment_in_the_month_is_added_to_the_first:
    source: 8% of £1,189 and 2% of £1,811; 15% of £3,000
    records: data/example_payslips.csv
    at: {record: 4}
    expect: {payslip_employee_nic: 131.34, payslip_employer_nic: 450}

  the_last_payment_settles_the_year:
    source: 8% of £9,425 and 2% of £17,432, less £735; 15% of £28,750, less £2,874.90
    records: data/example_payslips.csv
    at: {record: 8}
    expect: {payslip_employee_nic: 367.64, payslip_employer_nic: 1437.60}

  the_allowance_comes_off_the_payroll:
    source: Twice £4,312.50, and 15% of £5,583
    records: data/example_payslips.csv
    expect: {payroll_employment_allowance: 9462.45, payroll_employer_nic_after_allowance: 0}

  an_excess_uses_the_oldest_allowance:
    source: £30,000 and £5,000, less an excess of £10,000
    records: data/example_savings.csv
    at: {record: 4}
    expect: {allowance_brought_forward: 25000}

  allowance_lapses_after_three_years:
    source: What was left of 2019-20 has lapsed, and the £5,000 of 2020-21 has not
    records: data/example_savings.csv
    at: {record: 5}
    expect: {allowance_brought_forward: 5000}
