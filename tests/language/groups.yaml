- name: groups/every reduction, in the order in which the records first have the groups
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        average: {formula: "mean(pay, over = record, into = household)"}
        least: {formula: "minimum(pay, over = record, into = household)"}
        most: {formula: "maximum(pay, over = record, into = household, where = pay < 40)"}
        multiplied: {formula: "product(pay, over = record, into = household)"}
        middle: {formula: "percentile(pay, 25%, over = record, into = household)"}
        someone: {formula: "any(pay = 0, over = record, into = household)"}
        everyone: {formula: "all(pay > 5, over = record, into = household)"}
        earners: {formula: "sum(pay > 0, over = record, into = household)"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv, --show, total, --show, average, --show, least, --show, most, --show, multiplied, --show, middle, --show, someone, --show, everyone, --show, earners, --format, json]
  expect:
    total: [{"at": {"household": "mill"}, "value": 40}, {"at": {"household": "forge"}, "value": 50}, {"at": {"household": "inn"}, "value": 5}]
    average: [20, 25, 5]
    least: [10, 0, 5]
    most: [30, 0, 5]
    multiplied: [300, 0, 5]
    middle: [15, 12.5, 5]
    someone: [false, true, false]
    everyone: [true, false, false]
    earners: [2, 1, 1]
  warning: []

- name: groups/there and back, and a group's own value inside its sum
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        share: {formula: "pay / total[household = address]"}
        same: {formula: "(pay / total)[household = address]"}
        spread: {formula: "sum(abs(pay - total / 2), over = record, into = household)"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv, --show, share, --show, same, --show, spread, --format, json]
  expect:
    share: [0.75, 1, 0.25, 1, 0]
    same: [0.75, 1, 0.25, 1, 0]
    spread: [20, 50, 2.5]
  warning: []

- name: groups/a value for every record and every group is seldom meant
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        muddle: {formula: "sum(pay / total, over = (record, household))"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv, --show, muddle, --format, json]
  expect:
    muddle: [23.275]
  warning: ["W110", "x[household = address]"]

- name: groups/a member's label, and from households into regions
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
        region: [north, south, west]
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        area: {input: {type: label, one_of: region}}
        total: {formula: "sum(pay, over = record, into = household)"}
        home: {formula: "first(area, along = record, into = household)"}
        by_region: {formula: "mean(total, over = household, into = region, at = home)"}
    rows.csv: "address,pay,area\nmill,30,South\nforge,50,north\nmill,10,north\ninn,6,south\n"
  args: [run, p, --records, rows.csv, --show, home, --show, by_region, --format, json]
  expect:
    home: ["south", "north", "south"]
    by_region: [50, 23, null]

- name: groups/numbers as references, by year
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: calendar_year, from: 2030, to: 2031}
        firm: {kind: groups, of: ref}
      rules:
        ref: {input: {}}
        pay: {input: {}}
        total: {formula: "sum(pay * (year - 2029), over = record, into = firm)"}
        own: {formula: "total[firm = ref, year = 2031]"}
    rows.csv: "ref,pay\n907,1\n12,2\n907,4\n"
  args: [run, p, --records, rows.csv, --show, total, --show, own, --format, json]
  expect:
    total: [5, 2, 10, 4]
    own: [10, 4, 10]

- name: groups/of yes and no
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        side: {kind: groups, of: member}
      rules:
        member: {input: {type: boolean}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = side)"}
        own: {formula: "total[side = member]"}
    rows.csv: "member,pay\nyes,1\nno,2\nyes,4\n"
  args: [run, p, --records, rows.csv, --show, total, --show, own, --format, json]
  expect:
    total: [{"at": {"side": "true"}, "value": 5}, {"at": {"side": "false"}, "value": 2}]
    own: [5, 2, 5]

- name: groups/a blank takes the default
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label, default: street}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
    rows.csv: "address,pay\nmill,1\n,2\ninn,4\n,8\n"
  args: [run, p, --records, rows.csv, --show, total, --format, json]
  expect:
    total: [1, 10, 4]

- name: groups/none is in no group
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label, default: none}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        own: {formula: "total[household = address]"}
    rows.csv: "address,pay\nmill,1\n,2\nmill,4\n"
  args: [run, p, --records, rows.csv, --show, total, --show, own, --format, json]
  expect:
    total: [5]
    own: [5, null, 5]

- name: groups/a record with no address could be in any
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        mill: {formula: "total[household = \"mill\"]"}
    rows.csv: "address,pay\nmill,1\n,2\n"
  args: [run, p, --records, rows.csv, --show, mill]
  error: ["E064", "`address`", "record = 2"]

