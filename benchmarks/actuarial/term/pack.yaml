format: 1
title: Monthly term assurance on model points
note: A workload, after lifelib's BasicTerm_ME. The benchmark writes its tables beside a copy of this file.
dimensions:
  month: {from: 0, to: 276}
  attained_age: {from: 18, to: 120}
  select_year: {from: 0, to: 5}
  curve_year: {from: 0, to: 30}
  entry_age: {from: 20, to: 59}
  term_years: [10, 15, 20]
outputs: [total]
rules:
  age_at_entry: {input: {}}
  policy_term: {input: {}}
  policy_count: {input: {}}
  sum_assured: {input: {}}
  duration_mth: {input: {}}
  mortality: {table: data/mortality.csv, by: [attained_age, select_year]}
  spot_rate: {table: data/spot.csv, by: [curve_year]}
  premium_rate: {table: data/premium.csv, by: [entry_age, term_years]}
  premium: {formula: 'round(sum_assured * premium_rate[entry_age = age_at_entry, term_years = policy_term], 0.01, ties = "even")'}
  months: {formula: duration_mth + month}
  years: {formula: 'max(round_down(months / 12, 1), 0)'}
  monthly_mortality: {formula: '1 - (1 - mortality) ^ (1 / 12)'}
  death_rate: {formula: 'monthly_mortality[attained_age = age_at_entry + years, select_year = min(years, 5)]'}
  lapse_rate: {formula: '1 - (1 - max(10% - 2% * years, 2%)) ^ (1 / 12)'}
  opening: {formula: 'previous(in_force - lapses - deaths, if duration_mth > 0 then policy_count else 0, along = month)'}
  new_business: {formula: if months = 0 then policy_count else 0}
  in_force: {formula: (if months = 12 * policy_term then 0 else opening) + new_business}
  deaths: {formula: in_force * death_rate}
  lapses: {formula: (in_force - deaths) * lapse_rate}
  premiums: {formula: premium * in_force}
  expenses: {formula: 300 * new_business + in_force * 60 / 12 * 1.01 ^ (month / 12)}
  net: {formula: premiums - sum_assured * deaths - expenses - (if years = 0 then premiums else 0)}
  discount: {formula: '(1 + spot_rate[curve_year = round_down(month / 12, 1)]) ^ (-month / 12)'}
  present_value: {formula: 'sum(net * discount, over = month)'}
  total: {formula: 'sum(present_value, over = record)'}
