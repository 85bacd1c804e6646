- name: scope/two used packs each keep their own rule
  files:
    salt/pack.yaml: &salt |
      format: 1
      rules:
        rate: {input: {default: 2}}
        salt_duty: {formula: 10 * rate}
        dear_salt: {formula: salt_duty(scenario = "dear")}
    salt/scenarios/dear.yaml: &dear_salt "changes:\n  rate: {value: 20}\n"
    hearth/pack.yaml: &hearth |
      format: 1
      rules:
        rate: {input: {default: 3}}
        hearth_duty: {formula: 100 * rate}
    p/pack.yaml: &both |
      format: 1
      uses: [../salt, {pack: ../hearth, as: homes}]
      outputs: [total, homes.rate, homes.hearth_duty]
      rules:
        total: {formula: salt_duty + hearth_duty}
        rates: {formula: 10 * salt.rate + homes.rate}
        dearer: {formula: total(homes.rate = 4)}
        even: {solve: total = 1000, vary: homes.rate, between: [0, 100]}
  args: [run, p, --show, total, --show, rates, --show, dearer, --show, even, --set, salt.rate=5, --format, json]
  expect: {total: [350], rates: [53], dearer: [450], even: [9.5]}
  warning: []

- name: scope/a rule that the named pack lacks
  files: &packs {salt/pack.yaml: *salt, salt/scenarios/dear.yaml: *dear_salt, hearth/pack.yaml: *hearth, p/pack.yaml: *both}
  args: [run, p, --set, homes.hearth_duty=salt.rate + homes.salt_rate, --format, json]
  error: [E030, "`homes` has no rule `salt_rate`"]

- name: scope/outputs may be qualified
  files: *packs
  args: [run, p, --format, json]
  expect: {total: [320], homes.rate: [3], hearth_duty: [300]}

- name: scope/what is shown and set may be qualified without need
  files: *packs
  args: [run, p, --show, homes.hearth_duty, --show, p.total, --set, salt.salt_duty=homes.rate, --format, json]
  expect: {hearth_duty: [300], total: [303]}

- name: scope/a bare name that two used packs have
  files: *packs
  args: [run, p, --set, total=2 * rate]
  error: [E028, salt.rate, homes.rate, "salt/pack.yaml:3", "hearth/pack.yaml:3"]

- name: scope/an ambiguous name is not shown
  files: *packs
  args: [run, p, --show, rate]
  error: [E028, salt.rate, homes.rate]

- name: scope/an unknown pack
  files: *packs
  args: [run, p, --set, total=home.rate]
  error: [E027, "there is no pack `home`", homes]

- name: scope/columns are headed or mapped by qualified names
  files:
    salt/pack.yaml: *salt
    salt/scenarios/dear.yaml: *dear_salt
    hearth/pack.yaml: *hearth
    p/pack.yaml: *both
    rates.csv: "salt.rate,chimney\n1,5\n2,6\n"
  args: [run, p, --records, rates.csv, --map, homes.rate=chimney, --show, total, --format, json]
  expect: {total: [510, 620]}

- name: scope/a column that could be either input is not passed over in silence
  files:
    salt/pack.yaml: *salt
    salt/scenarios/dear.yaml: *dear_salt
    hearth/pack.yaml: *hearth
    p/pack.yaml: *both
    rates.csv: "rate\n1\n"
  args: [run, p, --records, rates.csv, --show, total, --format, json]
  expect: {total: [320]}
  warning: ["--map salt.rate=rate", "--map homes.rate=rate"]

- name: scope/a scenario's names are those of the pack that holds it
  files:
    salt/pack.yaml: *salt
    salt/scenarios/dear.yaml: *dear_salt
    hearth/pack.yaml: *hearth
    hearth/scenarios/dear.yaml: "changes:\n  rate: {value: 30}\n"
    p/pack.yaml: *both
    bill.yaml: "changes:\n  salt.salt_duty: {formula: baseline + homes.rate}\n"
  args: [run, p, --bill, bill.yaml, --scenario, dear, --show, total, --show, dear_salt, --format, json]
  expect: {total: [3050], dear_salt: [203]}
  warning: [W015, salt.dear or homes.dear]

