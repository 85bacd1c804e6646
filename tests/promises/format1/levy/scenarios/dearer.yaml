title: Two points more from April 2031
changes:
  levy_rate: {formula: baseline + 2%, from: 2031-04-06}
