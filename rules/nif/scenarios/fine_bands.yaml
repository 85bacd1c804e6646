title: Finer bands of earnings and profits
note: For a reform that adds a threshold of its own. It makes no difference under the present law.
dimensions:
  earnings_band: {from: 1, to: 80, title: Earnings band}
  profit_band: {from: 1, to: 8, title: Profit band}
