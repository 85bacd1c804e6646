title: Benefits grow faster
changes:
  growth: {formula: baseline + 1%}