- name: scope/a pack's own rule wins at home, and the used pack keeps its own
  files:
    law/pack.yaml: &law |
      format: 1
      rules:
        rate: {value: 1}
        duty: {formula: 10 * rate}
    p/pack.yaml: |
      format: 1
      uses: [../law]
      rules:
        rate: {value: 7}
        total: {formula: duty + rate}
      changes:
        law.rate: {formula: baseline + rate}
  args: [run, p, --show, total, --show, rate, --show, law.rate, --format, json]
  expect: {total: [87], rate: [7], law.rate: [8]}
  warning: [W012, rate, changes]

- name: scope/a scenario keeps its own rule when a used pack gains the name
  files:
    law/pack.yaml: *law
    p/pack.yaml: "format: 1\nuses: [../law]\nrules:\n  total: {formula: duty}\n"
    reform.yaml: |
      rules:
        rate: {input: {default: 7}}
      changes:
        total: {formula: baseline + rate}
    rates.csv: "rate\n5\n"
  args: [run, p, --scenario, reform.yaml, --records, rates.csv, --show, total, --show, rate, --format, json]
  expect: {total: [15], rate: [5]}
  warning: [W012]

- name: scope/a pack that a scenario uses keeps its own names
  files:
    law/pack.yaml: *law
    hearth/pack.yaml: *hearth
    reform.yaml: |
      uses: [{pack: hearth, as: homes}]
      changes:
        duty: {formula: baseline + hearth_duty + homes.rate}
  args: [run, law, --scenario, reform.yaml, --show, duty, --format, json]
  expect: {duty: [313]}

- name: scope/a rule and another pack's dimension may share a name
  files:
    law/pack.yaml: |
      format: 1
      dimensions:
        band: [1, 2, 3]
      rules:
        age: {value: 40}
        duty: {formula: "sum(age * band, over = band)"}
    p/pack.yaml: |
      format: 1
      uses: [../law]
      dimensions:
        age: [1, 2]
      rules:
        band: {value: 1000}
        total: {formula: duty + band + age}
  args: [run, p, --show, total, --format, json]
  expect: {total: [1241, 1242]}
  warning: [W012]

- name: scope/between a shipped pack and another, the other wins
  files:
    mine/pack.yaml: "format: 1\nrules:\n  projection_year: {value: 99}\n"
    p/pack.yaml: "format: 1\nuses: [../mine, economy]\nrules:\n  x: {formula: projection_year}\n"
  args: [run, p, --show, x, --format, json]
  expect: {x: [99]}
  warning: [W013, mine.projection_year, economy.projection_year]

- name: scope/two folders named alike need other names
  files:
    a/law/pack.yaml: *law
    b/law/pack.yaml: *hearth
    p/pack.yaml: "format: 1\nuses: [../a/law, ../b/law]\nrules:\n  x: {formula: law.rate}\n"
  args: [check, p]
  error: [E027, "law_1, law_2", "`as`"]

- name: scope/one name cannot be given to two packs
  files:
    law/pack.yaml: *law
    hearth/pack.yaml: *hearth
    p/pack.yaml: "format: 1\nuses: [../law, {pack: ../hearth, as: law}]\n"
  args: [check, p]
  error: [E027, "both named `law`"]

- name: scope/two names do not make two copies of a pack
  files:
    law/pack.yaml: *law
    p/pack.yaml: "format: 1\nuses: [{pack: ../law, as: old}, {pack: ../law, as: new}]\n"
  args: [check, p]
  error: [E027, two names]

