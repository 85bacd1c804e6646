# The two reforms, each in place of the run's own scenario. Worked out here, they share the run's simulation.
rules:
  flat_relief_rate:
    title: Rate of relief under the flat-rate reform
    basis: policy
    source: Platanakis and Sutcliffe, section VI
    input: {min: 0, max: 1, default: 30%}

  reform_effect_value:
    title: Mean present value of each effect under each reform
    basis: method
    source: Platanakis and Sutcliffe, section VI
    unit: GBP million
    cases:
      - when: reform = "tee"
        formula: effect_present_value(scenario = "tee")
      - when: reform = "flat_rate_relief"
        formula: effect_present_value(scenario = "flat_rate_relief")

  reform_tax_gain:
    title: Gain to each party from all twelve effects under each reform
    basis: method
    source: Platanakis and Sutcliffe, section VI
    unit: GBP billion
    formula: sum(party_share[scheme_rules = "post_2011"] * reform_effect_value, over = effect)
