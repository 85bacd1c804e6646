format: 1
title: The levy, amended
uses: [../levy]
law_as_of: 2030-01-01
outputs: [balance]
changes:
  levy_rate: {value: 11%, from: 2031-04-06}
  levy: {formula: "max(pay - threshold - £5, 0) * levy_rate"}
rules:
  surplus: {title: Surplus, basis: method, source: Ours, formula: receipts - spending}