- name: scope/two used packs keep their own dimension
  files:
    a/pack.yaml: &children |
      format: 1
      dimensions:
        age: {from: 0, to: 2}
      rules:
        children: {table: children.csv, by: [age]}
        child_total: {formula: "sum(children, over = age)"}
    a/children.csv: &children_csv "age,children\n0,1\n1,2\n2,4\n"
    b/pack.yaml: &pensions |
      format: 1
      dimensions:
        age: {from: 66, to: 67}
      rules:
        pension: {formula: age}
        pension_total: {formula: "sum(pension, over = age)"}
    p/pack.yaml: |
      format: 1
      uses: [../a, ../b]
      rules:
        grandchildren: {formula: "children[a.age = b.age - 65]"}
  args: [run, p, --show, child_total, --show, pension_total, --show, grandchildren, --format, json]
  expect:
    child_total: [7]
    pension_total: [133]
    grandchildren: [{at: {b.age: 66}, value: 2}, {at: {b.age: 67}, value: 4}]

- name: scope/a bare dimension is the later pack's, and is not applied to the earlier one's rules
  files:
    a/pack.yaml: "format: 1\ndimensions: {band: [low, high]}\nrules: {fee: {by: [band], table: {low: 1, high: 2}}}"
    b/pack.yaml: "format: 1\ndimensions: {band: [low, mid, high]}"
    p/pack.yaml: "format: 1\nuses: [../a, ../b]\nrules: {total: {formula: 'sum(fee, over = band)'}}"
  args: [run, p, --show, total]
  error: [E029, a.band, b.band]

- name: scope/mixing two dimensions of one name
  files:
    a/pack.yaml: *children
    a/children.csv: *children_csv
    b/pack.yaml: *pensions
    p/pack.yaml: |
      format: 1
      uses: [../a, ../b]
      rules:
        added: {formula: children + pension}
        summed: {formula: "sum(children, over = b.age)"}
        selected: {formula: "children[b.age = 66]"}
  args: [check, p]
  error: [E029, "`a.age` (0 to 2) with `b.age` (66 to 67)", in added, in summed, in selected]

- name: scope/a using pack's dimension replaces both
  files:
    a/pack.yaml: *children
    a/children.csv: *children_csv
    b/pack.yaml: *pensions
    p/pack.yaml: |
      format: 1
      uses: [../a, ../b]
      dimensions:
        age: {from: 1, to: 2}
      rules:
        added: {formula: children + pension}
  args: [run, p, --show, added, --format, json]
  expect: {added: [3, 6]}
  warning: []

- name: scope/used packs that disagree about time are named
  files:
    early/pack.yaml: "format: 1\ndimensions:\n  year: {kind: calendar_year, from: 2020, to: 2029}\nrules:\n  x: {formula: year - 2000}\n"
    late/pack.yaml: "format: 1\ndimensions:\n  year: {kind: calendar_year, from: 2030, to: 2031}\n"
    p/pack.yaml: "format: 1\nuses: [../early, ../late]\n"
  args: [run, p, --show, x, --format, json]
  expect: {x: [30, 31]}
  warning: [W014, early and late, year]

- name: scope/a pack's rule beats a function of the language
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        size: [1, 2]
      rules:
        where: {value: 2}
        mean: {formula: 10 * where}
        replaced: {formula: mean(where = 3)}
        built_in: {formula: "mean(size, over = size)"}
        called: {formula: "band(1, 2, 3, 4)"}
    p/later.yaml: |
      rules:
        band: {takes: [a, b, c, d], formula: a + b + c + d}
  args: [run, p, --show, replaced, --show, built_in, --show, called, --format, json]
  expect: {replaced: [30], built_in: [1.5], called: [10]}

