- name: gaps/check lists all that a moved pack lacks
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      dimensions:
        year: {kind: calendar_year, from: 2031, to: 2034}
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
        age: {from: 60, to: 61}
      outputs: [total]
      rules:
        opening: {value: 100, opens: 2030}
        growth: {by: [year], table: {2030: 1%, 2031: 2%}}
        fees: {by: [age, year], table: {60: {2030: 1, 2031: 1, 2032: 1}, 61: {2030: 1, 2031: 1}}}
        bonus: {by: [year], table: {2030: 5, 2031: 5}}
        early: {by: [year], table: {2030: 1}}
        optional: {by: [year], table: {2030: 1}}
        knots: {by: [year], table: {2031: 1}}
        duty: {lasts: calendar_year, values: [{from: 2030-01-01, value: 1}, {from: 2031-01-01, value: 1}]}
        balance: {formula: "previous(balance, opening) * (1 + growth) + sum(fees, over = age)"}
        harmless:
          formula: >-
            (if year = 2030 then early else 0) + (if exists(optional) then optional else 0)
            + interpolate(knots, along = year, at = year, outside = "flat")
        total: {formula: "balance + harmless + duty + (if balance > 0 then bonus else 0) + growth[year = 2030]"}
  args: [check, p]
  error: ['`opening` is the position at the start of 2030', '`growth` has a gap at year 2032 to 2034', '`fees` has a gap at year 2032 to 2034', '`duty` has no value', '`total` reads `year` at 2030', "`bonus` has a gap at year 2032 to 2034\n  whether"]

- name: gaps/so does a run
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      dimensions:
        year: {kind: calendar_year, from: 2031, to: 2034}
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
        age: {from: 60, to: 61}
      outputs: [total]
      rules:
        opening: {value: 100, opens: 2030}
        growth: {by: [year], table: {2030: 1%, 2031: 2%}}
        fees: {by: [age, year], table: {60: {2030: 1, 2031: 1, 2032: 1}, 61: {2030: 1, 2031: 1}}}
        bonus: {by: [year], table: {2030: 5, 2031: 5}}
        early: {by: [year], table: {2030: 1}}
        optional: {by: [year], table: {2030: 1}}
        knots: {by: [year], table: {2031: 1}}
        duty: {lasts: calendar_year, values: [{from: 2030-01-01, value: 1}, {from: 2031-01-01, value: 1}]}
        balance: {formula: "previous(balance, opening) * (1 + growth) + sum(fees, over = age)"}
        harmless:
          formula: >-
            (if year = 2030 then early else 0) + (if exists(optional) then optional else 0)
            + interpolate(knots, along = year, at = year, outside = "flat")
        total: {formula: "balance + harmless + duty + (if balance > 0 then bonus else 0) + growth[year = 2030]"}
  args: [run, p, --show, total]
  error: ['`opening` is the position at the start of 2030', '`growth` has a gap at year 2032 to 2034', '`fees` has a gap at year 2032 to 2034', '`duty` has no value', '`total` reads `year` at 2030', "`bonus` has a gap at year 2032 to 2034\n  whether"]

- name: gaps/none that is tested for, skipped or never read
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      outputs: [total]
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
        age: {from: 60, to: 61}
      outputs: [total]
      rules:
        opening: {value: 100, opens: 2030}
        growth: {by: [year], table: {2030: 1%, 2031: 2%}}
        fees: {by: [age, year], table: {60: {2030: 1, 2031: 1, 2032: 1}, 61: {2030: 1, 2031: 1}}}
        bonus: {by: [year], table: {2030: 5, 2031: 5}}
        early: {by: [year], table: {2030: 1}}
        optional: {by: [year], table: {2030: 1}}
        knots: {by: [year], table: {2031: 1}}
        duty: {lasts: calendar_year, values: [{from: 2030-01-01, value: 1}, {from: 2031-01-01, value: 1}]}
        balance: {formula: "previous(balance, opening) * (1 + growth) + sum(fees, over = age)"}
        harmless:
          formula: >-
            (if year = 2030 then early else 0) + (if exists(optional) then optional else 0)
            + interpolate(knots, along = year, at = year, outside = "flat")
        total: {formula: "balance + harmless + duty + (if balance > 0 then bonus else 0) + growth[year = 2030]"}
  args: [check, p]
  warning: []

- name: gaps/a scenario that moves the years
  files:
    p/pack.yaml: |
      format: 1
      uses: [../lib]
      outputs: [total]
    lib/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
        age: {from: 60, to: 61}
      outputs: [total]
      rules:
        opening: {value: 100, opens: 2030}
        growth: {by: [year], table: {2030: 1%, 2031: 2%}}
        fees: {by: [age, year], table: {60: {2030: 1, 2031: 1, 2032: 1}, 61: {2030: 1, 2031: 1}}}
        bonus: {by: [year], table: {2030: 5, 2031: 5}}
        early: {by: [year], table: {2030: 1}}
        optional: {by: [year], table: {2030: 1}}
        knots: {by: [year], table: {2031: 1}}
        duty: {lasts: calendar_year, values: [{from: 2030-01-01, value: 1}, {from: 2031-01-01, value: 1}]}
        balance: {formula: "previous(balance, opening) * (1 + growth) + sum(fees, over = age)"}
        harmless:
          formula: >-
            (if year = 2030 then early else 0) + (if exists(optional) then optional else 0)
            + interpolate(knots, along = year, at = year, outside = "flat")
        total: {formula: "balance + harmless + duty + (if balance > 0 then bonus else 0) + growth[year = 2030]"}
    p/scenarios/longer.yaml: |
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2032}
  args: [check, p]
  error: ['`growth` has a gap at year 2032']

- name: gaps/one that an input can steer round is not certain
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      outputs: [due]
      rules:
        home: {input: {type: label, default: north}}
        toll: {by: [region], table: {south: 1}}
        due: {formula: "toll[region = home]"}
  args: [check, p]
  warning: []

- name: gaps/only a warning for a pack's own gap
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [south, north]
      rules:
        toll: {by: [region], table: {south: 1}}
  args: [check, p]
  warning: [W042, region north]
