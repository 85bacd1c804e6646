# The actuary's valuation, by the projected unit method. Values are worked out at a few rates and interpolated.
rules:
  valuation_margin:
    title: Margin of the valuation rate over gilts
    basis: published
    source: Platanakis and Sutcliffe, section III
    input: {min: -2%, max: 5%, default: 1.7%}

  valuation_rate:
    title: Valuation discount rate
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: average_gilt_yield + valuation_margin

  valuation_net_rate:
    title: Valuation discount rate net of expected CPI
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: (1 + valuation_rate) / (1 + factor_mean[factor = "cpi"]) - 1

  valuation_pay_margin:
    title: Pay growth above RPI that the actuary allows for
    basis: assumed
    source: USS actuarial valuation at 31 March 2014, Appendix A.2
    value: 1%

  valuation_pay_growth:
    title: General pay growth that the actuary allows for
    basis: method
    source: USS actuarial valuation at 31 March 2014, Appendix A.2
    formula: (1 + factor_mean[factor = "rpi"]) * (1 + valuation_pay_margin) - 1

  projected_pay_rise:
    title: Growth factor of a member's pay to next year, with promotion and net of CPI
    basis: method
    source: USS actuarial valuation at 31 March 2014, Appendix A.2
    formula: salary(age = age + 1) / salary * (1 + valuation_pay_growth) / (1 + factor_mean[factor = "cpi"])

  linked_growth_ahead:
    title: Growth of linked pension over the years ahead, times the chance of still being active
    basis: method
    source: USS actuarial valuation at 31 March 2014, Appendix A.1
    formula: >-
      cumulative_product((1 - exit_rate(age = age + years_ahead)) * projected_pay_rise(age = age + years_ahead),
      along = years_ahead)

  salary_link_factor:
    title: Expected growth of linked pension, net of CPI, until the member leaves
    basis: method
    source: USS actuarial valuation at 31 March 2014, Appendix A.1
    formula: exit_rate + sum(linked_growth_ahead * exit_rate(age = age + years_ahead + 1), over = years_ahead)

  annuity_at_knot:
    title: Value of £1 of accrued pension at each sample rate
    basis: method
    source: Platanakis and Sutcliffe, section III
    formula: annuity(net_rate_knot)

  salary_link_reserve:
    title: Value of future pay rises on linked pension, at 2011 pay
    basis: method
    source: USS actuarial valuation at 31 March 2014, Appendix A.1
    unit: GBP
    formula: sum(linked_pension * (salary_link_factor - 1) * annuity_at_knot, over = (section, cohort))

  liabilities_at_knot:
    title: Liabilities at each sample rate
    basis: method
    source: Platanakis and Sutcliffe, section III
    unit: GBP billion
    formula: sum(accrued_pension * annuity_at_knot, over = (section, cohort)) + salary_link_reserve * pay_index

  liabilities:
    title: Liabilities
    basis: method
    source: Platanakis and Sutcliffe, section III
    unit: GBP billion
    formula: >-
      one_billion * exp(interpolate(ln(liabilities_at_knot / one_billion),
      along = net_rate_knot, at = valuation_net_rate, outside = "linear"))

  one_billion:
    title: Unit in which liabilities are interpolated
    basis: method
    source: A logarithm needs a pure number
    unit: GBP billion
    value: 1

  total_real_payroll:
    title: Salaries of all cohorts, at 2011 pay
    basis: method
    source: Platanakis and Sutcliffe, section III
    unit: GBP
    formula: sum(real_payroll, over = (section, cohort))

  accrual_cost_at_knot:
    title: Cost of the year's accrual at each sample rate, as a share of salaries
    basis: method
    source: USS actuarial valuation at 31 March 2014, section 2.3
    formula: >-
      sum(pension_earned * (if earns_career_average then 1 else salary_link_factor) * annuity_at_knot,
      over = (section, cohort)) / total_real_payroll

  accrual_cost:
    title: Cost of the year's accrual, as a share of salaries
    basis: method
    source: USS actuarial valuation at 31 March 2014, section 2.3
    formula: >-
      exp(interpolate(ln(accrual_cost_at_knot), along = net_rate_knot, at = valuation_net_rate, outside = "linear"))