- name: scope/the values that a rule takes hide the names of used packs
  files:
    law/pack.yaml: *law
    hearth/pack.yaml: *hearth
    p/pack.yaml: |
      format: 1
      uses: [../law, ../hearth]
      rules:
        doubled: {takes: [rate], formula: 2 * rate}
        x: {formula: doubled(rate = hearth.rate)}
      changes:
        doubled: {formula: baseline + rate}
  args: [run, p, --show, x, --format, json]
  expect: {x: [9]}

- name: scope/a using pack's rule named scenario does not capture a used pack's what-if
  files:
    law/pack.yaml: |
      format: 1
      dimensions:
        variant: [base, dear]
      rules:
        rate: {value: 1}
        by_variant: {formula: rate(scenario = variant)}
    law/scenarios/dear.yaml: *dear_salt
    p/pack.yaml: "format: 1\nuses: [../law]\nrules:\n  scenario: {value: 5}\n"
  args: [run, p, --show, by_variant, --format, json]
  expect: {by_variant: [1, 20]}

- name: scope/a keyword that a function gains does not take a what-if from a rule
  files:
    p/pack.yaml: |
      format: 1
      rules:
        weight: {value: 2}
        mean: {formula: 10 * weight}
        heavier: {formula: mean(weight = 3)}
  args: [run, p, --show, heavier, --format, json]
  expect: {heavier: [30]}

- name: scope/a heading may be qualified although the bare name would do
  files:
    wages/pack.yaml: &wages |
      format: 1
      rules:
        pay: {input: {default: 1}}
    p/pack.yaml: &uses_wages |
      format: 1
      uses: [{pack: ../wages, as: work}]
      rules:
        total: {formula: "sum(pay, over = record)"}
    rows.csv: "No.,other.pay,work.pay\n1,7,20\n2,7,30\n"
  args: [run, p, --records, rows.csv, --show, total, --format, json]
  expect: {total: [50]}
  warning: []

- name: scope/two headings for one input
  files:
    wages/pack.yaml: *wages
    p/pack.yaml: *uses_wages
    rows.csv: "pay,work.pay\n1,20\n"
  args: [run, p, --records, rows.csv, --show, total]
  error: [E105, pay]

- name: scope/a qualified heading that names a constant
  files:
    fees/pack.yaml: |
      format: 1
      rules:
        fee: {value: 3}
    p/pack.yaml: |
      format: 1
      uses: [../fees]
      rules:
        visits: {input: {}}
        due: {formula: visits * fee}
    rows.csv: "visits,fees.fee\n2,5\n"
  args: [run, p, --records, rows.csv, --show, due, --format, json]
  expect: {due: [6]}
  warning: [W101, "`fee` is not an input"]

- name: scope/a used pack is given another's scenario in place of its own
  files:
    fees/pack.yaml: |
      format: 1
      rules:
        fee: {value: 3}
        high_fee: {formula: fee(scenario = "high")}
    fees/scenarios/high.yaml: "changes: {fee: {value: 4}}"
    p/pack.yaml: |
      format: 1
      uses: [../fees]
    p/scenarios/high.yaml: "changes: {fee: {value: 9}}"
  args: [run, p, --show, high_fee, --format, json]
  expect: {high_fee: [9]}
  warning: [W015, "`fees` asks for its scenario `high`, and gets that of `p`"]

- name: scope/one pack's bands can be totalled into another's
  files:
    fine/pack.yaml: |
      format: 1
      dimensions: {band: [a, b, c]}
      rules: {people: {by: [band], table: {a: 1, b: 2, c: 4}}}
    coarse/pack.yaml: |
      format: 1
      dimensions: {band: [low, high]}
      rules: {fee: {by: [band], table: {low: 1, high: 10}}}
    p/pack.yaml: |
      format: 1
      uses: [../fine, ../coarse]
      rules:
        own_band: {formula: 'if fine.band = "a" then "low" else "high"'}
        paid: {formula: 'fee * sum(people, over = fine.band, into = coarse.band, at = own_band)'}
  args: [run, p, --format, json, --show, paid]
  expect:
    paid: [1, 60]