- name: groups/a faulty record spoils only its own
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        mill: {formula: "total[household = \"mill\"]"}
    rows.csv: "address,pay\nmill,1\ninn,\n"
  args: [run, p, --records, rows.csv, --show, mill, --format, json]
  expect:
    mill: [1]

- name: groups/a setting puts every record in one
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv, --set, address=hall, --show, total, --format, json]
  expect:
    total: [{"at": {"household": "hall"}, "value": 95}]

- name: groups/a what-if can move records
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        merged: {formula: "total(address = if address = \"inn\" then \"mill\" else address)"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv, --show, merged, --format, json]
  expect:
    merged: [45, 50, 0]

- name: groups/with no records there is one group, which needs no name
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
        share: {formula: "pay / total[household = address]"}
  args: [run, p, --set, pay=7, --show, total, --show, share, --format, json]
  expect:
    total: [7]
    share: [1]

- name: groups/a table may list groups that the records lack
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        rent: {table: {inn: 1, mill: 2, forge: 3, hall: 4}, by: [household]}
        left: {formula: "sum(pay, over = record, into = household) - rent"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv, --show, left, --format, json]
  expect:
    left: [38, 47, 4]

- name: groups/pence are exact
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        whole: {formula: "round_down(sum(pay, over = record, into = household), 0.01)"}
        equal: {formula: "sum(pay, over = record, into = household) = 0.3"}
    rows.csv: "address,pay\na,0.1\nb,1000.1\na,0.2\nb,-999.8\n"
  args: [run, p, --records, rows.csv, --show, whole, --show, equal, --format, json]
  expect:
    whole: [0.3, 0.3]
    equal: [true, true]

- name: groups/a trail lists the members only
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [explain, p, --records, rows.csv, total, --at, household=mill, --format, json]
  expect:
    total: [40]
    pay: [30, 10]

- name: groups/a coordinate that is not there
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        band: [0, 5, 10, 30]
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = band, at = pay)"}
    rows.csv: "address,pay\nmill,30\nforge,50\nmill,10\ninn,5\nforge,0\n"
  args: [run, p, --records, rows.csv]
  error: ["E073", "50 is not a coordinate of `band`"]

- name: groups/of something that is not an input
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {value: mill}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
  args: [run, p]
  error: ["E077", "`address` is not an input", "pack.yaml:3"]

- name: groups/of a misspelt input
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        adress: {input: {type: label}}
  args: [run, p]
  error: ["E077", "did you mean `adress`"]

- name: groups/into an ordinary dimension needs at
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        band: [0, 5]
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = band)"}
  args: [run, p]
  error: ["E078", "add `at = \u2026`"]

- name: groups/at needs into
  files:
    p/pack.yaml: |
      format: 1
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, at = pay)"}
  args: [run, p]
  error: ["E078", "`at` goes with `into`"]

- name: groups/at is not the dimension itself
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        band: [0, 5]
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = band, at = band)"}
  args: [run, p]
  error: ["E078", "cannot vary by `band`"]

- name: groups/references too long for a number
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        firm: {kind: groups, of: ref}
      rules:
        ref: {input: {}}
        total: {formula: "sum(1, over = record, into = firm)"}
    rows.csv: "ref,name\n12345678901234567,a\n12345678901234568,b\n"
  args: [run, p, --records, rows.csv]
  error: ["E082", "A2", "type: label"]

- name: groups/labels that differ only in capitals
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = household)"}
    rows.csv: "address,pay\nMill,1\nmill,2\n"
  args: [run, p, --records, rows.csv, --show, total, --format, json]
  expect:
    total: [1, 2]
  warning: ["W112", "`Mill`", "`mill`"]

- name: groups/rules may still be called weight, at, into and within
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        n: {from: 1, to: 2}
      rules:
        weight: {table: {1: 0, 2: 5}, by: [n]}
        zeros: {formula: "sum(weight = 0, over = n)"}
        average: {formula: "mean(n, over = n, weight = weight)"}
  args: [run, p, --show, zeros, --show, average, --format, json]
  expect:
    zeros: [1]
    average: [2]

- name: groups/one_of names a dimension
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [north, south]
      rules:
        area: {input: {type: label, one_of: region}}
  args: [run, p, --set, area=west, --show, area]
  error: ["west"]

- name: groups/one_of names a dimension of numbers
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        age: {from: 60, to: 62}
      rules:
        start: {input: {one_of: age}}
  args: [run, p, --set, start=59, --show, start]
  error: ["E072", "one of 60, 61, 62"]

