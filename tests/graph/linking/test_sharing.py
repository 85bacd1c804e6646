"""A rule is expanded again inside a what-if only if something that it rests on differs there."""

from ruletrace.evaluator.results.result import evaluate
from ruletrace.graph.cache.packs import program_of
from ruletrace.graph.ir.traversal import cone

RULES = """
law_as_of: 2030-06-01
rules:
  known_in: {formula: year_of(as_of())}
  rate: {value: 1}
  charge: {formula: known_in * rate}
  doubled: {formula: charge(scenario = "double")}
  earlier: {formula: charge(scenario = "dated")}
  both: {formula: 'doubled(law_as_of = "2020-01-01")'}
"""
SCENARIOS = {
    "p/scenarios/double.yaml": "changes: {rate: {value: 2}}",
    "p/scenarios/dated.yaml": "law_as_of: 2025-01-01",
}


def test_a_rule_that_reads_the_date_of_the_law_is_shared_by_scenarios_of_the_same_date(pack):
    program = program_of(pack(RULES, **SCENARIOS))
    assert evaluate(program, ["charge", "doubled"])["doubled"].values == 4060
    assert [each.rule.name for each in program.instances].count("known_in") == 1
    found = evaluate(program, ["earlier", "both"])
    assert (found["earlier"].values, found["both"].values) == (2025, 4040)


def test_a_condition_is_shared_only_by_what_ifs_that_leave_its_names_alone(pack):
    rules = """
    rules:
      pay: {value: 100}
      age: {value: 30}
      due: {formula: pay, exceptions: [{when: age < 21, formula: pay / 2}]}
      total: {formula: "due + due(pay = 200) + due(pay = 400) + due(pay = 800, age = 20)"}
    """
    program = program_of(pack(rules))
    assert evaluate(program, ["total"])["total"].values == 100 + 200 + 400 + 400
    assert [node.detail for node in cone(program.nodes(["total"])) if node.op == "apply"].count("<") == 2


def test_entries_that_ended_before_time_starts_are_not_lowered(pack):
    rules = """
    dimensions:
      year: {kind: tax_year, from: 2030-31, to: 2031-32}
    rules:
      fee: {values: [{from: 2000-01-01, value: 1}, {from: 2020-01-01, value: 2}, {from: 2030-04-07, value: 3}]}
      opening: {formula: fee(law_date = start_of(year))}
      mean_fee: {formula: 365 * average_over_days(fee)}
      long_ago: {formula: fee(law_date = start_of(year - 20))}
    """
    program = program_of(pack(rules))
    found = evaluate(program, ["opening", "mean_fee", "long_ago"])
    assert [each.values.tolist() for each in found.values()] == [[2, 3], [1094, 1095], [1, 1]]
    passages = (node.detail for node in cone(program.nodes(["opening", "mean_fee"])) if node.op == "passage")
    assert {each.entry.start.year for each in passages if each.entry} == {2020, 2030}
