title: A building boom
changes:
  houses: {formula: baseline * 2}
