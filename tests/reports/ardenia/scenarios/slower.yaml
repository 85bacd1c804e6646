title: Benefits grow more slowly
changes:
  growth: {formula: baseline - 3%}