- name: groups/one_of follows a scenario's dimension
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [north, south]
      rules:
        area: {input: {type: label, one_of: region}}
    p/scenarios/wider.yaml: "dimensions:\n  region: [north, south, west]\n"
  args: [run, p, --scenario, wider, --set, area=west, --show, area, --format, json]
  expect:
    area: ["west"]

- name: groups/one_of names a dimension of another kind
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        region: [north, south]
      rules:
        area: {input: {one_of: region}}
  args: [run, p]
  error: ["E079", "type: label"]

- name: groups/one_of with a single label still means that label
  files:
    p/pack.yaml: |
      format: 1
      rules:
        area: {input: {type: label, one_of: north, default: north}}
  args: [run, p, --show, area, --format, json]
  expect:
    area: ["north"]

- name: groups/tables in files, by labels and by numbers out of order
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
        firm: {kind: groups, of: ref}
      rules:
        address: {input: {type: label}}
        ref: {input: {}}
        tenure: {table: homes.csv, by: [household]}
        staff: {table: firms.csv, by: [firm]}
        renting: {formula: 'tenure[household = address] = "rents"'}
        colleagues: {formula: "staff[firm = ref]"}
    p/homes.csv: "household,tenure\nhall,owns\ninn,owns\nmill,rents\n"
    p/firms.csv: "firm,staff\n12,1\n50,2\n907,3\n"
    rows.csv: "address,ref\nmill,907\ninn,12\n"
  args: [run, p, --records, rows.csv, --show, renting, --show, colleagues, --format, json]
  expect:
    renting: [true, false]
    colleagues: [3, 1]

- name: groups/of months and tax years
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        cohort: {kind: groups, of: joined}
        vintage: {kind: groups, of: bought}
      rules:
        joined: {input: {type: month}}
        bought: {input: {type: tax_year}}
        pay: {input: {}}
        total: {formula: "sum(pay, over = record, into = cohort)"}
        yearly: {formula: "sum(pay, over = record, into = vintage)"}
        own: {formula: "total[cohort = joined]"}
        march: {formula: 'total[cohort = "2031-03"]'}
        listed: {by: [cohort], table: {2031-03: 1, 2031-04: 2, 2031-05: 3}}
        filed: {by: [cohort], table: fees.csv}
    p/fees.csv: "cohort,filed\nMar 2031,7\nMay 2031,9\n"
    rows.csv: "joined,bought,pay\nMay 2031,2030-31,1\n2031-03,2028-29,20\n15/05/2031,2028-29,300\n"
  args: [run, p, --records, rows.csv, --show, total, --show, yearly, --show, own, --show, march, --show, listed, --show, filed, --format, json]
  expect:
    total: [{"at": {"cohort": "2031-05"}, "value": 301}, {"at": {"cohort": "2031-03"}, "value": 20}]
    yearly: [{"at": {"vintage": "2030-31"}, "value": 1}, {"at": {"vintage": "2028-29"}, "value": 320}]
    own: [301, 20, 301]
    march: [20]
    listed: [3, 1]
    filed: [9, 7]

- name: groups/one_of names a dimension of periods
  files: &one_of_periods
    p/pack.yaml: |
      format: 1
      dimensions:
        year: {kind: tax_year, from: 2030-31, to: 2031-32}
        month: {kind: month, from: 2030-04, to: 2030-06}
      rules:
        joined: {input: {type: tax_year, one_of: year, default: 2031-32}}
        paid: {input: {type: month, one_of: month, default: 2030-05}}
  args: [run, p, --show, joined, --show, paid, --format, json]
  expect:
    joined: [2031-32]
    paid: [2030-05]

- name: groups/one_of refuses a period beyond the dimension
  files: *one_of_periods
  args: [run, p, --show, paid, --set, paid=2030-07]
  error: [paid, 2030-07]

- name: groups/a slope for each group
  files:
    p/pack.yaml: |
      format: 1
      dimensions:
        household: {kind: groups, of: address}
      rules:
        address: {input: {type: label}}
        age: {input: {}}
        pay: {input: {}}
        rise: {formula: "slope(pay, age, over = record, into = household, where = age < 90)"}
    people.csv: "address,age,pay\nmill,1,1\ninn,1,9\nmill,2,2\ninn,3,5\nmill,3,6\ninn,99,0\n"
  args: [run, p, --records, people.csv, --show, rise, --format, json]
  expect:
    rise: [2.5, -2]
