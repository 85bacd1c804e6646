RULES = """
    dimensions:
      household: {kind: groups, of: address}
      region: [north, south]
    rules:
      address: {title: Address, input: {type: label}}
      area: {title: Area, input: {type: label, one_of: region, default: north}}
      pay: {title: Pay, input: {default: 7}}
      income: {title: Income, formula: "sum(pay, over = record, into = household)"}
      to_date: {title: Pay so far, formula: "cumulative_sum(pay, along = record, within = (address, area))"}
"""


def test_groups_are_said_in_words_and_have_values_with_no_records(pack, serve):
    user = serve(pack(RULES))
    assert "for each household" in user.read("rules/income")
    told = user.read("rules/to_date")
    assert "afresh for each value of the address and the area" in told
    assert "within = ( address , area )" in told
    assert "(unnamed) 7" in user.read("rules/income/values")
