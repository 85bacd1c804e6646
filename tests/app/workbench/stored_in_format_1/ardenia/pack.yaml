format: 1
title: Ardenia's hearth duty
dimensions:
  year: {kind: tax_year, from: 2030-31, to: 2033-34}
  region: [south, north]
outputs: [treasury]
