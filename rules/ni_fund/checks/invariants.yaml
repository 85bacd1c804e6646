# What must hold in every year.
invariants:
  the_levels_hold_everyone_and_all_pay:
    title: The levels of pay hold every employee, and their mean pay to one part in a thousand
    holds: >-
      abs(sum(level_share, over = pay_level) - 1) < 0.000001
      and abs(sum(level_share * level_multiple, over = pay_level) - 1) < 0.001

  every_employee_has_one_payslip:
    title: The kinds of payslip add up to the employees
    holds: abs(sum(payslips, over = (pay_level, payslip_kind)) / uk_employees - 1) < 0.000001

  the_account_balances:
    title: The balance moves by receipts less payments, to the rounding of the opening balance
    holds: abs(fund_balance - balance_brought_forward - total_receipts + total_payments) < £0.5 million

  profits_add_up_to_the_survey:
    title: The levels of profit hold the survey's £118 billion, to within 2%
    holds: abs(first(sum(self_employed_in_level * level_profit, over = profit_level)) / £118 billion - 1) < 0.02
