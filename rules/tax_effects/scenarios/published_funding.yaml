title: The paper's change in funding
source: Platanakis and Sutcliffe, section Va
note: The simulated effects, with the funding adjustments of Appendix 3 worked out from the published change.
outputs: [total_subsidy]

changes:
  funding_change:
    formula: published_funding_change
