- name: pack/files at any depth, and outputs by default
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      outputs: [duty, hearths]
      rules:
        duty: {formula: 'hearths * per_hearth'}
    p/law/hearth/rates.yml: |
      rules:
        per_hearth: {value: 2.5}
    p/survey.yaml: |
      rules:
        hearths: {value: 4}
    p/scenarios/unused.yaml: |
      title: unused
      changes:
        per_hearth: {value: 9}
  args: [run, p, --format, json]
  expect:
    duty: [10]
    hearths: [4]

- name: pack/a rule defined here and in a used pack
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      uses: [../law]
      rules:
        salt_duty: {value: 2}
    law/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        salt_duty: {value: 1}
  args: [run, p, --show, salt_duty, --show, law.salt_duty, --format, json]
  expect: {salt_duty: [2], law.salt_duty: [1]}
  warning: [W012, salt_duty, changes]

- name: pack/a rule twice in one file
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        salt_duty: {value: 2}
        other: {value: 1}
        salt_duty: {value: 3}
  args: [check, p]
  error: [salt_duty, pack.yaml]

- name: pack/an unknown key, with the nearest match
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        salt_duty: {value: 2, soruce: Salt Act}
  args: [check, p]
  error: [soruce, source, 'pack.yaml:4']

- name: pack/an unknown name, with the nearest match
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        total: {formula: 'slat_duty + 1'}
    p/law.yaml: |
      rules:
        salt_duty: {value: 2}
  args: [check, p]
  error: [slat_duty, salt_duty, 'pack.yaml:4']

- name: pack/check reports every error at once
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        one: {formula: '1 + missing_alpha'}
        fine: {value: 1}
        two: {formula: '2 * missing_omega'}
  args: [check, p]
  error: [missing_alpha, missing_omega, 'pack.yaml:4', 'pack.yaml:6']

- name: pack/strict demands a source
  files:
    p/pack.yaml: |
      format: 1
      title: Ardenia
      rules:
        salt_duty: {title: Salt duty, basis: law, value: 2}
  args: [check, p, --strict]
  error: ['pack.yaml:4']
